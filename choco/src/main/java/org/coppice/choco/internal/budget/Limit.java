package org.coppice.choco.internal.budget;

/**
 * A side constraint: the edges chosen from one list, less those from another, are at most so many.
 */
public final class Limit {
  final int[] added;
  final int[] subtracted;
  final long most;

  public Limit(int[] added, int[] subtracted, long most) {
    this.added = added;
    this.subtracted = subtracted;
    // Beyond these it is always or never met, so this changes nothing but keeps sums small.
    this.most = Math.max(-subtracted.length - 1L, Math.min(most, added.length));
  }

  /** Returns how far these edges go over the limit, or minus how far they stay under. */
  long excess(boolean[] chosen) {
    long sum = -most;
    for (int e : added) {
      sum += chosen[e] ? 1 : 0;
    }
    for (int e : subtracted) {
      sum -= chosen[e] ? 1 : 0;
    }
    return sum;
  }

  void charge(long price, long[] weight) {
    for (int e : added) {
      weight[e] += price;
    }
    for (int e : subtracted) {
      weight[e] -= price;
    }
  }
}
