package org.coppice.choco.internal.search;

import org.chocosolver.solver.variables.IntVar;
import org.coppice.graph.Goal;

/**
 * How far from its bound a search lets the total stray at first. Near the bound the constraint
 * decides most edges, so a target that is too tight is soon refuted, and then widened.
 */
final class TotalTarget {
  private static final int WIDENING = 4;
  private static final long UNSET = Long.MIN_VALUE;
  private static final long DROPPED = Long.MAX_VALUE;

  private final IntVar total;

  /** The most that the total may be, negated when it is maximized. */
  private long target = UNSET;

  private long nextMargin;
  private boolean started;
  private int firstBound;

  TotalTarget(IntVar total) {
    this.total = total;
  }

  void forget() {
    target = UNSET;
    started = false;
    nextMargin = 0;
  }

  /** Returns whether the search has asked for a target. */
  boolean hasStarted() {
    return started;
  }

  void drop() {
    target = DROPPED;
  }

  boolean isFirstBoundMet() {
    return total.isInstantiatedTo(firstBound);
  }

  /** Returns the worst total to try now, which is in the total's range. */
  int worstAllowed(Goal goal) {
    int sign = goal == Goal.MAXIMIZE ? -1 : 1;
    int best = goal == Goal.MAXIMIZE ? total.getUB() : total.getLB();
    int worst = goal == Goal.MAXIMIZE ? total.getLB() : total.getUB();
    if (!started) {
      started = true;
      firstBound = best;
    }
    if ((long) sign * best > target) {
      target = (long) sign * best + nextMargin;
      nextMargin = WIDENING * nextMargin + 1;
    }
    return (long) sign * worst <= target ? worst : (int) (sign * target);
  }
}
