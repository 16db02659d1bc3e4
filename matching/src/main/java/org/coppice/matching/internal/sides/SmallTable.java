package org.coppice.matching.internal.sides;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.graph.internal.Interrupts;
import org.coppice.matching.internal.partners.Dual;
import org.coppice.matching.internal.partners.Edges;
import org.coppice.matching.internal.partners.Solution;

/**
 * The bids and searches of a {@link Clearing}'s finish, for a small table with the ranges 0..1. It
 * keeps all gains and reads a whole row at each step. At this size that is faster than shortlists
 * and a heap.
 */
final class SmallTable {
  /** Past so many cells, shortlists pay. */
  static final int MOST_CELLS = 12_000;

  /** The bids for each buyer. */
  private static final int BIDS = 2;

  /** Beyond any level or time, and the loss on a forbidden pair. Two can be added. */
  private static final long FAR = -Neighbors.NO_BAR;

  private final Neighbors table;
  private final Sides sides;
  private final long floor;
  private final int width;

  // Buyers and sellers are numbered from 0 here, so a seller's number is its place.
  private final long[] gain;
  private final long[] buyerLevel;
  private final long[] sellerLevel;
  private final int[] sellerOf;
  private final int[] buyerOf;

  /** In a search: when each seller will be reached, or FAR once it has been. */
  private final long[] time;

  /** In a search: each seller's level, or FAR once it has been reached. */
  private final long[] asked;

  /** The buyers that a search has reached, in order, and when. */
  private final int[] reached;

  private final long[] reachedAt;

  SmallTable(Neighbors table, Sides sides, long price) {
    this.table = table;
    this.sides = sides;
    floor = price;
    width = sides.sellers.length;
    int height = sides.buyers.length;
    gain = new long[height * width];
    buyerLevel = new long[height];
    sellerLevel = new long[width];
    sellerOf = new int[height];
    buyerOf = new int[width];
    time = new long[width];
    asked = new long[width];
    reached = new int[height];
    reachedAt = new long[height];
  }

  Solution solve() {
    long[] level = new long[sellerOf.length + width];
    for (int buyer = 0; buyer < sellerOf.length; buyer++) {
      int count = table.gather(sides.buyers[buyer], level, 1, Neighbors.NO_BAR, buyerOf, time);
      load(buyer * width, count, buyerOf, time);
    }
    Arrays.fill(sellerOf, NONE);
    Arrays.fill(buyerOf, NONE);
    takeBids();
    for (int buyer = 0; buyer < sellerOf.length; buyer++) {
      if (sellerOf[buyer] == NONE && buyerLevel[buyer] > floor) {
        search(buyer);
      }
    }
    return solution(level);
  }

  private void load(int row, int count, int[] places, long[] gains) {
    if (count == width) {
      System.arraycopy(gains, 0, gain, row, width);
      return;
    }
    Arrays.fill(gain, row, row + width, -FAR);
    for (int i = 0; i < count; i++) {
      gain[row + places[i]] = gains[i];
    }
  }

  /** Lets each buyer bid, and then those who were outbid, in turn. */
  private void takeBids() {
    int count = sellerOf.length;
    int[] waiting = reached;
    for (int buyer = 0; buyer < count; buyer++) {
      waiting[buyer] = buyer;
    }
    for (int left = BIDS * count; count > 0 && left > 0; ) {
      left -= count;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int outbid = bid(waiting[i]);
        waiting[kept] = outbid;
        kept += outbid == NONE ? 0 : 1;
      }
      count = kept;
    }
  }

  /** Returns the buyer that was outbid, or NONE. */
  private int bid(int buyer) {
    int row = buyer * width;
    long first = floor;
    long second = floor;
    int best = NONE;
    for (int seller = 0; seller < width; seller++) {
      long worth = gain[row + seller] - sellerLevel[seller];
      if (worth > second) {
        second = min(first, worth);
        best = worth > first ? seller : best;
        first += worth - second;
      }
    }
    buyerLevel[buyer] = second;
    if (best == NONE || (first == second && buyerOf[best] != NONE)) {
      return NONE;
    }
    sellerLevel[best] += first - second;
    int outbid = buyerOf[best];
    buyerOf[best] = buyer;
    sellerOf[buyer] = best;
    if (outbid != NONE) {
      sellerOf[outbid] = NONE;
    }
    return outbid;
  }

  private void search(int root) {
    Interrupts.check();
    Arrays.fill(time, FAR);
    System.arraycopy(sellerLevel, 0, asked, 0, width);
    long floorTime = FAR;
    int floorBuyer = NONE;
    long now = 0;
    int count = 0;
    int seller = NONE;
    for (int buyer = root; buyer != NONE; buyer = buyerOf[seller]) {
      reached[count] = buyer;
      reachedAt[count++] = now;
      if (now + buyerLevel[buyer] - floor < floorTime) {
        floorTime = now + buyerLevel[buyer] - floor;
        floorBuyer = buyer;
      }
      now = relax(buyer * width, now + buyerLevel[buyer]);
      if (now >= floorTime) {
        now = floorTime;
        seller = sellerOf[floorBuyer];
        sellerOf[floorBuyer] = NONE;
        break;
      }
      seller = sellerAt(now);
      time[seller] = FAR;
      asked[seller] = FAR;
    }
    finish(count, now, seller);
  }

  /** Follows a row's edges, and returns the time of the next seller. */
  private long relax(int row, long start) {
    long next = FAR;
    for (int seller = 0; seller < width; seller++) {
      long at = min(time[seller], start + asked[seller] - gain[row + seller]);
      time[seller] = at;
      next = Math.min(next, at);
    }
    return next;
  }

  /** Returns a seller with this time, and a free one if there is any. */
  private int sellerAt(long now) {
    int found = NONE;
    for (int seller = 0; seller < width; seller++) {
      if (time[seller] == now && (found == NONE || buyerOf[seller] == NONE)) {
        found = seller;
      }
    }
    return found;
  }

  /** Moves the levels, and flips the path that ends at a seller. With NONE there is none. */
  private void finish(int count, long now, int last) {
    for (int i = 0; i < count; i++) {
      int buyer = reached[i];
      buyerLevel[buyer] -= now - reachedAt[i];
      if (i > 0) {
        sellerLevel[sellerOf[buyer] == NONE ? last : sellerOf[buyer]] += now - reachedAt[i];
      }
    }
    // The first buyer that is tight with a seller was reached before the seller's own.
    for (int seller = last; seller != NONE; ) {
      int i = 0;
      while (buyerLevel[reached[i]] + sellerLevel[seller] != gain[reached[i] * width + seller]) {
        i++;
      }
      int previous = sellerOf[reached[i]];
      sellerOf[reached[i]] = seller;
      buyerOf[seller] = reached[i];
      seller = previous;
    }
  }

  /** Has no branch, which would often be guessed wrong. */
  private static long min(long a, long b) {
    return b + ((a - b) & ((a - b) >> 63));
  }

  private Solution solution(long[] value) {
    Edges edges = new Edges(sellerOf.length);
    for (int buyer = 0; buyer < sellerOf.length; buyer++) {
      int v = sides.buyers[buyer];
      value[v] = 2 * (buyerLevel[buyer] - floor);
      if (sellerOf[buyer] != NONE) {
        int w = sides.sellers[sellerOf[buyer]];
        value[w] = 2 * sellerLevel[sellerOf[buyer]];
        edges.add(v, w, gain[buyer * width + sellerOf[buyer]], table.name(v, w, 0));
      }
    }
    return new Solution(edges, Dual.plain(floor, value), true);
  }
}
