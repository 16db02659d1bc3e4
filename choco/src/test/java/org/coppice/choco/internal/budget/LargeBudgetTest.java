package org.coppice.choco.internal.budget;

import static org.coppice.forest.EdgeState.FORBIDDEN;
import static org.coppice.graph.Goal.MINIMIZE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.coppice.choco.internal.budget.Enumerated.Kind;
import org.coppice.choco.internal.sides.Limit;
import org.coppice.choco.internal.sides.Sides;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.IntGraph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The bounds on graphs that are too large to enumerate. Each edge has a twin that is one unit
 * heavier, which exact duals rule out as soon as the total must be the least.
 */
class LargeBudgetTest {
  private static final int SEEDS = Boolean.getBoolean("coppice.thorough") ? 2000 : 40;
  private static final int VERTICES = 30;
  private static final int PAIRS = 4 * VERTICES;
  private static final long UNBOUNDED = 1L << 40;

  @ParameterizedTest
  @EnumSource
  void atTheLeastTotalEachHeavierTwinGoesAndTheBestEdgesStay(Kind kind) {
    for (int seed = 0; seed < SEEDS; seed++) {
      BudgetFilter filter = withTwins(kind, new SplittableRandom(seed));
      IntUnaryOperator counts = count -> count + 1;
      assertTrue(filter.propagate(counts, -UNBOUNDED, UNBOUNDED, MINIMIZE));
      boolean oneCount = seed % 4 > 0;
      if (oneCount) {
        int only = filter.minTrees() + seed % (filter.maxTrees() - filter.minTrees() + 1);
        counts = count -> count < only ? only : Integer.MAX_VALUE;
        assertTrue(filter.propagate(counts, -UNBOUNDED, UNBOUNDED, MINIMIZE));
      }
      long least = filter.least();
      assertTrue(filter.propagate(counts, -UNBOUNDED, least, MINIMIZE));
      for (int e = 0; e < 2 * PAIRS; e++) {
        if (e % 2 == 1) {
          assertEquals(FORBIDDEN, filter.verdict(e), "seed " + seed);
        } else if (filter.guide(MINIMIZE).holds(e)) {
          assertNotEquals(FORBIDDEN, filter.verdict(e), "seed " + seed);
        }
      }
      if (oneCount) {
        // Only exact bounds are worth finding again while the best solution stands.
        long solves = filter.solves();
        filter.setState(1, FORBIDDEN);
        assertTrue(filter.propagate(counts, -UNBOUNDED, least, MINIMIZE));
        assertEquals(kind == Kind.RESOURCE ? 1 : 0, filter.solves() - solves);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RESOURCE", "PROPER"})
  void thePricedBoundNeverFallsAsEdgesAreForbidden(Kind kind) {
    for (int seed = 0; seed < SEEDS / 10; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BudgetFilter filter = withTwins(kind, random);
      Supplier<Limit> limit =
          () ->
              new Limit(
                  random.ints(PAIRS, 0, 2 * PAIRS).toArray(),
                  LongStream.generate(() -> 1).limit(PAIRS).toArray(),
                  4);
      filter.setSides(new Sides(Stream.generate(limit).limit(4).toList(), List.of()), MINIMIZE);
      long bound = -UNBOUNDED;
      for (int e = 0; e < PAIRS && filter.propagate(k -> k + 1, -UNBOUNDED, 5000, MINIMIZE); e++) {
        assertTrue(filter.least() >= bound, "seed " + seed);
        bound = filter.least();
        filter.setState(e, FORBIDDEN);
      }
    }
  }

  /** A ring, a loop at each of the roots or resources, and random edges. Twins have odd numbers. */
  private static BudgetFilter withTwins(Kind kind, SplittableRandom random) {
    int[] roots = IntStream.range(0, random.nextInt(1, 8)).toArray();
    IntGraph.Builder graph = IntGraph.builder(VERTICES);
    IntDigraph.Builder digraph = IntDigraph.builder(VERTICES);
    int[] weights = new int[2 * PAIRS];
    for (int pair = 0; pair < PAIRS; pair++) {
      int u = pair % VERTICES;
      int ahead = pair < VERTICES ? 1 : random.nextInt(1, VERTICES);
      int v = pair == VERTICES + u && u < roots.length ? u : (u + ahead) % VERTICES;
      graph.addEdge(u, v).addEdge(u, v);
      digraph.addEdge(u, v).addEdge(u, v);
      weights[2 * pair] = random.nextInt(-10, 50) + (u == v ? 100 : 0);
      weights[2 * pair + 1] = weights[2 * pair] + 1;
    }
    return switch (kind) {
      case RESOURCE -> BudgetFilter.resourceForest(graph.build(), roots, weights);
      case PROPER -> BudgetFilter.properForest(graph.build(), weights);
      case TREE -> BudgetFilter.tree(digraph.build(), weights);
    };
  }
}
