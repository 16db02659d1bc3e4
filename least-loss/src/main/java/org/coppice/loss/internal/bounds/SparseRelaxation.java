package org.coppice.loss.internal.bounds;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.BlockTree;
import org.coppice.loss.internal.blocks.Clock;

/**
 * A bound for a block of any size, by conjugate gradients in linear space.
 *
 * <p>It is true wherever the iteration stops. The flow on the tree gives each junction a potential,
 * and the potentials give each chain a flow g. A flow f that serves the loads then loses a constant
 * plus the sum of resistance × |f - g|². Opening a switch fixes f on its chain, so the cheapest set
 * of chords adds to the constant.
 */
public final class SparseRelaxation {
  /** The share of the loss that the iteration may leave to the bound as slack. */
  private static final double SLACK = 1e-7;

  public final double bound;

  /** By chain: the switch with the least flow, or NONE, and the square of that flow. */
  public final int[] idlestSwitch;

  public final double[] idlestFlow;

  private final Block block;
  private final Clock clock;
  private final BlockTree tree = new BlockTree();
  private final double[] byJunction;

  public SparseRelaxation(Block block, Clock clock) {
    this.block = block;
    this.clock = clock;
    int m = block.chainCount;
    byJunction = new double[block.junctionCount];
    tree.build(block, block.resistance);
    tree.emptyChords(block);
    double[] p = new double[m];
    double[] q = new double[m];
    Arrays.setAll(p, c -> block.p[c] + block.meanP[c]);
    Arrays.setAll(q, c -> block.q[c] + block.meanQ[c]);
    double loss = spread(p) + spread(q);
    idlestSwitch = new int[m];
    idlestFlow = new double[m];
    double[] key = new double[m];
    for (int c = 0; c < m; c++) {
      findIdlest(c, p[c] - block.meanP[c], q[c] - block.meanQ[c]);
      key[c] = idlestSwitch[c] == NONE ? -idlestFlow[c] : -idlestFlow[c] * block.resistance[c];
    }
    tree.build(block, key);
    double opening = 0;
    for (int i = 0; i < block.cycleCount; i++) {
      opening -= key[tree.chords[i]];
    }
    // The tree is the best only as far as 20 bits of its keys can tell.
    bound = Math.max(0, loss + opening * (1 - 2e-6));
  }

  private void findIdlest(int chain, double p, double q) {
    idlestSwitch[chain] = NONE;
    idlestFlow[chain] = Double.POSITIVE_INFINITY;
    for (int line = block.firstLine[chain]; line < block.firstLine[chain + 1]; line++) {
      double flowP = p + block.offsetP[line];
      double flowQ = q + block.offsetQ[line];
      double square = flowP * flowP + flowQ * flowQ;
      if (block.isSwitch[line] && square < idlestFlow[chain]) {
        idlestSwitch[chain] = line;
        idlestFlow[chain] = square;
      }
    }
  }

  /** Turns one part of the mean flow into g, and returns the constant. */
  private double spread(double[] flow) {
    int k = block.cycleCount;
    double[] excess = new double[k];
    double[] direction = new double[k];
    double[] shift = new double[block.chainCount];
    double gap = excesses(flow, excess);
    double keep = 0;
    for (double loss = loss(flow); gap > SLACK * loss && !clock.isHalfOver(); loss = loss(flow)) {
      for (int i = 0; i < k; i++) {
        direction[i] = keep * direction[i] - excess[i];
      }
      circulate(direction, shift);
      double step = gap / loss(shift);
      for (int c = 0; c < flow.length; c++) {
        flow[c] += step * shift[c];
      }
      double newGap = excesses(flow, excess);
      keep = newGap / gap;
      gap = newGap;
      clock.spend(4L * flow.length);
    }
    double constant = loss(flow) - gap;
    for (int i = 0; i < k; i++) {
      flow[tree.chords[i]] -= excess[i];
    }
    return constant;
  }

  /** Writes f - g for each chord, and returns the loss of those differences. */
  private double excesses(double[] flow, double[] excess) {
    Arrays.fill(byJunction, 0);
    for (int i = tree.upwardCount - 1; i >= 0; i--) {
      int v = tree.upward[i];
      int c = tree.parentChain[v];
      double drop = block.resistance[c] * flow[c];
      byJunction[v] = byJunction[block.opposite(c, v)] + (block.source(c) == v ? drop : -drop);
    }
    double gap = 0;
    for (int i = 0; i < excess.length; i++) {
      int c = tree.chords[i];
      double voltage = byJunction[block.source(c)] - byJunction[block.target(c)];
      excess[i] = block.resistance[c] == 0 ? 0 : flow[c] - voltage / block.resistance[c];
      gap += block.resistance[c] * excess[i] * excess[i];
    }
    return gap;
  }

  /** Writes the flow on each chain when each cycle carries so much. */
  private void circulate(double[] around, double[] shift) {
    Arrays.fill(byJunction, 0);
    for (int i = 0; i < around.length; i++) {
      int c = tree.chords[i];
      shift[c] = around[i];
      byJunction[block.source(c)] -= around[i];
      byJunction[block.target(c)] += around[i];
    }
    for (int i = 0; i < tree.upwardCount; i++) {
      int v = tree.upward[i];
      int c = tree.parentChain[v];
      shift[c] = block.source(c) == v ? byJunction[v] : -byJunction[v];
      byJunction[block.opposite(c, v)] += byJunction[v];
    }
  }

  private double loss(double[] flow) {
    double loss = 0;
    for (int c = 0; c < flow.length; c++) {
      loss += block.resistance[c] * flow[c] * flow[c];
    }
    return loss;
  }
}
