package org.coppice.io.internal.matrix;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coppice.io.internal.layout.Rows;
import org.coppice.io.internal.text.Decimal;
import org.coppice.io.internal.text.Text;

/** What makes rows look like a matrix. Each starts with {@code labels} labels, 0 or 1. */
public record MatrixShape(Rows rows, int labels) {
  private static final Pattern GAP =
      Pattern.compile("(?i)|na|#?n/a|#nv|<na>|null|[-+−]?(nan|inf|infinity|∞)");
  private static final Pattern AMOUNT = Pattern.compile("\\P{L}{0,2}\\d");
  private static final Pattern BIT = Pattern.compile("(?i)[01]([.,]0*)?(e\\+?0+)?|true|false");
  private static final Pattern NOTHING = Pattern.compile("(?i)0([.,]0*)?(e\\+?0+)?|\\D*");

  public static boolean isEntry(String cell) {
    return Text.isNumber(cell)
        || isGap(cell)
        || cell.equalsIgnoreCase("true")
        || cell.equalsIgnoreCase("false");
  }

  /** Returns whether a cell says that there is no such pair. */
  public static boolean isGap(String cell) {
    return isDash(cell) || GAP.matcher(cell).matches();
  }

  static boolean isNothing(String cell) {
    return NOTHING.matcher(cell).matches();
  }

  static boolean startWithWords(Rows rows) {
    return rows.any(row -> !isEntry(row.cell(0)));
  }

  static boolean isDash(String cell) {
    return cell.equals("--") || cell.equals("---") || (cell.length() == 1 && "-–—−".contains(cell));
  }

  /** Gives NaN for a cell that holds no number. */
  static double[] numbers(List<String> cells) {
    Decimal number = new Decimal();
    return cells.stream()
        .mapToDouble(cell -> number.read(cell) ? number.value().doubleValue() : Double.NaN)
        .toArray();
  }

  /** Returns whether all of some numbers lie far above all others, as ids may above costs. */
  static boolean dwarf(double[] some, double[] others) {
    double most = Arrays.stream(others).filter(x -> !Double.isNaN(x)).max().orElse(Double.NaN);
    return Arrays.stream(some).allMatch(x -> x > 1.5 * Math.abs(most));
  }

  /**
   * Returns whether the longest row has this width, and most cells are entries or begin as numbers.
   */
  public boolean nearlyHoldsEntries(int width, boolean halfWillDo) {
    List<String> cells =
        rows.list().stream().flatMap(row -> row.cells().stream().skip(labels)).toList();
    long good =
        cells.stream().filter(cell -> isEntry(cell) || AMOUNT.matcher(cell).lookingAt()).count();
    return rows.widest() <= width
        && rows.any(row -> row.total() >= width)
        && 2 * good + (halfWillDo ? 1 : 0) > cells.size();
  }

  public boolean holdsEntries(int width) {
    return rows.all(row -> row.total() >= width && row.width() <= width)
        && all(MatrixShape::isEntry);
  }

  public boolean holdsBits() {
    return all(BIT.asMatchPredicate());
  }

  /** Returns whether the entries have nothing on their diagonal, or are symmetric. */
  public boolean isAdjacency() {
    return hasEmptyDiagonal() || isSymmetric();
  }

  /** Returns whether they are symmetric or a triangle, about a diagonal that says nothing. */
  boolean holdsDistances() {
    return rows.size() > 2
        && (hasEmptyDiagonal() || (rows.size() > 3 && hasEvenDiagonal()))
        && (isSymmetric() || isHalfEmpty());
  }

  boolean hasZeroOffDiagonal() {
    return rows.any(
        row ->
            row.cells().stream()
                    .skip(labels)
                    .filter(Text::isNumber)
                    .filter(MatrixShape::isNothing)
                    .count()
                > 1);
  }

  /** As where a huge cost keeps a vertex from itself. */
  boolean hasEvenDiagonal() {
    return IntStream.range(0, rows.size()).allMatch(i -> entry(i, i).equals(entry(0, 0)));
  }

  boolean hasEmptyDiagonal() {
    return IntStream.range(0, rows.size()).allMatch(i -> isNothing(entry(i, i)));
  }

  private boolean isSymmetric() {
    int n = rows.size();
    return IntStream.range(0, n * n).allMatch(i -> agree(entry(i / n, i % n), entry(i % n, i / n)));
  }

  /** Distances that were computed both ways may differ in their last digits. */
  private static boolean agree(String one, String other) {
    if (one.equals(other)) {
      return true;
    }
    double[] both = numbers(List.of(one, other));
    return Math.abs(both[0] - both[1]) <= 1e-12 * Math.abs(both[0]);
  }

  private boolean isHalfEmpty() {
    int n = rows.size();
    return IntStream.range(0, n * n).allMatch(i -> i / n >= i % n || isGap(entry(i / n, i % n)))
        || IntStream.range(0, n * n).allMatch(i -> i / n <= i % n || isGap(entry(i / n, i % n)));
  }

  /** Returns whether the first two entries, as ends, would be fractions or a few loose edges. */
  public boolean makesOddEdges(int size) {
    return areLoose(size) || rows.any(row -> row.cell(labels).matches("[^eE]*[.,]0*[1-9][^eE]*"));
  }

  /** Returns whether they would be a few loose edges, among numbers that mostly go unused. */
  public boolean makesScatteredEdges(int size) {
    IntSummaryStatistics numbers = ends().stream().mapToInt(Text::plainNumber).summaryStatistics();
    return areLoose(size)
        && numbers.getMin() >= 0
        && numbers.getMax() - numbers.getMin() > 2 * numbers.getCount();
  }

  private boolean areLoose(int size) {
    return rows.size() <= 2 * size && ends().size() > rows.size() + 1;
  }

  private Set<String> ends() {
    Set<String> ends = new HashSet<>(rows.values(labels));
    ends.addAll(rows.values(labels + 1));
    return ends;
  }

  private String entry(int row, int column) {
    return rows.get(row).cell(labels + column);
  }

  private boolean all(Predicate<String> test) {
    return rows.all(row -> row.cells().stream().skip(labels).allMatch(test));
  }
}
