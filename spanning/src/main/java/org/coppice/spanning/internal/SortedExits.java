package org.coppice.spanning.internal;

import static org.coppice.graph.internal.Ids.NONE;

import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Buffers;
import org.coppice.graph.internal.Interrupts;

/**
 * The edges out of each vertex of a directed graph, lightest first, in consecutive slots. One more
 * slot, whose target is NONE, ends each vertex's.
 */
final class SortedExits {
  private static final int BATCH = 256;

  private final Adjacency whole;
  private final long[] weight;
  private final Sorter sorter = new Sorter();

  /** The weights of a batch of vertices, in the order of the graph's own slots. */
  private long[] unsorted = {};

  private long[] keys = {};
  private int[] order = {};

  /** Two entries for each slot, so that it misses the cache once: weight; edge and target. */
  private final long[] slots;

  SortedExits(Adjacency whole, long[] weight) {
    this.whole = whole;
    this.weight = weight;
    slots = new long[Math.multiplyExact(2, whole.edgeCount + whole.vertexCount)];
    sort();
  }

  /** Reads the weights again. */
  void sort() {
    for (int from = 0; from < whole.vertexCount; from += BATCH) {
      Interrupts.poll(from);
      int to = Math.min(from + BATCH, whole.vertexCount);
      int base = whole.first[from];
      int count = whole.first[to] - base;
      unsorted = Buffers.atLeast(unsorted, count);
      // A loop of its own, in which the scattered reads overlap.
      for (int i = 0; i < count; i++) {
        unsorted[i] = weight[whole.edge[base + i]];
      }
      for (int v = from; v < to; v++) {
        sortVertex(v, whole.first[v] - base);
      }
    }
  }

  private void sortVertex(int v, int firstUnsorted) {
    int degree = whole.degree(v);
    keys = Buffers.atLeast(keys, degree);
    order = Buffers.atLeast(order, degree);
    System.arraycopy(unsorted, firstUnsorted, keys, 0, degree);
    sorter.sort(keys, degree, order);
    int slot = firstSlot(v);
    for (int i = 0; i < degree; i++, slot++) {
      int from = whole.first[v] + order[i];
      slots[2 * slot] = keys[order[i]];
      slots[2 * slot + 1] = ((long) whole.edge[from] << Integer.SIZE) | whole.neighbor[from];
    }
    slots[2 * slot + 1] = NONE;
  }

  int firstSlot(int v) {
    return whole.first[v] + v;
  }

  long weight(int slot) {
    return slots[2 * slot];
  }

  int edge(int slot) {
    return (int) (slots[2 * slot + 1] >> Integer.SIZE);
  }

  int target(int slot) {
    return (int) slots[2 * slot + 1];
  }
}
