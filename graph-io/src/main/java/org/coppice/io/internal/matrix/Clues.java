package org.coppice.io.internal.matrix;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coppice.io.internal.attributes.WeightHeadings;
import org.coppice.io.internal.layout.Headings;
import org.coppice.io.internal.layout.Headings.Pair;
import org.coppice.io.internal.layout.Row;
import org.coppice.io.internal.text.Notes;
import org.coppice.io.internal.text.Text;

/** The signs in a table's headings and first rows that tell a matrix from a list of edges. */
final class Clues {
  /** A table of edges seldom has more columns of numbers beside its first. */
  static final int NARROW = 4;

  static final String IF_EDGES = "; if each row is one edge, use --format edgelist";

  /** Kinds of thing. A matrix heads each column with one thing, such as "Weld" or "Job 1". */
  private static final Set<String> KINDS =
      Text.wordSet(
          "job task project room shift item product movie course house school paper rider order"
              + " customer machine column col");

  private final MatrixLayout layout;
  private final List<String> headings;

  /** The number of columns of entries. */
  final int columns;

  Clues(MatrixLayout layout) {
    this.layout = layout;
    headings = layout.headings;
    columns = layout.headed ? headings.size() : layout.body.widest() - (layout.labelled ? 1 : 0);
  }

  /** Returns whether each row starts with a word of its own. */
  boolean hasNamedRows() {
    return MatrixShape.startWithWords(layout.body) && layout.body.isKey(0);
  }

  /** Returns whether most rows are named as columns are, and hold numbers. */
  boolean sharesLabels() {
    long common = MatrixSides.countCommon(layout.body.column(0), headings);
    return hasNamedRows()
        && common > 1
        && 2 * common > layout.body.size()
        && layout.shape().nearlyHoldsEntries(1 + columns, false);
  }

  /** Returns whether two headings belong together as ends do, and not as two of a series. */
  boolean namesEnds() {
    return Headings.pairs(layout.top).stream()
        .anyMatch(
            pair ->
                (pair.rank() >= Headings.IDS || (pair.has(0) && layout.hasCorner)) && isLone(pair));
  }

  boolean isLone(Pair pair) {
    String heading = layout.top.cell(pair.source());
    return Headings.countAlike(layout.top.cells(), heading) < (heading.length() == 1 ? 5 : 3);
  }

  /** As in "worker, job" and "doctor_id, ward_id", in the first three columns. */
  boolean namesKinds() {
    Row top = layout.top;
    for (int c = 0; c < 2 && layout.headed && columns <= NARROW; c++) {
      String next = top.cell(c + 1);
      boolean kind = KINDS.contains(Text.words(next).replaceFirst(" id$", ""));
      if ((kind && MatrixLayout.headsLabels(top.cell(c)))
          || (Text.words(next).endsWith(" id") && Text.words(top.cell(c)).endsWith(" id"))) {
        return !holdsFractions(c + 1);
      }
    }
    return false;
  }

  /** As in "Task A, Task B" and "t1, t2, t3", but not "u, v, w". */
  boolean isSeries() {
    return headings.size() > 1
        && (headings.size() > NARROW || !headings.get(0).matches("[a-z]?"))
        && Headings.countAlike(headings, headings.get(0)) == headings.size();
  }

  /** Returns whether some headings, but not all, are those of an edge's properties. */
  boolean hasAttributes() {
    // In a wider table, the first column of entries would hold an end.
    return headings.stream().skip(headings.size() > 2 ? 1 : 0).anyMatch(this::isAttribute)
        && !headings.stream().allMatch(this::isAttribute);
  }

  private boolean isAttribute(String heading) {
    return WeightHeadings.isWeight(heading)
        || (columns <= NARROW
            && !heading.matches("(?i)|line|pipe")
            && Headings.isAttribute(heading, false));
  }

  double[] numbers(int column) {
    return MatrixShape.numbers(layout.body.column(column));
  }

  boolean holdsWholeNumbers(int column) {
    return layout.body.size() > 0 && Arrays.stream(numbers(column)).allMatch(x -> x % 1 == 0);
  }

  /** Returns whether the entries could be two ends and their measures, and are no bits or ranks. */
  boolean holdsEdges() {
    List<String> ranks = Labels.numbers(1, columns);
    return columns <= NARROW
        && holdsWholeNumbers(1)
        && holdsWholeNumbers(2)
        && layout.body.all(
            row -> row.width() > columns && row.cells().stream().skip(1).allMatch(Text::isNumber))
        && !layout.body.all(row -> row.cells().containsAll(ranks) && columns > 2)
        && !layout.shape().holdsBits();
  }

  /** Returns whether columns 2 and 3 make no loop, and count hardly further than the rows do. */
  boolean numbersVertices() {
    double[] u = numbers(1);
    double[] v = numbers(2);
    DoubleSummaryStatistics ends =
        DoubleStream.concat(Arrays.stream(u), Arrays.stream(v)).summaryStatistics();
    return ends.getMin() >= 0
        && ends.getMax() - Math.min(ends.getMin(), 1) <= u.length + 1
        && IntStream.range(0, u.length).allMatch(r -> u[r] != v[r]);
  }

  /** Returns whether most numbers of a column have a fraction, as no id has. */
  boolean holdsFractions(int column) {
    long count = Arrays.stream(numbers(column)).filter(x -> Math.abs(x % 1) > 0).count();
    return 2 * count > layout.body.size();
  }

  /** A price or a cross is a bad entry, which the parser reports, and no name. */
  boolean holdsWords(int column) {
    List<String> cells = layout.body.column(column);
    long words =
        cells.stream()
            .filter(cell -> !MatrixShape.isEntry(cell))
            .filter(cell -> !cell.matches("[xXM?]|None|-?\\p{Sc} ?\\d.*|\\d.*[\\p{Sc}%]"))
            .count();
    return words > cells.stream().filter(Text::isNumber).count();
  }

  /** Notes a verdict that was in doubt, and returns it. */
  static boolean doubt(Notes notes, boolean matrix) {
    notes.add(
        "matrix",
        0,
        matrix
            ? "took the table for a matrix" + IF_EDGES
            : "took each row for one edge; if the table is a matrix, use --format matrix");
    return matrix;
  }
}
