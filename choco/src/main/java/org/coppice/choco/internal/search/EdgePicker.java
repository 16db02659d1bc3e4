package org.coppice.choco.internal.search;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.chocosolver.solver.Solver;
import org.coppice.choco.internal.WeightBinding;
import org.coppice.choco.internal.budget.Guide;

/**
 * Picks the edge to decide next. If the priced bound's solutions disagree, it is the one that they
 * disagree on most. Otherwise it is the edge of the best forest that last met a conflict.
 */
final class EdgePicker {
  /** A share nearer than this to 0 or 1 is no disagreement. */
  private static final double LEAST_DOUBT = 0.05;

  private final Solver solver;

  /** By edge: when a decision on it last failed or made the best forest worse, or 0. */
  private long[] lastConflict = {};

  private long clock;

  /** The edge of the last decision or NONE, and how things stood before it. */
  private int lastEdge = NONE;

  private long failuresBefore;
  private long weightBefore;

  EdgePicker(Solver solver) {
    this.solver = solver;
  }

  void forget() {
    lastEdge = NONE;
  }

  /** Must be called before each decision, on an edge or not. */
  void noteConflict(WeightBinding bound, Guide guide) {
    if (lastConflict.length < bound.choices.edgeCount()) {
      lastConflict = Arrays.copyOf(lastConflict, bound.choices.edgeCount());
    }
    long weight = guide.relaxedWeight();
    if (lastEdge != NONE && (solver.getFailCount() != failuresBefore || weight != weightBefore)) {
      lastConflict[lastEdge] = ++clock;
    }
    lastEdge = NONE;
    failuresBefore = solver.getFailCount();
    weightBefore = weight;
  }

  /** Returns NONE if no edge is left to pick. */
  int pick(WeightBinding bound, Guide guide) {
    int doubted = NONE;
    double mostDoubt = LEAST_DOUBT;
    int held = NONE;
    for (int i = 0; i < bound.openCount(); i++) {
      int edge = bound.openEdge(i);
      double doubt = Math.min(guide.share(edge), 1 - guide.share(edge));
      if (doubt > mostDoubt && isOpen(bound, edge)) {
        mostDoubt = doubt;
        doubted = edge;
      } else if (guide.holds(edge)
          && isOpen(bound, edge)
          && (held == NONE || lastConflict[edge] > lastConflict[held])) {
        held = edge;
      }
    }
    lastEdge = doubted == NONE ? held : doubted;
    return lastEdge;
  }

  private static boolean isOpen(WeightBinding bound, int edge) {
    return !bound.choices.variable(edge).isInstantiated();
  }
}
