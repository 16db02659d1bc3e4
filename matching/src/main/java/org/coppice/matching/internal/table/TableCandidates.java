package org.coppice.matching.internal.table;

import org.coppice.graph.internal.Interrupts;
import org.coppice.matching.internal.weighted.Candidates;

/** The cells that are not forbidden, as edges in the order of their names. */
public final class TableCandidates implements Candidates {
  private final Table table;
  private final Cells cells;

  public TableCandidates(Table table) {
    this.table = table;
    cells = table.cells;
  }

  @Override
  public int vertexCount() {
    return cells.vertexCount();
  }

  @Override
  public long edgeCount() {
    return cells.count();
  }

  @Override
  public void scan(Visitor visitor) {
    int firstColumn = cells.vertexCount() - cells.columns();
    for (int row = 0; row < cells.rows(); row++) {
      Interrupts.check();
      double[] weights = cells.row(row, 1);
      for (int column = cells.start(row); column < cells.columns(); column++) {
        if (weights[column] != table.forbidden) {
          visitor.visit(
              row, firstColumn + column, table.gain(weights[column]), cells.name(row, column));
        }
      }
    }
  }
}
