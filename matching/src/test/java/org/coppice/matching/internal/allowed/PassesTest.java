package org.coppice.matching.internal.allowed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.fixtures.GraphFamily;
import org.coppice.fixtures.Lattice;
import org.coppice.fixtures.StructuredFamily;
import org.coppice.graph.IntGraph;
import org.coppice.matching.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The counted work of the whole search, in passes over the edges. */
class PassesTest {
  private static final int MOST_PASSES = 50;

  static Stream<GraphFamily> families() {
    return Stream.concat(GraphFamily.all().stream(), Stream.of(StructuredFamily.values()));
  }

  /** No one graph shows a worse schedule, since the work swings with its numbering. */
  @Test
  void theFamiliesTakeFewPassesOnAverage() {
    var passes =
        families()
            .flatMap(family -> Stream.of(family.natural(48 * 48, 0), family.generate(48 * 48, 1)))
            .mapToDouble(PassesTest::passes)
            .summaryStatistics();
    assertEquals(8.7, passes.getAverage(), 0.25);
    assertTrue(passes.getMax() < 30, passes.toString());
  }

  @ParameterizedTest
  @EnumSource(names = {"WHEEL", "BIPYRAMID"})
  void aHubIsSettledByOneSearchUnderEveryNumbering(Lattice hubs) {
    for (int seed = 0; seed < 12; seed++) {
      double passes = passes(hubs.generate(2_000, seed));
      assertTrue(passes > 3 && passes < 12, "passes: " + passes);
    }
  }

  /** Each kind leans on another shortcut. Too few passes would mean that work goes uncounted. */
  @ParameterizedTest
  @CsvSource({
    "PLANTED, 6.9",
    "THIN, 6.06",
    "NESTED_BARRIERS, 20.4",
    "ODD_SUBDIVISION, 7.27",
    "PARALLEL, 5.7",
    "UNIQUE, 14.2",
    "TIGHT_CHAIN, 12.6"
  })
  void anAwkwardKindTakesItsUsualPasses(Awkward kind, double usual) {
    double passes =
        IntStream.range(0, 4)
            .mapToDouble(seed -> passes(kind.generate(600, new SplittableRandom(seed))))
            .average()
            .orElseThrow();
    assertEquals(usual, passes, 0.03 * usual);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("families")
  void everyFamilyTakesFewPassesInOrderAndShuffled(GraphFamily family) {
    // An even square that three divides, so that meshes and triangles have perfect matchings.
    int n = Samples.count(96 * 96, 450 * 450);
    assertFewPasses(family.natural(n, 0));
    for (int seed = Samples.count(2, 5); seed > 0; seed--) {
      assertFewPasses(family.generate(n, seed));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void awkwardGraphsTakeFewPasses(Awkward kind) {
    int n = kind == Awkward.NESTED_BARRIERS ? 2000 : 12_000;
    for (int seed = Samples.count(2, 20); seed > 0; seed--) {
      assertFewPasses(kind.generate(n, new SplittableRandom(seed)));
    }
  }

  private static void assertFewPasses(IntGraph graph) {
    double passes = passes(graph);
    assertTrue(passes <= MOST_PASSES, "passes: " + passes);
  }

  private static double passes(IntGraph graph) {
    AllowedEdgeSearch search = new AllowedEdgeSearch();
    search.run(Cases.decompose(graph));
    return search.edgeScans() / (2.0 * graph.edgeCount());
  }
}
