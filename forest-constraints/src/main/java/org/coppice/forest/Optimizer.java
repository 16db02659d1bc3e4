package org.coppice.forest;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.forest.internal.lightest.Lightest;
import org.coppice.graph.Goal;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Units;
import org.coppice.graph.internal.WeightAccess;

/**
 * Takes a question about weights to a constraint's {@link Lightest} worker, and the answer back.
 *
 * @param worker makes the worker for the graph and weights in whole units
 * @param filtering is asked only if there is no solution, to say why
 */
record Optimizer(
    Adjacency graph,
    EdgeFlags edges,
    Lightest.Factory worker,
    Function<TreeCounts, Filtering> filtering) {

  ForestOutcome best(TreeCounts trees, Weights weights, Goal goal) {
    Objects.requireNonNull(trees, "trees");
    Objects.requireNonNull(goal, "goal");
    long[] units = WeightAccess.units(weights, graph.vertexCount, graph.edgeCount);
    Lightest lightest = worker.create(graph, negatedIfMaximizing(units, goal));
    int count = lightest.load(edges) ? lightest.bestCount(trees::next, trees::previous) : NONE;
    if (count == NONE) {
      return (Infeasible) filtering.apply(trees);
    }
    boolean[] chosen = new boolean[graph.edgeCount];
    lightest.choose(count, chosen);
    long total = goal == Goal.MAXIMIZE ? -lightest.weight(count) : lightest.weight(count);
    int min = lightest.minTrees();
    Supplier<long[]> curve = lightest.detachedCurve();
    return new BestForest(
        new Forest(graph, chosen),
        WeightAccess.decimal(weights, total),
        () -> WeightAccess.curve(weights, min, negatedIfMaximizing(curve.get(), goal)));
  }

  private static long[] negatedIfMaximizing(long[] units, Goal goal) {
    return goal == Goal.MAXIMIZE ? Units.negated(units) : units;
  }
}
