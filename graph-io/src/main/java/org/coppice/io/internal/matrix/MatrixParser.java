package org.coppice.io.internal.matrix;

import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.layout.Row;
import org.coppice.io.internal.layout.Rows;
import org.coppice.io.internal.layout.Separators;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Decimal;
import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Limits;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;

/** Reads a dense matrix, with or without labels for its rows and columns. */
public final class MatrixParser {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)\\**((grand |row |column )?(total|sum)s?|summe|gesamt(ergebnis)?):?\\**");

  private final Lines lines;
  private final ReadOptions options;
  private final Edges edges;
  private final DenseEntries entries;
  private final byte separator;
  private final Fields fields;
  private final Rows sample;
  private final Labels rowLabels;
  private final Labels columnLabels;
  private int rows;
  private int columns;

  /** The rows without a label or an entry, which may be only gaps in the file. */
  private final BitSet emptyRows = new BitSet();

  /** The first bad entry of each column, which is no fault if that column is left out. */
  private final Map<Integer, BadInput> faults = new LinkedHashMap<>();

  private MatrixParser(Lines lines, ReadOptions options) throws IOException {
    this.lines = lines;
    this.options = options;
    separator = Separators.choose(lines, options, lines.notes);
    edges = new Edges(lines, options);
    entries = new DenseEntries(lines, edges, options);
    fields = new Fields(lines, separator);
    sample = Rows.sample(lines, separator);
    rowLabels = new Labels(lines, "rows");
    columnLabels = new Labels(lines, "columns");
    if (edges.weights != null) {
      edges.weights.amounts.doubtsPoints = separator == ';';
    }
  }

  public static Edges parse(Lines lines, ReadOptions options) throws IOException {
    lines.maxLength = Limits.MAX_LONG_LINE;
    lines.hasExcelGaps = true;
    return new MatrixParser(lines, options).read();
  }

  private Edges read() throws IOException {
    if (sample.size() == 0) {
      throw lines.error("the file holds no matrix");
    }
    Triangle triangle = options.bipartite ? null : Triangle.find(sample, lines);
    MatrixLayout layout = new MatrixLayout(sample, options);
    if (triangle != null) {
      int above = sample.size() - triangle.rows.size() - (triangle.header.isEmpty() ? 0 : 1);
      new TriangleParser(lines, triangle).read(fields, edges, entries);
      checkTitle(above, edges.names.count());
    } else if (isWrapped(layout)) {
      readWrapped(layout.top.first(), layout.labelled);
      nameVertices(true, false);
    } else {
      readRows(layout);
      MatrixShape shape = layout.shape();
      if (hasNumberedHeader(layout)) {
        shape = new MatrixShape(layout.rows.from(1), 0);
        takeFirstRowForLabels(layout.top);
      } else {
        LabelDoubts.note(layout, options, lines.notes);
        dropEmptyRows();
      }
      checkTitle(sample.size() - layout.rows.size(), rows);
      if (options.costs) {
        dropTotals();
      }
      boolean bits = shape.holdsBits();
      nameVertices(
          bits || shape.isAdjacency() || shape.hasEvenDiagonal(), shape.holdsDistances() && !bits);
    }
    edges.weightSource = edges.weights != null || hasValues() ? DenseEntries.SOURCE : null;
    return edges;
  }

  /** PHYLIP and OR-Library start with the size. */
  private void checkTitle(int rowsAbove, int size) throws BadInput {
    Row first = sample.get(0);
    boolean sized =
        first.width() == 1 ? Text.isInteger(first.cell(0)) : MatrixLayout.hasBothSizes(sample);
    if (rowsAbove == 1 && sized) {
      if (Text.plainNumber(first.cell(0)) != size) {
        throw lines.errorAt(
            first.first(), "declares " + first.cell(0) + " rows but the file holds " + size);
      }
    } else if (rowsAbove > 0) {
      first.noteTitle(lines.notes, rowsAbove - 1);
    }
  }

  /** Returns whether the entries say more than yes and no. */
  private boolean hasValues() {
    Decimal number = new Decimal();
    Predicate<String> isValue =
        cell -> number.read(cell) && number.mantissa != 0 && number.fingerprint() != 1;
    return sample.from(1).any(row -> row.cells().stream().skip(1).anyMatch(isValue));
  }

  /** Returns whether a square below its size breaks its rows into lines of any length. */
  private boolean isWrapped(MatrixLayout layout) {
    int size = sample.get(0).total() == 1 ? Text.plainNumber(sample.get(0).cell(0)) : -1;
    int found = layout.top.total() - (layout.labelled ? 1 : 0);
    return size > 1
        && separator == Fields.BLANKS
        && !layout.headed
        && layout.rows.size() == sample.size() - 1
        && (layout.labelled ? found < size : found != size)
        && (layout.rows.areRagged()
            || layout.rows.size() > size
            || (options.costs && sample.isCut(lines)));
  }

  private void readWrapped(long firstLine, boolean labelled) throws IOException {
    columns = Text.plainNumber(sample.get(0).cell(0));
    String declared = "the " + columns + " rows of " + columns + " entries that the file declares";
    int start = labelled ? -1 : 0;
    int column = start;
    while (lines.nextContent()) {
      fields.split();
      for (int field = 0; field < fields.count() && lines.number >= firstLine; field++) {
        if (rows == columns) {
          throw lines.error("found more than " + declared);
        } else if (column < 0) {
          rowLabels.add(fields.names(field + 1).get(field));
        } else {
          entries.add(fields, field, rows, column);
        }
        if (++column == columns) {
          column = start;
          rows++;
        }
      }
    }
    if (rows < columns) {
      throw lines.error("found fewer than " + declared);
    }
  }

  /** Leaves each entry as an edge from its row to its column, both counted from 0. */
  private void readRows(MatrixLayout layout) throws IOException {
    int first = layout.labelled ? 1 : 0;
    boolean trailing = layout.body.arePadded();
    // The first row is at fault if the next two agree against it.
    Row usual =
        layout.body.get(
            layout.body.get(1).total() == layout.body.get(2).total() && layout.body.size() > 2
                ? 1
                : 0);
    columns = usual.total() - first - (trailing ? 1 : 0);
    boolean skipsTop = layout.headed || layout.rows.size() < sample.size();
    while (lines.next()) {
      if (!lines.hasValue()) {
        noteComment(usual.total());
        continue;
      } else if (lines.number < layout.top.first() && (skipsTop || Separators.hint(lines) > 0)) {
        continue;
      }
      fields.split();
      if (layout.headed && lines.number <= layout.top.last()) {
        List<String> cells = fields.names(Limits.MAX_FIELDS);
        for (int c = layout.skipped + (layout.hasCorner ? 1 : 0); c < cells.size(); c++) {
          columnLabels.add(cells.get(c));
        }
        columns = columnLabels.size();
      } else if (fields.count() > 0) {
        readRow(layout.skipped + first);
      } else if (fields.total() == columns && !layout.labelled) {
        emptyRows.set(rows++);
      }
    }
  }

  private void noteComment(int width) throws IOException {
    if (separator != Fields.BLANKS && width > 2 && lines.hasToken()) {
      Fields trial = new Fields(lines.copyOfRest(), separator);
      if (trial.trySplit() && trial.total() == width) {
        String text = Text.quote(lines.text());
        lines.notes.add(
            "comment", lines.number, "took " + text + " for a comment; quote it if it is a name");
      }
    }
  }

  private void readRow(int first) throws BadInput {
    if (fields.total() - first < columns || fields.count() - first > columns) {
      throw wrongLength(fields.count() - first, first);
    } else if (first > 0) {
      rowLabels.add(fields.names(first).stream().skip(first - 1).findFirst().orElse(""));
    }
    for (int column = 0; column < columns; column++) {
      try {
        if (faults.isEmpty() || !faults.containsKey(column)) {
          entries.add(fields, first + column, rows, column);
        }
      } catch (BadInput fault) {
        faults.put(column, fault);
      }
    }
    rows++;
  }

  private BadInput wrongLength(int found, int first) {
    String problem = "expected " + columns + " entries in each row but found " + found;
    if (options.bipartite && Triangle.find(sample, lines) != null) {
      problem += "; a triangle has one set of vertices, and not two sides";
    } else if (separator == Fields.BLANKS
        && first > 0
        && !MatrixShape.isEntry(fields.text(first))) {
      problem += "; quote any label that holds a space";
    } else if (rows == 0 && columnLabels.size() == 0 && found == columns - 1) {
      problem += "; if this row holds labels, add a corner cell before them and use --header";
    }
    return lines.error(problem);
  }

  /** Returns whether pandas' 0, 1, 2 and so on stands above a square, or above fractions. */
  private boolean hasNumberedHeader(MatrixLayout layout) {
    boolean fractions = columns > 2 && layout.rows.from(1).all(row -> !row.has(Text::isInteger));
    return options.header == ReadOptions.Header.DETECT
        && !layout.headed
        && !layout.labelled
        && layout.top.countsFromZero()
        && emptyRows.isEmpty()
        && (fractions || (rows == columns + 1 && (columns > 2 || !options.costs)));
  }

  private void takeFirstRowForLabels(Row top) throws BadInput {
    lines.notes.add(
        "header",
        top.first(),
        "took the first row for labels; if it holds entries, use --no-header");
    for (String label : Labels.numbers(0, columns)) {
      columnLabels.add(label);
    }
    removeRows(BitSet.valueOf(new long[] {1}));
  }

  /** An empty row counts where a square needs it, and among costs also above a row that is not. */
  private void dropEmptyRows() {
    BitSet gaps = (BitSet) emptyRows.clone();
    if (options.costs) {
      gaps.clear(0, Math.max(columns, emptyRows.previousClearBit(rows - 1) + 1));
    } else if (rows - emptyRows.cardinality() != columns) {
      gaps.clear(0, Math.max(0, columns));
    }
    if (options.costs && !gaps.equals(emptyRows)) {
      lines.notes.add("empty rows", 0, "took a row of empty cells for one that allows no pair");
    }
    removeRows(gaps);
  }

  /** Leaves out a last row and a last column of sums. pandas heads both of its own with "All". */
  private void dropTotals() {
    int size = rows + columns;
    boolean all = rowLabels.last().equals("All") && columnLabels.last().equals("All");
    if (rows > 1 && (all || TOTAL.matcher(rowLabels.last()).matches())) {
      rowLabels.dropTotal();
      rows--;
    }
    if (columns > 1 && (all || TOTAL.matcher(columnLabels.last()).matches())) {
      columnLabels.dropTotal();
      faults.remove(--columns);
    }
    if (rows + columns < size) {
      entries.move(r -> r < rows ? r : Names.NONE, c -> c < columns ? c : Names.NONE);
    }
  }

  private void removeRows(BitSet unwanted) {
    if (!unwanted.isEmpty()) {
      int[] place = new int[rows];
      rows = 0;
      for (int row = 0; row < place.length; row++) {
        place[row] = unwanted.get(row) ? Names.NONE : rows++;
      }
      entries.move(row -> place[row], column -> column);
    }
  }

  private void nameVertices(boolean adjacency, boolean distances) throws BadInput {
    // In a square, the labels of one side serve both, unless the entries are costs.
    boolean lends =
        rows == columns && !options.costs && (adjacency || options.bipartite || options.directed);
    List<String> rowNames = labelsOr(rowLabels, lends ? columnLabels : rowLabels, rows);
    List<String> columnNames = labelsOr(columnLabels, lends ? rowLabels : columnLabels, columns);
    MatrixSides sides = new MatrixSides(lines, edges, rowNames, columnNames);
    boolean labelled = rowLabels.size() > 0 && columnLabels.size() > 0;
    if (options.bipartite || !sides.join(entries, labelled, distances)) {
      sides.separate(options.bipartite || rowLabels.size() == 0);
    }
    for (Map.Entry<Integer, BadInput> fault : faults.entrySet()) {
      if (sides.vertexOfColumn(fault.getKey()) != Names.NONE) {
        throw fault.getValue();
      }
    }
    entries.finish(sides::vertexOfRow, sides::vertexOfColumn);
  }

  private static List<String> labelsOr(Labels own, Labels lent, int count) {
    return own.size() > 0 ? own.list() : lent.size() > 0 ? lent.list() : Labels.numbers(1, count);
  }
}
