package org.coppice.matching.internal.weighted;

import static org.coppice.graph.internal.Ids.NONE;

import org.coppice.graph.internal.Interrupts;
import org.coppice.matching.internal.trees.IntList;
import org.coppice.matching.internal.trees.Work;
import org.coppice.matching.internal.weighted.search.GainGraph;
import org.coppice.matching.internal.weighted.search.Vertices;

/**
 * First duals and a first matching, in two passes. Each vertex starts at half its best edge. Then
 * each in turn falls as far as its edges let it, and takes a tight one to an exposed vertex.
 *
 * <p>A hub instead pays for its edges alone, and falls last. If it started too low, it would hold
 * up all its neighbours, and their searches would each pay for scanning it.
 */
final class GreedyStart {
  /** A hub has this many times the mean degree. */
  private static final int HUB_FACTOR = 32;

  private final GainGraph graph;
  private final Vertices vertices;
  private final Work work;
  private final IntList hubs = new IntList();

  GreedyStart(GainGraph graph, Vertices vertices, Work work) {
    this.graph = graph;
    this.vertices = vertices;
    this.work = work;
  }

  /** Lists as roots all vertices that it leaves exposed, among others. */
  void run(long floor, IntList roots) {
    long hubDegree = hubDegree();
    for (int v = 0; v < graph.vertexCount; v++) {
      long best = 2 * floor;
      for (int slot = graph.first[v]; slot < graph.first[v + 1]; slot++) {
        best = Math.max(best, graph.doubledGain(graph.arc[slot]));
      }
      vertices.setLevel(v, graph.degree(v) < hubDegree ? best / 2 : best - floor);
    }
    lowerAll(floor, roots);
  }

  /** Does the same, but each vertex starts near its fitted value. */
  void run(VertexValues values, long floor, IntList roots) {
    for (int v = 0; v < graph.vertexCount; v++) {
      vertices.setLevel(v, Math.max(floor, values.feasibleDual(v)));
    }
    lowerAll(floor, roots);
  }

  /** Does the same from a feasible dual and tight mates, by the caller's numbers. */
  void run(long[] dual, int[] mate, long floor, IntList roots) {
    for (int v = 0; v < graph.vertexCount; v++) {
      vertices.setLevel(v, dual[graph.original[v]] + floor);
      if (mate[graph.original[v]] != NONE) {
        vertices.setMate(v, graph.numberOf(mate[graph.original[v]]));
      }
    }
    lowerAll(floor, roots);
  }

  private long hubDegree() {
    return HUB_FACTOR * (graph.arcCount() / (graph.vertexCount + 1) + 1L);
  }

  private void lowerAll(long floor, IntList roots) {
    roots.clear();
    hubs.clear();
    long hubDegree = hubDegree();
    for (int v = 0; v < graph.vertexCount; v++) {
      Interrupts.poll(v);
      if (graph.degree(v) < hubDegree) {
        lowerAndMatch(v, floor, roots);
      } else {
        hubs.add(v);
      }
    }
    while (!hubs.isEmpty()) {
      lowerAndMatch(hubs.pop(), floor, roots);
    }
    work.edgeScans += 2L * graph.arcCount();
  }

  private void lowerAndMatch(int v, long floor, IntList roots) {
    if (vertices.mate(v) >= 0) {
      return;
    }
    long dual = graph.floorOf(v, floor);
    int mate = NONE;
    for (int slot = graph.first[v]; slot < graph.first[v + 1]; slot++) {
      int w = graph.neighbor(graph.arc[slot]);
      long needed = graph.doubledGain(graph.arc[slot]) - vertices.level(w);
      if (needed > dual || (needed == dual && mate == NONE)) {
        dual = needed;
        mate = vertices.mate(w) < 0 ? w : NONE;
      }
    }
    vertices.setLevel(v, dual);
    if (mate == NONE) {
      roots.add(v);
    } else {
      vertices.setMate(v, mate);
      vertices.setMate(mate, v);
    }
  }
}
