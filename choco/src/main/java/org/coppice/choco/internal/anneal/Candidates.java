package org.coppice.choco.internal.anneal;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Buffers;
import org.coppice.graph.internal.Interrupts;
import org.coppice.spanning.internal.Sorter;

/** Draws an open edge at a vertex: mostly one of its lightest few, but any may come. */
public final class Candidates {
  /**
   * Ranks are drawn among the first few, and the range doubles with a chance of 1 in 4 each time.
   */
  private static final int FEW = 5;

  /** The edges of vertex v are from first[v] to before first[v + 1], lightest first. */
  private final int[] first;

  private final int[] edges;
  private final double spacing;

  /** The weights are so many times the true ones. */
  public Candidates(Adjacency graph, BitSet open, long[] weight, long scale) {
    first = new int[graph.vertexCount + 1];
    edges = new int[graph.slotCount()];
    Sorter sorter = new Sorter();
    long[] keys = {};
    int[] unsorted = {};
    int[] order = {};
    double gaps = 0;
    int gapCount = 0;
    for (int v = 0; v < graph.vertexCount; v++) {
      Interrupts.poll(v);
      keys = Buffers.atLeast(keys, graph.degree(v));
      unsorted = Buffers.atLeast(unsorted, keys.length);
      order = Buffers.atLeast(order, keys.length);
      int count = 0;
      for (int slot = graph.first[v]; slot < graph.first[v + 1]; slot++) {
        if (open.get(graph.edge[slot])) {
          unsorted[count] = graph.edge[slot];
          keys[count++] = weight[graph.edge[slot]];
        }
      }
      sorter.sort(keys, count, order);
      for (int i = 0; i < count; i++) {
        edges[first[v] + i] = unsorted[order[i]];
      }
      first[v + 1] = first[v] + count;
      if (count > 1) {
        gaps += (double) (keys[order[Math.min(count - 1, 3)]] - keys[order[0]]);
        gapCount++;
      }
    }
    spacing = gaps / Math.max(1, gapCount) / (double) scale;
  }

  /** Returns the mean of how much a vertex's fourth edge weighs more than its first. */
  double spacing() {
    return spacing;
  }

  /** Returns NONE if the vertex has no open edge. */
  public int draw(int v, SplittableRandom random) {
    int degree = first[v + 1] - first[v];
    if (degree == 0) {
      return NONE;
    }
    // The low bits choose the range, and the high ones a rank in it.
    long bits = random.nextLong();
    int doublings = Long.numberOfTrailingZeros(bits | (1 << 30)) / 2;
    long range = Math.min(degree, (long) FEW << doublings);
    return edges[first[v] + (int) (((bits >>> Integer.SIZE) * range) >>> Integer.SIZE)];
  }

  /** Draws each of a vertex's open edges as often as any other. */
  int drawEvenly(int v, SplittableRandom random) {
    return first[v] == first[v + 1] ? NONE : edges[random.nextInt(first[v], first[v + 1])];
  }
}
