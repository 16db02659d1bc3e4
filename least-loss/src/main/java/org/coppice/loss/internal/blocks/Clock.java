package org.coppice.loss.internal.blocks;

import org.coppice.graph.internal.Interrupts;

/**
 * Counts work, in steps of a few nanoseconds, and watches the time limit and interruption. Only the
 * count may steer the search, so that one that finishes is deterministic.
 */
public final class Clock {
  private static final long STEPS_BETWEEN_LOOKS = 50_000;

  private final long start = System.nanoTime();
  private final long limitNanos;
  private long endNanos;
  private long work;
  private long nextLook;
  private boolean over;

  public Clock(long limitNanos) {
    this.limitNanos = limitNanos;
    this.endNanos = limitNanos;
  }

  public void spend(long steps) {
    work += steps;
    if (work >= nextLook) {
      look();
    }
  }

  /** Looks at the time now, as after work of unknown length. */
  public void look() {
    Interrupts.check();
    nextLook = work + STEPS_BETWEEN_LOOKS;
    over = System.nanoTime() - start >= endNanos;
  }

  public long work() {
    return work;
  }

  public boolean isOver() {
    return over;
  }

  /** Makes the time be over at half the limit, or at all of it again. */
  public void halve(boolean half) {
    endNanos = half ? limitNanos / 2 : limitNanos;
    look();
  }
}
