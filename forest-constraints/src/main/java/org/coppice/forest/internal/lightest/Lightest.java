package org.coppice.forest.internal.lightest;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.graph.internal.Adjacency;

/**
 * Finds f(k), the least weight of a solution with k trees, for one constraint on one weighted
 * graph. f is convex from MIN to MAX. For the greatest weight, negate the weights.
 *
 * <p>A worker keeps its buffers, and may load any states in any order. The other methods speak of
 * the last {@link #load}, which must have succeeded and whose states must not have changed since.
 */
public abstract sealed class Lightest
    permits LightestResourceForest, LightestProperForest, LightestInTrees {
  /** Makes one constraint's worker. */
  public interface Factory {
    Lightest create(Adjacency whole, long[] weight);
  }

  final Adjacency whole;

  /** By edge, within the safe range of {@code WeightAccess}. */
  final long[] weight;

  int min;
  int max;

  Lightest(Adjacency whole, long[] weight) {
    this.whole = whole;
    this.weight = weight;
  }

  /** Takes in changes to the {@link #weight} array. A {@link #load} must follow. */
  public abstract void reweigh();

  /** Sets MIN and MAX and returns true, or returns false if no count has a solution. */
  public abstract boolean load(EdgeFlags edges);

  /** Returns MIN, as filtering finds it. */
  public final int minTrees() {
    return min;
  }

  /** Returns MAX, as filtering finds it. */
  public final int maxTrees() {
    return max;
  }

  /** Returns the weights by edge. A change to them must be followed by {@link #reweigh}. */
  public final long[] weights() {
    return weight;
  }

  /** Returns f(count). */
  public abstract long weight(int count);

  /** Overwrites {@code chosen}, by edge, with a solution of this count that weighs f(count). */
  public abstract void choose(int count, boolean[] chosen);

  /** Returns f(MIN) to f(MAX), in a new array. */
  public long[] curve() {
    long[] totals = new long[max - min + 1];
    for (int count = min; count <= max; count++) {
      totals[count - min] = weight(count);
    }
    return totals;
  }

  /** Returns what gives {@link #curve} later, and shares nothing mutable with this worker. */
  public Supplier<long[]> detachedCurve() {
    long[] totals = curve();
    return totals::clone;
  }

  /** Returns a count at which f is least. */
  public int bestCount() {
    int count = min;
    while (count < max && weight(count + 1) < weight(count)) {
      count++;
    }
    return count;
  }

  /**
   * Returns an allowed count at which f is least, or NONE if none from MIN to MAX is allowed. As f
   * is convex, it is one of the two around the free optimum.
   *
   * @param next gives the least allowed count above its argument, or Integer.MAX_VALUE
   * @param previous gives the greatest allowed count below its argument, or Integer.MIN_VALUE
   */
  public final int bestCount(IntUnaryOperator next, IntUnaryOperator previous) {
    int least = next.applyAsInt(min - 1);
    if (least > max) {
      return NONE;
    }
    int greatest = previous.applyAsInt(max + 1);
    if (least == greatest) {
      return least;
    }
    int free = Math.max(least, Math.min(bestCount(), greatest));
    int above = next.applyAsInt(free - 1);
    int below = previous.applyAsInt(free + 1);
    return above == below || weight(above) < weight(below) ? above : below;
  }
}
