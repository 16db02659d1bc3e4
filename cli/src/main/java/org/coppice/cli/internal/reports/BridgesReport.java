package org.coppice.cli.internal.reports;

import java.io.IOException;
import java.util.List;
import org.coppice.bridges.Biconnectivity;
import org.coppice.cli.internal.writers.EdgeLook;
import org.coppice.cli.internal.writers.Json;
import org.coppice.cli.internal.writers.NamedGraph;
import org.coppice.cli.internal.writers.Report;
import org.coppice.cli.internal.writers.Summary;
import org.coppice.cli.internal.writers.VertexLook;

/** The bridges, cut vertices, blocks and 2-edge-connected components of a graph. */
public record BridgesReport(NamedGraph graph, Biconnectivity cuts) implements Report {
  @Override
  public String headline() {
    return Summary.count(cuts.bridgeCount(), "bridge", "bridges")
        + ", "
        + Summary.count(cuts.cutVertices().length, "cut vertex", "cut vertices")
        + ", "
        + Summary.count(cuts.blockCount(), "block", "blocks");
  }

  @Override
  public void summarize(Summary summary) throws IOException {
    int components = cuts.twoEdgeComponentCount() - cuts.bridgeCount();
    summary.line(graph.size() + ", " + Summary.count(components, "component", "components"));
    summary.line(
        headline()
            + ", "
            + Summary.count(
                cuts.twoEdgeComponentCount(),
                "2-edge-connected component",
                "2-edge-connected components")
            + ".");
    summary.edges("Bridges, whose loss would split a component", cuts.bridges());
    summary.vertices("Cut vertices, whose loss would too", cuts.cutVertices());
    if (cuts.isBiconnected()) {
      summary.line("The graph is biconnected.");
    }
  }

  @Override
  public void writeJson(Json json) throws IOException {
    json.key("bridges").edges(cuts.bridges());
    json.key("cutVertices").vertices(cuts.cutVertices());
    json.key("blocks").groups(cuts.blockCount(), cuts::blockVertices);
    json.key("twoEdgeComponents")
        .groups(cuts.twoEdgeComponentCount(), cuts::twoEdgeComponentVertices);
  }

  @Override
  public String verdict(int edge) {
    return cuts.isBridge(edge) ? "bridge" : "cyclic";
  }

  @Override
  public List<Column> moreColumns() {
    return List.of(Column.ofNumbers("block", this::block));
  }

  @Override
  public String block(int edge) {
    int block = cuts.block(edge);
    return block == Biconnectivity.NONE ? "" : Integer.toString(block + 1);
  }

  @Override
  public EdgeLook edgeLook(int edge) {
    return cuts.isBridge(edge) ? EdgeLook.BRIDGE : EdgeLook.IN_BLOCK;
  }

  @Override
  public VertexLook vertexLook(int vertex) {
    return cuts.isCutVertex(vertex) ? VertexLook.CUT : VertexLook.PLAIN;
  }
}
