package org.coppice.matching;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Ids;
import org.coppice.graph.internal.Units;
import org.coppice.graph.internal.WeightAccess;
import org.coppice.matching.internal.partners.Answer;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.partners.Edges;
import org.coppice.matching.internal.partners.Vocabulary;
import org.coppice.matching.internal.seats.GeneralSolver;
import org.coppice.matching.internal.sides.TwoSidedSolver;

/**
 * A set of edges that gives each vertex a number of <i>partners</i> in its range: a
 * degree-constrained subgraph, or simple b-matching. An edge is taken at most once, parallel edges
 * count apart, and a loop is never taken.
 *
 * <pre>{@code
 * PartnerRanges two = PartnerRanges.exactly(2);
 * Partners cycles = Partners.best(graph, km, Goal.MINIMIZE, MatchingSize.ANY, two).orElseThrow();
 * }</pre>
 *
 * <p>{@link PartnersCertificate} checks the proof. A graph with two sides is found to be one, and
 * solved as an {@link Assignment} is, in O(n + m) space. Any other is reduced to a {@link
 * WeightedMatching} (Tutte, 1954) with about m × b edges, if a vertex may have b partners but has
 * more edges. The same input always gives the same edges. Immutable and thread-safe. A number out
 * of range throws {@link IndexOutOfBoundsException}.
 */
public final class Partners implements PartnersOutcome<Partners> {
  final Solved solved;
  private final IntGraph graph;
  private final BitSet taken;

  private Partners(IntGraph graph, Solved solved) {
    this.graph = graph;
    this.solved = solved;
    taken = new BitSet(graph.edgeCount());
    Edges edges = solved.answer.solution().edges();
    for (int i = 0; i < edges.size(); i++) {
      taken.set((int) edges.name(i));
    }
  }

  /**
   * Returns the best set of edges of this size within the ranges, or why there is none.
   *
   * @throws IllegalArgumentException unless there is one weight for each edge, within the safe
   *     range of {@link Weights}, and a range for each vertex. With odd cycles, the safe range
   *     narrows as the ranges widen
   */
  public static PartnersOutcome<Partners> best(
      IntGraph graph, Weights weights, Goal goal, MatchingSize size, PartnerRanges ranges) {
    return solve(graph, gains(graph, weights, goal), scale(weights), goal, size, ranges);
  }

  /**
   * Returns some set of edges of this size within the ranges, or why there is none. Its weight is
   * zero.
   *
   * @throws IllegalArgumentException unless there is a range for each vertex
   */
  public static PartnersOutcome<Partners> of(
      IntGraph graph, MatchingSize size, PartnerRanges ranges) {
    return solve(graph, new long[graph.edgeCount()], 0, Goal.MAXIMIZE, size, ranges);
  }

  private static PartnersOutcome<Partners> solve(
      IntGraph graph, long[] gains, int scale, Goal goal, MatchingSize size, PartnerRanges ranges) {
    Demand demand = Solved.demand(graph.vertexCount(), "vertices", size, ranges);
    Adjacency adjacency = GraphAccess.adjacency(graph);
    long largest = Arrays.stream(gains).map(Math::abs).max().orElse(0);
    Answer answer =
        TwoSidedSolver.ofGraph(adjacency, gains, demand, largest)
            .map(TwoSidedSolver::answer)
            .orElseGet(() -> new GeneralSolver(demand, largest).answer(adjacency, gains));
    return new Solved(Vocabulary.ofGraph(adjacency.vertexNames), goal, demand, answer, scale)
        .outcome(solved -> new Partners(graph, solved));
  }

  static long[] gains(IntGraph graph, Weights weights, Goal goal) {
    long[] units = WeightAccess.units(weights, graph.vertexCount(), graph.edgeCount());
    return switch (goal) {
      case MAXIMIZE -> units;
      case MINIMIZE -> Units.negated(units);
    };
  }

  static int scale(Weights weights) {
    return WeightAccess.of(weights).scale();
  }

  /** Returns the graph whose edges these are. */
  public IntGraph graph() {
    return graph;
  }

  /** Returns the number of edges taken. */
  public int size() {
    return solved.size();
  }

  /** Returns the exact sum of the taken edges' weights. */
  public BigDecimal weight() {
    return solved.weight();
  }

  /** Says whether this edge is taken, in O(1). */
  public boolean contains(int edge) {
    return taken.get(Ids.checkEdge(edge, graph.edgeCount()));
  }

  /** Returns the taken edges, ascending, in a new array. */
  public int[] edges() {
    return taken.stream().toArray();
  }

  /** Returns the other end of each taken edge at this vertex, ascending, in a new array. */
  public int[] partners(int vertex) {
    return solved.partners(Ids.checkVertex(vertex, graph.vertexCount()), 0);
  }

  @Override
  public Partners orElseThrow() {
    return this;
  }

  @Override
  public String toString() {
    return solved.toString("Partners");
  }
}
