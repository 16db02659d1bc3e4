package org.coppice.loss;

import java.math.BigDecimal;
import java.util.Optional;
import org.coppice.graph.internal.Ids;
import org.jspecify.annotations.Nullable;

/**
 * The best configuration that a search found, with a bound on how good any other can be.
 *
 * <pre>{@code
 * BestConfiguration best = LeastLoss.best(edges, resources, resistances, loads, options).orElseThrow();
 * int[] toOpen = best.toOpen();
 * BigDecimal mostToGain = best.loss().subtract(best.bound());
 * }</pre>
 *
 * <p>Lists are new arrays in ascending order. Immutable and thread-safe.
 */
public final class BestConfiguration implements LossOutcome {
  private static final BigDecimal PROVEN_SHARE = new BigDecimal("0.999999999");

  private final Configuration configuration;
  private final BigDecimal bound;
  private final boolean @Nullable [] closedAtPresent;
  private final Optional<Configuration> present;

  BestConfiguration(
      Configuration configuration,
      BigDecimal bound,
      boolean @Nullable [] closedAtPresent,
      Optional<Configuration> present) {
    this.configuration = configuration;
    this.bound = bound.min(configuration.loss());
    this.closedAtPresent = closedAtPresent;
    this.present = present;
  }

  /**
   * Returns the configuration. If the search finished, the choice among equals is deterministic.
   */
  public Configuration configuration() {
    return configuration;
  }

  /** Returns its exact loss. */
  public BigDecimal loss() {
    return configuration.loss();
  }

  /** Returns a loss that no configuration within the limits gets under. */
  public BigDecimal bound() {
    return bound;
  }

  /** Returns whether the loss and the bound agree to one part in 10<sup>9</sup>. */
  public boolean isProven() {
    return bound.compareTo(loss().multiply(PROVEN_SHARE)) >= 0;
  }

  /** Returns the present configuration, if one was given and it is radial and reaches all. */
  public Optional<Configuration> present() {
    return present;
  }

  /**
   * Returns the edges to close.
   *
   * @throws IllegalStateException unless the search was {@link LossOptions#withPresentEdges}
   */
  public int[] toClose() {
    return switchedTo(true);
  }

  /**
   * Returns the edges to open.
   *
   * @throws IllegalStateException unless the search was {@link LossOptions#withPresentEdges}
   */
  public int[] toOpen() {
    return switchedTo(false);
  }

  private int[] switchedTo(boolean closed) {
    boolean[] before = closedAtPresent;
    if (before == null) {
      throw new IllegalStateException(
          "no present edges were given; give them with withPresentEdges");
    }
    return Ids.where(
        before.length, e -> before[e] != closed && configuration.contains(e) == closed);
  }

  @Override
  public String toString() {
    return "BestConfiguration[loss=%s, %s]"
        .formatted(
            loss().toPlainString(), isProven() ? "proven" : "bound=" + bound.toPlainString());
  }
}
