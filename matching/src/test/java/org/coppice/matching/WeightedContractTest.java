package org.coppice.matching;

import static org.coppice.graph.Goal.MAXIMIZE;
import static org.coppice.graph.Goal.MINIMIZE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.graph.EndpointPair;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.MutableGraph;
import com.google.common.graph.MutableValueGraph;
import com.google.common.graph.ValueGraphBuilder;
import java.math.BigDecimal;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.fixtures.Stress;
import org.coppice.graph.Goal;
import org.coppice.graph.IndexedGraph;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The manners of weighted matching, and the kinds of fault that other libraries have had. */
class WeightedContractTest {
  private static final Weighted PATH = Weighted.of(4, MAXIMIZE, 0, 1, 2, 1, 2, 5, 2, 3, 2);

  @Test
  void doubleWeightsEndWithinTheirErrorBound() {
    SplittableRandom random = new SplittableRandom(41);
    IntGraph graph = Weighted.complete(32);
    for (int run = 0; run < 20; run++) {
      // Distances on a coarse grid tie but for their last bits.
      int[] x = random.ints(64, 0, 5).toArray();
      double[] lengths =
          IntStream.range(0, graph.edgeCount())
              .mapToDouble(
                  e ->
                      Math.hypot(
                          0.1 * x[graph.source(e)] - 0.1 * x[graph.target(e)],
                          0.1 * x[32 + graph.source(e)] - 0.1 * x[32 + graph.target(e)]))
              .toArray();
      Weights weights = Weights.of(lengths);
      WeightedMatching best = new Weighted(graph, weights, MINIMIZE).perfect().orElseThrow();
      BigDecimal given =
          IntStream.of(best.edges())
              .mapToObj(e -> BigDecimal.valueOf(lengths[e]))
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      assertEquals(
          given.doubleValue(),
          best.weight().doubleValue(),
          16 * weights.roundingError().doubleValue());
    }
  }

  @Test
  void weightsUpToTheSafeRangeAreExactAndLargerOnesAreRefused() {
    SplittableRandom random = new SplittableRandom(42);
    for (int run = 0; run < 300; run++) {
      IntGraph graph = Samples.multigraph(random.nextInt(2, 40), random);
      long limit = 100_000_000_000_000_000L / graph.vertexCount();
      Weighted input =
          Weighted.of(
              graph, MINIMIZE, e -> (random.nextBoolean() ? 1 : -1) * (limit - random.nextInt(3)));
      assertTrue(input.anySize().weight().compareTo(input.maximumSize().weight()) <= 0);
    }
    // On a path whose perfect matching takes every bad edge, the duals reach n times a weight.
    int n = 1_000;
    long limit = 100_000_000_000_000_000L / n;
    IntGraph.Builder path = IntGraph.builder(n);
    IntStream.range(1, n).forEach(v -> path.addEdge(v - 1, v));
    Weighted steep = Weighted.of(path.build(), MINIMIZE, e -> e % 2 == 0 ? limit : -limit);
    assertEquals(BigDecimal.valueOf(n / 2 * limit), steep.perfect().orElseThrow().weight());
    assertEquals(
        BigDecimal.valueOf(n / 2 * limit),
        WeightedMatching.curve(steep.graph(), steep.weights(), MINIMIZE).weight(n / 2));
    assertRefused("safe range", Weighted.of(steep.graph(), MINIMIZE, e -> limit + 1)::perfect);
  }

  @Test
  void equalWeightsNeedNoStack() {
    Weighted equal = Weighted.of(Weighted.complete(201), MAXIMIZE, e -> 1);
    assertEquals(BigDecimal.valueOf(100), Stress.onSmallStack(equal::anySize).weight());
  }

  @Test
  void theLightestIsNotTheHeaviestOfTheReciprocals() {
    Weighted square = Weighted.of(4, MINIMIZE, 0, 1, 1, 1, 2, 3, 2, 3, 100, 3, 0, 3);
    assertArrayEquals(new int[] {1, 3}, square.maximumSize().edges());
  }

  @Test
  void roundingDecidesNoTie() {
    Weights tenths = Weights.of(new double[] {0.1, 0.3, 0.2});
    var curve = WeightedMatching.curve(PATH.graph(), tenths, MAXIMIZE);
    assertEquals(curve.weight(1), curve.weight(2));
    long large = 1L << 53;
    Weighted close = Weighted.of(3, MAXIMIZE, 0, 1, large, 1, 2, large + 1);
    assertArrayEquals(new int[] {1}, close.anySize().edges());
  }

  @Test
  void noQuestionMatchesALoopOrTheWorseOfParallelEdges() {
    Weighted input = Weighted.of(2, MAXIMIZE, 0, 0, 9, 0, 1, 1, 1, 0, 2, 0, 1, 2, 1, 1, 9);
    for (MatchingOutcome outcome :
        List.of(input.anySize(), input.maximumSize(), input.perfect(), input.ofSize(1))) {
      assertArrayEquals(new int[] {2}, outcome.orElseThrow().edges());
    }
  }

  @Test
  void noPerfectMatchingIsAResultWithItsBarrier() {
    Weighted star = Weighted.of(4, MINIMIZE, 0, 1, 1, 0, 2, 2, 0, 3, 3);
    NoMatching none = assertInstanceOf(NoMatching.class, star.perfect());
    assertArrayEquals(new int[] {0}, none.barrier());
    assertEquals("NoMatching[maximumSize=1]", none.toString());
    assertEquals(
        "the graph has no perfect matching: a maximum matching has size 1",
        assertThrows(NoSuchElementException.class, none::orElseThrow).getMessage());
  }

  @Test
  void negativeWeightsAreTakenOnlyWhereTheyHelpOrMustBe() {
    Weighted input = Weighted.of(4, MAXIMIZE, 0, 1, -1, 2, 3, 4);
    assertEquals("WeightedMatching[size=1, weight=4]", input.anySize().toString());
    assertEquals(BigDecimal.valueOf(3), input.maximumSize().weight());
    assertEquals(
        BigDecimal.valueOf(-1),
        new Weighted(input.graph(), input.weights(), MINIMIZE).anySize().weight());
  }

  @Test
  void aValueGraphGetsItsOwnEdgesBack() {
    MutableValueGraph<String, Double> scores = ValueGraphBuilder.undirected().build();
    scores.putEdgeValue("Ann", "Bo", 0.5);
    scores.putEdgeValue("Bo", "Cy", 0.75);
    var indexed = IndexedGraph.of(scores);
    Weights weights = indexed.weights(edge -> scores.edgeValue(edge).orElseThrow());
    WeightedMatching best = new Weighted(indexed.graph(), weights, MAXIMIZE).anySize();
    assertEquals(List.of(EndpointPair.unordered("Bo", "Cy")), indexed.edges().values(best.edges()));
    assertEquals(new BigDecimal("0.75"), best.weight());
  }

  @Test
  void badArgumentsAreNamed() {
    assertRefused(
        "3 edges but there are 1", new Weighted(PATH.graph(), Weights.of(1), MAXIMIZE)::anySize);
    assertRefused("is -1", () -> PATH.ofSize(-1));
    WeightedMatching best = PATH.anySize();
    assertEquals("MatchingDual[sets=0]", best.dual().toString());
    for (Executable call :
        List.<Executable>of(
            () -> best.mate(4),
            () -> best.contains(3),
            () -> best.dual().vertexValue(-1),
            () -> best.dual().setValue(0))) {
      assertTrue(
          assertThrows(IndexOutOfBoundsException.class, call).getMessage().startsWith("no "));
    }
  }

  @Test
  @Tag("slow")
  void threadsGetTheSameEdges() {
    Weighted ties = Weighted.of(Weighted.complete(300), MINIMIZE, e -> e % 3);
    for (WeightedMatching other : Stress.concurrently(ties::maximumSize)) {
      assertArrayEquals(ties.maximumSize().edges(), other.edges());
    }
  }

  @Test
  void everyCallHonoursInterruption() {
    IntGraph graph = PATH.graph();
    Weights weights = PATH.weights();
    Goal goal = PATH.goal();
    WeightedMatching best = PATH.anySize();
    IntGraph edgeless = IntGraph.builder(4).build();
    Weights none = Weights.of(new long[0]);
    for (Runnable call :
        List.<Runnable>of(
            () -> WeightedMatching.anySize(graph, weights, goal),
            () -> WeightedMatching.perfect(graph, weights, goal),
            () -> WeightedMatching.curve(graph, weights, goal),
            () -> WeightedMatching.anySize(edgeless, none, goal),
            () -> WeightedMatching.maximumSize(edgeless, none, goal),
            () -> WeightedMatching.perfect(edgeless, none, goal),
            () -> WeightedMatching.ofSize(edgeless, none, goal, 0),
            () -> WeightedMatching.curve(edgeless, none, goal),
            () ->
                WeightedMatchingCertificate.checkAnySize(
                    graph, weights, goal, best.edges(), best.dual()))) {
      assertTrue(Stress.cancelsWhenInterrupted(call));
    }
  }

  @Test
  void aRefusalNamesTheUsersOwnVertex() {
    MutableGraph<String> own = GraphBuilder.undirected().build();
    own.putEdge("Ash", "Birch");
    own.putEdge("Birch", "Cedar");
    IntGraph graph = IndexedGraph.of(own).graph();
    Weights weights = Weights.of(1, 2);
    MatchingDual dual = WeightedMatching.anySize(graph, weights, Goal.MAXIMIZE).dual();
    int[] both = {0, 1};
    assertRefused("Birch", () -> MatchingCertificate.check(graph, both, new int[0]));
    assertRefused(
        "Birch",
        () -> WeightedMatchingCertificate.checkAnySize(graph, weights, Goal.MAXIMIZE, both, dual));
  }

  static void assertRefused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
