package org.coppice.matching.internal.weighted;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coppice.graph.internal.Adjacency;
import org.coppice.matching.internal.trees.Work;

/**
 * Solves a dense graph on a sparse {@link Core} (price and repair, as Cook and Rohe use it, 1999).
 * It starts with each vertex's best edges. If the core's dual holds for all the other edges too,
 * the answer is best. If not, each vertex adds those that break it most.
 */
final class PriceAndRepair {
  private final Candidates candidates;
  private final Core core;
  private final Work work;
  private final Picks picks;

  /** Adds the first edges to the core, in one pass. */
  PriceAndRepair(Candidates candidates, Core core, Work work) {
    this.candidates = candidates;
    this.core = core;
    this.work = work;
    picks = new Picks(candidates.vertexCount());
    core.reserve(Picks.EACH * candidates.vertexCount());
    FirstPass first = new FirstPass();
    pass(first);
    first.addWorst();
  }

  /** Returns the core's edges on all the vertices, until the next call. */
  Adjacency coreGraph() {
    return core.graph(candidates.vertexCount());
  }

  /** Checks all edges against the core's answer in one pass, and says whether it added any. */
  boolean addViolators(Prices optimum) {
    int before = core.size();
    pass(new LaterPass(optimum));
    return core.size() > before;
  }

  private void pass(Candidates.Visitor visitor) {
    candidates.scan(visitor);
    work.edgeScans += candidates.edgeCount();
    picks.moveTo(core);
  }

  /**
   * Picks each vertex's best edges. A few random ones make up for where those all lead to the same
   * few vertices. The worst edge gives the core the whole graph's price for a maximum size.
   */
  private final class FirstPass implements Candidates.Visitor {
    private final SplittableRandom random = new SplittableRandom(0);
    private final long longestGap = candidates.edgeCount() / (candidates.vertexCount() + 1) + 1;
    private long untilRandom;
    private int worstSource;
    private int worstTarget;
    private long worstGain = Long.MAX_VALUE;
    private long worstName;

    @Override
    public void visit(int u, int v, long gain, long name) {
      rank(u, v, gain, name);
      if (untilRandom-- == 0) {
        core.add(u, v, gain, name);
        untilRandom = random.nextLong(longestGap);
      }
    }

    @Override
    public void visitRun(int[] ends, long[] gain, int from, int to) {
      for (int e = nextToRank(ends, gain, from, to);
          e < to;
          e = nextToRank(ends, gain, e + 1, to)) {
        if (ends[2 * e] != ends[2 * e + 1]) {
          rank(ends[2 * e], ends[2 * e + 1], gain[e], e);
        }
      }
      for (; untilRandom < to - from; untilRandom += 1 + random.nextLong(longestGap)) {
        int e = from + (int) untilRandom;
        if (ends[2 * e] != ends[2 * e + 1]) {
          core.add(ends[2 * e], ends[2 * e + 1], gain[e], e);
        }
      }
      untilRandom -= to - from;
    }

    /** Only reads, so that the compiler keeps all that it needs in registers. */
    private int nextToRank(int[] ends, long[] gain, int from, int to) {
      for (int e = from; e < to; e++) {
        if (gain[e] < worstGain || picks.wants(ends[2 * e], ends[2 * e + 1], gain[e])) {
          return e;
        }
      }
      return to;
    }

    private void rank(int u, int v, long gain, long name) {
      picks.offer(u, v, gain, name, gain);
      if (gain < worstGain) {
        worstSource = u;
        worstTarget = v;
        worstGain = gain;
        worstName = name;
      }
    }

    void addWorst() {
      if (worstGain < Long.MAX_VALUE) {
        core.add(worstSource, worstTarget, worstGain, worstName);
      }
    }
  }

  /** Picks the edges that break a dual most. */
  private final class LaterPass implements Candidates.Visitor {
    private final Prices prices;
    private final long price;
    private final long[] dual;
    private final long leastOfUse;

    LaterPass(Prices prices) {
      this.prices = prices;
      price = prices.price();
      dual = prices.vertexDual();
      leastOfUse = price + Arrays.stream(dual, 0, candidates.vertexCount()).min().orElse(0);
    }

    @Override
    public long leastOfUse() {
      return leastOfUse;
    }

    @Override
    public void visitRun(int[] ends, long[] gain, int from, int to) {
      for (int e = nextInExcess(ends, gain, from, to);
          e < to;
          e = nextInExcess(ends, gain, e + 1, to)) {
        if (ends[2 * e] != ends[2 * e + 1]) {
          visit(ends[2 * e], ends[2 * e + 1], gain[e], e);
        }
      }
    }

    private int nextInExcess(int[] ends, long[] gain, int from, int to) {
      for (int e = from; e < to; e++) {
        if (gain[e] >= leastOfUse && excess(ends[2 * e], ends[2 * e + 1], gain[e]) > 0) {
          return e;
        }
      }
      return to;
    }

    private long excess(int u, int v, long gain) {
      return 2 * (gain - price) - dual[u] - dual[v];
    }

    @Override
    public void visit(int u, int v, long gain, long name) {
      long excess = excess(u, v, gain);
      // The sets can only lower the excess, and most edges are out without them.
      if (excess > 0 && picks.wants(u, v, excess)) {
        excess -= prices.sharedDual(u, v);
        if (excess > 0 && !core.contains(name)) {
          picks.offer(u, v, gain, name, excess);
        }
      }
    }
  }
}
