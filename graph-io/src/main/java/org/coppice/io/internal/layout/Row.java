package org.coppice.io.internal.layout;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Notes;
import org.coppice.io.internal.text.Text;

/** A row on the lines first to last. Its total counts the empty fields at its end too. */
public record Row(long first, long last, List<String> cells, int total, boolean quoted) {
  public static final int MAX_COLUMNS = 1000;

  /** Splits the current line. A malformed one, which the parser reports, gives no cells. */
  static Row split(Lines lines, byte separator) throws IOException {
    long first = lines.number;
    boolean quoted = lines.peek() == '"';
    Fields fields = new Fields(lines, separator);
    List<String> cells = fields.trySplit() ? fields.texts(MAX_COLUMNS) : List.of();
    return new Row(first, lines.number, cells, fields.total(), quoted);
  }

  public int width() {
    return cells.size();
  }

  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  public boolean has(Predicate<String> test) {
    return cells.stream().anyMatch(test);
  }

  boolean repeats(Row other) {
    return cells.equals(other.cells);
  }

  /** Returns whether it holds 0, 1, 2 and so on, as pandas heads unnamed columns. */
  public boolean countsFromZero() {
    return width() > 1 && IntStream.range(0, width()).allMatch(c -> Text.plainNumber(cell(c)) == c);
  }

  /** Returns this header with the empty heading that R leaves out above its row names. */
  public Row withCorner() {
    return with(Stream.concat(Stream.of(""), cells.stream()).toList(), total + 1);
  }

  public Row with(List<String> otherCells, int otherTotal) {
    return new Row(first, last, otherCells, otherTotal, false);
  }

  /** Says that this row was skipped, with so many more below it. */
  public void noteTitle(Notes notes, int more) {
    String others = more > 0 ? " and " + Notes.count(more, "more line") : "";
    notes.add("title", first, "skipped " + shown() + others + " as a title");
  }

  public String shown() {
    return Text.quote(String.join(", ", cells));
  }
}
