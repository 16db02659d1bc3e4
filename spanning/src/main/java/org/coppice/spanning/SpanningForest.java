package org.coppice.spanning;

import java.math.BigDecimal;
import java.util.BitSet;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Ids;
import org.coppice.spanning.internal.Costs;
import org.coppice.spanning.internal.Kruskal;

/**
 * Edges without a cycle that connect all that the graph does, of the least or the greatest total
 * weight. There is one tree for each component, so a connected graph gets a spanning tree.
 *
 * <pre>{@code
 * IntGraph triangle = IntGraph.builder(3).addEdge(0, 1).addEdge(1, 2).addEdge(2, 0).build();
 * SpanningForest forest = SpanningForest.best(triangle, Weights.of(4, 9, 2), Goal.MINIMIZE);
 * forest.edges();  // 0 and 2
 * forest.weight(); // 6
 * }</pre>
 *
 * <p>The method is Kruskal's (1956) with a radix sort, and of equal edges it prefers the lower
 * number. It takes O(n + m) time, times an inverse Ackermann factor, and O(n + m) space. Immutable
 * and thread-safe. An edge out of range throws {@link IndexOutOfBoundsException}.
 */
public final class SpanningForest {
  private final BitSet chosen = new BitSet();
  private final int edgeCount;
  private final int size;
  private final int treeCount;
  private final BigDecimal weight;

  private SpanningForest(Adjacency graph, Costs costs) {
    edgeCount = graph.edgeCount;
    BitSet all = new BitSet();
    all.set(0, edgeCount);
    Kruskal kruskal = new Kruskal(graph, costs.byEdge());
    kruskal.span(all, new BitSet());
    size = kruskal.size;
    for (int i = 0; i < size; i++) {
      chosen.set(kruskal.spanning[i]);
    }
    treeCount = kruskal.treeCount;
    weight = costs.weight(kruskal.total);
  }

  /**
   * Returns the best spanning forest. It takes an edge that makes the total worse if nothing else
   * connects its ends.
   *
   * @throws IllegalArgumentException unless there is one weight for each edge, within the safe
   *     range of {@link Weights}
   */
  public static SpanningForest best(IntGraph graph, Weights weights, Goal goal) {
    Adjacency whole = GraphAccess.adjacency(graph);
    return new SpanningForest(whole, new Costs(weights, goal, whole.vertexCount, whole.edgeCount));
  }

  /** Returns the number of edges. */
  public int size() {
    return size;
  }

  /** Returns the number of trees. A vertex without a neighbour is one. */
  public int treeCount() {
    return treeCount;
  }

  /** Returns whether the forest holds this edge. */
  public boolean contains(int edge) {
    return chosen.get(Ids.checkEdge(edge, edgeCount));
  }

  /** Returns the edges, ascending, in a new array. */
  public int[] edges() {
    return chosen.stream().toArray();
  }

  /** Returns the exact total of the edges' weights. */
  public BigDecimal weight() {
    return weight;
  }

  @Override
  public String toString() {
    return "SpanningForest[trees=" + treeCount + ", weight=" + weight.toPlainString() + "]";
  }
}
