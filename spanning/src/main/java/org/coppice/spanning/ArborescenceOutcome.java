package org.coppice.spanning;

import java.util.NoSuchElementException;

/**
 * The answer to a question that may have none: an {@link Arborescence}, or {@link NoArborescence}
 * with its proof.
 *
 * <pre>{@code
 * if (Arborescence.best(graph, weights, Goal.MINIMIZE) instanceof Arborescence best) {
 *   System.out.println(best.root());
 * }
 * }</pre>
 */
public sealed interface ArborescenceOutcome permits Arborescence, NoArborescence {
  /**
   * Returns the arborescence.
   *
   * @throws NoSuchElementException if there is none
   */
  Arborescence orElseThrow();
}
