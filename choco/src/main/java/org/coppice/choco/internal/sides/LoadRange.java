package org.coppice.choco.internal.sides;

import java.util.Arrays;

/** A side constraint: the loads of each tree's vertices add up to a number in a range. */
public final class LoadRange {
  private final int[] loads;
  private final long least;
  private final long most;

  /** The loads are zero or more, and must not change afterwards. */
  public LoadRange(int[] loads, int least, int most) {
    this.loads = loads;
    this.least = least;
    this.most = most;
  }

  public int load(int v) {
    return loads[v];
  }

  public long total() {
    return Arrays.stream(loads).asLongStream().sum();
  }

  long least() {
    return least;
  }

  long most() {
    return most;
  }

  /** Returns how far a tree with this load is out of the range. */
  public long miss(long load) {
    return Math.max(0, Math.max(least - load, load - most));
  }
}
