package org.coppice.matching.internal.sides;

/** The same edges, each with the gain zero. */
record Unweighted(Neighbors weighted) implements Neighbors {
  @Override
  public int degree(int v) {
    return weighted.degree(v);
  }

  @Override
  public int neighbor(int v, int place) {
    return weighted.neighbor(v, place);
  }

  @Override
  public int edge(int v, int place) {
    return weighted.edge(v, place);
  }

  @Override
  public int place(int v, int neighbor, int edge) {
    return weighted.place(v, neighbor, edge);
  }

  @Override
  public long name(int v, int neighbor, int edge) {
    return weighted.name(v, neighbor, edge);
  }

  @Override
  public int gather(int v, long[] level, int stride, long bar, int[] places, long[] worths) {
    int count = 0;
    for (int i = 0, all = weighted.gather(v, level, stride, NO_BAR, places, worths); i < all; i++) {
      places[count] = places[i];
      worths[count] = -level[neighbor(v, places[i])];
      count += worths[count] > bar ? 1 : 0;
    }
    return count;
  }
}
