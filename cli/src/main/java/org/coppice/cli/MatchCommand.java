package org.coppice.cli;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.coppice.cli.internal.options.Arguments;
import org.coppice.cli.internal.options.SizeAsked;
import org.coppice.cli.internal.reports.MatchReport;
import org.coppice.cli.internal.reports.NoMatchingReport;
import org.coppice.cli.internal.reports.Weighing;
import org.coppice.cli.internal.writers.NamedGraph;
import org.coppice.cli.internal.writers.Report;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.io.GraphFile;
import org.coppice.matching.AllowedEdges;
import org.coppice.matching.GallaiEdmonds;
import org.coppice.matching.Matching;
import org.coppice.matching.MatchingAlgorithm;
import org.coppice.matching.MatchingOutcome;
import org.coppice.matching.WeightedMatching;

/** Finds the matching that {@code match} asks for. */
final class MatchCommand {
  private final Arguments arguments;
  private final Progress progress;
  private final MatchingAlgorithm algorithm;
  private final SizeAsked size;
  private final IntGraph graph;
  private final NamedGraph named;

  MatchCommand(Arguments arguments, Input input, Progress progress) {
    this.arguments = arguments;
    this.progress = progress;
    algorithm = arguments.algorithm();
    size = arguments.size();
    GraphFile<IntGraph> file = input.graph();
    graph = file.graph();
    named = NamedGraph.undirected(file, arguments.goal());
    input.finish(named);
  }

  Report run() {
    progress.show("matching");
    return named.goal().isPresent() ? best(named.goal().get()) : unweighted();
  }

  private Report unweighted() {
    Matching maximum = Matching.maximum(graph, algorithm);
    if (maximum.size() < edgesNeeded()) {
      return none(maximum);
    } else if (size.kind() == SizeAsked.Kind.EXACT) {
      return report("This matching", Arrays.copyOf(maximum.edges(), size.edges()), () -> maximum);
    }
    return report("A maximum matching", maximum.edges(), () -> maximum);
  }

  private int edgesNeeded() {
    return size.kind() == SizeAsked.Kind.PERFECT ? (graph.vertexCount() + 1) / 2 : size.edges();
  }

  private Report best(Goal goal) {
    Weights weights = named.safeWeights();
    MatchingOutcome outcome =
        switch (size.kind()) {
          case ANY -> WeightedMatching.anySize(graph, weights, goal);
          case MAX -> WeightedMatching.maximumSize(graph, weights, goal);
          case PERFECT -> WeightedMatching.perfect(graph, weights, goal);
          case EXACT -> WeightedMatching.ofSize(graph, weights, goal, size.edges());
        };
    if (!(outcome instanceof WeightedMatching matching)) {
      return none(Matching.maximum(graph));
    }
    String kind =
        switch (size.kind()) {
          case ANY -> " matching of any size";
          case MAX, PERFECT -> " maximum matching";
          case EXACT -> " matching of this size";
        };
    return report(Weighing.theBest(goal) + kind, matching.edges(), () -> Matching.maximum(graph));
  }

  private Report report(String subject, int[] edges, Supplier<Matching> maximum) {
    Supplier<GallaiEdmonds> parts = Suppliers.memoize(() -> GallaiEdmonds.of(maximum.get()));
    Optional<AllowedEdges> allowed = Optional.empty();
    if (arguments.has("--structure")) {
      progress.show("finding the allowed edges");
      allowed = Optional.of(AllowedEdges.of(parts.get()));
    }
    return new MatchReport(named, subject, edges, arguments.has("--size"), parts, allowed);
  }

  private Report none(Matching maximum) {
    OptionalInt asked =
        size.kind() == SizeAsked.Kind.EXACT ? OptionalInt.of(size.edges()) : OptionalInt.empty();
    return new NoMatchingReport(named, asked, GallaiEdmonds.of(maximum));
  }
}
