package org.coppice.cli.internal.reports;

import java.io.IOException;
import java.util.Arrays;
import org.coppice.cli.internal.ExitStatus;
import org.coppice.cli.internal.writers.EdgeLook;
import org.coppice.cli.internal.writers.Json;
import org.coppice.cli.internal.writers.NamedGraph;
import org.coppice.cli.internal.writers.Report;
import org.coppice.cli.internal.writers.Summary;
import org.coppice.cli.internal.writers.VertexLook;
import org.coppice.forest.Infeasible;
import org.coppice.forest.TreeCounts;
import org.coppice.loss.NoConfiguration;

/** A constraint without a solution: the cause, and the vertices and edges that show it. */
public final class InfeasibleReport implements Report {
  private final Instance instance;
  private final String cause;
  private final String message;
  private final int[] vertices;
  private final int[] edges;
  private TreeCounts possible = TreeCounts.of();
  private int[][] joined = {};

  private InfeasibleReport(
      Instance instance, String cause, String message, int[] vertices, int[] edges) {
    this.instance = instance;
    this.cause = cause;
    this.message = message;
    this.vertices = vertices;
    this.edges = edges;
  }

  public static InfeasibleReport of(Instance instance, TreeCounts asked, Infeasible outcome) {
    int[] vertices = outcome.vertices();
    String some = Summary.count(vertices.length, "vertex", "vertices");
    String message =
        switch (outcome.cause()) {
          case EXCLUDED_NEIGHBOR -> "a mandatory neighbour is excluded";
          case MANDATORY_CYCLE ->
              vertices.length == 1 ? "a loop is mandatory" : "the mandatory edges form a cycle";
          case NO_RESOURCE -> some + " cannot reach any resource";
          case NO_NEIGHBOR -> some + " cannot be joined to any other";
          case NO_ROOT -> some + " cannot reach any root (a vertex with a loop)";
          case TREE_COUNT ->
              "the edges allow "
                  + Instance.describe(outcome.possibleTrees())
                  + ", not "
                  + Instance.describe(asked)
                  + whyNoMore(instance, asked, outcome);
        };
    InfeasibleReport report =
        new InfeasibleReport(instance, outcome.cause().name(), message, vertices, outcome.edges());
    report.possible = outcome.possibleTrees();
    report.joined = outcome.joinedResources();
    return report;
  }

  /** Explains why no configuration is within the limits. */
  public static InfeasibleReport of(Instance instance, NoConfiguration none) {
    if (none.infeasible().isPresent()) {
      return of(
          instance, TreeCounts.of(instance.resources().cardinality()), none.infeasible().get());
    }
    String message =
        switch (none.cause()) {
          case OVERLOAD -> "an edge is over its capacity in every configuration";
          case CHANGES ->
              "it takes at least "
                  + Summary.count(none.leastChanges().orElseThrow(), "change", "changes")
                  + " to supply every vertex with no cycle";
          default -> "every configuration within the other limits overloads a line";
        };
    int[] edges = none.overloadedEdge().stream().toArray();
    return new InfeasibleReport(instance, none.cause().name(), message, new int[0], edges);
  }

  private static String whyNoMore(Instance instance, TreeCounts asked, Infeasible outcome) {
    int resources = instance.resources().cardinality();
    if (outcome.joinedResources().length > 0) {
      return ", since mandatory edges join some resources";
    }
    return resources > 0 && asked.min() > resources ? ", and each tree needs a resource" : "";
  }

  /** Takes two mandatory edges that leave one vertex, the earlier one first. */
  public static InfeasibleReport twoSuccessors(Instance instance, int one, int other) {
    return new InfeasibleReport(
        instance,
        "TWO_SUCCESSORS",
        "two mandatory edges leave one vertex",
        new int[] {instance.graph().source(one)},
        new int[] {one, other});
  }

  @Override
  public NamedGraph graph() {
    return instance.graph();
  }

  @Override
  public int status() {
    return ExitStatus.NO_SOLUTION;
  }

  @Override
  public String headline() {
    return "No solution: " + message;
  }

  @Override
  public void summarize(Summary summary) throws IOException {
    instance.summarize(summary);
    summary.line(headline() + ".");
    Instance.summarizeJoined(summary, joined);
    if (edges.length > 0) {
      summary.edges("Edges", edges);
    } else if (vertices.length > 0) {
      summary.vertices("Vertices", vertices);
    }
  }

  @Override
  public void writeJson(Json json) throws IOException {
    json.key("feasible").bool(false);
    json.key("reason").text(cause);
    json.key("message").text(message);
    json.key("evidence").startObject();
    json.key("vertices").vertices(vertices);
    json.key("edges").edges(edges);
    json.key("possibleTrees").ranges(possible.ranges());
    if (joined.length > 0) {
      json.key("joinedResources").groups(joined.length, group -> joined[group]);
    }
    json.endObject();
  }

  private boolean isEvidence(int edge) {
    return Arrays.binarySearch(edges, edge) >= 0;
  }

  @Override
  public String verdict(int edge) {
    return isEvidence(edge) ? "conflict" : "infeasible";
  }

  @Override
  public String reason(int edge) {
    return cause;
  }

  @Override
  public EdgeLook edgeLook(int edge) {
    if (isEvidence(edge)) {
      return EdgeLook.CONFLICT;
    }
    return instance.isMandatory(edge) ? EdgeLook.MANDATORY : EdgeLook.OPTIONAL;
  }

  @Override
  public VertexLook vertexLook(int vertex) {
    boolean stranded = edges.length == 0 && Arrays.binarySearch(vertices, vertex) >= 0;
    return stranded ? VertexLook.STRANDED : instance.look(vertex);
  }
}
