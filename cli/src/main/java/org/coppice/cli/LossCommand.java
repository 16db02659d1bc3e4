package org.coppice.cli;

import java.math.BigDecimal;
import org.coppice.cli.internal.Failure;
import org.coppice.cli.internal.options.Arguments;
import org.coppice.cli.internal.reports.InfeasibleReport;
import org.coppice.cli.internal.reports.Instance;
import org.coppice.cli.internal.reports.LossReport;
import org.coppice.cli.internal.reports.OutOfTimeReport;
import org.coppice.cli.internal.writers.NamedGraph;
import org.coppice.cli.internal.writers.Report;
import org.coppice.forest.EdgeStates;
import org.coppice.graph.IntGraph;
import org.coppice.io.GraphFile;
import org.coppice.io.LoadFile;
import org.coppice.loss.BestConfiguration;
import org.coppice.loss.LeastLoss;
import org.coppice.loss.Loads;
import org.coppice.loss.LossOptions;
import org.coppice.loss.LossOutcome;
import org.coppice.loss.LossProgress;
import org.coppice.loss.NoConfiguration;
import org.coppice.loss.OutOfTime;

/** Finds the configuration of least loss. */
final class LossCommand {
  private final Arguments arguments;
  private final Input input;
  private final Progress progress;

  LossCommand(Arguments arguments, Input input, Progress progress) {
    this.arguments = arguments;
    this.input = input;
    this.progress = progress;
  }

  Report run() {
    LossOptions options = LossOptions.create().withProgress(this::show);
    options = arguments.seconds("--time-limit").map(options::withTimeLimit).orElse(options);
    options = arguments.count("--changes").map(options::withMostChanges).orElse(options);
    GraphFile<IntGraph> file = input.graph();
    NamedGraph graph = NamedGraph.network(file, arguments.has("--multigraph"));
    Instance instance = input.withResources(file, graph);
    LoadFile loadFile = input.loads(file);
    if (arguments.has("--changes") && file.closedEdges().isEmpty()) {
      throw Failure.usage(
          "--changes needs the present configuration; pick its edges with --closed-if COLUMN=VALUE");
    }
    options = file.closedEdges().map(options::withPresentEdges).orElse(options);
    options =
        options.withCapacities(
            e -> file.capacity(e).<Number>map(most -> most).orElse(Double.POSITIVE_INFINITY));
    BigDecimal[] resistances = file.resistances();
    input.finish(graph);
    progress.show("searching");
    Loads loads = Loads.of(loadFile.real(), loadFile.reactive());
    LossOutcome outcome;
    try {
      EdgeStates edges = EdgeStates.withMandatory(file.graph(), file.mandatoryEdges());
      outcome =
          LeastLoss.best(
              edges, instance.resources().stream().toArray(), resistances, loads, options);
    } catch (IllegalArgumentException badResistance) {
      throw Failure.usage(badResistance.getMessage() + "; --skip-if leaves out an edge");
    }
    if (outcome instanceof BestConfiguration best) {
      return new LossReport(instance, resistances, loads.roundingError(), best);
    }
    return outcome instanceof NoConfiguration none
        ? InfeasibleReport.of(instance, none)
        : new OutOfTimeReport(instance, (OutOfTime) outcome);
  }

  private void show(LossProgress sofar) {
    progress.show(
        sofar
            .loss()
            .map(least -> "searching, at most " + LossReport.gap(least, sofar.bound()) + " to gain")
            .orElse("searching for a configuration within the limits"));
  }
}
