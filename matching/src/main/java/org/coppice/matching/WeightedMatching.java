package org.coppice.matching;

import static org.coppice.graph.internal.Ids.NONE;

import java.math.BigDecimal;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.coppice.graph.WeightCurve;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Ids;
import org.coppice.graph.internal.Units;
import org.coppice.graph.internal.WeightAccess;
import org.coppice.matching.internal.weighted.HeaviestMatching;
import org.coppice.matching.internal.weighted.HeaviestMatching.Question;
import org.coppice.matching.internal.weighted.Optimum;

/**
 * A matching of the least or the greatest total weight, with the {@link #dual} that proves it. A
 * loop is never matched, and of parallel edges the best one counts.
 *
 * <pre>{@code
 * IntGraph path = IntGraph.builder(4).addEdge(0, 1).addEdge(1, 2).addEdge(2, 3).build();
 * Weights weights = Weights.of(2, 5, 2);
 * WeightedMatching.anySize(path, weights, Goal.MAXIMIZE).weight();     // 5
 * WeightedMatching.maximumSize(path, weights, Goal.MAXIMIZE).weight(); // 4
 * }</pre>
 *
 * <p>The method is Edmonds' (1965), in exact arithmetic. It takes O(nm log² n) time at worst, times
 * log(nW) for an exact size with weights up to W, and near-linear time on most graphs. It needs at
 * most 150 bytes for each edge and 400 for each vertex. The same input always gives the same edges.
 * Immutable and thread-safe.
 *
 * <p>Each factory throws {@link IllegalArgumentException} unless there is one weight for each edge,
 * within the safe range of {@link Weights}. A number out of range throws {@link
 * IndexOutOfBoundsException}.
 */
public final class WeightedMatching implements MatchingOutcome {
  private final IntGraph graph;
  private final Weights weights;
  private final Optimum optimum;
  private final BigDecimal weight;

  /** The count of work, for the tests of the bound. */
  final long edgeScans;

  private WeightedMatching(IntGraph graph, Weights weights, long[] gains, Question question) {
    HeaviestMatching worker = new HeaviestMatching();
    this.graph = graph;
    this.weights = weights;
    optimum = worker.answer(question, adjacency(graph), gains);
    edgeScans = worker.edgeScans();
    long[] units = WeightAccess.of(weights).values();
    long twice = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      twice += optimum.edgeAt[v] == NONE ? 0 : units[optimum.edgeAt[v]];
    }
    weight = WeightAccess.decimal(weights, twice / 2);
  }

  /**
   * Returns the best matching of all. It holds no edge that makes the total worse, so the lightest
   * is empty unless some weights are negative.
   */
  public static WeightedMatching anySize(IntGraph graph, Weights weights, Goal goal) {
    long[] gains = gains(graph, weights, goal);
    return new WeightedMatching(graph, weights, gains, (worker, g, w) -> worker.anySize(g, w, 0));
  }

  /** Returns the best of the matchings that have as many edges as possible. */
  public static WeightedMatching maximumSize(IntGraph graph, Weights weights, Goal goal) {
    long[] gains = gains(graph, weights, goal);
    return new WeightedMatching(graph, weights, gains, HeaviestMatching::maximumSize);
  }

  /** Returns the best matching that saturates every vertex, or the proof that there is none. */
  public static MatchingOutcome perfect(IntGraph graph, Weights weights, Goal goal) {
    long[] gains = gains(graph, weights, goal);
    // A test for a perfect matching would slow every call that has one, so it comes second.
    if (graph.vertexCount() % 2 == 0) {
      var best = new WeightedMatching(graph, weights, gains, HeaviestMatching::maximumSize);
      if (2 * best.size() == graph.vertexCount()) {
        return best;
      }
    }
    return new NoMatching("perfect matching", Matching.maximum(graph));
  }

  /**
   * Returns the best matching of exactly {@code size} edges, or the proof that there is none.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public static MatchingOutcome ofSize(IntGraph graph, Weights weights, Goal goal, int size) {
    long[] gains = gains(graph, weights, goal);
    if (size < 0) {
      throw new IllegalArgumentException("the size must not be negative but is " + size);
    }
    Matching maximum = Matching.maximum(graph);
    if (size > maximum.size()) {
      return new NoMatching("matching of size " + size, maximum);
    } else if (size == maximum.size()) {
      return new WeightedMatching(graph, weights, gains, HeaviestMatching::maximumSize);
    }
    return new WeightedMatching(graph, weights, gains, (worker, g, w) -> worker.ofSize(g, w, size));
  }

  /**
   * Returns the best weight for each size, from 0 to that of a maximum matching, in one search. On
   * weights that mostly follow from a value for each end, each size can cost a pass over the edges.
   */
  public static WeightCurve curve(IntGraph graph, Weights weights, Goal goal) {
    long[] steps = new HeaviestMatching().steps(adjacency(graph), gains(graph, weights, goal));
    long[] totals = new long[steps.length + 1];
    for (int i = 0; i < steps.length; i++) {
      totals[i + 1] = totals[i] + (goal == Goal.MAXIMIZE ? steps[i] : -steps[i]);
    }
    return WeightAccess.curve(weights, 0, totals);
  }

  /** Returns the graph that is matched. */
  public IntGraph graph() {
    return graph;
  }

  /** Returns the number of matched edges. */
  public int size() {
    return optimum.size;
  }

  /** Returns the exact sum of the matched edges' weights. */
  public BigDecimal weight() {
    return weight;
  }

  /** Returns the vertex matched with this one, or {@link Matching#NONE}, in O(1). */
  public int mate(int vertex) {
    int edge = optimum.edgeAt[Ids.checkVertex(vertex, graph.vertexCount())];
    return edge == NONE ? NONE : adjacency(graph).opposite(edge, vertex);
  }

  /** Says whether this edge is matched, in O(1). */
  public boolean contains(int edge) {
    return optimum.edgeAt[graph.source(edge)] == edge;
  }

  /** Returns the matched edges, ascending, in a new array. */
  public int[] edges() {
    return Ids.where(graph.edgeCount(), this::contains);
  }

  /** Returns the proof that no matching of this size is better; from {@link #anySize}, of any. */
  public MatchingDual dual() {
    return new SolvedDual(optimum, graph.vertexCount(), WeightAccess.of(weights));
  }

  @Override
  public WeightedMatching orElseThrow() {
    return this;
  }

  @Override
  public String toString() {
    return "WeightedMatching[size=" + size() + ", weight=" + weight.toPlainString() + "]";
  }

  private static Adjacency adjacency(IntGraph graph) {
    return GraphAccess.adjacency(graph);
  }

  private static long[] gains(IntGraph graph, Weights weights, Goal goal) {
    long[] units = WeightAccess.units(weights, graph.vertexCount(), graph.edgeCount());
    return switch (goal) {
      case MAXIMIZE -> units;
      case MINIMIZE -> Units.negated(units);
    };
  }
}
