package org.coppice.matching.internal.table;

import org.coppice.graph.internal.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * Reads a rectangle by columns. In an array that misses the cache at every cell, so once it has
 * been done for more than a few columns, a transposed copy is made if the heap has ample room.
 */
final class Columns {
  /** So many columns are copied together, to use each line of the cache that is fetched. */
  private static final int BLOCK = 16;

  /** The copy may take this share of the heap that is free. */
  private static final int HEAP_SHARE = 4;

  private final Cells cells;
  private final double[] buffer;
  private double @Nullable [][] copy;
  private long readsUntilCopy;

  Columns(Cells cells) {
    this.cells = cells;
    buffer = new double[cells.rows()];
    readsUntilCopy = cells.isArray() ? cells.columns() / 8 + BLOCK * BLOCK / 2 : Long.MAX_VALUE;
  }

  /** Returns a column, of which only every so many cells need be right, until the next call. */
  double[] read(int column, int stride) {
    if (stride == 1 && readsUntilCopy-- == 0 && hasRoom()) {
      copy = transposed();
    }
    if (copy != null) {
      return copy[column];
    }
    for (int row = 0; row < buffer.length; row += stride) {
      buffer[row] = cells.at(row, column);
    }
    return buffer;
  }

  private boolean hasRoom() {
    Runtime heap = Runtime.getRuntime();
    long free = heap.maxMemory() - heap.totalMemory() + heap.freeMemory();
    return cells.count() < free / HEAP_SHARE / Double.BYTES;
  }

  private double[][] transposed() {
    double[][] columns = new double[cells.columns()][cells.rows()];
    for (int first = 0; first < columns.length; first += BLOCK) {
      Interrupts.check();
      int end = Math.min(columns.length, first + BLOCK);
      for (int row = 0; row < buffer.length; row++) {
        double[] weights = cells.row(row, 0, 1);
        for (int column = first; column < end; column++) {
          columns[column][row] = weights[column];
        }
      }
    }
    return columns;
  }
}
