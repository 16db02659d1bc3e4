package org.coppice.matching.internal.weighted.search;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.graph.internal.Buffers;
import org.coppice.matching.internal.trees.IntList;

/**
 * For each leader, a skew heap (Sleator and Tarjan, 1986) of the edges that wait at it. An odd
 * blossom can be peeled layer by layer, turning free and odd again each time. Its largest child
 * inherits the heap, so those edges are not all looked at for each layer.
 */
final class WaitingEdges {
  // An entry is four longs, in pages that are never copied. The last two hold two ints each.
  private static final int KEY = 0;
  private static final int ARC = 1;
  private static final int VERTEX_AND_TREE = 2;
  private static final int CHILDREN = 3;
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
    set(entry, CHILDREN, 0);
    if (heap[leader] == 0) {
      used.add(leader);
    }
    heap[leader] = merge(heap[leader], entry);
    return heap[leader] == entry;
  }

  void removeFirst(int leader) {
    heap[leader] = merge(left(heap[leader]), right(heap[leader]));
  }

  /** Zips two right spines together as a left one, which hangs from the spare entry 0. */
  private int merge(int oneHeap, int otherHeap) {
    int a = oneHeap;
    int b = otherHeap;
    int tail = 0;
    int tailsRight = 0;
    while (a != 0 && b != 0) {
      int least = key(b) < key(a) ? b : a;
      b = a + b - least;
      a = right(least);
      set(tail, CHILDREN, pair(least, tailsRight));
      tail = least;
      tailsRight = left(least);
    }
    set(tail, CHILDREN, pair(a + b, tailsRight));
    return left(0);
  }

  private int left(int entry) {
    return (int) (get(entry, CHILDREN) >> Integer.SIZE);
  }

  private int right(int entry) {
    return (int) get(entry, CHILDREN);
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
