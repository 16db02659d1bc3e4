package org.coppice.graph;

import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.EdgeList;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Ids;
import org.coppice.graph.internal.Names;

/**
 * A directed graph whose vertices are 0 to n - 1 and whose edges are 0 to m - 1, in the order in
 * which they were added. Loops and parallel edges are kept.
 *
 * <pre>{@code
 * IntDigraph path = IntDigraph.builder(3).addEdge(0, 1).addEdge(1, 2).build();
 * int degree = path.outDegree(1); // 1
 * }</pre>
 *
 * <p>Building takes O(n + m) time and every query O(1). It holds 16 bytes an edge and 4 a vertex,
 * and at most a billion of each. Immutable and thread-safe. A number out of range throws {@link
 * IndexOutOfBoundsException}.
 */
public final class IntDigraph {
  static {
    GraphAccess.registerDirected(graph -> graph.adjacency);
  }

  private final Adjacency adjacency;

  IntDigraph(EdgeList edges, Names vertexNames, Names edgeNames) {
    int[] ends = edges.ends();
    adjacency = new Adjacency().loadDirected(edges.vertexCount(), ends.length / 2, ends, false);
    adjacency.vertexNames = vertexNames;
    adjacency.edgeNames = edgeNames;
  }

  /** Returns a builder of a graph with this many vertices. */
  public static Builder builder(int vertexCount) {
    return builder(vertexCount, 0);
  }

  /** Returns a builder with room for this many edges; an exact figure saves all copying. */
  public static Builder builder(int vertexCount, int expectedEdges) {
    return new Builder(new EdgeList(vertexCount, expectedEdges));
  }

  /** Returns n, the number of vertices. */
  public int vertexCount() {
    return adjacency.vertexCount;
  }

  /** Returns m, the number of edges. */
  public int edgeCount() {
    return adjacency.edgeCount;
  }

  /** Returns the vertex that the edge leaves. */
  public int source(int edge) {
    return adjacency.source(Ids.checkEdge(edge, edgeCount()));
  }

  /** Returns the vertex that the edge enters. */
  public int target(int edge) {
    return adjacency.target(Ids.checkEdge(edge, edgeCount()));
  }

  /** Returns the number of edges that leave this vertex, loops included. */
  public int outDegree(int vertex) {
    return adjacency.degree(Ids.checkVertex(vertex, vertexCount()));
  }

  /** Returns one of the edges that {@link #outDegree} counts; they ascend from position 0. */
  public int outEdge(int vertex, int position) {
    return adjacency.edge[adjacency.checkedSlot(vertex, position)];
  }

  /** Returns the target of {@code outEdge(vertex, position)}. */
  public int successor(int vertex, int position) {
    return adjacency.neighbor[adjacency.checkedSlot(vertex, position)];
  }

  @Override
  public String toString() {
    return "IntDigraph[vertices=" + vertexCount() + ", edges=" + edgeCount() + "]";
  }

  /** Collects edges, in amortized O(1) each. It can go on after a build. Not thread-safe. */
  public static final class Builder {
    private final EdgeList edges;

    private Builder(EdgeList edges) {
      this.edges = edges;
    }

    /** Adds an edge, which takes the next number, and returns this builder. */
    public Builder addEdge(int source, int target) {
      edges.add(source, target);
      return this;
    }

    /** Returns the graph of the edges added so far. */
    public IntDigraph build() {
      return new IntDigraph(edges, Names.NUMBERS, Names.NUMBERS);
    }
  }
}
