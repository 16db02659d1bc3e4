package org.coppice.bench.choco.designs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.forest.EdgeStates;
import org.coppice.forest.ForestOutcome;
import org.coppice.forest.ProperForest;
import org.coppice.forest.ResourceForest;
import org.coppice.forest.TreeCounts;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.jspecify.annotations.Nullable;

/** Asks for the lightest forest of so many trees. No resources stands for proper-forest. */
final class Design {
  /** The coefficients of the edges that differ from the reference add up to at most so much. */
  static final class Limit {
    final int[] edges;

    /** By edge number. */
    final boolean[] reference;

    /** By position among the edges. */
    final int[] coefficients;

    final int most;

    Limit(int[] edges, boolean[] reference, int[] coefficients, int most) {
      this.edges = edges;
      this.reference = reference;
      this.coefficients = coefficients;
      this.most = most;
    }

    Limit(int[] edges, boolean[] reference, int most) {
      this(edges, reference, ones(edges.length), most);
    }

    boolean isCount() {
      return Arrays.stream(coefficients).allMatch(c -> c == 1);
    }
  }

  /** Each tree's load is in a range. No cycle may consist of vertices without a load. */
  static final class Loads {
    final int[] byVertex;
    final int least;
    final int most;

    Loads(int[] byVertex, int least, int most) {
      this.byVertex = byVertex;
      this.least = least;
      this.most = most;
    }
  }

  private static final int GREATEST_COST = 1000;

  final String name;
  final IntGraph graph;
  final int[] weights;
  final int[] resources;
  final int trees;
  final @Nullable Loads loads;

  Design(
      String name,
      IntGraph graph,
      int[] weights,
      int[] resources,
      int trees,
      @Nullable Loads loads) {
    this.loads = loads;
    this.name = name;
    this.graph = graph;
    this.weights = weights;
    this.resources = resources;
    this.trees = trees;
  }

  static int[] ones(int length) {
    return IntStream.range(0, length).map(i -> 1).toArray();
  }

  boolean isProper() {
    return resources.length == 0;
  }

  List<Limit> degreesAtMost(int most) {
    boolean[] none = new boolean[weights.length];
    List<Limit> limits = new ArrayList<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (graph.degree(v) > most) {
        limits.add(new Limit(edgesAt(v), none, most));
      }
    }
    return limits;
  }

  int[] edgesAt(int vertex) {
    return IntStream.range(0, graph.degree(vertex))
        .map(i -> graph.incidentEdge(vertex, i))
        .toArray();
  }

  /** The given configuration is the lightest solution under unrelated random weights. */
  List<Limit> changesAtMost(int most, long seed) {
    boolean[] given = new boolean[weights.length];
    int[] unrelated = new SplittableRandom(seed).ints(weights.length).toArray();
    Arrays.stream(lightest(unrelated)).forEach(e -> given[e] = true);
    return List.of(new Limit(IntStream.range(0, given.length).toArray(), given, most));
  }

  /** Edges get random costs. The budget is halfway from the least to the lightest forest's. */
  List<Limit> secondBudget(long seed) {
    int[] costs = new SplittableRandom(~seed).ints(weights.length, 1, GREATEST_COST + 1).toArray();
    int least = Arrays.stream(lightest(costs)).map(e -> costs[e]).sum();
    int unlimited = Arrays.stream(lightest(weights)).map(e -> costs[e]).sum();
    int[] all = IntStream.range(0, costs.length).toArray();
    return List.of(new Limit(all, new boolean[costs.length], costs, (least + unlimited) / 2));
  }

  private int[] lightest(int[] byEdge) {
    EdgeStates edges = EdgeStates.allOptional(graph);
    TreeCounts count = TreeCounts.of(trees);
    ForestOutcome outcome =
        isProper()
            ? ProperForest.best(edges, count, Weights.of(byEdge), Goal.MINIMIZE)
            : ResourceForest.best(edges, resources, count, Weights.of(byEdge), Goal.MINIMIZE);
    return outcome.orElseThrow().forest().edges();
  }
}
