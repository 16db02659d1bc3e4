package org.coppice.spanning;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import org.coppice.graph.Goal;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.Ids;
import org.coppice.spanning.internal.Arcs;
import org.coppice.spanning.internal.Branchings;

/**
 * A directed spanning tree of the least or the greatest total weight. Each vertex but the root has
 * one edge from its parent, and so one path from the root. Loops are ignored, and of parallel edges
 * the best one counts.
 *
 * <pre>{@code
 * double[][] scores = {{0, 5, 1}, {0, 0, 4}, {0, 7, 0}}; // scores[parent][child]
 * Arborescence tree = Arborescence.rootedAt(scores, 0, Goal.MAXIMIZE).orElseThrow();
 * tree.parent(2); // 1
 * tree.weight();  // 9
 * }</pre>
 *
 * <p>In a matrix, {@code weights[u][v]} is the weight of the edge from u to v, whose number is u ×
 * n + v. The diagonal is ignored, whatever it holds. Zero is a weight like any other. The indices
 * are [parent][child], the transpose of those of the tree constraint in Choco. An infinity on the
 * bad side, such as -∞ when maximizing, forbids the edge. The other cells are rounded as by {@link
 * Weights#of(double...)}.
 *
 * <p>The method is that of Chu and Liu (1965) and Edmonds (1967), with mergeable heaps as in Tarjan
 * (1977). It takes O((n log n + m) log n) time and O(n + m) space, with a given root or without.
 * The same input always gives the same edges. Immutable and thread-safe.
 *
 * <p>Each factory throws {@link IllegalArgumentException} unless there is one weight for each edge,
 * within the safe range of {@link Weights}. So it does for a matrix that is not square, or that
 * holds NaN or an infinity on the good side. A vertex out of range throws {@link
 * IndexOutOfBoundsException}.
 */
public final class Arborescence implements ArborescenceOutcome {
  /** The parent of the root, and its edge: -1. */
  public static final int NONE = Ids.NONE;

  private final int root;
  private final int[] parent;
  private final int[] parentEdge;
  private final BigDecimal weight;
  private final BigDecimal roundingError;

  private Arborescence(Arcs arcs, Branchings solved) {
    parent = new int[arcs.vertexCount()];
    parentEdge = new int[parent.length];
    solved.choose(1, parentEdge);
    int found = NONE;
    for (int v = 0; v < parent.length; v++) {
      if (parentEdge[v] == NONE) {
        parent[v] = NONE;
        found = v;
      } else {
        parent[v] = arcs.parent(parentEdge[v]);
        parentEdge[v] = arcs.givenNumber(parentEdge[v]);
      }
    }
    root = found;
    weight = arcs.costs().weight(solved.weight(1));
    roundingError = arcs.costs().roundingError();
  }

  /** Returns the best arborescence from any one root, or the proof that there is none. */
  public static ArborescenceOutcome best(IntDigraph graph, Weights weights, Goal goal) {
    return solve(Arcs.of(graph, weights, goal), new long[graph.vertexCount()]);
  }

  /**
   * Returns the best arborescence of a matrix from any one root, or the proof that there is none.
   */
  public static ArborescenceOutcome best(double[][] weights, Goal goal) {
    return best(weights, new double[weights.length], goal);
  }

  /**
   * Returns the best arborescence of a matrix when the root v adds {@code rootWeights[v]} to the
   * total, or the proof that there is none. An infinity on the bad side forbids that root. This is
   * the parse in which exactly one word depends on the sentence's root symbol, so the matrix has
   * the words only, and no row for that symbol.
   *
   * @throws IllegalArgumentException unless there is one root weight for each row
   */
  public static ArborescenceOutcome best(double[][] weights, double[] rootWeights, Goal goal) {
    Arcs arcs = Arcs.of(weights, rootWeights, goal);
    return solve(arcs, arcs.loopCosts());
  }

  /** Returns the best arborescence from this root, or the proof that there is none. */
  public static ArborescenceOutcome rootedAt(
      IntDigraph graph, int root, Weights weights, Goal goal) {
    return solve(Arcs.of(graph, weights, goal), only(root, graph.vertexCount()));
  }

  /**
   * Returns the best arborescence of a matrix from this root, or the proof that there is none. The
   * root may have several children, as when it is a parser's root symbol.
   */
  public static ArborescenceOutcome rootedAt(double[][] weights, int root, Goal goal) {
    return solve(Arcs.of(weights, new double[weights.length], goal), only(root, weights.length));
  }

  private static long[] only(int root, int vertexCount) {
    long[] rootCosts = new long[vertexCount];
    Arrays.fill(rootCosts, Branchings.NO_ROOT);
    rootCosts[Ids.checkVertex(root, vertexCount)] = 0;
    return rootCosts;
  }

  private static ArborescenceOutcome solve(Arcs arcs, long[] rootCosts) {
    long[] costs = arcs.costs().byEdge();
    BitSet all = new BitSet();
    all.set(0, costs.length);
    Branchings branchings = new Branchings(arcs.toParents(), costs);
    return branchings.load(all, rootCosts) && branchings.fewestRoots() == 1
        ? new Arborescence(arcs, branchings)
        : new NoArborescence(branchings.sets().sinks(), arcs.vertexNames());
  }

  /** Returns the one vertex without a parent. */
  public int root() {
    return root;
  }

  /** Returns the parent of a vertex, or {@link #NONE} for the root. */
  public int parent(int vertex) {
    return parent[Ids.checkVertex(vertex, parent.length)];
  }

  /** Returns the parent of each vertex, with {@link #NONE} for the root, in a new array. */
  public int[] parents() {
    return parent.clone();
  }

  /** Returns the edge from a vertex's parent to it, or {@link #NONE} for the root. */
  public int parentEdge(int vertex) {
    return parentEdge[Ids.checkVertex(vertex, parent.length)];
  }

  /** Returns the edges, ascending, in a new array. */
  public int[] edges() {
    return Arrays.stream(parentEdge).filter(e -> e != NONE).sorted().toArray();
  }

  /** Returns the exact total of the weights, after any rounding, with the root's if it has one. */
  public BigDecimal weight() {
    return weight;
  }

  /** Returns the {@link Weights#roundingError} of the weights or the matrix. */
  public BigDecimal roundingError() {
    return roundingError;
  }

  @Override
  public Arborescence orElseThrow() {
    return this;
  }

  @Override
  public String toString() {
    return "Arborescence[root=" + root + ", weight=" + weight.toPlainString() + "]";
  }
}
