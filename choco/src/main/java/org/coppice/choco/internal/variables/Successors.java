package org.coppice.choco.internal.variables;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.coppice.forest.EdgeState;
import org.coppice.graph.IntDigraph;

/** One integer variable for each vertex, whose value is its successor plus an offset. */
public final class Successors implements EdgeVariables.Valued {
  /** The values when this was made, by source and then by target. */
  public final IntDigraph graph;

  private final IntVar[] successors;
  private final int firstValue;
  private final int lastValue;

  public Successors(IntVar[] variables, int offset) {
    Domains.checkOffset(offset, variables.length);
    successors = variables;
    firstValue = offset;
    lastValue = offset + successors.length - 1;
    IntDigraph.Builder builder = IntDigraph.builder(successors.length);
    for (int u = 0; u < successors.length; u++) {
      IntVar successor = successors[u];
      for (int x = successor.nextValue(offset - 1); x <= lastValue; x = successor.nextValue(x)) {
        builder.addEdge(u, x - offset);
      }
    }
    graph = builder.build();
  }

  /** Returns the same variables with the values that they have now. */
  public Successors readAgain() {
    return new Successors(successors, firstValue);
  }

  /** Returns, by edge, the cell of its source and target. */
  public int[] byEdge(int[][] matrix) {
    int[] cells = new int[graph.edgeCount()];
    Arrays.setAll(cells, e -> matrix[graph.source(e)][graph.target(e)]);
    return cells;
  }

  @Override
  public IntVar variable(int edge) {
    return successors[graph.source(edge)];
  }

  @Override
  public int value(int edge) {
    return graph.target(edge) + firstValue;
  }

  @Override
  public int edge(Choice choice) {
    int u = choice.variable();
    int low = 0;
    int high = u == NONE ? 0 : graph.outDegree(u);
    while (low < high) {
      int middle = (low + high) >>> 1;
      int value = value(graph.outEdge(u, middle));
      if (value == choice.value()) {
        return graph.outEdge(u, middle);
      } else if (value < choice.value()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return NONE;
  }

  @Override
  public Variable[] variables() {
    return successors;
  }

  @Override
  public int edgeCount() {
    return graph.edgeCount();
  }

  @Override
  public EdgeState state(int edge) {
    return variable(edge).contains(value(edge)) ? EdgeState.OPTIONAL : EdgeState.FORBIDDEN;
  }

  @Override
  public boolean enforce(int edge, ICause cause) throws ContradictionException {
    IntVar successor = variable(edge);
    return !successor.isInstantiatedTo(value(edge)) && successor.instantiateTo(value(edge), cause);
  }

  @Override
  public boolean remove(int edge, IntPredicate isRemoved, ICause cause)
      throws ContradictionException {
    IntVar successor = variable(edge);
    if (Domains.canLoseInnerValues(successor)) {
      return successor.removeValue(value(edge), cause);
    }
    // A bounded domain has no holes: it can only lose a run of values at one of its ends.
    if (value(edge) == successor.getLB()) {
      return successor.updateLowerBound(value(firstKept(edge, 1, isRemoved)), cause);
    }
    return value(edge) == successor.getUB()
        && successor.updateUpperBound(value(firstKept(edge, -1, isRemoved)), cause);
  }

  /** Steps over removed edges, but stays among those of one source. */
  private int firstKept(int from, int step, IntPredicate isRemoved) {
    int u = graph.source(from);
    int last = graph.outEdge(u, step > 0 ? graph.outDegree(u) - 1 : 0);
    int edge = from;
    while (edge != last && isRemoved.test(edge)) {
      edge += step;
    }
    return edge;
  }

  @Override
  public boolean normalize(ICause cause) throws ContradictionException {
    boolean changed = false;
    for (IntVar successor : successors) {
      changed |= Domains.narrow(successor, firstValue, lastValue, cause);
    }
    return changed;
  }
}
