package org.coppice.bench.assignment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coppice.bench.assignment.Problem.Rules;
import org.coppice.bench.graphs.Input;
import org.coppice.bench.graphs.Inputs;
import org.coppice.bench.graphs.Order;
import org.coppice.bench.graphs.Scale;
import org.coppice.bench.harness.Contender;
import org.coppice.bench.harness.Figure;
import org.coppice.bench.harness.Measurement;
import org.coppice.bench.report.Report;
import org.coppice.bench.suites.Bench;
import org.coppice.fixtures.WeightedFamily;
import org.coppice.fixtures.WeightedGraph;
import org.coppice.graph.IntGraph;
import org.coppice.matching.MatchingSize;
import org.coppice.matching.PartnerRanges;
import org.coppice.matching.Partners;

/** The suites of assignment, pairing and partners, with their targets. */
public final class AssignmentSuites {
  private static final String OURS = "Coppice (ms)";
  private static final String SCIPY = "× SciPy";
  private static final String JGRAPHT = "× JGraphT";

  private interface Race {
    void run(Input input) throws IOException;
  }

  private final Bench bench;
  private final Scale scale;

  private AssignmentSuites(Bench bench) {
    this.bench = bench;
    scale = bench.inputs().scale;
  }

  /** Large tables against SciPy. */
  public static List<Report> assignment(Bench bench) throws IOException {
    AssignmentSuites suites = new AssignmentSuites(bench);
    return List.of(
        suites.tables("Assignment", TableKind.USUAL).eachAtLeast(1, SCIPY).meanAtLeast(6, SCIPY),
        suites.tables("Assignment, other kinds", TableKind.OTHERS).eachAtLeast(1, SCIPY));
  }

  private Report tables(String title, List<TableKind> kinds) throws IOException {
    Report report = new Report(title);
    int n = scale.dense(2_000);
    for (TableKind kind : scale.some(kinds)) {
      on(
          kind.label() + " " + n,
          random -> List.of(Problem.table(kind.table(n, random), Rules.ONE_TO_ONE)),
          input -> against(report, input, "SciPy", Peer.SCIPY));
    }
    return report;
  }

  /** Many small tables in turn, as a tracker solves them. */
  public static List<Report> tracker(Bench bench) throws IOException {
    AssignmentSuites suites = new AssignmentSuites(bench);
    Report report = new Report("Assignment of small random tables in turn");
    for (int n : suites.scale.some(List.of(10, 20, 50, 100, 200))) {
      int count = 2_000 / n;
      suites.on(
          count + " tables of " + n,
          random ->
              Stream.generate(() -> TableKind.RANDOM.table(n, random))
                  .map(table -> Problem.table(table, Rules.ONE_TO_ONE))
                  .limit(count)
                  .toList(),
          input -> {
            suites.against(report, input, "SciPy", Peer.SCIPY);
            suites.against(report, input, "JGraphT", Solver.JGRAPHT);
          });
    }
    return List.of(report.eachAtLeast(1, SCIPY).eachAtLeast(10, JGRAPHT));
  }

  /** Points paired from a function, in 256 MB. */
  public static List<Report> pairing(Bench bench) throws IOException {
    AssignmentSuites suites = new AssignmentSuites(bench);
    Report report = new Report("Points paired from a function, in 256 MB");
    int n = suites.scale.sparse(50_000);
    for (int size : suites.scale.some(List.of(n, 5, 101, n / 20 * 2 + 1))) {
      suites.on(
          (size == n ? "uniform " : "clusters of " + size + ", ") + n,
          random -> List.of(Problem.table(points(n, size, random), Rules.ONE_TO_ONE)),
          input -> {
            Measurement ours = bench.lab().measure(Solver.POINTS, input);
            report.put(input.name(), OURS, ours.millis());
            report.put(input.name(), "Passes", ours.fact("tenthsOfPasses").times(0.1));
          });
    }
    return List.of(report.eachAtMost(10, "Passes"));
  }

  /** Returns points in small squares of so many, which lie at random, in no order. */
  private static double[][] points(int n, int clusterSize, SplittableRandom random) {
    double side = Math.sqrt((double) clusterSize / n) / 20;
    double[] centres = random.doubles(2L * (n / clusterSize + 1)).toArray();
    double[][] points = new double[n][];
    for (int i = 0; i < n; i++) {
      int centre = 2 * (i / clusterSize);
      int place = random.nextInt(i + 1);
      points[i] = points[place];
      points[place] =
          new double[] {
            centres[centre] + random.nextDouble(side), centres[centre + 1] + random.nextDouble(side)
          };
    }
    return points;
  }

  /** Papers and reviewers against the faster of LEMON's two minimum-cost flows. */
  public static List<Report> reviews(Bench bench) throws IOException {
    AssignmentSuites suites = new AssignmentSuites(bench);
    Scale scale = suites.scale;
    Report report = new Report("Partners on two sides");
    Race race = input -> suites.againstFlows(report, input);
    for (Reviews kind : scale.some(List.of(Reviews.values()))) {
      int papers = scale.dense(5_000);
      int reviewers = scale.dense(2_000);
      suites.on(
          kind.label() + " " + papers + " × " + reviewers,
          random -> List.of(kind.dense(papers, reviewers, random)),
          race);
      suites.on(
          Inputs.name(kind.label() + ", edges", scale.sparse(1_000_000), Order.SHUFFLED),
          random -> List.of(kind.sparse(scale.sparse(100_000), scale.sparse(40_000), random)),
          race);
    }
    return List.of(report.eachAtLeast(1, Bench.LEMON).meanAtLeast(3, Bench.LEMON));
  }

  private void againstFlows(Report report, Input input) throws IOException {
    Figure ours = ours(report, input);
    Figure simplex = time(report, input, "NetworkSimplex", Peer.NETWORK_SIMPLEX, 20 * ours.low());
    Figure scaling = time(report, input, "CostScaling", Peer.COST_SCALING, 20 * ours.low());
    Figure faster =
        new Figure(
            Math.min(simplex.low(), scaling.low()), Math.min(simplex.high(), scaling.high()));
    report.put(input.name(), Bench.LEMON, faster.over(ours));
  }

  /** Partners on general graphs, against LEMON's matching of Tutte's gadget. */
  public static List<Report> partners(Bench bench) throws IOException {
    AssignmentSuites suites = new AssignmentSuites(bench);
    Report report = new Report("Partners: the lightest with two where possible, the heaviest 0..3");
    int n = suites.scale.sparse(100_000);
    for (WeightedFamily family : suites.scale.some(WeightedFamily.sparse())) {
      for (int most = 2; most <= 3; most++) {
        boolean two = most == 2;
        suites.on(
            Inputs.name(family.label(), n, Order.SHUFFLED) + (two ? ", 2" : ", 0..3"),
            random -> List.of(general(family.generate(n, random.nextLong()), two)),
            input -> suites.against(report, input, "LEMON", Peer.GADGET));
      }
    }
    return List.of(report.eachAtLeast(4, Bench.LEMON));
  }

  /** Asks for 2..2 if the graph allows it and else for the most edges with 0..2, or for 0..3. */
  private static Problem general(WeightedGraph input, boolean two) {
    IntGraph graph = input.graph();
    int[] ends = new int[2 * graph.edgeCount()];
    Arrays.setAll(ends, i -> i % 2 == 0 ? graph.source(i / 2) : graph.target(i / 2));
    double[] weights = Arrays.stream(input.weights()).mapToDouble(w -> two ? w : -w).toArray();
    boolean factor =
        two && Partners.of(graph, MatchingSize.ANY, PartnerRanges.exactly(2)) instanceof Partners;
    Rules rules = new Rules(two, factor ? 2 : 0, two ? 2 : 3, 0, 0);
    return new Problem(graph.vertexCount(), 0, ends, new double[][] {weights}, rules);
  }

  /** Runs a race on a file that lasts only as long, if the user has picked its name. */
  private void on(String name, Function<SplittableRandom, List<Problem>> problems, Race race)
      throws IOException {
    if (!bench.inputs().isPicked(name)) {
      return;
    }
    Path file = Files.createTempFile("coppice-bench", ".problems");
    file.toFile().deleteOnExit();
    try {
      Problem.write(problems.apply(new SplittableRandom(bench.inputs().seed)), file);
      race.run(new Input(name, file, 0, 0));
    } finally {
      Files.delete(file);
    }
  }

  private void against(Report report, Input input, String name, Contender peer) throws IOException {
    Figure ours = ours(report, input);
    report.put(
        input.name(), "× " + name, time(report, input, name, peer, 50 * ours.low()).over(ours));
  }

  private Figure ours(Report report, Input input) throws IOException {
    return report.put(input.name(), OURS, bench.lab().measure(Solver.COPPICE, input).millis());
  }

  private Figure time(Report report, Input input, String name, Contender peer, double capMillis)
      throws IOException {
    Figure millis = bench.lab().measure(peer, input, capMillis).millis();
    return report.put(input.name(), name + " (ms)", millis);
  }
}
