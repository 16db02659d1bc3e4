package org.coppice.matching.internal.weighted.search;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.graph.internal.Buffers;
import org.coppice.matching.internal.trees.IntList;

/**
 * For each leader, a pairing heap (Fredman, Sedgewick, Sleator and Tarjan, 1986) of the edges that
 * wait at it. An odd blossom can be peeled layer by layer, turning free and odd again each time.
 * Its largest child inherits the heap, so those edges are not all looked at for each layer.
 */
final class WaitingEdges {
  // An entry is four longs, in pages that are never copied. The last two hold two ints each.
  private static final int KEY = 0;
  private static final int ARC = 1;
  private static final int VERTEX_AND_TREE = 2;
  private static final int CHILD_AND_SIBLING = 3;
  private static final int STRIDE = 4;
  private static final int PAGE = 32;
  private static final long[][] NO_PAGES = {};

  private long[][] pages = NO_PAGES;
  private int pageCount;

  /** heap[leader] is the first entry of its heap. Entries are numbered from 1, and 0 is none. */
  private int[] heap = Buffers.NO_INTS;

  /** The leaders that may have a heap. */
  private final IntList used = new IntList();

  private int size;

  void reset(int n) {
    clear();
    heap = Buffers.atLeast(heap, n);
  }

  /** Counts the entries since all were cleared. */
  int size() {
    return size;
  }

  void clear() {
    while (!used.isEmpty()) {
      heap[used.pop()] = 0;
    }
    size = 0;
  }

  void clear(int leader) {
    if (size > 0) {
      heap[leader] = 0;
    }
  }

  /** Returns the leader's entry with the least key, or NONE. */
  int first(int leader) {
    return size == 0 || heap[leader] == 0 ? NONE : heap[leader];
  }

  /** Returns the time at which the edge is tight if the leader is free, less the leader's level. */
  long key(int entry) {
    return get(entry, KEY);
  }

  long arc(int entry) {
    return get(entry, ARC);
  }

  int vertex(int entry) {
    return (int) (get(entry, VERTEX_AND_TREE) >> Integer.SIZE);
  }

  int tree(int entry) {
    return (int) get(entry, VERTEX_AND_TREE);
  }

  /** Returns whether the edge became the leader's first. */
  boolean add(int leader, long key, int tree, int vertex, long arc) {
    int entry = ++size;
    if (entry / PAGE == pageCount) {
      addPage();
    }
    set(entry, KEY, key);
    set(entry, ARC, arc);
    set(entry, VERTEX_AND_TREE, pair(vertex, tree));
    set(entry, CHILD_AND_SIBLING, 0);
    if (heap[leader] == 0) {
      used.add(leader);
    }
    heap[leader] = link(heap[leader], entry);
    return heap[leader] == entry;
  }

  /** Links the first entry's children in pairs, and then those pairs from the last to the first. */
  void removeFirst(int leader) {
    int pairs = 0;
    for (int a = child(heap[leader]); a != 0; ) {
      int b = sibling(a);
      int next = b == 0 ? 0 : sibling(b);
      int linked = link(a, b);
      set(linked, CHILD_AND_SIBLING, pair(child(linked), pairs));
      pairs = linked;
      a = next;
    }
    int first = 0;
    while (pairs != 0) {
      int next = sibling(pairs);
      first = link(first, pairs);
      pairs = next;
    }
    heap[leader] = first;
  }

  /** Makes one heap of two, which may be empty. The sibling of its first entry means nothing. */
  private int link(int a, int b) {
    if (a == 0 || b == 0) {
      return a + b;
    }
    int least = key(b) < key(a) ? b : a;
    int other = a + b - least;
    set(other, CHILD_AND_SIBLING, pair(child(other), child(least)));
    set(least, CHILD_AND_SIBLING, pair(other, 0));
    return least;
  }

  private int child(int entry) {
    return (int) (get(entry, CHILD_AND_SIBLING) >> Integer.SIZE);
  }

  private int sibling(int entry) {
    return (int) get(entry, CHILD_AND_SIBLING);
  }

  private static long pair(int high, int low) {
    return ((long) high << Integer.SIZE) | low;
  }

  private long get(int entry, int field) {
    return pages[entry / PAGE][entry % PAGE * STRIDE + field];
  }

  private void set(int entry, int field, long value) {
    pages[entry / PAGE][entry % PAGE * STRIDE + field] = value;
  }

  private void addPage() {
    if (pageCount == pages.length) {
      pages = Arrays.copyOf(pages, 2 * pageCount + 1);
    }
    pages[pageCount++] = new long[PAGE * STRIDE];
  }
}
