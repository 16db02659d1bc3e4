package org.coppice.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Small files as other programs write them, each with what must be read from it. */
class CasesTest {
  private static byte[] resource(String name) throws IOException {
    try (InputStream in = CasesTest.class.getResourceAsStream("/" + name)) {
      return in.readAllBytes();
    }
  }

  /** A row has a file, a command, and the edges, "refused: TEXT" or "noted: TEXT". */
  @TestFactory
  Stream<DynamicTest> tablesReadAsExpected() throws IOException {
    return new String(resource("tables/expected.tsv"), UTF_8)
        .lines()
        .skip(1)
        .map(row -> row.split("\t", -1))
        .map(row -> dynamicTest(row[0] + " " + row[1], () -> checkTable(row[0], row[1], row[2])));
  }

  private static void checkTable(String name, String command, String expected) throws IOException {
    byte[] content = resource("tables/" + name);
    if (expected.startsWith("refused: ")) {
      check(name, content, command, expected, "");
    } else if (expected.startsWith("noted: ")) {
      String notes = Command.run(command, name, content).file().notes().toString();
      assertTrue(notes.contains(expected.substring("noted: ".length())), notes);
    } else {
      assertEquals(expected, Command.run(command, name, content).edges());
    }
  }

  /**
   * A case is a line "=== FILE", its content, and lines "$ COMMAND => EDGES | NOTE | NOTE". There
   * must be no other notes. In place of the edges may stand "refused: TEXT".
   */
  @TestFactory
  List<DynamicTest> exportsReadAsExpected() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String topic :
        List.of("ends", "shapes", "weights", "graphs", "utilities", "power", "costs", "matrices")) {
      String name = "";
      StringBuilder content = new StringBuilder();
      for (String line : new String(resource("cases/" + topic + ".txt"), UTF_8).lines().toList()) {
        if (line.startsWith("=== ")) {
          name = line.substring(4);
          content.setLength(0);
        } else if (line.startsWith("$ ")) {
          String file = name;
          byte[] bytes = content.toString().getBytes(UTF_8);
          String[] parts = line.substring(2).split(" => | \\| ", 3);
          String notes = parts.length > 2 ? parts[2] : "";
          tests.add(
              dynamicTest(
                  file + " " + parts[0], () -> check(file, bytes, parts[0], parts[1], notes)));
        } else {
          content.append(line).append('\n');
        }
      }
    }
    return tests;
  }

  private static void check(
      String name, byte[] content, String command, String expected, String notes)
      throws IOException {
    String context = name + " " + command + ": ";
    if (expected.startsWith("refused: ")) {
      String message =
          assertThrows(
                  GraphFormatException.class, () -> Command.run(command, name, content), context)
              .getMessage();
      assertTrue(message.contains(expected.substring("refused: ".length())), context + message);
      return;
    }
    Command.Result result = Command.run(command, name, content);
    List<String> found = result.file().notes();
    assertEquals(expected, result.edges(), context + found);
    List<String> wanted = notes.isEmpty() ? List.of() : List.of(notes.split(" \\| ", -1));
    assertEquals(wanted.size(), found.size(), context + found);
    wanted.forEach(note -> assertTrue(found.toString().contains(note), context + found));
  }
}
