package org.coppice.choco.internal.search;

import com.google.common.math.IntMath;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperator;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.coppice.choco.internal.FilterPropagator;
import org.coppice.choco.internal.WeightBinding;
import org.coppice.choco.internal.budget.Guide;
import org.coppice.choco.internal.variables.Domains;
import org.coppice.graph.Goal;
import org.jspecify.annotations.Nullable;

/**
 * The search that follows a weighted constraint's best forest. It decides the total's {@link
 * TotalTarget}, the count, and then the forest's edges, unless there is one of the {@link
 * Proposals} to follow. Each refutation is the rest of a domain, so the search is complete.
 */
public final class BestFirst extends AbstractStrategy<IntVar> {
  private static final int NONE = -1;

  private final FilterPropagator propagator;
  private final TotalTarget target;
  private final Proposals proposals;
  private final Restarts restarts;
  private final EdgePicker picker;

  public BestFirst(FilterPropagator propagator) {
    super(propagator.weightBinding().variables().toArray(IntVar[]::new));
    this.propagator = propagator;
    IntVar total = propagator.weightBinding().total;
    target = new TotalTarget(total);
    proposals = new Proposals(propagator);
    restarts = new Restarts(total, target, proposals);
    picker = new EdgePicker(model.getSolver());
  }

  @Override
  public boolean init() {
    picker.forget();
    restarts.install(model.getSolver());
    return true;
  }

  @Override
  public @Nullable Decision<IntVar> getDecision() {
    WeightBinding bound = propagator.weightBinding();
    propagator.rest().end();
    int proposed = proposals.nextEdge(bound.choices);
    if (proposed != NONE) {
      return choose(bound, proposed);
    }
    bound.read();
    Decision<IntVar> guided = bound.guide().isPossible() || bound.filter() ? follow(bound) : null;
    if (guided != null) {
      return guided;
    }
    // A reified constraint may be false, and then it fixes nothing.
    for (IntVar variable : vars) {
      if (!variable.isInstantiated()) {
        return towards(variable, variable.getLB());
      }
    }
    return null;
  }

  private @Nullable Decision<IntVar> follow(WeightBinding bound) {
    proposals.startIfDue(bound);
    int proposed = proposals.nextEdge(bound.choices);
    if (proposed != NONE) {
      return choose(bound, proposed);
    }
    Guide guide = bound.guide();
    picker.noteConflict(bound, guide);
    Goal goal = bound.direction();
    int worst = target.worstAllowed(goal);
    if (goal == Goal.MINIMIZE && worst < bound.total.getUB()) {
      return atMost(bound.total, worst);
    }
    if (goal == Goal.MAXIMIZE && worst > bound.total.getLB()) {
      return atLeast(bound.total, worst);
    }
    if (!bound.trees.isInstantiated()) {
      return towards(bound.trees, guide.trees());
    }
    int edge = picker.pick(bound, guide);
    return edge == NONE ? null : choose(bound, edge);
  }

  private Decision<IntVar> choose(WeightBinding bound, int edge) {
    return towards(bound.choices.variable(edge), bound.choices.value(edge));
  }

  /** Returns a decision that keeps this value, if the variable has it, and can be refuted. */
  private Decision<IntVar> towards(IntVar variable, int value) {
    if (variable.contains(value) && Domains.canLoseInnerValues(variable)) {
      return makeIntDecision(variable, value);
    }
    return value < variable.getUB()
        ? atMost(variable, Math.max(value, variable.getLB()))
        : atLeast(variable, variable.getUB());
  }

  private Decision<IntVar> atMost(IntVar variable, int value) {
    return split(variable, DecisionOperatorFactory.makeIntSplit(), value);
  }

  private Decision<IntVar> atLeast(IntVar variable, int value) {
    return split(variable, DecisionOperatorFactory.makeIntReverseSplit(), value);
  }

  /** Halves the variable under the view instead, if a branch might change nothing. */
  private Decision<IntVar> split(IntVar variable, DecisionOperator<IntVar> operator, int value) {
    if (Domains.mayKeepItsBounds(variable) && Domains.base(variable) instanceof IntVar base) {
      return atMost(base, IntMath.mean(base.getLB(), base.getUB()));
    }
    return decisionPath.makeIntDecision(variable, operator, value);
  }
}
