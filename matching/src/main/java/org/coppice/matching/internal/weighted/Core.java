package org.coppice.matching.internal.weighted;

import java.util.Arrays;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Buffers;

/** The few {@link Candidates} that are solved on, numbered from 0 in the order of their coming. */
public final class Core {
  private int size;
  private int[] ends = Buffers.NO_INTS;
  private long[] gains = Buffers.NO_LONGS;
  private long[] names = Buffers.NO_LONGS;

  /** A hash table by name, at most half full, of each edge's number plus one. */
  private int[] table = Buffers.NO_INTS;

  private final Adjacency graph = new Adjacency();

  /** Adds one of the candidates, unless an edge of that name is here already. */
  public void add(int u, int v, long gain, long name) {
    if (size == names.length) {
      reserve(size + 1);
    }
    int place = placeOf(name);
    if (table[place] == 0) {
      ends[2 * size] = u;
      ends[2 * size + 1] = v;
      gains[size] = gain;
      names[size] = name;
      table[place] = ++size;
    }
  }

  public boolean contains(long name) {
    return size > 0 && table[placeOf(name)] != 0;
  }

  public int size() {
    return size;
  }

  public int source(int edge) {
    return ends[2 * edge];
  }

  public int target(int edge) {
    return ends[2 * edge + 1];
  }

  public long gain(int edge) {
    return gains[edge];
  }

  public long name(int edge) {
    return names[edge];
  }

  /** Returns these edges as a graph, until the next call. */
  Adjacency graph(int vertexCount) {
    return graph.loadUndirected(vertexCount, size, ends);
  }

  /** Returns the gains by edge number, in a new array. */
  long[] gains() {
    return Arrays.copyOf(gains, size);
  }

  /** Scatters names, also those in arithmetic progression. */
  static int hash(long name) {
    long mixed = name * 0x9E3779B97F4A7C15L;
    return (int) (((mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L) >>> 32);
  }

  private int placeOf(long name) {
    int place = hash(name) & (table.length - 1);
    while (table[place] != 0 && names[table[place] - 1] != name) {
      place = (place + 1) & (table.length - 1);
    }
    return place;
  }

  /** Makes room for so many edges in all. */
  void reserve(int count) {
    if (count <= names.length) {
      return;
    }
    int capacity = 2 * Integer.highestOneBit(count);
    ends = Arrays.copyOf(ends, 2 * capacity);
    gains = Arrays.copyOf(gains, capacity);
    names = Arrays.copyOf(names, capacity);
    table = new int[2 * capacity];
    for (int edge = 0; edge < size; edge++) {
      table[placeOf(names[edge])] = edge + 1;
    }
  }
}
