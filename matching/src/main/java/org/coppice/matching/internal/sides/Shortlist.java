package org.coppice.matching.internal.sides;

import static org.coppice.matching.internal.sides.Neighbors.NO_BAR;

import java.util.Arrays;
import org.coppice.graph.internal.Buffers;

/**
 * Chooses a buyer's edges of the greatest worth. A sample sets a bar that few of them pass, so one
 * plain pass finds those, in whatever order they lie. Where worths tie, a seller with room goes
 * first, or all buyers would list the same few.
 */
final class Shortlist {
  /** The bound when nothing is left out. */
  static final long NOTHING = NO_BAR;

  /** The sample is every so many places. A prime, which few tables have for a period. */
  private static final int STRIDE = 13;

  /** The bar is the sample's edge of this rank, for a buyer that lacks one edge. */
  private static final int RANK = 2;

  /** A buyer that lacks more gets a longer list, up to this rank. */
  private static final int LAST_RANK = 10;

  private final Market market;

  /** The greatest keys so far, falling. */
  private long[] best = Buffers.NO_LONGS;

  private long bound;

  Shortlist(Market market) {
    this.market = market;
  }

  /** Leaves the choice in the market's places and worths, and returns its length. */
  int choose(int buyer) {
    int rank = Math.min(RANK + Math.max(0, market.lack(buyer)) / 3, LAST_RANK);
    int longest = 3 * rank * STRIDE / 2;
    bound = NOTHING;
    if (market.neighbors.degree(buyer) > longest) {
      int sampled = market.gather(buyer, STRIDE, NO_BAR);
      bound = sampled < rank ? NOTHING : ofRank(market.worths, sampled, rank) - 1;
    }
    int count = market.gather(buyer, 1, bound);
    market.work += Market.LISTED_WORK * count;
    return count <= longest ? count : trim(buyer, count, rank * STRIDE / 2);
  }

  /** Returns a bound on the worths that were left out. */
  long bound() {
    return bound;
  }

  private int trim(int buyer, int count, int length) {
    int[] places = market.places;
    long[] keys = market.worths;
    for (int i = 0; i < count; i++) {
      keys[i] = 2 * keys[i] + (market.hasRoom(market.neighbors.neighbor(buyer, places[i])) ? 1 : 0);
    }
    long last = ofRank(keys, count, length + 1);
    bound = last >> 1;
    int ties = 0;
    while (ties <= length && best[length - ties] == last) {
      ties++;
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (keys[i] > last || (keys[i] == last && ties-- > 0)) {
        places[kept] = places[i];
        keys[kept++] = keys[i] >> 1;
      }
    }
    return kept;
  }

  /** Returns the key of this rank, from 1 for the greatest. */
  private long ofRank(long[] keys, int count, int rank) {
    best = Buffers.atLeast(best, rank);
    long[] top = best;
    Arrays.fill(top, 0, rank, Long.MIN_VALUE);
    long bar = Long.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      long key = keys[i];
      if (key > bar) {
        int at = rank - 1;
        for (; at > 0 && top[at - 1] < key; at--) {
          top[at] = top[at - 1];
        }
        top[at] = key;
        bar = top[rank - 1];
      }
    }
    return bar;
  }
}
