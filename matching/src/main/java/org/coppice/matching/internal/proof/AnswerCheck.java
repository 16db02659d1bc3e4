package org.coppice.matching.internal.proof;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import org.coppice.matching.internal.partners.Answer;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.partners.Edges;
import org.coppice.matching.internal.partners.Shortage;
import org.coppice.matching.internal.partners.Solution;
import org.coppice.matching.internal.partners.Vocabulary;
import org.coppice.matching.internal.weighted.Candidates;

/** Checks an answer, and throws {@link IllegalArgumentException} with the cause if it is wrong. */
public final class AnswerCheck {
  private AnswerCheck() {}

  /**
   * Checks that the answer is the best of the size that was asked for or of the nearest size there
   * is, or that its shortage is real.
   *
   * @param edges scanned in the order of their names
   */
  public static void check(Candidates edges, Demand demand, Answer answer, Vocabulary words) {
    Shortage shortage = answer.shortage();
    if (shortage != null) {
      ShortageCheck.check(edges, demand, shortage, words);
      return;
    }
    Solution solution = answer.solution();
    checkRanges(demand, solution.edges(), words);
    DualBound bound = new DualBound(demand, solution, words);
    edges.scan(bound);
    bound.checkMet();

    // A solution of another size differs by trails. A shortest one that adds or removes an edge
    // leaves each vertex at most twice, and a price beyond its gain shows that there is none.
    long length = Math.min(2L * Math.min(demand.vertexCount(), solution.size()) + 1, bound.edges);
    length = Math.min(length, 2L * demand.vertexCount());
    long price = solution.dual().price();
    BigInteger trail = BigInteger.valueOf(length).multiply(BigInteger.valueOf(bound.largestGain));
    boolean extreme = BigInteger.valueOf(price).abs().compareTo(trail) > 0;
    if (demand.size() == Demand.ANY) {
      checkArgument(price == 0, "the price is not zero, so other sizes may be better");
    } else if (demand.size() == Demand.MAXIMUM || demand.size() > solution.size()) {
      checkArgument(
          extreme && price < 0,
          "the proof does not show that %s is the greatest size",
          solution.size());
    } else if (demand.size() < solution.size()) {
      checkArgument(
          extreme && price > 0,
          "the proof does not show that %s is the least size",
          solution.size());
    }
  }

  private static void checkRanges(Demand demand, Edges taken, Vocabulary words) {
    int[] partners = new int[demand.vertexCount()];
    for (int i = 0; i < taken.size(); i++) {
      partners[taken.source(i)]++;
      partners[taken.target(i)]++;
    }
    for (int v = 0; v < partners.length; v++) {
      if (partners[v] < demand.least()[v] || partners[v] > demand.most()[v]) {
        throw new IllegalArgumentException(
            words.describe(v) + " has " + partners[v] + " partners, which is outside its range");
      }
    }
  }
}
