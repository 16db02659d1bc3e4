package org.coppice.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.List;
import org.coppice.cli.internal.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightedMatchTest {
  /** The heaviest matching is the middle edge, and the only perfect one is the other two. */
  private static final String PATH = "source,target,cost\na,b,0.1\nb,c,5\nc,d,0.2\n";

  private static final String STAR = "source,target,cost\nhub,a,3\nhub,b,1\nhub,c,2\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --minimize                | 0.3 | [['a','b'],['c','d']]
          --maximize                | 5   | [['b','c']]
          --minimize --size any     | 0   | []
          --maximize --size max     | 0.3 | [['a','b'],['c','d']]
          --maximize --size perfect | 0.3 | [['a','b'],['c','d']]
          --minimize --size 1       | 0.1 | [['a','b']]
          --maximize --size 0       | 0   | []
          """)
  void eachGoalAndSizeHasItsOwnBestMatching(String options, String weight, String matching) {
    Run run = Run.line(PATH, "match - --json " + options);
    assertEquals(
        List.of(weight, matching, ""), List.of(run.get("weight"), run.get("matching"), run.err()));
    assertFalse(run.json().has("roundingError"));
  }

  @Test
  void aLabelledDistanceMatrixIsPairedUpBetterThanGreedily() {
    Run run = Run.line("", "match ../examples/distances.csv --minimize --json");
    assertEquals("[['Ash','Birch'],['Cedar','Elm'],['Fir','Oak']]", run.get("matching"));
    assertEquals("34", run.get("weight"));
  }

  @Test
  void aZeroInAMatrixIsAnEdgeOnlyOnRequest() {
    String matrix = ",a,b,c\na,0,0,4\nb,0,0,7\nc,4,7,0\n";
    Run dropped = Run.line(matrix, "match - --minimize --json");
    assertEquals("4", dropped.get("weight"));
    assertTrue(dropped.err().contains("--keep-zeros"), dropped.err());
    assertEquals("0", Run.line(matrix, "match - --minimize --keep-zeros --json").get("weight"));
  }

  @Test
  void ofRepeatedEdgesTheBestCounts() {
    String table = "source,target,cost\na,b,2\nb,a,-1\na,b,3\n";
    assertEquals("-1", Run.line(table, "match - --minimize --json").get("weight"));
    assertEquals("3", Run.line(table, "match - --maximize --json").get("weight"));
    assertEquals(
        "[['b','a',2]]", Run.line(table, "match - --minimize --multigraph --json").get("matching"));
  }

  @Test
  void theUserCanNameTheWeights() {
    String table = "source,target,cost,minutes\na,b,1,9\nb,c,2,8\n";
    Run run = Run.line(table, "match - --minimize --weight-column minutes");
    assertTrue(run.out().contains("minutes") && run.out().contains("b - c: 8"), run.out());
    Run.line(table, "match - --minimize --weight-column hours")
        .assertFailed(ExitStatus.BAD_INPUT, "hours");
  }

  @Test
  void aFileWithoutWeightsIsNotGivenAny() {
    Run.line("a b\nb c\n", "match - --maximize").assertFailed(ExitStatus.BAD_INPUT, "weight");
  }

  @Test
  void unusedWeightsAreMentionedInTheSummaryAlone() {
    assertTrue(Run.line(PATH, "match -").out().contains("--minimize or --maximize"));
    assertFalse(Run.line("a b\n", "match -").out().contains("--minimize"));
    assertEquals(Run.line("a b\nb c\nc d\n", "match - --json"), Run.line(PATH, "match - --json"));
  }

  @ParameterizedTest
  @CsvSource({
    "--size perfect, NO_PERFECT_MATCHING",
    "--size perfect --minimize, NO_PERFECT_MATCHING",
    "--size 2, MATCHING_SIZE",
    "--size 2147483647 --maximize, MATCHING_SIZE"
  })
  void noSuchMatchingIsStatusOneWithTheBarrier(String options, String reason) {
    Run run = Run.line(STAR, "match - --json " + options);
    assertEquals(ExitStatus.NO_SOLUTION, run.status());
    assertEquals("'" + reason + "'", run.get("reason"));
    assertEquals("{'maxSize':1,'barrier':['hub']}", run.get("evidence"));
    String out = Run.line(STAR, "match - " + options).out();
    assertTrue(out.contains("Barrier (1): hub") && out.contains("3 components"), out);
  }

  @Test
  void anOddNumberOfVerticesHasNoPerfectMatching() {
    Run run = Run.line("a b\nb c\nc a\n", "match - --size perfect --json");
    assertEquals("{'maxSize':1,'barrier':[]}", run.get("evidence"));
  }

  @Test
  void aSizeNeedsNoWeights() {
    Run run = Run.line("a b\nc d\ne f\n", "match - --size 2 --json");
    assertEquals("true", run.get("feasible"));
    assertEquals(2, run.json().getAsJsonArray("matching").size());
    assertFalse(run.json().has("weight"));
  }

  @Test
  void theStructureStaysAboutAllMaximumMatchings() {
    Run run = Run.line(PATH, "match - --maximize --structure --json");
    assertEquals("[['b','c']]", run.get("matching"));
    assertEquals("[['a','b'],['c','d']]", run.get("forcedEdges"));
  }

  @Test
  void roundingIsToldAndBoundsTheError() {
    BigDecimal third = new BigDecimal("0." + "3".repeat(25));
    String table = "source,target,cost\na,b,1000000\nc,d," + third + "\n";
    JsonObject answer = Run.line(table, "match - --minimize --json").json();
    BigDecimal error =
        answer
            .get("weight")
            .getAsBigDecimal()
            .subtract(third.add(BigDecimal.valueOf(1_000_000)))
            .abs();
    assertTrue(
        error.signum() > 0 && error.compareTo(answer.get("roundingError").getAsBigDecimal()) <= 0);
    assertTrue(Run.line(table, "match - --minimize").out().contains("rounded"));
  }

  @ParameterizedTest
  @CsvSource({
    "match, 90000000000000000",
    "match, -1e40",
    "proper-forest, 90000000000000000",
    "resource-forest --resources a, -90000000000000000",
    "tree, 90000000000000000"
  })
  void aWeightPastTheSafeRangeIsRefused(String command, String weight) {
    Run.line(
            "source,target,cost\na,b,"
                + weight
                + "\nb,c,1\nc,a,1\n"
                + (command.equals("tree") ? "a,a,1\n" : ""),
            command + " - --minimize")
        .assertFailed(ExitStatus.BAD_INPUT, "of edge \"a\" - \"b\" is past the safe range");
  }
}
