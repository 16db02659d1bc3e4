package org.coppice.matching.internal.trees;

import org.coppice.graph.internal.Interrupts;

/** Counts that stand in for time, so that budgets and tests of bounds are deterministic. */
public final class Work {
  /** Interruption is polled once in 2 to this power of scans. */
  private static final int POLL_BITS = 14;

  public long edgeScans;
  public int phases;

  /** Takes the values of reads that only warm the cache, or the compiler would drop them. */
  public int prefetched;

  /** Counts edge scans, and honours interruption every few thousand of them. */
  public void spend(long scans) {
    long before = edgeScans;
    edgeScans += scans;
    if ((before ^ edgeScans) >> POLL_BITS != 0) {
      Interrupts.check();
    }
  }
}
