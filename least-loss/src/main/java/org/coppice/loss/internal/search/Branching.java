package org.coppice.loss.internal.search;

import java.util.Arrays;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.BlockTree;
import org.coppice.loss.internal.blocks.Rules;
import org.coppice.loss.internal.bounds.Bounds;

/**
 * Closes the switches that are too dear, and picks a set of the others, one of which every solution
 * opens: those of a cycle, or more of today's open ones than the budget can close. Reusable.
 *
 * <p>Each switch has a guessed <i>gain</i> to the bound. A search that always branched like one set
 * would grow as exp(rate × slack), where the <i>rate</i> makes the sum of exp(-rate × gain) over
 * the set 1. The set with the least rate is picked.
 */
final class Branching {
  private final Rules rules;
  private final BlockTree tree = new BlockTree();

  /** By chain: minus the least gain of its switches. */
  private double[] key = {};

  /** By line: the floor and the gain if this switch opens. */
  private double[] floor = {};

  private double[] gain = {};

  /** The set in hand and the best so far. Each holds switches in a form that sorts by gain. */
  private long[] set = {};

  private long[] best = {};
  private int bestCount;
  private double bestRate;

  Branching(Rules rules) {
    this.rules = rules;
  }

  /**
   * Gives the node its floor and its choices, from the bounds that were last taken on its block.
   */
  void choose(Node node, Bounds bounds) {
    Block block = node.block;
    reserve(block);
    node.floor = Double.POSITIVE_INFINITY;
    for (int c = 0; c < block.chainCount; c++) {
      key[c] = -weigh(node, c, bounds);
    }
    tree.build(block, key);
    bestRate = Double.POSITIVE_INFINITY;
    bestCount = Integer.MAX_VALUE;
    if (node.budget < block.cycleCount) {
      considerOpenSwitches(block, block.cycleCount - node.budget);
    }
    for (int i = 0; i < block.cycleCount && bestCount > 0; i++) {
      considerCycle(block, tree.chords[i]);
    }
    Arrays.sort(best, 0, bestCount);
    for (int i = 0; i < bestCount; i++) {
      node.addChoice((int) best[i], floor[(int) best[i]]);
    }
  }

  /** Closes the dear switches of a chain, and returns the least gain of the others. */
  private double weigh(Node node, int c, Bounds bounds) {
    Block block = node.block;
    double least = Double.POSITIVE_INFINITY;
    for (int line = block.firstLine[c]; line < block.firstLine[c + 1]; line++) {
      if (!block.isSwitch[line]) {
        continue;
      }
      floor[line] = bounds.floorIfOpen(block, c, line);
      gain[line] = bounds.gainIfOpen(block, c, line);
      if (floor[line] >= node.ceiling) {
        block.isSwitch[line] = false;
        node.floor = Math.min(node.floor, floor[line]);
      } else {
        least = Math.min(least, gain[line]);
      }
    }
    return least;
  }

  private void considerCycle(Block block, int chord) {
    int count = 0;
    for (int at = tree.trace(block, chord) - 1; at >= 0; at--) {
      int c = tree.cycle[at] >> 1;
      for (int line = block.firstLine[c]; line < block.firstLine[c + 1]; line++) {
        if (block.isSwitch[line]) {
          set[count++] = BlockTree.sortable(gain[line], line);
        }
      }
    }
    consider(count);
  }

  /** So many of the switches that are open at present must stay so: leave out one fewer. */
  private void considerOpenSwitches(Block block, int mustStayOpen) {
    int count = 0;
    for (int line = 0; line < block.lineCount(); line++) {
      if (block.isSwitch[line] && rules.cost(block.edge[line]) == 0) {
        set[count++] = BlockTree.sortable(gain[line], line);
      }
    }
    Arrays.sort(set, 0, count);
    int kept = Math.max(0, count - mustStayOpen + 1);
    System.arraycopy(set, count - kept, set, 0, kept);
    consider(kept);
  }

  private void consider(int count) {
    if (bestRate < Double.POSITIVE_INFINITY && count > 0 && growth(count, bestRate) >= 1) {
      return;
    }
    double rate = rate(count);
    if (rate < bestRate || (rate == bestRate && count < bestCount)) {
      bestRate = rate;
      bestCount = count;
      System.arraycopy(set, 0, best, 0, count);
    }
  }

  /** Returns the rate of the set in hand, to within a few percent. */
  private double rate(int count) {
    if (count <= 1) {
      return 0;
    }
    double most = 0;
    for (int i = 0; i < count; i++) {
      most = Math.max(most, gain[(int) set[i]]);
    }
    double rate = 0.5 / most;
    for (int doublings = 0; growth(count, rate) >= 1; doublings++, rate *= 2) {
      if (doublings == 40 || most == 0) {
        return Double.POSITIVE_INFINITY;
      }
    }
    for (double less = 0.75; less < 0.98; less = (1 + less) / 2) {
      rate *= growth(count, less * rate) < 1 ? less : 1;
    }
    return rate;
  }

  /** Sums a stand-in for exp(-rate × gain) that is cheap, and the same on any machine. */
  private double growth(int count, double rate) {
    double sum = 0;
    for (int i = 0; i < count && sum < 1; i++) {
      double x = 1 + rate * gain[(int) set[i]] / 4;
      sum += 1 / ((x * x) * (x * x));
    }
    return sum;
  }

  private void reserve(Block block) {
    if (key.length < block.chainCount) {
      key = new double[block.chainCount];
    }
    if (floor.length < block.lineCount()) {
      floor = new double[block.lineCount()];
      gain = new double[floor.length];
      set = new long[floor.length];
      best = new long[floor.length];
    }
  }
}
