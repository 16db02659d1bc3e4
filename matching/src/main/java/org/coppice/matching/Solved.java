package org.coppice.matching;

import static org.coppice.graph.internal.Ids.NONE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.coppice.graph.Goal;
import org.coppice.graph.internal.Units;
import org.coppice.matching.internal.partners.Answer;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.partners.Dual;
import org.coppice.matching.internal.partners.Edges;
import org.coppice.matching.internal.partners.Vocabulary;

/** A question about partners with its answer, which the public results show in their own words. */
final class Solved {
  final Vocabulary words;
  final Goal goal;
  final Demand demand;
  final Answer answer;
  final int scale;

  /** The partners of vertex v are those from first[v] to first[v + 1] - 1, ascending. */
  private final int[] first;

  private final int[] partner;

  /** The sums of the high and the low halves of the gains, since a long may not hold the total. */
  private long highGain;

  private long lowGain;

  Solved(Vocabulary words, Goal goal, Demand demand, Answer answer, int scale) {
    this.words = words;
    this.goal = goal;
    this.demand = demand;
    this.answer = answer;
    this.scale = scale;
    Edges edges = answer.solution().edges();
    int n = demand.vertexCount();
    first = new int[n + 1];
    partner = new int[2 * edges.size()];
    for (int i = 0; i < edges.size(); i++) {
      first[edges.source(i)]++;
      first[edges.target(i)]++;
      highGain += edges.gain(i) >> Integer.SIZE;
      lowGain += Integer.toUnsignedLong((int) edges.gain(i));
    }
    for (int v = 0; v < n; v++) {
      first[v + 1] += first[v];
    }
    for (int i = 0; i < edges.size(); i++) {
      partner[--first[edges.source(i)]] = edges.target(i);
      partner[--first[edges.target(i)]] = edges.source(i);
    }
    for (int v = 0; v < n; v++) {
      if (count(v) > 1) {
        Arrays.sort(partner, first[v], first[v + 1]);
      }
    }
  }

  static Demand demand(int count, String noun, MatchingSize size, PartnerRanges ranges) {
    int[] least = new int[count];
    int[] most = new int[count];
    ranges.write(count, noun, 0, least, most);
    return size.demand(least, most);
  }

  <T> PartnersOutcome<T> outcome(Function<Solved, PartnersOutcome<T>> solution) {
    boolean found = answer.shortage() == null && (demand.size() < 0 || demand.size() == size());
    return found ? solution.apply(this) : new NoPartners<>(this);
  }

  int size() {
    return answer.solution().size();
  }

  BigDecimal weight() {
    BigInteger gain =
        BigInteger.valueOf(highGain).shiftLeft(Integer.SIZE).add(BigInteger.valueOf(lowGain));
    return Units.decimal(new BigDecimal(goal == Goal.MAXIMIZE ? gain : gain.negate()), scale);
  }

  int count(int v) {
    return first[v + 1] - first[v];
  }

  /** Returns the partners of a vertex, less an offset. */
  int[] partners(int v, int offset) {
    int[] partners = new int[count(v)];
    Arrays.setAll(partners, i -> partner[first[v] + i] - offset);
    return partners;
  }

  /** Returns the one partner of a vertex less an offset, or NONE. */
  int only(int v, int offset, String otherMethod) {
    if (count(v) > 1) {
      throw new IllegalStateException(
          words.describe(v) + " has " + count(v) + " partners: call " + otherMethod);
    }
    return count(v) == 0 ? NONE : partner[first[v]] - offset;
  }

  Optional<MatchingDual> dual() {
    Dual dual = answer.solution().dual();
    if (dual.seats() != null) {
      return Optional.empty();
    } else if (demand.size() == Demand.MAXIMUM) {
      int n = demand.vertexCount();
      int rows = words.rows();
      dual = rows == 0 ? dual.lowered(0, n, 2) : dual.lowered(0, rows, 1).lowered(rows, n, 1);
    }
    return Optional.of(new SolvedDual(dual, scale));
  }

  String toString(String type) {
    return type + "[size=" + size() + ", weight=" + weight().toPlainString() + "]";
  }
}
