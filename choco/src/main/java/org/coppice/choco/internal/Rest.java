package org.coppice.choco.internal;

import org.chocosolver.solver.variables.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Lets the propagators on some edges do nothing until one of those edges' variables is fixed. That
 * wakes them all, so no solution goes unchecked. A search that follows a whole forest then pays for
 * one propagation, and not for one at each edge.
 */
public final class Rest {
  private @Nullable Variable awaited;

  public void untilFixed(Variable edgeVariable) {
    awaited = edgeVariable;
  }

  public void end() {
    awaited = null;
  }

  boolean isOn() {
    return awaited != null && !awaited.isInstantiated();
  }
}
