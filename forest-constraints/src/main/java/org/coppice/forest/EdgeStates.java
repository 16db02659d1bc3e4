package org.coppice.forest;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.forest.internal.lightest.Lightest;
import org.coppice.graph.IntGraph;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Ids;
import org.coppice.graph.internal.Names;

/**
 * An undirected graph with an {@link EdgeState} for each edge: the input of {@link ResourceForest}
 * and {@link ProperForest}.
 *
 * <pre>{@code
 * IntGraph path = IntGraph.builder(3).addEdge(0, 1).addEdge(1, 2).build();
 * EdgeStates edges = EdgeStates.withMandatory(path, 0);
 * EdgeState second = edges.state(1); // OPTIONAL
 * }</pre>
 *
 * <p>It takes O(m) time to make and holds two bits an edge. Immutable and thread-safe. A number out
 * of range throws {@link IndexOutOfBoundsException}.
 */
public final class EdgeStates {
  private final IntGraph graph;
  final EdgeFlags flags;

  /** A neighbour that the vertex of the last edge must and may not have, or NONE. */
  private final int excludedNeighbor;

  private EdgeStates(IntGraph graph, IntFunction<EdgeState> state, int excludedNeighbor) {
    this.graph = graph;
    this.excludedNeighbor = excludedNeighbor;
    flags = new EdgeFlags(graph.edgeCount());
    for (int e = 0; e < graph.edgeCount(); e++) {
      flags.set(e, state.apply(e));
    }
  }

  /**
   * Gives each edge the state that the function returns for it. To go on from a filtering, pass
   * {@code consistent::state}.
   */
  public static EdgeStates of(IntGraph graph, IntFunction<EdgeState> stateOfEdge) {
    return new EdgeStates(graph, stateOfEdge, NONE);
  }

  /** Makes every edge optional. */
  public static EdgeStates allOptional(IntGraph graph) {
    return withMandatory(graph);
  }

  /** Makes the given edges mandatory and the others optional. */
  public static EdgeStates withMandatory(IntGraph graph, int... mandatoryEdges) {
    EdgeStates states = of(graph, e -> EdgeState.OPTIONAL);
    for (int e : mandatoryEdges) {
      states.flags.set(e, EdgeState.MANDATORY);
    }
    return states;
  }

  /**
   * Reads the bounds of one set of neighbours for each vertex, in O(n + m log m) time.
   *
   * <p>An edge exists when each end has the other in its upper bound, and is mandatory when either
   * has the other in its lower bound. The edges are numbered by lesser end, then by greater end. If
   * a lower bound asks for an edge that does not exist, filtering gives {@link
   * Infeasible.Cause#EXCLUDED_NEIGHBOR}. The graph then ends with one edge more, a mandatory loop
   * at the vertex that asks, so that a copy of the states has no solution either.
   *
   * @param lower for each vertex, the neighbours that it must have, in any order
   * @param upper for each vertex, the neighbours that it may have, in any order
   * @throws IllegalArgumentException if the two arrays differ in length
   */
  public static EdgeStates ofNeighborBounds(int[][] lower, int[][] upper) {
    if (lower.length != upper.length) {
      throw new IllegalArgumentException(
          "each vertex needs both bounds, but there are %s lower and %s upper bounds"
              .formatted(lower.length, upper.length));
    }
    int[][] must = sortedSets(lower);
    int[][] may = sortedSets(upper);
    IntGraph.Builder builder = IntGraph.builder(may.length);
    int demanding = NONE;
    int excluded = NONE;
    for (int u = 0; u < may.length; u++) {
      for (int v : may[u]) {
        if (u <= v && holds(may[v], u)) {
          builder.addEdge(u, v);
        }
      }
      for (int v : must[u]) {
        if (excluded == NONE && !(holds(may[u], v) && holds(may[v], u))) {
          demanding = u;
          excluded = v;
        }
      }
    }
    IntGraph graph = (excluded == NONE ? builder : builder.addEdge(demanding, demanding)).build();
    int marker = excluded == NONE ? NONE : graph.edgeCount() - 1;
    return new EdgeStates(
        graph,
        e -> {
          int u = graph.source(e);
          int v = graph.target(e);
          boolean mandatory = e == marker || holds(must[u], v) || holds(must[v], u);
          return mandatory ? EdgeState.MANDATORY : EdgeState.OPTIONAL;
        },
        excluded);
  }

  private static int[][] sortedSets(int[][] sets) {
    int[][] sorted = new int[sets.length][];
    for (int u = 0; u < sets.length; u++) {
      IntStream members = Arrays.stream(sets[u]).map(v -> Ids.checkVertex(v, sets.length));
      sorted[u] = members.sorted().distinct().toArray();
    }
    return sorted;
  }

  private static boolean holds(int[] sortedSet, int vertex) {
    return Arrays.binarySearch(sortedSet, vertex) >= 0;
  }

  Filtering filterBy(ReusableFilter filter, TreeCounts trees) {
    if (excludedNeighbor == NONE) {
      return filter.filter(trees);
    }
    int[] ends = IntStream.of(demandingVertex(), excludedNeighbor).sorted().distinct().toArray();
    return Infeasible.of(Infeasible.Cause.EXCLUDED_NEIGHBOR, Names.NUMBERS, ends);
  }

  private int demandingVertex() {
    return graph.source(graph.edgeCount() - 1);
  }

  Optimizer optimizer(Lightest.Factory worker, Function<TreeCounts, Filtering> filtering) {
    return new Optimizer(GraphAccess.adjacency(graph), flags, worker, filtering);
  }

  /** Returns the graph, with its forbidden edges too. */
  public IntGraph graph() {
    return graph;
  }

  /** Returns the state of an edge, in O(1). */
  public EdgeState state(int edge) {
    return flags.state(edge);
  }

  /**
   * Returns the lower bound of a vertex: the other vertices that a mandatory edge joins it to, and
   * the neighbour of an {@link Infeasible.Cause#EXCLUDED_NEIGHBOR} if this vertex asks for it.
   */
  public int[] mandatoryNeighbors(int vertex) {
    int[] joined = neighbors(vertex, flags.mandatory::get);
    if (excludedNeighbor == NONE || vertex != demandingVertex()) {
      return joined;
    }
    return IntStream.concat(Arrays.stream(joined), IntStream.of(excludedNeighbor))
        .sorted()
        .toArray();
  }

  /** Returns the upper bound of a vertex: the other vertices that it may be joined to. */
  public int[] possibleNeighbors(int vertex) {
    return neighbors(vertex, flags::isPresent);
  }

  private int[] neighbors(int vertex, IntPredicate counts) {
    return IntStream.range(0, graph.degree(vertex))
        .filter(position -> counts.test(graph.incidentEdge(vertex, position)))
        .map(position -> graph.neighbor(vertex, position))
        .sorted()
        .distinct()
        .toArray();
  }
}
