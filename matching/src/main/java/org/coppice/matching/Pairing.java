package org.coppice.matching;

import static com.google.common.base.Preconditions.checkArgument;
import static org.coppice.matching.PartnerRanges.AT_MOST_ONE;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.coppice.graph.Goal;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.Ids;
import org.coppice.matching.internal.partners.Answer;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.seats.GeneralSolver;
import org.coppice.matching.internal.table.Cells;
import org.coppice.matching.internal.table.Table;
import org.coppice.matching.internal.table.TableCandidates;

/**
 * Items paired among themselves at the least or the greatest total weight. The weights come from a
 * symmetric array, whose diagonal is ignored, or from a function.
 *
 * <pre>{@code
 * double[] km = {0, 7, 1, 9};
 * Pairing pairs = Pairing.best(km.length, (i, j) -> Math.abs(km[i] - km[j]), Goal.MINIMIZE);
 * pairs.mate(0);  // 2
 * pairs.weight(); // 3
 * }</pre>
 *
 * <p>Unless a call says otherwise, each item has at most one partner, and there are as many pairs
 * as possible, for either goal. An odd count leaves one item out. Weights are forbidden, rounded
 * and refused as in {@link Assignment}, and an array that is not symmetric is refused too.
 *
 * <p>The method is that of {@link WeightedMatching} on a few pairs for each item. A pass over all
 * pairs then proves the answer or adds to them, and most inputs take a few passes. No list of all
 * pairs is built. The same input always gives the same pairs. Immutable and thread-safe. A number
 * out of range throws {@link IndexOutOfBoundsException}.
 */
public final class Pairing implements PartnersOutcome<Pairing> {
  final Solved solved;
  private final BigDecimal roundingError;

  private Pairing(Solved solved, BigDecimal roundingError) {
    this.solved = solved;
    this.roundingError = roundingError;
  }

  /** Returns the best pairing, given a symmetric array. */
  public static Pairing best(double[][] weights, Goal goal) {
    return best(weights, goal, MatchingSize.MAXIMUM, AT_MOST_ONE).orElseThrow();
  }

  /** Returns the best pairing of this size, or why there is none. */
  public static PartnersOutcome<Pairing> best(double[][] weights, Goal goal, MatchingSize size) {
    return best(weights, goal, size, AT_MOST_ONE);
  }

  /** Returns the best pairing of this size within the ranges, or why there is none. */
  public static PartnersOutcome<Pairing> best(
      double[][] weights, Goal goal, MatchingSize size, PartnerRanges ranges) {
    return solve(Cells.triangle(weights), goal, size, ranges);
  }

  /** Returns the best pairing of so many items, given a function of two, the lesser first. */
  public static Pairing best(int count, PairWeights weights, Goal goal) {
    return best(count, weights, goal, MatchingSize.MAXIMUM, AT_MOST_ONE).orElseThrow();
  }

  /** Returns the best pairing of this size, or why there is none. */
  public static PartnersOutcome<Pairing> best(
      int count, PairWeights weights, Goal goal, MatchingSize size) {
    return best(count, weights, goal, size, AT_MOST_ONE);
  }

  /** Returns the best pairing of this size within the ranges, or why there is none. */
  public static PartnersOutcome<Pairing> best(
      int count, PairWeights weights, Goal goal, MatchingSize size, PartnerRanges ranges) {
    return solve(Cells.triangle(count, weights), goal, size, ranges);
  }

  /**
   * Returns the best pairing of your own objects, given a function of two, the earlier in the list
   * first. {@link #pairs} gives it in their terms.
   */
  public static <T> Pairing best(
      List<T> items, ToDoubleBiFunction<? super T, ? super T> weights, Goal goal) {
    return best(items, weights, goal, MatchingSize.MAXIMUM, AT_MOST_ONE).orElseThrow();
  }

  /** Returns the best pairing of this size, or why there is none. */
  public static <T> PartnersOutcome<Pairing> best(
      List<T> items,
      ToDoubleBiFunction<? super T, ? super T> weights,
      Goal goal,
      MatchingSize size) {
    return best(items, weights, goal, size, AT_MOST_ONE);
  }

  /** Returns the best pairing of this size within the ranges, or why there is none. */
  public static <T> PartnersOutcome<Pairing> best(
      List<T> items,
      ToDoubleBiFunction<? super T, ? super T> weights,
      Goal goal,
      MatchingSize size,
      PartnerRanges ranges) {
    return solve(Cells.triangle(items, weights), goal, size, ranges);
  }

  private static PartnersOutcome<Pairing> solve(
      Cells cells, Goal goal, MatchingSize size, PartnerRanges ranges) {
    Demand demand = Solved.demand(cells.vertexCount(), "items", size, ranges);
    Table table = new Table(cells, goal, demand);
    BigDecimal error = table.roundingError();
    TableCandidates pairs = new TableCandidates(table);
    Answer answer = new GeneralSolver(demand, table.largestGain()).answer(pairs, pairs.samples());
    return new Solved(cells.words, goal, demand, answer, table.scale())
        .outcome(solved -> new Pairing(solved, error));
  }

  /** Returns the number of items. */
  public int itemCount() {
    return solved.demand.vertexCount();
  }

  /** Returns the number of pairs. */
  public int size() {
    return solved.size();
  }

  /** Returns the exact sum of the pairs' weights, after any rounding. */
  public BigDecimal weight() {
    return solved.weight();
  }

  /** Returns a bound on how much rounding changed any one weight, as in {@link Weights}. */
  public BigDecimal roundingError() {
    return roundingError;
  }

  /**
   * Returns the item paired with this one, or {@link Matching#NONE}, in O(1).
   *
   * @throws IllegalStateException if it has several partners
   */
  public int mate(int item) {
    return solved.only(Ids.check("item", item, itemCount()), 0, "partners(item)");
  }

  /** Returns the items paired with this one, ascending, in a new array. */
  public int[] partners(int item) {
    return solved.partners(Ids.check("item", item, itemCount()), 0);
  }

  /**
   * Returns the pairs as your own objects. The earlier of two is the key, and they are in order.
   *
   * @throws IllegalArgumentException unless there is one object for each item
   */
  public <T> ImmutableList<Map.Entry<T, T>> pairs(List<T> items) {
    checkArgument(
        items.size() == itemCount(),
        "there are %s items, but the list has %s",
        itemCount(),
        items.size());
    List<T> byNumber = ImmutableList.copyOf(items);
    ImmutableList.Builder<Map.Entry<T, T>> pairs = ImmutableList.builderWithExpectedSize(size());
    for (int item = 0; item < itemCount(); item++) {
      for (int partner : partners(item)) {
        if (partner > item) {
          pairs.add(Map.entry(byNumber.get(item), byNumber.get(partner)));
        }
      }
    }
    return pairs.build();
  }

  /**
   * Returns the proof that no pairing of this size is better, if every upper limit is one. An item
   * that must have a partner may have a negative value. Other proofs have no one value for each
   * item, and only {@link PartnersCertificate} reads them.
   */
  public Optional<MatchingDual> dual() {
    return solved.dual();
  }

  @Override
  public Pairing orElseThrow() {
    return this;
  }

  @Override
  public String toString() {
    return solved.toString("Pairing");
  }
}
