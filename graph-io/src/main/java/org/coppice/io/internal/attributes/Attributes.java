package org.coppice.io.internal.attributes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Cells;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;

/** The named values of the current edge, in a format that names its attributes. */
public final class Attributes implements Cells {
  private static final int MAX_COUNT = 10_000;

  private final Lines lines;
  final List<String> names = new ArrayList<>();
  private final Map<String, Integer> columns = new HashMap<>();

  /** The attributes that the file has, as opposed to those that only the user named. */
  final BitSet present = new BitSet();

  private final List<String> defaults = new ArrayList<>();
  private final List<String> values = new ArrayList<>();

  Attributes(Lines lines) {
    this.lines = lines;
  }

  /** Returns the column of an attribute that the file has. */
  public int declare(String name) throws BadInput {
    if (!columns.containsKey(name)) {
      // The user may have named it, in another spelling, before any edge had it.
      for (int c = present.nextClearBit(0); c < names.size(); c = present.nextClearBit(c + 1)) {
        if (Text.indexOf(List.of(names.get(c)), name) == 0) {
          columns.put(name, c);
        }
      }
    }
    int column = add(name);
    present.set(column);
    return column;
  }

  /** Lets the user call a column by another name too. */
  public void alias(String name, int column) {
    columns.putIfAbsent(name, column);
    columns.putIfAbsent(name.toLowerCase(Locale.ROOT), column);
  }

  /** Returns the column that the user means. A later edge may be the first to have it. */
  int find(String name) throws BadInput {
    int column = Text.indexOf(names, name);
    return column >= 0 ? column : add(name);
  }

  private int add(String name) throws BadInput {
    Integer column = columns.get(name);
    if (column != null) {
      return column;
    } else if (names.size() == MAX_COUNT) {
      throw lines.error("the edges have more than the limit of " + MAX_COUNT + " attributes");
    }
    columns.put(name, names.size());
    names.add(name);
    defaults.add("");
    values.add("");
    return names.size() - 1;
  }

  public void setDefault(int column, String value) {
    defaults.set(column, value);
    values.set(column, value);
  }

  public void set(int column, String value) {
    values.set(column, value);
  }

  void reset() {
    Collections.copy(values, defaults);
  }

  @Override
  public String text(int column) {
    return values.get(column);
  }

  /** Refuses a column that the user named and the file lacks. */
  void require(int column) throws BadInput {
    if (!present.get(column)) {
      String others =
          present.stream()
              .limit(20)
              .mapToObj(c -> Text.quote(names.get(c)))
              .collect(Collectors.joining(", "));
      throw lines.errorAt(
          0,
          "the edges have no attribute "
              + Text.quote(names.get(column))
              + (others.isEmpty() ? "" : ", only " + others));
    }
  }
}
