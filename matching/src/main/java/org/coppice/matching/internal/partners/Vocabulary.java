package org.coppice.matching.internal.partners;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import org.coppice.graph.internal.Names;

/**
 * What messages call the vertices of a question.
 *
 * @param rows the number of rows, or zero if the vertices are not rows and columns
 */
public record Vocabulary(Kind kind, int rows, Names names) {
  /** What the vertices are. */
  public enum Kind {
    VERTICES,
    ITEMS,
    ROWS_AND_COLUMNS
  }

  private static final int MOST_NAMED = 5;

  public static Vocabulary ofGraph(Names names) {
    return new Vocabulary(Kind.VERTICES, 0, names);
  }

  public static Vocabulary ofItems(Names names) {
    return new Vocabulary(Kind.ITEMS, 0, names);
  }

  /** Rows and columns are each numbered from 0. */
  public static Vocabulary ofTable(int rows) {
    return new Vocabulary(Kind.ROWS_AND_COLUMNS, rows, v -> v < rows ? v : v - rows);
  }

  /** Keeps the lists. */
  public static Vocabulary ofTable(List<?> rows, List<?> columns) {
    int count = rows.size();
    return new Vocabulary(
        Kind.ROWS_AND_COLUMNS, count, v -> v < count ? rows.get(v) : columns.get(v - count));
  }

  /** Names some vertices, all of one side: "row 3", "rows 3, 4" or "40 rows (3, 4, ...)". */
  public String describe(int... vertices) {
    boolean one = vertices.length == 1;
    String noun =
        switch (kind) {
          case VERTICES -> one ? "vertex" : "vertices";
          case ITEMS -> one ? "item" : "items";
          case ROWS_AND_COLUMNS -> (vertices[0] < rows ? "row" : "column") + (one ? "" : "s");
        };
    String first =
        Arrays.stream(vertices)
            .limit(MOST_NAMED)
            .mapToObj(v -> String.valueOf(names.of(v)))
            .collect(joining(", "));
    return vertices.length > MOST_NAMED
        ? vertices.length + " " + noun + " (" + first + ", ...)"
        : noun + " " + first;
  }

  /** Names the ends of an edge: "row 3, column 4" or "items 3 and 4". */
  public String describePair(int u, int v) {
    int first = Math.min(u, v);
    int second = Math.max(u, v);
    return switch (kind) {
      case VERTICES -> "vertices " + names.of(first) + " and " + names.of(second);
      case ITEMS -> "items " + names.of(first) + " and " + names.of(second);
      case ROWS_AND_COLUMNS -> describe(first) + ", " + describe(second);
    };
  }
}
