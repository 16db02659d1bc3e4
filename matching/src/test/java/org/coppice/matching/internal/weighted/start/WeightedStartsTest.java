package org.coppice.matching.internal.weighted.start;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.fixtures.Family;
import org.coppice.fixtures.Shape;
import org.coppice.fixtures.Stress;
import org.coppice.fixtures.WeightLaw;
import org.coppice.fixtures.WeightedGraph;
import org.coppice.graph.IntGraph;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.matching.internal.trees.IntList;
import org.coppice.matching.internal.trees.Work;
import org.coppice.matching.internal.weighted.HeaviestMatching;
import org.coppice.matching.internal.weighted.search.BlossomSearch;
import org.coppice.matching.internal.weighted.search.GainGraph;
import org.coppice.matching.internal.weighted.search.Vertices;
import org.junit.jupiter.api.Test;

/** The guesses at the best duals, and the start that is made from them. */
class WeightedStartsTest {
  private static final IntGraph MESH = Family.MESH.generate(900, 1);
  private static final IntGraph TWO_SIDED = Shape.TWO_SIDED_CUBIC.generate(900, 1);

  private final SplittableRandom random = new SplittableRandom(71);
  private final Work work = new Work();
  private final GainGraph graph = new GainGraph(work);
  private final VertexValues values = new VertexValues(graph, work);
  private final Guess guess = new Guess();

  @Test
  void theValuesOfExactSumsMakeEveryEdgeTightInOnePass() {
    for (IntGraph input : new IntGraph[] {MESH, TWO_SIDED}) {
      load(WeightLaw.SUM.weigh(input, random));
      long before = work.edgeScans;
      assertTrue(values.find(10_000));
      assertEquals(graph.pass(), work.edgeScans - before);
      assertEquals(0, values.error());
      values.guess(guess, 0);
      for (int v = 0; v < graph.vertexCount; v++) {
        assertTrue(guess.dual[v] >= 0, "the sides are shifted above the floor");
        for (int slot = graph.first[v]; slot < graph.first[v + 1]; slot++) {
          long arc = graph.arc[slot];
          assertEquals(graph.doubledGain(arc), guess.dual[v] + guess.dual[graph.neighbor(arc)]);
        }
      }
    }
  }

  @Test
  void noiseIsMeasuredAndOtherGainsEndThePassEarly() {
    load(WeightLaw.NOISY_SUM.weigh(MESH, random));
    assertTrue(values.find(10_000));
    assertTrue(values.error() > 100 && values.error() < 2_000, "error " + values.error());
    load(WeightLaw.RANDOM.weigh(MESH, random));
    long before = work.edgeScans;
    assertFalse(values.find(10_000));
    assertTrue(work.edgeScans - before < graph.pass() / 20);
  }

  @Test
  void aGraphWithFewCyclesHasNoValues() {
    IntGraph.Builder ring = IntGraph.builder(99);
    IntStream.range(0, 99).forEach(v -> ring.addEdge(v, (v + 1) % 99));
    load(WeightLaw.SUM.weigh(ring.build(), random));
    assertFalse(values.find(10_000));
  }

  /** On two sides no odd set is needed, so the least sum of duals is twice the best gain. */
  @Test
  void anAuctionComesCloseToTheBestDuals() {
    for (WeightLaw law : new WeightLaw[] {WeightLaw.RANDOM, WeightLaw.GREATER, WeightLaw.SUM}) {
      WeightedGraph made = law.weigh(TWO_SIDED, random);
      load(made);
      guess.reset(graph.vertexCount);
      Arrays.fill(guess.dual, 0);
      // The error is understated, which the auction must find out.
      new Auction(graph, work).improve(guess, 1, 0);
      Vertices vertices = start();
      long sum = IntStream.range(0, graph.vertexCount).mapToLong(vertices::level).sum();
      int[] edgeAt =
          new HeaviestMatching()
              .anySize(GraphAccess.adjacency(TWO_SIDED), made.weights(), 0)
              .edgeAt;
      long best = Arrays.stream(edgeAt).mapToLong(e -> e < 0 ? 0 : made.weights()[e]).sum();
      assertTrue(sum >= best && sum - best < best / 1_000, law + ": " + sum + " for " + best);
    }
  }

  @Test
  void anyGuessGivesFeasibleDualsAndTightMates() {
    load(WeightLaw.TWO_VALUES.weigh(MESH, random));
    guess.reset(graph.vertexCount);
    for (int v = 0; v < graph.vertexCount; v++) {
      guess.dual[v] = random.nextInt(-1, 3) * 1_000_000L;
      guess.mate[v] = v % 9 == 0 ? v / 2 : graph.neighbor(graph.arc[graph.first[v]]);
    }
    Vertices vertices = start();
    for (int v = 0; v < graph.vertexCount; v++) {
      boolean isTight = vertices.mate(v) < 0;
      for (int slot = graph.first[v]; slot < graph.first[v + 1]; slot++) {
        int w = graph.neighbor(graph.arc[slot]);
        long slack = vertices.level(v) + vertices.level(w) - graph.doubledGain(graph.arc[slot]);
        assertTrue(slack >= 0);
        isTight |= slack == 0 && vertices.mate(v) == w && vertices.mate(w) == v;
      }
      assertTrue(isTight && vertices.level(v) >= 0);
    }
  }

  @Test
  void bothGuessesHonourInterruption() {
    load(WeightLaw.SUM.weigh(Family.MESH.generate(4_000, 1), random));
    guess.reset(graph.vertexCount);
    assertTrue(Stress.cancelsWhenInterrupted(() -> values.find(0)));
    assertTrue(Stress.cancelsWhenInterrupted(() -> new Auction(graph, work).improve(guess, 9, 0)));
  }

  private Vertices start() {
    BlossomSearch search = new BlossomSearch(graph, work);
    search.reset(0);
    new GreedyStart(graph, search.vertices, work).run(guess, 0, new IntList());
    return search.vertices;
  }

  private void load(WeightedGraph made) {
    graph.load(GraphAccess.adjacency(made.graph()), made.weights(), Long.MIN_VALUE);
  }
}
