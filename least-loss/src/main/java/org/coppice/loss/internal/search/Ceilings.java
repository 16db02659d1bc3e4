package org.coppice.loss.internal.search;

/**
 * Plans a task's searches. The first aims straight at a proof. If that is too much, the ceiling
 * rises by strides that multiply the work by about four, so most of the work is in the last one.
 */
final class Ceilings {
  private static final long FIRST_STEPS_PER_SQUARED_CYCLE = 2_000;
  private static final double GROWTH = 4;

  /** The most work that the next search may take. */
  long allowance;

  /** How far the next ceiling lies above the floor. */
  private double stride = Double.POSITIVE_INFINITY;

  /** The work of the last search that finished. */
  private long lastWork;

  Ceilings(int cycles) {
    allowance = FIRST_STEPS_PER_SQUARED_CYCLE * cycles * cycles;
  }

  double next(double floor, double loss) {
    double aim = BranchAndBound.justUnder(loss);
    return floor + 1.5 * stride >= aim ? aim : Math.nextUp(floor + stride);
  }

  void finished(long work, double floor, boolean solutionKnown) {
    double growth = StrictMath.log((double) work / Math.max(lastWork, 1));
    if (lastWork > 0) {
      double most = solutionKnown ? 1.5 : 8;
      stride *= growth > 0 ? Math.max(0.5, Math.min(most, StrictMath.log(GROWTH) / growth)) : most;
    }
    stride = Math.max(stride, 1e-7 * floor);
    lastWork = work;
    allowance = Math.max(allowance, 16 * work);
  }

  void stopped(double floor, double loss) {
    stride = Math.min(stride / 2, Math.min((loss - floor) / 5, floor / 20));
    allowance *= 2;
  }
}
