package org.coppice.matching.internal.partners;

import java.util.Arrays;

/** A growing list of edges. The <i>name</i> of each is its number in a graph, or in a table. */
public final class Edges {
  private static final int FIELDS = 3;

  /** For each edge: its two ends, its gain and its name. */
  private long[] cells;

  private int size;

  public Edges(int expected) {
    cells = new long[FIELDS * expected];
  }

  public void add(int source, int target, long gain, long name) {
    if (FIELDS * size == cells.length) {
      cells = Arrays.copyOf(cells, Math.multiplyExact(FIELDS, size + size / 2 + 8));
    }
    cells[FIELDS * size] = ((long) source << Integer.SIZE) | target;
    cells[FIELDS * size + 1] = gain;
    cells[FIELDS * size++ + 2] = name;
  }

  public void add(Edges other, int i) {
    add(other.source(i), other.target(i), other.gain(i), other.name(i));
  }

  public int size() {
    return size;
  }

  public int source(int i) {
    return (int) (cells[FIELDS * i] >> Integer.SIZE);
  }

  public int target(int i) {
    return (int) cells[FIELDS * i];
  }

  public long gain(int i) {
    return cells[FIELDS * i + 1];
  }

  public long name(int i) {
    return cells[FIELDS * i + 2];
  }

  /** Returns the names, ascending. */
  public long[] sortedNames() {
    long[] names = new long[size];
    Arrays.setAll(names, this::name);
    Arrays.sort(names);
    return names;
  }
}
