package org.coppice.cli.internal.writers;

import java.io.IOException;
import java.io.Writer;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.coppice.cli.internal.ExitStatus;

/** Writes an answer in Graphviz's language, with a legend of the looks that occur in it. */
public final class Dot {
  /** Neighbouring blocks are told apart by colour, and by their numbers. */
  private static final List<String> BLOCK_COLORS =
      List.of("#0b63b0", "#00795a", "#8e44ad", "#9a6a00", "#37474f", "#b0307a");

  /** Up to this many vertices, there is room for long edges that bend around vertices. */
  private static final int ROOMY = 60;

  private static final int ROOM_FOR_WEIGHTS = 120;
  private static final int ROOM_FOR_ALL_PAIRS = 36;

  /** A label that hides the lines under it. */
  private static final String OPAQUE_LABEL =
      "<<table border=\"0\" cellspacing=\"0\" cellpadding=\"1\" bgcolor=\"white\"><tr><td>%s</td></tr></table>>";

  private final Report report;
  private final NamedGraph graph;
  private final Writer out;
  private final TreeColors trees;
  private final Set<VertexLook> vertexLooks = EnumSet.noneOf(VertexLook.class);
  private final Set<EdgeLook> edgeLooks = EnumSet.noneOf(EdgeLook.class);

  private Dot(Report report, Writer out) {
    this.report = report;
    this.graph = report.graph();
    this.out = out;
    this.trees = new TreeColors(report);
  }

  public static void write(Report report, Writer out) throws IOException {
    Dot dot = new Dot(report, out);
    dot.writeDefaults();
    for (int v = 0; v < dot.graph.vertexCount(); v++) {
      dot.writeVertex(v);
    }
    if (dot.graph.isTwoSided()) {
      dot.writeSides();
    }
    // Later edges cover earlier ones, so the background comes first.
    for (boolean background : new boolean[] {true, false}) {
      for (int e = 0; e < dot.graph.edgeCount(); e++) {
        if (dot.isBackground(e) == background && dot.isDrawn(e)) {
          dot.writeEdge(e);
        }
      }
    }
    out.write(
        "  label=<"
            + Legend.html(report.headline(), dot.edgeLooks, dot.vertexLooks, dot.trees.samples())
            + ">\n}\n");
  }

  private void writeDefaults() throws IOException {
    out.write(graph.isDirected() ? "digraph coppice {\n" : "graph coppice {\n");
    out.write("  graph [" + layout() + "]\n");
    out.write("  graph [fontname=Arial, fontsize=12, pad=0.25, outputorder=edgesfirst]\n");
    out.write(
        "  node [fontname=Arial, fontsize=12, style=filled, color=\"#455a64\","
            + " margin=\"0.06,0.04\", width=0.4, height=0.36]\n");
    out.write("  edge [fontname=Arial, fontsize=11]\n");
  }

  private String layout() {
    boolean roomy = graph.vertexCount() <= ROOMY;
    if (graph.isTwoSided()) {
      return "layout=dot, rankdir=LR, ranksep=1.2, nodesep=0.2, splines=line";
    } else if (graph.isDirected() && roomy) {
      return "layout=dot, rankdir=BT, nodesep=0.5";
    }
    return "layout=neato, normalize=true, pack=24, overlap=false, sep=\"+"
        + Math.max(roomy ? 17 : 8, gapForWeights())
        + (roomy ? "\", splines=true" : "\"");
  }

  /** Puts the rows in one rank and the columns in the next, also those that have no edge. */
  private void writeSides() throws IOException {
    for (boolean rows : new boolean[] {true, false}) {
      out.write(rows ? "  {rank=source" : "  {rank=sink");
      for (int v = 0; v < graph.vertexCount(); v++) {
        out.write(graph.file().isRow(v) == rows ? "; " + id(v) : "");
      }
      out.write("}\n");
    }
  }

  private void writeVertex(int v) throws IOException {
    VertexLook look = report.vertexLook(v);
    vertexLooks.add(look);
    out.write(
        "  "
            + id(v)
            + " [label=\""
            + Escapes.label(graph.name(v))
            + "\", "
            + (trees.areNeeded() ? look.attributes(trees.fill(report.tree(v))) : look.attributes())
            + "]\n");
  }

  private void writeEdge(int e) throws IOException {
    EdgeLook look = report.edgeLook(e);
    edgeLooks.add(look);
    out.write("  " + id(graph.source(e)) + (graph.isDirected() ? " -> " : " -- "));
    out.write(id(graph.target(e)) + " [" + look.attributes());
    String block = report.block(e);
    if (look == EdgeLook.IN_BLOCK && !block.isEmpty()) {
      String color = BLOCK_COLORS.get((Integer.parseInt(block) - 1) % BLOCK_COLORS.size());
      out.write(
          ", color=\"" + color + "\", fontcolor=\"" + color + "\", label=\" " + block + " \"");
    }
    OptionalDouble thickness = report.thickness(e);
    if (thickness.isPresent()) {
      double width =
          look == EdgeLook.TO_CLOSE
              ? 2 + 3 * thickness.getAsDouble()
              : 1.2 + 9 * thickness.getAsDouble();
      out.write(String.format(Locale.ROOT, ", penwidth=%.1f", width));
    }
    String tooltip = (report.verdict(e) + " " + report.reason(e)).strip();
    if (graph.isWeighted()) {
      tooltip += ", weight " + graph.weight(e);
      if (isBackground(e)) {
        out.write(
            graph.isTwoSided() ? ", penwidth=0.6, constraint=false" : ", penwidth=0.6, len=2");
      } else if (hasRoomForWeight(e)) {
        out.write(
            ", fontcolor=\"" + look.color + "\", label=" + OPAQUE_LABEL.formatted(graph.weight(e)));
      }
    }
    out.write(", tooltip=\"" + tooltip + "\"]\n");
  }

  /** Returns the margin of a vertex, in points, that lets the widest weight fit between two. */
  private int gapForWeights() {
    return IntStream.range(0, graph.isWeighted() ? graph.edgeCount() : 0)
        .filter(this::hasRoomForWeight)
        .map(e -> 12 + 4 * graph.weight(e).length())
        .max()
        .orElse(0);
  }

  private boolean hasRoomForWeight(int e) {
    return graph.vertexCount() <= ROOM_FOR_WEIGHTS && (!isDense() || report.isChosen(e));
  }

  /** In a large table, the pairs that were not chosen would hide those that were. */
  private boolean isDrawn(int e) {
    if (!graph.isTwoSided() || graph.edgeCount() <= ROOM_FOR_ALL_PAIRS || report.isChosen(e)) {
      return true;
    }
    return report.vertexLook(graph.source(e)) == VertexLook.NEEDY
        || report.vertexLook(graph.target(e)) == VertexLook.NEEDY;
  }

  private boolean isDense() {
    return graph.isTwoSided() || graph.edgeCount() > 2L * graph.vertexCount();
  }

  /** In a dense weighted graph, the edges that were not chosen are faint, long and unlabelled. */
  private boolean isBackground(int e) {
    return graph.isWeighted()
        && report.status() == ExitStatus.ANSWERED
        && isDense()
        && !report.isChosen(e);
  }

  /** Returns the name if DOT takes it as it is, and else a stand-in that no such name equals. */
  private String id(int v) {
    String name = graph.file().name(v);
    return '"' + (name.equals(Escapes.label(name)) && !name.startsWith("%") ? name : "&" + v) + '"';
  }
}
