package org.coppice.choco.internal.budget;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import org.coppice.choco.internal.sides.Rows;

/**
 * The Lagrangian relaxation of some {@link Rows}. Each has a price of zero or more, which a
 * solution pays for its excess and is paid for what it leaves. One that meets the rows pays nothing
 * in all, so at any prices the lightest priced solution is a lower bound on its weight.
 *
 * <p>Prices and bounds are whole numbers of a fraction of the weights' unit. So a bound is exact,
 * however roughly its prices were chosen. A solve takes time for the edges that are not forbidden.
 */
final class PricedProblem {
  /** A price times the largest coefficient moves by about one in so many units of weight. */
  private static final int FINENESS = 128;

  /** A price may reach at least so many times the largest weight, where the range allows. */
  private static final int HEADROOM = 32;

  /** Half the safe range of weights. The other half is for prices. */
  private static final long ROOM = 50_000_000_000_000_000L;

  final Rows rows;
  final Relaxation relaxation;

  /** How many of the units here make one unit of weight. */
  final long scale;

  /** By row: the price to solve at, and the excess of the last solution. */
  final long[] price;

  final long[] excess;

  /** The best bound since {@link #begin}, and its prices. */
  long bestBound;

  final long[] bestPrice;

  /** By edge: its share of a running mean of the solutions. */
  private final double[] share;

  private final long[] unpriced;
  private final long[] greatestPrice;
  private final int vertexCount;

  /** The optional edges, and then the mandatory ones. */
  private final int[] live;

  private int optionalCount;
  private int liveCount;

  /** By live edge: whether the excesses count it. */
  private final boolean[] counted;

  /** The sum of each price times its limit. */
  private long allowance;

  private boolean solvedAtBest;
  private long work;

  PricedProblem(Rows rows, long[] weight, int vertexCount, Function<long[], Relaxation> relax) {
    this.rows = rows;
    this.vertexCount = vertexCount;
    long room = ROOM / (vertexCount + 1L) / rows.overlap();
    greatestPrice = new long[rows.count()];
    long finest = FINENESS;
    for (int row = 0; row < greatestPrice.length; row++) {
      finest = Math.max(finest, LongMath.saturatedMultiply(FINENESS, rows.largest(row)));
      greatestPrice[row] =
          Math.min(room / rows.largest(row), ROOM / rows.count() / (rows.largestLimit(row) + 1));
    }
    long largest = Arrays.stream(weight).map(Math::abs).max().orElse(0) + 1;
    scale = Math.max(1, Math.min(finest, room / largest / HEADROOM));
    unpriced = Arrays.stream(weight).map(w -> w * scale).toArray();
    relaxation = relax.apply(unpriced.clone());
    price = new long[rows.count()];
    bestPrice = new long[price.length];
    excess = new long[price.length];
    share = new double[weight.length];
    live = new int[weight.length];
    counted = new boolean[weight.length];
  }

  /** Reads the states, and solves at the best prices. */
  void begin() {
    liveCount = 0;
    list(relaxation.edges.optional);
    optionalCount = liveCount;
    list(relaxation.edges.mandatory);
    rows.setTrees(relaxation.counts.first(), relaxation.counts.last());
    System.arraycopy(bestPrice, 0, price, 0, price.length);
    solveWithoutCounting();
    solvedAtBest = true;
    bestBound = bound();
    recount();
    blendShares(1);
  }

  private void list(BitSet edges) {
    for (int e = edges.nextSetBit(0); e >= 0; e = edges.nextSetBit(e + 1)) {
      live[liveCount++] = e;
    }
  }

  /** Sets a price, as near to this as is safe. */
  void setPrice(int row, double wanted) {
    price[row] = Math.max(0, Math.min((long) (wanted + 0.5), greatestPrice[row]));
  }

  /** Solves at the prices, and returns whether that raised the best bound. */
  boolean solve() {
    solveWithoutCounting();
    for (int i = 0; i < optionalCount; i++) {
      int e = live[i];
      if (counted[e] != relaxation.best[e]) {
        counted[e] = relaxation.best[e];
        rows.count(e, counted[e] ? 1 : -1, excess);
      }
    }
    boolean raised = bound() > bestBound;
    solvedAtBest = bound() >= bestBound;
    if (solvedAtBest) {
      bestBound = bound();
      System.arraycopy(price, 0, bestPrice, 0, price.length);
    }
    return raised;
  }

  /** Leaves the relaxation solved at the best prices, with its excesses. */
  void returnToBest() {
    if (!solvedAtBest) {
      System.arraycopy(bestPrice, 0, price, 0, price.length);
      solve();
    }
  }

  private void solveWithoutCounting() {
    allowance = rows.setPrices(price);
    for (int i = 0; i < liveCount; i++) {
      relaxation.weight[live[i]] = unpriced[live[i]] + rows.charge(live[i], price);
    }
    work += liveCount + vertexCount + price.length / 4;
    relaxation.reweigh();
    relaxation.update();
  }

  private void recount() {
    rows.clear(excess);
    for (int i = 0; i < liveCount; i++) {
      counted[live[i]] = relaxation.best[live[i]];
      if (counted[live[i]]) {
        rows.count(live[i], 1, excess);
      }
    }
  }

  /** Moves the shares this part of the way to the last solution. */
  void blendShares(double part) {
    for (int i = 0; i < liveCount; i++) {
      share[live[i]] += part * ((relaxation.best[live[i]] ? 1 : 0) - share[live[i]]);
    }
  }

  double share(int edge) {
    return share[edge];
  }

  /** Adds cuts that the shares break, writes by how much they do, and returns whether any. */
  boolean addCuts(double[] meanExcess) {
    boolean added = rows.addCuts(live, liveCount, share, bestPrice, meanExcess);
    if (added) {
      recount();
    }
    return added;
  }

  /**
   * Returns whether the last solution meets each row and pays nothing, so that no bound is higher.
   */
  boolean isSettled() {
    for (int row = 0; row < price.length; row++) {
      if (excess[row] > 0 || (excess[row] < 0 && price[row] > 0)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the bound at the prices of the last solve. */
  long bound() {
    return relaxation.least - allowance;
  }

  /** Returns the most that a solution weighs in the relaxation, if it meets rows and ceiling. */
  long pricedCeiling(long ceiling) {
    return LongMath.saturatedAdd(LongMath.saturatedMultiply(ceiling, scale), allowance);
  }

  /** Returns the sum of the magnitudes of the last solution's weights, and at least one unit. */
  double magnitude() {
    double sum = (double) scale;
    for (int i = 0; i < liveCount; i++) {
      sum += relaxation.best[live[i]] ? Math.abs((double) unpriced[live[i]]) : 0;
    }
    return sum;
  }

  long work() {
    return work + rows.work();
  }
}
