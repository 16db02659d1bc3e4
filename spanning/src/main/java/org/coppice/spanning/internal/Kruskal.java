package org.coppice.spanning.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Buffers;
import org.coppice.graph.internal.Interrupts;
import org.coppice.graph.internal.UnionFind;

/**
 * Kruskal's method. It finds T, the lightest spanning forest that holds the mandatory edges.
 * Afterwards its trees can be grown again from the mandatory edges, by other rules.
 */
public final class Kruskal {
  private static final int MOST_WASTE = 4;

  /** The first {@link #size} are the optional edges of T, lightest first. */
  public final int[] spanning;

  public int size;

  /** The weight of T, with the mandatory edges. */
  public long total;

  /** The trees that have been grown so far. */
  public int treeCount;

  /** The first sortedCount are sorted, unless stale. If that is not all, the rest are unsorted. */
  private final int[] order;

  private int sortedCount;
  private boolean stale = true;
  private final BitSet unsorted = new BitSet();
  private int[] listed = Buffers.NO_INTS;
  private long[] keys = Buffers.NO_LONGS;

  private final Adjacency whole;
  private final long[] weight;
  private final Sorter sorter = new Sorter();
  private final UnionFind trees = new UnionFind();
  private BitSet mandatory = new BitSet();

  public Kruskal(Adjacency whole, long[] weight) {
    this.whole = whole;
    this.weight = weight;
    order = new int[whole.edgeCount];
    spanning = new int[whole.vertexCount];
  }

  /** Takes in changes to the weights. */
  public void sortEdges() {
    stale = true;
  }

  /** Sorts again if the order lacks an optional edge, or holds far more than those. */
  private void sortIfNeeded(BitSet optional) {
    int count = optional.cardinality();
    boolean covers = sortedCount == order.length || !optional.intersects(unsorted);
    if (!stale && covers && count >= sortedCount / MOST_WASTE) {
      return;
    }
    stale = true;
    if (count > order.length - order.length / MOST_WASTE) {
      sortedCount = order.length;
      sorter.sort(weight, sortedCount, order);
    } else {
      sortOnly(optional, count);
    }
    stale = false;
  }

  private void sortOnly(BitSet edges, int count) {
    listed = Buffers.atLeast(listed, count);
    keys = Buffers.atLeast(keys, count);
    for (int i = 0, e = -1; i < count; i++) {
      e = edges.nextSetBit(e + 1);
      listed[i] = e;
      keys[i] = weight[e];
    }
    sorter.sort(keys, count, order);
    for (int i = 0; i < count; i++) {
      order[i] = listed[order[i]];
    }
    sortedCount = count;
    unsorted.set(0, order.length);
    unsorted.andNot(edges);
  }

  /** Finds T and returns true, or returns false if the mandatory edges hold a cycle. */
  public boolean span(BitSet optional, BitSet mandatoryEdges) {
    mandatory = mandatoryEdges;
    if (!restart()) {
      return false;
    }
    sortIfNeeded(optional);
    size = 0;
    for (int i = 0; i < sortedCount && treeCount > 1; i++) {
      Interrupts.poll(i);
      if (optional.get(order[i]) && join(order[i])) {
        spanning[size++] = order[i];
      }
    }
    total = 0;
    for (int i = 0; i < size; i++) {
      total += weight[spanning[i]];
    }
    for (int e = mandatory.nextSetBit(0); e >= 0; e = mandatory.nextSetBit(e + 1)) {
      total += weight[e];
    }
    return true;
  }

  /**
   * Returns edges, lightest first, until all the optional ones of the last {@link #span} have come.
   * The rest of the array means nothing, and none of it may be written.
   */
  public int[] order() {
    return order;
  }

  /** Goes back to the trees of the mandatory edges, and returns false if those hold a cycle. */
  public boolean restart() {
    Interrupts.check();
    treeCount = whole.vertexCount;
    trees.reset(treeCount);
    for (int e = mandatory.nextSetBit(0); e >= 0; e = mandatory.nextSetBit(e + 1)) {
      if (!join(e)) {
        return false;
      }
    }
    return true;
  }

  /** Overwrites {@code chosen} with the mandatory edges. */
  public void chooseMandatory(boolean[] chosen) {
    Arrays.fill(chosen, false);
    for (int e = mandatory.nextSetBit(0); e >= 0; e = mandatory.nextSetBit(e + 1)) {
      chosen[e] = true;
    }
  }

  /** Joins the trees at the ends of an edge, and returns false if they were one already. */
  public boolean join(int e) {
    return merge(whole.source(e), whole.target(e));
  }

  /** Joins the trees of two vertices, and returns false if they were one already. */
  public boolean merge(int u, int v) {
    if (!trees.union(u, v)) {
      return false;
    }
    treeCount--;
    return true;
  }

  /** Returns whether an end of this edge is still a tree of one vertex. */
  public boolean hasLoneEnd(int e) {
    return trees.size(whole.source(e)) == 1 || trees.size(whole.target(e)) == 1;
  }
}
