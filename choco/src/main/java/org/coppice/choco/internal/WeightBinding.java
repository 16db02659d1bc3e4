package org.coppice.choco.internal;

import java.util.function.IntUnaryOperator;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.ResolutionPolicy;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.coppice.choco.internal.budget.BudgetFilter;
import org.coppice.choco.internal.budget.Guide;
import org.coppice.choco.internal.variables.Domains;
import org.coppice.choco.internal.variables.EdgeVariables;
import org.coppice.forest.EdgeState;
import org.coppice.graph.Goal;
import org.jspecify.annotations.Nullable;

/** Edges, a tree count and a total weight, bound to a {@link BudgetFilter}. */
public final class WeightBinding extends Binding {
  public final EdgeVariables.Valued choices;
  public final BudgetFilter filter;
  public final IntVar trees;
  public final IntVar total;
  private final SideConstraints sides;
  private final IntUnaryOperator nextCount;

  public WeightBinding(
      EdgeVariables.Valued edges,
      BudgetFilter filter,
      IntVar trees,
      IntVar total,
      SideConstraints sides) {
    super(edges, trees, total);
    choices = edges;
    this.filter = filter;
    this.trees = trees;
    this.total = total;
    this.sides = sides;
    nextCount = trees::nextValue;
  }

  /** Returns the side constraints that were made for this one. */
  public SideConstraints sides() {
    return sides;
  }

  /** Returns what the model does with the total, or null if that is not its objective. */
  private @Nullable Goal goal() {
    Model model = total.getModel();
    if (!total.equals(model.getObjective())) {
      return null;
    }
    return model.getResolutionPolicy() == ResolutionPolicy.MAXIMIZE ? Goal.MAXIMIZE : Goal.MINIMIZE;
  }

  /** Returns which total a search should look for: the least, unless the model maximizes it. */
  public Goal direction() {
    return goal() == Goal.MAXIMIZE ? Goal.MAXIMIZE : Goal.MINIMIZE;
  }

  public Guide guide() {
    return filter.guide(direction());
  }

  @Override
  void setState(int edge, EdgeState state) {
    filter.setState(edge, state);
  }

  @Override
  public boolean filter() {
    filter.setSides(sides.inForce(choices), goal());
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
