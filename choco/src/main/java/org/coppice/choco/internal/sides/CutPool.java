package org.coppice.choco.internal.sides;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.graph.internal.Adjacency;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Cut}s in use, as rows like those of a {@link LimitTable}. Each vertex has a bit for
 * each row, so an edge finds its rows in a few operations. A new cut takes the row that has been
 * without a price for longest. An empty row has no edges, and a limit of zero.
 */
final class CutPool {
  private final Adjacency whole;
  private final int words;

  /** The arrays of prices and excesses hold other rows before these. */
  private final int firstRow;

  /** By vertex and word: the rows whose set holds it. */
  private final long[] member;

  /** By word: the rows that count touching edges, and those that have a price. */
  private final long[] touching;

  private final long[] priced;

  private final @Nullable Cut[] cuts;
  private final long[] hash;
  private final int[] most;

  /** By row: when its cut was added, and when it was last of use. */
  private final long[] addedAt;

  private final long[] usedAt;
  private long clock;
  private int minTrees;
  private int maxTrees;

  /** Makes room for so many words of 64 rows. */
  CutPool(Adjacency whole, int firstRow, int words) {
    this.firstRow = firstRow;
    this.whole = whole;
    this.words = words;
    member = new long[whole.vertexCount * words];
    touching = new long[words];
    priced = new long[words];
    cuts = new Cut[words * Long.SIZE];
    hash = new long[cuts.length];
    most = new int[cuts.length];
    addedAt = new long[cuts.length];
    usedAt = new long[cuts.length];
  }

  int size() {
    return cuts.length;
  }

  int most(int row) {
    return most[row];
  }

  /** Returns a time that no later cut has. */
  long now() {
    return clock;
  }

  boolean isNewerThan(int row, long time) {
    return addedAt[row] > time;
  }

  /** Makes the limits those for this range of trees. */
  void setTrees(int min, int max) {
    if (min != minTrees || max != maxTrees) {
      minTrees = min;
      maxTrees = max;
      for (int row = 0; row < cuts.length; row++) {
        Cut cut = cuts[row];
        most[row] = cut == null ? 0 : cut.most(min, max);
      }
    }
  }

  int minTrees() {
    return minTrees;
  }

  int maxTrees() {
    return maxTrees;
  }

  /** Takes note of the rows that have a price. It must precede {@link #charge}. */
  void setPrices(long[] price) {
    clock++;
    Arrays.fill(priced, 0);
    for (int row = 0; row < cuts.length; row++) {
      if (price[firstRow + row] > 0) {
        priced[row / Long.SIZE] |= 1L << row;
        usedAt[row] = clock;
      }
    }
  }

  /** Keeps the rows that have one of these prices from being replaced, until the next prices. */
  void keep(long[] price) {
    for (int row = 0; row < cuts.length; row++) {
      usedAt[row] = price[firstRow + row] > 0 ? clock : usedAt[row];
    }
  }

  /** Returns what an edge pays at the prices that were last set. */
  long charge(int e, long[] price) {
    int u = whole.source(e) * words;
    int v = whole.target(e) * words;
    long sum = 0;
    for (int word = 0; word < words; word++) {
      for (long rows = inside(u, v, word) & priced[word]; rows != 0; rows &= rows - 1) {
        sum += price[lowest(word, rows)];
      }
      for (long rows = touched(u, v, word) & priced[word]; rows != 0; rows &= rows - 1) {
        sum -= price[lowest(word, rows)];
      }
    }
    return sum;
  }

  /** Adds an edge's coefficients, times a sign, to the excesses by row. */
  void count(int e, int sign, long[] excess) {
    int u = whole.source(e) * words;
    int v = whole.target(e) * words;
    for (int word = 0; word < words; word++) {
      for (long rows = inside(u, v, word); rows != 0; rows &= rows - 1) {
        excess[lowest(word, rows)] += sign;
      }
      for (long rows = touched(u, v, word); rows != 0; rows &= rows - 1) {
        excess[lowest(word, rows)] -= sign;
      }
    }
  }

  private long inside(int u, int v, int word) {
    return member[u + word] & member[v + word] & ~touching[word];
  }

  private long touched(int u, int v, int word) {
    return (member[u + word] | member[v + word]) & touching[word];
  }

  private int lowest(int word, long rows) {
    return firstRow + word * Long.SIZE + Long.numberOfTrailingZeros(rows);
  }

  /**
   * Adds a cut on the first vertices of an array, and returns its row. Returns NONE if the pool has
   * it already, or if every row is in use.
   */
  int add(Cut cut, int[] vertices) {
    int row = 0;
    for (int other = 0; other < cuts.length; other++) {
      if (hash[other] == cut.hash()) {
        usedAt[other] = clock;
        return NONE;
      }
      row = usedAt[other] < usedAt[row] ? other : row;
    }
    if (usedAt[row] >= clock) {
      return NONE;
    }
    int word = row / Long.SIZE;
    long bit = 1L << row;
    for (int v = 0; v < whole.vertexCount; v++) {
      member[v * words + word] &= ~bit;
    }
    for (int i = 0; i < cut.size(); i++) {
      member[vertices[i] * words + word] |= bit;
    }
    touching[word] = cut.touching() ? touching[word] | bit : touching[word] & ~bit;
    cuts[row] = cut;
    hash[row] = cut.hash();
    most[row] = cut.most(minTrees, maxTrees);
    addedAt[row] = clock;
    usedAt[row] = clock;
    return firstRow + row;
  }
}
