package org.coppice.matching.internal.weighted;

/**
 * Narrows down the price at which a best matching has a wanted size. The size falls as the price
 * rises, and mostly smoothly, so a secant comes close fast. It is trusted while it halves the miss.
 * Otherwise the next price is the mean gain of the edges between the two ends of the bracket. That
 * at least halves their difference in price or in size, whatever the gains are.
 */
final class Bracket {
  /** A matching that is best at this price has so many edges, and this total gain. */
  private record Point(long price, int size, long total) {}

  /** Until there are too many edges, a stride is at most so many times the last. */
  private static final int STRIDE_GROWTH = 16;

  /** From too few edges, a secant aims this fraction short: sizes may end just past the wanted. */
  private static final int SHORT = 32;

  private final int wanted;
  private final long leastGain;
  private final long lowestPrice;

  /** The latest point with too few edges, and the latest with too many or else the same. */
  private Point few;

  private Point many;

  /** The secant runs through the latest point and the one that it replaced. */
  private Point latest;

  private Point replaced;

  /** No edge pays at the highest price, and every augmenting path does at the lowest. */
  Bracket(int wanted, long highestPrice, long leastGain, long lowestPrice) {
    this.wanted = wanted;
    this.leastGain = leastGain;
    this.lowestPrice = lowestPrice;
    few = new Point(highestPrice, 0, 0);
    many = few;
    latest = few;
    replaced = few;
  }

  /** Takes a best matching at this price, which does not have the wanted size. */
  void add(long price, int size, long total) {
    latest = new Point(price, size, total);
    if (size > wanted) {
      replaced = many;
      many = latest;
    } else {
      replaced = few;
      many = isOpen() ? latest : many;
      few = latest;
    }
  }

  /** Says whether no price is left to try, so that only ties stand before the wanted size. */
  boolean isClosed() {
    return isOpen() ? few.price <= lowestPrice : few.price - many.price <= 1;
  }

  /** Returns the price to try next. Once closed, that is the first above those with too many. */
  long next() {
    boolean trusted = 2 * Math.abs(miss(latest)) <= Math.abs(miss(replaced));
    if (isOpen()) {
      // Strides that come little closer grow, so the lowest price is soon reached.
      double stride = Math.abs(replaced.price - latest.price) + 1.0;
      double fall = Math.min(secantFall(), STRIDE_GROWTH * stride);
      fall = Math.max(fall, trusted ? 1 : 2 * stride);
      // Below the least gain the size has all but stopped growing, and solving costs the most.
      long stop = few.price > leastGain ? leastGain : lowestPrice;
      return Math.max(stop, few.price - (long) Math.min(fall, 1e18));
    } else if (isClosed()) {
      return many.price + 1;
    }
    double secant = (double) latest.price - secantFall();
    long price =
        trusted && (double) many.price <= secant && secant <= (double) few.price
            ? Math.round(secant)
            : Math.floorDiv(many.total - few.total, (long) many.size - few.size);
    return Math.max(many.price + 1, Math.min(price, few.price - 1));
  }

  private boolean isOpen() {
    return many.size <= wanted;
  }

  private double secantFall() {
    if (latest.size == replaced.size) {
      return Double.POSITIVE_INFINITY;
    }
    long edges = miss(latest) - Math.max(0, miss(latest) / SHORT);
    return (double) (replaced.price - latest.price)
        * (double) edges
        / (latest.size - replaced.size);
  }

  private long miss(Point point) {
    return (long) wanted - point.size;
  }
}
