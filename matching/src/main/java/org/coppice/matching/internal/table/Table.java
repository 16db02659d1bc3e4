package org.coppice.matching.internal.table;

import java.math.BigDecimal;
import org.coppice.graph.Goal;
import org.coppice.graph.internal.DoubleRounding;
import org.coppice.graph.internal.Interrupts;
import org.coppice.graph.internal.Units;
import org.coppice.matching.internal.partners.Demand;

/** Cells that have been checked, and the unit to which they are rounded each time they are read. */
public final class Table {
  /** A gadget is given room for so many nodes for each seat. */
  private static final int NODES_PER_SEAT = 64;

  final Cells cells;

  /** The weight that forbids a pair. */
  final double forbidden;

  /** Turns a weight into a gain. */
  private final double sign;

  private final DoubleRounding rounding;
  private double top;
  private int topRow;
  private int topColumn;
  private double smallest = Double.POSITIVE_INFINITY;
  private boolean whole = true;

  /** Reads each cell once. */
  public Table(Cells cells, Goal goal, Demand demand) {
    this.cells = cells;
    sign =
        switch (goal) {
          case MAXIMIZE -> 1;
          case MINIMIZE -> -1;
        };
    forbidden = sign * Double.NEGATIVE_INFINITY;
    for (int row = 0; row < cells.rows(); row++) {
      Interrupts.check();
      survey(row, cells.row(row, cells.start(row), 1));
    }
    long limit = Units.limit(nodeCount(demand), Integer.MAX_VALUE);
    rounding = new DoubleRounding(top, limit);
  }

  private int nodeCount(Demand demand) {
    int n = cells.vertexCount();
    if (!cells.isTriangle() || demand.isSingle()) {
      return n;
    }
    long seats = 0;
    for (int most : demand.most()) {
      seats += Math.min(most, n);
    }
    long nodes = Math.min(NODES_PER_SEAT * Math.min(seats, Integer.MAX_VALUE), 2 * cells.count());
    return (int) Math.min(n + nodes, Integer.MAX_VALUE);
  }

  private void survey(int row, double[] weights) {
    int columns = cells.columns();
    double high = top;
    double low = smallest;
    for (int column = cells.start(row); column < columns; column++) {
      double magnitude = Math.abs(weights[column]);
      if (!(magnitude <= high && magnitude >= low)
          && magnitude != 0
          && weights[column] != forbidden) {
        note(row, column, weights[column]);
        high = top;
        low = smallest;
      }
    }
    for (int column = cells.start(row); whole && column < columns; column++) {
      whole = weights[column] == Math.rint(weights[column]);
    }
  }

  private void note(int row, int column, double weight) {
    if (!Double.isFinite(weight)) {
      throw new IllegalArgumentException(
          cells.describe(row, column, weight) + " is not allowed: " + remedy());
    } else if (Math.abs(weight) > top) {
      top = Math.abs(weight);
      topRow = row;
      topColumn = column;
    }
    smallest = Math.min(smallest, Math.abs(weight));
  }

  private String remedy() {
    return "to forbid a pair when "
        + (sign > 0 ? "maximizing" : "minimizing")
        + ", give it the weight "
        + forbidden;
  }

  /**
   * Returns a bound on the change in any weight. It may read the cells again.
   *
   * @throws IllegalArgumentException if rounding takes too many digits
   */
  public BigDecimal roundingError() {
    if (whole && scale() >= 0) {
      return BigDecimal.ZERO;
    }
    boolean mayRefuse = smallest < rounding.coarseBelow();
    for (int row = 0; row < cells.rows(); row++) {
      for (int column = cells.start(row); column < cells.columns(); column++) {
        double weight = cells.at(row, column);
        if (weight != forbidden) {
          rounding.add(weight);
          if (!mayRefuse && rounding.error().signum() > 0) {
            return rounding.error();
          }
        }
      }
      Interrupts.check();
    }
    if (mayRefuse) {
      rounding.check(cells.describe(topRow, topColumn, cells.at(topRow, topColumn)), remedy());
    }
    return rounding.error();
  }

  /** Returns the number of decimal places that are kept. */
  public int scale() {
    return rounding.scale();
  }

  /** Returns the largest magnitude of a gain. */
  public long largestGain() {
    return rounding.units(top);
  }

  /** Returns the gain of a weight that does not forbid. */
  long gain(double weight) {
    return rounding.units(sign * weight);
  }
}
