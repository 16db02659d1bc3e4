package org.coppice.choco.internal.sides;

/** A side constraint: the coefficients of the chosen edges add up to at most so much. */
public final class Limit {
  final int[] edges;
  final long[] coefficients;
  final long most;

  /** An edge may be listed more than once. The arrays must not change afterwards. */
  public Limit(int[] edges, long[] coefficients, long most) {
    this.edges = edges;
    this.coefficients = coefficients;
    long lowest = 0;
    long highest = 0;
    for (long coefficient : coefficients) {
      lowest += Math.min(coefficient, 0);
      highest += Math.max(coefficient, 0);
    }
    // Beyond these it is always or never met, so this changes nothing but keeps sums small.
    this.most = Math.max(lowest - 1, Math.min(most, highest));
  }
}
