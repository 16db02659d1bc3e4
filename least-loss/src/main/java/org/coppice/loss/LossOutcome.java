package org.coppice.loss;

import java.util.NoSuchElementException;

/**
 * The outcome of a search for the least loss: a {@link BestConfiguration}, proven or with a bound;
 * {@link NoConfiguration}, which is always proven; or {@link OutOfTime}. All are immutable and
 * thread-safe.
 *
 * <pre>{@code
 * LossOutcome outcome = LeastLoss.best(edges, resources, resistances, loads);
 * if (outcome instanceof BestConfiguration best && best.isProven()) {
 *   BigDecimal least = best.loss();
 * }
 * }</pre>
 */
public sealed interface LossOutcome permits BestConfiguration, NoConfiguration, OutOfTime {
  /**
   * Returns the best configuration found, for a caller who expects one. It may not be proven.
   *
   * @throws NoSuchElementException if there is none, with the cause in its message
   */
  default BestConfiguration orElseThrow() {
    if (this instanceof BestConfiguration best) {
      return best;
    }
    throw new NoSuchElementException(
        this instanceof NoConfiguration none
            ? "there is no configuration: " + none.explanation()
            : "no configuration was found within the time limit, though there may be one");
  }
}
