package org.coppice.choco.internal;

import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.coppice.choco.internal.variables.Successors;
import org.coppice.forest.EdgeState;
import org.coppice.graph.IntDigraph;

/** Successors bound to a limit on the sum of a coefficient for each vertex and its successor. */
final class SuccessorSumBinding extends Binding {
  private static final long NO_EDGE = Long.MAX_VALUE;

  private final IntDigraph graph;
  private final long[] coefficients;
  private final int limit;

  /** By vertex: the least that it may still add. */
  private final long[] least;

  /** The limit less the least sum. */
  private long slack;

  SuccessorSumBinding(Model model, Successors successors, int[][] matrix, int limit) {
    super(successors, model);
    this.limit = limit;
    graph = successors.graph;
    coefficients = Arrays.stream(successors.byEdge(matrix)).asLongStream().toArray();
    least = new long[graph.vertexCount()];
  }

  /** A successor's edge is optional for as long as it is present, so the open edges tell all. */
  @Override
  void setState(int edge, EdgeState state) {}

  @Override
  boolean filter() {
    Arrays.fill(least, NO_EDGE);
    for (int i = 0; i < openCount(); i++) {
      int u = graph.source(openEdge(i));
      least[u] = Math.min(least[u], coefficients[openEdge(i)]);
    }
    slack = limit;
    for (long term : least) {
      if (term == NO_EDGE) {
        return false;
      }
      slack -= term;
    }
    return slack >= 0;
  }

  @Override
  EdgeState verdict(int edge) {
    boolean fits = coefficients[edge] - least[graph.source(edge)] <= slack;
    return fits ? EdgeState.OPTIONAL : EdgeState.FORBIDDEN;
  }

  @Override
  boolean isIdempotent() {
    return true;
  }
}
