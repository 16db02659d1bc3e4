package org.coppice.spanning;

import static org.coppice.graph.Goal.MAXIMIZE;
import static org.coppice.graph.Goal.MINIMIZE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.MutableGraph;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.fixtures.Stress;
import org.coppice.graph.Goal;
import org.coppice.graph.IndexedDigraph;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ArborescenceTest {
  private static final double NO = Double.POSITIVE_INFINITY;
  private static final int ROUNDS = Boolean.getBoolean("coppice.thorough") ? 20_000 : 300;

  @Test
  void everyKindOfRootGivesTheBestOfAllChoicesOfParents() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < ROUNDS; round++) {
      int n = random.nextInt(1, 6);
      double[][] costs = matrix(n, random.nextDouble(), 4, random);
      double[] rootCosts = matrix(n, 0.8, 4, random)[0];
      int root = random.nextInt(n);
      Goal goal = round % 2 == 0 ? MINIMIZE : MAXIMIZE;
      double[][] given =
          Arrays.stream(costs).map(row -> signed(row, goal)).toArray(double[][]::new);
      check(costs, new double[n], goal, Arborescence.best(given, goal));
      check(costs, only(root, n), goal, Arborescence.rootedAt(given, root, goal));
      check(costs, rootCosts, goal, Arborescence.best(given, signed(rootCosts, goal), goal));
    }
  }

  private static void check(
      double[][] costs, double[] rootCosts, Goal goal, ArborescenceOutcome outcome) {
    int n = costs.length;
    double best = NO;
    int[] parents = new int[n];
    for (int code = 0; code < Math.pow(n, n); code++) {
      for (int v = 0, rest = code; v < n; v++, rest /= n) {
        parents[v] = rest % n == v ? -1 : rest % n;
      }
      best = Math.min(best, cost(parents, costs, rootCosts));
    }
    if (outcome instanceof NoArborescence none) {
      assertEquals(NO, best);
      int[][] sources = none.sourceComponents();
      assertTrue(sources.length > 1 || Arrays.stream(sources[0]).allMatch(v -> rootCosts[v] == NO));
      for (int[] source : sources) {
        for (int u = 0; u < n; u++) {
          double[] row = costs[u];
          assertTrue(
              Arrays.binarySearch(source, u) >= 0
                  || Arrays.stream(source).allMatch(v -> row[v] == NO));
        }
      }
      return;
    }
    Arborescence tree = outcome.orElseThrow();
    assertEquals(best, cost(tree.parents(), costs, rootCosts));
    assertEquals((long) (goal == MINIMIZE ? best : -best), tree.weight().longValueExact());
    for (int v = 0; v < n; v++) {
      assertEquals(v == tree.root() ? -1 : tree.parent(v) * n + v, tree.parentEdge(v));
    }
  }

  /** Returns NO unless the parents make one tree. */
  private static double cost(int[] parents, double[][] costs, double[] rootCosts) {
    double sum = 0;
    int roots = 0;
    for (int v = 0; v < parents.length; v++) {
      int above = v;
      for (int step = 0; step < parents.length && above >= 0; step++) {
        above = parents[above];
      }
      roots += parents[v] < 0 ? 1 : 0;
      sum += above >= 0 ? NO : parents[v] < 0 ? rootCosts[v] : costs[parents[v]][v];
    }
    return roots == 1 ? sum : NO;
  }

  @Test
  void largerGraphsWeighWhatTheTextbookContractionGives() {
    SplittableRandom random = new SplittableRandom(2);
    for (int round = 0; round < ROUNDS / 5; round++) {
      int n = random.nextInt(2, round % 10 == 0 ? 300 : 70);
      double[][] costs = matrix(n, round % 3 == 0 ? 1 : 6.0 / n, 1 << random.nextInt(12), random);
      for (int v = 0; v < n; v++) {
        costs[v][(v + 1) % n] = random.nextInt(2000);
        // Symmetry makes many cycles.
        for (int u = 0; u < v && round % 2 == 0; u++) {
          costs[v][u] = costs[u][v];
        }
      }
      IntDigraph.Builder builder = IntDigraph.builder(n);
      int[] cells = IntStream.range(0, n * n).filter(c -> costs[c / n][c % n] != NO).toArray();
      Arrays.stream(cells).forEach(c -> builder.addEdge(c / n, c % n));
      IntDigraph graph = builder.build();
      Weights weights =
          Weights.of(Arrays.stream(cells).mapToDouble(c -> costs[c / n][c % n]).toArray());

      Arborescence tree = Arborescence.rootedAt(graph, 0, weights, MINIMIZE).orElseThrow();
      assertEquals(cost(tree.parents(), costs, only(0, n)), tree.weight().doubleValue());
      assertEquals(tree.weight(), weights.total(tree.edges()));
      assertEquals(textbook(costs), tree.weight().doubleValue());
    }
  }

  /** Contracts one cycle of lightest entering edges at a time, in place. The root is 0. */
  private static double textbook(double[][] costs) {
    int n = costs.length;
    int[] from = new int[n];
    boolean[] gone = new boolean[n];
    double total = 0;
    for (int v = 1; v < n; v++) {
      while (true) {
        costs[v][v] = NO;
        for (int u = 0; u < n; u++) {
          from[v] = !gone[u] && costs[u][v] < costs[from[v]][v] ? u : from[v];
        }
        double price = costs[from[v]][v];
        total += price;
        for (double[] row : costs) {
          row[v] -= price;
        }
        int above = from[v];
        while (above != 0 && above < v) {
          above = from[above];
        }
        if (above != v) {
          break;
        }
        for (int u = from[v]; u != v; u = from[u]) {
          gone[u] = true;
          for (int w = 0; w < n; w++) {
            costs[w][v] = Math.min(costs[w][v], costs[w][u]);
            costs[v][w] = Math.min(costs[v][w], costs[u][w]);
          }
        }
        for (int w = 1; w < v; w++) {
          from[w] = gone[from[w]] ? v : from[w];
        }
        from[v] = 0;
      }
    }
    return total;
  }

  @Test
  void loopsAreIgnoredAndTheBestOfParallelEdgesCounts() {
    IntDigraph graph =
        IntDigraph.builder(2).addEdge(0, 0).addEdge(1, 0).addEdge(1, 0).addEdge(0, 1).build();
    Arborescence tree =
        Arborescence.best(graph, Weights.of(9, 0.1, 0.3, 0.2), MAXIMIZE).orElseThrow();
    assertArrayEquals(new int[] {2}, tree.edges());
    assertEquals("Arborescence[root=1, weight=0.3]", tree.toString());
    assertEquals(BigDecimal.ZERO, tree.roundingError());
    double[][] third = {{Double.NaN, 1.0 / 3}, {NO, -NO}};
    assertTrue(Arborescence.best(third, MINIMIZE).orElseThrow().roundingError().signum() > 0);
  }

  @Test
  void deeplyNestedCyclesNeedNoDeepStack() {
    int n = 50_000;
    IntDigraph.Builder builder = IntDigraph.builder(n);
    IntStream.range(1, n).forEach(v -> builder.addEdge(v, v - 1).addEdge(v - 1, v));
    IntDigraph path = builder.build();
    Weights weights = Weights.of(IntStream.range(0, 2 * n - 2).toArray());
    Arborescence tree =
        Stress.onSmallStack(() -> Arborescence.best(path, weights, MINIMIZE).orElseThrow());
    assertEquals(n - 1, tree.root());
    assertTrue(Stress.cancelsWhenInterrupted(() -> Arborescence.best(path, weights, MINIMIZE)));
  }

  @Test
  void noArborescenceSaysWhy() {
    double[][] oneWay = {{0, 1}, {NO, 0}};
    ArborescenceOutcome none = Arborescence.rootedAt(oneWay, 1, MINIMIZE);
    assertEquals("NoArborescence[sourceComponents=1]", none.toString());
    assertSays(NoSuchElementException.class, "no path leads to vertex 0", none::orElseThrow);
    MutableGraph<String> named = GraphBuilder.directed().build();
    named.putEdge("ash", "elm");
    assertSays(
        NoSuchElementException.class,
        "vertex ash",
        Arborescence.rootedAt(IndexedDigraph.of(named).graph(), 1, Weights.of(1), MINIMIZE)
            ::orElseThrow);
    double[][] apart = {{0, NO}, {NO, 0}};
    assertSays(
        NoSuchElementException.class,
        "vertices 0, 1",
        Arborescence.best(apart, MINIMIZE)::orElseThrow);
    assertSays(
        NoSuchElementException.class,
        "has no vertex",
        Arborescence.best(new double[0][], MINIMIZE)::orElseThrow);
  }

  @Test
  void badArgumentsAreRefusedWithTheirCause() {
    double[][] two = {{0, 1}, {NO, 0}};
    var illegal = IllegalArgumentException.class;
    assertSays(illegal, "weights[1][0] is Infinity", () -> Arborescence.best(two, MAXIMIZE));
    double[] nan = {0, Double.NaN};
    assertSays(illegal, "rootWeights[1] is NaN", () -> Arborescence.best(two, nan, MINIMIZE));
    assertSays(illegal, "1 root weights", () -> Arborescence.best(two, new double[1], MINIMIZE));
    assertSays(illegal, "row 0 has 3", () -> Arborescence.best(new double[2][3], MINIMIZE));
    assertSays(illegal, "give a graph", () -> Arborescence.best(new double[30_001][0], MINIMIZE));
    var outOfRange = IndexOutOfBoundsException.class;
    assertSays(outOfRange, "no vertex 2", () -> Arborescence.rootedAt(two, 2, MINIMIZE));
    assertSays(
        outOfRange, "no vertex 2", () -> Arborescence.best(two, MINIMIZE).orElseThrow().parent(2));
  }

  private static void assertSays(Class<? extends Exception> type, String cause, Executable call) {
    String message = assertThrows(type, call).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static double[][] matrix(int n, double density, int spread, SplittableRandom random) {
    double[][] costs = new double[n][n];
    for (double[] row : costs) {
      Arrays.setAll(row, v -> random.nextDouble() < density ? random.nextInt(-2, spread) : NO);
    }
    return costs;
  }

  private static double[] only(int root, int n) {
    return IntStream.range(0, n).mapToDouble(v -> v == root ? 0 : NO).toArray();
  }

  private static double[] signed(double[] costs, Goal goal) {
    return Arrays.stream(costs).map(cost -> goal == MINIMIZE ? cost : -cost).toArray();
  }
}
