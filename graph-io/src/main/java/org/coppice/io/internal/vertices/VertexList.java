package org.coppice.io.internal.vertices;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.coppice.io.internal.layout.Headings;
import org.coppice.io.internal.layout.Row;
import org.coppice.io.internal.layout.Separators;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;

/** Reads a file of vertex names: one a line, several a line, or one column of a table. */
public final class VertexList {
  private static final String DELIMITERS = "\t;|,";

  private static final Set<String> FLAGS =
      Set.of("yes", "no", "y", "n", "true", "false", "1", "0", "x", "");

  private final Lines lines;
  private final Names names;
  private final List<Row> rows = new ArrayList<>();
  private byte delimiter = Fields.BLANKS;

  public VertexList(Lines lines, Names names) {
    this.lines = lines;
    this.names = names;
  }

  public int[] read() throws IOException {
    readRows();
    int start = 0;
    for (boolean named = false; !named && start < rows.size() && isHeading(start); start++) {
      named = rows.get(start).cells().stream().anyMatch(Headings::isVertex);
    }
    Row header = start == 0 ? null : rows.get(start - 1);
    if (header != null && (start > 1 || header.cells().stream().noneMatch(Headings::isVertex))) {
      rows.get(0).noteTitle(lines.notes, 0);
    }
    List<Row> body = rows.subList(start, rows.size());
    int column = column(header == null ? List.of() : header.cells(), body);
    if (column >= 0 && hasFlags(body, column)) {
      lines.notes.add("flags", 0, "took the vertex of every row, whether it is marked yes or no");
    }
    BitSet vertices = new BitSet();
    for (Row row : body) {
      for (String name : column < 0 ? row.cells() : List.of(row.cell(column))) {
        if (isVertex(name)) {
          vertices.set(names.vertex(name));
        } else if (!name.isEmpty()) {
          boolean couldBeHeader = row.equals(rows.get(0)) && rows.size() > 1;
          throw lines.errorAt(
              row.first(),
              Names.unknown("vertex", name) + (couldBeHeader ? "; put # before a header" : ""));
        }
      }
    }
    if (vertices.isEmpty()) {
      lines.notes.add("empty", 0, "the file names no vertices");
    }
    return vertices.stream().toArray();
  }

  private void readRows() throws IOException {
    while (lines.next()) {
      long first = lines.number;
      String text = lines.text();
      if (isVertex(text)) {
        rows.add(row(first, List.of(text)));
      } else if (lines.hasToken() && !lines.isComment() && Separators.hint(lines) == 0) {
        byte separator = separator();
        Fields fields = new Fields(lines, separator);
        fields.split();
        Row row = row(first, fields.texts(Integer.MAX_VALUE));
        // Words that are no vertices are one unknown name, or a title, rather than several.
        if (separator == Fields.BLANKS
            && row.width() > 1
            && row.cells().stream().noneMatch(this::isVertex)) {
          row = row(first, List.of(text));
        }
        if (row.width() > 0) {
          rows.add(row);
        }
        // A title's punctuation says nothing about the rows below it.
        if (row.cells().stream().noneMatch(cell -> isVertex(cell) || Headings.isVertex(cell))) {
          delimiter = Fields.BLANKS;
        }
      }
    }
  }

  /** Once a line has shown a delimiter, it holds for the rest of the file. */
  private byte separator() throws IOException {
    for (int i = 0; delimiter == Fields.BLANKS && i < DELIMITERS.length(); i++) {
      lines.cursor = lines.start;
      Fields trial = new Fields(lines.copyOfRest(), (byte) DELIMITERS.charAt(i));
      delimiter = trial.trySplit() && trial.total() > 1 ? (byte) DELIMITERS.charAt(i) : delimiter;
    }
    return delimiter;
  }

  private Row row(long first, List<String> cells) {
    return new Row(first, lines.number, cells, cells.size(), false);
  }

  /** A misspelled name must not pass for a header, so a header needs evidence of its own. */
  private boolean isHeading(int r) {
    Row row = rows.get(r);
    if (row.cells().stream().anyMatch(cell -> isVertex(cell) || Text.isNumber(cell))) {
      return false;
    } else if (r + 1 == rows.size()) {
      return false;
    }
    Row next = rows.get(r + 1);
    return row.cells().stream().anyMatch(Headings::isVertex)
        || (row.filled().size() > 1 && row.width() == next.width())
        || (r == 0 && next.first() > row.last() + 1)
        || next.cells().stream().anyMatch(cell -> !isVertex(cell) && Headings.isVertex(cell));
  }

  /** Returns the one column that holds the vertices, or -1 if every cell is meant as one. */
  private int column(List<String> headings, List<Row> body) {
    int width = body.stream().mapToInt(Row::width).max().orElse(0);
    boolean headed = headings.size() > 1;
    if (width < 2 || (!headed && body.size() < 2)) {
      return -1;
    }
    List<Integer> full = new ArrayList<>();
    int usedCount = 0;
    for (int c = 0; c < Math.min(width, 100); c++) {
      int column = c;
      long count = body.stream().filter(row -> isVertex(row.cell(column))).count();
      usedCount += count > 0 ? 1 : 0;
      if (count == body.size()) {
        full.add(c);
      }
    }
    if (!headed && (usedCount > 1 || full.isEmpty())) {
      lines.notes.add("columns", 0, "took every field of every row for a vertex");
      return -1;
    }
    List<Integer> named = new ArrayList<>();
    for (int c = 0; c < headings.size(); c++) {
      if (Headings.isVertex(headings.get(c)) && (full.isEmpty() || full.contains(c))) {
        named.add(c);
      }
    }
    List<Integer> candidates = named.isEmpty() ? full : named;
    int column = candidates.isEmpty() ? 0 : candidates.get(0);
    if (named.size() != 1) {
      lines.notes.add("columns", 0, "took the vertices from column " + (column + 1));
    }
    return column;
  }

  /** Returns whether another column seems to pick among the rows, as "is_source" would. */
  private static boolean hasFlags(List<Row> body, int vertexColumn) {
    for (int c = 0; !body.isEmpty() && c < Math.min(body.get(0).width(), 100); c++) {
      int column = c;
      if (c != vertexColumn
          && body.stream().allMatch(row -> FLAGS.contains(Text.words(row.cell(column))))
          && body.stream().map(row -> row.cell(column)).distinct().count() > 1) {
        return true;
      }
    }
    return false;
  }

  private boolean isVertex(String name) {
    return names.vertex(name) != Names.NONE;
  }
}
