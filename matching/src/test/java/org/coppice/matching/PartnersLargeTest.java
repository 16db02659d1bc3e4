package org.coppice.matching;

import static org.coppice.graph.Goal.MAXIMIZE;
import static org.coppice.graph.Goal.MINIMIZE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.fixtures.WeightedFamily;
import org.coppice.fixtures.WeightedGraph;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.matching.PartnersEnumeration.Ranges;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

/** Inputs too large to enumerate, on which the auction and the core come into play. */
class PartnersLargeTest {
  private static final PartnersTables[] KINDS = PartnersTables.values();

  /** The kinds of outcome that were checked. */
  private final Set<String> seen = new HashSet<>();

  @Test
  void assignmentsPassTheChecker() {
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < Samples.count(45, 6_000); i++) {
      int rows = random.nextInt(1, 250);
      int columns = random.nextBoolean() ? rows : random.nextInt(1, 250);
      PartnersTables kind = KINDS[i % KINDS.length];
      double[][] table = kind.table(rows, columns, random);
      var outcome =
          Assignment.best(
              table,
              goal(kind, random),
              size(rows, random),
              ranges(rows, random),
              ranges(columns, random));
      PartnersCertificate.check(table, see(outcome));
    }
    assertTrue(seen.containsAll(Set.of("solution", "RANGES")), seen::toString);
  }

  @Test
  void pairingsPassTheChecker() {
    SplittableRandom random = new SplittableRandom(5);
    for (int i = 0; i < Samples.count(18, 3_000); i++) {
      int count = random.nextInt(30, 90);
      PartnersTables kind = KINDS[i % KINDS.length];
      double[][] table = kind.symmetric(count, random);
      var outcome =
          Pairing.best(table, goal(kind, random), size(count, random), ranges(count, random));
      PartnersCertificate.check(table, see(outcome));
    }
    assertTrue(seen.containsAll(Set.of("solution", "RANGES")), seen::toString);
  }

  @Test
  void graphsPassTheChecker() {
    SplittableRandom random = new SplittableRandom(6);
    for (int i = 0; i < Samples.count(300, 60_000); i++) {
      int n = random.nextInt(2, 120);
      IntGraph graph = i % 3 == 0 ? twoSided(n, random) : Samples.multigraph(n, random);
      long bound = random.nextBoolean() ? 4 : 1_000_000;
      Weights weights = Weights.of(random.longs(graph.edgeCount(), -bound / 4, bound).toArray());
      Goal goal = random.nextBoolean() ? MINIMIZE : MAXIMIZE;
      var outcome = Partners.best(graph, weights, goal, size(n, random), ranges(n, random));
      PartnersCertificate.check(graph, weights, see(outcome));
    }
    assertEquals(Set.of("solution", "RANGES", "SIZE_TOO_LARGE", "SIZE_TOO_SMALL"), seen);
  }

  @Test
  void tightSparseGraphsPassTheChecker() {
    SplittableRandom random = new SplittableRandom(9);
    for (int i = 0; i < Samples.count(8, 1_500); i++) {
      int rows = 4 * random.nextInt(200, 500);
      int columns = rows / 2 + random.nextInt(-2, 3);
      IntGraph.Builder builder = IntGraph.builder(rows + columns);
      long[] units = new long[5 * rows];
      for (int e = 0; e < units.length; e++) {
        int column = e < 2 * rows ? e % columns : random.nextInt(columns);
        builder.addEdge(e % rows, rows + column);
        units[e] = random.nextInt(i % 2 == 0 ? 10 : 10_000) + (i % 4 < 2 ? 100L * column : 0);
      }
      int[] least = new int[rows + columns];
      int[] most = new int[least.length];
      Arrays.setAll(most, v -> v < rows ? 2 : 4);
      int rowLeast = random.nextInt(3);
      int columnLeast = 2 * random.nextInt(3);
      Arrays.setAll(least, v -> v < rows ? rowLeast : columnLeast);
      IntGraph graph = builder.build();
      Weights weights = Weights.of(units);
      var ranges = PartnerRanges.of(least, most);
      var outcome = Partners.best(graph, weights, MINIMIZE, size(2 * rows, random), ranges);
      PartnersCertificate.check(graph, weights, see(outcome));
    }
    assertTrue(seen.contains("solution"), seen::toString);
  }

  @Test
  void singlePartnersAgreeWithWeightedMatching() {
    for (WeightedFamily family : WeightedFamily.values()) {
      WeightedGraph input = family.generate(300, 7);
      Weights weights = Weights.of(input.weights());
      IntGraph graph = input.graph();
      assertEquals(
          WeightedMatching.ofSize(graph, weights, MINIMIZE, 120).orElseThrow().weight(),
          Partners.best(
                  graph, weights, MINIMIZE, MatchingSize.exactly(120), PartnerRanges.AT_MOST_ONE)
              .orElseThrow()
              .weight());
    }
  }

  @Test
  void assignmentsAgreeWithJGraphT() {
    SplittableRandom random = new SplittableRandom(8);
    int n = 30;
    for (PartnersTables kind : KINDS) {
      if (kind == PartnersTables.GATED) {
        continue;
      }
      double[][] table = kind.table(n, n, random);
      Graph<Integer, Integer> graph = new SimpleWeightedGraph<>(null, null);
      IntStream.range(0, 2 * n).forEach(graph::addVertex);
      for (int cell = 0; cell < n * n; cell++) {
        table[cell / n][cell % n] = Math.rint(1e6 * table[cell / n][cell % n]);
        graph.addEdge(cell / n, n + cell % n, cell);
        graph.setEdgeWeight(cell, table[cell / n][cell % n]);
      }
      var peer =
          new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(graph, ids(0, n), ids(n, n));
      assertEquals(
          peer.getMatching().getWeight(), Assignment.best(table, MINIMIZE).weight().doubleValue());
    }
  }

  private static Set<Integer> ids(int from, int count) {
    return IntStream.range(from, from + count).boxed().collect(Collectors.toSet());
  }

  private <T> PartnersOutcome<T> see(PartnersOutcome<T> outcome) {
    seen.add(outcome instanceof NoPartners<?> none ? none.cause().name() : "solution");
    return outcome;
  }

  private static IntGraph twoSided(int n, SplittableRandom random) {
    IntGraph.Builder graph = IntGraph.builder(n);
    int rows = random.nextInt(1, n);
    for (int e = random.nextInt(random.nextBoolean() ? 4 * n : 60 * n); e > 0; e--) {
      graph.addEdge(random.nextInt(rows), random.nextInt(rows, n));
    }
    return graph.build();
  }

  private static Goal goal(PartnersTables kind, SplittableRandom random) {
    return kind == PartnersTables.GATED || random.nextBoolean() ? MINIMIZE : MAXIMIZE;
  }

  private static MatchingSize size(int count, SplittableRandom random) {
    return switch (random.nextInt(4)) {
      case 0 -> MatchingSize.ANY;
      case 1 -> MatchingSize.exactly(random.nextInt(count + 1));
      default -> MatchingSize.MAXIMUM;
    };
  }

  private static PartnerRanges ranges(int count, SplittableRandom random) {
    return switch (random.nextInt(6)) {
      case 0 -> PartnerRanges.AT_MOST_ONE;
      case 1 -> PartnerRanges.exactly(random.nextInt(1, 4));
      case 2 -> PartnerRanges.range(random.nextInt(2), random.nextInt(2, 12));
      case 3 -> PartnerRanges.range(1, PartnerRanges.UNLIMITED);
      default -> Ranges.random(count, random).all();
    };
  }
}
