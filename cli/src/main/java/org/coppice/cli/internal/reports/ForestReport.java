package org.coppice.cli.internal.reports;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coppice.cli.internal.writers.EdgeLook;
import org.coppice.cli.internal.writers.Json;
import org.coppice.cli.internal.writers.NamedGraph;
import org.coppice.cli.internal.writers.Report;
import org.coppice.cli.internal.writers.Summary;
import org.coppice.cli.internal.writers.VertexLook;
import org.coppice.forest.Consistent;
import org.coppice.forest.EdgeState;
import org.coppice.forest.Forest;
import org.coppice.forest.Reason;
import org.coppice.forest.TreeCounts;
import org.coppice.graph.WeightCurve;
import org.coppice.io.GraphFormat;

/**
 * A constraint that has a solution: what filtering deduced, and one solution. With weights, that is
 * the best one.
 */
public final class ForestReport implements Report {
  /** The reason for a directed edge whose source has another, mandatory one. */
  private static final String SUCCESSOR_FIXED = "SUCCESSOR_FIXED";

  private static final int TREES_SHOWN = 5;

  private final Instance instance;
  private final NamedGraph graph;
  private final Consistent outcome;
  private final int[][] joinedResources;
  private final Forest forest;
  private final Optional<WeightCurve> curve;
  private final int[] enforced;
  private final int[] removed;

  /** The sources of the solution's loops, which only the directed constraint has. */
  private final BitSet roots = new BitSet();

  public ForestReport(
      Instance instance,
      Consistent outcome,
      int[][] joinedResources,
      Forest forest,
      Optional<WeightCurve> curve) {
    this.instance = instance;
    this.graph = instance.graph();
    this.outcome = outcome;
    this.joinedResources = joinedResources;
    this.forest = forest;
    this.curve = curve;
    enforced = optionalEdgesNow(EdgeState.MANDATORY);
    removed = optionalEdgesNow(EdgeState.FORBIDDEN);
    for (int e = 0; graph.isDirected() && e < graph.edgeCount(); e++) {
      if (forest.contains(e) && graph.source(e) == graph.target(e)) {
        roots.set(graph.source(e));
      }
    }
  }

  private int[] optionalEdgesNow(EdgeState state) {
    return IntStream.range(0, graph.edgeCount())
        .filter(e -> !instance.isMandatory(e) && outcome.state(e) == state)
        .toArray();
  }

  @Override
  public NamedGraph graph() {
    return graph;
  }

  @Override
  public String headline() {
    if (graph.goal().isEmpty()) {
      return feasibility();
    }
    return Weighing.theBest(graph.goal().get())
        + " solution has "
        + Summary.count(forest.treeCount(), "tree", "trees")
        + " and weighs "
        + Summary.number(Weighing.total(graph, forest.edges()));
  }

  private String feasibility() {
    TreeCounts possible = TreeCounts.range(outcome.minTrees(), outcome.maxTrees());
    return "Feasible with "
        + Instance.describe(outcome.trees())
        + (possible.equals(outcome.trees())
            ? ""
            : " (the edges allow " + Instance.describe(possible) + ")");
  }

  @Override
  public void summarize(Summary summary) throws IOException {
    instance.summarize(summary);
    if (graph.isWeighted()) {
      Weighing.describe(summary, graph, graph.vertexCount());
      summary.line(headline() + ":");
      summarizeTrees(summary);
      summarizeChoice(summary);
      if (graph.file().format() == GraphFormat.MATPOWER && !instance.resources().isEmpty()) {
        summary.line(
            "This takes no account of the loads. For the lines to open so that the least power is lost, use \"coppice least-loss\".");
      }
      if (curve.isPresent()) {
        summarizeCurve(summary, curve.get());
      }
      summary.line("");
      summary.line(feasibility() + ". Of all solutions, not only the best:");
      summarizeDeductions(summary);
    } else {
      summary.line(feasibility() + ".");
      summarizeDeductions(summary);
      summary.line("One solution, with " + Summary.count(forest.treeCount(), "tree:", "trees:"));
      summarizeTrees(summary);
      Weighing.hint(summary, graph, "solution");
    }
  }

  private void summarizeDeductions(Summary summary) throws IOException {
    int mandatory = graph.file().mandatoryEdges().length;
    int undecided = graph.edgeCount() - mandatory - enforced.length - removed.length;
    Explanations why = new Explanations(instance, summary);
    summary.rows("Enforced, in every solution", enforced, e -> explain(why, e));
    summary.rows("Removed, in no solution", removed, e -> explain(why, e));
    summary.edges(
        "Undecided, in some solutions",
        undecided,
        e -> !instance.isMandatory(e) && outcome.state(e) == EdgeState.OPTIONAL);
    Instance.summarizeJoined(summary, joinedResources);
  }

  private void summarizeTrees(Summary summary) throws IOException {
    for (int t = 0; t < Math.min(TREES_SHOWN, forest.treeCount()); t++) {
      summary.line("  " + summary.names(members(t)));
    }
    summary.more(forest.treeCount() - TREES_SHOWN);
  }

  /** Lists the unused edges in the words of the file's trade, or else the shorter of two lists. */
  private void summarizeChoice(Summary summary) throws IOException {
    int[] used = forest.edges();
    int[] unused = IntStream.range(0, graph.edgeCount()).filter(e -> !forest.contains(e)).toArray();
    GraphFormat format = graph.file().format();
    if (graph.isDirected()) {
      summary.answer("Edges to use", used, graph::weighedLabel);
    } else if (format == GraphFormat.MATPOWER) {
      summary.answer("Lines to leave open", unused, graph::weighedLabel);
    } else if (format == GraphFormat.EPANET) {
      summary.answer("Links to close", unused, graph::weighedLabel);
    } else if (unused.length < used.length) {
      summary.answer("Edges to leave out", unused, graph::weighedLabel);
    } else {
      summary.answer("Edges to use", used, graph::weighedLabel);
    }
  }

  private void summarizeCurve(Summary summary, WeightCurve weights) throws IOException {
    summary.answer(
        "Best weight for each number of trees",
        counts(),
        count -> Summary.count(count, "tree: ", "trees: ") + Summary.number(weights.weight(count)));
  }

  /** Returns the numbers of trees that were asked for and have a solution, ascending. */
  private int[] counts() {
    return Arrays.stream(outcome.trees().ranges())
        .flatMapToInt(range -> IntStream.rangeClosed(range[0], range[1]))
        .toArray();
  }

  private String explain(Explanations why, int edge) {
    return graph.label(edge)
        + ": "
        + outcome
            .reason(edge)
            .map(reason -> why.of(edge, reason))
            .orElse("another successor is mandatory");
  }

  /** Returns the vertices of a tree, its resources or its root first. */
  private int[] members(int tree) {
    BitSet leaders = graph.isDirected() ? roots : instance.resources();
    int[] all =
        IntStream.range(0, graph.vertexCount()).filter(v -> forest.tree(v) == tree).toArray();
    return IntStream.concat(
            Arrays.stream(all).filter(leaders::get),
            Arrays.stream(all).filter(v -> !leaders.get(v)))
        .toArray();
  }

  @Override
  public void writeJson(Json json) throws IOException {
    json.key("feasible").bool(true);
    json.key("minTrees").number(outcome.minTrees());
    json.key("maxTrees").number(outcome.maxTrees());
    json.key("trees").ranges(outcome.trees().ranges());
    json.key("enforced").deductions(enforced, this::reason);
    json.key("removed").deductions(removed, this::reason);
    json.key("forest").edges(forest.edges());
    Weighing.writeJson(json, graph, forest.edges(), graph.vertexCount());
    if (curve.isPresent()) {
      json.key("weightByTrees").curve(counts(), curve.get());
    }
  }

  @Override
  public String verdict(int edge) {
    return switch (outcome.state(edge)) {
      case MANDATORY -> instance.isMandatory(edge) ? "mandatory" : "enforced";
      case FORBIDDEN -> "removed";
      case OPTIONAL -> "open";
    };
  }

  @Override
  public String reason(int edge) {
    if (instance.isMandatory(edge) || outcome.state(edge) == EdgeState.OPTIONAL) {
      return "";
    }
    return outcome.reason(edge).map(Reason::name).orElse(SUCCESSOR_FIXED);
  }

  @Override
  public int tree(int vertex) {
    return forest.tree(vertex);
  }

  @Override
  public boolean isChosen(int edge) {
    return forest.contains(edge);
  }

  @Override
  public EdgeLook edgeLook(int edge) {
    return switch (outcome.state(edge)) {
      case MANDATORY -> instance.isMandatory(edge) ? EdgeLook.MANDATORY : EdgeLook.ENFORCED;
      case FORBIDDEN -> EdgeLook.REMOVED;
      case OPTIONAL -> undecidedLook(forest.contains(edge));
    };
  }

  private EdgeLook undecidedLook(boolean used) {
    if (graph.isWeighted()) {
      return used ? EdgeLook.CHOSEN : EdgeLook.LEFT_OUT;
    }
    return used ? EdgeLook.UNDECIDED_USED : EdgeLook.UNDECIDED_UNUSED;
  }

  @Override
  public VertexLook vertexLook(int vertex) {
    return roots.get(vertex) ? VertexLook.ROOT : instance.look(vertex);
  }
}
