package org.coppice.choco.internal.budget;

import java.util.Arrays;

/**
 * Moves each price by a step of its own, up while its row is broken and down while it is slack. The
 * step grows until the first turn and is halved at each one. So one row is bisected, and so are
 * many side by side if they hardly interact.
 */
final class Bisection {
  /** What the last solution weighs in the mean. */
  private static final double FRESHNESS = 0.25;

  private static final double GROWTH_AFTER_TURN = 1.2;

  private final PricedProblem problem;

  /** By row: its price's last move, or zero. */
  private final double[] step;

  private final boolean[] hasTurned;

  Bisection(PricedProblem problem) {
    this.problem = problem;
    step = new double[problem.price.length];
    hasTurned = new boolean[step.length];
  }

  /** Moves the prices at most so often, or until the bound is above the ceiling. */
  void run(int rounds, long ceiling, double firstStep) {
    Arrays.fill(step, 0);
    Arrays.fill(hasTurned, false);
    for (int round = 0;
        round < rounds && problem.bestBound <= ceiling && move(firstStep);
        round++) {
      problem.solve();
      problem.blendShares(FRESHNESS);
    }
  }

  /** Returns false if none moved. */
  private boolean move(double firstStep) {
    boolean moved = false;
    for (int row = 0; row < step.length; row++) {
      int direction = Long.signum(problem.excess[row]);
      long before = problem.price[row];
      if (direction == 0 || (direction < 0 && before == 0)) {
        continue;
      }
      double length = Math.abs(step[row]);
      if (length == 0) {
        length = firstStep / problem.rows.typical(row);
      } else if (direction * step[row] < 0) {
        hasTurned[row] = true;
        length /= 2;
      } else {
        length *= hasTurned[row] ? GROWTH_AFTER_TURN : 2;
      }
      step[row] = direction * Math.max(1, length);
      problem.setPrice(row, (double) before + step[row]);
      moved |= problem.price[row] != before && (length > 1 || !hasTurned[row]);
    }
    return moved;
  }
}
