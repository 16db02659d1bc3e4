package org.coppice.loss;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.coppice.graph.Index;
import org.coppice.graph.internal.DecimalColumn;

/**
 * A load for each vertex of a graph, by vertex number. It has a real part and a reactive one, each
 * of either sign. A negative load is a generator.
 *
 * <pre>{@code
 * Loads kilowatts = Loads.of(new double[] {0, 100, 90});
 * Loads withKilovars = Loads.of(new double[] {0, 100, 90}, new double[] {0, 60, 40});
 * }</pre>
 *
 * <p>Each number is taken as the decimal that it prints as. Digits past the 18th of the sum of all
 * their magnitudes are rounded away, and {@link #roundingError} tells the effect.
 *
 * <p>Holds 16 bytes a vertex. Immutable and thread-safe.
 */
public final class Loads {
  /** Then every flow, and the sum of a few, fits a long. */
  private static final int DIGITS = 18;

  /** The loads in whole units of 10^-scale. */
  final long[] real;

  final long[] reactive;
  final int scale;
  private final BigDecimal roundingError;

  private Loads(BigDecimal[] exactReal, BigDecimal[] exactReactive) {
    BigDecimal sum = BigDecimal.ZERO;
    int places = 0;
    for (BigDecimal[] parts : new BigDecimal[][] {exactReal, exactReactive}) {
      for (BigDecimal part : parts) {
        sum = sum.add(part.abs(), MathContext.DECIMAL64);
        places = Math.max(places, part.stripTrailingZeros().scale());
      }
    }
    scale = Math.min(places, DIGITS - (sum.precision() - sum.scale()));
    real = units(exactReal);
    reactive = units(exactReactive);
    roundingError = scale == places ? BigDecimal.ZERO : BigDecimal.valueOf(5, scale + 1);
  }

  private long[] units(BigDecimal[] parts) {
    long[] units = new long[parts.length];
    for (int v = 0; v < units.length; v++) {
      units[v] = parts[v].setScale(scale, RoundingMode.HALF_EVEN).unscaledValue().longValueExact();
    }
    return units;
  }

  /**
   * Returns these loads, with no reactive part.
   *
   * @throws IllegalArgumentException if one is NaN or infinite
   */
  public static Loads of(double... real) {
    return of(real, new double[real.length]);
  }

  /**
   * Returns these loads.
   *
   * @throws IllegalArgumentException if one is NaN or infinite, or the lengths differ
   */
  public static Loads of(double[] real, double[] reactive) {
    checkLengths(real.length, reactive.length);
    return of(real.length, v -> v, v -> real[v], v -> reactive[v]);
  }

  /**
   * Returns these loads.
   *
   * @throws IllegalArgumentException if one is null or has an exponent past ±9,999, or the lengths
   *     differ
   */
  public static Loads of(BigDecimal[] real, BigDecimal[] reactive) {
    checkLengths(real.length, reactive.length);
    return of(real.length, v -> v, v -> real[v], v -> reactive[v]);
  }

  /**
   * Returns the loads that these functions give your own vertices, as in {@code
   * Loads.of(indexed.vertices(), Bus::kilowatts, Bus::kilovars)}.
   *
   * @throws IllegalArgumentException if one is null, NaN or infinite
   */
  public static <V> Loads of(
      Index<V> vertices,
      Function<? super V, ? extends Number> real,
      Function<? super V, ? extends Number> reactive) {
    return of(
        vertices.size(),
        vertices::value,
        v -> real.apply(vertices.value(v)),
        v -> reactive.apply(vertices.value(v)));
  }

  private static Loads of(
      int count, IntFunction<?> name, IntFunction<Number> real, IntFunction<Number> reactive) {
    BigDecimal[] exactReal = new BigDecimal[count];
    BigDecimal[] exactReactive = new BigDecimal[count];
    for (int v = 0; v < count; v++) {
      exactReal[v] = decimal(real.apply(v), name.apply(v));
      exactReactive[v] = decimal(reactive.apply(v), name.apply(v));
    }
    return new Loads(exactReal, exactReactive);
  }

  private static BigDecimal decimal(Number load, Object vertex) {
    checkArgument(load != null, "vertex %s has no load; give it 0", vertex);
    BigDecimal exact;
    if (load instanceof BigDecimal given) {
      exact = given;
    } else {
      checkArgument(
          Double.isFinite(load.doubleValue()), "the load of vertex %s is %s", vertex, load);
      exact = DecimalColumn.printed(load);
    }
    checkArgument(
        Math.abs((long) exact.scale()) <= DecimalColumn.MAX_EXPONENT,
        "the load of vertex %s is %s, whose exponent is out of range",
        vertex,
        load);
    return exact;
  }

  private static void checkLengths(int real, int reactive) {
    checkArgument(real == reactive, "there are %s real loads but %s reactive ones", real, reactive);
  }

  /** Returns the number of vertices that have a load. */
  public int size() {
    return real.length;
  }

  /** Returns a bound on how much rounding changed any one part of a load, or zero. */
  public BigDecimal roundingError() {
    return roundingError;
  }

  @Override
  public String toString() {
    return "Loads[size=" + size() + "]";
  }
}
