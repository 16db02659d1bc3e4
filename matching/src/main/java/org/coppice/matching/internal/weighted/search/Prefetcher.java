package org.coppice.matching.internal.weighted.search;

import org.coppice.matching.internal.trees.Work;

/**
 * Reads ahead what following some arcs will need, and changes nothing. Each step waits for a chain
 * of four cache misses. Where gains tie, many steps are due at once, and their chains can overlap.
 */
final class Prefetcher implements EventQueue.Lookahead {
  /** Of a hub, so many neighbours are read. Its own scan overlaps the others. */
  private static final int MOST_NEIGHBORS = 32;

  private final GainGraph graph;
  private final Vertices vertices;
  private final Work work;

  Prefetcher(GainGraph graph, Vertices vertices, Work work) {
    this.graph = graph;
    this.vertices = vertices;
    this.work = work;
  }

  @Override
  public void expect(long[] arcs, int count) {
    int mates = replaceByMates(arcs, count);
    long sum = 0;
    for (int i = 0; i < mates; i++) {
      sum += vertices.level((int) arcs[i]) + graph.touchArcs((int) arcs[i]);
    }
    for (int i = 0; i < mates; i++) {
      int v = (int) arcs[i];
      int end = graph.first[v] + Math.min(graph.degree(v), MOST_NEIGHBORS);
      for (int slot = graph.first[v]; slot < end; slot++) {
        sum += vertices.level(graph.neighbor(graph.arc[slot]));
      }
    }
    work.prefetched += (int) sum;
  }

  /** Keeps the mates of the free vertices that the arcs lead to, with no branch on the data. */
  private int replaceByMates(long[] arcs, int count) {
    int mates = 0;
    for (int i = 0; i < count; i++) {
      int w = graph.neighbor(arcs[i]);
      int tag = vertices.tag(w);
      int mate = vertices.mate(w);
      arcs[mates] = mate;
      // The sign bit is clear only if the tag is FREE, which is zero, and there is a mate.
      mates += ~(tag | -tag | mate) >>> 31;
    }
    return mates;
  }
}
