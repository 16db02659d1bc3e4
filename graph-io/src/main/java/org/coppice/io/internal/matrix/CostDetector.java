package org.coppice.io.internal.matrix;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coppice.io.internal.layout.Headings;
import org.coppice.io.internal.layout.Row;
import org.coppice.io.internal.layout.Rows;
import org.coppice.io.internal.text.Notes;

/** A table that is known to have two sides is a matrix, unless it shows itself a list of pairs. */
final class CostDetector {
  /** A matrix of three columns seldom has more rows. */
  private static final int TALL = 30;

  private final MatrixLayout layout;
  private final Notes notes;
  private final Clues clues;
  private final Rows body;

  CostDetector(MatrixLayout layout, Notes notes) {
    this.layout = layout;
    this.notes = notes;
    clues = new Clues(layout);
    body = layout.body;
  }

  boolean isMatrix() {
    int width = clues.columns + (layout.labelled ? 1 : 0);
    Row top = layout.top;
    if (clues.sharesLabels()) {
      return true;
    } else if (hasListHeadings()
        || (width > 2 && (clues.holdsWords(1) || (clues.holdsWords(2) && !clues.isSeries())))) {
      return false;
    } else if (clues.namesKinds()) {
      return clues.hasNamedRows() && width > 2 && doubt(false);
    } else if (width < 3
        || (!layout.hasCorner && clues.isSeries())
        || (layout.headed && Headings.countAlike(top.cells(), top.cell(2)) > 1)) {
      return true;
    } else if (layout.headed && (width > 3 || top.cell(0).isEmpty())) {
      // A list may have further columns, and row numbers as pandas and R write them.
      boolean counted = body.counts(0, 0) || body.counts(0, 1);
      int first = counted && width > 3 ? 1 : 0;
      return clues.columns > Clues.NARROW
          || !repeatsEnds(first)
          || !listsPairs(first)
          || doubt(false);
    } else if (width > 3 || !clues.holdsWholeNumbers(1)) {
      return true;
    } else if (MatrixShape.startWithWords(body)) {
      return body.isKey(0) && (body.size() <= 2 || doubt(true));
    } else if (body.size() <= 3 && !layout.headed) {
      return !repeatsEnds(0) || !listsPairs(0) || doubt(true);
    }
    return !clues.holdsWholeNumbers(0) || doubt(!listsPairs(0));
  }

  private boolean hasListHeadings() {
    boolean named = clues.hasNamedRows() && !clues.holdsWords(1);
    boolean paired = Headings.pairs(layout.top).stream().anyMatch(pair -> pair.has(0) || !named);
    return layout.headed
        && ((paired && clues.namesEnds())
            || (clues.hasAttributes() && clues.columns <= Clues.NARROW));
  }

  private boolean repeatsEnds(int first) {
    return !body.isKey(first) && !body.isKey(first + 1);
  }

  /** Returns whether this column and the next look like the numbers of rows and of columns. */
  private boolean listsPairs(int first) {
    if (!clues.holdsWholeNumbers(first) || !clues.holdsWholeNumbers(first + 1)) {
      return false;
    }
    double[] rows = clues.numbers(first);
    double[] columns = clues.numbers(first + 1);
    long pairs =
        IntStream.range(0, rows.length)
            .mapToObj(r -> rows[r] + " " + columns[r])
            .distinct()
            .count();
    long runs = 1 + IntStream.range(1, rows.length).filter(r -> rows[r] != rows[r - 1]).count();
    boolean grouped = runs == body.values(first).size() && runs < rows.length - 1;
    boolean apart = MatrixShape.dwarf(rows, columns) || MatrixShape.dwarf(columns, rows);
    // In a table of preferences, each row ranks the columns from 1.
    boolean ranks =
        layout.headed && Arrays.stream(clues.numbers(first + 2)).allMatch(x -> x <= clues.columns);
    boolean fit =
        grouped
            || (isGapless(rows) && isGapless(columns) && !ranks)
            || clues.holdsFractions(first + 2)
            || (apart && repeatsEnds(first));
    boolean tall = rows.length > TALL && layout.top.width() == 3;
    return pairs == rows.length ? fit || tall : tall && !layout.headed;
  }

  private static boolean isGapless(double[] numbers) {
    double[] values = Arrays.stream(numbers).distinct().sorted().toArray();
    return (values[0] == 0 || values[0] == 1)
        && values[values.length - 1] - values[0] < values.length;
  }

  private boolean doubt(boolean matrix) {
    return Clues.doubt(notes, matrix);
  }
}
