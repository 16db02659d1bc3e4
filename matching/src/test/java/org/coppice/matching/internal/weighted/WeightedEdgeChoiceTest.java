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
  void runsOfStoredEdgesGiveTheSameCoreAsSingleEdgesAndNoLoop() {
    SplittableRandom random = new SplittableRandom(72);
    IntGraph.Builder builder = IntGraph.builder(N);
    for (int e = 0; e < 10_000; e++) {
      int u = random.nextInt(N);
      builder.addEdge(u, (u + 1 + random.nextInt(N - 1)) % N);
    }
    // A run counts loops in the gaps between random picks, so only at the end do they shift none.
    IntStream.range(0, N).forEach(v -> builder.addEdge(v, v));
    Adjacency graph = GraphAccess.adjacency(builder.build());
    // The first core is not enough for products.
    long[] gain = new long[graph.edgeCount];
    Arrays.setAll(gain, e -> (graph.source(e) + 1L) * (graph.target(e) + 1L));
    Candidates stored = Candidates.of(graph, gain);
    Candidates single =
        new Candidates() {
          @Override
          public int vertexCount() {
            return N;
          }

          @Override
          public long edgeCount() {
            return gain.length;
          }

          @Override
          public void scan(Visitor visitor) {
            for (int e = 0; e < gain.length - N; e++) {
              visitor.visit(graph.source(e), graph.target(e), gain[e], e);
            }
          }
        };
    assertEquals(namesPicked(single), namesPicked(stored));
  }

  /** Returns the core after the first pass and one repair. */
  private static List<Long> namesPicked(Candidates candidates) {
    Core core = new Core();
    PriceAndRepair pricing = new PriceAndRepair(candidates, core, new Work());
    Optimum prices = new HeaviestMatching().maximumSize(pricing.coreGraph(), core.gains());
    assertTrue(pricing.addViolators(prices));
    assertTrue(IntStream.range(0, core.size()).allMatch(e -> core.source(e) != core.target(e)));
    return IntStream.range(0, core.size()).mapToObj(core::name).toList();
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

  /** For products, neither the first core nor the first reserve is enough. */
  @Test
  void repairsFromAReserveEndAtTheWholeGraphsBestWithOrWithoutSamples() {
    long[] gain = new long[COMPLETE.edgeCount];
    Arrays.setAll(gain, e -> (COMPLETE.source(e) + 1L) * (COMPLETE.target(e) + 1L));
    Candidates all = Candidates.of(COMPLETE, gain);
    for (List<Candidates> samples : List.of(List.<Candidates>of(), List.of(all, all))) {
      Optimum best =
          ReserveRepair.solve(
              all, samples, core -> new HeaviestMatching().anySize(core.graph(N), core.gains(), 0));
      // The heaviest pairs neighbours in rank, and just their edges need be tight.
      long slacks = 0;
      for (int e = 0; e < gain.length; e++) {
        long slack = best.doubledSlack(COMPLETE.source(e), COMPLETE.target(e), gain[e]);
        assertTrue(COMPLETE.source(e) / 2 == COMPLETE.target(e) / 2 ? slack == 0 : slack >= 0);
        slacks += slack;
      }
      assertTrue(slacks > 0);
    }
  }
}
