package org.coppice.choco.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.chocosolver.sat.Reason;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.util.ESat;
import org.coppice.choco.internal.variables.Domains;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Binding} for Choco's engine. It does no reasoning of its own.
 *
 * <p>Its scope is the variables under any views. Choco explains a propagator, and its reification,
 * by the literals of its scope, and some views have none for some of their values.
 */
public final class FilterPropagator extends Propagator<Variable> {
  private final Supplier<Binding> binder;

  /** Null from a backtrack past its making until it is next needed. */
  private @Nullable Binding binding;

  /** The variables as the caller gave them. */
  private final Variable[] stated;

  /** Whether a change to one variable can change another. Choco would not wake us for that. */
  private final boolean aliased;

  /** The state before this propagation's first deduction, from which they all follow. */
  private @Nullable Reason startingState;

  private final Rest rest;

  /** The binder is called now, and again whenever domains may have grown past what it last saw. */
  public FilterPropagator(Supplier<Binding> binder) {
    this(binder, binder.get(), new Rest(), PropagatorPriority.QUADRATIC);
  }

  /** Makes the propagator of a side constraint, which is cheaper and so runs first. */
  FilterPropagator(Supplier<Binding> binder, Rest rest) {
    this(binder, binder.get(), rest, PropagatorPriority.LINEAR);
  }

  private FilterPropagator(
      Supplier<Binding> binder, Binding first, Rest rest, PropagatorPriority priority) {
    super(scope(first), priority, false);
    this.binder = binder;
    this.rest = rest;
    stated = first.variables().toArray(Variable[]::new);
    aliased = mayAlias(vars);
    keepUntilBacktrack(first);
  }

  /** Returns the propagator of a weighted constraint, whose binding is a {@link WeightBinding}. */
  public static FilterPropagator ofWeighted(Constraint constraint) {
    if (constraint.getPropagators().length == 1
        && constraint.getPropagator(0) instanceof FilterPropagator propagator
        && propagator.binding() instanceof WeightBinding) {
      return propagator;
    }
    throw new IllegalArgumentException(
        "expected a constraint of ForestConstraints with weights, but got " + constraint.getName());
  }

  private static Variable[] scope(Binding binding) {
    Variable[] scope = binding.variables().map(Domains::base).toArray(Variable[]::new);
    for (Variable variable : scope) {
      if (variable.getModel() != scope[0].getModel()) {
        throw new IllegalArgumentException(
            variable.getName() + " and " + scope[0].getName() + " belong to different models");
      }
    }
    return scope;
  }

  private static boolean mayAlias(Variable[] variables) {
    Set<Integer> seen = new HashSet<>();
    for (Variable variable : variables) {
      boolean isView = (variable.getTypeAndKind() & Variable.VIEW) != 0;
      if (isView || (!variable.isAConstant() && !seen.add(variable.getId()))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the binding of a propagator that {@link #ofWeighted} gave. */
  public WeightBinding weightBinding() {
    return (WeightBinding) binding();
  }

  private Binding binding() {
    if (binding != null) {
      return binding;
    }
    if (lcg()
        && model.getSolver().getSat().trailMarker() > model.getEnvironment().getWorldIndex()) {
      throw new IllegalStateException(
          "under lazy clause generation, reset() leaves the last search's literals set, and"
              + " solutions would be lost: make this constraint in a new model");
    }
    return keepUntilBacktrack(binder.get());
  }

  private Binding keepUntilBacktrack(Binding fresh) {
    binding = fresh;
    model.getEnvironment().save(() -> binding = null);
    return fresh;
  }

  public Rest rest() {
    return rest;
  }

  @Override
  public void propagate(int eventMask) throws ContradictionException {
    if (rest.isOn()) {
      return;
    }
    Binding bound = binding();
    boolean repeat = aliased || !bound.edges.removesAtOnce();
    startingState = null;
    boolean changed;
    do {
      changed = bound.edges.normalize(this);
      if (!bound.readAndFilter()) {
        fails();
      }
      changed |= bound.applyDeductions(this);
    } while (changed && (repeat || !bound.isIdempotent()));
  }

  @Override
  public ESat isEntailed() {
    Binding bound = binding();
    if (bound.edges.isMalformed() || !bound.readAndFilter()) {
      return ESat.FALSE;
    }
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }

  /** A boolean view can be fixed before the variable under it. */
  @Override
  public boolean isCompletelyInstantiated() {
    for (Variable variable : stated) {
      if (!variable.isInstantiated()) {
        return false;
      }
    }
    return true;
  }

  /** Explains a deduction by the whole state, in which the changed variable's own domain counts. */
  @Override
  public Reason defaultReason(@Nullable Variable changed) {
    if (startingState == null) {
      startingState = super.defaultReason(null);
    }
    return startingState;
  }
}
