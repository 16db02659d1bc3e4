package org.coppice.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coppice.cli.internal.ExitStatus;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the command on other programs' exports. In graph-io's tables/expected.tsv, a-b is an
 * optional edge, a=b a mandatory one and a>b a directed one. A file that is "noted" may be refused
 * or read with a note. faults/expected.tsv gives the answer's "weight", or a text that it "holds".
 */
class TablesTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> everyExportIsReadRightlyOrRefusedWithTheWayOut() throws IOException {
    return ExpectedRows.of(
        Path.of("../graph-io/src/test/resources/tables/expected.tsv"), this::check);
  }

  @TestFactory
  Stream<DynamicTest> costTablesAndNetworksGetTheirRightAnswers() throws IOException {
    return ExpectedRows.of(
        Path.of("../graph-io/src/test/resources/faults/expected.tsv"), TablesTest::checkAnswer);
  }

  private static void checkAnswer(Map<String, String> row) {
    List<String> args = new ArrayList<>(List.of(row.get("command").split(" ", -1)));
    args.addAll(List.of(row.get("file"), "--json"));
    Run run = Run.of("", args.toArray(String[]::new));
    String[] expected = row.get("expected").split(": ", 2);
    switch (expected[0]) {
      case "refused" -> run.assertFailed(ExitStatus.BAD_INPUT, expected[1]);
      case "noted" -> assertTrue(run.err().contains(expected[1]), run.err());
      case "weight" -> assertEquals(expected[1], run.get("weight"), run.err());
      default -> assertTrue(run.out().contains(expected[1]), run.out() + run.err());
    }
  }

  private void check(Map<String, String> row) {
    Path output = folder.resolve("edges.csv");
    List<String> args = new ArrayList<>(List.of(row.get("command").split(" ", -1)));
    args.addAll(List.of(row.get("file"), "--output", output.toString()));
    Run run = Run.of("", args.toArray(String[]::new));
    String[] expected = row.get("expected").split(": ", 2);
    switch (expected[0]) {
      case "refused" -> run.assertFailed(ExitStatus.BAD_INPUT, expected[1]);
      case "noted" -> assertTrue(run.err().contains(expected[1]), run.err());
      default -> {
        assertEquals(ExitStatus.ANSWERED, run.status(), run.err());
        assertEquals(
            sorted(Stream.of(expected[0].split(" ", -1))),
            sorted(edges(output, args.get(0).equals("tree"))));
      }
    }
  }

  private static Stream<String> edges(Path csv, boolean directed) {
    try {
      return Files.readAllLines(csv).stream()
          .skip(1)
          .map(line -> line.split(",", -1))
          .map(
              cells ->
                  cells[1]
                      + (directed ? ">" : cells[3].equals("mandatory") ? "=" : "-")
                      + cells[2]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Also puts the ends of each undirected edge in order. */
  private static List<String> sorted(Stream<String> edges) {
    return edges
        .map(
            edge ->
                Stream.of(edge, edge.replaceFirst("(.*)([-=])(.*)", "$3$2$1"))
                    .sorted()
                    .toList()
                    .get(0))
        .sorted()
        .toList();
  }
}
