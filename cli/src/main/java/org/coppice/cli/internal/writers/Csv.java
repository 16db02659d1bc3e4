package org.coppice.cli.internal.writers;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.cli.internal.writers.Report.Column;

/** Writes an answer as a table with one row an edge. */
public final class Csv {
  private Csv() {}

  public static void write(Report report, Writer out) throws IOException {
    NamedGraph graph = report.graph();
    // Without the mark, Excel takes UTF-8 for its local code page.
    if (IntStream.range(0, graph.vertexCount()).anyMatch(v -> !isAscii(graph.name(v)))) {
      out.write('\uFEFF');
    }
    List<Column> columns = new ArrayList<>(report.moreColumns());
    if (graph.isWeighted()) {
      columns.add(Column.ofNumbers("weight", graph::weight));
    }
    if (graph.edgeCount() > 0 && graph.file().edgeId(0).isPresent()) {
      columns.add(Column.ofNames("id", e -> graph.file().edgeId(e).orElse("")));
    }
    out.write("edge,source,target,verdict,reason,tree");
    for (Column column : columns) {
      out.append(',').write(column.heading());
    }
    out.write('\n');
    BitSet marked = new BitSet();
    IntStream.range(0, graph.vertexCount())
        .filter(v -> Cells.needsMark(graph.name(v)))
        .forEach(marked::set);
    for (int e = 0; e < graph.edgeCount(); e++) {
      out.write(Integer.toString(e + 1));
      out.append(',').write(Cells.of(graph.name(graph.source(e)), marked.get(graph.source(e))));
      out.append(',').write(Cells.of(graph.name(graph.target(e)), marked.get(graph.target(e))));
      out.append(',').write(report.verdict(e));
      out.append(',').write(report.reason(e));
      int tree = report.isChosen(e) ? report.tree(graph.source(e)) : Report.NO_TREE;
      out.append(',').write(tree == Report.NO_TREE ? "" : Integer.toString(tree + 1));
      for (Column column : columns) {
        out.append(',').write(column.field().apply(e));
      }
      out.write('\n');
    }
  }

  private static boolean isAscii(String name) {
    return name.chars().allMatch(c -> c < 0x80);
  }
}
