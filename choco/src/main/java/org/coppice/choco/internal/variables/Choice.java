package org.coppice.choco.internal.variables;

import org.coppice.graph.internal.Ids;

/**
 * That a variable has a value, or if negated that it has another. Unlike an edge's number, this
 * keeps its meaning when the domains are read again.
 *
 * @param variable its position, or NONE for a value that is never taken
 */
public record Choice(int variable, int value, boolean negated) {
  static Choice constant(boolean truth) {
    return new Choice(Ids.NONE, 0, truth);
  }

  Choice not() {
    return new Choice(variable, value, !negated);
  }
}
