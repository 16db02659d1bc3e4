package org.coppice.graph;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Function;
import org.coppice.graph.internal.DecimalColumn;
import org.coppice.graph.internal.DoubleRounding;
import org.coppice.graph.internal.Ids;
import org.coppice.graph.internal.Names;
import org.coppice.graph.internal.Units;
import org.coppice.graph.internal.WeightAccess;

/**
 * A weight for each edge of a graph, by edge number: a cost, a length or a score. It may be
 * negative or zero. One graph serves any number of weightings.
 *
 * <pre>{@code
 * Weights weights = Weights.of(0.1, 0.2, 0.3);
 * BigDecimal total = weights.total(new int[] {0, 1}); // exactly 0.3
 * }</pre>
 *
 * <p>Algorithms work on 64-bit integers, with no tolerance. Decimals are scaled by one power of ten
 * to whole <i>units</i>. The <i>safe range</i> is this: the largest magnitude in units, times the
 * number of vertices, is at most 10<sup>17</sup>. No more vertices count than twice the edges. An
 * algorithm refuses anything past it with {@link IllegalArgumentException}.
 *
 * <p>Whole numbers given as {@code long} or {@code int} are never rounded. Others are rounded once
 * if they must be, so that they are safe on any graph: the largest keeps about 16 digits less those
 * of the number of edges, and the rest keep as many decimal places. {@link #roundingError} tells
 * the effect. So to forbid an edge, leave it out: a huge weight takes digits from all the others.
 *
 * <p>The weights are refused if rounding would change most of them and leave those fewer than three
 * digits. Zeros do not count, and the weights within a thousandth of the largest count as one. That
 * does not apply if no magnitude is above 100, as with probabilities, of which most may be
 * negligible. They are also refused if even one would be left with fewer than three digits and no
 * decimal place.
 *
 * <p>Holds 8 bytes an edge. Immutable and thread-safe. A number out of range throws {@link
 * IndexOutOfBoundsException}.
 */
public final class Weights {
  static {
    WeightAccess.register(
        Weights::new, weights -> weights.units, weights -> weights.edges, WeightCurve::new);
  }

  private final Units units;
  private final Names edges;

  private Weights(Units units) {
    this(units, Names.NUMBERS);
  }

  private Weights(Units units, Names edges) {
    this.units = units;
    this.edges = edges;
  }

  /** Returns these whole weights. */
  public static Weights of(long... weights) {
    return new Weights(Units.whole(weights.clone()));
  }

  /** Returns these whole weights. */
  public static Weights of(int[] weights) {
    return new Weights(Units.whole(Arrays.stream(weights).asLongStream().toArray()));
  }

  /**
   * Returns these weights, each taken as the decimal that it prints as, and rounded as above to at
   * most 15 digits. A {@code float} is widened first, so {@code 0.1f} is not 0.1.
   *
   * @throws IllegalArgumentException if one is NaN or infinite, or the largest leaves the others
   *     too few digits
   */
  public static Weights of(double... weights) {
    return new Weights(DoubleRounding.toSafeUnits(weights, Names.NUMBERS));
  }

  /**
   * Returns these weights, rounded as above.
   *
   * @throws IllegalArgumentException if one is null, has an exponent past ±9,999, or the largest
   *     leaves the others too few digits
   */
  public static Weights of(BigDecimal[] weights) {
    return ofDecimals(weights, Names.NUMBERS);
  }

  /** Returns the number of edges that have a weight. */
  public int size() {
    return units.values().length;
  }

  /** Returns the weight of this edge, after any rounding. */
  public BigDecimal weight(int edge) {
    return units.decimal(units.values()[Ids.checkEdge(edge, size())]);
  }

  /** Returns the exact sum of these edges' weights. */
  public BigDecimal total(int[] edges) {
    BigDecimal total = BigDecimal.ZERO;
    for (int e : edges) {
      total = total.add(BigDecimal.valueOf(units.values()[Ids.checkEdge(e, size())]));
    }
    return units.decimal(total);
  }

  /**
   * Returns a bound on how much rounding changed any one weight, which is zero if none changed. A
   * total of k edges is then off by at most k times this. The best answer for the rounded weights
   * misses the best for the given ones by at most this much for each edge in either.
   */
  public BigDecimal roundingError() {
    return units.error();
  }

  @Override
  public String toString() {
    return "Weights[size=" + size() + "]";
  }

  /** Takes each number as the decimal that it prints as, by the fastest way that is exact. */
  static <E> Weights of(Index<E> edges, Function<? super E, ? extends Number> weight) {
    Number[] numbers = new Number[edges.size()];
    for (int e = 0; e < numbers.length; e++) {
      E edge = edges.value(e);
      numbers[e] = weight.apply(edge);
      checkArgument(numbers[e] != null, "edge %s has no weight", edge);
      if (!(numbers[e] instanceof BigDecimal || numbers[e] instanceof BigInteger)
          && !Double.isFinite(numbers[e].doubleValue())) {
        throw Units.notFinite(numbers[e], edge);
      }
    }
    Names names = edges::value;
    if (Arrays.stream(numbers).allMatch(Weights::isWhole)) {
      return new Weights(
          Units.whole(Arrays.stream(numbers).mapToLong(Number::longValue).toArray()), names);
    }
    if (Arrays.stream(numbers).allMatch(x -> x instanceof Double)) {
      double[] doubles = Arrays.stream(numbers).mapToDouble(Number::doubleValue).toArray();
      return new Weights(DoubleRounding.toSafeUnits(doubles, names), names);
    }
    BigDecimal[] decimals = new BigDecimal[numbers.length];
    Arrays.setAll(decimals, e -> DecimalColumn.printed(numbers[e]));
    return ofDecimals(decimals, names);
  }

  private static Weights ofDecimals(BigDecimal[] weights, Names edges) {
    DecimalColumn column = new DecimalColumn();
    for (BigDecimal weight : weights) {
      checkArgument(weight != null, "edge %s has no weight", column.size());
      try {
        column.add(weight);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "edge " + edges.of(column.size()) + ": " + e.getMessage(), e);
      }
    }
    return new Weights(column.toSafeUnits(edges), edges);
  }

  private static boolean isWhole(Number x) {
    return x instanceof Integer || x instanceof Long || x instanceof Short || x instanceof Byte;
  }
}
