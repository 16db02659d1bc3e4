package org.coppice.io.internal.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;

/** The first rows of a table that are neither empty nor comments. */
public record Rows(List<Row> list) {
  public static final int SAMPLE = 200;

  public static Rows sample(Lines lines, byte separator) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Lines sample = lines.sample(); rows.size() < SAMPLE && sample.nextContent(); ) {
      boolean hint = Separators.hint(sample) > 0;
      Row row = Row.split(sample, separator);
      if (!hint && row.width() > 0) {
        rows.add(row);
      }
    }
    return new Rows(rows);
  }

  public int size() {
    return list.size();
  }

  public Row get(int r) {
    return r < size() ? list.get(r) : new Row(0, 0, List.of(), 0, false);
  }

  public Rows from(int r) {
    return new Rows(list.subList(Math.min(r, size()), size()));
  }

  /** Returns whether the file may hold more rows than this sample of it. */
  public boolean isCut(Lines lines) {
    return size() == SAMPLE || !lines.isFullyBuffered();
  }

  public Rows map(UnaryOperator<Row> change) {
    return new Rows(list.stream().map(change).toList());
  }

  /** Is false without rows. */
  public boolean all(Predicate<Row> test) {
    return !list.isEmpty() && list.stream().allMatch(test);
  }

  public boolean any(Predicate<Row> test) {
    return list.stream().anyMatch(test);
  }

  /** Returns whether each row ends with a separator. Of a very long row, that is not known. */
  public boolean arePadded() {
    return all(row -> row.total() > row.width() && row.width() < Row.MAX_COLUMNS - 1);
  }

  public int widest() {
    return list.stream().mapToInt(Row::width).max().orElse(0);
  }

  public boolean areRagged() {
    return any(row -> row.width() != get(0).width());
  }

  public List<String> column(int c) {
    return list.stream().map(row -> row.cell(c)).toList();
  }

  /** Returns the different values in a column. */
  public Set<String> values(int c) {
    return list.stream().map(r -> r.cell(c)).filter(v -> !v.isEmpty()).collect(Collectors.toSet());
  }

  /** Returns whether a column has values, and all pass the test. */
  boolean holds(int c, Predicate<String> test) {
    return !values(c).isEmpty() && values(c).stream().allMatch(test);
  }

  public boolean isText(int c) {
    return !values(c).stream().allMatch(Text::isNumber);
  }

  /** Returns whether each row has a value of its own in this column. */
  public boolean isKey(int c) {
    return values(c).size() == size();
  }

  /** Returns whether a column holds the numbers from {@code first} on, one by one. */
  public boolean counts(int c, int first) {
    return IntStream.range(0, size()).allMatch(r -> Text.plainNumber(get(r).cell(c)) == first + r);
  }

  /** Returns how many values two columns have in common. */
  public long shared(int c, int d) {
    return values(c).stream().filter(values(d)::contains).count();
  }
}
