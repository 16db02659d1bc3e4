package org.coppice.graph.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.coppice.graph.WeightCurve;
import org.coppice.graph.Weights;
import org.jspecify.annotations.Nullable;

/** Takes Coppice's modules from weights to whole units and back, without making that API. */
public final class WeightAccess {
  private static volatile @Nullable BiFunction<Units, Names, Weights> wrap;
  private static volatile @Nullable Function<Weights, Units> unwrap;
  private static volatile @Nullable Function<Weights, Names> names;
  private static volatile @Nullable BiFunction<Units, Integer, WeightCurve> curve;

  private WeightAccess() {}

  /** Called as {@link Weights} is initialized. */
  public static void register(
      BiFunction<Units, Names, Weights> toWeights,
      Function<Weights, Units> toUnits,
      Function<Weights, Names> toNames,
      BiFunction<Units, Integer, WeightCurve> toCurve) {
    unwrap = toUnits;
    names = toNames;
    curve = toCurve;
    wrap = toWeights;
  }

  /**
   * Returns the weights' own array of units, which must not be written.
   *
   * @throws IllegalArgumentException unless there is one for each edge, within the safe range
   */
  public static long[] units(Weights weights, int vertexCount, int edgeCount) {
    Units units = of(weights);
    if (weights.size() != edgeCount) {
      throw new IllegalArgumentException(
          "the graph has " + edgeCount + " edges but there are " + weights.size() + " weights");
    }
    units.checkSafe(vertexCount, requireNonNull(names).apply(weights));
    return units.values();
  }

  /** Returns the weight that is so many of these weights' units. */
  public static BigDecimal decimal(Weights weights, long units) {
    return of(weights).decimal(units);
  }

  /** Returns the curve of these totals, in the weights' units. It keeps the array. */
  public static WeightCurve curve(Weights weights, int firstCount, long[] totals) {
    Units units = new Units(totals, of(weights).scale(), BigDecimal.ZERO);
    return requireNonNull(curve).apply(units, firstCount);
  }

  public static Units of(Weights weights) {
    requireNonNull(weights, "weights");
    return requireNonNull(unwrap).apply(weights);
  }

  public static Weights weights(Units units, Names edges) {
    if (wrap == null) {
      var unused = Weights.of(); // Initializes the class, which registers.
    }
    return requireNonNull(wrap).apply(units, edges);
  }
}
