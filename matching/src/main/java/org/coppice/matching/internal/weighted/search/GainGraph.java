package org.coppice.matching.internal.weighted.search;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Buffers;
import org.coppice.graph.internal.Interrupts;
import org.coppice.matching.internal.trees.Work;

/**
 * The edges that gain more than the price, renumbered breadth first so that neighbours lie close in
 * memory. An <i>arc</i> is a neighbour and the doubled gain in one long: the safe range bounds
 * their product, so they always fit.
 */
public final class GainGraph {
  private static final int BATCH = 64;

  /** How many times their range a dual may lie from the gains, and be near them. */
  private static final int NEAR = 2;

  /** Vertices without any edge are left out. */
  public int vertexCount;

  /** The arcs of vertex v are those from first[v] to first[v + 1] - 1. */
  public int[] first = {0};

  public long[] arc = Buffers.NO_LONGS;

  /** edge[slot] is the caller's number for the edge of arc[slot]. */
  int[] edge = Buffers.NO_INTS;

  /** original[v] is the caller's number for vertex v. */
  public int[] original = Buffers.NO_INTS;

  /** The least and the greatest gain of an arc, not doubled. Zero if there is no arc. */
  public long leastGain;

  public long greatestGain;

  // The bounds of nearGains.
  private long lowestNear;
  private long highestNear;

  /** The inverse of {@link #original}, or NONE. */
  private int[] renumbered = Buffers.NO_INTS;

  /** required[v] says whether vertex v earns the bonus when matched. Not set if that is zero. */
  private boolean[] required = Buffers.NO_FLAGS;

  private long bonus;
  private int vertexBits;
  private final Work work;

  public GainGraph(Work work) {
    this.work = work;
  }

  public void load(Adjacency graph, long[] gain, long price) {
    Interrupts.check();
    int n = graph.vertexCount;
    first = Buffers.atLeast(first, n + 1);
    original = Buffers.atLeast(original, n);
    renumbered = Buffers.atLeast(renumbered, n);
    arc = Buffers.atLeast(arc, graph.slotCount());
    edge = Buffers.atLeast(edge, graph.slotCount());
    Arrays.fill(renumbered, 0, n, NONE);
    vertexBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.min(n, graph.slotCount()));
    vertexCount = 0;
    bonus = 0;
    int done = 0;
    for (int start = 0; start < n; start++) {
      if (renumbered[start] == NONE && graph.degree(start) > 0) {
        number(start);
        while (done < vertexCount) {
          done = copyBatch(graph, done);
        }
      }
    }
    addGains(gain, price);
  }

  /**
   * Until the next load, lets these of the caller's vertices earn so much more when they are
   * matched.
   */
  public void require(boolean[] vertices, long theirBonus) {
    required = Buffers.atLeast(required, vertexCount);
    for (int v = 0; v < vertexCount; v++) {
      required[v] = vertices[original[v]];
    }
    bonus = theirBonus;
  }

  /** Returns the least dual that a vertex may have. */
  public long floorOf(int v, long price) {
    return bonus != 0 && required[v] ? price - 2 * bonus : price;
  }

  /** Returns the number here of one of the caller's vertices that has an edge. */
  public int numberOf(int callers) {
    return renumbered[callers];
  }

  public int neighbor(long anArc) {
    return (int) anArc & ((1 << vertexBits) - 1);
  }

  public long doubledGain(long anArc) {
    return anArc >> vertexBits;
  }

  /** Returns the arc of the same gain that leads to {@code v}. */
  long redirect(long anArc, int v) {
    return anArc - neighbor(anArc) + v;
  }

  public int degree(int v) {
    return first[v + 1] - first[v];
  }

  /** Brings a vertex's arcs into the cache, or three lines of them. The result means nothing. */
  public long touchArcs(int v) {
    int last = Math.max(0, first[v + 1] - 1);
    int slot = Math.min(first[v], last);
    return arc[slot] + arc[(slot + last) >>> 1] + arc[last];
  }

  public int arcCount() {
    return first[vertexCount];
  }

  /** Returns the steps of one pass over the vertices and their arcs. */
  public long pass() {
    return (long) arcCount() + vertexCount;
  }

  /** Returns the greatest difference between two doubled gains. */
  public long range() {
    return 2 * (greatestGain - leastGain);
  }

  /** Returns the nearest dual that only long augmenting paths could pass. Guesses stay so near. */
  public long nearGains(long dual) {
    return Math.max(lowestNear, Math.min(dual, highestNear));
  }

  /** Returns a price so low that every augmenting path pays, as it has fewer than n edges. */
  public long priceOfMaximumSize() {
    return -vertexCount * Math.max(greatestGain, -leastGain) - 1;
  }

  /** Returns the first of the heaviest edges between two neighbours. */
  public int heaviestEdge(int v, int w) {
    int best = NONE;
    for (int slot = first[v]; slot < first[v + 1]; slot++) {
      if (neighbor(arc[slot]) == w && (best == NONE || arc[slot] > arc[best])) {
        best = slot;
      }
    }
    return edge[best];
  }

  private void number(int v) {
    renumbered[v] = vertexCount;
    original[vertexCount++] = v;
  }

  /** Copies the arcs of the next few vertices, and returns the one after them. */
  private int copyBatch(Adjacency graph, int from) {
    Interrupts.check();
    int to = Math.min(from + BATCH, vertexCount);
    if (to - from == BATCH) {
      prefetch(graph, from, to);
    }
    for (int v = from; v < to; v++) {
      int size = first[v];
      for (int slot = graph.first[original[v]]; slot < graph.first[original[v] + 1]; slot++) {
        int w = graph.neighbor[slot];
        if (renumbered[w] == NONE) {
          number(w);
        }
        arc[size] = renumbered[w];
        edge[size++] = graph.edge[slot];
      }
      first[v + 1] = size;
    }
    return to;
  }

  /** Reads what a batch needs. With no branch on the data, the cache misses overlap. */
  private void prefetch(Adjacency graph, int from, int to) {
    int sum = 0;
    for (int v = from; v < to; v++) {
      int slot = graph.first[original[v]];
      sum += graph.neighbor[slot] + graph.edge[slot];
    }
    for (int v = from; v < to; v++) {
      for (int slot = graph.first[original[v]]; slot < graph.first[original[v] + 1]; slot++) {
        sum += renumbered[graph.neighbor[slot]];
      }
    }
    work.prefetched += sum;
  }

  /** Puts its gain in each arc, and drops those that do not pay. */
  private void addGains(long[] gain, long price) {
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (int slot = 0, end = arcCount(); slot < end; slot++) {
      Interrupts.poll(slot);
      long value = gain[edge[slot]];
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
      arc[slot] += (2 * value) << vertexBits;
    }
    if (least <= price) {
      dropUpTo(price);
      least = price + 1;
    }
    leastGain = arcCount() == 0 ? 0 : least;
    greatestGain = arcCount() == 0 ? 0 : greatest;
    lowestNear = leastGain - NEAR * range() - 1;
    highestNear = greatestGain + NEAR * range() + 1;
  }

  private void dropUpTo(long price) {
    int size = 0;
    int slot = 0;
    for (int v = 0; v < vertexCount; v++) {
      for (; slot < first[v + 1]; slot++) {
        arc[size] = arc[slot];
        edge[size] = edge[slot];
        size += doubledGain(arc[slot]) > 2 * price ? 1 : 0;
      }
      first[v + 1] = size;
    }
  }
}
