package org.coppice.cli.internal.reports;

import java.io.IOException;
import java.util.OptionalInt;
import org.coppice.cli.internal.ExitStatus;
import org.coppice.cli.internal.writers.EdgeLook;
import org.coppice.cli.internal.writers.Json;
import org.coppice.cli.internal.writers.NamedGraph;
import org.coppice.cli.internal.writers.Report;
import org.coppice.cli.internal.writers.Summary;
import org.coppice.cli.internal.writers.VertexLook;
import org.coppice.matching.GallaiEdmonds;
import org.coppice.matching.GallaiEdmonds.Part;

/**
 * There is no matching of the size asked for, and the barrier that proves it.
 *
 * @param size the number of edges asked for, or nothing if the matching was to be perfect
 */
public record NoMatchingReport(NamedGraph graph, OptionalInt size, GallaiEdmonds parts)
    implements Report {
  @Override
  public int status() {
    return ExitStatus.NO_SOLUTION;
  }

  private String cause() {
    return size.isPresent() ? "MATCHING_SIZE" : "NO_PERFECT_MATCHING";
  }

  private int missed() {
    return graph.vertexCount() - 2 * parts.matching().size();
  }

  private String message() {
    return size.isPresent()
        ? "a matching has at most "
            + Summary.count(parts.matching().size(), "edge", "edges")
            + ", not "
            + size.getAsInt()
        : "every matching misses at least " + Summary.count(missed(), "vertex", "vertices");
  }

  @Override
  public String headline() {
    return (size.isPresent() ? "No such matching: " : "No perfect matching: ") + message();
  }

  @Override
  public void summarize(Summary summary) throws IOException {
    summary.line(graph.size());
    summary.line(headline() + ".");
    if (missed() == 0) {
      return;
    }
    int[] barrier = parts.barrier();
    int groups = missed() + barrier.length;
    String odd =
        Summary.count(groups, "component", "components") + " with an odd number of vertices";
    if (barrier.length == 0) {
      summary.line("The barrier is empty: the graph has " + odd + ".");
    } else {
      summary.vertices("Barrier", barrier);
      summary.line("Without it, the graph has " + odd + ".");
      summary.line("Each of them needs its own partner in the barrier.");
    }
    summary.vertices("Vertices of the odd components", parts.vertices(Part.D));
    summary.line("--size max finds a matching that misses no more than it must.");
  }

  @Override
  public void writeJson(Json json) throws IOException {
    json.key("feasible").bool(false);
    json.key("reason").text(cause());
    json.key("message").text(message());
    json.key("evidence").startObject();
    json.key("maxSize").number(parts.matching().size());
    json.key("barrier").vertices(parts.barrier());
    json.endObject();
  }

  @Override
  public String verdict(int edge) {
    return "infeasible";
  }

  @Override
  public String reason(int edge) {
    return cause();
  }

  @Override
  public EdgeLook edgeLook(int edge) {
    return EdgeLook.PLAIN;
  }

  @Override
  public VertexLook vertexLook(int vertex) {
    return switch (parts.part(vertex)) {
      case D -> VertexLook.IN_ODD_GROUP;
      case A -> VertexLook.BARRIER;
      case C -> VertexLook.PLAIN;
    };
  }
}
