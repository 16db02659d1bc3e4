package org.coppice.matching.internal.sides;

import java.util.Arrays;

/** A binary heap of vertices by time. A vertex may be in it more than once. */
final class Heap {
  private long[] times = new long[16];
  private int[] vertices = new int[16];
  private int size;

  void clear() {
    size = 0;
  }

  boolean hasBefore(long time) {
    return size > 0 && times[0] < time;
  }

  long firstTime() {
    return times[0];
  }

  void add(long time, int vertex) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      vertices = Arrays.copyOf(vertices, 2 * size);
    }
    rise(size++, time, vertex);
  }

  int removeFirst() {
    int first = vertices[0];
    int hole = 0;
    size--;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += times[child + 1] < times[child] ? 1 : 0;
      times[hole] = times[child];
      vertices[hole] = vertices[child];
      hole = child;
    }
    rise(hole, times[size], vertices[size]);
    return first;
  }

  private void rise(int from, long time, int vertex) {
    int hole = from;
    for (int up = (hole - 1) >> 1; hole > 0 && times[up] > time; up = (hole - 1) >> 1) {
      times[hole] = times[up];
      vertices[hole] = vertices[up];
      hole = up;
    }
    times[hole] = time;
    vertices[hole] = vertex;
  }
}
