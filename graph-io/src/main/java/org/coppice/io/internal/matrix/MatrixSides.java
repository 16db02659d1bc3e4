package org.coppice.io.internal.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.names.Hashing;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.names.TwoSidedNames;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;

/** Decides whether a matrix's rows and columns are two sides or one set, and names the vertices. */
final class MatrixSides {
  private static final int NONE = Names.NONE;
  private static final Pattern MARK = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern PREFIX = Pattern.compile("^[XV](?=\\d)");

  /** The last row or column of a pivot table, or of a table for the transportation problem. */
  private static final Pattern MARGIN =
      Pattern.compile("(?i)grand total|totals|all|supply|demand|capacity");

  private final Lines lines;
  private final Edges edges;
  private final List<String> rows;
  private final List<String> columns;

  /** The row that has each column's label, or NONE. */
  private final int[] rowOfColumn;

  /** The vertex of each row and then of each column, or NONE if it is left out. */
  private int[] vertices = {};

  /** Where entries other than zero stand, among the rows and columns that share their labels. */
  private boolean onDiagonal;

  private boolean above;
  private boolean below;
  private boolean symmetric;

  /** Whether they fill more than a triangle would. */
  private boolean dense;

  /** The edges still run from row numbers to column numbers. */
  MatrixSides(Lines lines, Edges edges, List<String> rows, List<String> columns) {
    this.lines = lines;
    this.edges = edges;
    this.rows = rows;
    this.columns = columns;
    rowOfColumn = match(rows, columns);
  }

  /** Returns a label as R heads a column with it: with dots for blanks, and no X or V before 1. */
  static String loosely(String label) {
    String dotted = MARK.matcher(PREFIX.matcher(Text.key(label)).replaceFirst("")).replaceAll(".");
    // Case tells sides apart only in short labels, such as a and A.
    return dotted.length() > 2 ? dotted.toLowerCase(Locale.ROOT) : dotted;
  }

  static long countCommon(List<String> rows, List<String> columns) {
    return Arrays.stream(match(rows, columns)).filter(row -> row != NONE).count();
  }

  /** Returns the row of each column: the one of the same label, or else of nearly the same. */
  private static int[] match(List<String> rows, List<String> columns) {
    Map<String, Integer> exact = new HashMap<>();
    IntStream.range(0, rows.size()).forEach(r -> exact.put(Text.key(rows.get(r)), r));
    int[] rowOf = new int[columns.size()];
    for (int c = 0; c < rowOf.length; c++) {
      Integer row = exact.remove(Text.key(columns.get(c)));
      rowOf[c] = row == null ? NONE : row;
    }
    Map<String, Integer> loose = new HashMap<>();
    exact.forEach(
        (label, row) ->
            loose.merge(PREFIX.matcher(label).find() ? label : loosely(label), row, Math::min));
    for (int c = 0; c < rowOf.length; c++) {
      Integer row = rowOf[c] == NONE ? loose.remove(loosely(columns.get(c))) : null;
      rowOf[c] = row == null ? rowOf[c] : row;
    }
    return rowOf;
  }

  int vertexOfRow(int row) {
    return vertices[row];
  }

  int vertexOfColumn(int column) {
    return vertices[rows.size() + column];
  }

  /** Keeps the sides apart, with r and c before their labels if those may not tell them apart. */
  void separate(boolean prefixed) throws BadInput {
    List<String> labels = Stream.concat(rows.stream(), columns.stream()).toList();
    vertices = new int[labels.size()];
    edges.names = Labels.number(lines, labels, vertices);
    boolean marked = prefixed || edges.names.count() < vertices.length;
    if (marked) {
      edges.names =
          new TwoSidedNames(edges.names, vertices, vertices.length, i -> i >= rows.size());
    }
    if (!edges.options.bipartite) {
      String text =
          "the rows and the columns for two sides" + (marked ? ", named r... and c..." : "");
      if (lines.notes.has("matrix")) {
        lines.notes.remove("matrix");
        text = "the table for a matrix, and " + text + Clues.IF_EDGES;
      }
      lines.notes.add("sides", 0, "took " + text);
    }
    for (List<String> side : List.of(rows, columns)) {
      String last = side.isEmpty() ? "" : side.get(side.size() - 1);
      if (MARGIN.matcher(last).matches()) {
        String advice = " for a vertex; remove it if it only holds sums or amounts";
        lines.notes.add("odd name", 0, "took " + Text.quote(last) + advice);
      }
    }
  }

  /**
   * Makes one set of the rows and columns and returns true, if their labels mostly coincide.
   *
   * @param distances whether the entries are a symmetric square with nothing on its diagonal
   */
  boolean join(DenseEntries entries, boolean labelled, boolean distances) throws BadInput {
    int common = (int) Arrays.stream(rowOfColumn).filter(row -> row != NONE).count();
    boolean whole = common == rows.size() && common == columns.size();
    survey(entries, common);
    // Numbers and letters are as likely to count two sides.
    boolean serial = rows.stream().allMatch(label -> label.length() == 1 || Text.isInteger(label));
    boolean mostly =
        (2 * common > Math.min(rows.size(), columns.size()) && common > 1)
            || (common == 1
                && rows.size() == 2
                && columns.size() == 2
                && !onDiagonal
                && (rowOfColumn[0] == 1 || rowOfColumn[1] == 0));
    mostly &= !serial || (!onDiagonal && (symmetric || above != below));
    if (!whole
        && labelled
        && (areShortForms() ? mostly || distances : mostly && distances)
        && pairByPlace(entries)) {
      common = rows.size();
    } else if (!whole && !(labelled && mostly)) {
      return false;
    }
    name(common);
    if (whole && serial && onDiagonal && edges.weights != null && !edges.options.directed) {
      note("took each row and the column of its number for one vertex");
    }
    return true;
  }

  private void survey(DenseEntries entries, long common) {
    long balance = 0;
    long count = 0;
    boolean[] shared = sharedRows();
    for (int e = 0; e < edges.count; e++) {
      long u = edges.source(e);
      long v = rowOfColumn[edges.target(e)];
      if (v != NONE && shared[(int) u] && !entries.isZero(e)) {
        onDiagonal |= u == v;
        count += u == v ? 0 : 1;
        above |= u < v;
        below |= u > v;
        balance += Hashing.mix(u << 32 | v) - Hashing.mix(v << 32 | u);
      }
    }
    symmetric = balance == 0;
    dense = 2 * count > common * (common - 1);
  }

  private boolean[] sharedRows() {
    boolean[] shared = new boolean[rows.size()];
    Arrays.stream(rowOfColumn).filter(row -> row != NONE).forEach(row -> shared[row] = true);
    return shared;
  }

  /** Returns whether the columns of a square are only numbered, or abbreviate the rows. */
  private boolean areShortForms() {
    return rows.size() == columns.size()
        && IntStream.range(0, rows.size())
            .allMatch(
                i ->
                    Text.isInteger(loosely(columns.get(i)))
                        || rows.get(i).charAt(0) == columns.get(i).charAt(0));
  }

  /** In a square whose labels otherwise run alike, a column is its row in another spelling. */
  private boolean pairByPlace(DenseEntries entries) {
    int[] odd = IntStream.range(0, columns.size()).filter(c -> rowOfColumn[c] != c).toArray();
    if (rows.size() != columns.size()
        || Arrays.stream(odd).anyMatch(c -> rowOfColumn[c] != NONE)
        || (!onDiagonal
            && IntStream.range(0, edges.count)
                .anyMatch(e -> edges.source(e) == edges.target(e) && !entries.isZero(e)))) {
      return false;
    }
    Arrays.setAll(rowOfColumn, c -> c);
    String row = Text.quote(rows.get(odd[0]));
    note(
        "took the row "
            + row
            + " and the column "
            + Text.quote(columns.get(odd[0]))
            + " for one vertex");
    return true;
  }

  /**
   * Beside a whole matrix, further rows or columns hold something else, such as a latitude. Beside
   * a triangle that lacks its empty row or column, or a matrix of arcs, they are vertices.
   */
  private void name(int common) throws BadInput {
    int moreRows = rows.size() - common;
    int moreColumns = columns.size() - common;
    boolean lacksLine = moreRows + moreColumns == 1 && !(moreRows == 1 ? above : below);
    boolean drops =
        (moreRows == 0 || moreColumns == 0 || (dense && symmetric && common > 2))
            && !lacksLine
            && (symmetric || dense || (above != below && !edges.options.directed));
    boolean[] shared = sharedRows();
    List<String> labels = new ArrayList<>();
    List<String> others = new ArrayList<>();
    vertices = new int[rows.size() + columns.size()];
    // A lower triangle's first vertex has only a column.
    int start = !drops && rowOfColumn[0] == NONE && shared[0] ? rows.size() : 0;
    int[] place = new int[vertices.length];
    for (int step = 0; step < vertices.length; step++) {
      int i = (start + step) % vertices.length;
      int row = i < rows.size() ? i : rowOfColumn[i - rows.size()];
      String label = row != NONE ? rows.get(row) : columns.get(i - rows.size());
      boolean other = row == NONE || !shared[row];
      place[i] = other && drops ? NONE : labels.size();
      if (other) {
        others.add(label);
      }
      if (place[i] != NONE) {
        labels.add(label);
      }
    }
    int[] numbers = new int[labels.size()];
    edges.names = Labels.number(lines, labels, numbers);
    edges.mirrored = true;
    Arrays.setAll(vertices, i -> place[i] == NONE ? NONE : numbers[place[i]]);
    if (!others.isEmpty()) {
      String listed = String.join(", ", others.stream().limit(3).map(Text::quote).toList());
      note(
          "took the rows and the columns for one set of vertices, "
              + (drops ? "and left out " : "though only one side has ")
              + listed
              + (others.size() > 3 ? " and " + (others.size() - 3) + " more" : ""));
    }
  }

  private void note(String text) {
    lines.notes.add("sides", 0, text + "; --bipartite keeps rows and columns apart");
  }
}
