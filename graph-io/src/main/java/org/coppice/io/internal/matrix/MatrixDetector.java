package org.coppice.io.internal.matrix;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.edges.WeightHeadings;
import org.coppice.io.internal.layout.EndColumns;
import org.coppice.io.internal.layout.Headings;
import org.coppice.io.internal.layout.Headings.Pair;
import org.coppice.io.internal.layout.Row;
import org.coppice.io.internal.layout.Rows;
import org.coppice.io.internal.layout.Separators;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Notes;
import org.coppice.io.internal.text.Text;

/** Tells a matrix from a table that has one edge in each row, and notes a real doubt. */
public final class MatrixDetector {
  /** A table of edges seldom has more columns of numbers beside its first. */
  private static final int NARROW = 4;

  /** A matrix of three columns seldom has more rows. */
  private static final int TALL = 30;

  private final Lines lines;
  private final ReadOptions options;
  private final Rows sample;
  private final MatrixLayout layout;
  private final Rows body;
  private final List<String> headings;

  /** The first column of entries, and how many there are. */
  private final int first;

  private final int columns;

  private MatrixDetector(Lines lines, ReadOptions options, Rows sample) {
    this.lines = lines;
    this.options = options;
    this.sample = sample;
    layout = new MatrixLayout(sample, options);
    body = layout.body;
    headings = layout.headings;
    first = layout.labelled ? 1 : 0;
    columns = layout.headed ? headings.size() : body.widest() - first;
  }

  public static boolean isMatrix(Lines lines, ReadOptions options) throws IOException {
    boolean settled =
        options.costs
            ? options.namesColumns()
            : options.sourceColumn != null
                || options.header == ReadOptions.Header.ABSENT
                || startsWithEdges(lines.sample());
    if (settled) {
      return false;
    }
    Rows sample = Rows.sample(lines, Separators.choose(lines, options, new Notes("")));
    return options.costs
        ? new MatrixDetector(lines, options, sample).isCostMatrix()
        : !endsWithNames(sample) && new MatrixDetector(lines, options, sample).isGraphMatrix();
  }

  /** Spares a small table of named edges the time that it takes to load the other rules. */
  private static boolean endsWithNames(Rows sample) {
    Rows last = sample.from(Math.max(0, sample.size() - 2));
    return sample.size() > 3
        && sample.widest() < sample.size()
        && last.all(
            row ->
                !row.cell(0).isEmpty()
                    && !Text.isNumber(row.cell(0))
                    && !MatrixShape.isEntry(row.cell(1)));
  }

  /** Spares the most common file all further looks. */
  private static boolean startsWithEdges(Lines sample) throws IOException {
    int width = 0;
    for (int row = 0; row < 5 && sample.nextContent(); row++) {
      List<String> tokens = sample.tokens();
      width = row == 0 ? tokens.size() : width;
      if (!Text.isIntegerPair(tokens, 0) || tokens.size() != width || width > 3) {
        return false;
      }
    }
    return sample.nextContent();
  }

  private boolean isGraphMatrix() {
    if (layout.areAlike()) {
      return true;
    } else if (options.namesColumns()) {
      return false;
    } else if (sharesLabels()) {
      return true;
    } else if (namesEnds()) {
      return false;
    }
    Triangle triangle = Triangle.find(sample, lines);
    if (triangle != null) {
      return options.readsWeights() || triangle.isPlain();
    } else if (isSquareOfDistances()) {
      return columns > 3 || layout.headed || layout.labelled || doubt(true);
    } else if (!layout.labelled || columns < 2 || !body.isKey(0) || !holdsNumbers()) {
      return false;
    }
    return MatrixShape.startWithWords(body) ? judgeNamedRows() : judgeNumberedRows();
  }

  /** Returns whether most rows are named as columns are, and hold numbers. */
  private boolean sharesLabels() {
    long common = MatrixSides.countCommon(body.column(0), headings);
    return MatrixShape.startWithWords(body)
        && common > 1
        && 2 * common > body.size()
        && body.isKey(0)
        && layout.shape().nearlyHoldsEntries(1 + columns, false);
  }

  /** Zeros off the diagonal may be ends of edges, unless the file has to hold weights. */
  private boolean isSquareOfDistances() {
    boolean numbered = !layout.headed && layout.top.countsFromZero() && body.size() != columns;
    MatrixShape shape = numbered ? new MatrixShape(body.from(1), 0) : layout.shape();
    int size = shape.rows().size();
    boolean cut = sample.isCut(lines);
    return (size == columns || (cut && size < columns))
        && (columns > 3
            ? shape.hasEmptyDiagonal() || shape.holdsDistances()
            : !numbered && shape.holdsDistances())
        && shape.holdsEntries(first + columns)
        && (options.readsWeights() || !shape.hasZeroOffDiagonal());
  }

  /** Under a header, a stray word or a short row is the parser's to report. */
  private boolean holdsNumbers() {
    MatrixShape shape = layout.shape();
    boolean sure = layout.headed && (layout.top.cell(0).isEmpty() || isSeries());
    return body.size() > (sure ? 0 : 1)
        && (shape.holdsEntries(1 + columns)
            || (sure && IntStream.rangeClosed(1, columns).noneMatch(this::holdsWords)));
  }

  /** Each row has a name of its own. It may still be an edge's, or that of its first end. */
  private boolean judgeNamedRows() {
    boolean series = isSeries();
    if (series && columns > 2 && !isGeneric()) {
      return true;
    } else if (hasAttributes()) {
      return IntStream.rangeClosed(1, columns).noneMatch(this::holdsWholeNumbers)
          || (columns > 2 && doubt(false));
    } else if (!holdsWholeNumbers(1)) {
      return true;
    }
    String corner = layout.hasCorner ? layout.top.cell(0) : "";
    boolean twoEnds =
        holdsWholeNumbers(2) && body.shared(1, 2) > 0 && !(series && columns > NARROW);
    boolean tall = sample.size() == Rows.SAMPLE && columns <= NARROW;
    boolean namesEdges =
        EndColumns.isDate(body, 0)
            || (!corner.isEmpty() && Headings.isAttribute(corner, true))
            || (!Headings.pairs(layout.top).isEmpty() && (!series || areConnected()));
    boolean cornerInSeries =
        !corner.isEmpty() && series && Headings.countAlike(headings, corner) > 0;
    if ((twoEnds && (namesEdges || tall)) || cornerInSeries) {
      return doubt(false);
    } else if (series || (layout.headed && corner.isEmpty())) {
      return !(twoEnds || namesEdges) || columns > NARROW || doubt(true);
    }
    boolean timed = body.all(row -> row.has(cell -> cell.matches("1\\d{9}")));
    return doubt(columns > 2 ? !timed && !tall : layout.headed && body.size() == 2 && !namesEdges);
  }

  /** Returns whether columns 2 and 3 hold as few values as the ends of a connected graph do. */
  private boolean areConnected() {
    return body.values(1).size() + body.values(2).size() - body.shared(1, 2) <= body.size() + 1;
  }

  /** Returns whether the headings are those that R and pandas give to any columns. */
  private boolean isGeneric() {
    return Text.isInteger(MatrixSides.loosely(headings.get(0)));
  }

  /** Numbered rows are as usual in a table of edges, so the headings or the entries must tell. */
  private boolean judgeNumberedRows() {
    if (!layout.headed || hasAttributes()) {
      return false;
    } else if (columns == 2) {
      // As two ends, they would leave only the row numbers for weights.
      boolean counted = layout.top.cell(0).isEmpty() || body.counts(0, 0) || body.counts(0, 1);
      return options.readsWeights()
          && counted
          && isSeries()
          && !(holdsWholeNumbers(1) && body.shared(1, 2) > 0 && areConnected())
          && doubt(true);
    }
    boolean fractions = body.any(row -> row.cell(1).matches("[^eE]*[.,]0*[1-9][^eE]*"));
    return (fractions && Headings.pairs(layout.top).isEmpty())
        || (isSeries()
            && !layout.shape().holdsBits()
            && (!isGeneric() || (columns > NARROW && doubt(true))));
  }

  /** The caller vouches for two sides, so the file is a matrix unless it shows itself a list. */
  private boolean isCostMatrix() {
    int width = first + columns;
    Row top = layout.top;
    boolean named = MatrixShape.startWithWords(body) && body.isKey(0) && !holdsWords(1);
    boolean paired = Headings.pairs(top).stream().anyMatch(pair -> pair.has(0) || !named);
    boolean listHeadings =
        layout.headed && ((paired && namesEnds()) || (hasAttributes() && columns <= NARROW));
    if (sharesLabels()) {
      return true;
    } else if (listHeadings || (width > 2 && (holdsWords(1) || (holdsWords(2) && !isSeries())))) {
      return false;
    }
    boolean matrixHeadings =
        layout.headed
            && (top.cell(0).isEmpty() || Headings.countAlike(top.cells(), top.cell(2)) > 1);
    if (width != 3 || matrixHeadings || !holdsWholeNumbers(1)) {
      return true;
    } else if (MatrixShape.startWithWords(body)) {
      return body.isKey(0) && (body.size() <= 2 || doubt(true));
    }
    boolean listed = holdsWholeNumbers(0) && listsPairs();
    return !holdsWholeNumbers(0)
        || (body.size() <= 3 && !(layout.headed && listed))
        || doubt(!listed);
  }

  /** Returns whether the first two of three columns of numbers look like rows and columns. */
  private boolean listsPairs() {
    List<String> rows = body.column(0);
    long pairs =
        body.list().stream().map(row -> row.cell(0) + " " + row.cell(1)).distinct().count();
    long runs =
        1
            + IntStream.range(1, rows.size())
                .filter(r -> !rows.get(r).equals(rows.get(r - 1)))
                .count();
    boolean grouped = runs == body.values(0).size() && runs < body.size() - 1;
    return body.size() > TALL
        || (pairs == body.size() && (grouped || (isGapless(0) && isGapless(1))));
  }

  private boolean isGapless(int column) {
    int least = body.values(column).stream().mapToInt(Text::plainNumber).min().orElse(-1);
    int count = body.values(column).size();
    return (least == 0 || least == 1)
        && body.values(column).stream().allMatch(cell -> Text.plainNumber(cell) < least + count);
  }

  /** Returns whether two headings belong together as ends do, and not as two of a series. */
  private boolean namesEnds() {
    Row top = layout.top;
    for (Pair pair : Headings.pairs(top)) {
      String heading = top.cell(pair.source());
      int alike = Headings.countAlike(top.cells(), heading);
      if ((pair.rank() >= Headings.IDS || (pair.has(0) && layout.hasCorner))
          && alike < (heading.length() == 1 ? 5 : 3)) {
        return true;
      }
    }
    return false;
  }

  /** As in "Task A, Task B" and "t1, t2, t3", but not "u, v, w". */
  private boolean isSeries() {
    return headings.size() > 1
        && (headings.size() > NARROW || !headings.get(0).matches("[a-z]?"))
        && Headings.countAlike(headings, headings.get(0)) == headings.size();
  }

  /** Returns whether some headings, but not all, are those of an edge's properties. */
  private boolean hasAttributes() {
    // In a wider table, the first column of entries would hold an end.
    List<String> later = headings.subList(headings.size() > 2 ? 1 : 0, headings.size());
    long count = later.stream().filter(this::isAttribute).count();
    return count > 0 && !headings.stream().allMatch(this::isAttribute);
  }

  private boolean isAttribute(String heading) {
    return WeightHeadings.isWeight(heading)
        || (columns <= NARROW
            && !heading.matches("(?i)|line|pipe")
            && Headings.isAttribute(heading, false));
  }

  private boolean holdsWholeNumbers(int column) {
    return body.all(row -> row.cell(column).matches("-?\\d+([.,]0*)?"));
  }

  private boolean holdsWords(int column) {
    long words = body.column(column).stream().filter(cell -> !MatrixShape.isEntry(cell)).count();
    return words > body.column(column).stream().filter(Text::isNumber).count();
  }

  /** Notes the verdict, and returns it. */
  private boolean doubt(boolean matrix) {
    lines.notes.add(
        "matrix",
        0,
        matrix
            ? "took the table for a matrix; if each row is one edge, use --format edgelist"
            : "took each row for one edge; if the table is a matrix, use --format matrix");
    return matrix;
  }
}
