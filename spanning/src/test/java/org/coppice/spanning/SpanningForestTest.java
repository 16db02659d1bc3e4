package org.coppice.spanning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.fixtures.Stress;
import org.coppice.fixtures.WeightedFamily;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.spanning.internal.Kruskal;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.spanning.PrimMinimumSpanningTree;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;

class SpanningForestTest {
  private static final IntGraph TRIANGLE =
      IntGraph.builder(3).addEdge(0, 1).addEdge(1, 2).addEdge(2, 0).build();

  @Test
  void forestsOfRandomMultigraphsWeighWhatPrimsDo() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 300; round++) {
      int n = random.nextInt(1, 40);
      int[] weights = random.ints(random.nextInt(3 * n), -5, 1 << random.nextInt(12)).toArray();
      int sign = round % 2 == 0 ? 1 : -1;
      IntGraph.Builder graph = IntGraph.builder(n);
      var peer = new WeightedPseudograph<Integer, Integer>(null, null);
      IntStream.range(0, n).forEach(peer::addVertex);
      for (int e = 0; e < weights.length; e++) {
        int u = random.nextInt(n);
        int v = random.nextInt(n);
        graph.addEdge(u, v);
        peer.addEdge(u, v, e);
        peer.setEdgeWeight(e, sign * weights[e]);
      }
      SpanningForest forest =
          SpanningForest.best(
              graph.build(), Weights.of(weights), sign > 0 ? Goal.MINIMIZE : Goal.MAXIMIZE);

      long expected = (long) new PrimMinimumSpanningTree<>(peer).getSpanningTree().getWeight();
      assertEquals(BigDecimal.valueOf(sign * expected), forest.weight());
      assertEquals(sign * expected, Arrays.stream(forest.edges()).map(e -> weights[e]).sum());
      var kept = new AsSubgraph<>(peer);
      IntStream.range(0, weights.length).filter(e -> !forest.contains(e)).forEach(kept::removeEdge);
      assertEquals(new ConnectivityInspector<>(peer).connectedSets().size(), forest.treeCount());
      assertEquals(new ConnectivityInspector<>(kept).connectedSets().size(), forest.treeCount());
      assertEquals(n - forest.treeCount(), forest.size());
      assertEquals(forest.size(), forest.edges().length);
    }
  }

  @Test
  void decimalsAreExactAndTiesGoToTheLowerNumber() {
    SpanningForest forest = SpanningForest.best(TRIANGLE, Weights.of(0.2, 0.2, 0.1), Goal.MINIMIZE);
    assertArrayEquals(new int[] {0, 2}, forest.edges());
    assertEquals("SpanningForest[trees=1, weight=0.3]", forest.toString());
  }

  @Test
  void anEmptyGraphHasNoTrees() {
    IntGraph empty = IntGraph.builder(0).build();
    assertEquals(0, SpanningForest.best(empty, Weights.of(new int[0]), Goal.MINIMIZE).treeCount());
  }

  @Test
  void badArgumentsAreRefusedAndInterruptsHonoured() {
    Weights three = Weights.of(1, 2, 3);
    assertThrows(
        IllegalArgumentException.class,
        () -> SpanningForest.best(TRIANGLE, Weights.of(1, 2), Goal.MINIMIZE));
    assertThrows(NullPointerException.class, () -> SpanningForest.best(TRIANGLE, three, null));
    SpanningForest forest = SpanningForest.best(TRIANGLE, three, Goal.MINIMIZE);
    assertThrows(IndexOutOfBoundsException.class, () -> forest.contains(3));
    assertTrue(
        Stress.cancelsWhenInterrupted(() -> SpanningForest.best(TRIANGLE, three, Goal.MINIMIZE)));
  }

  @Test
  void theWorkerKeepsMandatoryEdgesAndGrowsAgainFromThem() {
    long[] weight = {1, 2, 7};
    Kruskal kruskal = new Kruskal(GraphAccess.adjacency(TRIANGLE), weight);
    assertFalse(kruskal.span(edges(0b000), edges(0b111)));
    assertTrue(kruskal.span(edges(0b011), edges(0b100)));
    assertEquals(8, kruskal.total);
    assertTrue(kruskal.restart());
    assertTrue(kruskal.hasLoneEnd(0) && kruskal.hasLoneEnd(1) && !kruskal.hasLoneEnd(2));

    weight[0] = 3;
    kruskal.sortEdges();
    assertTrue(kruskal.span(edges(0b111), edges(0b000)));
    assertArrayEquals(new int[] {1, 0, 2}, kruskal.order());
    assertTrue(kruskal.span(edges(0b100), edges(0b001)));
    assertEquals(10, kruskal.total);
    boolean[] chosen = {false, true, true};
    kruskal.chooseMandatory(chosen);
    assertArrayEquals(new boolean[] {true, false, false}, chosen);
  }

  @Test
  void aWorkerThatSortsOnlyTheOptionalEdgesAgreesWithOneThatHasAll() {
    SplittableRandom random = new SplittableRandom(3);
    IntGraph graph = WeightedFamily.DENSE.generate(12, 1).graph();
    long[] weight = new long[graph.edgeCount()];
    Kruskal reused = new Kruskal(GraphAccess.adjacency(graph), weight);
    BitSet optional = new BitSet();
    for (int round = 0; round < 500; round++) {
      if (round % 7 == 0) {
        Arrays.setAll(weight, e -> random.nextInt(9));
        reused.sortEdges();
      }
      boolean shrinks = random.nextBoolean();
      double kept = random.nextDouble();
      IntStream.range(0, weight.length)
          .forEach(
              e -> optional.set(e, random.nextDouble() < kept && (!shrinks || optional.get(e))));
      reused.span(optional, new BitSet());
      long[] masked =
          IntStream.range(0, weight.length)
              .mapToLong(e -> optional.get(e) ? weight[e] : 99)
              .toArray();
      int[] expected = SpanningForest.best(graph, Weights.of(masked), Goal.MINIMIZE).edges();
      assertArrayEquals(
          Arrays.stream(expected).filter(optional::get).toArray(),
          Arrays.stream(reused.spanning, 0, reused.size).sorted().toArray());
    }
  }

  @Test
  void theWorkerSortsFewEdgesAloneAndOnlyWhenItMust() {
    IntGraph graph = WeightedFamily.DENSE.generate(6, 1).graph();
    long[] weight = IntStream.range(0, graph.edgeCount()).asLongStream().toArray();
    Kruskal kruskal = new Kruskal(GraphAccess.adjacency(graph), weight);
    kruskal.span(edges(0b11100), edges(0));
    assertEquals(2, kruskal.order()[0]);
    kruskal.span(edges(0b11000), edges(0));
    assertEquals(2, kruskal.order()[0]);
    assertTrue(Stress.cancelsWhenInterrupted(kruskal::restart));
  }

  private static BitSet edges(long mask) {
    return BitSet.valueOf(new long[] {mask});
  }
}
