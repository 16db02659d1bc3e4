package org.coppice.matching.internal.weighted.start;

import java.util.Arrays;
import org.coppice.graph.internal.Buffers;
import org.coppice.matching.internal.trees.IntList;
import org.coppice.matching.internal.trees.Work;
import org.coppice.matching.internal.weighted.search.GainGraph;

/**
 * A value for each vertex, such that each doubled gain is the sum of its ends' values, or nearly.
 *
 * <p>Adding a value to all the edges of a vertex hardly changes the problem, but it leads a start
 * that looks only at a vertex's own edges astray. One breadth-first pass takes such values out
 * again: each vertex gets what its edges to earlier ones leave over. On other gains those edges
 * disagree at the first cycles, and the pass ends there.
 */
public final class VertexValues {
  /** Any gains fit a forest. At least one edge for so many vertices must close a cycle. */
  private static final int VERTICES_PER_CYCLE = 32;

  private final GainGraph graph;
  private final Work work;
  private long[] value = Buffers.NO_LONGS;

  /** Is 0 until a vertex is reached, then 1 or -1 by turns, and twice that once it has a value. */
  private byte[] side = Buffers.NO_BYTES;

  /** The vertices in the order in which they are reached. */
  private final IntList order = new IntList();

  /** Where each component without an odd cycle begins and ends in that order. */
  private final IntList twoSided = new IntList();

  private long[] thresholds = Buffers.NO_LONGS;
  private long error;

  public VertexValues(GainGraph graph, Work work) {
    this.graph = graph;
    this.work = work;
  }

  /** Says whether there are values on which the edges of no vertex disagree by more than this. */
  public boolean find(long tolerance) {
    int n = graph.vertexCount;
    side = Buffers.atLeast(side, n);
    Arrays.fill(side, 0, n, (byte) 0);
    order.clear();
    twoSided.clear();
    error = 0;
    int cycles = graph.arcCount() / 2 - n;
    for (int start = 0; start < n; start++) {
      if (side[start] == 0) {
        cycles++;
        if (!valueComponent(start, tolerance)) {
          return false;
        }
      }
    }
    return cycles > n / VERTICES_PER_CYCLE;
  }

  /** Returns the most by which the edges of one vertex disagree. */
  public long error() {
    return error;
  }

  /** Guesses that the duals are the values. */
  public void guess(Guess guess, long price) {
    guess.reset(graph.vertexCount);
    System.arraycopy(value, 0, guess.dual, 0, graph.vertexCount);
    for (int i = 0; i < twoSided.size(); i += 2) {
      int from = twoSided.get(i);
      int to = twoSided.get(i + 1);
      shift(guess.dual, from, to, bestShift(from, to, price));
    }
  }

  private boolean valueComponent(int start, long tolerance) {
    int from = order.size();
    boolean hasOddCycle = false;
    reach(start, 1);
    for (int i = from; i < order.size(); i++) {
      int v = order.get(i);
      long alongOddCycle = valueVertex(v, hasOddCycle);
      if (alongOddCycle != Long.MIN_VALUE) {
        // Only one shift between the sides also fits an edge within a side.
        hasOddCycle = true;
        shift(value, from, i + 1, Integer.signum(side[v]) * (alongOddCycle - value[v]) / 2);
      }
      if (error > tolerance || value[v] != graph.nearGains(value[v])) {
        return false;
      }
    }
    if (!hasOddCycle) {
      twoSided.add(from, order.size());
    }
    return true;
  }

  /**
   * Sets the value midway between what the earlier neighbours leave over. Until an odd cycle is
   * known, one on the same side does not count; returns what it leaves, or else Long.MIN_VALUE.
   */
  private long valueVertex(int v, boolean hasOddCycle) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    long alongOddCycle = Long.MIN_VALUE;
    for (int slot = graph.first[v]; slot < graph.first[v + 1]; slot++) {
      int w = graph.neighbor(graph.arc[slot]);
      if (side[w] == 0) {
        reach(w, -side[v]);
      } else if (side[w] % 2 == 0) {
        long left = graph.doubledGain(graph.arc[slot]) - value[w];
        if (hasOddCycle || side[w] != 2 * side[v]) {
          least = Math.min(least, left);
          most = Math.max(most, left);
        } else {
          alongOddCycle = left;
        }
      }
    }
    work.spend(graph.degree(v) + 1);
    side[v] = (byte) (2 * side[v]);
    if (v >= value.length) {
      // Most passes end among the first vertices, and should not pay for the memory of all.
      value = Arrays.copyOf(value, (int) Math.min(8L * v + 64, graph.vertexCount));
    }
    value[v] = least > most ? graph.greatestGain : (least + most) >> 1;
    error = least > most ? error : Math.max(error, most - least);
    return alongOddCycle;
  }

  private void reach(int v, int itsSide) {
    side[v] = (byte) itsSide;
    order.add(v);
  }

  /** Raises one side and lowers the other, which changes no sum between them. */
  private void shift(long[] values, int from, int to, long amount) {
    for (int i = from; i < to; i++) {
      values[order.get(i)] += Integer.signum(side[order.get(i)]) * amount;
    }
  }

  /**
   * Returns the shift that makes the sum of the duals least, where none is below its floor. It
   * leaves as many above their floors on one side as on the other.
   */
  private long bestShift(int from, int to, long price) {
    thresholds = Buffers.atLeast(thresholds, graph.vertexCount);
    int lowered = 0;
    for (int i = from; i < to; i++) {
      int v = order.get(i);
      long floor = graph.nearGains(graph.floorOf(v, price));
      thresholds[i] = Integer.signum(side[v]) * (floor - value[v]);
      lowered += side[v] < 0 ? 1 : 0;
    }
    Arrays.sort(thresholds, from, to);
    return (thresholds[from + Math.max(0, lowered - 1)] + thresholds[from + lowered]) >> 1;
  }
}
