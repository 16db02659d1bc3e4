package org.coppice.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.coppice.io.Samples.READER;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.graph.IntGraph;
import org.coppice.io.RangeFile.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The tables that give the vertices of a known graph their loads, or their counts of partners. */
class VertexTablesTest {
  private static final GraphFile<IntGraph> GRID =
      Samples.read("from,to\n1,2\n2,Mill\nMill,Old Town\nOld Town,#7\n");
  private static final GraphFile<IntGraph> COSTS =
      Samples.read(READER.withAssignmentTable(true), ",A,B\nA,1,2\nC,3,4\n");

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static void assertLoads(String expected, String note, String text) throws IOException {
    LoadFile loads = READER.readLoads(stream(text), "loads", GRID);
    assertEquals(expected, Command.describe(GRID, loads), text);
    assertEquals(note.isEmpty() ? 0 : 1, loads.notes().size(), text + loads.notes());
    assertTrue(loads.notes().toString().contains(note), text + loads.notes());
  }

  private static void assertRefused(String message, Executable reading) {
    String found = assertThrows(GraphFormatException.class, reading).getMessage();
    assertTrue(found.contains(message), found);
  }

  private static String ranges(String text, Side side) throws IOException {
    RangeFile file = READER.readRanges(stream(text), "limits", COSTS, side);
    assertEquals(List.of(), file.notes(), text);
    return IntStream.range(0, 4)
        .filter(v -> file.least()[v] != 0 || file.most()[v] != 1)
        .mapToObj(v -> COSTS.name(v) + ":" + file.least()[v] + ".." + file.most()[v])
        .collect(Collectors.joining(" "));
  }

  @Test
  void loadsReadAlikeInEveryLayout() throws IOException {
    for (String text :
        List.of(
            "vertex,load,reactive\n2,1.5,-1\nOld Town,2,\n",
            "2,1.5,-1\nOld Town,2\n",
            "2 1,5 -1\n\"Old Town\" 2\n",
            "sep=;\nQ (kvar);Bus;P (kW)\r\n-1;2;1,5\r\n;;\r\n0;Old Town;2\r\n",
            "# loads\nname\treactive load\tload\n2\t-1\t15e-1\nOld Town\t0\t2\n",
            ",name,bus,p_mw,q_mvar\n1,L1,2,1.5,-1\n2,L2,Old Town,2,0\n",
            "\"load\" \"reactive\"\n\"2\" 1.5 -1\n\"Old Town\" 2 0\n")) {
      assertLoads("2@1.5,-1 Old Town@2,0", "", text);
    }
    assertLoads("#7@0.1000000000000000000000001,0", "", "2,0\n#7,0.1000000000000000000000001\n");
    InputStream wide = new ByteArrayInputStream("Mill,3\n".getBytes(UTF_16));
    assertEquals("Mill@3,0", Command.describe(GRID, READER.readLoads(wide, "loads", GRID)));
  }

  @Test
  void noGuessAboutLoadsIsSilent() throws IOException {
    assertLoads("Mill@5,1", ":2: \"Mill\" is listed again", "Mill,3,1\nMill,2\n");
    assertLoads(
        "Mill@3,1", "\"Wirk\" for the load and column \"Blind\"", "Ort;Wirk;Blind\nMill;3;1\n");
    assertLoads("Mill@3,0", "took column \"load\"", "node,load,volts\nMill,3,400\n");
    assertLoads("Mill@1.25,0", "thousands", "Mill;1,250\n");
    assertLoads("Mill@3,0", "as a title", "Winter 2024\n\nnode,load\nMill,3\n");
    assertLoads("", "names no vertices", "node,load\n");
  }

  @Test
  void badLoadsAreRefusedWithTheirLine() {
    for (List<String> bad :
        List.of(
            List.of("Mil,3\n2,1\n", ":1: the graph has no vertex \"Mil\""),
            List.of("node,load\n2,1\n9,1\n", ":3: the graph has no vertex \"9\""),
            List.of("node,load\nMill,1,5\n", ":2: expected at most 2 fields"),
            List.of("Mill,3 kW\n", ":1: expected a load"),
            List.of("2,1\nMill\n", ":2: the load is missing"),
            List.of("2;1.5\nMill;2,5\n", ":2: the loads mix"))) {
      assertRefused(bad.get(1), () -> READER.readLoads(stream(bad.get(0)), "loads", GRID));
    }
  }

  @Test
  void rangesAreLookedUpOnTheirOwnSide() throws IOException {
    assertEquals("rA:3..3 rC:0..2", ranges("A,3\nC,0..2\n", Side.ROWS));
    assertEquals("cA:1..2147483647", ranges("job;count\nA;1..max\n", Side.COLUMNS));
    assertEquals("cA:1..4 cB:2..2", ranges("job,max,min\nA,4,1\nB,2.0,2\n", Side.COLUMNS));
    assertEquals("cB:0..4", ranges("job,max\nB,4\n", Side.COLUMNS));
    assertEquals("rC:2..2", ranges("rC 2\n", Side.ALL));
  }

  @Test
  void aLoneMinimumHasNoUpperLimit() throws IOException {
    assertEquals("cA:1..2147483647 cB:1..2", ranges("job,min\nA,1\nB,1..2\n", Side.COLUMNS));
  }

  @Test
  void aCapacityThatIsTakenForAnExactCountIsNoted() throws IOException {
    RangeFile exact = READER.readRanges(stream("bus,capacity\nMill,3\n"), "x", GRID, Side.ALL);
    assertEquals(3, exact.least()[GRID.vertex("Mill")]);
    assertTrue(exact.notes().toString().contains(":2: took 3 for an exact count"));
    assertEquals(
        List.of(),
        READER.readRanges(stream("bus,capacity\nMill,0..3\n"), "x", GRID, Side.ALL).notes());
  }

  @Test
  void badRangesAreRefusedWithTheirLine() {
    assertRefused(":2: the graph has no row \"B\"", () -> ranges("A,1\nB,1\n", Side.ROWS));
    assertRefused(":2: this name has a count on line 1", () -> ranges("A,1\nA,1\n", Side.ROWS));
    assertRefused(":1: the range \"3..2\" is empty", () -> ranges("A,3..2\n", Side.ROWS));
    assertRefused(":1: expected a count", () -> ranges("A,-1\n", Side.ROWS));
    assertRefused(":1: expected a count", () -> ranges("A,1.5\n", Side.ROWS));
    assertThrows(
        IllegalStateException.class, () -> READER.readRanges(stream("1,1"), "x", GRID, Side.ROWS));
  }

  @Test
  void aConfigurationWithNothingClosedIsStillOne() {
    assertTrue(GRID.closedEdges().isEmpty());
    GraphFile<IntGraph> open = Samples.read(READER.withClosedIf("3", "on"), "1 2 off\n2 3 off\n");
    assertArrayEquals(new int[0], open.closedEdges().orElseThrow());
  }
}
