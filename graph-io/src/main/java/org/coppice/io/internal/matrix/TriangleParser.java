package org.coppice.io.internal.matrix;

import java.io.IOException;
import java.util.List;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.names.NumberedNames;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Limits;
import org.coppice.io.internal.text.Lines;

/** Reads a ragged triangle, whose entries are undirected edges. */
final class TriangleParser {
  private final Lines lines;
  private final Triangle triangle;
  private final boolean diagonal;
  private final boolean lower;
  private final Labels labels;

  /** The whole header, of which the sample may hold only the start. */
  private List<String> header = List.of();

  TriangleParser(Lines lines, Triangle triangle) {
    this.lines = lines;
    this.triangle = triangle;
    diagonal = triangle.hasDiagonal();
    lower = triangle.lower;
    labels = new Labels(lines, "rows");
  }

  void read(Fields fields, Edges edges, DenseEntries entries) throws IOException {
    // Without a diagonal, the first or the last vertex has no entries, and may have no row.
    int row = lower && !diagonal ? triangle.firstLength : 0;
    if (row > 0 && triangle.labels > 0) {
      labels.add(triangle.firstLabel());
    }
    int length = triangle.firstLength;
    while (lines.nextContent()) {
      fields.split();
      if (lines.number < triangle.rows.get(0).first()) {
        header =
            triangle.header.isEmpty() || fields.count() == 0
                ? header
                : fields.names(Limits.MAX_FIELDS);
        continue;
      }
      int found = fields.count() - triangle.labels;
      if (fields.count() == 0) {
        continue;
      } else if (found > length || fields.total() - triangle.labels < length) {
        throw lines.error(
            "expected " + length + " entries in this row of the triangle but found " + found);
      } else if (triangle.labels > 0) {
        labels.add(fields.names(1).get(0));
      }
      int start = lower ? 0 : row + (diagonal ? 0 : 1);
      for (int i = 0; i < length; i++) {
        entries.add(fields, triangle.labels + i, row, start + i);
      }
      row++;
      length += lower ? 1 : -1;
    }
    if (!lower && length > 0) {
      throw lines.error("the triangle ends before its last row; is it truncated?");
    }
    entries.finish(r -> r, c -> c);
    edges.names = names(lower ? row : triangle.firstLength + (diagonal ? 0 : 1));
    edges.undirected.set(0, edges.count);
    if (!triangle.hasEmptyDiagonal() && (diagonal || triangle.labels == 0)) {
      String verdict = diagonal ? "with" : "without";
      lines.notes.add("triangle", 0, "took the rows for a triangle " + verdict + " its diagonal");
    }
  }

  private Names names(int count) throws BadInput {
    if (triangle.labels == 0 && header.isEmpty()) {
      return new NumberedNames(1, count);
    } else if (triangle.labels > 0 && labels.size() < count) {
      labels.add(header.isEmpty() ? "" : header.get(header.size() - 1));
    } else if (triangle.labels == 0 && header.size() != count) {
      throw lines.errorAt(
          0, "expected " + count + " labels above the triangle but found " + header.size());
    }
    for (int i = labels.size(); i < count; i++) {
      labels.add(header.get(i));
    }
    return Labels.number(lines, labels.list(), new int[count]);
  }
}
