package org.coppice.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.coppice.bench.graphs.Inputs;
import org.coppice.bench.graphs.Scale;
import org.coppice.bench.harness.Lab;
import org.coppice.bench.harness.Machine;
import org.coppice.bench.report.Report;
import org.coppice.bench.suites.Bench;
import org.coppice.bench.suites.Suite;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind bench/run. */
@Command(
    name = "bench/run",
    description = "Compares Coppice with other libraries, and writes tables and charts.",
    footer = {
      "",
      "bench/run jmh [OPTIONS] runs JMH; see also bench/run choco --help and bench/run loss --help.",
      "Exit status: 0 all answers agree, 1 a disagreement or a crash, 2 bad usage or input."
    })
public final class Compare implements Callable<Integer> {
  @Parameters(paramLabel = "SUITE", description = "${COMPLETION-CANDIDATES} (default: all)")
  List<Suite> suites = new ArrayList<>();

  @Option(names = "--scale", description = "full (the default), quick or smoke.")
  Scale scale = Scale.FULL;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Only the graphs in whose name this is found, as in 'road|mesh' or ' 100k$'.")
  Pattern only = Pattern.compile("");

  @Option(
      names = "--graphs",
      paramLabel = "PATH",
      description = "A graph file or a folder of them. Those of over 100,000 edges are taken.")
  List<Path> graphs = new ArrayList<>();

  @Option(names = "--weighted", paramLabel = "PATH", description = "Weighted graphs, of any size.")
  List<Path> weighted = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "FOLDER",
      description = "The jars of an earlier Coppice, from .ci/build-baseline, to compare with.")
  Optional<Path> baseline = Optional.empty();

  @Option(names = "--seed", description = "Of the generated graphs (default: 1).")
  long seed = 1;

  @Option(names = "--output", paramLabel = "FOLDER", description = "Default: bench/target/results.")
  Path output = Machine.ROOT.resolve("bench/target/results");

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private Compare() {}

  /** Returns the parser, with which the manual's commands are checked too. */
  public static CommandLine commandLine() {
    return new CommandLine(new Compare())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (exception, command, parsed) -> {
              if (!(exception instanceof IOException)) {
                throw exception;
              }
              command.getErr().println("bench/run: " + exception);
              return CommandLine.ExitCode.USAGE;
            });
  }

  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  @Override
  public Integer call() throws IOException {
    // A wrong path should not come to light halfway through, or leave this version as the baseline.
    List<Path> needed = new ArrayList<>(graphs);
    needed.addAll(weighted);
    baseline.ifPresent(jars -> needed.add(jars.resolve("coppice-matching.jar")));
    for (Path path : needed) {
      if (!Files.exists(path)) {
        throw new NoSuchFileException(path.toString());
      }
    }
    Files.createDirectories(output);
    Lab lab = new Lab(scale.budget());
    try (Inputs inputs = new Inputs(scale, seed, only)) {
      for (Suite suite : suites.isEmpty() ? List.of(Suite.values()) : suites) {
        run(suite, new Bench(lab, inputs, graphs, weighted, baseline));
      }
    }
    System.out.println("Tables and charts are in " + output);
    lab.faults().forEach(fault -> System.out.println("FAULT " + fault));
    if (lab.faults().isEmpty()) {
      System.out.println("All answers agree.");
    }
    return lab.faults().isEmpty() ? 0 : 1;
  }

  private void run(Suite suite, Bench bench) throws IOException {
    System.err.println("Running " + suite);
    long start = System.nanoTime();
    int earlierFaults = bench.lab().faults().size();
    List<Report> reports = suite.run(bench);
    if (reports.stream().allMatch(Report::isEmpty)) {
      System.err.println("Skipping " + suite + ": no graphs. See --graphs and --only.");
      return;
    }
    StringBuilder text = new StringBuilder("## " + suite + "\n\n");
    for (int i = 0; i < reports.size(); i++) {
      Report report = reports.get(i);
      if (!report.isEmpty()) {
        text.append(report.markdown()).append('\n');
        Optional<String> chart = report.svg(Bench.LEMON);
        if (chart.isPresent()) {
          Files.writeString(output.resolve(suite + "-" + (i + 1) + ".svg"), chart.get());
        }
      }
    }
    bench.lab().faults().stream()
        .skip(earlierFaults)
        .forEach(fault -> text.append("**Fault:** " + fault + "\n\n"));
    String caution =
        scale == Scale.FULL ? "" : " The targets are set for the full scale, and this is less.";
    long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
    text.append(
        "Seed %s, in %s s, on %s.%s\n".formatted(seed, seconds, Machine.describe(), caution));
    System.out.println(text);
    Files.writeString(output.resolve(suite + ".md"), text);
  }
}
