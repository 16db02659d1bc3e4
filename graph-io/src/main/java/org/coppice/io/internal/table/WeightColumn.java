package org.coppice.io.internal.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coppice.io.internal.attributes.EdgeRules;
import org.coppice.io.internal.attributes.WeightHeadings;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.layout.Row;
import org.coppice.io.internal.layout.Rows;
import org.coppice.io.internal.layout.TableLayout;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Text;

/** Finds the column of a table's weights, and points out what its first rows leave in doubt. */
final class WeightColumn {
  private final TableLayout layout;
  private final RowValues values;

  WeightColumn(TableLayout layout, RowValues values) {
    this.layout = layout;
    this.values = values;
  }

  /** Returns the column of the weights if they are read, and says in the edges where they are. */
  int find(ReadOptions options, Edges edges, EdgeRules rules, boolean konect) throws BadInput {
    int column =
        options.weightColumn != null
            ? named(options.weightColumn, edges)
            : guess(options, edges, rules, konect);
    if (edges.weights == null) {
      return column;
    } else if (layout.ends.pair().has(column)) {
      throw layout.lines.errorAt(
          0,
          edges.weightSource
              + " holds an end of each edge, so not its weight; columns count from 1, and --columns chooses other ends");
    }
    edges.weights.amounts.doubtsPoints = layout.separator == ';' || mayGroupThousands(column);
    checkHeadings(column);
    checkUnits(column + 1);
    return column;
  }

  private int named(String name, Edges edges) throws BadInput {
    int column = values.find(name);
    edges.weightSource = WeightHeadings.describe("column", values.headings(), column);
    return column;
  }

  private int guess(ReadOptions options, Edges edges, EdgeRules rules, boolean konect)
      throws BadInput {
    List<String> headings = values.headings();
    int capacity =
        options.capacityColumn == null ? EdgeRules.NONE : values.find(options.capacityColumn);
    // KONECT's fourth column is a time.
    List<Integer> free =
        IntStream.range(0, konect ? Math.min(3, headings.size()) : headings.size())
            .filter(c -> !layout.ends.pair().has(c) && c != layout.status && c != capacity)
            .filter(
                c ->
                    layout.header == null
                        ? c > layout.ends.pair().source() && !rules.tests(c)
                        : !headings.get(c).isEmpty())
            .boxed()
            .toList();
    if (free.isEmpty() && edges.weights == null) {
      return EdgeRules.NONE;
    }
    int column =
        WeightHeadings.choose(layout.lines, edges, "column", headings, free, values::holdsNumbers);
    if (layout.header == null && layout.body.all(row -> row.cell(column).matches("1\\d{9}"))) {
      String text = " for the weights, though it may hold times; --weight-column confirms it";
      layout.lines.notes.add("weights", 0, "took column " + (column + 1) + text);
    }
    return column;
  }

  /** No way of printing decimals gives both 980 and 1.250. */
  private boolean mayGroupThousands(int column) {
    return layout.body.any(row -> row.cell(column).matches("-?[1-9]\\d{0,2}"))
        && layout.body.any(row -> row.cell(column).matches("-?\\d+\\.\\d\\d0"));
  }

  /** Among blanks, a heading of two words or an empty cell shifts the columns after it. */
  private void checkHeadings(int column) {
    Row header = layout.header;
    Rows body = layout.body;
    if (header != null
        && layout.separator == Fields.BLANKS
        && body.widest() > 3
        && body.any(row -> row.width() < header.width())) {
      layout.lines.notes.add(
          "shifted",
          header.first(),
          "some rows have fewer fields than the header has words; took field "
              + (column + 1)
              + " of each for its weight; quote any heading that holds a space");
    }
  }

  private void checkUnits(int column) {
    Set<String> units = layout.body.values(column);
    String unit = "[mck]?m|ft|yd|mi(les?)?|m?s|sec|min|h|[mk]?g|[kM]?W|USD|EUR|GBP|\\p{Sc}";
    boolean headed = Text.words(layout.heading(column)).matches("(.* )?(units?|currency)");
    if (units.size() > 1
        && layout.body.isText(column)
        && (headed || units.stream().allMatch(Pattern.compile(unit).asMatchPredicate()))) {
      layout.lines.notes.add(
          "units",
          0,
          "column "
              + (column + 1)
              + " holds several units; took the weights as they stand, and converted none");
    }
  }
}
