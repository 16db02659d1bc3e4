package org.coppice.matching.internal.table;

import static org.coppice.graph.Goal.MAXIMIZE;
import static org.coppice.graph.Goal.MINIMIZE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.graph.Goal;
import org.coppice.matching.Assignment;
import org.coppice.matching.PairWeights;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.weighted.Candidates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @Test
  void aRectangleCountsAllItsCellsAndATriangleThoseAboveTheDiagonal() {
    assertEquals(35, Cells.rectangle(5, 7, (r, c) -> 0).count());
    assertEquals(21, Cells.triangle(7, (r, c) -> 0).count());
  }

  @Test
  void badCellsNameTheirCause() {
    assertRefused("but is -1", () -> Assignment.best(-1, 2, (r, c) -> 0, MINIMIZE));
    assertRefused("but is -2", () -> Assignment.best(1, -2, (r, c) -> 0, MINIMIZE));
    assertRefused("row 1 is null", () -> Assignment.best(new double[][] {{1}, null}, MINIMIZE));
    double[][] nan = {{Double.NaN}};
    assertRefused("minimizing, give it the weight Infinity", () -> Assignment.best(nan, MINIMIZE));
    assertRefused("maximizing, give it the weight -Infinity", () -> Assignment.best(nan, MAXIMIZE));
  }

  @Test
  void oneRoundedCellAmongExactOnesIsReported() {
    double[][] table = {{0.5, 0.25}, {0.5, 1.0 / 3}};
    assertTrue(table(Cells.rectangle(table), MINIMIZE).roundingError().signum() > 0);
  }

  @Test
  void aFunctionIsNotReadAgainOnceOneCellIsKnownToBeRounded() {
    int[] calls = {0};
    PairWeights thirds = (r, c) -> ++calls[0] > 0 ? 1.0 / 3 : 0;
    table(Cells.rectangle(10, 10, thirds), MINIMIZE).roundingError();
    assertEquals(101, calls[0]);
  }

  /** The sift works in doubles, and at the least magnitudes cannot scale them at all. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e200, 1e-300})
  void aRowGivesJustThePlacesAboveTheBar(double magnitude) {
    SplittableRandom random = new SplittableRandom(4);
    int n = 50;
    double[][] row = {random.doubles(n, -magnitude, magnitude).toArray()};
    for (Goal goal : Goal.values()) {
      Table table = table(Cells.rectangle(row), goal);
      long[] level = random.longs(n + 1, 0, table.largestGain() / 4).toArray();
      long[] worth = new long[n];
      Arrays.setAll(worth, c -> table.gain(row[0][c]) - level[c + 1]);
      for (int i = 0; i < 2 * n; i++) {
        long bar = worth[i / 2] - i % 2;
        int[] places = new int[n];
        int count = new TableNeighbors(table).gather(0, level, 1, bar, places, new long[n]);
        assertArrayEquals(
            IntStream.range(0, n).filter(c -> worth[c] > bar).toArray(),
            Arrays.copyOf(places, count));
      }
    }
  }

  private static Table table(Cells cells, Goal goal) {
    int[] one = IntStream.range(0, cells.vertexCount()).map(v -> 1).toArray();
    return new Table(cells, goal, new Demand(one, one, Demand.ANY));
  }

  private static void assertRefused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void theSamplesAreDisjointSixteenthsThatReachEveryItemAlike() {
    int n = 65;
    TableCandidates all = new TableCandidates(table(Cells.triangle(n, (r, c) -> 1), MAXIMIZE));
    Set<Long> seen = new HashSet<>();
    for (Candidates sample : all.samples()) {
      int[] degree = new int[n];
      sample.scan(
          (u, v, gain, name) -> {
            assertTrue(seen.add(name));
            degree[u]++;
            degree[v]++;
          });
      assertTrue(Arrays.stream(degree).allMatch(d -> 3 <= d && d <= 5), Arrays.toString(degree));
      assertEquals(all.edgeCount() / 16, sample.edgeCount());
    }
    assertTrue(seen.size() > all.edgeCount() / 4);
  }

  /** Readers of a copy share its columns. Before that, one buffer serves every read. */
  @Test
  void anArrayIsTransposedOnlyOnceManyColumnsWereReadAndAFunctionNever() {
    double[][] array = new double[3][800];
    Arrays.setAll(array, r -> IntStream.range(0, 800).mapToDouble(c -> 1000 * r + c).toArray());
    Columns ofArray = new Columns(Cells.rectangle(array));
    Columns ofFunction = new Columns(Cells.rectangle(3, 800, (r, c) -> array[r][c]));
    for (int column = 0; column < 800; column++) {
      double[] expected = {column, 1000 + column, 2000 + column};
      assertArrayEquals(expected, ofArray.read(column, 1));
      assertArrayEquals(expected, ofFunction.read(column, 1));
      if (column == 50) {
        assertSame(ofArray.read(0, 1), ofArray.read(1, 1));
      }
    }
    assertNotSame(ofArray.read(0, 1), ofArray.read(1, 1));
    assertSame(ofFunction.read(0, 1), ofFunction.read(1, 1));
  }
}
