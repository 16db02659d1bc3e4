package org.coppice.bench.loss;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.coppice.bench.graphs.Scale;
import org.coppice.bench.harness.Figure;
import org.coppice.bench.harness.Machine;
import org.coppice.bench.report.Report;
import org.coppice.loss.BestConfiguration;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The command behind bench/run loss. */
@Command(name = "bench/run loss", description = "Times the search for the least loss.")
public final class LossBench implements Callable<Integer> {
  private static final String TIME = "Coppice (ms)";
  private static final String GAP = "Gap (%)";
  private static final String SCIP = "× SCIP";

  @Option(
      names = "--networks",
      paramLabel = "TABLE",
      description =
          "A tab-separated table of file, options, least loss, and whether it is proven (yes or no).")
  Optional<Path> table = Optional.empty();

  @Option(
      names = "--copies-of",
      paramLabel = "CASE",
      description = "A MATPOWER case. Default: a small mesh.")
  Optional<Path> copied = Optional.empty();

  @Option(names = "--scip", description = "Also give the networks to SCIP.")
  boolean scip;

  @Option(names = "--limit", paramLabel = "MS", description = "For each search (default: 10000).")
  long limitMillis = 10_000;

  @Option(names = "--scale", description = "full (the default), quick or smoke.")
  Scale scale = Scale.FULL;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Only the rows in whose name this is found.")
  Pattern only = Pattern.compile("");

  @Option(names = "--seed", description = "Of the generated networks (default: 1).")
  long seed = 1;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  @Spec CommandSpec command = CommandSpec.create();

  private final List<String> faults = new ArrayList<>();

  private record Timed(BestConfiguration best, Figure millis) {}

  private LossBench() {}

  /** Returns the parser, with which the manual's commands are checked too. */
  public static CommandLine commandLine() {
    return new CommandLine(new LossBench()).setCaseInsensitiveEnumValuesAllowed(true);
  }

  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  @Override
  public Integer call() throws IOException, ReflectiveOperationException {
    Report proven = new Report("Networks whose least loss is known");
    Report open = new Report("Networks with a best known loss");
    if (table.isPresent()) {
      networks(table.get(), proven, open);
    }
    proven.eachAtMost(1e-7, GAP).eachAtMost(limitMillis / 10.0, TIME).eachAtLeast(100, SCIP);
    open.eachAtMost(4, GAP).eachAtLeast(0, "Under the best known (%)");
    PrintWriter out = command.commandLine().getOut();
    for (Report report : List.of(proven, open, copies(), mesh())) {
      out.print(report.isEmpty() ? "" : report.markdown() + "\n");
    }
    out.println("Seed " + seed + ", on " + Machine.describe() + ".");
    faults.forEach(fault -> out.println("FAULT " + fault));
    out.flush();
    return faults.isEmpty() ? 0 : 1;
  }

  private void networks(Path file, Report proven, Report open)
      throws IOException, ReflectiveOperationException {
    Optional<Peer> peer = scip ? Optional.of(scip()) : Optional.empty();
    for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
      String[] cells = line.split("\t", -1);
      String name =
          (Path.of(cells[0]).getFileName()
              + (cells[1].contains("--changes") ? " " + cells[1] : ""));
      if (!only.matcher(name).find()) {
        continue;
      }
      Grid grid = Grid.read(file.resolveSibling(cells[0]), List.of(cells[1].split(" ", -1)));
      boolean isLeast = cells[3].equals("yes");
      Report report = isLeast ? proven : open;
      Timed ours = measure(report, name, grid);
      double loss = ours.best.loss().doubleValue();
      double known = Double.parseDouble(cells[2]);
      if (!isLeast) {
        report.put(name, "Under the best known (%)", Figure.of(100 * (1 + 1e-9 - loss / known)));
      } else if (ours.best.isProven() && Math.abs(loss / known - 1) > 1e-9) {
        faults.add(name + ": " + loss + ", but the table has " + known);
      }
      if (peer.isPresent() && isLeast) {
        Optional<Peer.Proof> proof = peer.get().prove(grid, loss, Duration.ofMillis(limitMillis));
        Figure theirs =
            proof.map(p -> Figure.of(p.millis())).orElse(Figure.atLeast((double) limitMillis));
        report.put(name, SCIP, report.put(name, "SCIP (ms)", theirs).over(ours.millis));
        proof
            .filter(p -> Math.abs(p.loss() / loss - 1) > 1e-4)
            .ifPresent(p -> faults.add(name + ": " + loss + ", but SCIP has " + p.loss()));
      }
    }
  }

  private static Peer scip() throws ReflectiveOperationException {
    Class<?> type = Class.forName(LossBench.class.getPackageName() + ".ScipLoss");
    return type.asSubclass(Peer.class).getDeclaredConstructor().newInstance();
  }

  private Report copies() throws IOException {
    Report report = new Report("Copies under different loads, at one resource");
    Grid one =
        copied.isPresent()
            ? Grid.read(copied.get(), List.of())
            : Grid.mesh(12, 20, new Random(seed));
    for (int count : scale.some(List.of(10, 100, 400))) {
      String name = count + " copies";
      if (only.matcher(name).find()) {
        Timed timed = measure(report, name, one.copies(count, new Random(seed)));
        report.put(name, "For each (ms)", timed.millis.times(1.0 / count));
      }
    }
    return report.eachAtMost(1e-7, GAP);
  }

  private Report mesh() {
    Report report = new Report("In a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    if (only.matcher("mesh").find()) {
      int side = (int) Math.ceil(Math.sqrt(scale.sparse(100_000)));
      BestConfiguration best =
          measure(report, "mesh", Grid.mesh(side, scale.sparse(5_000), new Random(seed))).best;
      double present = best.present().orElseThrow().loss().doubleValue();
      report.put("mesh", "Loss ÷ present", Figure.of(best.loss().doubleValue() / present));
    }
    return report;
  }

  /** Repeats for the scale's budget, and takes the median of the later half of the runs. */
  private Timed measure(Report report, String name, Grid grid) {
    List<Timed> runs = new ArrayList<>();
    long end = System.nanoTime() + scale.budget().toNanos();
    do {
      long start = System.nanoTime();
      BestConfiguration best = grid.solve(Duration.ofMillis(limitMillis));
      runs.add(new Timed(best, Figure.of((System.nanoTime() - start) / 1e6)));
    } while (System.nanoTime() < end);
    List<Timed> warm = runs.subList(runs.size() / 2, runs.size());
    warm.sort(Comparator.comparingDouble(run -> run.millis.low()));
    Timed median = warm.get(warm.size() / 2);
    report.put(name, "Vertices", Figure.of(grid.real().length));
    report.put(name, "Cycles", Figure.of(grid.cycles()));
    report.put(name, TIME, median.millis);
    double share = median.best.bound().doubleValue() / median.best.loss().doubleValue();
    report.put(name, GAP, Figure.of(median.best.isProven() ? 0 : 100 * (1 - share)));
    return median;
  }
}
