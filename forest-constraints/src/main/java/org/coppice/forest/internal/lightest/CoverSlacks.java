package org.coppice.forest.internal.lightest;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.BitSet;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Interrupts;
import org.coppice.matching.internal.weighted.HeaviestMatching;
import org.coppice.matching.internal.weighted.Optimum;

/**
 * What each edge adds at least to the lightest edge cover of the free vertices, when edges cost
 * what they weigh above a price. That is its slack in the duals of the cover's matching.
 */
public final class CoverSlacks {
  private final Adjacency whole;
  private final long[] weight;
  private final Gains gains;
  private final HeaviestMatching matcher = new HeaviestMatching();

  CoverSlacks(Adjacency whole, long[] weight, Gains gains) {
    this.whole = whole;
    this.weight = weight;
    this.gains = gains;
  }

  /** Writes the slack of each optional edge, for the states that its forest last loaded. */
  public void find(BitSet optional, long price, long[] slack) {
    Adjacency matched = gains.above(price);
    Optimum duals = matcher.anySize(matched, gains.gain, price);
    for (int e = optional.nextSetBit(0); e >= 0; e = optional.nextSetBit(e + 1)) {
      Interrupts.poll(e);
      slack[e] = slack(e, price, duals, matched.vertexCount);
    }
  }

  /** Only the first {@code known} vertices of F have duals. The others' are zero. */
  private long slack(int e, long price, Optimum duals, int known) {
    int u = whole.source(e);
    int v = whole.target(e);
    long gain =
        above(gains.lightestAt[u], price)
            + above(gains.lightestAt[v], price)
            - above(weight[e], price);
    int a = gains.numberInF[u] < known ? gains.numberInF[u] : NONE;
    int b = gains.numberInF[v] < known ? gains.numberInF[v] : NONE;
    long doubled;
    if (a != NONE && b != NONE && a != b) {
      doubled = duals.doubledSlack(a, b, gain + price);
    } else {
      int end = Math.max(a, b);
      doubled = (end == NONE ? 0 : duals.vertexDual[end]) - 2 * gain;
    }
    return Math.max(0, (doubled + 1) / 2);
  }

  private static long above(long amount, long price) {
    return Math.max(amount, price) - price;
  }
}
