package org.coppice.loss.internal.blocks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class BlockTreeTest {
  @Test
  void emptiedChordsCarryNothingAndEachJunctionGetsWhatItDid() {
    BlockTree tree = new BlockTree();
    for (Mesh mesh : Mesh.Kind.GENERATORS.meshes()) {
      Block block = mesh.reduce().block();
      long[][] before = {inflows(block, block.p), inflows(block, block.q)};
      tree.build(block, block.resistance);
      tree.emptyChords(block);
      assertArrayEquals(before, new long[][] {inflows(block, block.p), inflows(block, block.q)});
      for (int i = 0; i < block.cycleCount; i++) {
        assertEquals(0, block.p[tree.chords[i]]);
        assertEquals(0, block.q[tree.chords[i]]);
      }
    }
  }

  private static long[] inflows(Block block, long[] flow) {
    long[] inflow = new long[block.junctionCount];
    for (int c = 0; c < block.chainCount; c++) {
      inflow[block.source(c)] -= flow[c];
      inflow[block.target(c)] += flow[c];
    }
    return inflow;
  }
}
