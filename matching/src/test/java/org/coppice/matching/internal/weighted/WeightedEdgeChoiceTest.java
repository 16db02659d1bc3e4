package org.coppice.matching.internal.weighted;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.fixtures.Shuffles;
import org.coppice.fixtures.Stress;
import org.coppice.fixtures.WeightedFamily;
import org.coppice.graph.IntGraph;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.matching.internal.trees.Work;
import org.coppice.matching.internal.weighted.search.GainGraph;
import org.junit.jupiter.api.Test;

/** Which edges reach the search. */
class WeightedEdgeChoiceTest {
  private static final int N = 100;
  private static final Adjacency COMPLETE =
      GraphAccess.adjacency(WeightedFamily.DENSE.generate(N, 1).graph());

  /** All different, so a gain names its edge. */
  private static final long[] GAIN =
      Arrays.stream(Shuffles.permutation(COMPLETE.edgeCount, new SplittableRandom(71)))
          .asLongStream()
          .toArray();

  @Test
  void theFirstCoreHoldsEachVertexsEightBestEdgesAndAFewOthersOnce() {
    List<long[]> cores = new ArrayList<>();
    new HeaviestMatching()
        .repair(
            Candidates.of(COMPLETE, GAIN),
            new Core(),
            (core, gain) -> {
              cores.add(gain);
              return new HeaviestMatching().maximumSize(core, gain);
            });
    Set<Long> first = new HashSet<>(Arrays.stream(cores.get(0)).boxed().toList());
    assertEquals(cores.get(0).length, first.size());
    Set<Long> best = new HashSet<>();
    for (int v = 0; v < N; v++) {
      IntStream.range(COMPLETE.first[v], COMPLETE.first[v + 1])
          .mapToLong(slot -> GAIN[COMPLETE.edge[slot]])
          .sorted()
          .skip(N - 1 - 8)
          .forEach(best::add);
    }
    assertTrue(first.containsAll(best));
    int others = first.size() - best.size();
    assertTrue(others > N && others <= 3 * N, others + " others");
  }

  @Test
  void pricingAndLoadingHonourInterruption() {
    assertTrue(
        Stress.cancelsWhenInterrupted(() -> new GainGraph(new Work()).load(COMPLETE, GAIN, 0)));
    assertTrue(
        Stress.cancelsWhenInterrupted(
            () ->
                new HeaviestMatching()
                    .repair(
                        Candidates.of(COMPLETE, GAIN),
                        new Core(),
                        (core, gain) -> {
                          throw new AssertionError("the first pass went on");
                        })));
  }

  @Test
  void onlyEdgesThatGainMoreThanThePriceAreLoaded() {
    GainGraph graph = new GainGraph(new Work());
    for (int price : new int[] {-1, 0, 1_000}) {
      graph.load(COMPLETE, GAIN, price);
      assertArrayEquals(
          Arrays.stream(GAIN)
              .filter(gain -> gain > price)
              .flatMap(gain -> Arrays.stream(new long[] {gain, gain}))
              .sorted()
              .toArray(),
          IntStream.range(0, graph.arcCount())
              .mapToLong(slot -> graph.doubledGain(graph.arc[slot]) / 2)
              .sorted()
              .toArray());
    }
  }

  @Test
  void aDualKeepsNoIdleSetAndNothingOfTheGraphBefore() {
    HeaviestMatching worker = new HeaviestMatching();
    assertTrue(worker.anySize(COMPLETE, GAIN, 0).vertexDual[5] > 0);
    // With equal gains, any blossom inside the five vertices has the dual zero.
    IntGraph nested =
        IntGraph.builder(6)
            .addEdge(0, 1)
            .addEdge(1, 2)
            .addEdge(2, 0)
            .addEdge(1, 3)
            .addEdge(3, 4)
            .addEdge(4, 2)
            .build();
    Optimum best = worker.anySize(GraphAccess.adjacency(nested), new long[] {4, 4, 4, 4, 4, 4}, 0);
    assertEquals(0, best.vertexDual[5]);
    assertEquals(1, best.setCount);
    assertEquals(8, best.setDual(0));
  }
}
