package org.coppice.matching.internal.weighted;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.fixtures.Lattice;
import org.coppice.fixtures.Shape;
import org.coppice.fixtures.Stress;
import org.coppice.fixtures.WeightLaw;
import org.coppice.graph.IntGraph;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.matching.Samples;
import org.coppice.matching.internal.trees.IntList;
import org.coppice.matching.internal.trees.Work;
import org.coppice.matching.internal.weighted.search.BlossomSearch;
import org.coppice.matching.internal.weighted.search.GainGraph;
import org.coppice.matching.internal.weighted.start.GreedyStart;
import org.junit.jupiter.api.Test;

/** The search under schedules of the test's own. */
class WeightedSearchTest {
  private final Work work = new Work();
  private final GainGraph graph = new GainGraph(work);
  private final BlossomSearch search = new BlossomSearch(graph, work);
  private final IntList roots = new IntList();

  @Test
  void anyMixOfLoneAndJointSearchesFindsTheBest() {
    SplittableRandom random = new SplittableRandom(61);
    for (int i = Samples.scaled(1_500, 200_000); i > 0; i--) {
      IntGraph input = Samples.multigraph(random.nextInt(4, 50), random);
      long[] gain = nearSums(input, random.nextBoolean() ? 4 : 100, random);
      start(input, gain);
      for (int lone = random.nextInt(roots.size() + 1); lone > 0; lone--) {
        int root = roots.get(random.nextInt(roots.size()));
        if (search.isRoot(root)) {
          search.searchFrom(root, random.nextInt(40));
        }
      }
      search.plantAll(roots);
      while (search.step()) {}
      Optimum best =
          new Unfolding(graph, search.vertices, search.blossoms).read(input.vertexCount(), 0);
      // The dual is feasible and its objective is met, which proves both best.
      long doubledGain = 0;
      long doubledBound = 0;
      for (int v = 0; v < input.vertexCount(); v++) {
        assertTrue(best.vertexDual[v] >= 0);
        doubledGain += best.edgeAt[v] < 0 ? 0 : gain[best.edgeAt[v]];
        doubledBound += 2 * best.vertexDual[v];
        for (int set = best.innermostSet[v]; set >= 0; set = best.outerSet[set]) {
          doubledBound += best.setDual(set);
        }
      }
      doubledBound -= IntStream.range(0, best.setCount).mapToLong(best::setDual).sum();
      assertEquals(2 * doubledGain, doubledBound);
      for (int e = 0; e < gain.length; e++) {
        assertTrue(
            input.source(e) == input.target(e)
                || best.doubledSlack(input.source(e), input.target(e), gain[e]) >= 0);
      }
    }
  }

  @Test
  void aLoneSearchKeepsToItsBudgetAndCanGoOn() {
    int root = startOnALongPath();
    long before = work.edgeScans;
    search.searchFrom(root, 300);
    assertTrue(work.edgeScans >= before + 300 && work.edgeScans <= before + 304);
    assertTrue(search.isRoot(root));
    search.searchFrom(root, 1_000_000);
    assertFalse(search.isRoot(root));
  }

  @Test
  void aSearchUnderWayHonoursInterruption() {
    int root = startOnALongPath();
    search.searchFrom(root, 300);
    assertTrue(Stress.cancelsWhenInterrupted(() -> search.searchFrom(root, 1_000_000)));
  }

  /** A step on a dense graph scans hundreds of edges, so polling must count those. */
  @Test
  void anInterruptEndsADenseSearchWithinAFewThousandScans() {
    SplittableRandom random = new SplittableRandom(62);
    IntGraph input = Shape.COMPLETE.natural(400, 1);
    start(input, WeightLaw.PRODUCT.weigh(input, random).weights());
    search.plantAll(roots);
    long before = work.edgeScans;
    assertTrue(
        Stress.cancelsWhenInterrupted(
            () -> {
              while (search.step()) {}
            }));
    assertTrue(work.edgeScans - before < 17_000, work.edgeScans - before + " scans");
  }

  /** With equal weights all happens at time 0, before a root with an odd dual has its turn. */
  @Test
  void aRootThatWaitsOutlastsTheEventsThatAreThrownOut() {
    IntGraph lattice = Lattice.HONEYCOMB.generate(40_000, 1);
    int n = lattice.vertexCount();
    IntGraph.Builder builder = IntGraph.builder(n + 3);
    IntStream.range(0, 3).forEach(i -> builder.addEdge(n + i, n + (i + 1) % 3));
    IntStream.range(0, lattice.edgeCount())
        .forEach(e -> builder.addEdge(lattice.source(e), lattice.target(e)));
    IntGraph input = builder.build();
    start(input, IntStream.range(0, input.edgeCount()).mapToLong(e -> e < 3 ? 1 : 2).toArray());
    search.plantAll(roots);
    while (search.step()) {}
    assertTrue(IntStream.range(0, graph.vertexCount).noneMatch(search::isRoot));
  }

  /** Returns the one vertex of an odd path that the greedy start leaves exposed, at its end. */
  private int startOnALongPath() {
    int n = 40_001;
    IntGraph.Builder path = IntGraph.builder(n);
    IntStream.range(1, n).forEach(v -> path.addEdge(v - 1, v));
    start(path.build(), IntStream.range(1, n).mapToLong(e -> 5).toArray());
    assertEquals(1, roots.size());
    return roots.get(0);
  }

  private void start(IntGraph input, long[] gain) {
    graph.load(GraphAccess.adjacency(input), gain, 0);
    search.reset(0);
    new GreedyStart(graph, search.vertices, work).run(0, roots);
  }

  /** Gains that are nearly a sum of the ends' values make large trees that compete. */
  private static long[] nearSums(IntGraph input, int top, SplittableRandom random) {
    long[] value = random.longs(input.vertexCount(), 0, top).toArray();
    return IntStream.range(0, input.edgeCount())
        .mapToLong(
            e ->
                value[input.source(e)] + value[input.target(e)] + random.nextInt(Math.min(top, 60)))
        .toArray();
  }
}
