package org.coppice.choco.internal.budget;

import java.util.Arrays;

/**
 * The volume algorithm (Barahona and Anbil, 2000). It steps from the best prices along the excesses
 * of a running mean of the solutions, and so copes with rows that overlap. The mean nears a
 * solution of the linear relaxation, and after each batch of steps the cuts that it breaks are
 * added (relax and cut).
 */
final class Volume {
  private static final int BATCH = 10;
  private static final int MOST_BATCHES = 200;

  /** No batch starts after so much work, since a solver cannot stop in the midst of a call. */
  private static final long MOST_WORK = 5_000_000;

  /** A step aims at this part of the way to the target at first. */
  private static final double FIRST_REACH = 0.2;

  private static final double REACH_AFTER_CUTS = 0.02;
  private static final double MOST_REACH = 2;
  private static final double LONGER = 1.2;
  private static final double SHORTER = 0.66;

  /** Steps get shorter after so many in a row that did not raise the bound. */
  private static final int PATIENCE = 3;

  /** What the last solution weighs in the mean, at most and at least. */
  private static final double MOST_FRESH = 0.2;

  private static final double LEAST_FRESH = 0.02;

  /** The target is so far above the ceiling, and at most so far above the bound, in magnitudes. */
  private static final double OVERSHOOT = 0.002;

  private static final double FARTHEST = 0.05;

  private final PricedProblem problem;

  /** By row: the excess of the mean, and what its square counts. */
  private final double[] mean;

  private final double[] metric;

  /** Inner products of the mean's excesses and the last solution's, over the rows that can move. */
  private double meanMean;

  private double meanLast;
  private double lastLast;

  private double reach;
  private int steps;
  private int idleSteps;

  Volume(PricedProblem problem) {
    this.problem = problem;
    mean = new double[problem.price.length];
    metric = new double[mean.length];
    Arrays.setAll(metric, row -> Math.pow(problem.rows.typical(row), -2));
  }

  /**
   * Moves the prices until the bound is above the ceiling, or a batch gains too little.
   *
   * @param leastGain as a part of the gap to the ceiling
   */
  void run(long ceiling, int leastBatches, double leastGain) {
    Arrays.setAll(mean, row -> (double) problem.excess[row]);
    problem.blendShares(1);
    reach = FIRST_REACH;
    steps = 1;
    idleSteps = 0;
    double magnitude = problem.magnitude();
    long workLimit = problem.work() + MOST_WORK;
    for (int batch = 1; batch <= MOST_BATCHES && problem.work() < workLimit; batch++) {
      long before = problem.bestBound;
      boolean moving = true;
      for (int i = 0; i < BATCH && moving; i++) {
        moving = step(gap(ceiling, magnitude) + OVERSHOOT * magnitude);
        if (problem.bestBound > ceiling) {
          return;
        }
      }
      if (problem.addCuts(mean)) {
        reach = Math.max(reach, REACH_AFTER_CUTS);
      } else if (!moving) {
        return;
      }
      double gain = (double) (problem.bestBound - before);
      if (moving && batch >= leastBatches && gain < leastGain * gap(ceiling, magnitude)) {
        return;
      }
    }
  }

  private double gap(long ceiling, double magnitude) {
    return Math.min(FARTHEST * magnitude, (double) ceiling + problem.scale - problem.bestBound);
  }

  /** Returns false if the mean shows no way up. */
  private boolean step(double toTarget) {
    multiply();
    if (meanMean == 0) {
      return false;
    }
    double length = reach * toTarget / meanMean;
    for (int row = 0; row < mean.length; row++) {
      problem.setPrice(row, problem.bestPrice[row] + length * mean[row] * metric[row]);
    }
    boolean raised = problem.solve();
    multiply();
    if (raised) {
      idleSteps = 0;
      reach = meanLast >= 0 ? Math.min(MOST_REACH, reach * LONGER) : reach;
    } else if (++idleSteps == PATIENCE) {
      idleSteps = 0;
      reach *= SHORTER;
    }
    blend();
    return true;
  }

  private void multiply() {
    meanMean = 0;
    meanLast = 0;
    lastLast = 0;
    for (int row = 0; row < mean.length; row++) {
      if (problem.bestPrice[row] > 0 || mean[row] > 0) {
        double last = (double) problem.excess[row];
        meanMean += mean[row] * mean[row] * metric[row];
        meanLast += mean[row] * last * metric[row];
        lastLast += last * last * metric[row];
      }
    }
  }

  /** Takes in as much of the last solution as makes the mean's excesses least. */
  private void blend() {
    double apart = meanMean - 2 * meanLast + lastLast;
    double wanted = apart > 0 ? (meanMean - meanLast) / apart : 0;
    double part = Math.max(1.0 / ++steps, Math.max(LEAST_FRESH, Math.min(wanted, MOST_FRESH)));
    for (int row = 0; row < mean.length; row++) {
      mean[row] += part * (problem.excess[row] - mean[row]);
    }
    problem.blendShares(part);
  }
}
