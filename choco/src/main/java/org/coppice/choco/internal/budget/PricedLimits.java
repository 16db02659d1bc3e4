package org.coppice.choco.internal.budget;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.coppice.forest.EdgeState;

/**
 * The Lagrangian relaxation of some {@link Limit}s. Each has a price of zero or more, which a
 * solution pays for its excess and is paid for what it leaves. One that meets the limits pays
 * nothing in all, so at any prices the lightest priced solution is a lower bound on its weight.
 *
 * <p>Each price moves by a step of its own, up while its limit is broken and down while it is
 * slack. The step grows until the first turn and is halved at each one, so limits that hardly
 * interact are bisected side by side. Prices are kept from one call to the next.
 */
final class PricedLimits {
  /** Prices are in this fraction of a unit of weight, where the safe range allows. */
  private static final int FINEST_SCALE = 64;

  /** Half the safe range of weights. The other half is for prices. */
  private static final long ROOM = 50_000_000_000_000_000L;

  /** How often prices move in the first call, and in each later one. */
  private static final int FIRST_ROUNDS = 40;

  private static final int LATER_ROUNDS = 8;

  private final List<Limit> limits;
  private final Relaxation relaxation;
  private final long[] unpriced;
  private final long scale;
  private final long greatestPrice;
  private final long meanWeight;
  private final long[] price;
  private final long[] bestPrice;

  /** By limit: its price's last move, or zero. */
  private final long[] step;

  private final boolean[] hasTurned;

  /** The sum of each price times its limit. */
  private long allowance;

  private int rounds = FIRST_ROUNDS;

  PricedLimits(
      List<Limit> limits, long[] weight, int vertexCount, Function<long[], Relaxation> relax) {
    this.limits = limits;
    long largest = Arrays.stream(weight).map(Math::abs).max().orElse(0) + 1;
    long room = ROOM / (vertexCount + 1L);
    scale = Math.max(1, Math.min(FINEST_SCALE, room / largest));
    long terms = limits.stream().mapToLong(l -> l.added.length + l.subtracted.length + 1L).sum();
    greatestPrice = room / terms;
    unpriced = Arrays.stream(weight).map(w -> w * scale).toArray();
    meanWeight = (long) Arrays.stream(unpriced).map(Math::abs).average().orElse(0) + 1;
    relaxation = relax.apply(unpriced.clone());
    price = new long[limits.size()];
    bestPrice = new long[price.length];
    step = new long[price.length];
    hasTurned = new boolean[price.length];
  }

  @SuppressWarnings("ReferenceEquality") // It is asked at each propagation, of the same list.
  boolean isFor(List<Limit> others) {
    return limits == others;
  }

  Relaxation relaxation() {
    return relaxation;
  }

  void notice(int edge, EdgeState state) {
    relaxation.notice(edge, state);
  }

  /** Returns the most that a solution weighs in the relaxation, if it meets limits and ceiling. */
  long pricedCeiling(long ceiling) {
    return ceiling * scale + allowance;
  }

  /** Returns a lower bound on the weight of a solution that meets the limits. */
  long bound() {
    return LongMath.divide(scaledBound(), scale, RoundingMode.CEILING);
  }

  private long scaledBound() {
    return relaxation.least - allowance;
  }

  /** Looks for prices that raise the bound, unless the last best solution is still possible. */
  void update(long ceiling) {
    if (relaxation.isBestPossible()) {
      return;
    }
    relaxation.update();
    long best = scaledBound();
    long firstStep = Math.max(1, Math.min(meanWeight, ceiling * scale - best) / 4);
    System.arraycopy(price, 0, bestPrice, 0, price.length);
    Arrays.fill(step, 0);
    Arrays.fill(hasTurned, false);
    boolean solvedAtBest = true;
    for (int round = 0; round < rounds && bound() <= ceiling && movePrices(firstStep); round++) {
      solveAtPrices();
      solvedAtBest = scaledBound() >= best;
      if (solvedAtBest) {
        best = scaledBound();
        System.arraycopy(price, 0, bestPrice, 0, price.length);
      }
    }
    System.arraycopy(bestPrice, 0, price, 0, price.length);
    if (!solvedAtBest) {
      solveAtPrices();
    }
    rounds = LATER_ROUNDS;
  }

  /** Returns false if none moved. */
  private boolean movePrices(long firstStep) {
    boolean moved = false;
    for (int i = 0; i < price.length; i++) {
      int direction = Long.signum(limits.get(i).excess(relaxation.best));
      if (direction == 0 || (direction < 0 && price[i] == 0)) {
        continue;
      }
      long last = Math.abs(step[i]);
      long length;
      if (last == 0) {
        length = firstStep;
      } else if (direction != Long.signum(step[i])) {
        hasTurned[i] = true;
        length = (last + 1) / 2;
      } else {
        length = Math.min(hasTurned[i] ? last + last / 5 : 2 * last, greatestPrice);
      }
      step[i] = direction * length;
      long next = Math.max(0, Math.min(price[i] + step[i], greatestPrice));
      moved |= next != price[i] && (length > 1 || !hasTurned[i]);
      price[i] = next;
    }
    return moved;
  }

  private void solveAtPrices() {
    System.arraycopy(unpriced, 0, relaxation.weight, 0, unpriced.length);
    allowance = 0;
    for (int i = 0; i < price.length; i++) {
      if (price[i] > 0) {
        limits.get(i).charge(price[i], relaxation.weight);
        allowance += price[i] * limits.get(i).most;
      }
    }
    relaxation.reweigh();
    relaxation.update();
  }
}
