package org.coppice.matching;

import static com.google.common.base.Preconditions.checkArgument;
import static org.coppice.matching.PartnerRanges.AT_MOST_ONE;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.coppice.graph.Goal;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.Ids;
import org.coppice.matching.internal.partners.Answer;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.sides.TwoSidedSolver;
import org.coppice.matching.internal.table.Cells;
import org.coppice.matching.internal.table.Table;
import org.coppice.matching.internal.table.TableNeighbors;

/**
 * Rows paired with columns at the least or the greatest total weight, with the {@link #dual} that
 * proves it. The weights come from an array, or from a function.
 *
 * <pre>{@code
 * double[][] costs = {{4, 1, 6}, {2, 0, 5}};
 * Assignment jobs = Assignment.best(costs, Goal.MINIMIZE);
 * jobs.column(0); // 1
 * jobs.weight();  // 3
 * }</pre>
 *
 * <p>Unless a call says otherwise, each row and column has at most one partner, and there are as
 * many pairs as possible, for either goal: more pairs always beat a better total. A row whose pairs
 * are all forbidden gets {@link Matching#NONE}. To drop poor pairs, minimize each cost less a
 * threshold with {@link MatchingSize#ANY}. No pair is taken twice, so this gives each paper three
 * different reviewers:
 *
 * <pre>{@code
 * Assignment reviews = Assignment.best(fit, Goal.MAXIMIZE, MatchingSize.ANY,
 *     PartnerRanges.exactly(3), PartnerRanges.range(0, 10)).orElseThrow();
 * }</pre>
 *
 * <p>An array without rows cannot tell its columns, and counts as having none. Its assignment still
 * takes any column, and gives it no row.
 *
 * <p>Zero is a weight. Positive infinity forbids a pair when minimizing, and negative infinity does
 * when maximizing. The others are rounded once, as in {@link Weights}, and all arithmetic is then
 * exact. Each factory throws {@link IllegalArgumentException} for NaN or the other infinity, for
 * weights that rounding would ruin, for rows of unequal length, for a negative count, and for
 * {@link PartnerRanges#of ranges} that are not one for each row or column.
 *
 * <p>The method is shortest augmenting paths, from the prices of an auction where that pays. It
 * reads most tables a few times and hard ones about a hundred. At worst it reads the table once for
 * each pair. Space is linear in the rows, the columns and the answer, except that a hard array may
 * be copied once if the heap has ample room. The same input always gives the same pairs. Immutable
 * and thread-safe. A number out of range throws {@link IndexOutOfBoundsException}.
 */
public final class Assignment implements PartnersOutcome<Assignment> {
  final Solved solved;
  private final BigDecimal roundingError;

  private Assignment(Solved solved, BigDecimal roundingError) {
    this.solved = solved;
    this.roundingError = roundingError;
  }

  /** Returns the best assignment, given the weights by row and then column. */
  public static Assignment best(double[][] weights, Goal goal) {
    return best(weights, goal, MatchingSize.MAXIMUM).orElseThrow();
  }

  /** Returns the best assignment of this size, or why there is none. */
  public static PartnersOutcome<Assignment> best(double[][] weights, Goal goal, MatchingSize size) {
    return best(weights, goal, size, AT_MOST_ONE, AT_MOST_ONE);
  }

  /** Returns the best assignment of this size within the ranges, or why there is none. */
  public static PartnersOutcome<Assignment> best(
      double[][] weights,
      Goal goal,
      MatchingSize size,
      PartnerRanges perRow,
      PartnerRanges perColumn) {
    return solve(Cells.rectangle(weights), goal, size, perRow, perColumn);
  }

  /** Returns the best assignment, given a function of a row and a column. */
  public static Assignment best(int rows, int columns, PairWeights weights, Goal goal) {
    return best(rows, columns, weights, goal, MatchingSize.MAXIMUM).orElseThrow();
  }

  /** Returns the best assignment of this size, or why there is none. */
  public static PartnersOutcome<Assignment> best(
      int rows, int columns, PairWeights weights, Goal goal, MatchingSize size) {
    return best(rows, columns, weights, goal, size, AT_MOST_ONE, AT_MOST_ONE);
  }

  /** Returns the best assignment of this size within the ranges, or why there is none. */
  public static PartnersOutcome<Assignment> best(
      int rows,
      int columns,
      PairWeights weights,
      Goal goal,
      MatchingSize size,
      PartnerRanges perRow,
      PartnerRanges perColumn) {
    return solve(Cells.rectangle(rows, columns, weights), goal, size, perRow, perColumn);
  }

  /** Returns the best assignment of your own objects. {@link #pairs} gives it in their terms. */
  public static <R, C> Assignment best(
      List<R> rows, List<C> columns, ToDoubleBiFunction<? super R, ? super C> weights, Goal goal) {
    return best(rows, columns, weights, goal, MatchingSize.MAXIMUM, AT_MOST_ONE, AT_MOST_ONE)
        .orElseThrow();
  }

  /** Returns the best assignment of this size, or why there is none. */
  public static <R, C> PartnersOutcome<Assignment> best(
      List<R> rows,
      List<C> columns,
      ToDoubleBiFunction<? super R, ? super C> weights,
      Goal goal,
      MatchingSize size) {
    return best(rows, columns, weights, goal, size, AT_MOST_ONE, AT_MOST_ONE);
  }

  /** Returns the best assignment of this size within the ranges, or why there is none. */
  public static <R, C> PartnersOutcome<Assignment> best(
      List<R> rows,
      List<C> columns,
      ToDoubleBiFunction<? super R, ? super C> weights,
      Goal goal,
      MatchingSize size,
      PartnerRanges perRow,
      PartnerRanges perColumn) {
    return solve(Cells.rectangle(rows, columns, weights), goal, size, perRow, perColumn);
  }

  private static PartnersOutcome<Assignment> solve(
      Cells cells, Goal goal, MatchingSize size, PartnerRanges perRow, PartnerRanges perColumn) {
    int rows = cells.rows();
    int[] least = new int[cells.vertexCount()];
    int[] most = new int[least.length];
    perRow.write(rows, "rows", 0, least, most);
    perColumn.write(cells.columns(), "columns", rows, least, most);
    Demand demand = size.demand(least, most);
    Table table = new Table(cells, goal, demand);
    BigDecimal error = table.roundingError();
    Answer answer =
        TwoSidedSolver.ofTable(new TableNeighbors(table), rows, demand, table.largestGain())
            .answer();
    return new Solved(cells.words, goal, demand, answer, table.scale())
        .outcome(solved -> new Assignment(solved, error));
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return solved.words.rows();
  }

  /** Returns the number of columns. */
  public int columnCount() {
    return solved.demand.vertexCount() - rowCount();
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
   * Returns the column of this row, or {@link Matching#NONE}, in O(1).
   *
   * @throws IllegalStateException if it has several
   */
  public int column(int row) {
    return solved.only(Ids.check("row", row, rowCount()), rowCount(), "columns(row)");
  }

  /**
   * Returns the row of this column, or {@link Matching#NONE}, in O(1).
   *
   * @throws IllegalStateException if it has several
   */
  public int row(int column) {
    return isBlank() && column >= 0
        ? Matching.NONE
        : solved.only(vertex(column), 0, "rows(column)");
  }

  /** Returns the columns of this row, ascending, in a new array. */
  public int[] columns(int row) {
    return solved.partners(Ids.check("row", row, rowCount()), rowCount());
  }

  /** Returns the rows of this column, ascending, in a new array. */
  public int[] rows(int column) {
    return isBlank() && column >= 0 ? new int[0] : solved.partners(vertex(column), 0);
  }

  /** Says whether this may be of an array without rows, whose columns are unknown. */
  private boolean isBlank() {
    return solved.demand.vertexCount() == 0;
  }

  private int vertex(int column) {
    return rowCount() + Ids.check("column", column, columnCount());
  }

  /**
   * Returns the pairs as your own objects, by row and then column.
   *
   * @throws IllegalArgumentException unless there is one object for each row and column
   */
  public <R, C> ImmutableList<Map.Entry<R, C>> pairs(List<R> rows, List<C> columns) {
    checkArgument(
        rows.size() == rowCount() && (columns.size() == columnCount() || isBlank()),
        "there are %s rows and %s columns, but the lists have %s and %s",
        rowCount(),
        columnCount(),
        rows.size(),
        columns.size());
    List<C> byNumber = ImmutableList.copyOf(columns);
    ImmutableList.Builder<Map.Entry<R, C>> pairs = ImmutableList.builderWithExpectedSize(size());
    int row = 0;
    for (R value : rows) {
      for (int column : columns(row++)) {
        pairs.add(Map.entry(value, byNumber.get(column)));
      }
    }
    return pairs.build();
  }

  /**
   * Returns the values that prove that no assignment of this size is better. Row r is vertex r,
   * column c is vertex {@code rowCount() + c}, and there are no sets. A pair's <i>gain</i> is its
   * weight when maximizing and minus its weight when minimizing, so a minimizer's usual prices are
   * these negated. With the ranges 0..1, the conditions are those of {@link MatchingDual}. In
   * general they are:
   *
   * <ul>
   *   <li>A vertex with a positive value is at its upper limit, and one with a negative value at
   *       its lower limit.
   *   <li>A pair that gains more than the price plus the values of its ends is taken, and one that
   *       gains less is not.
   * </ul>
   */
  public MatchingDual dual() {
    return solved.dual().orElseThrow();
  }

  @Override
  public Assignment orElseThrow() {
    return this;
  }

  @Override
  public String toString() {
    return solved.toString("Assignment");
  }
}
