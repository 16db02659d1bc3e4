package org.coppice.matching;

import java.util.NoSuchElementException;

/**
 * The answer to a question with ranges or a size, which may have none: the solution, or {@link
 * NoPartners} with the cause.
 *
 * <pre>{@code
 * var outcome = Assignment.best(costs, goal, size, perRow, perColumn);
 * if (outcome instanceof NoPartners<?> none) {
 *   System.out.println(none);
 * }
 * }</pre>
 *
 * @param <T> the type of the solution
 */
public sealed interface PartnersOutcome<T> permits Assignment, Pairing, Partners, NoPartners {
  /**
   * Returns the solution.
   *
   * @throws NoSuchElementException if there is none, with the cause
   */
  T orElseThrow();
}
