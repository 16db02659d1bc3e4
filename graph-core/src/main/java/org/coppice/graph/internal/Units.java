package org.coppice.graph.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Decimals as whole multiples of one unit, 10 to the power of minus {@code scale}. */
public final class Units {
  /** The most for vertices times the largest magnitude. A long holds 92 times as much. */
  public static final long SAFE_PRODUCT = 100_000_000_000_000_000L;

  static final String LEAVE_OUT =
      "to forbid an edge, leave it out instead of giving it a huge weight";

  private final long[] values;
  private final int scale;
  private final BigDecimal error;

  /** The index of a value of the largest magnitude, if there is any. */
  private final int largest;

  /** Keeps the array, which must not change afterwards. */
  public Units(long[] values, int scale, BigDecimal error) {
    this.values = values;
    this.scale = scale;
    this.error = error;
    int at = 0;
    for (int i = 1; i < values.length; i++) {
      if (Long.compareUnsigned(Math.abs(values[i]), Math.abs(values[at])) > 0) {
        at = i;
      }
    }
    largest = at;
  }

  public static Units whole(long[] values) {
    return new Units(values, 0, BigDecimal.ZERO);
  }

  /**
   * Returns words for a weight. An edge's number is left out: a file's reader would not know it.
   */
  static String describe(Object weight, int edge, Names edges) {
    return "the weight "
        + weight
        + (edges.equals(Names.NUMBERS) ? "" : " of edge " + edges.of(edge));
  }

  static IllegalArgumentException pastRange(String weight, String limit) {
    return new IllegalArgumentException(
        weight
            + " is past the safe range: "
            + limit
            + "; give the weights in a larger unit, and "
            + LEAVE_OUT);
  }

  /** Returns a new array, which turns the least total into the greatest. */
  public static long[] negated(long[] values) {
    long[] negated = new long[values.length];
    for (int i = 0; i < values.length; i++) {
      negated[i] = -values[i];
    }
    return negated;
  }

  /** Refuses the weight of an edge, which is a number or the user's own object. */
  public static IllegalArgumentException notFinite(Number weight, Object edge) {
    return new IllegalArgumentException(
        "edge " + edge + " has the weight " + weight + ": give a number, or leave the edge out");
  }

  /** Returns the largest safe magnitude. Vertices beyond two for each edge have none to add. */
  public static long limit(int vertexCount, int edgeCount) {
    return SAFE_PRODUCT / Math.max(1, Math.min(vertexCount, 2L * edgeCount));
  }

  /** Returns the greatest scale at which the magnitude {@code top} is within the limit. */
  static int finestScale(BigDecimal top, long limit) {
    if (top.signum() == 0) {
      return 0;
    }
    BigDecimal bound = BigDecimal.valueOf(limit);
    int scale = bound.precision() - (top.precision() - top.scale());
    return top.scaleByPowerOfTen(scale).compareTo(bound) <= 0 ? scale : scale - 1;
  }

  static long round(BigDecimal value, int scale) {
    // A value far below the unit would make setScale compute a huge power of ten.
    boolean vanishes = (long) value.precision() - value.scale() + scale < 0;
    return vanishes
        ? 0
        : value.setScale(scale, RoundingMode.HALF_EVEN).unscaledValue().longValueExact();
  }

  public long[] values() {
    return values;
  }

  public int scale() {
    return scale;
  }

  public BigDecimal error() {
    return error;
  }

  public BigDecimal decimal(long units) {
    return decimal(BigDecimal.valueOf(units));
  }

  public BigDecimal decimal(BigDecimal units) {
    return decimal(units, scale);
  }

  /** Returns so many units in their one plain form, so that equal totals are {@code equals}. */
  public static BigDecimal decimal(BigDecimal units, int scale) {
    BigDecimal value = units.scaleByPowerOfTen(-scale);
    value = value.scale() > 0 ? value.stripTrailingZeros() : value;
    return value.scale() < 0 ? value.setScale(0) : value;
  }

  void checkSafe(int vertexCount, Names edges) {
    long limit = limit(vertexCount, values.length);
    if (values.length > 0 && (values[largest] > limit || values[largest] < -limit)) {
      throw pastRange(
          describe(decimal(values[largest]).toPlainString(), largest, edges),
          "on this graph, exact arithmetic allows magnitudes up to "
              + decimal(limit).toPlainString());
    }
  }
}
