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
  private final Columns byColumn;
  private final int rows;
  private final int columns;

  public TableNeighbors(Table table) {
    this.table = table;
    byColumn = new Columns(table.cells);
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
    double[] weights = v < rows ? table.cells.row(v, 0, stride) : byColumn.read(v - rows, stride);
    int first = v < rows ? rows : 0;
    int count = 0;
    if (stride == 1 && bar > NO_BAR) {
      for (int i = 0, sifted = sift(weights, level, first, bar, places); i < sifted; i++) {
        int place = places[i];
        if (weights[place] != table.forbidden) {
          places[count] = place;
          worths[count] = table.gain(weights[place]) - level[first + place];
          count += worths[count] > bar ? 1 : 0;
        }
      }
      return count;
    }
    for (int place = 0; place < weights.length; place += stride) {
      if (weights[place] != table.forbidden) {
        places[count] = place;
        worths[count++] = table.gain(weights[place]) - level[first + place];
      }
    }
    return count;
  }

  /** Lists the places that may be above the bar. Most of the solver's time is spent here. */
  private int sift(double[] weights, long[] level, int first, long bar, int[] places) {
    long limit = Double.doubleToRawLongBits(SHIFT) - bar + tolerance;
    double factor = toCost;
    int count = 0;
    for (int place = 0; place < weights.length; place++) {
      long cost = Double.doubleToRawLongBits(weights[place] * factor + SHIFT);
      if (cost - limit + level[first + place] < 0) {
        places[count++] = place;
      }
    }
    return count;
  }
}
