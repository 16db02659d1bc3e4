package org.coppice.io.internal.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.edges.ReadOptions.Header;
import org.coppice.io.internal.layout.Row;
import org.coppice.io.internal.layout.Rows;
import org.coppice.io.internal.text.Notes;
import org.coppice.io.internal.text.Text;

/** Says how the first row and column were taken, where their numbers could be labels or entries. */
final class LabelDoubts {
  /** How many rows or columns are enough to show that the first is unlike them. */
  private static final int COMPARED = 10;

  private final MatrixLayout layout;
  private final boolean costs;
  private final Row top;
  private final Rows below;

  private LabelDoubts(MatrixLayout layout, boolean costs) {
    this.layout = layout;
    this.costs = costs;
    top = layout.top;
    below = layout.below;
  }

  static void note(MatrixLayout layout, ReadOptions options, Notes notes) {
    LabelDoubts doubts = new LabelDoubts(layout, options.costs);
    boolean guessed = options.header == Header.DETECT;
    if (doubts.tookNumbersForLabels()) {
      String remedy = layout.headed ? "" : "; if it holds entries, use --no-header";
      notes.add("header", 0, "took column 1 for labels" + remedy);
    } else if (guessed && doubts.isTopInDoubt()) {
      String what =
          layout.top.cell(0).isEmpty() || layout.startsDiagonal() ? "row and column" : "row";
      String verdict =
          layout.headed
              ? "labels; if they are entries, use --format matrix --no-header"
              : "entries; if they hold labels, use --header";
      notes.add("header", layout.top.first(), "took the first " + what + " for " + verdict);
    } else if (options.header != Header.ABSENT && !layout.labelled && doubts.mayLabelRows()) {
      String remedy = layout.headed ? "leave its heading empty" : "remove it";
      notes.add("header", 0, "took column 1 for entries; if it numbers the rows, " + remedy);
    }
  }

  private boolean tookNumbersForLabels() {
    return layout.labelled
        && !layout.words
        && (layout.headed
            ? layout.hasCorner
                && !top.cell(0).isEmpty()
                && layout.hasIdsFirst()
                && !layout.areAlike()
            : !layout.rows.isText(0));
  }

  private boolean isTopInDoubt() {
    boolean counted = below.counts(0, 0) || below.counts(0, 1);
    boolean mayBeIds = below.isKey(0) && below.all(row -> Text.isInteger(row.cell(0)));
    // The first row and column of a symmetric matrix are alike, as labels are.
    boolean mirrored =
        layout.startsDiagonal()
            && top.has(Text::isInteger)
            && below.isKey(0)
            && below.all(row -> top.cells().contains(row.cell(0)));
    if (top.cell(0).isEmpty()) {
      return (mirrored || (costs && !layout.words && !layout.hasWordsOnTop()))
          && (layout.headed ? !counted : mayBeIds);
    } else if (!layout.headed) {
      int first = layout.labelled ? 1 : 0;
      List<List<String>> rows =
          layout.rows.list().stream()
              .limit(COMPARED)
              .map(row -> row.cells().stream().skip(first).toList())
              .toList();
      return (costs || layout.words) && mayBeLabels(rows);
    } else if (!layout.words && !MatrixShape.isEntry(top.cell(0))) {
      return !counted && !layout.hasUsualCorner() && layout.areAlike() && top.has(Text::isNumber);
    } else if (layout.words && !mirrored) {
      boolean plain = layout.areAlike() || (layout.hasUsualCorner() && layout.countsColumns());
      return !plain && layout.hasCorner && top.has(Text::isNumber);
    }
    return mirrored && !counted;
  }

  private boolean mayLabelRows() {
    Rows body = layout.body;
    return (!layout.headed && layout.numbersRows())
        || (costs
            && mayBeLabels(
                IntStream.range(0, body.widest()).limit(COMPARED).mapToObj(body::column).toList()));
  }

  /**
   * Returns whether the first of these rows, or columns, holds different whole numbers that are
   * unlike the rest: far larger, the only ones without a fraction, or rising in a way that the next
   * line does not.
   */
  private static boolean mayBeLabels(List<List<String>> lines) {
    if (lines.size() < 2
        || lines.get(0).size() < 2
        || !lines.get(0).stream().allMatch(Text::isInteger)) {
      return false;
    }
    double[] first = MatrixShape.numbers(lines.get(0));
    double[] next = MatrixShape.numbers(lines.get(1));
    double[] rest = MatrixShape.numbers(lines.stream().skip(1).flatMap(List::stream).toList());
    boolean unlike =
        MatrixShape.dwarf(first, rest) || Arrays.stream(rest).noneMatch(x -> x % 1 == 0);
    return (unlike && Arrays.stream(first).distinct().count() == first.length)
        || (runsLikeLabels(first)
            && !(first.length > 2 && lines.size() > 2 && runsLikeLabels(next)));
  }

  /** The fewer the numbers, the more regular they must be: "1, 2", "10, 20, 30", or only rising. */
  private static boolean runsLikeLabels(double[] x) {
    return x.length > 1
        && IntStream.range(1, x.length).allMatch(i -> x[i] > x[i - 1])
        && (x.length == 2 ? x[1] == x[0] + 1 && x[0] <= 1 : x.length > 4 || hasEvenSteps(x));
  }

  private static boolean hasEvenSteps(double[] x) {
    return IntStream.range(2, x.length).allMatch(i -> x[i] - x[i - 1] == x[1] - x[0]);
  }
}
