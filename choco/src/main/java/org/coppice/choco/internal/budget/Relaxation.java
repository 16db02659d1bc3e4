package org.coppice.choco.internal.budget;

import com.google.common.math.LongMath;
import java.util.BitSet;
import org.coppice.forest.EdgeState;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.forest.internal.lightest.Lightest;

/**
 * One constraint with a ceiling on one sum of weights. It keeps the lightest solution for as long
 * as that is possible, and bounds what a solution weighs with and without each optional edge.
 */
abstract class Relaxation {
  /** Beyond every total, and safe to add to one. */
  static final long INFINITE = Long.MAX_VALUE / 4;

  /** The lightest solution: its edges, its number of trees and its weight. */
  final boolean[] best;

  int bestCount;
  long least;

  /** How often the lightest solution was found afresh. */
  long solves;

  final EdgeFlags edges;
  final Counts counts;
  final long[] weight;

  /** By optional edge: no solution with it, or without it, weighs less. */
  final long[] with;

  final long[] without;

  private final Lightest lightest;

  /** The counts among which {@link #best} was chosen. */
  private final Counts solvedFor = new Counts();

  /** Whether states have only narrowed since the last solve, and none against its solution. */
  private boolean possible;

  /** Whether no state has changed at all. */
  private boolean current;

  private boolean reweighed;
  private boolean hasEdgeBounds;

  Relaxation(Lightest lightest, EdgeFlags edges, Counts counts) {
    this.lightest = lightest;
    this.edges = edges;
    this.counts = counts;
    weight = lightest.weights();
    best = new boolean[weight.length];
    with = new long[weight.length];
    without = new long[weight.length];
  }

  /** Fills {@link #with} and {@link #without}, right after a solve. */
  abstract void boundEdges();

  /** Returns whether those bounds are exact, and so worth finding anew after any change. */
  boolean isExact() {
    return false;
  }

  /** Returns a bound on the greatest total that is exact when only one solution is left. */
  long looseGreatest() {
    long sum = 0;
    for (int e = edges.mandatory.nextSetBit(0); e >= 0; e = edges.mandatory.nextSetBit(e + 1)) {
      sum += weight[e];
    }
    for (int e = edges.optional.nextSetBit(0); e >= 0; e = edges.optional.nextSetBit(e + 1)) {
      sum += Math.max(0, weight[e]);
    }
    return sum;
  }

  /** Must be told of each change of state, before it is made. */
  final void notice(int e, EdgeState state) {
    current = false;
    possible &=
        state != EdgeState.OPTIONAL
            && edges.optional.get(e)
            && best[e] == (state == EdgeState.MANDATORY);
  }

  /** Takes in changes to the weights. */
  final void reweigh() {
    reweighed = true;
    possible = false;
  }

  final boolean isBestPossible() {
    return possible && counts.contains(bestCount) && counts.isWithin(solvedFor);
  }

  /** Finds the lightest solution, unless the last one is still possible. One must exist. */
  final void update() {
    if (!isBestPossible()) {
      solve();
    }
  }

  private void solve() {
    possible = false;
    solves++;
    if (reweighed) {
      lightest.reweigh();
      reweighed = false;
    }
    lightest.load(edges);
    bestCount = lightest.bestCount(counts.next, counts.previous);
    least = lightest.weight(bestCount);
    lightest.choose(bestCount, best);
    solvedFor.copy(counts);
    hasEdgeBounds = false;
    current = true;
    possible = true;
  }

  /** Removes the counts that cannot meet a ceiling which the lightest solution meets. */
  final void narrowCounts(long ceiling) {
    if (counts.first() == counts.last()) {
      return;
    }
    if (!current) {
      solve();
    }
    counts.keep(farthestWithin(counts.first(), ceiling), farthestWithin(counts.last(), ceiling));
  }

  /** Returns the count nearest to {@code end} that meets the ceiling. The weight is convex. */
  private int farthestWithin(int end, long ceiling) {
    if (lightest.weight(end) <= ceiling) {
      return end;
    }
    int within = bestCount;
    int over = end;
    while (Math.abs(over - within) > 1) {
      int middle = (within + over) >>> 1;
      if (lightest.weight(middle) <= ceiling) {
        within = middle;
      } else {
        over = middle;
      }
    }
    return within;
  }

  /** After an {@link #update}, adds the optional edges that the ceiling decides to the sets. */
  final void filterEdges(long ceiling, BitSet enforced, BitSet removed) {
    boolean stale = !current || !solvedFor.isWithin(counts);
    if (stale && (isExact() || !hasEdgeBounds)) {
      solve();
    }
    if (!hasEdgeBounds) {
      boundEdges();
      hasEdgeBounds = true;
    }
    for (int e = edges.optional.nextSetBit(0); e >= 0; e = edges.optional.nextSetBit(e + 1)) {
      if (with[e] > ceiling) {
        removed.set(e);
      }
      if (without[e] > ceiling) {
        enforced.set(e);
      }
    }
  }

  /**
   * Returns the least, over the allowed counts, of the tangent to the weight at the best count.
   *
   * @param price a price for each tree at which the best count is the best of all
   */
  final long boundForAllCounts(long price) {
    int distance = price > 0 ? counts.last() - bestCount : bestCount - counts.first();
    return least - Math.min(LongMath.saturatedMultiply(Math.abs(price), distance), INFINITE);
  }
}
