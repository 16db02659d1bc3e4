package org.coppice.matching;

import static org.coppice.graph.Goal.MAXIMIZE;
import static org.coppice.graph.Goal.MINIMIZE;
import static org.coppice.matching.MatchingSize.ANY;
import static org.coppice.matching.PartnerRanges.AT_MOST_ONE;
import static org.coppice.matching.PartnerRanges.exactly;
import static org.coppice.matching.PartnersContractTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.matching.PartnersEnumeration.Ranges;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.proof.AnswerCheck;
import org.coppice.matching.internal.weighted.Candidates;
import org.junit.jupiter.api.Test;

/** The checker refuses what is wrong. The other tests show that it passes what is right. */
class PartnersCertificateTest {
  private static final double NO = Double.POSITIVE_INFINITY;

  @Test
  void anOutcomeThatPassesForOtherWeightsIsBestForThemToo() {
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int i = 0; i < Samples.count(1_500, 200_000); i++) {
      IntGraph graph = Samples.multigraph(random.nextInt(3, 12), random);
      long[] weights = random.longs(graph.edgeCount(), 0, 9).toArray();
      PartnerRanges ranges = Ranges.random(graph.vertexCount(), random).all();
      if (weights.length > 0
          && Partners.best(graph, Weights.of(weights), MAXIMIZE, ANY, ranges)
              instanceof Partners old) {
        weights[random.nextInt(weights.length)] += random.nextInt(1, 5);
        Weights changed = Weights.of(weights);
        try {
          PartnersCertificate.check(graph, changed, old);
          var best = Partners.best(graph, changed, MAXIMIZE, ANY, ranges).orElseThrow();
          assertEquals(best.weight(), changed.total(old.edges()));
        } catch (IllegalArgumentException e) {
          refused++;
        }
      }
    }
    assertTrue(refused > 200, refused + " were refused");
  }

  @Test
  void aChangedTableIsRefused() {
    Assignment best = Assignment.best(new double[][] {{5, 9}, {9, 5}}, MINIMIZE);
    assertRefused(
        "better", () -> PartnersCertificate.check(new double[][] {{5, -9}, {9, 5}}, best));
    assertRefused(
        "differs", () -> PartnersCertificate.check(new double[][] {{4, 9}, {9, 5}}, best));
    assertRefused(
        "forbidden", () -> PartnersCertificate.check(new double[][] {{NO, 9}, {9, 5}}, best));
    assertRefused("3 columns", () -> PartnersCertificate.check(new double[1][3], best));
    assertRefused("unit", () -> PartnersCertificate.check((r, c) -> r == c ? 5 : 9000, best));
  }

  @Test
  void aShortageThatAnotherEdgeEndsIsRefused() {
    double[][] costs = {{1, NO}, {1, NO}};
    var none = Assignment.best(costs, MINIMIZE, ANY, exactly(1), AT_MOST_ONE);
    costs[1][1] = 1;
    assertRefused("2 are available", () -> PartnersCertificate.check(costs, none));

    var odd = Partners.of(Samples.parse("a-b b-c c-a d-e e-f f-d"), ANY, exactly(1));
    IntGraph joined = Samples.parse("a-b b-c c-a d-e e-f f-a");
    assertRefused("leaves an odd group", () -> PartnersCertificate.check(joined, odd));
  }

  @Test
  void aProofForAnotherQuestionIsRefused() {
    IntGraph path = Samples.parse("a-b b-c c-d");
    long[] gains = {2, 5, 2};
    Solved any =
        Partners.best(path, Weights.of(gains), MAXIMIZE, ANY, AT_MOST_ONE).orElseThrow().solved;
    Solved two =
        Partners.best(path, Weights.of(gains), MAXIMIZE, MatchingSize.MAXIMUM, AT_MOST_ONE)
            .orElseThrow()
            .solved;
    Candidates edges = Candidates.of(GraphAccess.adjacency(path), gains);
    int[] none = any.demand.least();
    int[] one = any.demand.most();
    assertRefused(
        "greatest size",
        () ->
            AnswerCheck.check(edges, new Demand(none, one, Demand.MAXIMUM), any.answer, any.words));
    assertRefused(
        "least size",
        () -> AnswerCheck.check(edges, new Demand(none, one, 0), any.answer, any.words));
    assertRefused(
        "outside its range",
        () -> AnswerCheck.check(edges, new Demand(one, one, Demand.ANY), any.answer, any.words));
    assertRefused("not zero", () -> AnswerCheck.check(edges, any.demand, two.answer, any.words));
  }

  @Test
  void anOutcomeOfAnotherInputIsRefused() {
    IntGraph edge = Samples.parse("a-b");
    var best = Partners.best(edge, Weights.of(5), MAXIMIZE, ANY, AT_MOST_ONE);
    assertRefused("not a table", () -> PartnersCertificate.check(new double[1][1], best));
    assertRefused(
        "2 vertices, not 3", () -> PartnersCertificate.check(wider(), Weights.of(5), best));
    assertRefused("unit", () -> PartnersCertificate.check(edge, Weights.of(0.5), best));
    assertEquals("Partners[size=1, weight=5]", best.toString());
  }

  private static IntGraph wider() {
    return IntGraph.builder(3).addEdge(0, 1).build();
  }
}
