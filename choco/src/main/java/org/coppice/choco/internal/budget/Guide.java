package org.coppice.choco.internal.budget;

import org.coppice.graph.internal.Ids;
import org.jspecify.annotations.Nullable;

/**
 * What a search may follow: the best solution that a {@link BudgetFilter} last found for one goal,
 * with the side constraints priced in if there are any. Weights are negated for the greatest total.
 */
public final class Guide {
  private final Relaxation plain;
  private final @Nullable PricedLimits priced;
  private final Relaxation relaxation;

  Guide(Relaxation plain, @Nullable PricedLimits priced) {
    this.plain = plain;
    this.priced = priced;
    relaxation = priced == null ? plain : priced.relaxation();
  }

  /** Returns whether no state has changed against the solution. */
  public boolean isPossible() {
    return relaxation.isBestPossible();
  }

  public boolean holds(int edge) {
    return relaxation.best[edge];
  }

  public int[] edges() {
    return Ids.where(relaxation.best.length, this::holds);
  }

  public int trees() {
    return relaxation.bestCount;
  }

  /** Returns the solution's weight in its relaxation, which changes when it gets worse. */
  public long relaxedWeight() {
    return relaxation.least;
  }

  /** Returns the share of the latest priced solutions that held an edge, or 0 without prices. */
  public double share(int edge) {
    return priced == null ? 0 : priced.share(edge);
  }

  /** Returns the weights by edge, which must not be written. */
  public long[] weights() {
    return plain.weight;
  }

  /** Returns the same with their prices, and times {@link #scale}, for the edges that are open. */
  public long[] pricedWeights() {
    return relaxation.weight;
  }

  public long scale() {
    return priced == null ? 1 : priced.scale();
  }

  /** Returns about how many edges and vertices the pricing has handled so far. */
  public long work() {
    return priced == null ? 0 : priced.work();
  }
}
