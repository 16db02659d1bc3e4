package org.coppice.graph.internal;

import java.math.BigDecimal;

/**
 * Judges a rounding of weights to one unit. A huge weight that stands for a forbidden edge takes
 * the digits of the others, and the best answer for what is left of them means nothing.
 *
 * <p>A weight is <i>blurred</i> if rounding changes it and leaves it fewer than three digits. The
 * rounding is refused if most weights are blurred. Zeros do not count, and the weights within a
 * thousandth of the largest count as one, so that neither can outvote those that decide the answer.
 */
final class LostDigits {
  static final long THREE_DIGITS = 100;

  /**
   * Up to this magnitude, no weight is huge. What is blurred beside such weights is negligible, as
   * most probabilities or percentages may well be.
   */
  private static final double ORDINARY = 100;

  private final double top;
  private final int scale;
  private final long nearTop;
  private long blurred;

  /** The other weights that count, beginning with the largest. */
  private long sharp = 1;

  /** Takes the largest magnitude, as given and in units, and the decimal places that are kept. */
  LostDigits(double top, long topUnits, int scale) {
    this.top = top;
    this.scale = scale;
    nearTop = topUnits - topUnits / 1000;
  }

  /** Counts a weight that became so many units. */
  void add(long units, boolean changed) {
    long magnitude = Math.abs(units);
    if (changed && magnitude < THREE_DIGITS) {
      blurred++;
    } else if (magnitude != 0 && magnitude < nearTop) {
      sharp++;
    }
  }

  boolean blursMost() {
    return blurred > sharp && top > ORDINARY;
  }

  /** Says whether {@link #blursMost}, or even one weight is blurred and has no decimal place. */
  boolean isTooCoarse() {
    return blursMost() || (blurred > 0 && scale <= 0);
  }

  /** Returns the refusal, given words for the largest weight and for how to do without it. */
  IllegalArgumentException refusal(String largest, String remedy) {
    return new IllegalArgumentException(
        largest
            + " is too large beside the others: rounding to multiples of "
            + BigDecimal.valueOf(1, scale)
            + " would leave "
            + blurred
            + " of them fewer than three digits; "
            + remedy
            + ", or else round the small weights yourself");
  }
}
