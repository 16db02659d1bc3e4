package org.coppice.graph;

import com.google.common.graph.EndpointPair;
import com.google.common.graph.Graph;
import com.google.common.graph.Network;
import com.google.common.graph.ValueGraph;
import java.util.function.Function;

/**
 * An {@link IntGraph} copied from your own undirected graph, with the way back to your vertices and
 * edges. It serves every algorithm and constraint.
 *
 * <pre>{@code
 * IndexedGraph<String, EndpointPair<String>> indexed = IndexedGraph.of(guavaGraph);
 * int[] first = Components.connected(indexed.graph()).vertices(0);
 * List<String> names = indexed.vertices().values(first);
 * }</pre>
 *
 * <p>Vertices and edges are numbered in the order in which your graph lists them. Copying takes
 * expected O(n + m) time and space, and later changes to your graph do not show. Immutable and
 * thread-safe.
 *
 * @param <V> the type of your vertices
 * @param <E> the type of your edges
 */
public final class IndexedGraph<V, E> {
  private final IntGraph graph;
  private final Index<V> vertices;
  private final Index<E> edges;

  private IndexedGraph(Numbering<V, E> numbering) {
    vertices = numbering.vertices();
    edges = numbering.edges();
    graph = new IntGraph(numbering.ends(), vertices::value, edges::value);
  }

  /**
   * Copies a Guava graph.
   *
   * @throws IllegalArgumentException if it is directed
   */
  public static <V> IndexedGraph<V, EndpointPair<V>> of(Graph<V> graph) {
    checkDirection(graph.isDirected());
    return of(graph.nodes(), graph.edges(), EndpointPair::nodeU, EndpointPair::nodeV);
  }

  /**
   * Copies a Guava value graph, without its values.
   *
   * @throws IllegalArgumentException if it is directed
   */
  public static <V> IndexedGraph<V, EndpointPair<V>> of(ValueGraph<V, ?> graph) {
    return of(graph.asGraph());
  }

  /**
   * Copies a Guava network, parallel edges included.
   *
   * @throws IllegalArgumentException if it is directed
   */
  public static <V, E> IndexedGraph<V, E> of(Network<V, E> network) {
    checkDirection(network.isDirected());
    return of(
        network.nodes(),
        network.edges(),
        edge -> network.incidentNodes(edge).nodeU(),
        edge -> network.incidentNodes(edge).nodeV());
  }

  /**
   * Copies any graph, given a function for each end of an edge. With JGraphT, that is {@code
   * of(g.vertexSet(), g.edgeSet(), g::getEdgeSource, g::getEdgeTarget)}. Direction is ignored.
   *
   * @throws IllegalArgumentException if a vertex is listed twice, or an end is not listed
   */
  public static <V, E> IndexedGraph<V, E> of(
      Iterable<? extends V> vertices,
      Iterable<? extends E> edges,
      Function<? super E, ? extends V> source,
      Function<? super E, ? extends V> target) {
    return new IndexedGraph<>(Numbering.of(vertices, edges, source, target));
  }

  /**
   * Returns the graph to run algorithms on. It keeps your vertices and edges, for errors to name.
   */
  public IntGraph graph() {
    return graph;
  }

  /** Returns the numbering of your vertices. */
  public Index<V> vertices() {
    return vertices;
  }

  /** Returns the numbering of your edges. */
  public Index<E> edges() {
    return edges;
  }

  /**
   * Returns the weights that this function gives your edges. With a Guava value graph, that is
   * {@code weights(edge -> g.edgeValue(edge).orElseThrow())}.
   *
   * @throws IllegalArgumentException if a weight is null, NaN or infinite, or leaves the others too
   *     few digits, as {@link Weights} says
   */
  public Weights weights(Function<? super E, ? extends Number> weight) {
    return Weights.of(edges, weight);
  }

  private static void checkDirection(boolean directed) {
    if (directed) {
      throw new IllegalArgumentException(
          "the graph is directed, but this needs an undirected one: use IndexedDigraph, or ignore"
              + " direction with IndexedGraph.of(vertices, edges, source, target)");
    }
  }
}
