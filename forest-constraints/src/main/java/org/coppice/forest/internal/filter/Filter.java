package org.coppice.forest.internal.filter;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.coppice.forest.EdgeState;
import org.coppice.forest.Reason;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.graph.internal.Adjacency;

/**
 * The rules of one constraint on one graph, with their buffers. A call is {@link #findBounds}, and
 * then {@link #filter} if that succeeds. States may change in any way between calls.
 */
public abstract sealed class Filter permits UndirectedFilter, DirectedFilter {
  final Adjacency whole;
  final EdgeFlags edges;
  final Reasons reasons;
  int min;
  int max;

  /** Whether the counts asked for, cut to [MIN, MAX], are {MIN}; {MAX}; or among these two. */
  boolean onlyMin;

  boolean onlyMax;
  boolean onlyMinOrMax;

  Filter(Adjacency whole, EdgeFlags edges) {
    this.whole = whole;
    this.edges = edges;
    reasons = new Reasons(whole.edgeCount);
  }

  public final Adjacency graph() {
    return whole;
  }

  public final int vertexCount() {
    return whole.vertexCount;
  }

  public final int edgeCount() {
    return whole.edgeCount;
  }

  public final EdgeState state(int edge) {
    return edges.state(edge);
  }

  /** Returns the states, to read. They change through {@link #setState}. */
  public final EdgeFlags states() {
    return edges;
  }

  /** Returns MIN, as {@link #findBounds} found it. */
  public final int minTrees() {
    return min;
  }

  /** Returns MAX, as {@link #findBounds} found it. */
  public final int maxTrees() {
    return max;
  }

  /** Returns why {@link #filter} enforced or removed an edge, if it did. */
  public final Optional<Reason> reason(int edge) {
    return reasons.of(edge);
  }

  public final Reasons copyOfReasons() {
    return reasons.copy();
  }

  public void setState(int edge, EdgeState state) {
    edges.set(edge, state);
  }

  /** Forgets the last matching, if there is one. */
  public void forgetMatching() {}

  /** Sets MIN and MAX and returns true, or returns false if no count has a solution. */
  public abstract boolean findBounds();

  /** Says why {@link #findBounds} returned false. */
  public abstract Obstacle obstacle();

  /**
   * Returns the groups of resources that mandatory edges join, if only that puts a count above MAX.
   */
  public int[][] joinedResources(int count) {
    return new int[0][];
  }

  /**
   * Sets the reasons and returns true, or returns false if no count from MIN to MAX is allowed.
   *
   * @param nextCount gives the least allowed count above its argument, or Integer.MAX_VALUE
   */
  public final boolean filter(IntUnaryOperator nextCount) {
    int least = countAbove(min - 1, nextCount);
    if (least > max) {
      return false;
    }
    int leastAboveMin = countAbove(min, nextCount);
    if (least > min && least != leastAboveMin) {
      throw new IllegalArgumentException(
          "nextCount contradicts itself: it gives %s after %s, but %s after %s"
              .formatted(least, min - 1, leastAboveMin, min));
    }
    onlyMax = least == max;
    onlyMin = leastAboveMin > max;
    onlyMinOrMax = leastAboveMin >= max;
    reasons.clear();
    filterEdges();
    return true;
  }

  private static int countAbove(int count, IntUnaryOperator nextCount) {
    int next = nextCount.applyAsInt(count);
    if (next <= count) {
      throw new IllegalArgumentException(
          "nextCount must give a count above %s, or Integer.MAX_VALUE if none is allowed, but gave %s"
              .formatted(count, next));
    }
    return next;
  }

  /** Calls {@link #deduce} for each optional edge that is in no solution or in all. */
  abstract void filterEdges();

  final void deduce(int e, Reason reason) {
    reasons.set(e, reason);
  }

  /** Returns what chooses a solution's edges for a count. It shares nothing mutable with this. */
  public abstract IntFunction<boolean[]> solver(EdgeFlags snapshot);
}
