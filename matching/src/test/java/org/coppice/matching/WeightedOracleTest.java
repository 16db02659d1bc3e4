package org.coppice.matching;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.fixtures.WeightedFamily;
import org.coppice.fixtures.WeightedGraph;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.coppice.graph.WeightCurve;
import org.coppice.graph.Weights;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedMatching;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every weighted question against enumeration, the certificate and JGraphT. */
class WeightedOracleTest {
  private static final long UNREACHED = Long.MIN_VALUE;

  @Test
  void smallMultigraphsEqualEnumeration() {
    SplittableRandom random = new SplittableRandom(21);
    for (int i = Samples.scaled(4_000, 1_000_000); i > 0; i--) {
      Weighted input = Weighted.random(Samples.multigraph(random.nextInt(11), random), random);
      int sign = input.goal() == Goal.MAXIMIZE ? 1 : -1;
      long[] gains = greatestGainBySize(input, sign);
      long[] best = Arrays.stream(gains).map(gain -> sign * gain).toArray();
      int most = best.length - 1;
      assertArrayEquals(
          best, totals(WeightedMatching.curve(input.graph(), input.weights(), input.goal())));
      assertEquals(sign * Arrays.stream(gains).max().orElseThrow(), total(input.anySize()));
      assertEquals(best[most], total(input.maximumSize()));
      for (int size = 0; size <= most; size++) {
        assertEquals(best[size], total(input.ofSize(size)));
      }
      assertInstanceOf(NoMatching.class, input.ofSize(most + 1));
      if (2 * most == input.graph().vertexCount()) {
        assertEquals(best[most], total(input.perfect()));
      } else {
        assertInstanceOf(NoMatching.class, input.perfect());
      }
    }
  }

  @Test
  void middlingGraphsAreCertified() {
    SplittableRandom random = new SplittableRandom(22);
    for (int i = Samples.scaled(500, 100_000); i > 0; i--) {
      int n = random.nextInt(11, 150);
      IntGraph graph = i % 5 == 0 ? Weighted.complete(n / 3) : Samples.multigraph(n, random);
      checkEveryQuestion(Weighted.random(graph, random), random);
    }
  }

  @Test
  void denseGraphsAreCertifiedFromTheirCores() {
    SplittableRandom random = new SplittableRandom(23);
    for (int i = Samples.count(12, 1_000); i > 0; i--) {
      // Some have a loop at each vertex, some isolated vertices, and some no perfect matching.
      int n = random.nextInt(20, 90);
      int side = i % 3 == 0 ? n / 3 : n;
      IntGraph.Builder graph = IntGraph.builder(n + i % 2);
      for (int e = 0; e < 150 * n; e++) {
        graph.addEdge(random.nextInt(side), random.nextInt(n));
      }
      checkEveryQuestion(Weighted.random(graph.build(), random), random);
    }
  }

  @Test
  void aDenseGraphIsMatchedInFullEvenByItsWorstEdges() {
    // Vertices 0 to 99 gain 1 with each of 100 to 109, and only edges that lose much join the rest.
    IntGraph.Builder graph = IntGraph.builder(110);
    for (int e = 0; e < 20_000; e++) {
      graph.addEdge(e % 100, 100 + e / 100 % 10);
    }
    IntGraph built = graph.addEdge(0, 1).addEdge(2, 3).build();
    Weighted input = Weighted.of(built, Goal.MAXIMIZE, e -> e < 20_000 ? 1 : -1_000_000);
    assertEquals(10 - 2_000_000, total(input.maximumSize()));
    assertEquals(10 - 1_000_000, total(input.ofSize(11)));
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void theFamiliesAgreeWithJGraphT(WeightedFamily family) {
    int n =
        WeightedFamily.sparse().contains(family)
            ? Samples.count(1_000, 20_000)
            : Samples.count(100, 400);
    WeightedGraph made = family.generate(n, 5);
    // JGraphT doubles the graph to match it in part, and needs new numbers for the copy.
    Graph<Integer, Integer> peer =
        new SimpleWeightedGraph<>(
            SupplierUtil.createIntegerSupplier(n),
            SupplierUtil.createIntegerSupplier(made.weights().length));
    IntStream.range(0, n).forEach(peer::addVertex);
    for (int e = 0; e < made.weights().length; e++) {
      peer.addEdge(made.graph().source(e), made.graph().target(e), e);
      peer.setEdgeWeight(e, (double) made.weights()[e]);
    }
    Weights weights = Weights.of(made.weights());
    assertEquals(
        (long) new KolmogorovWeightedPerfectMatching<>(peer).getMatching().getWeight(),
        total(new Weighted(made.graph(), weights, Goal.MINIMIZE).perfect()));
    assertEquals(
        (long)
            new KolmogorovWeightedMatching<>(peer, ObjectiveSense.MAXIMIZE)
                .getMatching()
                .getWeight(),
        total(new Weighted(made.graph(), weights, Goal.MAXIMIZE).anySize()));
  }

  /** A set's value is frozen while another is around it, so a change shows that one expanded. */
  @Test
  void nestedBlossomsAreExpanded() {
    int layers = 6;
    Weighted nest = WeightedWorkTest.nest(layers, 0);
    MatchingDual shrunk = nest.ofSize(layers + 2).orElseThrow().dual();
    int depth = 0;
    for (int set = shrunk.innermostSet(0); set != Matching.NONE; set = shrunk.outerSet(set)) {
      depth++;
    }
    assertTrue(depth >= layers, "depth " + depth);
    assertEquals(Matching.NONE, nest.ofSize(layers + 3).orElseThrow().dual().innermostSet(0));
  }

  private static void checkEveryQuestion(Weighted input, SplittableRandom random) {
    long[] curve = totals(WeightedMatching.curve(input.graph(), input.weights(), input.goal()));
    int most = curve.length - 1;
    WeightedMatching any = input.anySize();
    assertEquals(curve[any.size()], total(any));
    assertEquals(curve[most], total(input.maximumSize()));
    for (int size : new int[] {random.nextInt(most + 1), Math.max(0, most - 1)}) {
      assertEquals(curve[size], total(input.ofSize(size)));
    }
  }

  /** Tries every matching, by the set of vertices that it saturates. */
  private static long[] greatestGainBySize(Weighted input, int sign) {
    IntGraph graph = input.graph();
    long[] bySet = new long[1 << graph.vertexCount()];
    Arrays.fill(bySet, 1, bySet.length, UNREACHED);
    for (int e = 0; e < graph.edgeCount(); e++) {
      int ends = 1 << graph.source(e) | 1 << graph.target(e);
      long gain = sign * input.weights().weight(e).longValueExact();
      for (int set = 0; set < bySet.length && Integer.bitCount(ends) == 2; set++) {
        if ((set & ends) == 0 && bySet[set] != UNREACHED) {
          bySet[set | ends] = Math.max(bySet[set | ends], bySet[set] + gain);
        }
      }
    }
    long[] bySize = new long[graph.vertexCount() / 2 + 1];
    Arrays.fill(bySize, UNREACHED);
    for (int set = 0; set < bySet.length; set++) {
      int size = Integer.bitCount(set) / 2;
      bySize[size] = Math.max(bySize[size], bySet[set]);
    }
    return Arrays.stream(bySize).filter(gain -> gain != UNREACHED).toArray();
  }

  private static long total(MatchingOutcome outcome) {
    return outcome.orElseThrow().weight().longValueExact();
  }

  private static long[] totals(WeightCurve curve) {
    return IntStream.rangeClosed(curve.minCount(), curve.maxCount())
        .mapToLong(size -> curve.weight(size).longValueExact())
        .toArray();
  }
}
