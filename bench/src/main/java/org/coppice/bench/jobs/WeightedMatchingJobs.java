package org.coppice.bench.jobs;

import static org.coppice.graph.Goal.MAXIMIZE;
import static org.coppice.graph.Goal.MINIMIZE;

import com.google.common.base.Verify;
import java.math.BigDecimal;
import java.util.Map;
import org.coppice.bench.graphs.Instance;
import org.coppice.bench.harness.Job;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.matching.Matching;
import org.coppice.matching.MatchingCertificate;
import org.coppice.matching.NoMatching;
import org.coppice.matching.WeightedMatching;
import org.coppice.matching.WeightedMatchingCertificate;

/** Weighted matching. Every answer must pass its certificate, even where no peer finishes. */
final class WeightedMatchingJobs {
  private final IntGraph graph;
  private final Weights weights;

  WeightedMatchingJobs(Instance instance) {
    graph = instance.graph();
    weights = Weights.of(instance.weights());
  }

  Job<?> perfect() {
    return new Job<>(
        () -> WeightedMatching.perfect(graph, weights, MINIMIZE),
        outcome -> {
          if (outcome instanceof NoMatching none) {
            MatchingCertificate.check(graph, none.maximumMatching().edges(), none.barrier());
            Verify.verify(2 * none.maximumMatching().size() < graph.vertexCount(), "it is perfect");
            return Map.of("hasPerfect", 0);
          }
          return Map.of(
              "hasPerfect",
              1,
              "lightestPerfect",
              certified(outcome.orElseThrow(), graph.vertexCount() / 2));
        });
  }

  Job<?> heaviest() {
    return new Job<>(
        () -> WeightedMatching.anySize(graph, weights, MAXIMIZE),
        best -> {
          WeightedMatchingCertificate.checkAnySize(
              graph, weights, MAXIMIZE, best.edges(), best.dual());
          return Map.of("heaviest", best.weight());
        });
  }

  Job<?> maximumSize() {
    return new Job<>(
        () -> WeightedMatching.maximumSize(graph, weights, MINIMIZE),
        best -> Map.of("lightestMaximum", certified(best, Matching.maximum(graph).size())));
  }

  Job<?> ofSize(int percent) {
    int size = (int) ((long) Matching.maximum(graph).size() * percent / 100);
    return new Job<>(
        () -> WeightedMatching.ofSize(graph, weights, MINIMIZE, size).orElseThrow(),
        best -> Map.of("lightest" + percent, certified(best, size)));
  }

  /** A curve has no certificate, but it must agree with the jobs that do. */
  Job<?> curve() {
    return new Job<>(
        () -> WeightedMatching.curve(graph, weights, MINIMIZE),
        curve ->
            Map.of(
                "lightestMaximum", curve.weight(curve.maxCount()),
                "lightest90", curve.weight((int) (curve.maxCount() * 90L / 100))));
  }

  private BigDecimal certified(WeightedMatching lightest, int size) {
    int[] edges = lightest.edges();
    Verify.verify(edges.length == size, "%s edges, not %s", edges.length, size);
    WeightedMatchingCertificate.checkSameSize(graph, weights, MINIMIZE, edges, lightest.dual());
    return lightest.weight();
  }
}
