package org.coppice.cli.internal.reports;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coppice.cli.internal.options.SizeAsked;
import org.coppice.cli.internal.writers.EdgeLook;
import org.coppice.cli.internal.writers.Json;
import org.coppice.cli.internal.writers.NamedGraph;
import org.coppice.cli.internal.writers.Report;
import org.coppice.cli.internal.writers.Summary;
import org.coppice.cli.internal.writers.VertexLook;
import org.coppice.graph.Goal;
import org.coppice.matching.Partners;

/** An assignment, or pairs of any graph within ranges of partners, and who is left over. */
public final class PartnersReport implements Report {
  private final NamedGraph graph;
  private final Partners partners;
  private final SizeAsked size;
  private final int[] edges;
  private final int[] degree;

  /** Whether the user may have wanted only the lower ends met, and did not say so. */
  private final boolean filledUnasked;

  /** {@code least} holds the lower end of each vertex's range. */
  public PartnersReport(
      NamedGraph graph, Partners partners, SizeAsked size, int[] least, boolean sizeGiven) {
    this.graph = graph;
    this.partners = partners;
    this.size = size;
    edges = partners.edges();
    degree = new int[graph.vertexCount()];
    for (int e : edges) {
      degree[graph.source(e)]++;
      degree[graph.target(e)]++;
    }
    filledUnasked =
        !sizeGiven
            && graph.goal().orElse(Goal.MAXIMIZE) == Goal.MINIMIZE
            && Arrays.stream(least).anyMatch(count -> count > 0)
            && Arrays.stream(edges)
                .anyMatch(
                    e ->
                        degree[graph.source(e)] > least[graph.source(e)]
                            && degree[graph.target(e)] > least[graph.target(e)]);
  }

  @Override
  public NamedGraph graph() {
    return graph;
  }

  @Override
  public String headline() {
    String answer = graph.isTwoSided() ? " assignment" : " choice of partners";
    String pairs = Summary.count(edges.length, "pair", "pairs");
    String which =
        switch (size.kind()) {
          case ANY -> " of any size";
          case MAX, PERFECT -> " of the greatest size";
          case EXACT -> " of this size";
        };
    return graph
        .goal()
        .map(
            goal ->
                "%s%s%s has %s and weighs %s"
                    .formatted(
                        Weighing.theBest(goal),
                        answer,
                        which,
                        pairs,
                        Summary.number(partners.weight())))
        .orElse("One" + answer + which + " has " + pairs);
  }

  @Override
  public void summarize(Summary summary) throws IOException {
    summary.line(graph.size());
    Weighing.describe(summary, graph, edges.length);
    summary.line(headline() + ".");
    summary.answer("Pairs", edges, graph.isWeighted() ? graph::weighedLabel : graph::label);
    if (graph.isTwoSided()) {
      listAlone(summary, "Rows left over", graph.file()::isRow);
      listAlone(summary, "Columns left over", v -> !graph.file().isRow(v));
    } else {
      listAlone(summary, "Without a partner", v -> true);
    }
    if (filledUnasked) {
      summary.line("The ranges also allow fewer pairs; --size any finds the lightest of all.");
    }
    Weighing.hint(summary, graph, "pairs");
  }

  private void listAlone(Summary summary, String heading, IntPredicate counts) throws IOException {
    int[] alone = alone(counts);
    if (alone.length > 0) {
      summary.vertices(heading, alone);
    }
  }

  private int[] alone(IntPredicate counts) {
    return IntStream.range(0, degree.length)
        .filter(v -> degree[v] == 0 && counts.test(v))
        .toArray();
  }

  @Override
  public void writeJson(Json json) throws IOException {
    json.key("feasible").bool(true);
    json.key("size").number(edges.length);
    Weighing.writeJson(json, graph, edges, edges.length);
    json.key("matching").edges(edges);
    if (graph.isTwoSided()) {
      json.key("unmatchedRows").vertices(alone(graph.file()::isRow));
      json.key("unmatchedColumns").vertices(alone(v -> !graph.file().isRow(v)));
    }
  }

  @Override
  public String verdict(int edge) {
    return isChosen(edge) ? "matched" : "unmatched";
  }

  @Override
  public boolean isChosen(int edge) {
    return partners.contains(edge);
  }

  @Override
  public EdgeLook edgeLook(int edge) {
    return isChosen(edge) ? EdgeLook.MATCHED : EdgeLook.UNMATCHED;
  }

  @Override
  public VertexLook vertexLook(int vertex) {
    return degree[vertex] > 0 ? VertexLook.PLAIN : VertexLook.UNMATCHED;
  }
}
