package org.coppice.forest.internal.lightest;

import static org.coppice.graph.internal.Ids.NONE;

import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Buffers;
import org.coppice.matching.internal.weighted.HeaviestMatching;
import org.coppice.matching.internal.weighted.Optimum;
import org.coppice.spanning.internal.Kruskal;

/**
 * Finds the price of an edge at which a lightest proper forest has a given count of trees.
 *
 * <p>The savings f(k) - f(k + 1) are whole numbers, so half a unit above a whole price one count is
 * best. A <i>probe</i> finds it with one heaviest matching. The search keeps two probes on either
 * side of the count, until one meets it or their prices are neighbours.
 */
final class PriceSearch {
  final HeaviestMatching matcher = new HeaviestMatching();

  /** The matchings found so far. */
  int matchings;

  private final long[] weight;
  private final Kruskal kruskal;
  private final Gains gains;
  private final TieBreaker tieBreaker;
  private int min;
  private int max;

  /** The probe with too few trees, which has the higher price, and the one with too many. */
  private PricedMatching few;

  private PricedMatching many;

  /** The last probe or answer. Its count is NONE if there is none. */
  private PricedMatching last;

  private long[] netGain = {};

  /** The rank and the count of the earlier probe that came closest to the count that is sought. */
  private int closestRank;

  private int closestCount;

  PriceSearch(int vertexCount, long[] weight, Kruskal kruskal, Gains gains) {
    this.weight = weight;
    this.kruskal = kruskal;
    this.gains = gains;
    tieBreaker = new TieBreaker(gains);
    few = new PricedMatching(vertexCount);
    many = new PricedMatching(vertexCount);
    last = new PricedMatching(vertexCount);
  }

  /** Starts again, after T and the gains have changed. */
  void reset(int minTrees, int maxTrees) {
    max = maxTrees;
    min = minTrees;
    last.count = NONE;
  }

  /** Returns the one best count at half a unit above the price, until the next call. */
  PricedMatching probe(long price) {
    last.count = NONE;
    last.clear();
    Adjacency part = gains.above(price);
    if (part.edgeCount > 0) {
      netGain = Buffers.atLeast(netGain, part.edgeCount);
      for (int f = 0; f < part.edgeCount; f++) {
        netGain[f] = 2 * (gains.gain[f] - price) - 1;
      }
      matchings++;
      last.load(part, matcher.anySize(part, netGain, 0).edgeAt, gains);
    }
    countForest(price);
    return last;
  }

  /**
   * The forest is T without its edges above the price, with the lightest edge of each free vertex
   * put back, and improved by the matching.
   */
  private void countForest(long price) {
    last.price = price;
    last.count = min + last.size;
    last.total = kruskal.total - last.gain;
    last.rank = kruskal.size;
    while (last.rank > 0 && weight[kruskal.spanning[last.rank - 1]] > price) {
      int dropped = 1 - gains.covers[--last.rank];
      last.count += dropped;
      last.total -= dropped * weight[kruskal.spanning[last.rank]];
    }
  }

  /** Returns the lightest forest with a count from MIN to MAX, until the next call. */
  PricedMatching solve(int count) {
    if (last.count == count) {
      return last;
    }
    // No gain is above T's heaviest edge, so this probe is free and gives MIN.
    long top = kruskal.size == 0 ? 0 : weight[kruskal.spanning[kruskal.size - 1]];
    if (probe(top).count == count) {
      return last;
    }
    keepAsFew();
    if (count == max) {
      Adjacency all = gains.all();
      return belowT(all, matcher.answer(HeaviestMatching::maximumSize, all, gains.gain));
    }
    if (probe(underLightest()).count < count) {
      Adjacency all = gains.all();
      int size = last.size + count - last.count;
      // No best matching at the next price up is larger than the probe's.
      return belowT(all, matcher.ofSize(all, gains.gain, size, last.price + 1));
    }
    closestRank = few.rank;
    closestCount = few.count;
    for (boolean first = true; last.count != count; first = false) {
      PricedMatching latest = last;
      if (latest.count < count) {
        keepAsFew();
      } else {
        keepAsMany();
      }
      if (few.price - many.price == 1) {
        tieBreaker.mix(few, many, count, last);
      } else {
        probe(Math.max(many.price + 1, Math.min(guess(count, latest, first), few.price - 1)));
      }
    }
    return last;
  }

  /**
   * The count is nearly linear in the rank of the price among T's weights, so a secant comes close
   * fast. It is trusted while it halves the miss. Otherwise the guess is the mean of the savings
   * between the two probes, which narrows them whatever the weights are.
   */
  private long guess(int count, PricedMatching latest, boolean first) {
    int miss = Math.abs(count - latest.count);
    int closestMiss = Math.abs(count - closestCount);
    double slope = (double) (closestRank - latest.rank) / (closestCount - latest.count);
    long rank = Math.round(latest.rank + slope * (count - latest.count));
    if (miss < closestMiss) {
      closestRank = latest.rank;
      closestCount = latest.count;
    }
    if ((first || 2L * miss <= closestMiss) && many.rank < rank && rank <= few.rank) {
      return weight[kruskal.spanning[(int) rank - 1]];
    }
    return Math.floorDiv(few.total - many.total, (long) many.count - few.count);
  }

  private void keepAsFew() {
    PricedMatching spare = few;
    few = last;
    last = spare;
    last.count = NONE;
  }

  private void keepAsMany() {
    PricedMatching spare = many;
    many = last;
    last = spare;
    last.count = NONE;
  }

  /** Below T's lightest edge, the price decides nothing but the size of the matching. */
  private PricedMatching belowT(Adjacency all, Optimum optimum) {
    matchings++;
    last.load(all, optimum.edgeAt, gains);
    countForest(underLightest());
    last.price = Math.min(last.price, optimum.price);
    return last;
  }

  private long underLightest() {
    return weight[kruskal.spanning[0]] - 1;
  }
}
