package org.coppice.cli.internal.reports;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.cli.internal.ExitStatus;
import org.coppice.cli.internal.writers.EdgeLook;
import org.coppice.cli.internal.writers.Json;
import org.coppice.cli.internal.writers.NamedGraph;
import org.coppice.cli.internal.writers.Report;
import org.coppice.cli.internal.writers.Summary;
import org.coppice.cli.internal.writers.VertexLook;
import org.coppice.matching.NoPartners;

/** Ranges or a size that cannot be met, and who cannot be served. */
public final class NoPartnersReport implements Report {
  private final NamedGraph graph;
  private final NoPartners<?> none;
  private final List<String> hints;
  private final int[] needy;
  private final int[] neighbors;
  private final int[][] oddGroups;
  private final VertexLook[] looks;

  /** The hints are sentences on the options that may be at fault. */
  public NoPartnersReport(NamedGraph graph, NoPartners<?> none, List<String> hints) {
    this.graph = graph;
    this.none = none;
    this.hints = hints;
    needy = none.needy();
    oddGroups = none.oddGroups();
    neighbors =
        IntStream.concat(Arrays.stream(none.neighbors()), Arrays.stream(none.barrier()))
            .sorted()
            .distinct()
            .toArray();
    looks = new VertexLook[graph.vertexCount()];
    Arrays.fill(looks, VertexLook.PLAIN);
    Arrays.stream(neighbors).forEach(v -> looks[v] = VertexLook.TOO_FEW);
    Arrays.stream(oddGroups)
        .flatMapToInt(Arrays::stream)
        .forEach(v -> looks[v] = VertexLook.ODD_NEED);
    Arrays.stream(needy).forEach(v -> looks[v] = VertexLook.NEEDY);
  }

  @Override
  public NamedGraph graph() {
    return graph;
  }

  @Override
  public int status() {
    return ExitStatus.NO_SOLUTION;
  }

  private String message() {
    return switch (none.cause()) {
      case RANGES -> shortfall();
      case SIZE_TOO_LARGE ->
          "there can be at most " + pairs(none.available()) + ", not " + none.needed();
      case SIZE_TOO_SMALL ->
          "the ranges need at least " + pairs(none.needed()) + ", not " + none.available();
    };
  }

  private static String pairs(long count) {
    return Summary.count(count, "pair", "pairs");
  }

  private String shortfall() {
    List<String> who = new ArrayList<>();
    if (needy.length > 0) {
      who.add(describe(needy));
    }
    if (oddGroups.length > 0) {
      who.add(Summary.count(oddGroups.length, "group", "groups") + " with an odd need");
    }
    boolean one = needy.length + oddGroups.length == 1;
    return String.join(" and ", who)
        + (one ? " needs " : " need ")
        + Summary.count(none.needed(), "partner", "partners")
        + (needy.length == 0 ? " from outside" : "")
        + (neighbors.length == 0 && none.available() == 0
            ? ", and can have none"
            : (one ? ", and its " : ", and their ")
                + (graph.isTwoSided() ? describe(neighbors) : "neighbours")
                + " can give "
                + none.available());
  }

  private String describe(int[] vertices) {
    if (!graph.isTwoSided()) {
      return Summary.count(vertices.length, "vertex", "vertices");
    }
    long rows = Arrays.stream(vertices).filter(graph.file()::isRow).count();
    String rowText = Summary.count(rows, "row", "rows");
    String columnText = Summary.count(vertices.length - rows, "column", "columns");
    return rows == vertices.length
        ? rowText
        : rows == 0 ? columnText : rowText + " and " + columnText;
  }

  @Override
  public String headline() {
    return "No solution: " + message();
  }

  @Override
  public void summarize(Summary summary) throws IOException {
    summary.line(graph.size());
    summary.line(headline() + ".");
    if (needy.length > 0) {
      summary.vertices("Cannot all be served", needy);
    }
    if (oddGroups.length > 0) {
      summary.rows(
          "Groups that cannot pair up among themselves",
          IntStream.range(0, oddGroups.length).toArray(),
          group -> summary.names(oddGroups[group]));
    }
    if (neighbors.length > 0) {
      summary.vertices("Their possible partners", neighbors);
    }
    for (String hint : hints) {
      summary.line(hint);
    }
  }

  @Override
  public void writeJson(Json json) throws IOException {
    json.key("feasible").bool(false);
    json.key("reason").text(none.cause().name());
    json.key("message").text(message());
    json.key("evidence").startObject();
    json.key("needed").number(none.needed());
    json.key("available").number(none.available());
    if (graph.isTwoSided()) {
      // A row and a column may have the same label.
      json.key("needyRows").vertices(Arrays.stream(needy).filter(graph.file()::isRow).toArray());
    }
    json.key("needy").vertices(needy);
    json.key("neighbors").vertices(none.neighbors());
    if (!graph.isTwoSided()) {
      json.key("barrier").vertices(none.barrier());
      json.key("oddGroups").groups(oddGroups.length, group -> oddGroups[group]);
    }
    json.endObject();
  }

  @Override
  public String verdict(int edge) {
    return "infeasible";
  }

  @Override
  public String reason(int edge) {
    return none.cause().name();
  }

  @Override
  public EdgeLook edgeLook(int edge) {
    return EdgeLook.PLAIN;
  }

  @Override
  public VertexLook vertexLook(int vertex) {
    return looks[vertex];
  }
}
