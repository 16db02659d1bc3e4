package org.coppice.loss;

import java.math.BigDecimal;

/** Numbers as the caller gives and reads them. */
final class Decimals {
  /** Past this, a number's exponent alone would make exact arithmetic slow. */
  private static final int MOST_PLACES = 9_999;

  private Decimals() {}

  static boolean isInRange(BigDecimal number) {
    return Math.abs((long) number.scale()) <= MOST_PLACES;
  }

  /** Returns the decimal that a finite number prints as. */
  static BigDecimal printed(Number number) {
    try {
      return new BigDecimal(number.toString());
    } catch (NumberFormatException notDecimal) {
      return BigDecimal.valueOf(number.doubleValue());
    }
  }

  /** Returns the same number with no needless zeros after the point, and no exponent above 0. */
  static BigDecimal plain(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }
}
