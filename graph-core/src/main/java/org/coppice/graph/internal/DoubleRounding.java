package org.coppice.graph.internal;

import java.math.BigDecimal;
import java.util.stream.IntStream;

/**
 * Rounds doubles to whole units, one at a time, so that they need not be in an array. Pass each
 * once to {@link #add}, and then {@link #check} that they kept enough digits.
 */
public final class DoubleRounding {
  /** Below this, a product of doubles is off by less than half a unit. */
  private static final long DOUBLE_LIMIT = 1_000_000_000_000_000L;

  /** The last power of ten that a double holds exactly. */
  private static final int EXACT_POWERS = 22;

  private static final int MAX_POWER = 308;
  private static final double DIGITS_PER_BIT = Math.log10(2);

  /** POWERS[MAX_POWER + s] is the double nearest to ten to the power of s. */
  private static final double[] POWERS =
      IntStream.rangeClosed(-MAX_POWER, MAX_POWER)
          .mapToDouble(s -> Double.parseDouble("1e" + s))
          .toArray();

  private final int scale;
  private final double factor;
  private final LostDigits lost;
  private boolean exact = true;

  /** Takes the finest unit in which {@code top}, the largest magnitude, is within the limit. */
  public DoubleRounding(double top, long limit) {
    scale = finestScale(top, Math.min(DOUBLE_LIMIT, limit));
    factor = POWERS[MAX_POWER + Math.min(scale, MAX_POWER)];
    lost = new LostDigits(top, units(top), scale);
  }

  private static int finestScale(double top, long limit) {
    int spareBits = Math.getExponent((double) limit) + 1 - Math.getExponent(top);
    int scale = (int) Math.floor(spareBits * DIGITS_PER_BIT);
    if (scale > MAX_POWER || top < Double.MIN_NORMAL) {
      return top == 0 ? 0 : Units.finestScale(BigDecimal.valueOf(top), limit);
    }
    while (Math.rint(top * POWERS[MAX_POWER + scale]) > (double) limit) {
      scale--;
    }
    return scale;
  }

  /** Rounds to the finest unit that is safe on every graph with this many edges. */
  public static Units toSafeUnits(double[] weights, Names edges) {
    int largest = 0;
    double top = 0;
    for (int e = 0; e < weights.length; e++) {
      if (!Double.isFinite(weights[e])) {
        throw Units.notFinite(weights[e], edges.of(e));
      }
      if (Math.abs(weights[e]) > top) {
        top = Math.abs(weights[e]);
        largest = e;
      }
    }
    var rounding = new DoubleRounding(top, Units.limit(Integer.MAX_VALUE, weights.length));
    long[] values = new long[weights.length];
    for (int e = 0; e < weights.length; e++) {
      values[e] = rounding.add(weights[e]);
    }
    if (rounding.lost.isTooCoarse()) {
      throw rounding.lost.refusal(
          Units.describe(weights[largest], largest, edges), Units.LEAVE_OUT);
    }
    return new Units(values, rounding.scale, rounding.error());
  }

  /** Returns a finite weight in units, and counts nothing. */
  public long units(double weight) {
    return scale <= MAX_POWER
        ? (long) Math.rint(weight * factor)
        : Units.round(BigDecimal.valueOf(weight), scale);
  }

  /** Returns a finite weight in units, and counts it for {@link #check} and {@link #error}. */
  public long add(double weight) {
    long units = units(weight);
    double kept =
        scale >= 0 && scale <= EXACT_POWERS
            ? (double) units / factor
            : BigDecimal.valueOf(units, scale).doubleValue();
    exact &= kept == weight;
    lost.add(units, kept != weight);
    return units;
  }

  /**
   * Refuses the weights that were added if they lost too many digits, as {@link LostDigits} says.
   *
   * @param largest names the largest weight, as in "the cost 1.0E12 in row 3, column 4"
   * @param remedy says how to forbid a choice without a huge weight
   */
  public void check(String largest, String remedy) {
    if (lost.isTooCoarse()) {
      throw lost.refusal(largest, remedy);
    }
  }

  /** Returns a magnitude from which on a weight keeps three digits, and so causes no refusal. */
  public double coarseBelow() {
    return (double) LostDigits.THREE_DIGITS / factor;
  }

  /** Returns the number of decimal places that are kept, which may be negative. */
  public int scale() {
    return scale;
  }

  /** Returns a bound on the change in any weight that was added. */
  public BigDecimal error() {
    // Half a unit for the rounding, and less than half for the product.
    return exact ? BigDecimal.ZERO : BigDecimal.valueOf(1, scale);
  }
}
