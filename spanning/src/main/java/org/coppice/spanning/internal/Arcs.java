package org.coppice.spanning.internal;

import java.util.Arrays;
import java.util.Objects;
import org.coppice.graph.Goal;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Interrupts;
import org.coppice.graph.internal.Names;

/** A user's digraph or matrix as {@link Branchings} needs it: with arcs from child to parent. */
public final class Arcs {
  /** A cell's number must be an int, and so must twice the number of cells. */
  private static final int MOST_ROWS = 30_000;

  private final Adjacency toParents;
  private final Costs costs;
  private final boolean ofMatrix;
  private Names vertexNames = Names.NUMBERS;

  private Arcs(
      int vertexCount, int[] ends, int count, Weights weights, Goal goal, boolean ofMatrix) {
    costs = new Costs(weights, goal, vertexCount, count);
    toParents = new Adjacency().loadDirected(vertexCount, count, ends, false);
    this.ofMatrix = ofMatrix;
  }

  public static Arcs of(IntDigraph graph, Weights weights, Goal goal) {
    Adjacency given = GraphAccess.adjacency(graph);
    int[] ends = new int[2 * given.edgeCount];
    Arrays.setAll(ends, end -> given.ends[end ^ 1]);
    Arcs arcs = new Arcs(given.vertexCount, ends, given.edgeCount, weights, goal, false);
    arcs.vertexNames = given.vertexNames;
    return arcs;
  }

  /** Each cell that is not forbidden is an arc. The roots' weights take the diagonal, as loops. */
  public static Arcs of(double[][] matrix, double[] rootWeights, Goal goal) {
    checkShape(matrix, rootWeights);
    boolean maximizing = Objects.requireNonNull(goal, "goal") == Goal.MAXIMIZE;
    double forbidden = maximizing ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    int n = matrix.length;
    int[] ends = new int[2 * n * n];
    double[] kept = new double[n * n];
    int count = 0;
    for (int u = 0; u < n; u++) {
      Interrupts.check();
      for (int v = 0; v < n; v++) {
        double weight = u == v ? rootWeights[v] : matrix[u][v];
        if (Double.isFinite(weight)) {
          ends[2 * count] = v;
          ends[2 * count + 1] = u;
          kept[count++] = weight;
        } else if (weight != forbidden) {
          String cell = u == v ? "rootWeights[" + v + "]" : "weights[" + u + "][" + v + "]";
          throw new IllegalArgumentException(
              cell + " is " + weight + ": give a number, or " + forbidden + " to forbid it");
        }
      }
    }
    return new Arcs(n, ends, count, Weights.of(Arrays.copyOf(kept, count)), goal, true);
  }

  private static void checkShape(double[][] matrix, double[] rootWeights) {
    int n = matrix.length;
    if (n > MOST_ROWS) {
      throw new IllegalArgumentException(
          "a matrix may have %s rows, not %s: give a graph".formatted(MOST_ROWS, n));
    }
    for (int u = 0; u < n; u++) {
      if (matrix[u].length != n) {
        throw new IllegalArgumentException(
            "the matrix must be square, but it has %s rows and row %s has %s weights"
                .formatted(n, u, matrix[u].length));
      }
    }
    if (rootWeights.length != n) {
      throw new IllegalArgumentException(
          "the matrix has %s rows but there are %s root weights".formatted(n, rootWeights.length));
    }
  }

  public int vertexCount() {
    return toParents.vertexCount;
  }

  public Names vertexNames() {
    return vertexNames;
  }

  public Adjacency toParents() {
    return toParents;
  }

  public Costs costs() {
    return costs;
  }

  /** Returns, by vertex of a matrix, the cost of its loop, or NO_ROOT if it has none. */
  public long[] loopCosts() {
    long[] loops = new long[vertexCount()];
    Arrays.fill(loops, Branchings.NO_ROOT);
    for (int arc = 0; arc < toParents.edgeCount; arc++) {
      if (toParents.source(arc) == parent(arc)) {
        loops[parent(arc)] = costs.byEdge()[arc];
      }
    }
    return loops;
  }

  public int parent(int arc) {
    return toParents.target(arc);
  }

  /** Returns the number by which the user knows an arc. */
  public int givenNumber(int arc) {
    return ofMatrix ? parent(arc) * vertexCount() + toParents.source(arc) : arc;
  }
}
