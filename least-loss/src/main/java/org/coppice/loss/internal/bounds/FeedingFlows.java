package org.coppice.loss.internal.bounds;

import static org.coppice.graph.internal.Ids.NONE;
import static org.coppice.loss.internal.blocks.Block.ROOT;

import java.util.Arrays;
import org.coppice.graph.internal.Buffers;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.Rules;

/**
 * The flows with which each chain can feed each of its ends. It brings the junction at least its
 * load, less what generators beyond may give, and it keeps to the capacity of its tightest line.
 * Reusable.
 *
 * <p>An <i>end</i> is 2c for the source of chain c, and 2c + 1 for its target.
 */
final class FeedingFlows {
  /** The move that {@link #approach} found. */
  double moveP;

  double moveQ;

  private final Rules rules;
  private Block block = new Block();

  /**
   * By end: the least flow of the chain towards it, and the line that limits that flow, or NONE.
   */
  private double[] leastP = {};

  private double[] leastQ = {};
  private int[] tightest = {};
  private boolean[] possible = {};

  /** By junction. */
  private long[] loadP = {};

  private long[] loadQ = {};

  FeedingFlows(Rules rules) {
    this.rules = rules;
  }

  void load(Block loaded) {
    block = loaded;
    reserve();
    Arrays.fill(loadP, 0, block.junctionCount, 0);
    Arrays.fill(loadQ, 0, block.junctionCount, 0);
    for (int end = 0; end < 2 * block.chainCount; end++) {
      loadP[block.ends[end]] += sign(end) * (block.p[end >> 1] + block.offsetP[lineAt(end)]);
      loadQ[block.ends[end]] += sign(end) * (block.q[end >> 1] + block.offsetQ[lineAt(end)]);
    }
    for (int end = 0; end < 2 * block.chainCount; end++) {
      int v = block.ends[end];
      long p = loadP[v] + rules.leastP - sign(end) * block.offsetP[lineAt(end)];
      long q = loadQ[v] + rules.leastQ - sign(end) * block.offsetQ[lineAt(end)];
      leastP[end] = (double) p;
      leastQ[end] = (double) q;
      possible[end] = v != ROOT && v != block.ends[end ^ 1];
      findTightest(end, p, q);
    }
  }

  /** Finds the line with the least room at the least flow. With none, the end cannot be fed. */
  private void findTightest(int end, long p, long q) {
    tightest[end] = NONE;
    double leastRoom = Double.POSITIVE_INFINITY;
    for (int line = block.firstLine[end >> 1]; line < block.firstLine[(end >> 1) + 1]; line++) {
      if (block.isRated(line)) {
        double flowP = (double) Math.max(0, p + sign(end) * block.offsetP[line]);
        double flowQ = (double) Math.max(0, q + sign(end) * block.offsetQ[line]);
        double room = block.roomyCapacity(line) - Math.sqrt(flowP * flowP + flowQ * flowQ);
        if (room < leastRoom) {
          leastRoom = room;
          tightest[end] = line;
        }
      }
    }
    possible[end] &= leastRoom >= 0;
  }

  boolean canFeed(int end) {
    return possible[end];
  }

  /** Finds how far a chain's flow must move from this one, at least, for it to feed this end. */
  void approach(int end, double p, double q) {
    double sign = sign(end);
    moveP = sign * positive(leastP[end] - sign * p);
    moveQ = sign * positive(leastQ[end] - sign * q);
    int line = tightest[end];
    if (line != NONE) {
      double flowP = p + block.offsetP[line];
      double flowQ = q + block.offsetQ[line];
      double flow = Math.sqrt(flowP * flowP + flowQ * flowQ);
      double excess = flow - block.roomyCapacity(line);
      if (excess > 0 && excess * excess > moveP * moveP + moveQ * moveQ) {
        moveP = -flowP * excess / flow;
        moveQ = -flowQ * excess / flow;
      }
    }
  }

  private static double positive(double x) {
    return 0.5 * (x + Math.abs(x));
  }

  private int lineAt(int end) {
    return block.firstLine[(end + 1) >> 1] - (end & 1);
  }

  private static int sign(int end) {
    return 2 * (end & 1) - 1;
  }

  private void reserve() {
    int ends = 2 * block.chainCount;
    if (leastP.length < ends) {
      leastP = new double[ends];
      leastQ = new double[ends];
      tightest = new int[ends];
      possible = new boolean[ends];
    }
    loadP = Buffers.atLeast(loadP, block.junctionCount);
    loadQ = Buffers.atLeast(loadQ, block.junctionCount);
  }
}
