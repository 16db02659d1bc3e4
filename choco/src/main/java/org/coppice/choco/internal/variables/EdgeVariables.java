package org.coppice.choco.internal.variables;

import java.util.function.IntPredicate;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.coppice.forest.EdgeState;
import org.coppice.graph.IntGraph;

/**
 * Solver variables seen as the states of numbered edges. A method that narrows a domain returns
 * whether it changed anything.
 */
public interface EdgeVariables {
  /** Edges that are each one value of an integer variable, which a search can decide. */
  interface Valued extends EdgeVariables {
    IntVar variable(int edge);

    /** Returns the value that chooses the edge. */
    int value(int edge);

    /** Returns the edge that a choice names, whether negated or not, or NONE if there is none. */
    int edge(Choice choice);
  }

  /** The edges of an undirected graph. */
  interface Undirected extends EdgeVariables {
    IntGraph graph();

    @Override
    default int edgeCount() {
      return graph().edgeCount();
    }
  }

  Variable[] variables();

  int edgeCount();

  EdgeState state(int edge);

  boolean enforce(int edge, ICause cause) throws ContradictionException;

  /** Removes an edge. The predicate tells which others are removed with it. */
  boolean remove(int edge, IntPredicate isRemoved, ICause cause) throws ContradictionException;

  /** Returns false if one removal can make room for another that had no effect before. */
  default boolean removesAtOnce() {
    return true;
  }

  /** Removes the values that stand for no set of edges over all the vertices. */
  default boolean normalize(ICause cause) throws ContradictionException {
    return false;
  }

  /** Returns whether {@link #normalize} would fail. */
  default boolean isMalformed() {
    return false;
  }
}
