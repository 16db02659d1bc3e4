package org.coppice.io.internal.matrix;

import java.util.List;
import java.util.stream.IntStream;
import org.coppice.io.internal.layout.Row;
import org.coppice.io.internal.layout.Rows;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Half of a symmetric matrix, in rows that grow or shrink by one entry each. */
final class Triangle {
  /** Of a title, a size and a header. */
  private static final int MAX_ROWS_ABOVE = 3;

  final Rows rows;

  /** Empty if there is none. */
  final List<String> header;

  final boolean lower;

  /** The number of labels before each row, 0 or 1, and of entries in the first. */
  final int labels;

  final int firstLength;

  /** The number of entries in the shortest row, or -1 if that lies beyond the sample. */
  private final int shortest;

  private Triangle(Rows rows, List<String> header, boolean cut) {
    this.rows = rows;
    this.header = header;
    lower = rows.get(1).total() > rows.get(0).total();
    int padding = rows.arePadded() ? 1 : 0;
    int fewest = rows.get(lower ? 0 : rows.size() - 1).total() - padding;
    boolean numbered = rows.counts(0, 1) || (fewest == 2 && rows.isKey(0));
    labels = numbered || MatrixShape.startWithWords(rows) ? 1 : 0;
    firstLength = rows.get(0).total() - padding - labels;
    shortest = cut && !lower ? -1 : fewest - labels;
  }

  static @Nullable Triangle find(Rows sample, Lines lines) {
    Triangle found = null;
    List<String> header = List.of();
    for (int top = 0; top <= MAX_ROWS_ABOVE && top + 2 < sample.size(); top++) {
      Triangle next = new Triangle(unpadded(sample.from(top)), header, sample.isCut(lines));
      // A title or a size may pass for the shortest row.
      if (next.fits()
          && (found == null || (next.hasEmptyDiagonal() && !found.hasEmptyDiagonal()))) {
        found = next;
      }
      if (!header.isEmpty()) {
        break;
      }
      header = sample.get(top).width() > 1 ? sample.get(top).cells() : List.of();
    }
    return found;
  }

  /** A spreadsheet pads the rows. That matters only where the first is a label alone. */
  private static Rows unpadded(Rows rows) {
    boolean padded =
        rows.get(0).width() == 1
            && rows.all(row -> !MatrixShape.isEntry(row.cell(0)) && row.total() == rows.size())
            && !rows.from(1).all(row -> MatrixShape.isNothing(row.cell(row.width() - 1)));
    return padded ? rows.map(row -> row.with(row.cells(), row.width())) : rows;
  }

  private boolean fits() {
    int first = rows.get(0).total();
    return shortest <= 1
        && IntStream.range(0, rows.size())
            .allMatch(r -> rows.get(r).total() == first + (lower ? r : -r))
        && new MatrixShape(rows, labels).nearlyHoldsEntries(rows.widest(), false)
        && (labels == 0 || rows.isKey(0))
        && (header.isEmpty()
            || (labels > 0 ? headingOf(1) >= 0 : !header.stream().allMatch(MatrixShape::isEntry)));
  }

  /** Returns the place of a row's label in the header, or -1. */
  private int headingOf(int row) {
    return header.stream()
        .map(MatrixSides::loosely)
        .toList()
        .indexOf(MatrixSides.loosely(rows.get(row).cell(0)));
  }

  /** Returns whether the cells where a diagonal would stand hold zeros or nothing. */
  boolean hasEmptyDiagonal() {
    return shortest != 0 && rows.all(row -> MatrixShape.isNothing(endOf(row)));
  }

  /** Returns whether the rows include their cells of the diagonal. */
  boolean hasDiagonal() {
    if (shortest == 0) {
      return false;
    } else if (hasEmptyDiagonal() || rows.all(row -> endOf(row).equals(endOf(rows.get(0))))) {
      return true;
    } else if (labels == 0 || shortest < 0) {
      return false;
    }
    // Without a diagonal, the header names one more vertex than the rows do.
    boolean corner = headingOf(0) == 1 && header.size() > rows.size();
    return header.isEmpty()
        || (lower ? corner || headingOf(0) < 1 : headingOf(rows.size() - 1) == header.size() - 1);
  }

  /** Returns the label of the first vertex of a lower triangle that has no row for it. */
  String firstLabel() {
    return header.get(headingOf(0) - 1);
  }

  private String endOf(Row row) {
    return row.cell(lower ? Math.max(labels, row.width() - 1) : labels);
  }

  /** Returns whether it could hardly be lists of neighbours. */
  boolean isPlain() {
    return hasEmptyDiagonal() || !Text.isInteger(rows.get(0).cell(0));
  }
}
