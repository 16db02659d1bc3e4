package org.coppice.bench.suites;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.coppice.bench.graphs.Input;
import org.coppice.bench.graphs.Instance;
import org.coppice.bench.harness.Figure;
import org.coppice.bench.jobs.Work;
import org.coppice.bench.peers.Lemon;
import org.coppice.bench.report.Report;
import org.coppice.fixtures.WeightedCase;
import org.coppice.graph.Goal;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Units;
import org.coppice.matching.internal.weighted.HeaviestMatching;
import org.coppice.matching.internal.weighted.HeaviestMatching.Question;

/** Weights on which many matchings nearly tie, against random weights on the same graph. */
public final class WeightLawSuites {
  private static final List<Integer> SIZES = List.of(160_000, 1_000_000);
  private static final int DENSE_VERTICES = 2_000;
  private static final int MOST_PASSES = 200;

  /** A job is stopped once its ratio is so far past its bound. */
  private static final int STOP_PAST_BOUND = 10;

  /** A job, and the most that it may cost against the same job on random weights. */
  private record Column(String name, Work work, double bound) {}

  private WeightLawSuites() {}

  /** Matchings of one size, on sparse graphs. */
  public static List<Report> laws(Bench bench) throws IOException {
    Report ratios =
        againstRandom(
            bench,
            "Weighted matching, against random weights",
            new Column("Heaviest", Work.HEAVIEST, 10),
            new Column("Maximum size", Work.MAXIMUM_SIZE, 10),
            new Column("90%", Work.SIZE_90, 10));
    Report peer = new Report("Heaviest matching on the same weights, against LEMON");
    for (List<Input> twins : sparse(bench)) {
      Input input = twins.get(0);
      Figure ours = peer.put(input.name(), "Coppice (ms)", bench.millis(Work.HEAVIEST, input));
      Figure theirs = bench.lab().measure(Lemon.HEAVIEST, input, 3 * ours.low()).millis();
      peer.put(input.name(), Bench.LEMON, theirs.over(ours));
    }
    return List.of(ratios, peer.eachAtLeast(1, Bench.LEMON));
  }

  /** The curves, and proper-forest with one tree fewer than the most. */
  public static List<Report> curves(Bench bench) throws IOException {
    return List.of(
        againstRandom(
            bench,
            "Curves and proper-forest, against random weights",
            new Column("Proper-forest", Work.PROPER_NEAR_MAX, 30),
            new Column("Its curve", Work.PROPER_ANY_CURVE, 30),
            new Column("Matching's curve", Work.SIZE_CURVE, 30)));
  }

  /** Dense graphs, by counted steps and by time. A pass is a step for each edge. */
  public static List<Report> dense(Bench bench) throws IOException {
    Report report = new Report("Weighted matching on dense graphs");
    int n = bench.inputs().scale.dense(DENSE_VERTICES);
    for (WeightedCase kind : bench.inputs().scale.some(WeightedCase.dense())) {
      for (Input input : bench.inputs().withRandomTwin(kind, n).stream().limit(1).toList()) {
        Instance instance = Instance.read(input.path()).get(0);
        report.put(input.name(), "Heaviest (ms)", bench.millis(Work.HEAVIEST, input));
        report.put(
            input.name(),
            "Heaviest (passes)",
            passes(
                instance, Goal.MAXIMIZE, (worker, graph, gain) -> worker.anySize(graph, gain, 0)));
        report.put(input.name(), "Maximum size (ms)", bench.millis(Work.MAXIMUM_SIZE, input));
        report.put(
            input.name(),
            "Maximum size (passes)",
            passes(instance, Goal.MINIMIZE, HeaviestMatching::maximumSize));
      }
    }
    report.eachAtMost(MOST_PASSES, "Heaviest (passes)");
    return List.of(report.eachAtMost(MOST_PASSES, "Maximum size (passes)"));
  }

  private static Report againstRandom(Bench bench, String title, Column... columns)
      throws IOException {
    Report report = new Report(title);
    for (List<Input> twins : sparse(bench)) {
      String row = twins.get(0).name();
      for (Column column : columns) {
        Figure unit = bench.millis(column.work, twins.get(1));
        double cap = (column.bound + STOP_PAST_BOUND) * unit.low();
        Figure time = bench.lab().measure(column.work, twins.get(0), cap).millis();
        report.put(row, column.name + " (ms)", time);
        report.put(row, column.name + " ÷ random", time.over(unit));
      }
    }
    for (Column column : columns) {
      report.eachAtMost(column.bound, column.name + " ÷ random");
    }
    return report;
  }

  private static List<List<Input>> sparse(Bench bench) throws IOException {
    List<List<Input>> all = new ArrayList<>();
    for (int vertices : bench.inputs().scale.some(SIZES)) {
      for (WeightedCase kind : bench.inputs().scale.some(WeightedCase.sparse())) {
        all.add(bench.inputs().withRandomTwin(kind, bench.inputs().scale.sparse(vertices)));
      }
    }
    all.removeIf(List::isEmpty);
    return all;
  }

  private static Figure passes(Instance instance, Goal goal, Question question) {
    long[] gain = goal == Goal.MAXIMIZE ? instance.weights() : Units.negated(instance.weights());
    HeaviestMatching worker = new HeaviestMatching();
    worker.answer(question, GraphAccess.adjacency(instance.graph()), gain);
    return Figure.of((double) worker.edgeScans() / instance.graph().edgeCount());
  }
}
