package org.coppice.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.layout.TableLayout;
import org.coppice.io.internal.names.Hashing;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;

/** Reads a table of edges and makes them mandatory in a graph, before its loops are dropped. */
public final class MandatoryList {
  private final Lines lines;
  private final Edges graph;
  private final boolean directed;

  /** For each listed pair, the graph's edges between its ends, mandatory ones first. */
  private final Map<Long, List<Integer>> edgesOfPair = new HashMap<>();

  public MandatoryList(Lines lines, Edges graph, boolean directed) {
    this.lines = lines;
    this.graph = graph;
    this.directed = directed;
  }

  /** Each row makes one more of the parallel edges between its ends mandatory. */
  public void apply(boolean keepsParallel) throws IOException {
    ReadOptions options = new ReadOptions();
    options.directed = directed;
    TableParser parser =
        new TableParser(new TableLayout(lines, options, graph.names), options, graph.names, false);
    Edges listed = parser.parse();
    if (listed.count == 0) {
      lines.notes.add("empty", 0, "the file holds no edges");
    }
    for (int i = 0; i < 2 * listed.count; i++) {
      String name = listed.names.name(listed.ends[i]);
      listed.ends[i] = graph.names.vertex(name);
      if (listed.ends[i] == Names.NONE) {
        throw lines.errorAt(parser.lineOf(i / 2), Names.unknown("vertex", name));
      }
    }
    findEdges(listed);
    Map<Long, Integer> timesListed = new HashMap<>();
    for (int row = 0; row < listed.count; row++) {
      long pair = pair(listed, row);
      List<Integer> parallel = edgesOfPair.getOrDefault(pair, List.of());
      if (parallel.isEmpty()) {
        throw lines.errorAt(parser.lineOf(row), "the graph has no edge " + describe(listed, row));
      } else if (!parser.hasStatuses() || listed.mandatory.get(row)) {
        int times = timesListed.merge(pair, 1, Integer::sum);
        if (keepsParallel) {
          graph.mandatory.set(parallel.get(Math.min(times, parallel.size()) - 1));
        } else if (times == 1) {
          graph.mandatory.set(best(parallel));
        }
        if (keepsParallel && parallel.size() > 1) {
          lines.notes.add(
              "parallel",
              parser.lineOf(row),
              "several edges run " + describe(listed, row) + "; each row makes one mandatory");
        }
      }
    }
  }

  /** Returns the edge that will stand for these, once they are merged. */
  private int best(List<Integer> parallel) {
    return graph.weights == null || graph.mandatory.get(parallel.get(0))
        ? parallel.get(0)
        : Collections.min(parallel, graph.weights::compare);
  }

  private void findEdges(Edges listed) {
    BitSet touched = new BitSet();
    for (int row = 0; row < listed.count; row++) {
      edgesOfPair.putIfAbsent(pair(listed, row), new ArrayList<>(1));
      touched.set(listed.source(row));
      touched.set(listed.target(row));
    }
    for (boolean mandatory : new boolean[] {true, false}) {
      for (int e = 0; e < graph.count; e++) {
        if (touched.get(graph.source(e)) && graph.mandatory.get(e) == mandatory) {
          List<Integer> parallel = edgesOfPair.get(pair(graph, e));
          if (parallel != null) {
            parallel.add(e);
          }
        }
      }
    }
  }

  private long pair(Edges edges, int e) {
    // Long.hashCode would fold the two ends onto each other. Mixing loses nothing.
    return Hashing.mix(edges.pair(e, directed));
  }

  private String describe(Edges listed, int row) {
    return (directed ? "from " : "between ")
        + Text.quote(graph.names.name(listed.source(row)))
        + (directed ? " to " : " and ")
        + Text.quote(graph.names.name(listed.target(row)));
  }
}
