package org.coppice.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongBinaryOperator;
import org.coppice.fixtures.Family;
import org.coppice.fixtures.GraphFamily;
import org.coppice.fixtures.Lattice;
import org.coppice.fixtures.Stress;
import org.coppice.fixtures.WeightedFamily;
import org.coppice.fixtures.WeightedGraph;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stated costs of weighted matching, by counted work. A pass is n + 2m steps. */
class WeightedWorkTest {
  /** The bound is O(m log n) steps for each of at most n / 2 edges. This allows a constant of 1. */
  @Tag("slow")
  @Test
  void noFamilyOrWeightingPassesTheWorstCase() {
    SplittableRandom random = new SplittableRandom(31);
    for (GraphFamily family : GraphFamily.all()) {
      for (IntGraph graph : List.of(family.natural(400, 1), family.generate(400, 2))) {
        long[] value = random.longs(graph.vertexCount(), 0, 1_000_000).toArray();
        for (Weighted input :
            List.of(
                Weighted.of(graph, Goal.MAXIMIZE, e -> 1),
                Weighted.of(graph, Goal.MAXIMIZE, e -> e),
                Weighted.byEnds(
                    graph,
                    Goal.MAXIMIZE,
                    (u, v) -> value[(int) u] + value[(int) v] + random.nextInt(99)))) {
          WeightedMatching most = input.maximumSize();
          double bound = most.size() * Math.log(graph.vertexCount()) / Math.log(2);
          assertPasses(bound, most);
          assertPasses(bound, input.anySize());
          assertPasses(bound, input.ofSize(most.size() - 1).orElseThrow());
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {"SUMS", "DENSE", "EUCLID"},
      mode = EnumSource.Mode.EXCLUDE)
  void sparseFamiliesTakeAFewPassesInEitherOrder(WeightedFamily family) {
    int n = Samples.count(4_000, 200_000);
    for (WeightedGraph made : List.of(family.generate(n, 3), family.natural(n, 4))) {
      Weights weights = Weights.of(made.weights());
      Weighted lightest = new Weighted(made.graph(), weights, Goal.MINIMIZE);
      assertPasses(8, lightest.perfect().orElseThrow());
      assertPasses(12, lightest.ofSize(n / 2 - 1).orElseThrow());
      assertPasses(6, new Weighted(made.graph(), weights, Goal.MAXIMIZE).anySize());
    }
  }

  /** The whole graph would take two passes for the greedy start alone. */
  @Test
  void aDenseGraphIsOnlyPriced() {
    WeightedGraph dense = WeightedFamily.DENSE.generate(500, 1);
    assertPasses(
        2, new Weighted(dense.graph(), Weights.of(dense.weights()), Goal.MINIMIZE).maximumSize());
    assertPasses(2, Weighted.of(Weighted.complete(500), Goal.MINIMIZE, e -> 7).maximumSize());
  }

  /** Each point's farthest neighbours are the same few corners, so the core needs repairs. */
  @Test
  void theHeaviestPairingOfPointsIsRepairedAndNotSolvedWhole() {
    WeightedGraph points = WeightedFamily.EUCLID.generate(300, 1);
    assertPasses(
        40, new Weighted(points.graph(), Weights.of(points.weights()), Goal.MAXIMIZE).anySize());
  }

  /** From a greedy start, these take hundreds of passes. */
  @ParameterizedTest
  @ValueSource(longs = {0, -3_000_000, 20_000_000_000_000L})
  @Tag("slow")
  void weightsThatAreNearlySumsTakeFewPasses(long offset) {
    SplittableRandom random = new SplittableRandom(32);
    for (GraphFamily family : List.of(Family.RANDOM10, Family.MESH, Lattice.CUBE)) {
      IntGraph graph = family.generate(4_000, 1);
      long[] value = random.longs(graph.vertexCount(), 0, 1_000_000).toArray();
      Weighted sums =
          Weighted.byEnds(
              graph,
              offset < 0 ? Goal.MINIMIZE : Goal.MAXIMIZE,
              (u, v) -> offset + value[(int) u] + value[(int) v] + random.nextInt(99));
      assertPasses(30, sums.maximumSize());
      assertPasses(30, sums.anySize());
    }
  }

  /** No values fit these, and without the auction they take hundreds of passes. */
  @Test
  void weightsThatArePartlySumsTakeTensOfPasses() {
    SplittableRandom random = new SplittableRandom(33);
    IntGraph graph = Family.RANDOM10.generate(4_000, 1);
    long[] value = random.longs(graph.vertexCount(), 0, 1_000_000).toArray();
    for (LongBinaryOperator weight :
        List.<LongBinaryOperator>of(
            (u, v) -> Math.max(value[(int) u], value[(int) v]),
            (u, v) -> random.nextInt(4) == 0 ? 1 : value[(int) u] + value[(int) v])) {
      assertPasses(70, Weighted.byEnds(graph, Goal.MAXIMIZE, weight).anySize());
    }
  }

  /** If trees grew before they augmented, a hub or a blossom would be scanned for every edge. */
  @Test
  void anExactSizeTakesFewPassesWhenAllWeightsTie() {
    int n = 2_000;
    IntGraph.Builder wheel = IntGraph.builder(n);
    IntGraph.Builder strip = IntGraph.builder(n);
    for (int v = 2; v < n; v++) {
      wheel.addEdge(0, v).addEdge(v - 1, v);
      strip.addEdge(v - 1, v).addEdge(v - 2, v);
    }
    for (IntGraph graph :
        List.of(wheel.build(), strip.build(), Lattice.CLIQUE_CHAIN.natural(n, 1))) {
      for (long weight : new long[] {1, 2}) {
        assertPasses(
            4, Weighted.of(graph, Goal.MAXIMIZE, e -> weight).ofSize(n / 2 - 10).orElseThrow());
      }
    }
  }

  @Test
  void aHubIsNotScannedForEachOfItsNeighbours() {
    for (Lattice lattice : List.of(Lattice.WHEEL, Lattice.BIPYRAMID)) {
      Weighted rising = Weighted.of(lattice.natural(2_000, 1), Goal.MAXIMIZE, e -> e + 1);
      assertPasses(8, rising.anySize());
      assertPasses(8, rising.maximumSize());
    }
  }

  @Test
  void aDeepBlossomIsPeeledInLinearWorkOnASmallStack() {
    int layers = Samples.count(20_000, 1_000_000);
    Weighted nest = nest(layers, layers);
    WeightedMatching shrunk = Stress.onSmallStack(() -> nest.ofSize(layers + 2).orElseThrow());
    assertTrue(shrunk.dual().setCount() >= layers);
    assertPasses(12, Stress.onSmallStack(() -> nest.ofSize(layers + 3).orElseThrow()));
    assertEquals(layers + 4, Stress.onSmallStack(nest::maximumSize).size());
  }

  /**
   * A triangle 0 1 2 inside ever lighter layers of two vertices, so each layer is a blossom. Its
   * corners have pendants: one light, and two so light that taking them undoes every blossom. The
   * onlookers have edges to a corner that are lighter still, and the last edge is worst of all.
   */
  static Weighted nest(int layers, int onlookers) {
    List<Long> triples = new ArrayList<>();
    long top = 10L * layers;
    int pendant = 3 + 2 * layers;
    int apart = pendant + 3 + onlookers;
    add(triples, 0, 1, top);
    add(triples, 1, 2, top);
    add(triples, 2, 0, top);
    for (int layer = 1; layer <= layers; layer++) {
      int v = 1 + 2 * layer;
      add(triples, v, v + 1, top - 2L * layer + 1);
      add(triples, v - 2, v, top - 2L * layer);
      add(triples, v - 1, v + 1, top - 2L * layer);
    }
    add(triples, 0, pendant, 0);
    add(triples, 1, pendant + 1, -top);
    add(triples, 2, pendant + 2, -top);
    for (int i = 0; i < onlookers; i++) {
      add(triples, 1, pendant + 3 + i, -top - 1);
    }
    add(triples, apart, apart + 1, -100 * top);
    return Weighted.of(apart + 2, Goal.MAXIMIZE, triples.stream().mapToLong(x -> x).toArray());
  }

  private static void add(List<Long> triples, long u, long v, long weight) {
    triples.addAll(List.of(u, v, weight));
  }

  static void assertPasses(double most, WeightedMatching matching) {
    IntGraph graph = matching.graph();
    double passes = matching.edgeScans / (graph.vertexCount() + 2.0 * graph.edgeCount());
    assertTrue(passes > 0.5 && passes <= most, passes + " passes on " + graph);
  }
}
