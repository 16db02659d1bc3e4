package org.coppice.spanning.internal;

import java.math.BigDecimal;
import java.util.Objects;
import org.coppice.graph.Goal;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.Units;
import org.coppice.graph.internal.WeightAccess;

/** Weights as whole units whose least total is the best one, and such totals as weights again. */
public final class Costs {
  private final Weights weights;
  private final boolean negated;
  private final long[] byEdge;

  /** Checks that there is one weight for each edge, within the safe range. */
  public Costs(Weights weights, Goal goal, int vertexCount, int edgeCount) {
    this.weights = weights;
    negated = Objects.requireNonNull(goal, "goal") == Goal.MAXIMIZE;
    long[] units = WeightAccess.units(weights, vertexCount, edgeCount);
    byEdge = negated ? Units.negated(units) : units;
  }

  /** Returns an array that must not be written. */
  public long[] byEdge() {
    return byEdge;
  }

  public BigDecimal weight(long cost) {
    return WeightAccess.decimal(weights, negated ? -cost : cost);
  }

  public BigDecimal roundingError() {
    return weights.roundingError();
  }
}
