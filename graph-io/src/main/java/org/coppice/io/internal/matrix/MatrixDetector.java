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

  private MatrixDetector(Lines lines, ReadOptions options) throws IOException {
    this.lines = lines;
    this.options = options;
    sample = Rows.sample(lines, Separators.choose(lines, options, new Notes("")));
    layout = new MatrixLayout(sample, options);
    body = layout.body;
    headings = layout.headings;
    first = layout.labelled ? 1 : 0;
    columns = layout.headed ? headings.size() : body.widest() - first;
  }

  public static boolean isMatrix(Lines lines, ReadOptions options) throws IOException {
    if (options.sourceColumn != null) {
      return false;
    } else if (options.costs) {
      return !options.namesColumns() && new MatrixDetector(lines, options).isCostMatrix();
    }
    return options.header != ReadOptions.Header.ABSENT
        && !startsWithEdges(lines.sample())
        && new MatrixDetector(lines, options).isGraphMatrix();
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
    } else if (options.namesColumns() || namesEnds()) {
      return false;
    }
    Triangle triangle = Triangle.find(sample);
    if (triangle != null) {
      return options.readsWeights() || triangle.isPlain();
    } else if (isSymmetricSquare()) {
      return columns > 3 || layout.headed || layout.labelled || doubt(true);
    } else if (!layout.labelled || columns < 2 || !body.isKey(0) || !holdsNumbers()) {
      return false;
    }
    return MatrixShape.startWithWords(body) ? judgeNamedRows() : judgeNumberedRows();
  }

  /** Zeros off the diagonal may be ends of edges, unless the file has to hold weights. */
  private boolean isSymmetricSquare() {
    boolean cut = sample.size() == Rows.SAMPLE || !lines.isFullyBuffered();
    MatrixShape shape = layout.shape();
    return (body.size() == columns || (cut && body.size() < columns))
        && shape.holdsDistances()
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
    String corner = layout.hasCorner ? layout.top.cell(0) : "";
    boolean plain = layout.headed && corner.isEmpty();
    if (series && columns > 2) {
      return true;
    } else if (hasAttributes()) {
      return IntStream.rangeClosed(1, columns).noneMatch(this::holdsWholeNumbers)
          || (columns > 2 && doubt(false));
    } else if (!holdsWholeNumbers(1)) {
      return true;
    }
    boolean twoEnds = holdsWholeNumbers(2) && body.shared(1, 2) > 0;
    boolean namesEdges =
        EndColumns.isDate(body, 0) || (!corner.isEmpty() && Headings.isAttribute(corner, true));
    boolean paired = layout.headed && !Headings.pairs(layout.top).isEmpty();
    boolean connected =
        body.values(1).size() + body.values(2).size() - body.shared(1, 2) <= body.size() + 1;
    if (twoEnds && (namesEdges || (paired && (!series || connected)))) {
      return doubt(false);
    } else if (plain || series) {
      return true;
    }
    boolean timed = body.all(row -> row.has(cell -> cell.matches("1\\d{9}")));
    boolean tall = sample.size() == Rows.SAMPLE && columns <= NARROW;
    return doubt(columns > 2 ? !timed && !tall : layout.headed && body.size() == 2 && !namesEdges);
  }

  /** Numbered rows are as usual in a table of edges, so the headings or the entries must tell. */
  private boolean judgeNumberedRows() {
    if (!layout.headed || columns < 3 || hasAttributes()) {
      return false;
    }
    boolean generic = Text.isInteger(MatrixSides.loosely(headings.get(0)));
    boolean fractions = body.any(row -> row.cell(1).matches("[^eE]*[.,]0*[1-9][^eE]*"));
    return (fractions && Headings.pairs(layout.top).isEmpty())
        || (isSeries()
            && !layout.shape().holdsBits()
            && (!generic || (columns > NARROW && doubt(true))));
  }

  /** The caller vouches for two sides, so the file is a matrix unless it shows itself a list. */
  private boolean isCostMatrix() {
    int width = first + columns;
    Row top = layout.top;
    boolean listHeadings = layout.headed && (namesEnds() || (hasAttributes() && columns <= NARROW));
    if (listHeadings || (width > 2 && (holdsWords(1) || (holdsWords(2) && !isSeries())))) {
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
      if (pair.rank() >= Headings.IDS && alike < (heading.length() == 1 ? 5 : 3)) {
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
    long count =
        headings.stream()
            .filter(
                heading ->
                    WeightHeadings.isWeight(heading)
                        || (columns <= NARROW
                            && !heading.isEmpty()
                            && Headings.isAttribute(heading, false)))
            .count();
    return count > 0 && count < headings.size();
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
