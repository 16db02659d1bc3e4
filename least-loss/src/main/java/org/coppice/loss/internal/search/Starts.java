package org.coppice.loss.internal.search;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.BlockTree;
import org.coppice.loss.internal.blocks.Rules;
import org.coppice.loss.internal.bounds.Bounds;

/** First solutions of a block, which pay no heed to capacities. */
final class Starts {
  private interface Dearness {
    double of(int chain, int line);
  }

  private Starts() {}

  /** Returns one that takes least from the budget, and then opens the most resistant chains. */
  static int[] nearest(Block block, Rules rules) {
    return cheapest(
        block,
        (c, line) ->
            rules.cost(block.edge[line]) > 0
                ? 1 / (1 + block.resistance[c])
                : -block.resistance[c]);
  }

  /** Returns the one that opens the switches with the least flow at the block's last prices. */
  static int[] idlest(Block block, Bounds bounds) {
    return cheapest(block, bounds::pricedFlow);
  }

  private static int[] cheapest(Block block, Dearness dearness) {
    int[] best = new int[block.chainCount];
    double[] key = new double[block.chainCount];
    for (int c = 0; c < block.chainCount; c++) {
      best[c] = NONE;
      key[c] = Double.NEGATIVE_INFINITY;
      for (int line = block.firstLine[c]; line < block.firstLine[c + 1]; line++) {
        if (block.isSwitch[line]) {
          double cheapness = -dearness.of(c, line);
          cheapness = Double.isFinite(cheapness) ? cheapness : -Double.MAX_VALUE / 2;
          if (cheapness > key[c]) {
            best[c] = line;
            key[c] = cheapness;
          }
        }
      }
    }
    BlockTree tree = new BlockTree();
    tree.build(block, key);
    return Arrays.stream(tree.chords, 0, block.cycleCount).map(c -> block.edge[best[c]]).toArray();
  }
}
