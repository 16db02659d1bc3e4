package org.coppice.choco.internal.budget;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.coppice.choco.internal.sides.Rows;
import org.coppice.choco.internal.sides.Shape;
import org.coppice.choco.internal.sides.Sides;
import org.coppice.forest.EdgeState;

/**
 * Keeps good prices for a {@link PricedProblem} as a search goes down and back up. The first call
 * works hardest. A later one starts from the prices of the last call that had more optional edges,
 * which in a depth-first search is its parent.
 *
 * <p>{@link Bisection} finds the price of a single limit, and the first prices of several. {@link
 * Volume} does the rest.
 */
final class PricedLimits {
  /** How often bisection moves the prices in the first call, and in each later one. */
  private static final int FIRST_ROUNDS = 40;

  private static final int LATER_ROUNDS = 10;

  /** The fewest batches of the volume algorithm in the first call. */
  private static final int FIRST_BATCHES = 3;

  private static final int FIRST_BATCHES_WITH_CUTS = 10;

  /** A batch must close this part of the gap for another to follow. */
  private static final double FIRST_GAIN = 0.001;

  private static final double LATER_GAIN = 0.15;

  /** Prices stand until decisions have moved the mean solution by this much of an edge. */
  private static final double MOST_DRIFT = 0.1;

  /** The prices that a call ended with. */
  private static final class Saved {
    final int optionalCount;
    final long time;
    final long[] prices;

    Saved(int optionalCount, long time, long[] prices) {
      this.optionalCount = optionalCount;
      this.time = time;
      this.prices = prices;
    }
  }

  private final Rows rows;
  private final PricedProblem problem;
  private final Relaxation relaxation;
  private final Bisection bisection;
  private final Volume volume;
  private final int vertexCount;

  /** The latest is first, and has the fewest optional edges. */
  private final Deque<Saved> saved = new ArrayDeque<>();

  private double drift;

  PricedLimits(Sides sides, Shape shape, long[] weight, Function<long[], Relaxation> relax) {
    vertexCount = shape.vertexCount();
    rows = new Rows(sides, shape);
    problem = new PricedProblem(rows, weight, vertexCount, relax);
    relaxation = problem.relaxation;
    bisection = new Bisection(problem);
    volume = new Volume(problem);
  }

  Relaxation relaxation() {
    return relaxation;
  }

  void notice(int edge, EdgeState state) {
    relaxation.notice(edge, state);
    drift += state == EdgeState.MANDATORY ? 1 - share(edge) : share(edge);
  }

  /** Looks for prices that raise the bound, unless the last ones are as good as they were. */
  void update(long ceiling) {
    if (relaxation.isBestPossible() && drift < MOST_DRIFT) {
      return;
    }
    drift = 0;
    boolean first = saved.isEmpty();
    int optionalCount = relaxation.edges.optional.cardinality();
    // Back where it began, only new cuts would make the prices better than they were.
    boolean known = !first && !rows.hasCuts() && saved.getLast().optionalCount == optionalCount;
    recall(optionalCount);
    problem.begin();
    if (!known) {
      ascend(ceiling, first);
    }
    saved.push(new Saved(optionalCount, rows.now(), problem.bestPrice.clone()));
  }

  private void ascend(long ceiling, boolean first) {
    long scaled = LongMath.saturatedMultiply(ceiling, problem.scale);
    if (!rows.hasCuts() && (first || rows.count() == 1)) {
      double meanWeight = problem.magnitude() / (vertexCount + 1);
      double step = Math.min(meanWeight, (double) scaled - problem.bestBound) / 4;
      bisection.run(first ? FIRST_ROUNDS : LATER_ROUNDS, scaled, step);
      problem.returnToBest();
    }
    if (rows.count() > 1 && problem.bestBound <= scaled) {
      int firstBatches = rows.hasCuts() ? FIRST_BATCHES_WITH_CUTS : FIRST_BATCHES;
      volume.run(scaled, first ? firstBatches : 1, first ? FIRST_GAIN : LATER_GAIN);
      problem.returnToBest();
    }
    if (problem.isSettled()) {
      problem.blendShares(1);
    }
  }

  private void recall(int optionalCount) {
    Saved from = null;
    while (!saved.isEmpty() && saved.getFirst().optionalCount <= optionalCount) {
      from = saved.pop();
    }
    if (from == null) {
      return;
    }
    if (from.optionalCount < optionalCount && !saved.isEmpty()) {
      from = saved.getFirst();
    }
    for (int row = 0; row < from.prices.length; row++) {
      problem.bestPrice[row] = rows.isNewerThan(row, from.time) ? 0 : from.prices[row];
    }
  }

  /** Returns the most that a solution weighs in the relaxation, if it meets limits and ceiling. */
  long pricedCeiling(long ceiling) {
    return problem.pricedCeiling(ceiling);
  }

  /** Returns a lower bound on the weight of a solution that meets the limits. */
  long bound() {
    return LongMath.divide(problem.bound(), problem.scale, RoundingMode.CEILING);
  }

  /** Returns how many units of the relaxation's weights make one of the given weights. */
  long scale() {
    return problem.scale;
  }

  double share(int edge) {
    return problem.share(edge);
  }

  long work() {
    return problem.work();
  }
}
