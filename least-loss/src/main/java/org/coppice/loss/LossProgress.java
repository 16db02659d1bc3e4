package org.coppice.loss;

import java.math.BigDecimal;
import java.util.Optional;

/** How far a search has come, as told to {@link LossOptions#withProgress}. Immutable. */
public final class LossProgress {
  private final Optional<BigDecimal> loss;
  private final BigDecimal bound;

  LossProgress(Optional<BigDecimal> loss, BigDecimal bound) {
    this.loss = loss;
    this.bound = bound;
  }

  /** Returns the least loss found so far, to about twelve digits, if any was. */
  public Optional<BigDecimal> loss() {
    return loss;
  }

  /** Returns a loss that no configuration within the limits gets under. */
  public BigDecimal bound() {
    return bound;
  }

  @Override
  public String toString() {
    return "LossProgress[loss=%s, bound=%s]"
        .formatted(loss.map(BigDecimal::toPlainString).orElse("none"), bound.toPlainString());
  }
}
