package org.coppice.matching.internal.maximum;

import static org.coppice.matching.MatchingAlgorithm.EDMONDS;
import static org.coppice.matching.MatchingAlgorithm.GABOW;
import static org.coppice.matching.MatchingAlgorithm.HYBRID;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.fixtures.Family;
import org.coppice.fixtures.HardFamily;
import org.coppice.graph.IntGraph;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.matching.GallaiEdmonds;
import org.coppice.matching.Matching;
import org.coppice.matching.MatchingAlgorithm;
import org.coppice.matching.MatchingCertificate;
import org.coppice.matching.Samples;
import org.coppice.matching.internal.trees.IntList;
import org.coppice.matching.internal.trees.Work;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The bounds on work from a bad start, in phases and edge scans. */
class WorstCaseTest {
  @ParameterizedTest
  @EnumSource
  void hardFamiliesStayWithinTheBound(HardFamily family) {
    for (int n : new int[] {500, 8000}) {
      HardFamily.Instance hard = family.generate(n, 1);
      for (MatchingAlgorithm algorithm : new MatchingAlgorithm[] {GABOW, HYBRID}) {
        MaximumMates run = run(hard.graph(), hard.start(), algorithm);
        assertTrue(run.phases <= 2 * Math.sqrt(n), "phases: " + run.phases);
        // A phase scans each slot once to find the length and once to find the paths.
        // Before the first come a copy, and for the ladder a greedy start.
        double budget = algorithm == HYBRID ? 4 * Math.log(n) / Math.log(2) : 1;
        assertTrue(passes(run, hard.graph()) <= 2 * run.phases + 2 + budget);
        Matching matching = Matching.maximum(hard.graph(), hard.start(), algorithm);
        MatchingCertificate.check(
            hard.graph(), matching.edges(), GallaiEdmonds.of(matching).barrier());
      }
    }
  }

  @Test
  void chainsCostGabowOnePhaseForEachLength() {
    HardFamily.Instance chains = HardFamily.CHAINS.generate(2000, 1);
    int missing = chains.graph().vertexCount() / 2 - chains.start().length;
    MaximumMates run = run(chains.graph(), chains.start(), GABOW);
    assertEquals(missing, run.phases);
    assertTrue(passes(run, chains.graph()) >= missing);
  }

  /** This is the lemma behind the bound of 2√n phases. */
  @Test
  void theShortestAugmentingPathGrowsWithEveryPhase() {
    SplittableRandom random = new SplittableRandom(23);
    GabowSearch search = new GabowSearch(new Work());
    for (int i = Samples.scaled(3000, 1_000_000); i > 0; i--) {
      IntGraph graph = Samples.multigraph(random.nextInt(120), random);
      int[] mate = Samples.mates(graph, Samples.start(graph, random));
      int previous = -1;
      for (int length; (length = search.runPhase(GraphAccess.adjacency(graph), mate)) > 0; ) {
        assertTrue(length >= previous + 2, () -> Samples.describe(graph));
        previous = length;
      }
    }
  }

  @Test
  void aBlossomOfTheLastStepHidesNoShortestPath() {
    // The triangle 9-0-1 closes as the trees touch, but 7-0-1-5 and 9-2-3-4 both cut through it.
    IntGraph graph = Samples.parse("0-1 2-3 4-3 9-2 7-0 5-1 9-0 7-2 9-1");
    int[] mate = Samples.mates(graph, new int[] {0, 1});
    GabowSearch search = new GabowSearch(new Work());
    assertEquals(3, search.runPhase(GraphAccess.adjacency(graph), mate));
    assertEquals(0, search.runPhase(GraphAccess.adjacency(graph), mate));
  }

  @Test
  void eachPhaseTakesAllDisjointShortestPaths() {
    // Four paths of three edges and two of five, with every second edge matched.
    IntGraph.Builder builder = IntGraph.builder(28);
    IntList start = new IntList();
    int v = 0;
    int edge = 0;
    for (int length : new int[] {3, 5, 3, 3, 5, 3}) {
      for (int i = 0; i < length; i++, v++, edge++) {
        builder.addEdge(v, v + 1);
        if (i % 2 == 1) {
          start.add(edge);
        }
      }
      v++;
    }
    int[] edges = IntStream.range(0, start.size()).map(start::get).toArray();
    assertEquals(2, run(builder.build(), edges, GABOW).phases);
  }

  @ParameterizedTest
  @EnumSource(names = {"LAYERS", "DEEP_TREES", "NESTED_BLOSSOMS"})
  void deadEndsAndBlossomsAreSearchedOnce(HardFamily family) {
    HardFamily.Instance hard = family.generate(30_000, 1);
    for (MatchingAlgorithm algorithm : MatchingAlgorithm.values()) {
      assertTrue(
          passes(run(hard.graph(), hard.start(), algorithm), hard.graph())
              <= (algorithm == GABOW ? 4 : 3));
    }
  }

  @Test
  void aHubThatManyFallenTreesQueuedIsScannedOnce() {
    // Each of many roots takes the hub's mate and then meets a partner. The last two have none.
    int roots = 1000;
    IntGraph.Builder builder = IntGraph.builder(4 + 2 * roots).addEdge(0, 1);
    for (int v = 2; v < 2 + 2 * roots; v += 2) {
      builder.addEdge(v, 0).addEdge(v, v + 1).addEdge(0, 1);
    }
    IntGraph graph = builder.addEdge(2 + 2 * roots, 0).addEdge(3 + 2 * roots, 0).build();
    assertTrue(passes(run(graph, new int[] {0}, EDMONDS), graph) <= 1);
  }

  @Test
  @Tag("slow")
  void theDefaultHandsOverOnceItsBudgetIsSpent() {
    HardFamily.Instance hard = HardFamily.DEAD_END.generate(150_000, 1);
    assertTrue(run(hard.graph(), hard.start(), HYBRID).phases > 0);
    assertEquals(0, run(hard.graph(), hard.start(), EDMONDS).phases);
  }

  @Test
  void aHandOverAtAnyMomentEndsInAMaximumMatching() {
    SplittableRandom random = new SplittableRandom(21);
    int phases = 0;
    MaximumMatcher reused = new MaximumMatcher();
    for (int i = Samples.count(2000, 1_000_000); i > 0; i--) {
      IntGraph graph = Samples.multigraph(random.nextInt(60), random);
      int[] mate = Samples.mates(graph, Samples.start(graph, random));
      MaximumMates run = reused.maximize(GraphAccess.adjacency(graph), mate, random.nextInt(60));
      phases += run.phases;
      assertEquals(Matching.maximum(graph, EDMONDS).size(), run.size);
      for (int v = 0; v < mate.length; v++) {
        assertTrue(mate[v] == Matching.NONE || mate[mate[v]] == v);
      }
    }
    assertTrue(phases > 100);
  }

  @ParameterizedTest
  @EnumSource
  void ordinaryGraphsTakeAFewPassesAndNoHandOver(Family family) {
    IntGraph graph = family.generate(8000, 2);
    MaximumMates run = run(graph, new int[0], HYBRID);
    assertEquals(0, run.phases);
    double passes = passes(run, graph);
    assertTrue(0.1 < passes && passes < 4, "passes: " + passes);
  }

  private static MaximumMates run(IntGraph graph, int[] start, MatchingAlgorithm algorithm) {
    return new MaximumMatcher()
        .maximize(GraphAccess.adjacency(graph), Samples.mates(graph, start), algorithm);
  }

  private static double passes(MaximumMates run, IntGraph graph) {
    Adjacency adjacency = GraphAccess.adjacency(graph);
    return run.edgeScans / (double) adjacency.slotCount();
  }
}
