package org.coppice.spanning.internal;

import java.util.Arrays;

/**
 * A stack of heaps, of which the top one is in use and the top two can merge. They are 4-ary heaps
 * that lie in order in one array, which misses the cache far less than linked heaps do. A merge
 * moves the smaller heap's items, so with n items all merges take O(n log n) insertions.
 */
final class HeapStack {
  /** Inserts one item in place of the given one, or none. */
  interface Mover {
    void move(int item, long key);
  }

  private static final int ARITY = 4;

  /** The arrays grow as needed, since the stack is mostly far lower than the graph is large. */
  private static final int FIRST_LENGTH = 16;

  /**
   * By place. A heap and the gap below it take at most two places for each item that it ever held,
   * and a merge needs one more for a moment.
   */
  private long[] key = new long[FIRST_LENGTH];

  private int[] item = new int[FIRST_LENGTH];

  /** By heap, from 1: its first place, its size, and what to add to each of its keys. */
  private int[] start = new int[FIRST_LENGTH];

  private int[] size = new int[FIRST_LENGTH];
  private long[] offset = new long[FIRST_LENGTH];
  private int top;

  void clear() {
    top = 0;
  }

  /** Puts an empty heap on top. */
  void push() {
    if (++top == start.length) {
      start = Arrays.copyOf(start, longer(top));
      size = Arrays.copyOf(size, start.length);
      offset = Arrays.copyOf(offset, start.length);
    }
    start[top] = end(top - 1);
    size[top] = 0;
    offset[top] = 0;
  }

  private static int longer(int length) {
    return Math.addExact(length, length / 2);
  }

  private int end(int heap) {
    return start[heap] + size[heap];
  }

  boolean isEmpty() {
    return size[top] == 0;
  }

  int leastItem() {
    return item[start[top]];
  }

  long leastKey() {
    return key[start[top]] + offset[top];
  }

  void addToAll(long amount) {
    offset[top] += amount;
  }

  void replaceLeast(int newItem, long newKey) {
    siftDown(newItem, newKey - offset[top]);
  }

  void removeLeast() {
    size[top]--;
    siftDown(item[end(top)], key[end(top)]);
  }

  /** Replaces the top two heaps by the larger, and hands the items of the smaller to the mover. */
  void merge(Mover mover) {
    int larger = size[top] > size[top - 1] ? top : top - 1;
    int smaller = larger == top ? top - 1 : top;
    int from = start[smaller];
    int to = end(smaller);
    long movedOffset = offset[smaller];
    top--;
    start[top] = start[larger];
    size[top] = size[larger];
    offset[top] = offset[larger];
    for (int place = from; place < to; place++) {
      mover.move(item[place], key[place] + movedOffset);
    }
    int floor = end(top - 1);
    if (start[top] - floor > size[top]) {
      System.arraycopy(key, start[top], key, floor, size[top]);
      System.arraycopy(item, start[top], item, floor, size[top]);
      start[top] = floor;
    }
  }

  void insert(int newItem, long newKey) {
    long stored = newKey - offset[top];
    int root = start[top];
    int place = root + size[top]++;
    if (place == key.length) {
      key = Arrays.copyOf(key, longer(place));
      item = Arrays.copyOf(item, key.length);
    }
    while (place > root) {
      int parent = root + (place - root - 1) / ARITY;
      if (key[parent] <= stored) {
        break;
      }
      put(place, item[parent], key[parent]);
      place = parent;
    }
    put(place, newItem, stored);
  }

  private void siftDown(int newItem, long stored) {
    int root = start[top];
    int end = end(top);
    int place = root;
    for (long child = root + 1L; child < end; child = root + 1L + (long) ARITY * (place - root)) {
      int least = (int) child;
      for (int other = least + 1, last = (int) Math.min(child + ARITY, end);
          other < last;
          other++) {
        least = key[other] < key[least] ? other : least;
      }
      if (key[least] >= stored) {
        break;
      }
      put(place, item[least], key[least]);
      place = least;
    }
    put(place, newItem, stored);
  }

  private void put(int place, int newItem, long stored) {
    item[place] = newItem;
    key[place] = stored;
  }
}
