package org.coppice.choco.internal.variables;

import java.util.IdentityHashMap;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.view.BoolIntView;
import org.jspecify.annotations.Nullable;

/** Tells which {@link Choice} of a constraint's variables a literal stands for. */
public final class Literals {
  /** A variable that is at several positions gives any one of them. */
  private final IdentityHashMap<Variable, Integer> position = new IdentityHashMap<>();

  public Literals(Variable[] variables) {
    for (int i = 0; i < variables.length; i++) {
      position.put(variables[i], i);
    }
  }

  public Choice choice(BoolVar literal) {
    Choice direct = direct(literal);
    if (direct != null) {
      return direct;
    }
    Choice opposite = literal.hasNot() ? direct(literal.not()) : null;
    if (opposite != null) {
      return opposite.not();
    }
    if (literal.isAConstant()) {
      return Choice.constant(literal.getValue() == 1);
    }
    throw new IllegalArgumentException(
        literal.getName()
            + " is not an edge variable of the constraint, a view model.isEq(successor, value),"
            + " or the not() of one: use model.scalar for other variables, or give a tree its"
            + " coefficients as a matrix");
  }

  private @Nullable Choice direct(BoolVar literal) {
    Integer at = position.get(literal);
    if (at != null) {
      return new Choice(at, 1, false);
    }
    // Choco does not export the class of these views.
    if (literal instanceof BoolIntView<?> view
        && view.getClass().getSimpleName().equals("BoolEqView")) {
      at = position.get(view.getVariable());
      return at == null ? null : new Choice(at, view.cste, false);
    }
    return null;
  }
}
