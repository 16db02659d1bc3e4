package org.coppice.choco.internal.search;

import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;
import org.chocosolver.solver.search.loop.move.MoveLNS;
import org.chocosolver.solver.search.restart.AbstractRestart;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Decides when {@link BestFirst} starts again from the root. It does so only where no solution can
 * be listed twice: before the first, or while each must be better than the last. These are the
 * occasions.
 *
 * <ul>
 *   <li>The {@link TotalTarget}, or a proposal that the model refused, has cost too many failures.
 *   <li>There is a better proposal to follow, or the first is due.
 *   <li>A solution is a proposal or meets the first bound, where backtracking would refute its
 *       edges one by one.
 * </ul>
 */
final class Restarts extends AbstractRestart implements IMonitorSolution {
  private static final int PATIENCE = 200;
  private static final long NEVER = Long.MAX_VALUE;

  private final IntVar total;
  private final TotalTarget target;
  private final Proposals proposals;

  /** Whether a restart can list no solution twice, and whether the last solution asks for one. */
  private boolean safe;

  private boolean due;

  /** The count of failures past which to restart. */
  private long failureLimit;

  Restarts(IntVar total, TotalTarget target, Proposals proposals) {
    this.total = total;
    this.target = target;
    this.proposals = proposals;
  }

  /** Returns the proposals of the solver's search on this total, if it has such a search. */
  static @Nullable Proposals proposalsFor(IntVar total) {
    AbstractRestart restarter = total.getModel().getSolver().getRestarter();
    for (; restarter != null; restarter = restarter.getNext()) {
      if (restarter instanceof Restarts ours && ours.total.equals(total)) {
        return ours.proposals;
      }
    }
    return null;
  }

  /** Joins the solver's restarts, unless it has already. */
  void install(Solver solver) {
    forget();
    AbstractRestart restarter = solver.getRestarter();
    while (restarter != null && !restarter.equals(this)) {
      restarter = restarter.getNext();
    }
    if (restarter == null) {
      solver.addRestarter(this);
    }
    if (!solver.getSearchMonitors().contains(this)) {
      solver.plugMonitor(this);
    }
  }

  @Override
  public void init() {
    forget();
    getNext().init();
  }

  private void forget() {
    due = false;
    safe = true;
    failureLimit = PATIENCE;
    target.forget();
    proposals.forget();
  }

  @Override
  public boolean mustRestart(Solver solver) {
    boolean restart = safe && target.hasStarted() && (due || isWorthwhile(solver));
    due = false;
    if (restart) {
      target.drop();
      failureLimit = NEVER;
    }
    return getNext().mustRestart(solver) || restart;
  }

  @Override
  public void onSolution() {
    Solver solver = total.getModel().getSolver();
    target.drop();
    failureLimit = NEVER;
    // Large neighbourhood search restarts by itself, and would miss a solution if we did.
    safe =
        !(solver.getMove() instanceof MoveLNS)
            && total.equals(solver.getModel().getObjective())
            && total.isInstantiated()
            && cutsOffThisSolution(solver);
    due = proposals.noteSolution() || target.isFirstBoundMet();
  }

  /** Choco does not tell whether its cut is strict, but a strict one fails on the solution. */
  private static boolean cutsOffThisSolution(Solver solver) {
    if (solver.isLCG()) {
      // A failure would be learnt from. Choco restarts at each solution there anyway.
      return true;
    }
    try {
      solver.getObjectiveManager().postDynamicCut();
      return false;
    } catch (ContradictionException cutOff) {
      return true;
    }
  }

  private boolean isWorthwhile(Solver solver) {
    if (proposals.takeRefusal()) {
      failureLimit = solver.getFailCount() + PATIENCE;
    }
    return solver.getFailCount() > failureLimit || proposals.wantsRoot();
  }
}
