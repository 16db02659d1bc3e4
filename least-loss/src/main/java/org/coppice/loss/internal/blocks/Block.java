package org.coppice.loss.internal.blocks;

import java.util.Arrays;

/**
 * Junctions, the chains between them, and those lines of each chain that still matter: its first
 * and last, the switches, and the lines that could be overloaded. It is connected. Reusable, so its
 * arrays can be longer than its counts.
 *
 * <p>A flow has a real part p and a reactive part q, and is positive from a chain's source to its
 * target. The loss of a block is the sum of resistance × |mean flow|² over its chains. The lines of
 * a chain lose a constant more than that, which the {@link Reducer} has set aside.
 */
public final class Block {
  /** The junction through which the block is fed. */
  public static final int ROOT = 0;

  public int junctionCount;
  public int chainCount;

  /** The number of independent cycles, which is how many lines must be opened. */
  public int cycleCount;

  /** Chain c runs from ends[2c] to ends[2c + 1]. */
  public int[] ends = {};

  public double[] resistance = {};

  /** The flow of a chain is that of one of its lines. */
  public long[] p = {};

  public long[] q = {};

  /** The mean flow of the chain's lines, weighted by resistance, less the chain's flow. */
  public double[] meanP = {};

  public double[] meanQ = {};

  /** The lines of chain c are firstLine[c] to firstLine[c + 1] - 1. */
  public int[] firstLine = {0};

  /** By line: its number in the caller's graph. */
  public int[] edge = {};

  /** By line: its flow less the chain's. */
  public long[] offsetP = {};

  public long[] offsetQ = {};

  public boolean[] isSwitch = {};

  /** By line: its capacity, or infinity once it is known that it will not be overloaded. */
  public double[] capacity = {};

  /**
   * The prices at which the last bound ended, from which the next one starts: by chain, by
   * junction, and for the budget.
   */
  public double[] voltageP = {};

  public double[] voltageQ = {};
  public double[] feedPrice = {0};
  public double changePrice;

  /** About what each cycle adds to the relaxed loss, which scales the prices. Zero if unknown. */
  public double cycleGap;

  /** How near the cheapest a chain's state must be to share in its smoothed choice. */
  public double warmth;

  public int lineCount() {
    return firstLine[chainCount];
  }

  public int source(int chain) {
    return ends[2 * chain];
  }

  public int target(int chain) {
    return ends[2 * chain + 1];
  }

  public int opposite(int chain, int end) {
    return source(chain) ^ target(chain) ^ end;
  }

  public boolean isRated(int line) {
    return capacity[line] != Double.POSITIVE_INFINITY;
  }

  /** Returns a line's capacity, with enough to spare that rounding cannot seem to overload it. */
  public double roomyCapacity(int line) {
    return capacity[line] * (1 + 1e-9);
  }

  /** Returns the chain that holds this line. */
  public int chainOf(int line) {
    int low = 0;
    for (int high = chainCount - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (firstLine[middle] <= line) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Leaves only the root. */
  public Block clear() {
    junctionCount = 1;
    chainCount = 0;
    cycleCount = 0;
    return this;
  }

  public int addJunction(double price) {
    if (junctionCount == feedPrice.length) {
      feedPrice = Arrays.copyOf(feedPrice, 2 * junctionCount);
    }
    feedPrice[junctionCount] = price;
    return junctionCount++;
  }

  /** Adds a chain that has no lines yet, and returns its number. */
  public int addChain(int source, int target, double chainResistance, long flowP, long flowQ) {
    int c = chainCount++;
    if (c == p.length) {
      int room = 2 * c + 4;
      ends = Arrays.copyOf(ends, 2 * room);
      resistance = Arrays.copyOf(resistance, room);
      p = Arrays.copyOf(p, room);
      q = Arrays.copyOf(q, room);
      meanP = Arrays.copyOf(meanP, room);
      meanQ = Arrays.copyOf(meanQ, room);
      voltageP = Arrays.copyOf(voltageP, room);
      voltageQ = Arrays.copyOf(voltageQ, room);
      firstLine = Arrays.copyOf(firstLine, room + 1);
    }
    ends[2 * c] = source;
    ends[2 * c + 1] = target;
    resistance[c] = chainResistance;
    p[c] = flowP;
    q[c] = flowQ;
    meanP[c] = 0;
    meanQ[c] = 0;
    voltageP[c] = 0;
    voltageQ[c] = 0;
    firstLine[c + 1] = firstLine[c];
    return c;
  }

  /** Adds a line to the last chain. */
  public void addLine(int e, long moreP, long moreQ, boolean mayOpen, double most) {
    int line = firstLine[chainCount]++;
    if (line == edge.length) {
      int room = 2 * line + 8;
      edge = Arrays.copyOf(edge, room);
      offsetP = Arrays.copyOf(offsetP, room);
      offsetQ = Arrays.copyOf(offsetQ, room);
      isSwitch = Arrays.copyOf(isSwitch, room);
      capacity = Arrays.copyOf(capacity, room);
    }
    edge[line] = e;
    offsetP[line] = moreP;
    offsetQ[line] = moreQ;
    isSwitch[line] = mayOpen;
    capacity[line] = most;
  }
}
