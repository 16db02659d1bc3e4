package org.coppice.choco.internal.anneal;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.coppice.choco.internal.sides.LimitTable;
import org.coppice.choco.internal.sides.LoadRange;

/**
 * What a forest pays for breaking its limits, its ranges of loads and its count of trees. Each has
 * a rate of its own, which rises while it is broken. All fall while none is, so that a search stays
 * near the border of the solutions.
 */
final class Fines {
  private static final double RISE = 1.02;
  private static final double RISE_UNTIL_CLEAR = 1.5;
  private static final double FALL = 0.8;

  /** How far a rate may stray from its first value, either way. */
  private static final double SPAN = 1e6;

  private final LimitTable table;
  private final LoadRange[] ranges;
  private final int firstRange;
  private final int countRow;

  /** By count of trees: how far it is from an allowed one. */
  private final int[] countMiss;

  /** By row, which are the limits, the ranges and then the count. Above zero it is broken. */
  private final long[] excess;

  private final double[] rate;

  /** By row: the excess that one edge or vertex typically makes. */
  private final double[] typical;

  private final double unit;
  private boolean wasClear;
  private int brokenLimits;
  private int trees;

  /** The unit is the first fine for a typical excess. */
  Fines(
      LimitTable table,
      List<LoadRange> ranges,
      int vertexCount,
      IntPredicate isAllowedCount,
      double unit) {
    this.unit = unit;
    this.table = table;
    this.ranges = ranges.toArray(LoadRange[]::new);
    firstRange = table.rowCount();
    countRow = firstRange + ranges.size();
    excess = new long[countRow + 1];
    rate = new double[excess.length];
    typical = new double[excess.length];
    Arrays.setAll(typical, row -> row < firstRange ? table.typical(row) : 1);
    for (int range = 0; range < this.ranges.length; range++) {
      typical[firstRange + range] = Math.max(1, (double) ranges.get(range).total() / vertexCount);
    }
    Arrays.setAll(rate, row -> unit / typical[row]);
    countMiss = new int[vertexCount + 2];
    for (int k = 0, miss = vertexCount; k < countMiss.length; k++) {
      miss = isAllowedCount.test(k) ? 0 : miss + 1;
      countMiss[k] = miss;
    }
    for (int k = vertexCount; k >= 0; k--) {
      countMiss[k] = Math.min(countMiss[k], countMiss[k + 1] + 1);
    }
  }

  /** Starts from a forest, and keeps the rates. */
  void load(RootedForest forest) {
    Arrays.setAll(excess, row -> row < firstRange ? -table.most(row) : 0);
    brokenLimits = (int) Arrays.stream(excess).filter(over -> over > 0).count();
    trees = 0;
    for (int v = 0; v < forest.top; v++) {
      count(forest.edge[v], 1);
      if (forest.parent[v] == forest.top) {
        countTrees(1);
        for (int range = 0; range < ranges.length; range++) {
          excess[firstRange + range] += ranges[range].miss(forest.loadBelow(range, v));
        }
      }
    }
  }

  int rowCount() {
    return rate.length;
  }

  boolean isClear() {
    for (int row = firstRange; row < excess.length; row++) {
      if (excess[row] > 0) {
        return false;
      }
    }
    return brokenLimits == 0;
  }

  /** A wrong count can relieve the other rows, so it alone rises then, or it would never gain. */
  void adjustRates() {
    boolean clear = isClear();
    wasClear |= clear;
    for (int row = 0; row < rate.length; row++) {
      if (clear) {
        rate[row] = Math.max(rate[row] * FALL, unit / typical[row] / SPAN);
      } else if (excess[row] > 0 && (row == countRow || excess[countRow] == 0)) {
        rate[row] =
            Math.min(rate[row] * (wasClear ? RISE : RISE_UNTIL_CLEAR), unit / typical[row] * SPAN);
      }
    }
  }

  /** Returns the fine that taking an edge adds, or dropping it if the sign is -1. */
  double ofEdge(int e, int sign) {
    return e == NONE || firstRange == 0 ? 0 : table.addedFine(e, sign, excess, rate);
  }

  void count(int e, int sign) {
    if (e != NONE && firstRange > 0) {
      brokenLimits += table.addedBreaches(e, sign, excess);
      table.count(e, sign, excess);
    }
  }

  /**
   * Returns the fine that moving the subtree of {@code cut} adds.
   *
   * @param from the root of its tree
   * @param to the root of another tree, or the top if it becomes a tree
   */
  double ofMove(RootedForest forest, int cut, int from, int to) {
    int change = addedTrees(forest, cut, from, to);
    double sum = rate[countRow] * (countMiss[trees + change] - countMiss[trees]);
    for (int range = 0; range < ranges.length; range++) {
      sum += rate[firstRange + range] * (double) addedMiss(forest, range, cut, from, to);
    }
    return sum;
  }

  /** Must precede the move. */
  void move(RootedForest forest, int cut, int from, int to) {
    countTrees(addedTrees(forest, cut, from, to));
    for (int range = 0; range < ranges.length; range++) {
      excess[firstRange + range] += addedMiss(forest, range, cut, from, to);
    }
  }

  private void countTrees(int change) {
    trees += change;
    excess[countRow] = countMiss[trees];
  }

  private static int addedTrees(RootedForest forest, int cut, int from, int to) {
    return (to == forest.top ? 1 : 0) - (cut == from ? 1 : 0);
  }

  private long addedMiss(RootedForest forest, int index, int cut, int from, int to) {
    LoadRange range = ranges[index];
    long moved = forest.loadBelow(index, cut);
    long source = forest.loadBelow(index, from);
    long added = (cut == from ? 0 : range.miss(source - moved)) - range.miss(source);
    if (to == forest.top) {
      return added + range.miss(moved);
    }
    long target = forest.loadBelow(index, to);
    return added + range.miss(target + moved) - range.miss(target);
  }
}
