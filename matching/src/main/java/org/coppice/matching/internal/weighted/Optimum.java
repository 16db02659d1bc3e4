package org.coppice.matching.internal.weighted;

import static org.coppice.graph.internal.Ids.NONE;

import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Buffers;
import org.coppice.matching.internal.weighted.search.GainGraph;
import org.coppice.matching.internal.weighted.start.Guess;

/**
 * A heaviest matching and the dual that proves it, in the caller's numbers. Its worker writes over
 * it at the next call, and the arrays may be longer than the counts.
 */
public final class Optimum implements Prices {
  /** The number of matched edges. */
  public int size;

  /** edgeAt[v] is the matched edge at vertex v, or NONE. */
  public int[] edgeAt = Buffers.NO_INTS;

  /** The price of each matched edge. Unlike the duals, it is not doubled. */
  public long price;

  /** Doubled. Never negative, and zero at an exposed vertex. */
  public long[] vertexDual = Buffers.NO_LONGS;

  /** The number of odd sets, each with a positive dual. A set comes after those around it. */
  public int setCount;

  /** innermostSet[v] is the least set that holds vertex v, or NONE. */
  public int[] innermostSet = Buffers.NO_INTS;

  /** outerSet[s] is the least set around set s, or NONE. */
  public int[] outerSet = Buffers.NO_INTS;

  /** dualSum[s] is the sum of the doubled duals of set s and of all around it. */
  long[] dualSum = Buffers.NO_LONGS;

  /** chainHead[s] is the outermost set from which s is reached through largest children only. */
  int[] chainHead = Buffers.NO_INTS;

  @Override
  public long price() {
    return price;
  }

  @Override
  public long[] vertexDual() {
    return vertexDual;
  }

  /** Doubled. */
  public long setDual(int set) {
    return dualSum[set] - (outerSet[set] == NONE ? 0 : dualSum[outerSet[set]]);
  }

  /**
   * Returns twice the least that a matching loses, after prices, by holding an edge of this gain
   * between two different vertices. Takes O(log n) time.
   */
  public long doubledSlack(int u, int v, long gain) {
    return vertexDual[u] + vertexDual[v] + sharedDual(u, v) + 2 * (price - gain);
  }

  /**
   * Offers itself as a guess for the loaded graph, which has its vertices and its edges. Each
   * vertex takes over half the duals of its sets, so every edge stays feasible.
   */
  void toGuess(Adjacency adjacency, GainGraph graph, Guess guess) {
    guess.reset(graph.vertexCount);
    for (int v = 0; v < graph.vertexCount; v++) {
      int original = graph.original[v];
      int set = innermostSet[original];
      guess.dual[v] = price + vertexDual[original] + (set == NONE ? 0 : dualSum[set] / 2);
      if (edgeAt[original] != NONE) {
        guess.mate[v] = graph.numberOf(adjacency.opposite(edgeAt[original], original));
      }
    }
  }

  /** Returns the sum of the doubled duals of the sets that hold both vertices. */
  @Override
  public long sharedDual(int u, int v) {
    int a = innermostSet[u];
    int b = innermostSet[v];
    while (a != NONE && b != NONE) {
      if (chainHead[a] == chainHead[b]) {
        return dualSum[Math.min(a, b)];
      } else if (chainHead[a] > chainHead[b]) {
        a = outerSet[chainHead[a]];
      } else {
        b = outerSet[chainHead[b]];
      }
    }
    return 0;
  }
}
