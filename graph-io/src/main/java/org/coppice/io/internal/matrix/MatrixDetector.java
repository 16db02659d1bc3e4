package org.coppice.io.internal.matrix;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.layout.EndColumns;
import org.coppice.io.internal.layout.Headings;
import org.coppice.io.internal.layout.Row;
import org.coppice.io.internal.layout.Rows;
import org.coppice.io.internal.layout.Separators;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Notes;
import org.coppice.io.internal.text.Text;

/** Tells a matrix from a table that has one edge in each row, and notes a real doubt. */
public final class MatrixDetector {
  private final Lines lines;
  private final ReadOptions options;
  private final Rows sample;
  private final MatrixLayout layout;
  private final Rows body;
  private final Clues clues;

  /** The number of columns of entries. */
  private final int columns;

  private MatrixDetector(Lines lines, ReadOptions options, Rows sample) {
    this.lines = lines;
    this.options = options;
    this.sample = sample;
    layout = new MatrixLayout(sample, options);
    body = layout.body;
    clues = new Clues(layout);
    columns = clues.columns;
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
        ? new CostDetector(new MatrixLayout(sample, options), lines.notes).isMatrix()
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
    } else if (clues.sharesLabels()) {
      return true;
    } else if (clues.namesEnds()) {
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
    // Any such table could also have an edge in each row, so no matrix goes without a note.
    return (clues.hasNamedRows() ? judgeNamedRows() : judgeNumberedRows()) && doubt(true);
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
        && shape.holdsEntries(shape.labels() + columns)
        && (options.readsWeights() || !shape.hasZeroOffDiagonal());
  }

  /** Under a header, a stray word or a short row is the parser's to report. */
  private boolean holdsNumbers() {
    MatrixShape shape = layout.shape();
    boolean sure = layout.headed && (layout.top.cell(0).isEmpty() || clues.isSeries());
    return body.size() > (sure ? 0 : 1)
        && (shape.holdsEntries(1 + columns)
            || (sure && IntStream.rangeClosed(1, columns).noneMatch(clues::holdsWords)));
  }

  /** Each row has a name of its own. It may still be an edge's, or that of its first end. */
  private boolean judgeNamedRows() {
    boolean series = clues.isSeries();
    if (series && columns > 2 && !isGeneric()) {
      return true;
    } else if (clues.hasAttributes()) {
      return IntStream.rangeClosed(1, columns).noneMatch(clues::holdsWholeNumbers)
          || (columns > 2 && doubt(false));
    } else if (!clues.holdsWholeNumbers(1)) {
      return true;
    }
    String corner = layout.hasCorner ? layout.top.cell(0) : "";
    boolean twoEnds =
        clues.holdsWholeNumbers(2) && body.shared(1, 2) > 0 && !(series && columns > Clues.NARROW);
    boolean tall = sample.size() == Rows.SAMPLE && columns <= Clues.NARROW;
    boolean paired = Headings.pairs(layout.top).stream().anyMatch(clues::isLone);
    boolean namesEdges =
        labelsEdges()
            || ((paired || (layout.headed && isGeneric())) && (!series || areConnected()));
    boolean cornerInSeries =
        !corner.isEmpty() && Headings.countAlike(List.of(layout.top.cell(1)), corner) > 0;
    if ((twoEnds && (namesEdges || tall))
        || mayHoldEnds()
        || cornerInSeries
        || clues.namesKinds()
        || (paired && !series && clues.holdsWholeNumbers(2))) {
      return doubt(false);
    } else if (series || (layout.headed && corner.isEmpty())) {
      return true;
    }
    // A name, an id and a time or a measure. With weights, further numbers would leave them in
    // doubt.
    boolean measured =
        body.all(row -> row.has(cell -> cell.matches("1\\d{9}")))
            || (columns <= Clues.NARROW
                && (namesEdges || !options.readsWeights())
                && (clues.holdsFractions(2) || clues.holdsFractions(3)));
    return (columns > 2 ? !measured && !tall : layout.headed && body.size() == 2 && !namesEdges)
        || doubt(false);
  }

  /** Returns whether the first column holds dates, or is headed as a property of an edge is. */
  private boolean labelsEdges() {
    String corner = layout.hasCorner ? layout.top.cell(0) : "";
    return EndColumns.isDate(body, 0) || (!corner.isEmpty() && Headings.isAttribute(corner, true));
  }

  /**
   * Returns whether columns 2 and 3 would be taken for ends, and may well be. Their headings or
   * their values must suggest it. If weights are asked for, as a matrix of costs is made for, both
   * must.
   */
  private boolean mayHoldEnds() {
    Row top = layout.hasCorner ? layout.top : layout.top.withCorner();
    boolean agents =
        layout.hasUsualCorner() && !Headings.has(top.cell(0), Headings.NAME) && !labelsEdges();
    // Of the headers without a corner or with numbers, tables of edges have only R's and pandas'.
    boolean headed =
        (layout.hasCorner || layout.top.quoted())
            && layout.headed
            && (!Text.isNumber(top.cell(1)) || top.cell(1).equals("0"));
    if (!headed || agents || !clues.holdsEdges() || !EndColumns.followLabels(body, top)) {
      return false;
    }
    String first = top.cell(1) + " " + top.cell(2);
    boolean lettered = first.matches("\\p{L} \\p{L}");
    boolean named = labelsEdges() || !Headings.pairs(top).isEmpty();
    if (!options.readsWeights()) {
      return named || lettered || first.equals("V1 V2") || clues.numbersVertices();
    }
    // The weights need one column: a third, or the first. "a, b, w" heads edges, unlike "a, b, c".
    boolean weighted = columns == (layout.words || top.cell(0).isEmpty() ? 3 : 2);
    boolean runsOn = lettered && top.cell(3).equals(Character.toString(first.charAt(2) + 1));
    return weighted && (named || (lettered && !runsOn)) && clues.numbersVertices();
  }

  /** Returns whether columns 2 and 3 hold as few values as the ends of a connected graph do. */
  private boolean areConnected() {
    return body.values(1).size() + body.values(2).size() - body.shared(1, 2) <= body.size() + 1;
  }

  /** Returns whether the headings are those that R and pandas give to any columns. */
  private boolean isGeneric() {
    return Text.isInteger(MatrixSides.loosely(layout.headings.get(0)));
  }

  /** Numbered rows are as usual in a table of edges, so the headings or the entries must tell. */
  private boolean judgeNumberedRows() {
    if (!layout.headed || clues.hasAttributes()) {
      return false;
    } else if (columns == 2) {
      // As two ends, they would leave only the row numbers for weights.
      boolean counted = layout.top.cell(0).isEmpty() || body.counts(0, 0) || body.counts(0, 1);
      return options.readsWeights()
          && counted
          && clues.isSeries()
          && !(clues.holdsWholeNumbers(1) && body.shared(1, 2) > 0 && areConnected())
          && (!mayHoldEnds() || doubt(false));
    }
    boolean fractions = body.any(row -> row.cell(1).matches("[^eE]*[.,]0*[1-9][^eE]*"));
    return (fractions && Headings.pairs(layout.top).isEmpty())
        || (clues.isSeries()
            && !layout.shape().holdsBits()
            && (!isGeneric() || columns > Clues.NARROW));
  }

  private boolean doubt(boolean matrix) {
    return Clues.doubt(lines.notes, matrix);
  }
}
