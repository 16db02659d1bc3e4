package org.coppice.matching.internal.table;

import org.coppice.matching.internal.sides.Neighbors;

/** A rectangle as a two-sided graph. A row has a place for each column, and the reverse. */
public final class TableNeighbors implements Neighbors {
  /** Added to a double of at most 15 digits, this leaves the nearest whole number in its bits. */
  private static final double SHIFT = 0x1.8p52;

  /** Turns a weight into minus its gain, to within the tolerance. */
  private final double toCost;

  private final long tolerance;
  private final Table table;
  private final int rows;
  private final int columns;

  public TableNeighbors(Table table) {
    this.table = table;
    rows = table.cells.rows();
    columns = table.cells.columns();
    double factor = Math.pow(10, table.scale());
    toCost = Double.isFinite(factor) ? Math.copySign(factor, table.forbidden) : 0;
    tolerance = Double.isFinite(factor) ? 2 : table.largestGain();
  }

  @Override
  public int degree(int v) {
    return v < rows ? columns : rows;
  }

  @Override
  public int neighbor(int v, int place) {
    return v < rows ? rows + place : place;
  }

  @Override
  public int edge(int v, int place) {
    return 0;
  }

  @Override
  public int place(int v, int neighbor, int edge) {
    return v < rows ? neighbor - rows : neighbor;
  }

  @Override
  public long name(int v, int neighbor, int edge) {
    return table.cells.name(Math.min(v, neighbor), Math.max(v, neighbor) - rows);
  }

  @Override
  public int gather(int v, long[] level, int stride, long bar, int[] places, long[] worths) {
    if (v < rows && stride == 1 && bar > NO_BAR) {
      double[] weights = table.cells.row(v);
      int count = 0;
      for (int i = 0, sifted = sift(weights, level, bar, places); i < sifted; i++) {
        int column = places[i];
        count = list(column, weights[column], level[rows + column], bar, count, places, worths);
      }
      return count;
    }
    int count = 0;
    if (v < rows) {
      for (int column = 0; column < columns; column += stride) {
        double weight = table.cells.at(v, column);
        count = list(column, weight, level[rows + column], bar, count, places, worths);
      }
    } else {
      for (int row = 0; row < rows; row += stride) {
        count = list(row, table.cells.at(row, v - rows), level[row], bar, count, places, worths);
      }
    }
    return count;
  }

  /** Lists the columns that may be above the bar. Most of the solver's time is spent here. */
  private int sift(double[] weights, long[] level, long bar, int[] places) {
    long limit = Double.doubleToRawLongBits(SHIFT) - bar + tolerance;
    double factor = toCost;
    int first = rows;
    int count = 0;
    for (int column = 0; column < weights.length; column++) {
      long cost = Double.doubleToRawLongBits(weights[column] * factor + SHIFT);
      if (cost - limit + level[first + column] < 0) {
        places[count++] = column;
      }
    }
    return count;
  }

  private int list(
      int place, double weight, long level, long bar, int count, int[] places, long[] worths) {
    if (weight == table.forbidden) {
      return count;
    }
    long worth = table.gain(weight) - level;
    if (worth <= bar) {
      return count;
    }
    places[count] = place;
    worths[count] = worth;
    return count + 1;
  }
}
