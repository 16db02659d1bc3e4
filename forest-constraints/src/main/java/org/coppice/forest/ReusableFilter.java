package org.coppice.forest;

import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.forest.internal.filter.Filter;
import org.coppice.forest.internal.filter.Obstacle;
import org.coppice.forest.internal.lightest.Lightest;
import org.coppice.graph.Goal;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.Adjacency;

/**
 * One constraint on one graph, for a solver that filters it again and again as edges change state.
 * It runs the same code as the static {@code filter} methods, but keeps its buffers, and for {@link
 * ProperForest} repairs its last matching. States may change in any way between calls, so
 * backtracking needs no undo.
 *
 * <pre>{@code
 * ReusableFilter filter = ProperForest.reusableFilter(graph);
 * filter.setState(0, EdgeState.FORBIDDEN);
 * if (filter.propagate(count -> count + 1)) { // any number of trees
 *   Optional<Reason> deduction = filter.reason(1);
 * }
 * }</pre>
 *
 * <p>A call costs what the constraint's {@code filter} method does, and the space is O(n + m). Not
 * thread-safe. An edge out of range throws {@link IndexOutOfBoundsException}.
 */
public class ReusableFilter {
  // Only this package can construct or extend it. Declaring it final would fail the API check.
  private final Filter rules;
  private final Lightest.Factory lightest;
  private boolean splittable;
  private boolean consistent;

  ReusableFilter(Filter rules, Lightest.Factory lightest) {
    this.lightest = lightest;
    this.rules = rules;
  }

  /**
   * Sets the state of an edge for later calls. Every edge starts optional, and filtering never
   * changes what is set here.
   *
   * @throws IllegalArgumentException if the edge is directed and the state is mandatory
   */
  public void setState(int edge, EdgeState state) {
    rules.setState(edge, state);
  }

  /** Forgets the last matching, if there is one, so that the next call finds its own afresh. */
  public void forgetMatching() {
    rules.forgetMatching();
  }

  /**
   * Filters without building a result, and returns whether there is a solution. If so, {@link
   * #minTrees}, {@link #maxTrees} and {@link #reason} tell the deductions until the next call.
   *
   * @param nextCount gives the least allowed number of trees above its argument, or {@link
   *     Integer#MAX_VALUE} if there is none
   * @throws IllegalArgumentException if the function gives a count that is not above its argument,
   *     or contradicts itself
   */
  public final boolean propagate(IntUnaryOperator nextCount) {
    consistent = false;
    splittable = rules.findBounds();
    consistent = splittable && rules.filter(nextCount);
    return consistent;
  }

  /** Filters, and returns a result that later calls do not change. */
  public final Filtering filter(TreeCounts trees) {
    Objects.requireNonNull(trees, "trees");
    if (!propagate(trees::next)) {
      return splittable ? wrongCount(trees) : noCount(rules.obstacle());
    }
    EdgeFlags snapshot = rules.states().copy();
    Adjacency graph = rules.graph();
    IntFunction<boolean[]> solver = rules.solver(snapshot);
    return new Consistent(
        rules.minTrees(),
        rules.maxTrees(),
        trees,
        snapshot,
        rules.copyOfReasons(),
        count -> new Forest(graph, solver.apply(count)));
  }

  /**
   * Returns the best solution for the states set here, such as a solver's bound at one node. It
   * costs what the constraint's static {@code best} method does. Afterwards there are no deductions
   * until the next {@link #propagate}.
   *
   * @throws IllegalArgumentException unless there is one weight for each edge, within the safe
   *     range of {@link Weights}
   */
  public final ForestOutcome best(TreeCounts trees, Weights weights, Goal goal) {
    consistent = false;
    return new Optimizer(rules.graph(), rules.states(), lightest, this::filter)
        .best(trees, weights, goal);
  }

  private Infeasible noCount(Obstacle obstacle) {
    return Infeasible.of(
        obstacle.cause, rules.graph().vertexNames, obstacle.vertices, obstacle.edges);
  }

  private Infeasible wrongCount(TreeCounts trees) {
    return Infeasible.treeCount(
        rules.minTrees(), rules.maxTrees(), rules.joinedResources(trees.next(rules.maxTrees())));
  }

  /**
   * Returns {@link Consistent#minTrees} for the last call.
   *
   * @throws IllegalStateException unless that call found a solution to exist
   */
  public final int minTrees() {
    checkConsistent();
    return rules.minTrees();
  }

  /**
   * Returns {@link Consistent#maxTrees} for the last call.
   *
   * @throws IllegalStateException unless that call found a solution to exist
   */
  public final int maxTrees() {
    checkConsistent();
    return rules.maxTrees();
  }

  /**
   * Returns {@link Consistent#reason} for the last call.
   *
   * @throws IllegalStateException unless that call found a solution to exist
   */
  public final Optional<Reason> reason(int edge) {
    checkConsistent();
    return rules.reason(edge);
  }

  private void checkConsistent() {
    if (!consistent) {
      throw new IllegalStateException("there are no deductions until propagate returns true");
    }
  }
}
