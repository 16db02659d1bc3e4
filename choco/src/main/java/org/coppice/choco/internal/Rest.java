package org.coppice.choco.internal;

import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.loop.monitors.IMonitorClose;
import org.chocosolver.solver.variables.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Lets the propagators on some edges do nothing until one of those edges' variables is fixed. That
 * wakes them all, so no solution goes unchecked. A search that follows a whole forest then pays for
 * one propagation, and not for one at each edge.
 */
public final class Rest implements IMonitorClose {
  private @Nullable Variable awaited;

  public void untilFixed(Variable edgeVariable) {
    Solver solver = edgeVariable.getModel().getSolver();
    if (!solver.getSearchMonitors().contains(this)) {
      solver.plugMonitor(this);
    }
    awaited = edgeVariable;
  }

  /** A search may stop at a limit in the midst of a rest, and the next one may be another. */
  @Override
  public void afterClose() {
    end();
  }

  public void end() {
    awaited = null;
  }

  boolean isOn() {
    return awaited != null && !awaited.isInstantiated();
  }
}
