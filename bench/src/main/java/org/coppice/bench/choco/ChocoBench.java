package org.coppice.bench.choco;

import static org.coppice.bench.choco.designs.DesignSuites.number;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.coppice.bench.choco.Throughput.Replay;
import org.coppice.bench.choco.Throughput.Step;
import org.coppice.bench.choco.designs.BestFoundSuites;
import org.coppice.bench.choco.designs.DesignSuites;
import org.coppice.fixtures.Family;
import org.coppice.forest.EdgeStates;
import org.coppice.forest.ProperForest;
import org.coppice.forest.TreeCounts;
import org.coppice.graph.IntGraph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind bench/run choco. It prints Markdown tables. */
@Command(
    name = "bench/run choco",
    description = "Compares the Choco constraints with Choco's own, and with SCIP.",
    footer = "Exit status: 0 all answers agree, 1 a disagreement, 2 bad usage or input.")
public final class ChocoBench implements Callable<Integer> {
  enum Suite {
    TIGHT,
    ENUMERATE,
    NETWORKS,
    RATE,
    REPAIR,
    LIGHTEST,
    DEGREE,
    CHANGES,
    BUDGET,
    LOADS,
    CABLES,
    REGIONS
  }

  private static final int LOAD_SEEDS = 5;

  @Parameters(paramLabel = "SUITE", description = "${COMPLETION-CANDIDATES} (default: all)")
  List<Suite> suites = new ArrayList<>();

  @Option(
      names = "--networks",
      paramLabel = "FOLDER",
      description = "Holds NAME.csv (source,target,status) and NAME.resources for each network.")
  @Nullable Path networks;

  @Option(
      names = "--utilities",
      paramLabel = "FOLDER",
      description =
          "Holds MATPOWER (.m) and EPANET (.inp) files, for lightest, degree and changes.")
  @Nullable Path utilities;

  @Option(
      names = "--cables",
      paramLabel = "FOLDER",
      description =
          "Holds capacitated spanning trees as DIMACS files whose last vertex is the root, and expected.tsv (file, most, weight), for loads and cables.")
  @Nullable Path cables;

  @Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Of the weighted instances, run those whose names hold this.")
  String only = "";

  @Option(
      names = "--points",
      split = ",",
      paramLabel = "N",
      defaultValue = "30,80,150",
      description =
          "The sizes of the random point sets of those suites and budget (default: ${DEFAULT-VALUE}).")
  List<Integer> points = new ArrayList<>();

  @Option(
      names = "--scip",
      description = "Run SCIP in the suites with weights. Downloads OR-Tools once.")
  boolean scip;

  @Option(names = "--seed", description = "Of the generated graphs (default: 1).")
  long seed = 1;

  @Option(
      names = "--limit",
      description =
          "Milliseconds for a first solution, a proven optimum or the best found (default: 2000).")
  int limitMillis = 2000;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private final PrintWriter out;

  ChocoBench(PrintWriter out) {
    this.out = out;
  }

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    System.exit(
        new CommandLine(new ChocoBench(out))
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(args));
  }

  @Override
  public Integer call() {
    try {
      for (Suite suite : suites.isEmpty() ? List.of(Suite.values()) : suites) {
        out.println("\n## " + suite.name().toLowerCase(Locale.ROOT) + "\n");
        run(suite);
      }
    } catch (IOException | IllegalArgumentException e) {
      System.err.println("bench/run choco: " + e);
      return CommandLine.ExitCode.USAGE;
    }
    return CommandLine.ExitCode.OK;
  }

  private void run(Suite suite) throws IOException {
    switch (suite) {
      case TIGHT -> compare(Problems.tight(144, seed), 1, limitMillis);
      case ENUMERATE -> compare(Problems.complete(8), Long.MAX_VALUE, Integer.MAX_VALUE);
      case RATE -> rates(List.of(100, 1_000, 10_000), 500);
      case REPAIR -> repairs(List.of(100, 1_000, 10_000), 500);
      case LIGHTEST -> designs().withoutSideConstraints();
      case DEGREE -> designs().withDegreeLimit();
      case CHANGES -> designs().withChangeLimit();
      case BUDGET -> budget();
      case LOADS -> loads();
      case REGIONS -> BestFoundSuites.create(out, scip, limitMillis, only).regions(seed);
      case CABLES -> {
        if (cables == null) {
          out.println("Skipped: name a folder with --cables.");
        } else {
          BestFoundSuites.create(out, scip, limitMillis, only).cables(cables);
        }
      }
      case NETWORKS -> {
        if (networks == null) {
          out.println("Skipped: name a folder with --networks.");
        } else {
          compare(Problems.networks(networks), 1, limitMillis);
        }
      }
    }
  }

  private DesignSuites designs() throws IOException {
    DesignSuites designs = DesignSuites.create(out, scip, seed, limitMillis);
    if (utilities != null) {
      designs.addUtilities(utilities);
    }
    designs.addPoints(points);
    return designs.only(only);
  }

  private void budget() {
    DesignSuites designs = DesignSuites.create(out, scip, seed, limitMillis);
    designs.addPoints(points);
    designs.addAllPairs(points);
    designs.only(only).withSecondBudget();
  }

  private void loads() throws IOException {
    DesignSuites designs = DesignSuites.create(out, scip, seed, limitMillis);
    designs.addSmallTrees(LOAD_SEEDS);
    if (cables != null) {
      designs.addSmallCables(cables);
    }
    designs.only(only).withTheirLoads();
  }

  void compare(List<Problem> problems, long solutionLimit, int millis) {
    out.println(
        "| Instance | Solutions | Nodes | Failures | ms"
            + " | Stock nodes | Stock failures | Stock ms | Times as fast |");
    out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (Problem problem : problems) {
      Run ours = Run.best(problem.coppice(), solutionLimit, millis);
      Run stock = Run.best(problem.stock(), solutionLimit, millis);
      if (ours.finished() && stock.finished() && ours.solutions() != stock.solutions()) {
        throw new IllegalStateException(problem.name() + ": " + ours + " but stock has " + stock);
      }
      String ratio = (stock.finished() ? "" : "over ") + number(stock.millis() / ours.millis());
      row(
          "%s | %,d | %s | %s | %s",
          problem.name(),
          ours.solutions(),
          cells(ours),
          cells(stock),
          ours.finished() ? ratio : "?");
    }
  }

  private static String cells(Run run) {
    String millis = number(run.millis()) + (run.finished() ? "" : ", cut off");
    return String.format(Locale.ROOT, "%,d | %,d | %s", run.nodes(), run.failures(), millis);
  }

  void rates(List<Integer> sizes, int millis) {
    out.println("| Vertices | resource | proper | proper, MAX | tree |\n|--:|--:|--:|--:|--:|");
    for (int n : sizes) {
      EdgeStates edges = EdgeStates.allOptional(Family.CUBIC.generate(n, seed));
      int max = Problems.consistent(ProperForest.filter(edges, TreeCounts.any())).maxTrees();
      row(
          "%,d | %,.0f | %,.0f | %,.0f | %,.0f",
          n,
          Throughput.inChoco(ForestModels.resource("", edges, Problems.resources(n), 1, n), millis),
          Throughput.inChoco(ForestModels.proper("", edges, 1, n), millis),
          Throughput.inChoco(ForestModels.proper("", edges, max, max), millis),
          Throughput.inChoco(ForestModels.tree("", Problems.randomDigraph(n, seed), 1, n), millis));
    }
  }

  void repairs(List<Integer> sizes, int millis) {
    out.println("| Graph | Vertices | Repaired | Afresh | Times as fast |\n|---|--:|--:|--:|--:|");
    for (Family family : List.of(Family.CUBIC, Family.BAND, Family.POWERLAW)) {
      for (int n : sizes) {
        IntGraph graph = family.generate(n, seed);
        List<Step> steps = Throughput.walk(graph, seed);
        Replay afresh = Throughput.replay(graph, steps, false, millis);
        Replay repaired = Throughput.replay(graph, steps, true, millis);
        if (afresh.checksum() != repaired.checksum()) {
          throw new IllegalStateException("a repaired matching differs in size from a fresh one");
        }
        row(
            "%s | %,d | %,.0f | %,.0f | %s",
            family.label(),
            n,
            repaired.rate(),
            afresh.rate(),
            number(repaired.rate() / afresh.rate()));
      }
    }
  }

  @FormatMethod
  private void row(String format, Object... cells) {
    out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
  }
}
