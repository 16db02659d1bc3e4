package org.coppice.io.internal.vertices;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coppice.io.internal.attributes.WeightHeadings;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.layout.Headings;
import org.coppice.io.internal.layout.Row;
import org.coppice.io.internal.layout.Rows;
import org.coppice.io.internal.layout.Separators;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Notes;
import org.coppice.io.internal.text.Text;

/** Reads a table with a vertex of a known graph, and one or two values for it, in each row. */
final class VertexTable {
  private static final int NONE = -1;
  private static final Pattern VALUE = Pattern.compile("[-+−]?[.,]?\\d.*");

  /** What a column holds, and the words of its usual headings. */
  record Kind(String noun, Set<String> words) {
    Kind(String noun, String words) {
      this(noun, Text.wordSet(words));
    }
  }

  /** Takes a row's vertex and values. A value that the table lacks is empty. */
  interface Visitor {
    void visit(int vertex, String first, String second) throws BadInput;
  }

  final byte separator;

  private final Lines lines;
  private final ToIntFunction<String> vertexOf;
  private final Rows body;

  /** Has no cells if the table has no header. */
  private final Row header;

  private final long preambleEnd;
  private final int width;
  private final int name;
  private final int first;
  private final int second;

  VertexTable(Lines lines, ToIntFunction<String> vertexOf, Kind firstKind, Kind secondKind)
      throws IOException {
    this.lines = lines;
    this.vertexOf = vertexOf;
    separator = separator();
    Rows rows = Rows.sample(lines, separator);
    int top = 0;
    while (top < rows.size() && standsAbove(rows, top, firstKind, secondKind)) {
      top++;
    }
    body = rows.from(top);
    preambleEnd = top == 0 ? 0 : rows.get(top - 1).last();
    boolean headed = top > 0 && rows.get(top - 1).width() > 1;
    header = headed ? withCorner(rows.get(top - 1)) : rows.get(rows.size());
    if (top > (headed ? 1 : 0)) {
      rows.get(0).noteTitle(lines.notes, 0);
    }
    width = headed ? header.width() : 3;
    int headedSecond = headedAs(secondKind, NONE);
    int headedFirst = headedAs(firstKind, headedSecond);
    name = nameColumn(c -> c != headedFirst && c != headedSecond);
    if (headedFirst == NONE && headedSecond == NONE) {
      int[] free = freeColumns(c -> true);
      first = free.length > 0 ? free[0] : name == 0 ? 1 : 0;
      second = free.length > 1 ? free[1] : headed ? NONE : 2;
      if (headed) {
        noteColumns(firstKind, secondKind);
      }
    } else {
      int[] free = freeColumns(c -> c != headedFirst && c != headedSecond);
      first = headedFirst == NONE && free.length > 0 ? free[0] : headedFirst;
      second = headedSecond;
      if (free.length > 0) {
        noteColumns(firstKind, secondKind);
      }
    }
  }

  /** Returns whether the table can hold a second value, and no first one. */
  boolean lacksFirst() {
    return first == NONE;
  }

  /** Returns the words above the first value if the table has no second one, or else "". */
  String loneHeading() {
    return second == NONE ? Text.words(header.cell(first)) : "";
  }

  /** {@code owners} says among what a name is looked up, such as "vertex" or "row". */
  void read(String owners, Visitor visitor) throws IOException {
    Fields fields = new Fields(lines, separator);
    boolean empty = true;
    while (lines.next()) {
      if (lines.number <= preambleEnd || Separators.hint(lines) > 0 || isComment()) {
        continue;
      }
      fields.split();
      if (fields.count() == 0) {
        continue;
      }
      int vertex = vertexOf.applyAsInt(fields.text(name));
      if (vertex == Names.NONE) {
        throw lines.error(Names.unknown(owners, fields.text(name)));
      } else if (fields.count() > width) {
        throw lines.error(
            "expected at most "
                + width
                + " fields but found "
                + fields.count()
                + "; head the columns, and quote any value that holds the separator");
      }
      visitor.visit(vertex, cell(fields, first), cell(fields, second));
      empty = false;
    }
    if (empty) {
      lines.notes.add("empty", 0, "the file names no vertices");
    }
  }

  private static String cell(Fields fields, int column) {
    return column == NONE ? "" : fields.text(column).strip();
  }

  /** A line such as "#7,30" is no comment if the graph has a vertex "#7". */
  private boolean isComment() throws IOException {
    if (!lines.isComment()) {
      return false;
    }
    Fields trial = new Fields(lines.copyOfRest(), separator);
    return !trial.trySplit() || !isVertex(trial.text(0));
  }

  /** Takes the usual guess, unless another separator shows more vertices, as in "a 1,5". */
  private byte separator() throws IOException {
    byte best = Separators.choose(lines, new ReadOptions(), new Notes(""));
    long most = countNamed(best);
    for (byte other : new byte[] {'\t', ';', ',', Fields.BLANKS}) {
      long count = countNamed(other);
      if (count > 2 * most) {
        best = other;
        most = count;
      }
    }
    return best;
  }

  private long countNamed(byte candidate) throws IOException {
    return Rows.sample(lines, candidate).list().stream()
        .filter(row -> row.width() > 1 && (isVertex(row.cell(0)) || isVertex(row.cell(1))))
        .count();
  }

  /** A misspelled name must not pass for a title or a header, so neither holds a value. */
  private boolean standsAbove(Rows rows, int r, Kind firstKind, Kind secondKind) {
    Row row = rows.get(r);
    if (r > 0 && heads(rows.get(r - 1), firstKind, secondKind)) {
      return false;
    }
    boolean valued = row.has(cell -> VALUE.matcher(cell).matches());
    return heads(row, firstKind, secondKind)
        || (r + 1 < rows.size()
            && (heads(rows.get(r + 1), firstKind, secondKind)
                ? !isVertex(row.cell(0))
                : !valued && !row.has(this::isVertex)));
  }

  private boolean heads(Row row, Kind firstKind, Kind secondKind) {
    return row.width() > 1
        && !row.has(cell -> VALUE.matcher(cell).matches())
        && row.has(cell -> !isVertex(cell) && (names(cell, firstKind) || names(cell, secondKind)))
        && (separator != Fields.BLANKS || row.width() <= 3 || row.has(Headings::isVertex));
  }

  /** R leaves out the heading of the row names. */
  private Row withCorner(Row row) {
    return body.all(o -> o.quoted() && o.width() == row.width() + 1) ? row.withCorner() : row;
  }

  private static boolean names(String heading, Kind kind) {
    return Headings.has(heading, kind.words)
        && !Headings.has(heading, Headings.ID)
        && !Headings.has(heading, Headings.NAME);
  }

  /** Returns the first column with such a heading, of those that hold values if some do. */
  private int headedAs(Kind kind, int taken) {
    return IntStream.range(0, header.width())
        .filter(c -> c != taken && names(header.cell(c), kind))
        .boxed()
        .min(
            Comparator.comparing((Integer c) -> !holdsValues(c))
                .thenComparing(c -> !header.cell(c).equalsIgnoreCase(kind.noun)))
        .orElse(NONE);
  }

  /** Returns the column with the most vertices. Row numbers may pass for them, so words decide. */
  private int nameColumn(IntPredicate isFree) {
    List<Integer> best =
        IntStream.range(0, header.width())
            .filter(isFree)
            .boxed()
            .sorted(
                Comparator.comparing((Integer c) -> 2 * countVertices(c) <= body.size())
                    .thenComparing(c -> Headings.isAttribute(header.cell(c), true))
                    .thenComparing(c -> !Headings.isVertex(header.cell(c)))
                    .thenComparing(c -> Headings.has(header.cell(c), Headings.NAME)))
            .toList();
    if (best.size() > 1
        && 2 * countVertices(best.get(1)) > body.size()
        && (best.get(0) > 0
            ? !header.cell(best.get(1)).isEmpty()
            : Headings.isVertex(header.cell(best.get(1))))) {
      lines.notes.add("names", header.first(), "took the vertices from " + describe(best.get(0)));
    }
    return best.isEmpty() ? 0 : best.get(0);
  }

  private int[] freeColumns(IntPredicate isFree) {
    return IntStream.range(0, width)
        .filter(c -> c != name && isFree.test(c))
        .filter(
            c ->
                header.width() == 0
                    || (holdsValues(c)
                        && !header.cell(c).isEmpty()
                        && !Headings.has(header.cell(c), Headings.ID)))
        .toArray();
  }

  private void noteColumns(Kind firstKind, Kind secondKind) {
    String more = second == NONE ? "" : " and " + describe(second) + " for the " + secondKind.noun;
    lines.notes.add(
        "columns", header.first(), "took " + describe(first) + " for the " + firstKind.noun + more);
  }

  private String describe(int column) {
    return WeightHeadings.describe("column", header.cells(), column);
  }

  private boolean holdsValues(int column) {
    return body.any(row -> VALUE.matcher(row.cell(column)).matches());
  }

  private long countVertices(int column) {
    return body.list().stream().filter(row -> isVertex(row.cell(column))).count();
  }

  private boolean isVertex(String text) {
    return vertexOf.applyAsInt(text) != Names.NONE;
  }
}
