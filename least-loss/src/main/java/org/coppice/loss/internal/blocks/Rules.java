package org.coppice.loss.internal.blocks;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.LongStream;

/** What the caller's limits say about each edge, by its number in the caller's graph. */
public final class Rules {
  /** Nearer than this to a capacity, as a share of its square, doubles cannot tell. */
  private static final double DOUBT = 1e-12;

  /** The sums of the negative loads. No set of vertices draws less. */
  public final long leastP;

  public final long leastQ;

  /** No line ever carries more. */
  public final double mostFlow;

  private final boolean[] present;
  private final IntFunction<BigDecimal> exactCapacity;

  /**
   * Keeps its arguments.
   *
   * @param present by edge: whether it is closed in the present configuration
   * @param exactCapacity in the units of the flows; it is asked only about rated edges
   */
  public Rules(
      boolean[] present, IntFunction<BigDecimal> exactCapacity, long[] real, long[] reactive) {
    leastP = Arrays.stream(real).filter(load -> load < 0).sum();
    leastQ = Arrays.stream(reactive).filter(load -> load < 0).sum();
    mostFlow =
        (double)
            LongStream.concat(Arrays.stream(real), Arrays.stream(reactive)).map(Math::abs).sum();
    this.present = present;
    this.exactCapacity = exactCapacity;
  }

  /** Returns what opening this edge takes from the budget: 1 if it is closed at present, or 0. */
  public int cost(int edge) {
    return present[edge] ? 1 : 0;
  }

  public int cost(int[] edges) {
    int total = 0;
    for (int edge : edges) {
      total += cost(edge);
    }
    return total;
  }

  /** Returns, exactly, whether a line is over its capacity when its chain has this flow. */
  public boolean isOverloaded(Block block, int line, long chainP, long chainQ) {
    if (!block.isRated(line)) {
      return false;
    }
    long p = chainP + block.offsetP[line];
    long q = chainQ + block.offsetQ[line];
    double square = (double) p * p + (double) q * q;
    double most = block.capacity[line] * block.capacity[line];
    if (Math.abs(square - most) > DOUBT * most) {
      return square > most;
    }
    BigDecimal exact = BigDecimal.valueOf(p).pow(2).add(BigDecimal.valueOf(q).pow(2));
    return exact.compareTo(exactCapacity.apply(block.edge[line]).pow(2)) > 0;
  }
}
