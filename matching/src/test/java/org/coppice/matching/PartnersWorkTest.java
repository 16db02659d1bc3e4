package org.coppice.matching;

import static org.coppice.graph.Goal.MINIMIZE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.Function;
import org.coppice.fixtures.Stress;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.junit.jupiter.api.Test;

/** How often the weights are read, counted in the user's own function. */
class PartnersWorkTest {
  private static final int N = 400;

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void anEasyTableIsReadAFewTimes() {
    assertAtMost(
        5, PartnersTables.RANDOM.table(N, N, random), f -> Assignment.best(N, N, f, MINIMIZE));
    assertAtMost(
        5, PartnersTables.EQUAL.table(N, N, random), f -> Assignment.best(N, N, f, MINIMIZE));
  }

  @Test
  void aHardTableIsNotReadOnceForEachRow() {
    assertAtMost(
        50, PartnersTables.PRODUCT.table(N, N, random), f -> Assignment.best(N, N, f, MINIMIZE));
    assertAtMost(
        50, PartnersTables.SUMS.table(N, N, random), f -> Assignment.best(N, N, f, MINIMIZE));
  }

  @Test
  void anImpossibleDemandEndsSoon() {
    PartnerRanges one = PartnerRanges.exactly(1);
    assertAtMost(
        50,
        PartnersTables.PRODUCT.table(N, N - 1, random),
        f ->
            assertInstanceOf(
                NoPartners.class,
                Assignment.best(
                    N, N - 1, f, MINIMIZE, MatchingSize.ANY, one, PartnerRanges.AT_MOST_ONE)));
  }

  @Test
  void pointsInOddClustersArePairedInAFewPasses() {
    int n = 1_010;
    double[] x = random.doubles(n).toArray();
    double[] y = random.doubles(n).toArray();
    for (int i = n - 1; i >= 0; i--) {
      x[i] = x[i % 10] + x[i] / 200;
      y[i] = y[i % 10] + y[i] / 200;
    }
    long[] calls = {0};
    PairWeights distance =
        (i, j) -> {
          calls[0]++;
          return Math.sqrt((x[i] - x[j]) * (x[i] - x[j]) + (y[i] - y[j]) * (y[i] - y[j]));
        };
    Pairing pairs = Pairing.best(n, distance, MINIMIZE);
    assertTrue(calls[0] <= 7L * n * (n - 1) / 2, calls[0] + " calls");
    PartnersCertificate.check(distance, pairs);
    var cycles = Pairing.best(n, distance, MINIMIZE, MatchingSize.ANY, PartnerRanges.exactly(2));
    PartnersCertificate.check(distance, cycles.orElseThrow());
  }

  @Test
  void aLongCycleNeedsNoDeepStack() {
    for (int n = 20_000; n <= 20_001; n++) {
      IntGraph.Builder cycle = IntGraph.builder(n);
      for (int v = 0; v < n; v++) {
        cycle.addEdge(v, (v + 1) % n);
      }
      IntGraph graph = cycle.build();
      Weights weights = Weights.of(random.longs(n, 0, 1_000).toArray());
      PartnerRanges cover = PartnerRanges.range(1, 2);
      var size = MatchingSize.exactly((n + 1) / 2);
      var best = Stress.onSmallStack(() -> Partners.best(graph, weights, MINIMIZE, size, cover));
      PartnersCertificate.check(graph, weights, best);
      assertEquals((n + 1) / 2, best.orElseThrow().size());
    }
  }

  private static void assertAtMost(
      int passes, double[][] table, Function<PairWeights, PartnersOutcome<?>> solver) {
    long[] calls = {0};
    PartnersOutcome<?> outcome =
        solver.apply(
            (row, column) -> {
              calls[0]++;
              return table[row][column];
            });
    PartnersCertificate.check(table, outcome);
    double used = (double) calls[0] / table.length / table[0].length;
    assertTrue(used <= passes, used + " passes");
  }
}
