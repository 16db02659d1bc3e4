package org.coppice.loss;

import java.math.BigDecimal;

/**
 * The outcome when the time limit came before any configuration within the limits was found, and
 * before a proof that there is none. Only capacities or a test can cause it. Immutable and
 * thread-safe.
 */
public final class OutOfTime implements LossOutcome {
  private final BigDecimal bound;

  OutOfTime(BigDecimal bound) {
    this.bound = bound;
  }

  /** Returns a loss that no configuration within the limits gets under. */
  public BigDecimal bound() {
    return bound;
  }

  @Override
  public String toString() {
    return "OutOfTime[bound=" + bound.toPlainString() + "]";
  }
}
