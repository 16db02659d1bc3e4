package org.coppice.cli.internal.reports;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.coppice.cli.internal.writers.EdgeLook;
import org.coppice.cli.internal.writers.Json;
import org.coppice.cli.internal.writers.NamedGraph;
import org.coppice.cli.internal.writers.Report;
import org.coppice.cli.internal.writers.Summary;
import org.coppice.cli.internal.writers.VertexLook;
import org.coppice.io.internal.FileAccess;
import org.coppice.loss.BestConfiguration;
import org.coppice.loss.Configuration;

/** The configuration of least loss: what to switch, what that gains, and how sure that is. */
public final class LossReport implements Report {
  private final Instance instance;
  private final NamedGraph graph;
  private final BigDecimal[] resistances;
  private final BigDecimal loadError;
  private final BestConfiguration best;
  private final Configuration configuration;
  private final int[] resources;
  private final boolean hasPresent;
  private final BitSet switched = new BitSet();
  private double greatestFlow = -1;

  /** Keeps the resistances. The error is that of rounding one load. */
  public LossReport(
      Instance instance, BigDecimal[] resistances, BigDecimal loadError, BestConfiguration best) {
    this.instance = instance;
    this.graph = instance.graph();
    this.resistances = resistances;
    this.loadError = loadError;
    this.best = best;
    configuration = best.configuration();
    resources = instance.resources().stream().toArray();
    hasPresent = graph.file().closedEdges().isPresent();
    if (hasPresent) {
      Arrays.stream(best.toOpen()).forEach(switched::set);
      Arrays.stream(best.toClose()).forEach(switched::set);
    }
  }

  /** Returns by what share of a loss a better one may be less, rounded up. */
  public static String gap(BigDecimal loss, BigDecimal bound) {
    return percent(loss, bound, new MathContext(2, RoundingMode.UP));
  }

  private static String percent(BigDecimal from, BigDecimal to, MathContext digits) {
    BigDecimal change = from.subtract(to).abs().movePointRight(2);
    return Summary.number(from.signum() == 0 ? from : change.divide(from, digits)) + "%";
  }

  @Override
  public NamedGraph graph() {
    return graph;
  }

  @Override
  public String headline() {
    String subject = best.isProven() ? "The least loss" : "The best loss found";
    Optional<BigDecimal> before = best.present().map(Configuration::loss);
    if (before.isEmpty() || (before.get().signum() == 0 && !switched.isEmpty())) {
      return subject + " is " + Summary.number(best.loss());
    } else if (before.get().compareTo(best.loss()) == 0) {
      return subject + " is the present one";
    }
    return subject
        + " is "
        + percent(before.get(), best.loss(), new MathContext(3))
        + (before.get().compareTo(best.loss()) > 0
            ? " below the present one"
            : " above the present one, which breaks a limit");
  }

  @Override
  public void summarize(Summary summary) throws IOException {
    instance.summarize(summary);
    Optional<String> source = FileAccess.weightSource(graph.file());
    if (source.isPresent()) {
      summary.line("Resistances: " + source.get() + ".");
    }
    if (loadError.signum() > 0) {
      summary.line("The loads were rounded, each by at most " + loadError + ".");
    }
    summary.line(headline() + (best.isProven() ? ". That is proven." : "."));
    if (!best.isProven()) {
      summary.line(
          "That is not proven: another configuration may lose up to "
              + gap(best.loss(), best.bound())
              + " less. A longer --time-limit narrows the gap.");
    }
    if (!hasPresent) {
      summary.answer("Lines to leave open", configuration.leftOut(), graph::label);
    } else if (switched.isEmpty()) {
      summary.line("No line needs to be switched.");
    } else {
      summary.answer("Lines to close", best.toClose(), graph::label);
      summary.answer("Lines to open", best.toOpen(), graph::label);
    }
    if (best.present().isPresent()) {
      summary.line(
          "Loss: %s, against %s at present."
              .formatted(Summary.number(best.loss()), Summary.number(best.present().get().loss())));
    } else if (hasPresent) {
      summary.line(
          "The present configuration has a cycle or a vertex without supply, so it has no loss to compare.");
    }
    summary.line(
        "A loss is the sum of resistance × (P² + Q²), in the file's units. This model takes the voltage as constant.");
  }

  @Override
  public void writeJson(Json json) throws IOException {
    json.key("feasible").bool(true);
    json.key("loss").number(best.loss());
    json.key("bound").number(best.bound());
    json.key("proven").bool(best.isProven());
    json.key("forest").edges(configuration.edges());
    json.key("leftOut").edges(configuration.leftOut());
    if (hasPresent) {
      json.key("toClose").edges(best.toClose());
      json.key("toOpen").edges(best.toOpen());
    }
    if (best.present().isPresent()) {
      json.key("presentLoss").number(best.present().get().loss());
    }
    if (loadError.signum() > 0) {
      json.key("roundingError").number(loadError);
    }
  }

  @Override
  public String verdict(int edge) {
    return isChosen(edge) ? "closed" : "open";
  }

  @Override
  public String reason(int edge) {
    if (switched.get(edge)) {
      return isChosen(edge) ? "TO_CLOSE" : "TO_OPEN";
    }
    return instance.isMandatory(edge) ? "MANDATORY" : "";
  }

  @Override
  public int tree(int vertex) {
    return Arrays.binarySearch(resources, configuration.resource(vertex));
  }

  @Override
  public List<Column> moreColumns() {
    return List.of(
        Column.ofNumbers("resistance", e -> Summary.number(resistances[e])),
        Column.ofNames("feeds", e -> isChosen(e) ? graph.name(fedEnd(e)) : ""),
        Column.ofNumbers("flow", e -> Summary.number(configuration.flow(e))),
        Column.ofNumbers("reactiveFlow", e -> Summary.number(configuration.reactiveFlow(e))),
        Column.ofNumbers("loss", e -> Summary.number(configuration.loss(e))));
  }

  private int fedEnd(int edge) {
    int target = graph.target(edge);
    return configuration.parentEdge(target) == edge ? target : graph.source(edge);
  }

  @Override
  public boolean isChosen(int edge) {
    return configuration.contains(edge);
  }

  @Override
  public OptionalDouble thickness(int edge) {
    if (greatestFlow < 0) {
      greatestFlow = IntStream.range(0, graph.edgeCount()).mapToDouble(this::flow).max().orElse(0);
    }
    return isChosen(edge)
        ? OptionalDouble.of(greatestFlow > 0 ? flow(edge) / greatestFlow : 0)
        : OptionalDouble.empty();
  }

  private double flow(int edge) {
    return Math.hypot(
        configuration.flow(edge).doubleValue(), configuration.reactiveFlow(edge).doubleValue());
  }

  @Override
  public EdgeLook edgeLook(int edge) {
    if (switched.get(edge)) {
      return isChosen(edge) ? EdgeLook.TO_CLOSE : EdgeLook.TO_OPEN;
    }
    return isChosen(edge) ? EdgeLook.CLOSED : EdgeLook.OPEN;
  }

  @Override
  public VertexLook vertexLook(int vertex) {
    return instance.look(vertex);
  }
}
