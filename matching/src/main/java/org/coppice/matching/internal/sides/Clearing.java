package org.coppice.matching.internal.sides;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.partners.Shortage;
import org.coppice.matching.internal.sides.PathSearch.Result;
import org.jspecify.annotations.Nullable;

/**
 * Decides when to bid and when to search, to find the best edges at one price.
 *
 * <p>A <i>finish</i> is exact from any levels: a few bids with the step zero, and then a {@link
 * PathSearch} for each vertex that is still short (as in Jonker and Volgenant, 1987). It is fast if
 * the sellers start near their last levels, and on most inputs zero is near enough. If it drags on,
 * it is given up. <i>Phases</i> of the {@link Bidding} with ever smaller steps then find better
 * levels, and after each a finish is tried again.
 *
 * <p>On a sparse graph the last few searches would each reach most vertices. So the two sides
 * search in turn, on a budget that grows, and meet halfway.
 */
final class Clearing {
  /** The bids with the step zero, for each edge that the buyers can take. */
  private static final int EXACT_BIDS = 3;

  /** The same for one phase. More are a war over too few sellers, which a larger step ends. */
  private static final int PHASE_BIDS = 40;

  /** A finish is given up at once if its bids leave more of the edges, in percent, to searches. */
  private static final int LEFT_PERCENT = 9;

  /** A finish that leaves this many times too much is far off. */
  private static final int FAR_OFF = 4;

  /** So many searches are always worth trying. */
  private static final int FEW_SEARCHES = 20;

  /** The passes over the edges that the first finish may take. */
  private static final int FIRST_PASSES = 8;

  /** The work of a pass at each vertex, beyond that of its edges. */
  private static final int VERTEX_WORK = 100;

  /** A later finish may cost this many times the phases since the last. */
  private static final int PATIENCE = 2;

  /** The first step is the largest gain over this. */
  private static final int FIRST_STEP = 16;

  /** Each step is the last over this. */
  private static final int SHRINK = 6;

  /** Under so many edges a vertex, shortlists are cheap enough to let the sides take turns. */
  private static final int SPARSE_EDGES = 40;

  /** The vertices that a search may reach in the first turn, and their factor from turn to turn. */
  private static final int FIRST_BUDGET = 32;

  private static final int GROWTH = 3;

  final Market market;

  /** Why the finish could not serve all, if it could not. */
  @Nullable Shortage shortage;

  private final Bidding bidding;
  private final PathSearch search;
  private final long largestGain;
  private final long pass;

  /** Whether the last finish was given up by so much that the next is not worth trying. */
  private boolean farOff;

  private final int firstBudget;

  /** The number of edges that the first buyers can take, and at least one for each. */
  private final long capacity;

  Clearing(Neighbors neighbors, Sides sides, Demand demand, long largestGain, long price) {
    this.largestGain = largestGain;
    market = new Market(neighbors, sides, demand, price);
    bidding = new Bidding(market, Math.max(1, 2 * largestGain));
    search = new PathSearch(market);
    pass = sides.places + (long) VERTEX_WORK * demand.vertexCount();
    long sum = 0;
    for (int buyer : sides.buyers) {
      sum += Math.max(1, Math.min(market.most[buyer], neighbors.degree(buyer)));
    }
    capacity = sum;
    boolean sparse = sides.places < (long) SPARSE_EDGES * demand.vertexCount();
    firstBudget = sparse ? FIRST_BUDGET : Integer.MAX_VALUE;
  }

  /** Says whether a finish from the levels zero was quick enough. */
  boolean finishAtOnce() {
    return finishWithin(FIRST_PASSES * pass);
  }

  void finish() {
    finishWithin(Long.MAX_VALUE);
  }

  /**
   * Runs phases until a finish succeeds. The demand should be feasible, or each phase is a war.
   *
   * @param extreme the most by which a level can have to move
   */
  void scale(long extreme) {
    long tried = market.work;
    long grain = grain();
    long step = Math.max(1, largestGain / grain / FIRST_STEP) * grain;
    while (!phase(step) && step < extreme / SHRINK) {
      step *= SHRINK;
    }
    while (step > grain) {
      step = Math.max(1, step / grain / SHRINK) * grain;
      phase(step);
      if (farOff) {
        farOff = false;
      } else if (step > grain && finishWithin(PATIENCE * (market.work - tried))) {
        return;
      }
      tried = market.work;
    }
    finish();
  }

  /**
   * Returns the common divisor of the gains seen so far. Steps that are multiples of it keep the
   * ties between edges, and ties make searches short.
   */
  private long grain() {
    long grain = largestGain;
    for (int buyer : market.buyers) {
      for (int i = 0; i < market.listed[buyer] && grain > 1; i++) {
        grain = LongMath.gcd(grain, Math.abs(market.arcs[buyer][2 * i]) % grain);
      }
    }
    return Math.max(1, grain);
  }

  private boolean phase(long step) {
    market.reopen(largestGain);
    long bids = PHASE_BIDS * capacity;
    return bidding.run(step, bids) && (!market.turnIfShort() || bidding.run(step, bids));
  }

  private boolean finishWithin(long allowance) {
    long end = LongMath.saturatedAdd(market.work, allowance);
    market.reopen(largestGain);
    bidding.run(0, EXACT_BIDS * capacity);
    long bearable = FEW_SEARCHES + capacity * LEFT_PERCENT / 100;
    long lack = lack();
    if (end < Long.MAX_VALUE && lack > bearable) {
      farOff = lack > FAR_OFF * bearable;
      return false;
    }
    for (int budget = firstBudget; searchUntil(end, budget); ) {
      if (shortage != null) {
        return true;
      } else if (market.turnIfShort()) {
        bidding.run(0, EXACT_BIDS * lack());
      } else if (lack() == 0) {
        return true;
      }
      budget = Ints.saturatedCast((long) budget * GROWTH);
    }
    return false;
  }

  /** Returns about how many searches the buyers need, which is zero just if none is short. */
  private long lack() {
    long sum = 0;
    for (int buyer : market.buyers) {
      int edgesLeft = market.neighbors.degree(buyer) - market.taken[buyer];
      sum += Math.max(0, Math.min(market.lack(buyer), edgesLeft + 1));
    }
    return sum;
  }

  /** Searches from each short buyer, or returns false once the work has reached the end. */
  private boolean searchUntil(long end, int budget) {
    for (int buyer : market.buyers) {
      Result result = Result.SERVED;
      while (result == Result.SERVED && market.lack(buyer) > 0) {
        if (market.work > end) {
          return false;
        }
        result = search.serve(buyer, budget);
      }
      if (result == Result.STRANDED) {
        shortage = HallSet.find(market, search);
        break;
      }
    }
    return true;
  }
}
