package org.coppice.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.io.internal.attributes.EdgeRules;
import org.coppice.io.internal.layout.Row;
import org.coppice.io.internal.layout.Rows;
import org.coppice.io.internal.layout.TableLayout;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Cells;
import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;

/** The values of the current row: its fields, and then the entries of NetworkX's dictionary. */
final class RowValues implements Cells, EdgeRules.Columns {
  private static final Pattern ENTRY =
      Pattern.compile("[{,] *+'([^']*+)': *+(?:np\\.\\w++\\()?(?:'([^']*+)'|([^,})]*+))");

  private final TableLayout layout;
  private final Fields fields;

  /** The keys of the dictionary, which follow the table's own columns. */
  private final List<String> keys = new ArrayList<>();

  private final Set<String> numericKeys = new HashSet<>();
  private final int width;

  RowValues(TableLayout layout, Fields fields) throws IOException {
    this.layout = layout;
    this.fields = fields;
    width = layout.header != null ? layout.width : layout.body.widest();
    Lines sample = layout.lines.sample();
    Fields sampled = new Fields(sample, layout.separator);
    int count = layout.separator == Fields.BLANKS ? Rows.SAMPLE : 0;
    for (int r = 0; r < count && sample.nextContent() && sampled.trySplit(); r++) {
      entries(sampled)
          .forEach(
              (key, value) -> {
                if (!keys.contains(key) && keys.size() < Row.MAX_COLUMNS) {
                  keys.add(key);
                }
                if (Text.isNumber(value)) {
                  numericKeys.add(key);
                }
              });
    }
  }

  private static Map<String, String> entries(Fields fields) {
    Map<String, String> entries = new LinkedHashMap<>();
    String remark = fields.remark();
    if (!remark.startsWith("{")) {
      return entries;
    }
    for (Matcher entry = ENTRY.matcher(remark); entry.find(); ) {
      entries.put(entry.group(1), entry.group(entry.group(2) != null ? 2 : 3));
    }
    return entries;
  }

  /** Returns the cells to read from, which are the plain fields if there is no dictionary. */
  Cells cells() {
    return keys.isEmpty() ? fields : this;
  }

  @Override
  public String text(int column) {
    return column < width || column >= width + keys.size()
        ? fields.text(column)
        : entries(fields).getOrDefault(keys.get(column - width), "");
  }

  /** Returns the heading of each column, which is empty if it has none. */
  List<String> headings() {
    return Stream.concat(IntStream.range(0, width).mapToObj(layout::heading), keys.stream())
        .toList();
  }

  boolean holdsNumbers(int column) {
    return column < width
        ? layout.body.any(row -> Text.isNumber(row.cell(column)))
        : numericKeys.contains(keys.get(column - width));
  }

  @Override
  public boolean has(String name) {
    return Text.indexOf(headings(), name) >= 0;
  }

  @Override
  public String source() {
    return fields.text(layout.ends.pair().source());
  }

  @Override
  public String target() {
    return fields.text(layout.ends.pair().target());
  }

  /** Returns the one column that the user means by this heading or number. */
  @Override
  public int find(String name) throws BadInput {
    int key = Text.indexOf(keys, name);
    int column = key >= 0 ? width + key : layout.column(name);
    List<String> backwards = new ArrayList<>(headings().subList(0, width));
    Collections.reverse(backwards);
    int last = width - 1 - Text.indexOf(backwards, name);
    if (key < 0 && last != width && last != column) {
      throw layout.lines.errorAt(
          0,
          Text.quote(name)
              + " could be column "
              + (column + 1)
              + " or "
              + (last + 1)
              + "; name one by its number");
    }
    return column;
  }
}
