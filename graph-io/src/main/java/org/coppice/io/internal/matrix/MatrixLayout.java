package org.coppice.io.internal.matrix;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.edges.ReadOptions.Header;
import org.coppice.io.internal.layout.Headings;
import org.coppice.io.internal.layout.Row;
import org.coppice.io.internal.layout.Rows;
import org.coppice.io.internal.text.Text;

/** Where a rectangular matrix has its labels, worked out from the options and its first rows. */
final class MatrixLayout {
  /** The words that stand in the corner of a table of costs. */
  private static final Set<String> CORNER =
      Text.wordSet(
          "name names id worker workers agent agents employee person driver student reviewer paper"
              + " machine row rows cost costs user nurse doctor teacher team class truck vehicle");

  /** The sampled rows below any title, and the first of them. */
  final Rows rows;

  final Row top;

  /** 1 if row numbers or empty cells stand before the labels, or else 0. The rows lack them. */
  final int skipped;

  /** Whether the first row holds labels, and whether each row starts with one. */
  final boolean headed;

  final boolean labelled;

  /** The labels of the columns, without the corner above those of the rows. */
  final List<String> headings;

  final boolean hasCorner;

  /** The sampled rows of entries. */
  final Rows body;

  /** The sampled rows below the first, and whether they start with words. */
  final Rows below;

  final boolean words;
  private final ReadOptions options;

  MatrixLayout(Rows sample, ReadOptions options) {
    this.options = options;
    Rows table = belowTitle(sample);
    skipped = numbersLabelledRows(table) || isIndented(table) ? 1 : 0;
    rows =
        skipped == 0
            ? table
            : table.map(row -> row.with(row.cells().subList(1, row.width()), row.total() - 1));
    top = rows.get(0);
    below = rows.from(1);
    words = MatrixShape.startWithWords(below);
    boolean topWord = !MatrixShape.isEntry(top.cell(0));
    boolean numbered =
        options.costs
            && below.isKey(0)
            && !below.arePadded()
            && (!top.has(Text::isNumber) || (ascend(top.cells()) && ascend(below.column(0))));
    // R's write.table leaves the corner out.
    boolean shifted =
        below.all(
            row ->
                row.total() == top.total() + 1
                    && (words || row.quoted() || top.countsFromZero() || numbered));
    boolean corner =
        hasEmptyCorner() || areAlike() || (topWord && !words && Text.isNumber(top.cell(1)));
    if (options.header == Header.DETECT) {
      headed = shifted || corner || hasWordsOnTop() || hasNumbersForHeadings();
    } else {
      headed = options.header == Header.PRESENT;
    }
    labelled =
        words
            || (headed
                ? shifted || corner || top.cell(0).isEmpty() || hasIdsFirst()
                : topWord || (options.header == Header.DETECT && !options.costs && numbersRows()));
    hasCorner = headed && labelled && !shifted;
    headings =
        headed ? top.cells().subList(hasCorner && top.width() > 0 ? 1 : 0, top.width()) : List.of();
    body = headed ? below : rows;
  }

  MatrixShape shape() {
    return new MatrixShape(body, labelled ? 1 : 0);
  }

  /** Leaves out the lone words or the size above a matrix of several columns. */
  private Rows belowTitle(Rows sample) {
    int first = hasBothSizes(sample) ? 1 : 0;
    while (sample.get(first).width() == 1
        && (sample.get(first).total() == 1 || !MatrixShape.isEntry(sample.get(first).cell(0)))) {
      first++;
    }
    // Above a labelled row of costs, a label with empty cells is a row that allows no pair.
    Row next = sample.get(first);
    while (options.costs
        && first > 0
        && sample.get(first - 1).total() == next.total()
        && !MatrixShape.isEntry(next.cell(0))
        && next.cells().stream().skip(1).allMatch(MatrixShape::isEntry)) {
      first--;
    }
    // Of two rows of words above the numbers, the first is a title or names groups of columns.
    Row second = sample.get(first + 1);
    boolean sentence =
        !sample.get(first).has(Text::isNumber)
            && second.width() > 2
            && second.cells().stream().skip(1).noneMatch(MatrixShape::isEntry)
            && (sample.get(first).total() != second.total()
                || sample.get(first).filled().size() < second.filled().size())
            && sample.get(first + 2).has(Text::isNumber);
    return first < sample.size() ? sample.from(first + (sentence ? 1 : 0)) : sample;
  }

  /** Returns whether the first row holds the numbers of rows and of columns. */
  static boolean hasBothSizes(Rows sample) {
    int rows = Text.plainNumber(sample.get(0).cell(0));
    int columns = Text.plainNumber(sample.get(0).cell(1));
    return sample.get(0).total() == 2
        && columns > 2
        && sample.get(1).total() == columns
        && (rows == sample.size() - 1 || (rows >= sample.size() && columns > Clues.NARROW));
  }

  /** As R and pandas save a table that has its labels in a column. */
  private boolean numbersLabelledRows(Rows table) {
    Rows below = table.from(1);
    List<String> headings = table.get(0).cells().stream().skip(2).toList();
    return headings.size() > 2
        && (below.counts(0, 0) || below.counts(0, 1))
        && below.all(row -> !MatrixShape.isEntry(row.cell(1)) && MatrixShape.isEntry(row.cell(2)))
        && below.isKey(1)
        && (options.costs
            || 2 * MatrixSides.countCommon(below.column(1), headings) > below.size()
            || Headings.countAlike(headings, headings.get(0)) == headings.size());
  }

  private static boolean isIndented(Rows table) {
    return table.all(row -> row.cell(0).isEmpty())
        && table.from(1).all(row -> !MatrixShape.isEntry(row.cell(1)));
  }

  /** An empty first cell may also begin an empty diagonal, or forbid a pair. */
  private boolean hasEmptyCorner() {
    return top.cell(0).isEmpty()
        && (words
            || (below.isKey(0)
                && (options.costs
                    ? ascend(top.cells().stream().skip(1).toList()) && ascend(below.column(0))
                    : !below.get(0).cell(1).isEmpty())));
  }

  /** A lone word among numbers is a bad entry, which the parser reports. */
  boolean hasWordsOnTop() {
    List<String> cells = top.cells().stream().skip(words ? 1 : 0).toList();
    long count = cells.stream().filter(cell -> !MatrixShape.isEntry(cell)).count();
    return top.cells().stream()
            .skip(words || top.width() > 1 ? 1 : 0)
            .anyMatch(cell -> !MatrixShape.isEntry(cell))
        && (count > 1 || cells.stream().filter(Text::isNumber).count() < 2);
  }

  /** As in "Worker,1,2,3" above labelled rows. A small "Ann,1,2,3" is more likely a row. */
  private boolean hasNumbersForHeadings() {
    boolean fractions = below.all(row -> !row.has(Text::isInteger));
    return words
        && ascend(top.cells().stream().skip(1).toList())
        && top.width() > 2
        && (hasUsualCorner()
            || (countsColumns()
                && (fractions || (top.width() > 3 && below.size() >= top.width() - 1))));
  }

  boolean hasUsualCorner() {
    return headsLabels(top.cell(0));
  }

  static boolean headsLabels(String heading) {
    return CORNER.containsAll(List.of(Text.words(heading).split(" ")));
  }

  boolean countsColumns() {
    int first = Text.plainNumber(top.cell(1));
    return first >= 0
        && top.width() > 2
        && IntStream.range(1, top.width())
            .allMatch(c -> Text.plainNumber(top.cell(c)) == first + c - 1);
  }

  /** Returns whether the first column counts the rows, which makes the rest square. */
  boolean numbersRows() {
    boolean fits =
        rows.size() == Rows.SAMPLE || (rows.size() > 2 && rows.size() == top.total() - 1);
    return fits && rows.counts(0, Text.plainNumber(top.cell(0)));
  }

  /** Returns whether the first column holds numbers for labels, under a heading of another kind. */
  boolean hasIdsFirst() {
    if (top.width() < 3 || !below.isKey(0) || !below.all(row -> Text.isInteger(row.cell(0)))) {
      return false;
    }
    boolean counts = below.counts(0, 0) || below.counts(0, 1);
    return Headings.countAlike(top.cells(), top.cell(0)) == 1
        && (Headings.countAlike(top.cells(), top.cell(1)) == top.width() - 1
            || Headings.has(top.cell(0), Headings.ID)
            || hasUsualCorner()
            || (counts && below.size() > 1 && (options.costs || below.size() != top.width())));
  }

  /** Returns whether the first row holds the labels of the rows below it, above entries. */
  boolean areAlike() {
    boolean corner = !below.values(0).contains(top.cell(0));
    int count = top.width() - (corner ? 1 : 0);
    MatrixShape shape = new MatrixShape(below, 1);
    // Among words for labels, a bad entry or a short row is the parser's to report.
    boolean nearly = words && shape.nearlyHoldsEntries(count + 1, top.cell(0).isEmpty());
    if (below.size() < 2 || !below.isKey(0) || !(shape.holdsEntries(count + 1) || nearly)) {
      return false;
    }
    List<String> labels = top.cells().subList(top.width() - count, top.width());
    boolean cut = top.width() == Row.MAX_COLUMNS && labels.contains(below.get(0).cell(0));
    // With a few numbers for labels, it could be pandas' list of edges, or have no labels at all.
    boolean numbered =
        corner
            ? !Text.isNumber(top.cell(0))
                && !top.cell(0).matches("(?i)inf|nan")
                && (startsDiagonal()
                    ? count > 2 && ascend(below.column(0))
                    : count > 4 || shape.isAdjacency())
            : below.get(0).total() > top.total()
                && (top.quoted() || (count > 2 && top.countsFromZero()));
    boolean all =
        words
            ? MatrixSides.countCommon(below.column(0), labels) == below.size()
            : labels.containsAll(below.values(0));
    return (words || numbered) && (cut || all);
  }

  /** Returns whether the corner is an entry, and the same as the next on the diagonal. */
  boolean startsDiagonal() {
    return MatrixShape.isEntry(top.cell(0)) && top.cell(0).equals(rows.get(1).cell(1));
  }

  private static boolean ascend(List<String> cells) {
    int[] labels = cells.stream().mapToInt(Text::plainNumber).toArray();
    return IntStream.range(0, labels.length)
        .allMatch(i -> labels[i] > (i == 0 ? -1 : labels[i - 1]));
  }
}
