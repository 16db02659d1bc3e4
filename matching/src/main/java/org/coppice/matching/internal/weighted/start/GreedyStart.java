package org.coppice.matching.internal.weighted.start;

import static org.coppice.graph.internal.Ids.NONE;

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
public final class GreedyStart {
  /** A hub has this many times the mean degree. */
  private static final int HUB_FACTOR = 32;

  private final GainGraph graph;
  private final Vertices vertices;
  private final Work work;
  private final IntList hubs = new IntList();

  public GreedyStart(GainGraph graph, Vertices vertices, Work work) {
    this.graph = graph;
    this.vertices = vertices;
    this.work = work;
  }

  /** Lists as roots all vertices that it leaves exposed, among others. */
  public void run(long price, IntList roots) {
    long hubDegree = hubDegree();
    for (int v = 0; v < graph.vertexCount; v++) {
      long best = 2 * price;
      for (int slot = graph.first[v]; slot < graph.first[v + 1]; slot++) {
        best = Math.max(best, graph.doubledGain(graph.arc[slot]));
      }
      vertices.setLevel(v, graph.degree(v) < hubDegree ? best / 2 : best - price);
      work.spend(graph.degree(v));
    }
    lowerAll(price, roots);
  }

  /** Does the same from a guess. Its duals rise until they are feasible, and tight mates stay. */
  public void run(Guess guess, long price, IntList roots) {
    for (int v = 0; v < graph.vertexCount; v++) {
      vertices.setLevel(v, Math.max(guess.dual[v], graph.floorOf(v, price)));
    }
    for (int v = 0; v < graph.vertexCount; v++) {
      long dual = vertices.level(v);
      for (int slot = graph.first[v]; slot < graph.first[v + 1]; slot++) {
        dual = Math.max(dual, needed(graph.arc[slot]));
      }
      vertices.setLevel(v, dual);
      work.spend(graph.degree(v));
    }
    // Guessed mates may form paths and cycles, of which every second edge is taken.
    for (int start = 0; start < graph.vertexCount; start++) {
      for (int v = start; v != NONE && matchIfTight(v, guess.mate[v]); ) {
        v = guess.mate[guess.mate[v]];
      }
    }
    lowerAll(price, roots);
  }

  /** Returns the dual at which this arc is tight. */
  private long needed(long arc) {
    return graph.doubledGain(arc) - vertices.level(graph.neighbor(arc));
  }

  private boolean matchIfTight(int v, int w) {
    if (w != NONE && vertices.mate(v) < 0 && vertices.mate(w) < 0) {
      for (int slot = graph.first[v]; slot < graph.first[v + 1]; slot++) {
        if (graph.neighbor(graph.arc[slot]) == w && needed(graph.arc[slot]) == vertices.level(v)) {
          vertices.setMate(v, w);
          vertices.setMate(w, v);
          return true;
        }
      }
    }
    return false;
  }

  private long hubDegree() {
    return HUB_FACTOR * (graph.arcCount() / (graph.vertexCount + 1) + 1L);
  }

  private void lowerAll(long price, IntList roots) {
    roots.clear();
    hubs.clear();
    long hubDegree = hubDegree();
    for (int v = 0; v < graph.vertexCount; v++) {
      if (graph.degree(v) < hubDegree) {
        lowerAndMatch(v, price, roots);
      } else {
        hubs.add(v);
      }
    }
    while (!hubs.isEmpty()) {
      lowerAndMatch(hubs.pop(), price, roots);
    }
  }

  private void lowerAndMatch(int v, long price, IntList roots) {
    if (vertices.mate(v) >= 0) {
      return;
    }
    work.spend(graph.degree(v) + 1);
    long dual = graph.floorOf(v, price);
    int mate = NONE;
    for (int slot = graph.first[v]; slot < graph.first[v + 1]; slot++) {
      int w = graph.neighbor(graph.arc[slot]);
      long needed = needed(graph.arc[slot]);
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
