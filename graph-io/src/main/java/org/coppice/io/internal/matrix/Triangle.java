package org.coppice.io.internal.matrix;

import java.util.List;
import java.util.stream.IntStream;
import org.coppice.io.internal.layout.Row;
import org.coppice.io.internal.layout.Rows;
import org.coppice.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Half of a symmetric matrix, in rows that each have {@code step} more entries than the one before:
 * 1 in a lower triangle, and -1 in an upper one. Each starts with {@code labels} labels, 0 or 1.
 */
record Triangle(Rows rows, List<String> header, int step, int labels, int firstLength) {
  /** Of a title, a size and a header. */
  private static final int MAX_ROWS_ABOVE = 3;

  static @Nullable Triangle find(Rows sample) {
    Triangle found = null;
    for (int top = 0; top <= MAX_ROWS_ABOVE; top++) {
      Row above = sample.get(top == 0 ? sample.size() : top - 1);
      Triangle next = of(sample.from(top), above.width() > 1 ? above.cells() : List.of());
      // A title or a size may pass for the shortest row.
      if (next != null
          && (found == null || (next.hasEmptyDiagonal() && !found.hasEmptyDiagonal()))) {
        found = next;
      }
      if (above.width() > 1) {
        break;
      }
    }
    return found;
  }

  private static @Nullable Triangle of(Rows rows, List<String> header) {
    int size = rows.size();
    int step = rows.get(1).total() - rows.get(0).total();
    if (size < 3
        || Math.abs(step) != 1
        || IntStream.range(0, size)
            .anyMatch(r -> rows.get(r).total() != rows.get(0).total() + step * r)) {
      return null;
    }
    int padding = rows.all(row -> row.total() > row.width()) ? 1 : 0;
    boolean cut = step < 0 && rows.get(0).total() > 2 * size + 2;
    int shortest = cut ? 1 : rows.get(step > 0 ? 0 : size - 1).total() - padding;
    boolean words = MatrixShape.startWithWords(rows);
    int labels = words || (shortest == 2 && rows.isKey(0)) || rows.counts(0, 1) ? 1 : 0;
    MatrixShape shape = new MatrixShape(rows, labels);
    boolean headerFits =
        header.isEmpty()
            || (labels > 0
                ? header.stream()
                    .map(MatrixSides::loosely)
                    .toList()
                    .contains(MatrixSides.loosely(rows.get(1).cell(0)))
                : header.stream().anyMatch(cell -> !MatrixShape.isEntry(cell)));
    return (shortest - labels <= 1 || (step < 0 && size == Rows.SAMPLE))
            && shape.nearlyHoldsEntries(rows.widest(), false)
            && (labels == 0 || rows.isKey(0))
            && headerFits
        ? new Triangle(rows, header, step, labels, rows.get(0).total() - padding - labels)
        : null;
  }

  /** Returns whether the cells where a diagonal would stand hold zeros or nothing. */
  boolean hasEmptyDiagonal() {
    return shortest() > 0 && rows.all(row -> MatrixShape.isNothing(edgeOf(row)));
  }

  /** Returns whether the rows include their cells of the diagonal. */
  boolean hasDiagonal() {
    if (shortest() == 0) {
      return false;
    } else if (labels > 0) {
      return missingLabel().isEmpty();
    }
    return hasEmptyDiagonal() || rows.all(row -> edgeOf(row).equals(edgeOf(rows.get(0))));
  }

  /** Returns the label that the header has, and the rows lack because they have no diagonal. */
  String missingLabel() {
    if (header.isEmpty() || hasEmptyDiagonal()) {
      return "";
    }
    List<String> names = header.stream().map(MatrixSides::loosely).toList();
    int first = names.indexOf(MatrixSides.loosely(rows.get(0).cell(0)));
    if (step < 0) {
      int last = names.indexOf(MatrixSides.loosely(rows.get(rows.size() - 1).cell(0)));
      return last == names.size() - 2 || first < 0 ? header.get(header.size() - 1) : "";
    }
    boolean cornered = first == 1 && header.size() > rows.size() && !names.contains("");
    return first < 1 || cornered ? "" : header.get(first - 1);
  }

  /** Returns the number of entries in the shortest row, or 1 if that lies beyond the sample. */
  private int shortest() {
    return Math.min(1, step > 0 ? firstLength : firstLength - rows.size() + 1);
  }

  private String edgeOf(Row row) {
    return row.cell(step < 0 ? labels : Math.max(labels, row.width() - 1));
  }

  /** Returns whether it could hardly be lists of neighbours, or edges with more or fewer values. */
  boolean isPlain() {
    return hasEmptyDiagonal() || !Text.isInteger(rows.get(0).cell(0));
  }
}
