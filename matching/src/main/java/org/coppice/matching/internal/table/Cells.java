package org.coppice.matching.internal.table;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.coppice.graph.internal.EdgeList;
import org.coppice.graph.internal.Interrupts;
import org.coppice.graph.internal.Names;
import org.coppice.matching.PairWeights;
import org.coppice.matching.internal.partners.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * The user's weights, as given. A <i>rectangle</i> has a vertex for each row and then for each
 * column. A <i>triangle</i> has one for each item, and only the cells above the diagonal count.
 */
public final class Cells {
  public final Vocabulary words;

  private final int rows;
  private final int columns;
  private final boolean triangle;
  private final double @Nullable [][] array;
  private final PairWeights function;

  /** Holds a row that the function gave. */
  private final double[] buffer;

  private Cells(
      Vocabulary words, int rows, int columns, double @Nullable [][] array, PairWeights function) {
    checkCount(rows);
    checkCount(columns);
    this.rows = rows;
    this.columns = columns;
    this.words = words;
    this.triangle = words.kind() == Vocabulary.Kind.ITEMS;
    this.array = array;
    this.function = requireNonNull(function, "weights");
    buffer = new double[array == null ? columns : 0];
  }

  private static void checkCount(int count) {
    checkArgument(
        count >= 0 && count <= EdgeList.MAX_COUNT / 2,
        "a count must be from 0 to %s but is %s",
        EdgeList.MAX_COUNT / 2,
        count);
  }

  public static Cells rectangle(int rows, int columns, PairWeights weights) {
    return new Cells(Vocabulary.ofTable(rows), rows, columns, null, weights);
  }

  public static <R, C> Cells rectangle(
      List<R> rows, List<C> columns, ToDoubleBiFunction<? super R, ? super C> weights) {
    List<R> first = ImmutableList.copyOf(rows);
    List<C> second = ImmutableList.copyOf(columns);
    PairWeights byNumber = (r, c) -> weights.applyAsDouble(first.get(r), second.get(c));
    return new Cells(
        Vocabulary.ofTable(first, second), first.size(), second.size(), null, byNumber);
  }

  public static Cells rectangle(double[][] weights) {
    int columns = weights.length == 0 || weights[0] == null ? 0 : weights[0].length;
    checkLengths(weights, columns, "row %s has %s weights, but row 0 has %s");
    int rows = weights.length;
    return new Cells(Vocabulary.ofTable(rows), rows, columns, weights, (r, c) -> weights[r][c]);
  }

  public static Cells triangle(int count, PairWeights weights) {
    return new Cells(Vocabulary.ofItems(Names.NUMBERS), count, count, null, weights);
  }

  public static <T> Cells triangle(
      List<T> items, ToDoubleBiFunction<? super T, ? super T> weights) {
    List<T> copy = ImmutableList.copyOf(items);
    PairWeights byNumber = (i, j) -> weights.applyAsDouble(copy.get(i), copy.get(j));
    return new Cells(Vocabulary.ofItems(copy::get), copy.size(), copy.size(), null, byNumber);
  }

  public static Cells triangle(double[][] weights) {
    int n = weights.length;
    checkLengths(weights, n, "the array is not square: row %s has %s weights, not %s");
    for (int r = 0; r < n; r++) {
      Interrupts.check();
      for (int c = r + 1; c < n; c++) {
        // A NaN above the diagonal is refused later, for what it is.
        if (weights[r][c] != weights[c][r] && !Double.isNaN(weights[r][c])) {
          throw new IllegalArgumentException(
              "the array is not symmetric: it has %s at [%s][%s] but %s at [%s][%s]"
                  .formatted(weights[r][c], r, c, weights[c][r], c, r));
        }
      }
    }
    return new Cells(Vocabulary.ofItems(Names.NUMBERS), n, n, weights, (r, c) -> weights[r][c]);
  }

  private static void checkLengths(double[][] weights, int length, String refusal) {
    for (int r = 0; r < weights.length; r++) {
      checkArgument(weights[r] != null, "row %s is null", r);
      if (weights[r].length != length) {
        throw new IllegalArgumentException(refusal.formatted(r, weights[r].length, length));
      }
    }
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public int vertexCount() {
    return triangle ? rows : rows + columns;
  }

  boolean isArray() {
    return array != null;
  }

  boolean isTriangle() {
    return triangle;
  }

  long count() {
    return triangle ? (long) rows * (rows - 1) / 2 : (long) rows * columns;
  }

  /** Returns the first column that counts in a row. */
  int start(int row) {
    return triangle ? row + 1 : 0;
  }

  /** Returns a row that is right at every so many cells from one on, until the next call. */
  double[] row(int row, int from, int stride) {
    if (array != null) {
      return array[row];
    }
    PairWeights weights = function;
    for (int column = from; column < buffer.length; column += stride) {
      buffer[column] = weights.weight(row, column);
    }
    return buffer;
  }

  double at(int row, int column) {
    return array != null ? array[row][column] : function.weight(row, column);
  }

  /** Returns a number that no other cell has, and that rises along the rows. */
  long name(int row, int column) {
    return (long) row * columns + column;
  }

  String describe(int row, int column, double weight) {
    return "the weight "
        + weight
        + (triangle ? " of " : " in ")
        + words.describePair(row, words.rows() + column);
  }
}
