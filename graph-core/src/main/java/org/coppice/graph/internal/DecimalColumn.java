package org.coppice.graph.internal;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.Predicate;

/** Collects decimals of any scales, and brings them to a common one with at most one rounding. */
public final class DecimalColumn {
  /** The largest magnitude of an exponent. Every double is well within it. */
  public static final int MAX_EXPONENT = 9_999;

  private static final int LONG_DIGITS = 18;

  /** Odd, and with no small multiple near zero, so it sets the exponents of fingerprints apart. */
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private static final long[] POWERS = new long[LONG_DIGITS + 1];

  static {
    Arrays.setAll(POWERS, i -> BigDecimal.TEN.pow(i).longValueExact());
  }

  /** Number i is mantissas[i] times ten to the power of exponents[i]. */
  private long[] mantissas = {};

  private short[] exponents = {};
  private int size;

  public int size() {
    return size;
  }

  /**
   * Adds the mantissa times ten to the power of the exponent.
   *
   * @throws IllegalArgumentException if the exponent is past {@link #MAX_EXPONENT}
   */
  public void add(long mantissa, int exponent) {
    if (exponent > MAX_EXPONENT || exponent < -MAX_EXPONENT) {
      throw new IllegalArgumentException(
          "a weight has the exponent " + exponent + ", past the limit of " + MAX_EXPONENT);
    }
    if (size == mantissas.length) {
      mantissas = Arrays.copyOf(mantissas, size + size / 2 + 8);
      exponents = Arrays.copyOf(exponents, mantissas.length);
    }
    mantissas[size] = mantissa;
    exponents[size++] = (short) exponent;
  }

  /** Adds any decimal. Digits past the 18th only tell which way the later rounding goes. */
  public void add(BigDecimal value) {
    BigDecimal kept = value.round(new MathContext(LONG_DIGITS, RoundingMode.DOWN));
    long mantissa = kept.unscaledValue().longValueExact();
    if (kept.compareTo(value) != 0 && mantissa % 5 == 0) {
      mantissa += value.signum();
    }
    add(mantissa, mantissa == 0 ? 0 : -kept.scale());
  }

  /** Compares two of the numbers exactly. */
  public int compare(int i, int j) {
    return exponents[i] == exponents[j]
        ? Long.compare(mantissas[i], mantissas[j])
        : get(i).compareTo(get(j));
  }

  /** Gives number {@code to} the value of number {@code from}. */
  public void copy(int from, int to) {
    mantissas[to] = mantissas[from];
    exponents[to] = exponents[from];
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  /**
   * Returns a hash of each number, which equal ones share. Each keeps as many digits as the largest
   * would in {@link #toSafeUnits}, whatever the size of the others.
   */
  public long[] fingerprints() {
    int digits = LongMath.log10(Units.limit(Integer.MAX_VALUE, size), RoundingMode.DOWN) + 1;
    long[] prints = new long[size];
    for (int i = 0; i < size; i++) {
      long mantissa = mantissas[i];
      int exponent = exponents[i];
      long excess = Math.abs(mantissa / POWERS[digits]);
      if (excess != 0) {
        int dropped = LongMath.log10(excess, RoundingMode.DOWN) + 1;
        mantissa = divide(mantissa, POWERS[dropped]);
        exponent += dropped;
      }
      for (; mantissa != 0 && mantissa % 10 == 0; mantissa /= 10) {
        exponent++;
      }
      prints[i] = mantissa == 0 ? 0 : mantissa + exponent * GOLDEN_RATIO;
    }
    return prints;
  }

  /**
   * Returns the units for a graph of this many vertices. Only decimal places are rounded away, so
   * large numbers can be past the safe range, which an algorithm then refuses.
   *
   * @throws IllegalArgumentException if a number does not fit in a long, or most lose their digits
   */
  public Units toUnits(int vertexCount, Names edges) {
    BigDecimal top = largestMagnitude();
    if (top.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
      throw Units.pastRange(describe(top, edges), "exact arithmetic has 64 bits");
    }
    int finest = Math.max(0, Units.finestScale(top, Units.limit(vertexCount, size)));
    return round(top, finest, LostDigits::blursMost, edges);
  }

  /**
   * Returns units that are safe on every graph with this many edges.
   *
   * @throws IllegalArgumentException if the numbers lose too many digits
   */
  public Units toSafeUnits(Names edges) {
    BigDecimal top = largestMagnitude();
    int finest = Units.finestScale(top, Units.limit(Integer.MAX_VALUE, size));
    return round(top, finest, LostDigits::isTooCoarse, edges);
  }

  private Units round(BigDecimal top, int finest, Predicate<LostDigits> refused, Names edges) {
    int needed = 0;
    for (int i = 0; i < size; i++) {
      needed = Math.max(needed, -exponents[i]);
    }
    int scale = Math.min(finest, needed);
    long[] values = new long[size];
    LostDigits lost = new LostDigits(top.doubleValue(), Units.round(top, scale), scale);
    boolean exact = true;
    for (int i = 0; i < size; i++) {
      int shift = exponents[i] + scale;
      boolean changed = false;
      if (shift >= 0) {
        // The scale keeps every number within a long, so only zero can be shifted further.
        values[i] = mantissas[i] * POWERS[Math.min(shift, LONG_DIGITS)];
      } else if (shift >= -LONG_DIGITS) {
        values[i] = divide(mantissas[i], POWERS[-shift]);
        changed = values[i] * POWERS[-shift] != mantissas[i];
      } else {
        values[i] = Units.round(get(i), scale);
        changed = mantissas[i] != 0;
      }
      exact &= !changed;
      lost.add(values[i], changed);
    }
    if (refused.test(lost)) {
      throw lost.refusal(describe(top, edges), Units.LEAVE_OUT);
    }
    BigDecimal error = exact ? BigDecimal.ZERO : BigDecimal.valueOf(5, scale + 1);
    return new Units(values, scale, error);
  }

  /** Returns words for the first number of this magnitude. */
  private String describe(BigDecimal magnitude, Names edges) {
    int i = 0;
    while (get(i).abs().compareTo(magnitude) != 0) {
      i++;
    }
    return Units.describe(get(i), i, edges);
  }

  /** Rounds to the nearest, and a half to even. */
  private static long divide(long dividend, long divisor) {
    long quotient = Math.floorDiv(dividend, divisor);
    long twiceRest = 2 * Math.floorMod(dividend, divisor);
    return quotient + (twiceRest + (quotient & 1) > divisor ? 1 : 0);
  }

  private BigDecimal largestMagnitude() {
    int low = 0;
    int high = 0;
    for (int i = 0; i < size; i++) {
      low = Math.min(low, exponents[i]);
      high = Math.max(high, exponents[i]);
    }
    // The magnitudes are negated, since a long holds one more negative number.
    long[] least = new long[high - low + 1];
    for (int i = 0; i < size; i++) {
      least[exponents[i] - low] = Math.min(least[exponents[i] - low], -Math.abs(mantissas[i]));
    }
    BigDecimal top = BigDecimal.ZERO;
    for (int exponent = low; exponent <= high; exponent++) {
      top = top.max(BigDecimal.valueOf(least[exponent - low], -exponent).negate());
    }
    return top;
  }

  private BigDecimal get(int i) {
    return BigDecimal.valueOf(mantissas[i], -exponents[i]);
  }

  /** Returns the decimal that a finite number prints as. */
  public static BigDecimal printed(Number number) {
    try {
      return new BigDecimal(number.toString());
    } catch (NumberFormatException notDecimal) {
      return BigDecimal.valueOf(number.doubleValue());
    }
  }
}
