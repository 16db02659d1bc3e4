package org.coppice.cli;

import java.util.BitSet;
import java.util.Optional;
import org.coppice.cli.internal.options.Arguments;
import org.coppice.cli.internal.options.TreesAsked;
import org.coppice.cli.internal.reports.ForestReport;
import org.coppice.cli.internal.reports.InfeasibleReport;
import org.coppice.cli.internal.reports.Instance;
import org.coppice.cli.internal.writers.NamedGraph;
import org.coppice.cli.internal.writers.Report;
import org.coppice.forest.BestForest;
import org.coppice.forest.Consistent;
import org.coppice.forest.DirectedTree;
import org.coppice.forest.EdgeState;
import org.coppice.forest.Filtering;
import org.coppice.forest.Forest;
import org.coppice.forest.Infeasible;
import org.coppice.forest.ProperForest;
import org.coppice.forest.ResourceForest;
import org.coppice.forest.ReusableFilter;
import org.coppice.forest.TreeCounts;
import org.coppice.graph.Goal;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.IntGraph;
import org.coppice.graph.WeightCurve;
import org.coppice.io.GraphFile;

/** Filters one of the three constraints, and finds the solution that the command asks for. */
final class ConstraintCommand {
  private final Arguments arguments;
  private final Input input;
  private final Progress progress;
  private final TreesAsked asked;

  ConstraintCommand(Arguments arguments, Input input, Progress progress) {
    this.arguments = arguments;
    this.input = input;
    this.progress = progress;
    this.asked = arguments.trees();
  }

  Report properForest() {
    GraphFile<IntGraph> file = input.graph();
    return undirected(
        file,
        new Instance(start(file), new BitSet(), false),
        ProperForest.reusableFilter(file.graph()));
  }

  Report resourceForest() {
    GraphFile<IntGraph> file = input.graph();
    Instance instance = input.withResources(file, NamedGraph.undirected(file, arguments.goal()));
    input.finish(instance.graph());
    int[] resources = instance.resources().stream().toArray();
    return undirected(file, instance, ResourceForest.reusableFilter(file.graph(), resources));
  }

  /** A mandatory edge fixes its source's successor, so the source's other edges are forbidden. */
  Report tree() {
    GraphFile<IntDigraph> file = input.digraph();
    Instance instance =
        new Instance(NamedGraph.directed(file, arguments.goal()), new BitSet(), false);
    input.finish(instance.graph());
    IntDigraph digraph = file.graph();
    ReusableFilter filter = DirectedTree.reusableFilter(digraph);
    for (int fixed : file.mandatoryEdges()) {
      int v = digraph.source(fixed);
      for (int i = 0; i < digraph.outDegree(v); i++) {
        int other = digraph.outEdge(v, i);
        if (other != fixed && file.isMandatory(other)) {
          return InfeasibleReport.twoSuccessors(instance, fixed, other);
        } else if (other != fixed) {
          filter.setState(other, EdgeState.FORBIDDEN);
        }
      }
    }
    return solve(instance, filter);
  }

  private NamedGraph start(GraphFile<IntGraph> file) {
    NamedGraph graph = NamedGraph.undirected(file, arguments.goal());
    input.finish(graph);
    return graph;
  }

  private Report undirected(GraphFile<IntGraph> file, Instance instance, ReusableFilter filter) {
    for (int edge : file.mandatoryEdges()) {
      filter.setState(edge, EdgeState.MANDATORY);
    }
    return solve(instance, filter);
  }

  private Report solve(Instance instance, ReusableFilter filter) {
    progress.show("filtering");
    TreeCounts trees = asked.counts(filter::filter);
    Filtering outcome = filter.filter(trees);
    if (!(outcome instanceof Consistent consistent)) {
      return InfeasibleReport.of(instance, trees, (Infeasible) outcome);
    }
    int[][] joined = joinedResources(instance, filter, consistent);
    Optional<Goal> goal = instance.graph().goal();
    if (goal.isEmpty()) {
      Forest most = consistent.solution(consistent.trees().max());
      return new ForestReport(instance, consistent, joined, most, Optional.empty());
    }
    progress.show("finding the best solution");
    BestForest best = filter.best(trees, instance.graph().safeWeights(), goal.get()).orElseThrow();
    Optional<WeightCurve> curve =
        arguments.has("--curve") ? Optional.of(best.curve()) : Optional.empty();
    return new ForestReport(instance, consistent, joined, best.forest(), curve);
  }

  /**
   * Returns the groups of resources that keep a user who wants the most trees from one for each.
   */
  private static int[][] joinedResources(
      Instance instance, ReusableFilter filter, Consistent outcome) {
    int resources = instance.resources().cardinality();
    boolean fallsShort =
        outcome.trees().contains(outcome.maxTrees()) && outcome.maxTrees() < resources;
    return fallsShort
        ? ((Infeasible) filter.filter(TreeCounts.of(resources))).joinedResources()
        : new int[0][];
  }
}
