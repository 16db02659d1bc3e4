package org.coppice.choco.internal.search;

import static org.coppice.graph.internal.Ids.NONE;

import org.chocosolver.solver.Solver;
import org.coppice.choco.internal.FilterPropagator;
import org.coppice.choco.internal.WeightBinding;
import org.coppice.choco.internal.anneal.Annealing;
import org.coppice.choco.internal.anneal.Candidates;
import org.coppice.choco.internal.budget.BudgetFilter;
import org.coppice.choco.internal.budget.Guide;
import org.coppice.choco.internal.sides.Shape;
import org.coppice.choco.internal.variables.EdgeVariables;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.graph.Goal;
import org.jspecify.annotations.Nullable;

/**
 * Good forests for the search to try, from an {@link Annealing} that takes turns with it. Turns are
 * measured in counted work, so a search repeats exactly. They grow longer, and the annealing's
 * share of them falls while it finds nothing better.
 *
 * <p>The annealing knows only the side constraints that the bound does. So a proposal is followed
 * by ordinary decisions, one edge at a time, and the model may refuse it.
 */
final class Proposals {
  /** The work of the annealing's first turn, and how each turn is longer than the last. */
  private static final int FIRST_WORK_PER_VERTEX = 4000;

  private static final double GROWTH = 1.5;

  /**
   * Before a turn the pricing does this part of its work, whose unit takes some ten times longer.
   */
  private static final double WAIT = 0.08;

  /** It also passes so often over the edges, which is enough for most easy proofs. */
  private static final double WAIT_PASSES = 50;

  private static final double MOST_PASSES_WORK = 1e7;

  /** Each turn that found nothing better makes the wait longer by this part. */
  private static final double WAIT_PER_MISS = 0.3;

  private final FilterPropagator propagator;
  private final Solver solver;
  private @Nullable Annealing annealing;

  /** Whether the next decision is the first after a restart that was asked for here. */
  private boolean startAtRoot;

  private double turn;
  private int misses;

  /** The pricing's work when the last turn ended. */
  private long workBefore;

  /** What a proposal must beat, such as the best so far. It is negated for the greatest total. */
  private long toBeat;

  private int @Nullable [] edges;

  /** The edges before {@code next} and after {@code last} are chosen. */
  private int next;

  private int last;
  private long failuresBefore;
  private boolean followed;
  private boolean refused;

  Proposals(FilterPropagator propagator) {
    this.propagator = propagator;
    solver = propagator.getModel().getSolver();
  }

  void forget() {
    annealing = null;
    edges = null;
    startAtRoot = false;
    followed = false;
    refused = false;
    misses = 0;
    toBeat = Long.MAX_VALUE;
    WeightBinding bound = propagator.weightBinding();
    turn = (double) FIRST_WORK_PER_VERTEX * bound.filter.shape().vertexCount();
    workBefore = bound.guide().work();
  }

  /** Takes a turn if one is due, and returns whether the search should now go to the root. */
  boolean wantsRoot() {
    WeightBinding bound = propagator.weightBinding();
    double passes = Math.min(WAIT_PASSES * bound.choices.edgeCount(), MOST_PASSES_WORK);
    double wait = (WAIT * turn + passes) * (1 + WAIT_PER_MISS * misses);
    if (edges != null || startAtRoot || bound.guide().work() - workBefore <= (long) wait) {
      return false;
    }
    if (annealing == null) {
      startAtRoot = true;
      return true;
    }
    return takeTurn(annealing, bound);
  }

  /** Takes a turn if one is due, while the search is at the root. Returns whether it proposes. */
  boolean proposeAtRoot() {
    edges = null;
    WeightBinding bound = propagator.weightBinding();
    if (wantsRoot() && startAtRoot) {
      bound.read();
      if (bound.filter()) {
        startIfDue(bound);
      }
      startAtRoot = false;
    }
    return edges != null;
  }

  private boolean takeTurn(Annealing search, WeightBinding bound) {
    search.run((long) turn, solver::isStopCriterionMet);
    workBefore = bound.guide().work();
    turn *= GROWTH;
    if (search.bestTotal() >= toBeat) {
      misses++;
      return false;
    }
    misses = Math.max(0, misses - 1);
    toBeat = search.bestTotal();
    edges = search.bestEdges();
    next = 0;
    last = edges.length - 1;
    failuresBefore = NONE;
    if (last >= 0) {
      // The restart that follows need not filter either.
      propagator.rest().untilFixed(bound.choices.variable(edges[last]));
    }
    return true;
  }

  /** Starts the annealing if that was waiting for the root, whose best forest must be known. */
  void startIfDue(WeightBinding bound) {
    if (startAtRoot) {
      startAtRoot = false;
      toBeat = Math.min(toBeat, worstTotal(bound) + 1);
      annealing = newAnnealing(bound.filter, bound.guide());
      takeTurn(annealing, bound);
    }
  }

  private static Annealing newAnnealing(BudgetFilter filter, Guide guide) {
    Shape shape = filter.shape();
    EdgeFlags states = filter.states();
    return new Annealing(
        shape,
        filter.sides(),
        states.mandatory,
        filter::allowsCount,
        guide.weights(),
        new Candidates(shape.graph(), states.optional, guide.pricedWeights(), guide.scale()),
        guide.edges());
  }

  private static long worstTotal(WeightBinding bound) {
    return bound.direction() == Goal.MAXIMIZE ? -(long) bound.total.getLB() : bound.total.getUB();
  }

  /** Returns the next edge of the proposal to choose, or NONE if there is none or it is over. */
  int nextEdge(EdgeVariables.Valued choices) {
    int[] proposal = edges;
    if (proposal == null) {
      return NONE;
    }
    failuresBefore = failuresBefore == NONE ? solver.getFailCount() : failuresBefore;
    while (next <= last && isChosen(proposal[next], choices)) {
      next++;
    }
    while (next <= last && isChosen(proposal[last], choices)) {
      last--;
    }
    refused =
        solver.getFailCount() > failuresBefore
            || (next <= last
                && !choices.variable(proposal[next]).contains(choices.value(proposal[next])));
    if (refused || next > last) {
      followed = !refused;
      edges = null;
      return NONE;
    }
    if (next < last) {
      propagator.rest().untilFixed(choices.variable(proposal[last]));
    }
    return proposal[next];
  }

  private static boolean isChosen(int edge, EdgeVariables.Valued choices) {
    return choices.variable(edge).isInstantiatedTo(choices.value(edge));
  }

  /** Returns whether the model has refused a proposal since the last call. */
  boolean takeRefusal() {
    boolean was = refused;
    refused = false;
    return was;
  }

  /** Takes note of the solver's solution, and returns whether it came from a proposal. */
  boolean noteSolution() {
    toBeat = Math.min(toBeat, worstTotal(propagator.weightBinding()));
    boolean was = followed;
    followed = false;
    return was;
  }
}
