package org.coppice.bench.assignment;

import static java.util.stream.Collectors.toSet;
import static org.coppice.graph.Goal.MINIMIZE;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.coppice.bench.harness.Contender;
import org.coppice.bench.harness.Job;
import org.coppice.bench.harness.Machine;
import org.coppice.bench.jobs.Worker;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.matching.Assignment;
import org.coppice.matching.MatchingSize;
import org.coppice.matching.PairWeights;
import org.coppice.matching.Pairing;
import org.coppice.matching.PartnerRanges;
import org.coppice.matching.Partners;
import org.coppice.matching.PartnersCertificate;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** The contenders on the JVM. Every answer of ours must pass the checker. */
public enum Solver implements Contender {
  /** From the user's array or graph to the answer. */
  COPPICE,
  /** Pairs the points that are the rows of a table, in 256 MB. */
  POINTS,
  /** Kuhn–Munkres. Building its graph is not timed. */
  JGRAPHT;

  /** Takes the name of a solver and a file of problems. */
  public static void main(String[] args) throws Exception {
    Worker.serve(
        Problem.read(Path.of(args[1])).stream().<Job<?>>map(valueOf(args[0])::job).toList());
  }

  @Override
  public List<String> command(Path problems) {
    String heap = this == POINTS ? "-Xmx256m" : Machine.HEAP;
    return Machine.java(
        heap, "-cp", Machine.CLASS_PATH, Solver.class.getName(), name(), problems.toString());
  }

  private Job<?> job(Problem problem) {
    return switch (this) {
      case COPPICE -> problem.isTable() ? assignment(problem) : partners(problem);
      case POINTS -> pairing(problem.weights());
      case JGRAPHT -> kuhnMunkres(problem.weights());
    };
  }

  private static Job<?> assignment(Problem problem) {
    Problem.Rules rules = problem.rules();
    double[][] costs = problem.weights();
    PartnerRanges perRow = PartnerRanges.range(rules.rowLeast(), rules.rowMost());
    PartnerRanges perColumn = PartnerRanges.range(rules.columnLeast(), rules.columnMost());
    return new Job<>(
        () -> Assignment.best(costs, MINIMIZE, size(rules), perRow, perColumn).orElseThrow(),
        best -> {
          PartnersCertificate.check(costs, best);
          return total(best.weight());
        });
  }

  private static Job<?> partners(Problem problem) {
    IntGraph graph = problem.graph();
    Weights weights =
        Weights.of(Arrays.stream(problem.weights()[0]).mapToLong(Math::round).toArray());
    Problem.Rules rules = problem.rules();
    int[] least = new int[graph.vertexCount()];
    int[] most = new int[least.length];
    Arrays.setAll(least, v -> v < problem.rows() ? rules.rowLeast() : rules.columnLeast());
    Arrays.setAll(most, v -> v < problem.rows() ? rules.rowMost() : rules.columnMost());
    PartnerRanges ranges = PartnerRanges.of(least, most);
    return new Job<>(
        () -> Partners.best(graph, weights, MINIMIZE, size(rules), ranges).orElseThrow(),
        best -> {
          PartnersCertificate.check(graph, weights, best);
          return total(best.weight());
        });
  }

  private static Job<?> pairing(double[][] points) {
    double[] x = Arrays.stream(points).mapToDouble(point -> point[0]).toArray();
    double[] y = Arrays.stream(points).mapToDouble(point -> point[1]).toArray();
    long[] calls = {0};
    PairWeights distance =
        (i, j) -> {
          calls[0]++;
          return Math.sqrt((x[i] - x[j]) * (x[i] - x[j]) + (y[i] - y[j]) * (y[i] - y[j]));
        };
    return new Job<>(
        () -> Pairing.best(x.length, distance, MINIMIZE),
        best -> {
          long tenths = Math.round(10.0 * calls[0] / (x.length * (x.length - 1.0) / 2));
          PartnersCertificate.check(distance, best);
          return Map.of("tenthsOfPasses", tenths);
        });
  }

  private static Job<?> kuhnMunkres(double[][] costs) {
    int n = costs.length;
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, 2 * n).forEach(graph::addVertex);
    for (int row = 0; row < n; row++) {
      for (int column = 0; column < n; column++) {
        graph.setEdgeWeight(graph.addEdge(row, n + column), costs[row][column]);
      }
    }
    Set<Integer> rows = IntStream.range(0, n).boxed().collect(toSet());
    Set<Integer> columns = IntStream.range(n, 2 * n).boxed().collect(toSet());
    return new Job<>(
        () ->
            new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(graph, rows, columns)
                .getMatching(),
        best -> total(BigDecimal.valueOf(best.getWeight())));
  }

  private static MatchingSize size(Problem.Rules rules) {
    return rules.maximum() ? MatchingSize.MAXIMUM : MatchingSize.ANY;
  }

  private static Map<String, Number> total(BigDecimal weight) {
    return Map.of("thousandths", Math.round(weight.movePointRight(3).doubleValue()));
  }
}
