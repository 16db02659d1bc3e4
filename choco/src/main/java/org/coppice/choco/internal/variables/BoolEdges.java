package org.coppice.choco.internal.variables;

import org.chocosolver.solver.variables.BoolVar;
import org.coppice.graph.IntGraph;

/** One boolean variable for each edge of a graph. */
public final class BoolEdges extends Booleans implements EdgeVariables.Undirected {
  private final IntGraph graph;

  public BoolEdges(IntGraph graph, BoolVar[] chosen) {
    super(chosen);
    if (chosen.length != graph.edgeCount()) {
      throw new IllegalArgumentException(
          "each edge needs one variable, but there are %s edges and %s variables"
              .formatted(graph.edgeCount(), chosen.length));
    }
    this.graph = graph;
  }

  @Override
  public IntGraph graph() {
    return graph;
  }
}
