package org.coppice.choco.internal;

import java.util.function.IntUnaryOperator;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.ResolutionPolicy;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.coppice.choco.internal.budget.BudgetFilter;
import org.coppice.choco.internal.variables.BoolEdges;
import org.coppice.choco.internal.variables.Domains;
import org.coppice.choco.internal.variables.EdgeVariables;
import org.coppice.forest.EdgeState;
import org.coppice.graph.Goal;
import org.jspecify.annotations.Nullable;

/** Edges, a tree count and a total weight, bound to a {@link BudgetFilter}. */
public final class WeightBinding extends Binding {
  final EdgeVariables.Valued choices;
  final BudgetFilter filter;
  final IntVar trees;
  final IntVar total;
  private final Limits limits;
  private final IntUnaryOperator nextCount;

  public WeightBinding(
      EdgeVariables.Valued edges, BudgetFilter filter, IntVar trees, IntVar total, Limits limits) {
    super(edges, trees, total);
    choices = edges;
    this.filter = filter;
    this.trees = trees;
    this.total = total;
    this.limits = limits;
    nextCount = trees::nextValue;
  }

  /** Returns a sum of edge literals that the filter prices while it is posted. */
  public Constraint atMost(BoolVar[] literals, int limit) {
    if (!(choices instanceof BoolEdges)) {
      throw new IllegalArgumentException(
          "atMost needs a proper-forest or resource-forest: use model.sum beside a tree");
    }
    return limits.atMost(total.getModel(), literals, limit);
  }

  /** Returns what the model does with the total, or null if that is not its objective. */
  @Nullable Goal goal() {
    Model model = total.getModel();
    if (!total.equals(model.getObjective())) {
      return null;
    }
    return model.getResolutionPolicy() == ResolutionPolicy.MAXIMIZE ? Goal.MAXIMIZE : Goal.MINIMIZE;
  }

  @Override
  void setState(int edge, EdgeState state) {
    filter.setState(edge, state);
  }

  @Override
  boolean filter() {
    filter.setLimits(limits.inForce(), goal());
    return filter.propagate(nextCount, total.getLB(), total.getUB(), goal());
  }

  @Override
  EdgeState verdict(int edge) {
    return filter.verdict(edge);
  }

  @Override
  boolean narrowNumbers(ICause cause) throws ContradictionException {
    // The filter has found that its range meets the total's, so both ends are ints.
    int low = (int) Math.max(filter.least(), total.getLB());
    int high = (int) Math.min(filter.greatest(), total.getUB());
    boolean changed = Domains.narrow(total, low, high, cause);
    return Domains.narrow(trees, filter.minTrees(), filter.maxTrees(), cause) || changed;
  }

  @Override
  boolean isIdempotent() {
    return false;
  }
}
