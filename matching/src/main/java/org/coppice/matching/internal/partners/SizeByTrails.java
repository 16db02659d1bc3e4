package org.coppice.matching.internal.partners;

import java.util.function.LongFunction;

/**
 * Finds the best solution of a size, with a solver that knows only prices.
 *
 * <p>The best total is concave in the size, with whole steps, so each size is best at some whole
 * price. The search keeps a solution that is too small and one that is too large. They differ by
 * {@link Trails} that each add one edge and gain something between the two prices. The gain of the
 * trail that would reach the size is the next price to try, and if it is one of the two, those
 * trails give the answer.
 */
public final class SizeByTrails {
  private SizeByTrails() {}

  /**
   * Returns the best of the demand's size, or of the nearest size, or one that is not feasible.
   *
   * @param extreme more than any trail gains or loses
   */
  public static Solution solve(Demand demand, long extreme, LongFunction<Solution> atPrice) {
    int size = demand.size();
    Solution large = atPrice.apply(size == Demand.ANY ? 0 : -extreme);
    if (size < 0 || !large.feasible() || large.size() <= size) {
      return large;
    }
    Solution small = atPrice.apply(extreme);
    for (int round = 1; small.size() < size; round++) {
      long high = small.dual().price();
      long low = large.dual().price();
      Trails trails = new Trails(demand.vertexCount(), small.edges(), large.edges());
      int wanted = size - small.size();
      long last = trails.gain(wanted - 1);
      long next = trails.gain(wanted);
      if (last == high || next == low) {
        return new Solution(trails.applyBest(wanted), (last == high ? small : large).dual(), true);
      }
      // Halving now and then bounds the rounds, whatever the gains of the trails are.
      long guess = round % 8 == 0 ? low + (high - low) / 2 : next + (last - next) / 2;
      Solution tried = atPrice.apply(Math.max(low + 1, Math.min(high - 1, guess)));
      if (tried.size() > size) {
        large = tried;
      } else {
        small = tried;
      }
    }
    return small;
  }
}
