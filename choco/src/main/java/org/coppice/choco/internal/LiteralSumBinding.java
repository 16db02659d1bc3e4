package org.coppice.choco.internal;

import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.coppice.choco.internal.variables.Booleans;
import org.coppice.forest.EdgeState;

/**
 * Literals bound to a limit on the sum of their coefficients. Unlike Choco's scalar, it takes any
 * ints, works on any views under clause generation, and spends no time on fixed literals.
 */
final class LiteralSumBinding extends Binding {
  private final int[] coefficients;

  /** By literal: the least that it may still add. */
  private final int[] least;

  /** The limit less the least sum. */
  private long slack;

  LiteralSumBinding(Model model, BoolVar[] literals, int[] coefficients, int limit) {
    super(new Booleans(literals), model);
    this.coefficients = coefficients;
    least = Arrays.stream(coefficients).map(c -> Math.min(c, 0)).toArray();
    slack = limit - Arrays.stream(least).asLongStream().sum();
  }

  @Override
  void setState(int literal, EdgeState state) {
    slack += least[literal];
    least[literal] =
        switch (state) {
          case MANDATORY -> coefficients[literal];
          case OPTIONAL -> Math.min(coefficients[literal], 0);
          case FORBIDDEN -> 0;
        };
    slack -= least[literal];
  }

  @Override
  boolean filter() {
    return slack >= 0;
  }

  @Override
  EdgeState verdict(int literal) {
    if (Math.abs((long) coefficients[literal]) <= slack) {
      return EdgeState.OPTIONAL;
    }
    return coefficients[literal] > 0 ? EdgeState.FORBIDDEN : EdgeState.MANDATORY;
  }

  @Override
  boolean isIdempotent() {
    return true;
  }
}
