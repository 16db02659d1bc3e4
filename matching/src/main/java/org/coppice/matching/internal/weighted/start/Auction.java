package org.coppice.matching.internal.weighted.start;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.graph.internal.Buffers;
import org.coppice.matching.internal.trees.Work;
import org.coppice.matching.internal.weighted.search.GainGraph;

/**
 * Improves a guess by an auction with ε-scaling (Bertsekas, 1988), which takes a few passes for
 * each two bits of the gains, however nearly the matchings tie.
 *
 * <p>Each vertex is both a bidder and a lot. A bidder takes the lot of a neighbour for their edge's
 * gain, or its own for its floor, and raises that lot's cost until it is ε worse than the second
 * best. That solves the matching problem without its odd sets. A vertex's dual is the mean of its
 * profit as a bidder and its cost as a lot. Each scale starts from those means, which cancels most
 * of the error of the last, and stops before its last few bidders, who would take the longest.
 */
public final class Auction {
  /** Sums of money have this many bits below those of a dual. The last ε is 1. */
  private static final int FINE_BITS = 3;

  private static final int BITS_PER_SCALE = 2;

  /** A scale ends when only one bidder in so many has no lot. */
  private static final int REST = 300;

  /** Or else after so many passes over the edges. */
  private static final int SCALE_PASSES = 12;

  /** Far above any cost that is of use. It keeps a war of bids from overflowing. */
  private static final long HIGHEST_COST = 1L << 61;

  /** So many bid side by side, so that their cache misses overlap. */
  private static final int BATCH = 64;

  /** Those who are outbid bid next, while their edges are near in memory, so many times over. */
  private static final int CHAIN = 32;

  private final GainGraph graph;
  private final Work work;
  private long price;
  private long[] cost = Buffers.NO_LONGS;

  /** No lot is worth more than profit[v] to bidder v. */
  private long[] profit = Buffers.NO_LONGS;

  /** owner[lot] is the highest bidder, or NONE. */
  private int[] owner = Buffers.NO_INTS;

  /** The bidders without a lot. */
  private int[] bidders = Buffers.NO_INTS;

  private final int[] lots = new int[BATCH];

  public Auction(GainGraph graph, Work work) {
    this.graph = graph;
    this.work = work;
  }

  /** Improves a guess whose duals may be off by about this error. */
  public void improve(Guess guess, long error, long newPrice) {
    int n = graph.vertexCount;
    price = newPrice;
    cost = guess.dual;
    owner = guess.mate;
    profit = Buffers.atLeast(profit, n);
    bidders = Buffers.atLeast(bidders, n);
    for (int v = 0; v < n; v++) {
      cost[v] = graph.nearGains(cost[v]) << FINE_BITS;
    }
    long epsilon = Math.max(1, error);
    while (!runScale(epsilon) && epsilon < graph.range() / 2) {
      // The guess was further off than it seemed.
      epsilon = Math.min(epsilon << (3 * BITS_PER_SCALE), graph.range() / 2);
    }
    while (epsilon > 1) {
      epsilon = Math.max(1, epsilon >> BITS_PER_SCALE);
      runScale(epsilon);
    }
    for (int v = 0; v < n; v++) {
      cost[v] = graph.nearGains((cost[v] + (1 << (FINE_BITS - 1))) >> FINE_BITS);
    }
  }

  /** Returns whether the bidding came to rest in time. */
  private boolean runScale(long epsilon) {
    int n = graph.vertexCount;
    Arrays.fill(owner, 0, n, NONE);
    for (int v = 0; v < n; v++) {
      bidders[v] = v;
    }
    long end = work.edgeScans + SCALE_PASSES * graph.pass();
    int count = n;
    while (count > n / REST && work.edgeScans < end) {
      int kept = 0;
      for (int from = 0; from < count; from += BATCH) {
        int to = Math.min(count, from + BATCH);
        for (int link = 0; link < CHAIN && to > from; link++) {
          to = bidBatch(from, to, epsilon);
        }
        System.arraycopy(bidders, from, bidders, kept, to - from);
        kept += to - from;
      }
      count = kept;
    }
    for (int v = 0; v < n; v++) {
      cost[v] = (cost[v] + profit[v]) >> 1;
    }
    return count <= n / REST;
  }

  /** Puts in these bidders' places those whom they outbid, and returns where they end. */
  private int bidBatch(int from, int to, long epsilon) {
    work.spend(prefetch(from, to));
    for (int i = from; i < to; i++) {
      lots[i - from] = bid(bidders[i], epsilon);
    }
    int kept = from;
    for (int i = from; i < to; i++) {
      int outbid = owner[lots[i - from]];
      owner[lots[i - from]] = bidders[i];
      bidders[kept] = outbid;
      kept += outbid == NONE ? 0 : 1;
    }
    return kept;
  }

  /** Reads what a batch needs, and returns the steps that it will take. */
  private int prefetch(int from, int to) {
    int steps = to - from;
    long sum = 0;
    for (int i = from; i < to; i++) {
      int v = bidders[i];
      steps += graph.degree(v);
      sum += cost[v] + profit[v] + graph.touchArcs(v);
    }
    work.prefetched += (int) sum;
    return steps;
  }

  /** Returns the lot that it bids for. Masks stand for branches, which could not be predicted. */
  private int bid(int v, long epsilon) {
    int lot = v;
    long best = (graph.nearGains(graph.floorOf(v, price)) << (FINE_BITS + 1)) - cost[v];
    long second = graph.degree(v) == 0 ? best : -2 * HIGHEST_COST;
    for (int slot = graph.first[v], end = graph.first[v + 1]; slot < end; slot++) {
      long arc = graph.arc[slot];
      int w = graph.neighbor(arc);
      long worth = (graph.doubledGain(arc) << FINE_BITS) - cost[w];
      long isBetter = (best - worth) >> 63;
      long swap = (best ^ worth) & isBetter;
      lot ^= (lot ^ w) & (int) isBetter;
      best ^= swap;
      long worse = worth ^ swap;
      second ^= (second ^ worse) & ((second - worse) >> 63);
    }
    cost[lot] = Math.min(cost[lot] + best - second + epsilon, HIGHEST_COST);
    profit[v] = second;
    return lot;
  }
}
