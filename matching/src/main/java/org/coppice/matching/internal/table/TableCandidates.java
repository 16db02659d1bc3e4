package org.coppice.matching.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.coppice.graph.internal.Interrupts;
import org.coppice.matching.internal.weighted.Candidates;

/** The cells that are not forbidden, as edges in the order of their names. */
public final class TableCandidates implements Candidates {
  /** A sample has every so many cells. */
  private static final int STRIDE = 16;

  private static final int SAMPLES = 6;

  private final Table table;
  private final Cells cells;

  /** These are the cells in which row + column + offset is a multiple of the stride. */
  private final int stride;

  private final int offset;

  public TableCandidates(Table table) {
    this(table, 1, 0);
  }

  private TableCandidates(Table table, int stride, int offset) {
    this.table = table;
    this.stride = stride;
    this.offset = offset;
    cells = table.cells;
  }

  /** Returns a few small shares of the cells, which do not overlap. */
  public List<Candidates> samples() {
    return IntStream.range(0, SAMPLES)
        .<Candidates>mapToObj(i -> new TableCandidates(table, STRIDE, i))
        .toList();
  }

  @Override
  public int vertexCount() {
    return cells.vertexCount();
  }

  @Override
  public long edgeCount() {
    return cells.count() / stride;
  }

  @Override
  public void scan(Visitor visitor) {
    int firstColumn = cells.vertexCount() - cells.columns();
    for (int row = 0; row < cells.rows(); row++) {
      Interrupts.check();
      int start = cells.start(row) + Math.floorMod(-(cells.start(row) + row + offset), stride);
      double[] weights = cells.row(row, start, stride);
      long firstName = cells.name(row, 0);
      for (int column = start; column < weights.length; column += stride) {
        if (weights[column] != table.forbidden) {
          visitor.visit(row, firstColumn + column, table.gain(weights[column]), firstName + column);
        }
      }
    }
  }
}
