package org.coppice.choco.internal.variables;

import java.util.function.IntPredicate;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.coppice.forest.EdgeState;

/** One boolean variable for each edge, or for each term of a sum. */
public sealed class Booleans implements EdgeVariables.Valued permits BoolEdges {
  private final BoolVar[] chosen;

  public Booleans(BoolVar[] chosen) {
    this.chosen = chosen;
  }

  @Override
  public BoolVar[] variables() {
    return chosen;
  }

  @Override
  public int edgeCount() {
    return chosen.length;
  }

  @Override
  public BoolVar variable(int edge) {
    return chosen[edge];
  }

  @Override
  public int value(int edge) {
    return 1;
  }

  @Override
  public int edge(Choice choice) {
    return choice.variable();
  }

  @Override
  public EdgeState state(int edge) {
    if (!chosen[edge].isInstantiated()) {
      return EdgeState.OPTIONAL;
    }
    return chosen[edge].getValue() == 1 ? EdgeState.MANDATORY : EdgeState.FORBIDDEN;
  }

  @Override
  public boolean enforce(int edge, ICause cause) throws ContradictionException {
    return chosen[edge].setToTrue(cause);
  }

  @Override
  public boolean remove(int edge, IntPredicate isRemoved, ICause cause)
      throws ContradictionException {
    return chosen[edge].setToFalse(cause);
  }
}
