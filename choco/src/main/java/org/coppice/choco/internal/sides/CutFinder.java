package org.coppice.choco.internal.sides;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Buffers;
import org.coppice.graph.internal.Interrupts;

/**
 * Finds {@link Cut}s that a mean of relaxed solutions breaks. From a seed it grows a set, always by
 * the vertex that is most tied to it, and keeps each stage that breaks its limit by more than those
 * before it and just after. That is the greedy heuristic for capacity cuts in vehicle routing.
 */
final class CutFinder {
  private static final double LEAST_SHARE = 0.01;
  private static final double LEAST_EXCESS = 0.05;

  /** A stage is kept once a later one's excess is this much lower. */
  private static final double DIP = 0.5;

  private static final int SEEDS = 8;

  private final Shape shape;
  private final List<Packing> packings;
  private final CutPool pool;
  private final SplittableRandom random = new SplittableRandom(0);
  private final long[] vertexHash;

  /** The edges that have a share of the mean. */
  private final Adjacency support = new Adjacency();

  private int[] ends = {};
  private double[] share = {};

  /** The set's vertices in the order of their joining, and then those that are tied to it. */
  private final int[] reached;

  /** By vertex: the shares of its edges into the set, or -1 if it is in. */
  private final double[] tie;

  private int size;
  private int reachedCount;
  private long work;

  /** Where the present run writes, and whether it has. */
  private double[] excesses = {};

  private boolean added;

  CutFinder(List<LoadRange> ranges, Shape shape, CutPool pool) {
    this.shape = shape;
    this.pool = pool;
    packings = ranges.stream().map(range -> new Packing(range, shape)).toList();
    vertexHash = random.longs(shape.vertexCount()).toArray();
    reached = new int[shape.vertexCount()];
    tie = new double[reached.length];
  }

  /** Returns the steps taken so far. */
  long work() {
    return work;
  }

  /** Looks for cuts, given the first so many edges of a list and each edge's share of the mean. */
  boolean run(int[] edges, int count, double[] shareByEdge, double[] excessByRow) {
    excesses = excessByRow;
    added = false;
    ends = Buffers.atLeast(ends, 2 * count);
    share = share.length < count ? new double[count] : share;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (shareByEdge[edges[i]] >= LEAST_SHARE) {
        ends[2 * kept] = shape.graph().source(edges[i]);
        ends[2 * kept + 1] = shape.graph().target(edges[i]);
        share[kept++] = shareByEdge[edges[i]];
      }
    }
    support.loadUndirected(reached.length, kept, ends);
    for (int i = 0; i < Math.min(SEEDS, reached.length); i++) {
      Interrupts.check();
      grow(random.nextInt(reached.length), packings.get(random.nextInt(packings.size())));
    }
    return added;
  }

  private void grow(int seed, Packing packing) {
    if (isIdle(seed, packing)) {
      return;
    }
    Arrays.fill(tie, 0);
    reached[0] = seed;
    reachedCount = 1;
    size = 0;
    long load = 0;
    int roots = 0;
    double inside = 0;
    double touching = 0;
    int bestSize = 0;
    boolean bestTouches = false;
    double bestExcess = LEAST_EXCESS;
    while (size < reachedCount) {
      int v = takeMostTied();
      inside += tie[v];
      touching -= tie[v];
      touching += join(v, packing);
      load += packing.range.load(v);
      roots += shape.isRoot(v) ? 1 : 0;
      double over = inside - packing.mostEdgesInside(size, load, roots, pool.minTrees());
      double under = packing.fewestEdgesTouching(size, load, roots, pool.maxTrees()) - touching;
      if (Math.max(over, under) > bestExcess) {
        bestExcess = Math.max(over, under);
        bestSize = size;
        bestTouches = under > over;
      }
      if (bestSize > 0 && Math.max(over, under) < bestExcess - DIP) {
        offer(packing, bestTouches, bestSize, bestExcess);
        bestSize = 0;
      }
    }
    if (bestSize > 0) {
      offer(packing, bestTouches, bestSize, bestExcess);
    }
  }

  /** A vertex with one edge and no load makes no cut stronger. */
  private boolean isIdle(int v, Packing packing) {
    return packing.range.load(v) == 0 && shape.graph().degree(v) <= 1;
  }

  private int takeMostTied() {
    int best = size;
    for (int i = size + 1; i < reachedCount; i++) {
      best = tie[reached[i]] > tie[reached[best]] ? i : best;
    }
    work += reachedCount - size;
    int v = reached[best];
    reached[best] = reached[size];
    reached[size++] = v;
    return v;
  }

  /** Ties a new member's neighbours to the set, and returns the shares of all its edges. */
  private double join(int v, Packing packing) {
    tie[v] = -1;
    double sum = 0;
    for (int slot = support.first[v]; slot < support.first[v + 1]; slot++) {
      int w = support.neighbor[slot];
      sum += share[support.edge[slot]];
      if (tie[w] >= 0 && !isIdle(w, packing)) {
        if (tie[w] == 0) {
          reached[reachedCount++] = w;
        }
        tie[w] += share[support.edge[slot]];
      }
    }
    return sum;
  }

  private void offer(Packing packing, boolean touching, int count, double excess) {
    long load = 0;
    int roots = 0;
    long hash = 2L * packings.indexOf(packing) + (touching ? 1 : 0);
    for (int i = 0; i < count; i++) {
      load += packing.range.load(reached[i]);
      roots += shape.isRoot(reached[i]) ? 1 : 0;
      hash += vertexHash[reached[i]];
    }
    int row = pool.add(new Cut(packing, touching, count, load, roots, hash), reached);
    if (row != NONE) {
      excesses[row] = excess;
      added = true;
    }
  }
}
