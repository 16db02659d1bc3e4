package org.coppice.matching.internal.weighted.search;

import org.coppice.graph.internal.Buffers;

/**
 * What the search reads of a vertex, in 16 bytes, so that an edge costs one cache miss.
 *
 * <p>A vertex in no blossom is its own leader. A vertex that is no leader is <i>inner</i>, and
 * holds only its leader and an offset. Duals follow from levels and the clock, so a dual step costs
 * nothing.
 */
public final class Vertices {
  /**
   * The tag of a leader in no tree. Tree t, from 1, tags its even leaders 2t and its odd ones 2t +
   * 1.
   */
  static final int FREE = 0;

  /**
   * cells[2v] is the level: a leader's dual at time 0, or an inner vertex's dual less its leader's.
   * cells[2v + 1] has the mate above the tag; an inner vertex's tag is the complement of its
   * leader.
   */
  private long[] cells = Buffers.NO_LONGS;

  static int evenTag(int tree) {
    return 2 * tree;
  }

  static int oddTag(int tree) {
    return 2 * tree + 1;
  }

  static int treeOf(int tag) {
    return tag >> 1;
  }

  static boolean isOdd(int tag) {
    return (tag & 1) != 0;
  }

  static boolean isEven(int tag) {
    return tag != FREE && !isOdd(tag);
  }

  private static long drift(int tag, long now) {
    return tag == FREE ? 0 : isOdd(tag) ? now : -now;
  }

  /** Makes each vertex free and exposed. The levels are yet to be set. */
  void reset(int n) {
    cells = Buffers.atLeast(cells, 2 * n);
    for (int v = 0; v < n; v++) {
      cells[2 * v + 1] = (long) ~v << Integer.SIZE;
    }
  }

  public int leader(int v) {
    int tag = tag(v);
    return tag < 0 ? ~tag : v;
  }

  /** Is negative for an inner vertex. */
  int tag(int v) {
    return (int) cells[2 * v + 1];
  }

  void setTag(int v, int tag) {
    cells[2 * v + 1] = (cells[2 * v + 1] & (-1L << Integer.SIZE)) | Integer.toUnsignedLong(tag);
  }

  /** Returns the vertex outside that the blossom is matched to, or its exposed one's complement. */
  public int mate(int leader) {
    return (int) (cells[2 * leader + 1] >> Integer.SIZE);
  }

  public void setMate(int leader, int mate) {
    cells[2 * leader + 1] = ((long) mate << Integer.SIZE) | Integer.toUnsignedLong(tag(leader));
  }

  /** Returns the blossom's vertex that is exposed, or matched to the outside. */
  public int base(int leader) {
    int mate = mate(leader);
    return mate < 0 ? ~mate : mate(leader(mate));
  }

  public long level(int v) {
    return cells[2 * v];
  }

  public void setLevel(int v, long level) {
    cells[2 * v] = level;
  }

  /** Returns the dual at time 0 of a vertex with this leader. */
  public long level(int v, int leader) {
    return v == leader ? level(v) : level(v) + level(leader);
  }

  public long dual(int v, long now) {
    int leader = leader(v);
    return level(v, leader) + drift(tag(leader), now);
  }

  /** Gives a leader another tag, and keeps the dual that it has now. */
  void retag(int leader, int tag, long now) {
    cells[2 * leader] += drift(tag(leader), now) - drift(tag, now);
    setTag(leader, tag);
  }
}
