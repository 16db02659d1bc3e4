package org.coppice.matching.internal.sides;

/** The edges of a two-sided graph, which need not be stored. Each has a place at either end. */
public interface Neighbors {
  /** A bar below the worth of every edge. */
  long NO_BAR = -3_000_000_000_000_000_000L;

  /** Returns the number of places at a vertex. Some may hold no edge. */
  int degree(int v);

  int neighbor(int v, int place);

  /** Returns a number that tells the edge from those parallel to it, the same at both ends. */
  int edge(int v, int place);

  int place(int v, int neighbor, int edge);

  /** Returns the edge's name in the answer. */
  long name(int v, int neighbor, int edge);

  /**
   * Lists the edges whose <i>worth</i>, the gain less the level of the other end, is above a bar.
   *
   * @param stride 1 for all places, or more for a sample, which has no bar
   * @return the number of places and worths written
   */
  int gather(int v, long[] level, int stride, long bar, int[] places, long[] worths);
}
