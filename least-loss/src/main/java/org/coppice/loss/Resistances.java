package org.coppice.loss;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import org.coppice.graph.internal.DecimalColumn;
import org.coppice.graph.internal.Names;

/** The resistances of a call: exact for the answer, and as doubles for the search. */
final class Resistances {
  /** Over so many orders of magnitude, the search's products stay far inside a double's range. */
  private static final int MOST_ORDERS = 100;

  /** The search's unit is 10^-scale, which brings the greatest resistance near 1. */
  final int scale;

  private final BigDecimal[] exact;

  /** Keeps the array. */
  Resistances(BigDecimal[] exact, Names edges) {
    this.exact = exact;
    BigDecimal greatest = BigDecimal.ZERO;
    for (int e = 0; e < exact.length; e++) {
      checkArgument(exact[e] != null, "edge %s has no resistance", edges.of(e));
      checkArgument(
          exact[e].signum() >= 0, "edge %s has the negative resistance %s", edges.of(e), exact[e]);
      checkArgument(
          Math.abs((long) exact[e].scale()) <= DecimalColumn.MAX_EXPONENT,
          "the resistance of edge %s is %s, whose exponent is out of range",
          edges.of(e),
          exact[e]);
      greatest = greatest.max(exact[e]);
    }
    scale = greatest.scale() - greatest.precision();
    BigDecimal least = greatest.scaleByPowerOfTen(-MOST_ORDERS);
    for (int e = 0; e < exact.length; e++) {
      checkArgument(
          exact[e].signum() == 0 || exact[e].compareTo(least) >= 0,
          "the resistance %s of edge %s is too small beside %s; make it 0, or leave the other out",
          exact[e],
          edges.of(e),
          greatest);
    }
  }

  BigDecimal exact(int edge) {
    return exact[edge];
  }

  double units(int edge) {
    return exact[edge].scaleByPowerOfTen(scale).doubleValue();
  }
}
