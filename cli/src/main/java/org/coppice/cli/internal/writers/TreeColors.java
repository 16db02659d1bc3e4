package org.coppice.cli.internal.writers;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.List;
import java.util.stream.IntStream;

/** A fill for each tree of a solution. Where colours must repeat, neighbouring trees differ. */
final class TreeColors {
  private static final List<String> FILLS =
      List.of(
          "#9fcdf2", "#ffc978", "#a5dfae", "#f4a9c8", "#cdb8f0", "#f3ec8a", "#8fe0dc", "#f2a58f",
          "#d3c3a9", "#c9d1d6");

  /** By tree: its place in the fills. */
  private final int[] fill;

  TreeColors(Report report) {
    NamedGraph graph = report.graph();
    fill = new int[IntStream.range(0, graph.vertexCount()).map(report::tree).max().orElse(-1) + 1];
    SetMultimap<Integer, Integer> earlierNeighbors = HashMultimap.create();
    for (int e = 0; fill.length > FILLS.size() && e < graph.edgeCount(); e++) {
      int one = report.tree(graph.source(e));
      int other = report.tree(graph.target(e));
      if (one != other) {
        earlierNeighbors.put(Math.max(one, other), Math.min(one, other));
      }
    }
    for (int tree = 0; tree < fill.length; tree++) {
      int taken = 0;
      for (int neighbor : earlierNeighbors.get(tree)) {
        taken |= 1 << fill[neighbor];
      }
      fill[tree] = tree % FILLS.size();
      for (int tries = 0; tries < FILLS.size() && (taken >> fill[tree] & 1) != 0; tries++) {
        fill[tree] = (fill[tree] + 1) % FILLS.size();
      }
    }
  }

  /** Returns whether there are trees to tell apart. */
  boolean areNeeded() {
    return fill.length > 1;
  }

  String fill(int tree) {
    return FILLS.get(fill[tree]);
  }

  /** Returns the fills of the first few trees, for the legend. */
  List<String> samples() {
    return FILLS.subList(0, areNeeded() ? Math.min(3, fill.length) : 0);
  }
}
