package org.coppice.graph;

import com.google.common.graph.EndpointPair;
import com.google.common.graph.Graph;
import com.google.common.graph.Network;
import com.google.common.graph.ValueGraph;
import java.util.function.Function;

/**
 * An {@link IntDigraph} copied from your own directed graph, with the way back to your vertices and
 * edges.
 *
 * <pre>{@code
 * IndexedDigraph<String, EndpointPair<String>> indexed = IndexedDigraph.of(guavaGraph);
 * int[] first = Components.strong(indexed.graph()).vertices(0);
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
public final class IndexedDigraph<V, E> {
  private final IntDigraph graph;
  private final Index<V> vertices;
  private final Index<E> edges;

  private IndexedDigraph(Numbering<V, E> numbering) {
    vertices = numbering.vertices();
    edges = numbering.edges();
    graph = new IntDigraph(numbering.ends(), vertices::value, edges::value);
  }

  /**
   * Copies a Guava graph.
   *
   * @throws IllegalArgumentException if it is undirected
   */
  public static <V> IndexedDigraph<V, EndpointPair<V>> of(Graph<V> graph) {
    checkDirection(graph.isDirected());
    return of(graph.nodes(), graph.edges(), EndpointPair::source, EndpointPair::target);
  }

  /**
   * Copies a Guava value graph, without its values.
   *
   * @throws IllegalArgumentException if it is undirected
   */
  public static <V> IndexedDigraph<V, EndpointPair<V>> of(ValueGraph<V, ?> graph) {
    return of(graph.asGraph());
  }

  /**
   * Copies a Guava network, parallel edges included.
   *
   * @throws IllegalArgumentException if it is undirected
   */
  public static <V, E> IndexedDigraph<V, E> of(Network<V, E> network) {
    checkDirection(network.isDirected());
    return of(
        network.nodes(),
        network.edges(),
        edge -> network.incidentNodes(edge).source(),
        edge -> network.incidentNodes(edge).target());
  }

  /**
   * Copies any graph, given a function for each end of an edge. With JGraphT, that is {@code
   * of(g.vertexSet(), g.edgeSet(), g::getEdgeSource, g::getEdgeTarget)}.
   *
   * @throws IllegalArgumentException if a vertex is listed twice, or an end is not listed
   */
  public static <V, E> IndexedDigraph<V, E> of(
      Iterable<? extends V> vertices,
      Iterable<? extends E> edges,
      Function<? super E, ? extends V> source,
      Function<? super E, ? extends V> target) {
    return new IndexedDigraph<>(Numbering.of(vertices, edges, source, target));
  }

  /**
   * Returns the graph to run algorithms on. It keeps your vertices and edges, for errors to name.
   */
  public IntDigraph graph() {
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
    if (!directed) {
      throw new IllegalArgumentException(
          "the graph is undirected, but this needs a directed one: use IndexedGraph");
    }
  }
}
