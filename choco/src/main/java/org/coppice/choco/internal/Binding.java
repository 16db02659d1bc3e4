package org.coppice.choco.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.coppice.choco.internal.variables.EdgeVariables;
import org.coppice.forest.EdgeState;

/**
 * Variables bound to a solver-free filter: copies their domains in, and its deductions back. Its
 * graph holds what the domains allowed at its making, so it must not outlive a backtrack past that.
 */
public abstract class Binding {
  final EdgeVariables edges;

  /** The variables that stand for no edge, with the tree count first. */
  private final IntVar[] numbers;

  /**
   * The first openCount edges here were optional when last read. The filter already has the state
   * of the rest, and backtracking reopens them by restoring the count.
   */
  private final int[] open;

  private final IStateInt openCount;

  /** The count after the last reading. An open edge past it has been reopened since. */
  private int lastOpenCount;

  private final IntPredicate isRemoved;

  Binding(EdgeVariables edges, IntVar... numbers) {
    this.edges = edges;
    this.numbers = numbers;
    open = IntStream.range(0, edges.edgeCount()).toArray();
    openCount = numbers[0].getEnvironment().makeInt(open.length);
    isRemoved = edge -> verdict(edge) == EdgeState.FORBIDDEN;
  }

  /** Binds edges alone. A constant gives the propagator a scope even if there are none. */
  Binding(EdgeVariables edges, Model model) {
    this(edges, model.intVar(0));
  }

  abstract void setState(int edge, EdgeState state);

  /** Runs the filter, and returns false if it finds that there is no solution. */
  abstract boolean filter();

  /** Returns the state that the filter gives to an optional edge. */
  abstract EdgeState verdict(int edge);

  /** Returns whether a number changed. */
  boolean narrowNumbers(ICause cause) throws ContradictionException {
    return false;
  }

  /** Returns whether filtering again, on the state that it deduced, would add nothing. */
  abstract boolean isIdempotent();

  /** Returns the variables as the caller gave them. */
  public final Stream<Variable> variables() {
    return Stream.concat(Arrays.stream(edges.variables()), Arrays.stream(numbers));
  }

  /** Returns how many edges were optional at the last {@link #read}. */
  public final int openCount() {
    return lastOpenCount;
  }

  public final int openEdge(int position) {
    return open[position];
  }

  final boolean readAndFilter() {
    read();
    return filter();
  }

  public final void read() {
    int count = openCount.get();
    for (int i = count - 1; i >= 0; i--) {
      int edge = open[i];
      EdgeState state = edges.state(edge);
      if (state != EdgeState.OPTIONAL) {
        setState(edge, state);
        open[i] = open[--count];
        open[count] = edge;
      } else if (i >= lastOpenCount) {
        setState(edge, state);
      }
    }
    lastOpenCount = count;
    openCount.set(count);
  }

  /** Returns whether a domain changed. */
  final boolean applyDeductions(ICause cause) throws ContradictionException {
    boolean changed = narrowNumbers(cause);
    for (int i = openCount.get() - 1; i >= 0; i--) {
      EdgeState verdict = verdict(open[i]);
      if (verdict == EdgeState.MANDATORY) {
        changed |= edges.enforce(open[i], cause);
      } else if (verdict == EdgeState.FORBIDDEN) {
        changed |= edges.remove(open[i], isRemoved, cause);
      }
    }
    return changed;
  }
}
