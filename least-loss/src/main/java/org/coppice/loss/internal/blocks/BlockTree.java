package org.coppice.loss.internal.blocks;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.graph.internal.UnionFind;

/** The spanning tree of a block whose chains have the least keys, and its chords. Reusable. */
public final class BlockTree {
  /** The chords, by rising key. There are as many as the block has cycles. */
  public int[] chords = {};

  /** The junctions, each before its parent. The root is left out. */
  public int[] upward = {};

  public int upwardCount;

  /** By junction: the chain to its parent, or NONE at the root. */
  public int[] parentChain = {};

  /** The last cycle traced: 2c for a chain c that is passed forwards, and 2c + 1 backwards. */
  public int[] cycle = {};

  /** By junction: its place in {@code upward}, or more than any at the root. */
  private int[] place = {};

  private int[] degree = {};
  private long[] sorted = {};

  /** By junction: the flow that shifts have left there. It is zero after a balance. */
  private long[] excessP = {};

  private long[] excessQ = {};
  private final UnionFind joined = new UnionFind();

  /** Builds the tree. Ties between keys go to the lesser chain. */
  public void build(Block block, double[] key) {
    reserve(block);
    int m = block.chainCount;
    for (int c = 0; c < m; c++) {
      sorted[c] = sortable(key[c], c);
    }
    Arrays.sort(sorted, 0, m);
    joined.reset(block.junctionCount);
    Arrays.fill(degree, 0, block.junctionCount, 0);
    Arrays.fill(parentChain, 0, block.junctionCount, 0);
    int chordCount = 0;
    for (int i = 0; i < m; i++) {
      int c = (int) sorted[i];
      if (joined.union(block.source(c), block.target(c))) {
        toggle(block.source(c), c, 1);
        toggle(block.target(c), c, 1);
      } else {
        chords[chordCount++] = c;
      }
    }
    peelLeaves(block);
  }

  /** Returns a long that sorts by the first 20 bits of a key, and whose lower half is an index. */
  public static long sortable(double key, int index) {
    long bits = Double.doubleToRawLongBits(key);
    return ((bits ^ (bits >> 63 >>> 1)) & (-1L << 32)) | index;
  }

  /** Until a junction is peeled, its parentChain is the exclusive or of its tree chains. */
  private void toggle(int junction, int chain, int step) {
    parentChain[junction] ^= chain;
    degree[junction] += step;
  }

  private void peelLeaves(Block block) {
    upwardCount = 0;
    for (int start = 0; start < block.junctionCount; start++) {
      for (int v = start; degree[v] == 1 && v != Block.ROOT; ) {
        degree[v] = 0;
        place[v] = upwardCount;
        upward[upwardCount++] = v;
        int chain = parentChain[v];
        v = block.opposite(chain, v);
        toggle(v, chain, -1);
      }
    }
    place[Block.ROOT] = upwardCount;
    parentChain[Block.ROOT] = NONE;
  }

  /** Writes the cycle of a chord to {@link #cycle}, the chord first, and returns its length. */
  public int trace(Block block, int chord) {
    int length = 0;
    cycle[length++] = 2 * chord;
    int ahead = block.target(chord);
    int behind = block.source(chord);
    while (ahead != behind) {
      if (place[ahead] < place[behind]) {
        int c = parentChain[ahead];
        cycle[length++] = 2 * c + (block.source(c) == ahead ? 0 : 1);
        ahead = block.opposite(c, ahead);
      } else {
        int c = parentChain[behind];
        cycle[length++] = 2 * c + (block.target(c) == behind ? 0 : 1);
        behind = block.opposite(c, behind);
      }
    }
    return length;
  }

  /** Shifts the block's flow around the cycles until no chord has any. */
  public void emptyChords(Block block) {
    for (int i = 0; i < block.cycleCount; i++) {
      shift(block, chords[i], -block.p[chords[i]], -block.q[chords[i]]);
    }
    balance(block);
  }

  /** Carries what the chords were given back along the tree. */
  public void balance(Block block) {
    for (int i = 0; i < upwardCount; i++) {
      int v = upward[i];
      long sign = block.source(parentChain[v]) == v ? 1 : -1;
      shift(block, parentChain[v], sign * excessP[v], sign * excessQ[v]);
    }
  }

  /** Adds to the flow of a chain. The loads are not served until {@link #balance} is called. */
  public void shift(Block block, int chain, long p, long q) {
    block.p[chain] += p;
    block.q[chain] += q;
    excessP[block.source(chain)] -= p;
    excessQ[block.source(chain)] -= q;
    excessP[block.target(chain)] += p;
    excessQ[block.target(chain)] += q;
  }

  private void reserve(Block block) {
    if (sorted.length < block.chainCount) {
      // Every junction is on a cycle, so there are no more of them than of chains.
      int room = block.chainCount + block.chainCount / 2;
      sorted = new long[room];
      chords = new int[room];
      cycle = new int[room];
      upward = new int[room];
      parentChain = new int[room];
      place = new int[room];
      degree = new int[room];
      excessP = new long[room];
      excessQ = new long[room];
    }
  }
}
