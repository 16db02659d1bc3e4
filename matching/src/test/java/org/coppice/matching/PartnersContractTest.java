package org.coppice.matching;

import static org.coppice.graph.Goal.MAXIMIZE;
import static org.coppice.graph.Goal.MINIMIZE;
import static org.coppice.matching.MatchingSize.ANY;
import static org.coppice.matching.MatchingSize.MAXIMUM;
import static org.coppice.matching.MatchingSize.PERFECT;
import static org.coppice.matching.PartnerRanges.AT_MOST_ONE;
import static org.coppice.matching.PartnerRanges.UNLIMITED;
import static org.coppice.matching.PartnerRanges.exactly;
import static org.coppice.matching.PartnerRanges.range;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What the calls promise besides the best total: their words, their rounding and their errors. */
class PartnersContractTest {
  private static final double NO = Double.POSITIVE_INFINITY;

  @Test
  void bothGoalsTakeAsManyPairsAsPossible() {
    double[][] costs = {{4, 1, 6}, {2, 0, 5}};
    Assignment jobs = Assignment.best(costs, MINIMIZE);
    assertEquals(List.of(1, 0), List.of(jobs.column(0), jobs.column(1)));
    assertEquals(Matching.NONE, jobs.row(2));
    assertEquals("Assignment[size=2, weight=3]", jobs.toString());
    assertEquals(2, Assignment.best(new double[][] {{-1, -9}, {-9, -2}}, MAXIMIZE).size());
    assertEquals(0, Assignment.best(new double[0][], MAXIMIZE).size());
    assertEquals(0, Pairing.best(1, (i, j) -> Double.NaN, MAXIMIZE).size());
  }

  @Test
  void listsGiveAnswersInTheirOwnObjects() {
    List<String> words = List.of("elm", "birch", "oak", "cedar");
    List<Integer> lengths = List.of(5, 9);
    Assignment best =
        Assignment.best(words, lengths, (w, n) -> w.length() * n + w.charAt(0), MAXIMIZE);
    assertEquals(List.of(Map.entry("oak", 5), Map.entry("cedar", 9)), best.pairs(words, lengths));
    Pairing pairs = Pairing.best(words, (a, b) -> Math.abs(a.length() - b.length()), MINIMIZE);
    assertEquals(List.of(Map.entry("elm", "oak"), Map.entry("birch", "cedar")), pairs.pairs(words));
    assertRefused("the lists have 2 and 4", () -> best.pairs(lengths, words));
    assertRefused("the list has 2", () -> pairs.pairs(lengths));
  }

  @Test
  void aTrackerWithoutTracksLeavesEveryDetectionOver() {
    Assignment none = Assignment.best(new double[0][2], MINIMIZE);
    assertEquals(Matching.NONE, none.row(1));
    assertEquals(0, none.rows(1).length);
    assertEquals(List.of(), none.pairs(List.of(), List.of("a", "b")));
  }

  @Test
  void everyFormTakesASize() {
    List<Integer> at = List.of(0, 1, 5, 7);
    double[][] gap = {{0, 1, 5, 7}, {1, 0, 4, 6}, {5, 4, 0, 2}, {7, 6, 2, 0}};
    MatchingSize one = MatchingSize.exactly(1);
    for (var outcome :
        List.of(
            Pairing.best(gap, MAXIMIZE, one),
            Pairing.best(4, (i, j) -> gap[i][j], MAXIMIZE, one),
            Pairing.best(at, (a, b) -> b - a, MAXIMIZE, one))) {
      assertEquals("Pairing[size=1, weight=7]", outcome.toString());
    }
    assertEquals(
        3, Assignment.best(at, at, (a, b) -> b - a, MAXIMIZE, one).orElseThrow().column(0));
    assertEquals(AT_MOST_ONE, range(0, 1));
    assertNotEquals(AT_MOST_ONE, PartnerRanges.of(new int[] {0}, new int[] {1}));
  }

  @Test
  void forbiddenPairsCostTheOthersNoDigits() {
    Assignment best = Assignment.best(new double[][] {{0.1, NO}, {NO, 0.2}, {NO, NO}}, MINIMIZE);
    assertEquals(new BigDecimal("0.3"), best.weight());
    assertEquals(BigDecimal.ZERO, best.roundingError());
    assertEquals(Matching.NONE, best.column(2));
  }

  @Test
  void roundingIsReportedAtEveryMagnitude() {
    double[][] unit = PartnersTables.PLANE.table(60, 70, new SplittableRandom(1));
    Assignment expected = Assignment.best(unit, MINIMIZE);
    for (double factor : new double[] {1e-305, 1e-30, 1, 1e18, 1e300}) {
      PairWeights scaled = (r, c) -> unit[r][c] * factor;
      Assignment best = Assignment.best(60, 70, scaled, MINIMIZE);
      PartnersCertificate.check(scaled, best);
      assertEquals(expected.weight().doubleValue(), best.weight().doubleValue() / factor, 1e-9);
      double error = best.roundingError().doubleValue() / factor;
      assertTrue(error > 0 && error < 1e-12, () -> factor + " has the error " + error);
    }
  }

  @Test
  void aTotalMayPassALong() {
    IntGraph.Builder parallel = IntGraph.builder(2);
    IntStream.range(0, 1000).forEach(e -> parallel.addEdge(0, 1));
    long[] weights = new long[1000];
    Arrays.fill(weights, 50_000_000_000_000_000L);
    var all = Partners.best(parallel.build(), Weights.of(weights), MAXIMIZE, ANY, range(0, 999));
    assertEquals(new BigDecimal("49950000000000000000"), all.orElseThrow().weight());
  }

  @Test
  void badWeightsAreNamed() {
    assertRefused(
        "NaN in row 1, column 0",
        () -> Assignment.best(new double[][] {{1}, {Double.NaN}}, MINIMIZE));
    assertRefused(
        "Infinity in row 0, column 1", () -> Assignment.best(new double[][] {{1, NO}}, MAXIMIZE));
    assertRefused(
        "-Infinity of items 1 and 2", () -> Pairing.best(3, (i, j) -> i == 1 ? -NO : 0, MINIMIZE));
    assertRefused(
        "1.0E30 in row 0, column 2 is too large",
        () -> Assignment.best(new double[][] {{1.5, 2.5, 1e30}}, MINIMIZE));
    assertRefused(
        "row 1 has 1 weights", () -> Assignment.best(new double[][] {{1, 2}, {3}}, MINIMIZE));
    assertRefused("not square", () -> Pairing.best(new double[][] {{1, 2}}, MINIMIZE));
    assertRefused(
        "2.0 at [0][1] but 3.0", () -> Pairing.best(new double[][] {{0, 2}, {3, 0}}, MINIMIZE));
    assertRefused("but is -1", () -> Pairing.best(-1, (i, j) -> 0, MINIMIZE));
    IntGraph clique = Samples.parse("a-b a-c a-d a-e b-c b-d b-e c-d c-e d-e");
    long[] huge = new long[10];
    huge[0] = 20_000_000_000_000_000L;
    assertRefused(
        "past the safe range",
        () -> Partners.best(clique, Weights.of(huge), MAXIMIZE, ANY, exactly(3)));
  }

  @Test
  void badRangesAndSizesAreNamed() {
    IntGraph edge = Samples.parse("a-b");
    assertRefused("3..2", () -> range(3, 2));
    assertRefused("-1..max", () -> range(-1, UNLIMITED));
    assertRefused("at index 1", () -> PartnerRanges.of(new int[] {0, 2}, new int[] {1, 1}));
    assertRefused("1 lower ends but 0", () -> PartnerRanges.of(new int[1], new int[0]));
    assertRefused(
        "2 vertices but 1 ranges",
        () -> Partners.of(edge, ANY, PartnerRanges.of(new int[1], new int[1])));
    assertRefused("no upper end", () -> Partners.of(edge, PERFECT, range(1, UNLIMITED)));
    assertRefused("-2", () -> MatchingSize.exactly(-2));
    Assignment two =
        Assignment.best(new double[1][2], MINIMIZE, ANY, exactly(2), AT_MOST_ONE).orElseThrow();
    assertThrows(IllegalStateException.class, () -> two.column(0));
    assertThrows(IndexOutOfBoundsException.class, () -> two.row(2));
  }

  @Test
  void aShortageNamesAllWhoCannotBeServed() {
    // Papers 0 to 39 have only reviewers 0 to 9.
    PairWeights fit = (paper, reviewer) -> paper < 40 && reviewer >= 10 ? NO : paper * reviewer % 7;
    var outcome = Assignment.best(100, 50, fit, MINIMIZE, ANY, exactly(3), range(0, 10));
    NoPartners<?> none = assertInstanceOf(NoPartners.class, outcome);
    assertArrayEquals(IntStream.range(0, 40).toArray(), none.needy());
    assertArrayEquals(IntStream.range(100, 110).toArray(), none.neighbors());
    assertEquals(
        "40 rows (0, 1, 2, 3, 4, ...) need 120 partners, and their neighbours can give 100",
        assertThrows(NoSuchElementException.class, outcome::orElseThrow).getMessage());
  }

  @Test
  void oddGroupsExplainWhatCountingDoesNot() {
    IntGraph triangles = Samples.parse("a-b b-c c-a d-e e-f f-d g-h h-i i-g j-a j-d j-g");
    var outcome = Partners.of(triangles, PERFECT, AT_MOST_ONE);
    NoPartners<?> none = assertInstanceOf(NoPartners.class, outcome);
    assertArrayEquals(new int[][] {{0, 1, 2}, {3, 4, 5}, {6, 7, 8}}, none.oddGroups());
    assertArrayEquals(new int[] {9}, none.barrier());
    assertEquals(List.of(3L, 1L), List.of(none.needed(), none.available()));
  }

  @Test
  void theDualsPassEdmondsConditions() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 60; i++) {
      boolean items = i % 2 == 0;
      int rows = random.nextInt(1, 50);
      int columns = items ? rows : random.nextInt(1, 50);
      double[][] table = new double[rows][];
      Arrays.setAll(table, r -> random.ints(columns, -9, 99).asDoubleStream().toArray());
      PairWeights cell = (r, c) -> table[r][c];
      Pairing pairing = Pairing.best(items ? rows : 0, cell, MINIMIZE);
      Assignment assignment = Assignment.best(table, MINIMIZE);
      IntGraph.Builder graph = IntGraph.builder(items ? rows : rows + columns);
      IntStream.Builder weights = IntStream.builder();
      IntStream.Builder taken = IntStream.builder();
      for (int r = 0, e = 0; r < rows; r++) {
        for (int c = items ? r + 1 : 0; c < columns; c++, e++) {
          graph.addEdge(r, items ? c : rows + c);
          weights.add((int) table[r][c]);
          if ((items ? pairing.mate(r) : assignment.column(r)) == c) {
            taken.add(e);
          }
        }
      }
      MatchingDual dual = items ? pairing.dual().orElseThrow() : assignment.dual();
      WeightedMatchingCertificate.checkSameSize(
          graph.build(),
          Weights.of(weights.build().toArray()),
          MINIMIZE,
          taken.build().toArray(),
          dual);
      assertTrue(items || dual.price().abs().doubleValue() < 300, "the price is extreme");
    }
  }

  @Test
  void anInterruptEndsEachCall() {
    IntGraph triangle = Samples.parse("a-b b-c c-a");
    PairWeights interrupting =
        (i, j) -> {
          Thread.currentThread().interrupt();
          return 1;
        };
    for (Executable call :
        List.<Executable>of(
            () -> Assignment.best(9, 9, interrupting, MINIMIZE),
            () -> Pairing.best(9, interrupting, MINIMIZE),
            () -> {
              Thread.currentThread().interrupt();
              Partners.of(triangle, MAXIMUM, exactly(2));
            })) {
      try {
        assertThrows(CancellationException.class, call);
      } finally {
        assertTrue(Thread.interrupted());
      }
    }
  }

  static void assertRefused(String cause, Executable call) {
    String message =
        String.valueOf(assertThrows(IllegalArgumentException.class, call).getMessage());
    assertTrue(message.contains(cause), message);
  }

  @Test
  void rangesAndSizesAreValuesThatSayWhatTheyAre() {
    assertEquals(PartnerRanges.range(0, 1).hashCode(), PartnerRanges.AT_MOST_ONE.hashCode());
    assertNotEquals(PartnerRanges.range(1, 2).hashCode(), PartnerRanges.range(0, 1).hashCode());
    assertEquals("PartnerRanges[size=2]", PartnerRanges.of(new int[2], new int[2]).toString());
    assertNotEquals(MatchingSize.exactly(2).hashCode(), MatchingSize.exactly(3).hashCode());
    assertEquals("exactly 2", MatchingSize.exactly(2).toString());
  }

  @Test
  void aShortageOfOddGroupsNamesJustTheirMembers() {
    IntGraph graph = Samples.parse("a-b c-d d-e e-c");
    var none = Partners.of(graph, MatchingSize.ANY, PartnerRanges.exactly(1));
    String message = assertThrows(NoSuchElementException.class, none::orElseThrow).getMessage();
    String cause =
        "a group with an odd need, of vertices 2, 3, 4, needs 1 partner from outside, and its";
    assertTrue(message.contains(cause), message);
  }
}
