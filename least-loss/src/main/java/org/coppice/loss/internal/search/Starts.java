package org.coppice.loss.internal.search;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.BlockTree;
import org.coppice.loss.internal.blocks.Clock;
import org.coppice.loss.internal.blocks.Rules;
import org.coppice.loss.internal.bounds.SparseRelaxation;

/**
 * A block's first floor, and two first solutions that pay no heed to capacities.
 *
 * @param idlest opens the switches with the least relaxed flow
 * @param nearest takes least from the budget
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Starts(double floor, int[] idlest, int[] nearest) {
  static Starts of(Block block, Rules rules, Clock clock) {
    SparseRelaxation relaxed = new SparseRelaxation(block, clock);
    int[] line = relaxed.idlestSwitch;
    double[] key = new double[block.chainCount];
    Arrays.setAll(key, c -> -relaxed.idlestFlow[c]);
    int[] idlest = openChords(block, key, line);
    for (int c = 0; c < block.chainCount; c++) {
      for (int other = block.firstLine[c]; other < block.firstLine[c + 1]; other++) {
        if (block.isSwitch[other]
            && rules.cost(block.edge[other]) < rules.cost(block.edge[line[c]])) {
          line[c] = other;
        }
      }
      // Free switches go last, and within each kind the order stays.
      key[c] = line[c] == NONE || rules.cost(block.edge[line[c]]) > 0 ? key[c] : 1 / (1 - key[c]);
    }
    return new Starts(relaxed.bound, idlest, openChords(block, key, line));
  }

  private static int[] openChords(Block block, double[] key, int[] line) {
    BlockTree tree = new BlockTree();
    tree.build(block, key);
    return Arrays.stream(tree.chords, 0, block.cycleCount).map(c -> block.edge[line[c]]).toArray();
  }
}
