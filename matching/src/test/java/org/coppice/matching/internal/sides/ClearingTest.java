package org.coppice.matching.internal.sides;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coppice.graph.internal.Adjacency;
import org.coppice.matching.internal.partners.Demand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shortcuts of the two-sided method, which change no answer, by counted work. */
class ClearingTest {
  enum Law {
    RANDOM,
    TIES,
    PRODUCT,
    SUMS;

    long gain(int row, int column, SplittableRandom random) {
      return switch (this) {
        case RANDOM -> random.nextInt(1_000_000);
        case TIES -> 10L * random.nextInt(4);
        case PRODUCT -> (row + 1L) * (column + 1);
        case SUMS -> 1000L * (row + column) + random.nextInt(50);
      };
    }
  }

  /** The work is for each edge. Too little would mean that some goes uncounted. */
  @ParameterizedTest
  @CsvSource({
    "RANDOM, 120, 120, 1, 1, true, 6.67",
    "TIES, 120, 120, 1, 1, true, 3.22",
    "PRODUCT, 120, 120, 1, 1, false, 46.8",
    "SUMS, 120, 120, 1, 1, false, 84.1",
    "PRODUCT, 100, 100, 0, 6, false, 200",
    "RANDOM, 1000, 5, 1, 1, true, 65.5",
    "SUMS, 500, 5, 1, 2, false, 973"
  })
  void eachKindOfMarketTakesItsUsualWork(
      Law law, int side, int degree, int least, int most, boolean atOnce, double usual) {
    SplittableRandom random = new SplittableRandom(3);
    int[] ends = new int[2 * side * degree];
    long[] gain = new long[side * degree];
    for (int e = 0; e < gain.length; e++) {
      int row = e % side;
      int column = degree == side || e < 2 * side ? (row + e / side) % side : random.nextInt(side);
      ends[2 * e] = row;
      ends[2 * e + 1] = side + column;
      gain[e] = law.gain(row, column, random);
    }
    Adjacency graph = new Adjacency().loadUndirected(2 * side, gain.length, ends);
    Demand demand = demand(2 * side, least, most);
    Neighbors neighbors = new GraphNeighbors(graph, gain);
    Sides sides = Sides.ofGraph(graph, neighbors, demand).orElseThrow();
    long largest = Arrays.stream(gain).max().orElseThrow();
    Clearing clearing = new Clearing(neighbors, sides, demand, largest, 0);
    boolean finished = clearing.finishAtOnce();
    if (!finished) {
      clearing.scale(demand.extremePrice(gain.length, largest));
    }
    assertNull(clearing.shortage);
    assertEquals(atOnce, finished);
    assertEquals(usual, (double) clearing.market.work / gain.length, 0.03 * usual);
  }

  @Test
  void inEachComponentTheSideThatCanTakeFewerEdgesBuys() {
    // Stars around 0 and 5, and an edge whose ends tie.
    int[] ends = {0, 1, 0, 2, 3, 5, 4, 5, 6, 7};
    Adjacency graph = new Adjacency().loadUndirected(8, 5, ends);
    Neighbors neighbors = new GraphNeighbors(graph, new long[5]);
    Sides sides = Sides.ofGraph(graph, neighbors, demand(8, 0, 1)).orElseThrow();
    assertArrayEquals(new int[] {0, 5, 6}, sides.buyers);
    assertArrayEquals(new int[] {1, 2, 3, 4, 7}, sides.sellers);
  }

  @Test
  void inATableTheSideThatCanTakeFewerEdgesBuys() {
    Adjacency graph = new Adjacency().loadUndirected(3, 2, new int[] {0, 2, 1, 2});
    Neighbors twoRows = new GraphNeighbors(graph, new long[2]);
    assertArrayEquals(new int[] {2}, Sides.ofTable(twoRows, 2, demand(3, 0, 1)).buyers);
    assertArrayEquals(new int[] {0, 1}, Sides.ofTable(twoRows, 2, demand(3, 0, 2)).buyers);
  }

  private static Demand demand(int vertices, int least, int most) {
    Demand demand = new Demand(new int[vertices], new int[vertices], Demand.ANY);
    Arrays.fill(demand.least(), least);
    Arrays.fill(demand.most(), most);
    return demand;
  }

  @Test
  void withoutWeightsAShortageIsTheSame() {
    // Rows 0 and 1 know only column 3. Row 2 knows all three.
    int[] ends = {0, 3, 1, 3, 2, 3, 2, 4, 2, 5};
    Adjacency graph = new Adjacency().loadUndirected(6, 5, ends);
    Neighbors neighbors = new GraphNeighbors(graph, new long[] {1, 2, 3, 4, 5});
    Demand demand = new Demand(new int[] {1, 1, 1, 0, 0, 0}, demand(6, 0, 1).most(), Demand.ANY);
    Sides sides = Sides.ofGraph(graph, neighbors, demand).orElseThrow();
    Clearing plain = new Clearing(new Unweighted(neighbors), sides, demand, 0, 0);
    plain.finish();
    assertArrayEquals(new int[] {3}, plain.shortage.neighbors());
    assertEquals(2, plain.shortage.needed());
  }
}
