package org.coppice.cli.internal.reports;

import java.io.IOException;
import org.coppice.cli.internal.ExitStatus;
import org.coppice.cli.internal.writers.EdgeLook;
import org.coppice.cli.internal.writers.Json;
import org.coppice.cli.internal.writers.NamedGraph;
import org.coppice.cli.internal.writers.Report;
import org.coppice.cli.internal.writers.Summary;
import org.coppice.cli.internal.writers.VertexLook;
import org.coppice.loss.OutOfTime;

/** A search that found neither a configuration within the limits nor a proof that there is none. */
public record OutOfTimeReport(Instance instance, OutOfTime outcome) implements Report {
  private static final String REASON = "OUT_OF_TIME";

  @Override
  public NamedGraph graph() {
    return instance.graph();
  }

  @Override
  public int status() {
    return ExitStatus.FAILED;
  }

  @Override
  public String headline() {
    return "Out of time: no configuration within the limits was found";
  }

  @Override
  public void summarize(Summary summary) throws IOException {
    instance.summarize(summary);
    summary.line(headline() + ".");
    summary.line(
        "There may still be one, which would lose at least "
            + Summary.number(outcome.bound())
            + ". Give a longer --time-limit, or looser limits.");
  }

  @Override
  public void writeJson(Json json) throws IOException {
    json.key("feasible").unknown();
    json.key("reason").text(REASON);
    json.key("message").text(headline());
    json.key("bound").number(outcome.bound());
    json.key("proven").bool(false);
  }

  @Override
  public String verdict(int edge) {
    return "unknown";
  }

  @Override
  public String reason(int edge) {
    return REASON;
  }

  @Override
  public EdgeLook edgeLook(int edge) {
    return instance.isMandatory(edge) ? EdgeLook.MANDATORY : EdgeLook.OPTIONAL;
  }

  @Override
  public VertexLook vertexLook(int vertex) {
    return instance.look(vertex);
  }
}
