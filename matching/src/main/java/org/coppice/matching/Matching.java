package org.coppice.matching;

import java.util.Arrays;
import java.util.BitSet;
import org.coppice.graph.IntGraph;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Ids;
import org.coppice.matching.internal.maximum.MaximumMatcher;
import org.coppice.matching.internal.maximum.MaximumMates;

/**
 * A maximum matching: as many edges as possible, no two of which share a vertex. A vertex at one of
 * them is <i>saturated</i>, and any other is <i>exposed</i>. A loop is never matched.
 *
 * <pre>{@code
 * IntGraph path = IntGraph.builder(4).addEdge(0, 1).addEdge(1, 2).addEdge(2, 3).build();
 * Matching matching = Matching.maximum(path);
 * int size = matching.size();  // 2
 * int mate = matching.mate(2); // 3
 * }</pre>
 *
 * <p>The default {@link MatchingAlgorithm} takes O(n + m√n) time at worst, near-linear time on most
 * graphs, and O(n + m) space. The same input always gives the same edges. Immutable and
 * thread-safe. A number out of range throws {@link IndexOutOfBoundsException}.
 */
public final class Matching {
  /** The mate of an exposed vertex. */
  public static final int NONE = Ids.NONE;

  private static final int[] NO_EDGES = {};

  private final IntGraph graph;
  private final int[] mate;
  private final MaximumMates maximum;

  /** Edge e is bit e % 64 of word e >>> 6. */
  private final long[] matched;

  private Matching(IntGraph graph, int[] start, MatchingAlgorithm algorithm) {
    Adjacency adjacency = GraphAccess.adjacency(graph);
    this.graph = graph;
    mate = matesOf(graph, start);
    maximum = new MaximumMatcher().maximize(adjacency, mate, algorithm);
    matched = new long[(graph.edgeCount() + Long.SIZE - 1) / Long.SIZE];
    chooseEdges(adjacency, start);
  }

  /** Returns a maximum matching. */
  public static Matching maximum(IntGraph graph) {
    return maximum(graph, MatchingAlgorithm.HYBRID);
  }

  /** Returns a maximum matching, found by this algorithm. */
  public static Matching maximum(IntGraph graph, MatchingAlgorithm algorithm) {
    return maximum(graph, NO_EDGES, algorithm);
  }

  /**
   * Returns a maximum matching grown from the edges {@code start}, which saves work when they are
   * nearly enough. Every vertex that they saturate stays saturated, and a maximum start comes back
   * unchanged.
   *
   * @throws IllegalArgumentException if the start holds a loop, or two edges that share a vertex
   */
  public static Matching maximum(IntGraph graph, int[] start) {
    return maximum(graph, start, MatchingAlgorithm.HYBRID);
  }

  /**
   * Returns a maximum matching grown from the edges {@code start} by this algorithm.
   *
   * @throws IllegalArgumentException if the start holds a loop, or two edges that share a vertex
   */
  public static Matching maximum(IntGraph graph, int[] start, MatchingAlgorithm algorithm) {
    return new Matching(graph, start, algorithm);
  }

  /** Returns the graph that is matched. */
  public IntGraph graph() {
    return graph;
  }

  /** Returns the number of matched edges. */
  public int size() {
    return maximum.size;
  }

  /** Returns the vertex matched with this one, or {@link #NONE}, in O(1). */
  public int mate(int vertex) {
    return mate[Ids.checkVertex(vertex, mate.length)];
  }

  /** Says whether this edge is matched, in O(1). Of parallel edges, at most one is. */
  public boolean contains(int edge) {
    Ids.checkEdge(edge, graph.edgeCount());
    return (matched[edge >>> 6] & 1L << edge) != 0;
  }

  /** Returns the matched edges, ascending, in a new array. */
  public int[] edges() {
    return BitSet.valueOf(matched).stream().toArray();
  }

  @Override
  public String toString() {
    return "Matching[size=" + size() + "]";
  }

  MaximumMates mates() {
    return maximum;
  }

  private static int[] matesOf(IntGraph graph, int[] start) {
    Adjacency named = GraphAccess.adjacency(graph);
    int[] mate = new int[graph.vertexCount()];
    Arrays.fill(mate, NONE);
    for (int e : start) {
      int v = graph.source(e);
      int w = graph.target(e);
      if (v == w) {
        throw new IllegalArgumentException(
            "the start is not a matching: edge " + named.edgeNames.of(e) + " is a loop");
      }
      if (mate[v] != NONE || mate[w] != NONE) {
        int shared = mate[v] != NONE ? v : w;
        throw new IllegalArgumentException(
            "the start is not a matching: edge "
                + named.edgeNames.of(e)
                + " is its second at vertex "
                + named.vertexNames.of(shared));
      }
      mate[v] = w;
      mate[w] = v;
    }
    return mate;
  }

  /** Takes for each pair of mates the start's edge if that joins them, and else their first. */
  private void chooseEdges(Adjacency adjacency, int[] start) {
    int[] unchosen = start.length == 0 ? mate : mate.clone();
    for (int e : start) {
      if (mate[adjacency.source(e)] == adjacency.target(e)) {
        unchosen[Math.max(adjacency.source(e), adjacency.target(e))] = NONE;
        matched[e >>> 6] |= 1L << e;
      }
    }
    int[] first = adjacency.first;
    int[] neighbor = adjacency.neighbor;
    int[] edge = adjacency.edge;
    for (int v = 0; v < unchosen.length; v++) {
      int w = unchosen[v];
      if (0 <= w && w < v) {
        int slot = first[v];
        while (neighbor[slot] != w) {
          slot++;
        }
        matched[edge[slot] >>> 6] |= 1L << edge[slot];
      }
    }
  }
}
