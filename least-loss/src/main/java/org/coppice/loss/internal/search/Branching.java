package org.coppice.loss.internal.search;

import java.util.Arrays;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.BlockTree;
import org.coppice.loss.internal.blocks.Rules;
import org.coppice.loss.internal.bounds.Relaxation;

/**
 * Closes the switches that are too dear, and picks some of the others, one of which every solution
 * opens: those of a cycle, or more of today's open ones than the budget can close. Reusable.
 */
final class Branching {
  private final Rules rules;
  private final Relaxation relaxation;
  private final BlockTree tree = new BlockTree();

  /** By chain: minus the least rise of its switches, and the work that trying them all may take. */
  private double[] key = {};

  private double[] effort = {};

  /** By line: the rise of a switch. */
  private double[] rise = {};

  /** Switches, in a form that sorts by rise. */
  private long[] picked = {};

  Branching(Rules rules, Relaxation relaxation) {
    this.rules = rules;
    this.relaxation = relaxation;
  }

  /** Gives the node its choices, by rising bound. Its block must be the last one relaxed. */
  void choose(Node node, double relaxed) {
    Block block = node.block;
    if (key.length < block.chainCount || rise.length < block.lineCount()) {
      key = new double[Math.max(key.length, 2 * block.chainCount)];
      effort = new double[key.length];
      rise = new double[Math.max(rise.length, 2 * block.lineCount())];
      picked = new long[rise.length];
    }
    double slack = node.ceiling - relaxed;
    node.floor = relaxed + closeDearSwitches(block, slack);
    tree.build(block, key);
    int bestChord = tree.chords[0];
    double leastEffort = Double.POSITIVE_INFINITY;
    for (int i = 0; i < block.cycleCount && effort[tree.chords[i]] < leastEffort; i++) {
      double total = 0;
      for (int at = tree.trace(block, tree.chords[i]) - 1; at >= 0; at--) {
        total += effort[tree.cycle[at] >> 1];
      }
      if (total < leastEffort) {
        leastEffort = total;
        bestChord = tree.chords[i];
      }
    }
    if (node.budget >= block.cycleCount || !pickFromOpen(node, relaxed, leastEffort)) {
      pickCycle(node, relaxed, bestChord);
    }
  }

  /** Returns the least rise of those that it closes. */
  private double closeDearSwitches(Block block, double slack) {
    double leastClosed = Double.POSITIVE_INFINITY;
    for (int c = 0; c < block.chainCount; c++) {
      double least = Double.POSITIVE_INFINITY;
      effort[c] = 0;
      for (int line = block.firstLine[c]; line < block.firstLine[c + 1]; line++) {
        if (block.isSwitch[line]) {
          rise[line] = relaxation.rise(block, c, line);
          if (rise[line] >= slack) {
            block.isSwitch[line] = false;
            leastClosed = Math.min(leastClosed, rise[line]);
          } else {
            least = Math.min(least, rise[line]);
            effort[c] += effort(rise[line], slack);
          }
        }
      }
      key[c] = -least;
    }
    return leastClosed;
  }

  /** Guesses the work under a branch, as a share of the node's: it falls steeply with the slack. */
  private static double effort(double rise, double slack) {
    double left = 1 - rise / slack;
    for (int i = 0; i < POWER; i++) left *= left;
    return left + FLAT;
  }

  static final int POWER = 3;
  static final double FLAT = 1e-6;

  private void pickCycle(Node node, double relaxed, int chord) {
    Block block = node.block;
    int count = 0;
    for (int at = tree.trace(block, chord) - 1; at >= 0; at--) {
      int c = tree.cycle[at] >> 1;
      for (int line = block.firstLine[c]; line < block.firstLine[c + 1]; line++) {
        if (block.isSwitch[line]) {
          picked[count++] = BlockTree.sortable(rise[line], line);
        }
      }
    }
    Arrays.sort(picked, 0, count);
    offer(node, relaxed, 0, count);
  }

  /** Picks the dearest switches that are open at present, if that takes less effort than this. */
  private boolean pickFromOpen(Node node, double relaxed, double effortToBeat) {
    Block block = node.block;
    int count = 0;
    for (int line = 0; line < block.lineCount(); line++) {
      if (block.isSwitch[line] && rules.cost(block.edge[line]) == 0) {
        picked[count++] = BlockTree.sortable(rise[line], line);
      }
    }
    Arrays.sort(picked, 0, count);
    int mustStayOpen = block.cycleCount - node.budget;
    double total = 0;
    for (int i = mustStayOpen - 1; i < count; i++) {
      total += effort(rise[(int) picked[i]], node.ceiling - relaxed);
    }
    if (total > effortToBeat) {
      return false;
    }
    offer(node, relaxed, mustStayOpen - 1, count);
    return true;
  }

  private void offer(Node node, double relaxed, int from, int to) {
    for (int i = from; i < to; i++) {
      node.addChoice((int) picked[i], relaxed + rise[(int) picked[i]]);
    }
  }
}
