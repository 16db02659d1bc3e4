package org.coppice.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coppice.cli.internal.Failure;
import org.coppice.cli.internal.options.Arguments;
import org.coppice.cli.internal.options.RangeAsked;
import org.coppice.cli.internal.options.SizeAsked;
import org.coppice.cli.internal.reports.NoPartnersReport;
import org.coppice.cli.internal.reports.PartnersReport;
import org.coppice.cli.internal.writers.NamedGraph;
import org.coppice.cli.internal.writers.Report;
import org.coppice.graph.IntGraph;
import org.coppice.io.GraphFile;
import org.coppice.io.RangeFile;
import org.coppice.io.RangeFile.Side;
import org.coppice.matching.MatchingSize;
import org.coppice.matching.NoPartners;
import org.coppice.matching.PartnerRanges;
import org.coppice.matching.Partners;
import org.coppice.matching.PartnersOutcome;

/** Finds the pairs that {@code assign} or {@code match --partners} asks for. */
final class PartnersCommand {
  private final Arguments arguments;
  private final Input input;
  private final Progress progress;
  private final SizeAsked size;
  private final GraphFile<IntGraph> file;
  private final int[] least;
  private final int[] most;

  PartnersCommand(Arguments arguments, Input input, Progress progress) {
    this.arguments = arguments;
    this.input = input;
    this.progress = progress;
    size = arguments.size();
    file = input.graph();
    least = new int[file.graph().vertexCount()];
    most = new int[least.length];
    Arrays.fill(most, 1);
  }

  Report assign() {
    limit("--per-row", Side.ROWS, file::isRow);
    limit("--per-column", Side.COLUMNS, v -> !file.isRow(v));
    return solve(NamedGraph.twoSided(file, arguments.goal()));
  }

  Report match() {
    limit("--partners", Side.ALL, v -> true);
    return solve(NamedGraph.undirected(file, arguments.goal()));
  }

  private void limit(String option, Side side, IntPredicate isOnSide) {
    if (!arguments.has(option)) {
      return;
    }
    int[] vertices = IntStream.range(0, least.length).filter(isOnSide).toArray();
    Optional<RangeAsked> forAll = arguments.range(option);
    if (forAll.isPresent()) {
      for (int v : vertices) {
        least[v] = forAll.get().least();
        most[v] = forAll.get().most();
      }
    } else {
      RangeFile ranges = input.ranges(option, file, side);
      int[] fewest = ranges.least();
      int[] greatest = ranges.most();
      for (int v : vertices) {
        least[v] = fewest[v];
        most[v] = greatest[v];
      }
    }
  }

  private Report solve(NamedGraph graph) {
    input.finish(graph);
    progress.show("matching");
    PartnersOutcome<Partners> outcome;
    try {
      PartnerRanges ranges = PartnerRanges.of(least, most);
      outcome =
          graph.isWeighted()
              ? Partners.best(
                  file.graph(), file.weights(), graph.goal().orElseThrow(), size(), ranges)
              : Partners.of(file.graph(), size(), ranges);
    } catch (IllegalArgumentException refused) {
      throw Failure.usage(String.valueOf(refused.getMessage()));
    }
    if (outcome instanceof NoPartners<?> none) {
      return new NoPartnersReport(graph, none, hints(graph, none));
    }
    return new PartnersReport(graph, outcome.orElseThrow(), size, least, arguments.has("--size"));
  }

  private List<String> hints(NamedGraph graph, NoPartners<?> none) {
    if (size.kind() == SizeAsked.Kind.PERFECT) {
      return List.of("With --size perfect, each needs the most that its range allows.");
    }
    return Arrays.stream(none.barrier())
        .filter(v -> graph.isTwoSided())
        .mapToObj(v -> file.isRow(v) ? "row" : "column")
        .distinct()
        .filter(side -> !arguments.has("--per-" + side))
        .map(side -> "Each " + side + " takes at most one, unless --per-" + side + " allows more.")
        .toList();
  }

  private MatchingSize size() {
    return switch (size.kind()) {
      case ANY -> MatchingSize.ANY;
      case MAX -> MatchingSize.MAXIMUM;
      case PERFECT -> MatchingSize.PERFECT;
      case EXACT -> MatchingSize.exactly(size.edges());
    };
  }
}
