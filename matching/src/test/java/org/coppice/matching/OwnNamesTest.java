package org.coppice.matching;

import static org.coppice.graph.Goal.MINIMIZE;
import static org.coppice.matching.MatchingSize.ANY;
import static org.coppice.matching.MatchingSize.PERFECT;
import static org.coppice.matching.PartnerRanges.AT_MOST_ONE;
import static org.coppice.matching.PartnerRanges.exactly;
import static org.coppice.matching.PartnerRanges.range;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.List;
import org.coppice.graph.IndexedGraph;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Messages about a user's own graph or lists speak of the user's objects. */
class OwnNamesTest {
  private static final List<String> TREES = List.of("elm", "oak", "ash");
  private static final List<String> PLOTS = List.of("north", "south");

  private final IntGraph path =
      IndexedGraph.of(
              GraphBuilder.undirected()
                  .<String>immutable()
                  .putEdge("elm", "oak")
                  .putEdge("oak", "ash")
                  .build())
          .graph();

  @Test
  void aShortageOnAGraphNamesItsVertices() {
    var none = Partners.of(path, PERFECT, AT_MOST_ONE);
    String cause = "vertices elm, ash need 2 partners, and their neighbours can give 1";
    assertSays(cause, none::orElseThrow);
    assertEquals("NoPartners[" + cause + "]", none.toString());
  }

  @Test
  void aShortageInListsNamesTheirObjectsAsTheyWere() {
    List<String> plots = new ArrayList<>(PLOTS);
    var none = Assignment.best(TREES, plots, (t, p) -> 1, MINIMIZE, ANY, AT_MOST_ONE, exactly(2));
    plots.clear();
    assertSays("columns north, south need 4 partners", none::orElseThrow);
    assertSays(
        "of items elm, oak, ash,",
        Pairing.best(TREES, (a, b) -> 1, MINIMIZE, PERFECT)::orElseThrow);
  }

  @Test
  void aBadWeightInListsNamesItsPair() {
    assertSays(
        "NaN in row oak, column south",
        () ->
            Assignment.best(
                TREES, PLOTS, (t, p) -> (t + p).equals("oaksouth") ? Double.NaN : 1, MINIMIZE));
    assertSays(
        "NaN of items elm and oak", () -> Pairing.best(TREES, (a, b) -> Double.NaN, MINIMIZE));
  }

  @Test
  void severalPartnersInListsNameTheirOwner() {
    Assignment all =
        Assignment.best(TREES, PLOTS, (t, p) -> 1, MINIMIZE, ANY, exactly(2), range(0, 3))
            .orElseThrow();
    assertSays("column south has 3 partners", () -> all.row(1));
  }

  @Test
  void aCertificateNamesThePairThatDiffers() {
    var both = Partners.best(path, Weights.of(1, 2), MINIMIZE, ANY, range(1, 2));
    assertSays(
        "vertices oak and ash differs",
        () -> PartnersCertificate.check(path, Weights.of(1, 3), both));
    Assignment one = Assignment.best(new double[][] {{2, 1}}, MINIMIZE);
    assertSays(
        "row 0, column 1 differs", () -> PartnersCertificate.check(new double[][] {{2, 1.5}}, one));
  }

  private static void assertSays(String words, Executable call) {
    String message = String.valueOf(assertThrows(RuntimeException.class, call).getMessage());
    assertTrue(message.contains(words), message);
  }
}
