package org.coppice.choco.internal.sides;

import java.util.Arrays;
import java.util.List;

/**
 * Some {@link Limit}s as the rows of a sparse table that is read by edge, so that the work on a few
 * edges does not depend on how long the limits are.
 */
public final class LimitTable {
  /** The entries of edge e are from first[e] to before end[e], at most one for each row. */
  private final int[] first;

  private final int[] end;
  private final int[] row;
  private final long[] coefficient;

  private final long[] most;
  private final long[] largest;
  private final double[] typical;
  private int overlap;

  public LimitTable(List<Limit> limits, int edgeCount) {
    first = new int[edgeCount + 1];
    limits.forEach(limit -> Arrays.stream(limit.edges).forEach(e -> first[e + 1]++));
    for (int e = 0; e < edgeCount; e++) {
      first[e + 1] += first[e];
    }
    end = Arrays.copyOf(first, edgeCount);
    row = new int[first[edgeCount]];
    coefficient = new long[row.length];
    most = new long[limits.size()];
    largest = new long[most.length];
    typical = new double[most.length];
    for (int i = 0; i < most.length; i++) {
      enter(i, limits.get(i));
    }
  }

  private void enter(int i, Limit limit) {
    most[i] = limit.most;
    largest[i] = 1;
    double sum = 0;
    for (int term = 0; term < limit.edges.length; term++) {
      int e = limit.edges[term];
      if (end[e] == first[e] || row[end[e] - 1] != i) {
        row[end[e]++] = i;
      }
      coefficient[end[e] - 1] += limit.coefficients[term];
      largest[i] = Math.max(largest[i], Math.abs(coefficient[end[e] - 1]));
      overlap = Math.max(overlap, end[e] - first[e]);
      sum += (double) Math.abs(limit.coefficients[term]);
    }
    typical[i] = Math.max(1, sum / Math.max(1, limit.edges.length));
  }

  public int rowCount() {
    return most.length;
  }

  public long most(int i) {
    return most[i];
  }

  /** Returns a bound on the magnitudes of a row's coefficients, which is at least 1. */
  public long largest(int i) {
    return largest[i];
  }

  /** Returns the mean magnitude of a row's coefficients, or 1 if that is more. */
  public double typical(int i) {
    return typical[i];
  }

  /** Returns the most rows that one edge is in. */
  public int overlap() {
    return overlap;
  }

  /** Returns what an edge pays at these prices by row. */
  public long charge(int e, long[] price) {
    long sum = 0;
    for (int at = first[e]; at < end[e]; at++) {
      sum += price[row[at]] * coefficient[at];
    }
    return sum;
  }

  /** Adds an edge's coefficients, times a sign, to the excesses by row. */
  public void count(int e, int sign, long[] excess) {
    for (int at = first[e]; at < end[e]; at++) {
      excess[row[at]] += sign * coefficient[at];
    }
  }

  /** Returns how {@link #count} would change the sum of the positive excesses times their fines. */
  public double addedFine(int e, int sign, long[] excess, double[] fine) {
    double sum = 0;
    for (int at = first[e]; at < end[e]; at++) {
      long before = excess[row[at]];
      long change = Math.max(0, before + sign * coefficient[at]) - Math.max(0, before);
      sum += fine[row[at]] * (double) change;
    }
    return sum;
  }

  /** Returns how many more rows {@link #count} would leave with a positive excess. */
  public int addedBreaches(int e, int sign, long[] excess) {
    int sum = 0;
    for (int at = first[e]; at < end[e]; at++) {
      long before = excess[row[at]];
      sum += (before + sign * coefficient[at] > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
    }
    return sum;
  }
}
