package org.coppice.bench.jobs;

import static org.coppice.graph.Goal.MINIMIZE;

import java.util.Map;
import org.coppice.bench.graphs.Instance;
import org.coppice.bench.graphs.Rooted;
import org.coppice.bench.harness.Job;
import org.coppice.forest.BestForest;
import org.coppice.forest.Consistent;
import org.coppice.forest.DirectedTree;
import org.coppice.forest.EdgeStates;
import org.coppice.forest.ProperForest;
import org.coppice.forest.ResourceForest;
import org.coppice.forest.TreeCounts;
import org.coppice.graph.Components;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;

/**
 * The constraints, with every edge optional. Their graphs have a perfect matching, so a proper
 * forest has at most n / 2 trees.
 */
final class ForestJobs {
  private static final int VERTICES_PER_RESOURCE = 1_000;
  private static final TreeCounts ANY = TreeCounts.any();

  private final IntGraph graph;
  private final EdgeStates edges;
  private final Weights weights;

  ForestJobs(Instance instance) {
    graph = instance.graph();
    edges = EdgeStates.allOptional(graph);
    weights = Weights.of(instance.weights());
  }

  /** The domain is {MAX}. */
  Job<?> resourceFilter() {
    int[] resources = Rooted.roots(graph, VERTICES_PER_RESOURCE);
    return new Job<>(
        () -> (Consistent) ResourceForest.filter(edges, resources, TreeCounts.of(resources.length)),
        result -> Map.of("components", result.minTrees()));
  }

  /** The domain is {MIN, MAX}, the one that asks most without allowed edges. */
  Job<?> properFilter() {
    TreeCounts trees = TreeCounts.of(Components.connected(graph).count(), treeCount(100));
    return new Job<>(
        () -> (Consistent) ProperForest.filter(edges, trees),
        result -> Map.of("components", result.minTrees(), "size", result.maxTrees()));
  }

  /** With the fewest trees, the lightest forest is the minimum spanning one. */
  Job<?> resourceCurve() {
    int[] resources = Rooted.roots(graph, VERTICES_PER_RESOURCE);
    return new Job<>(
        () -> ResourceForest.best(edges, resources, ANY, weights, MINIMIZE).orElseThrow().curve(),
        curve -> Map.of("spanning", curve.weight(curve.minCount())));
  }

  /** Takes each edge as an arc. */
  Job<?> treeCurve() {
    IntDigraph.Builder builder = IntDigraph.builder(graph.vertexCount(), graph.edgeCount());
    for (int e = 0; e < graph.edgeCount(); e++) {
      builder.addEdge(graph.source(e), graph.target(e));
    }
    IntDigraph arcs = builder.build();
    return new Job<>(
        () -> {
          BestForest best = DirectedTree.best(arcs, ANY, weights, MINIMIZE).orElseThrow();
          return Map.entry(best, best.curve());
        },
        both -> Map.of("arborescence", weights.total(both.getKey().forest().edges())));
  }

  /** Asks for this share of the most trees possible. */
  Job<?> lightestProper(int percent) {
    TreeCounts trees = TreeCounts.of(treeCount(percent));
    return new Job<>(
        () -> ProperForest.best(edges, trees, weights, MINIMIZE).orElseThrow(),
        best -> Map.of("proper" + percent, weights.total(best.forest().edges())));
  }

  /** With the most trees, the lightest proper forest is the lightest perfect matching. */
  Job<?> properCurve() {
    return new Job<>(
        () -> ProperForest.best(edges, ANY, weights, MINIMIZE).orElseThrow().curve(),
        curve ->
            Map.of(
                "spanning", curve.weight(curve.minCount()),
                "proper50", curve.weight(treeCount(50)),
                "proper95", curve.weight(treeCount(95)),
                "lightestPerfect", curve.weight(curve.maxCount())));
  }

  /** Asks for one tree fewer than the most. The graph needs no perfect matching. */
  Job<?> lightestProperBelowMax() {
    Consistent counts = (Consistent) ProperForest.filter(edges, ANY);
    TreeCounts trees = TreeCounts.of(Math.max(counts.minTrees(), counts.maxTrees() - 1));
    return new Job<>(
        () -> ProperForest.best(edges, trees, weights, MINIMIZE).orElseThrow(),
        best -> Map.of("properBelowMax", weights.total(best.forest().edges())));
  }

  /** The graph needs no perfect matching. */
  Job<?> anyProperCurve() {
    return new Job<>(
        () -> ProperForest.best(edges, ANY, weights, MINIMIZE).orElseThrow().curve(),
        curve ->
            Map.of(
                "properBelowMax", curve.weight(Math.max(curve.minCount(), curve.maxCount() - 1))));
  }

  private int treeCount(int percent) {
    return (int) ((long) graph.vertexCount() * percent / 200);
  }
}
