package org.coppice.matching.internal.proof;

import static org.coppice.graph.internal.Ids.NONE;
import static org.coppice.matching.internal.partners.Shortage.BARRIER;
import static org.coppice.matching.internal.partners.Shortage.NEEDY;
import static org.coppice.matching.internal.partners.Shortage.OTHER;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Names;
import org.coppice.matching.internal.partners.Answer;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.partners.Dual;
import org.coppice.matching.internal.partners.Edges;
import org.coppice.matching.internal.partners.Shortage;
import org.coppice.matching.internal.partners.Solution;
import org.coppice.matching.internal.partners.Vocabulary;
import org.coppice.matching.internal.weighted.Candidates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Forged proofs, which no solver would write. Each edge gains 1. */
class AnswerCheckTest {
  private static final int[] PATH = {0, 1, 1, 2};
  private static final int[] TRIANGLE = {0, 1, 1, 2, 2, 0};

  @Test
  void aShortageMustStateItsOwnCountsAndNeighbours() {
    int[] part = {NEEDY, BARRIER, NEEDY};
    int[] middle = {1};
    check(PATH, 1, new Shortage(part, 0, 2, 1, middle));
    assertRefused("not as stated", () -> check(PATH, 1, new Shortage(part, 0, 3, 1, middle)));
    assertRefused("1 partners are", () -> check(PATH, 1, new Shortage(part, 0, 2, 0, middle)));
    assertRefused("neighbours", () -> check(PATH, 1, new Shortage(part, 0, 2, 1, new int[0])));
  }

  @Test
  void aGroupMustBeOddAndHaveNoEdgeToTheRest() {
    Shortage all = new Shortage(new int[] {0, 0, 0}, 1, 1, 0, new int[0]);
    check(TRIANGLE, 1, all);
    assertRefused("not odd", () -> check(TRIANGLE, 2, all));
    Shortage one = new Shortage(new int[] {0, OTHER, OTHER}, 1, 1, 0, new int[0]);
    assertRefused("leaves an odd group", () -> check(TRIANGLE, 1, one));
  }

  /** A trail that adds an edge to one may have all three edges, so only a price past 3 will do. */
  @Test
  void aPriceProvesTheGreatestSizeOnlyIfNoTrailCouldPayIt() {
    Demand greatest = demand(0, 1, Demand.MAXIMUM);
    check(TRIANGLE, greatest, oneEdgeOfTheTriangle(-4, null));
    assertRefused("greatest size", () -> check(TRIANGLE, greatest, oneEdgeOfTheTriangle(-3, null)));
  }

  @Test
  void aSetOfVerticesProvesNothingIfEachMayHaveTwoPartners() {
    check(TRIANGLE, demand(0, 1, Demand.ANY), oneEdgeOfTheTriangle(0, null));
    assertRefused(
        "several partners",
        () -> check(TRIANGLE, demand(0, 2, Demand.ANY), oneEdgeOfTheTriangle(0, null)));
  }

  @Test
  void aSplitEdgeThatTheGraphLacksIsRefused() {
    Edges split = new Edges(1);
    split.add(0, 2, 1, 7);
    Answer forged = oneEdgeOfTheTriangle(0, new Dual.Seats(new int[] {0, 1, 2, 3}, split));
    assertRefused("missing", () -> check(TRIANGLE, demand(0, 1, Demand.ANY), forged));
  }

  @Test
  void aSeatThatMayStayEmptyCannotLowerTheBound() {
    Dual.Seats seats = new Dual.Seats(new int[] {0, 1, 2, 3}, new Edges(0));
    Dual dual = new Dual(0, new long[] {1, 1, -2}, new int[0], new int[0], new long[0], seats);
    Answer nothing = new Answer(new Solution(new Edges(0), dual, true), null);
    assertRefused("better", () -> check(new int[] {0, 1}, demand(0, 1, Demand.ANY), nothing));
  }

  private static Answer oneEdgeOfTheTriangle(long price, Dual.Seats seats) {
    Edges taken = new Edges(1);
    taken.add(0, 1, 1, 0);
    long[] value = {2 * (1 - price)};
    Dual dual = new Dual(price, new long[3], new int[3], new int[] {NONE}, value, seats);
    return new Answer(new Solution(taken, dual, true), null);
  }

  private static void check(int[] ends, int partners, Shortage shortage) {
    Solution none = new Solution(new Edges(0), Dual.plain(0, new long[0]), false);
    check(ends, demand(partners, partners, Demand.ANY), new Answer(none, shortage));
  }

  private static void check(int[] ends, Demand demand, Answer answer) {
    Adjacency graph = new Adjacency().loadUndirected(3, ends.length / 2, ends);
    long[] gain = new long[graph.edgeCount];
    Arrays.fill(gain, 1);
    Vocabulary words = Vocabulary.ofGraph(Names.NUMBERS);
    AnswerCheck.check(Candidates.of(graph, gain), demand, answer, words);
  }

  private static Demand demand(int least, int most, int size) {
    return new Demand(new int[] {least, least, least}, new int[] {most, most, most}, size);
  }

  private static void assertRefused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
