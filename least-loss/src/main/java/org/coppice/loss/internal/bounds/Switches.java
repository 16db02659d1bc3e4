package org.coppice.loss.internal.bounds;

import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.Rules;

/** A block's switches alone, as doubles, for loops that go over them many times. Reusable. */
final class Switches {
  /** The switches of chain c are first[c] to first[c + 1] - 1. */
  int[] first = {};

  double[] offsetP = {};
  double[] offsetQ = {};
  double[] cost = {};

  /** By line of the block: its number here, if it was a switch. */
  int[] numberOf = {};

  void load(Block block, Rules rules) {
    if (first.length <= block.chainCount) {
      first = new int[block.chainCount + 1];
    }
    if (cost.length < block.lineCount()) {
      offsetP = new double[block.lineCount()];
      offsetQ = new double[offsetP.length];
      cost = new double[offsetP.length];
      numberOf = new int[offsetP.length];
    }
    int count = 0;
    for (int c = 0; c < block.chainCount; c++) {
      for (int line = block.firstLine[c]; line < block.firstLine[c + 1]; line++) {
        numberOf[line] = count;
        offsetP[count] = (double) block.offsetP[line];
        offsetQ[count] = (double) block.offsetQ[line];
        cost[count] = rules.cost(block.edge[line]);
        count += block.isSwitch[line] ? 1 : 0;
      }
      first[c + 1] = count;
    }
  }
}
