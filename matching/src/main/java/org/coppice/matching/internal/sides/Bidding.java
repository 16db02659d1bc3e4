package org.coppice.matching.internal.sides;

import static org.coppice.graph.internal.Ids.NONE;
import static org.coppice.matching.internal.sides.Market.edgeOf;
import static org.coppice.matching.internal.sides.Market.link;

import org.coppice.graph.internal.Interrupts;
import org.coppice.graph.internal.Units;

/**
 * Bertsekas' auction (1979). A short buyer takes its best edge, and falls to a <i>step</i> below
 * the worth of its second best. A seller that is full rises as far as its edges let it, and one
 * with too many drops the weakest. So an edge that is not taken may gain up to a step more than the
 * levels of its ends. With the step zero, the market's rules hold exactly.
 */
final class Bidding {
  /** No bid takes a buyer lower, so that no sum overflows. The search does what is left. */
  private static final long LOWEST = -5 * Units.SAFE_PRODUCT;

  private final Market market;
  private final long[] level;

  /** A buyer without a second choice outbids its first by no more than this. */
  private final long largestRaise;

  /** The short buyers, in a ring. */
  private final int[] queue;

  private final boolean[] queued;
  private int head;
  private int size;

  /** The place among its arcs of a buyer's best edge, or NONE, and the two best worths. */
  private int best;

  private long bestWorth;
  private long secondWorth;

  Bidding(Market market, long largestRaise) {
    this.market = market;
    this.largestRaise = largestRaise;
    level = market.level;
    queue = new int[level.length];
    queued = new boolean[level.length];
  }

  /** Takes bids until no buyer that can bid is short, or returns false after so many. */
  boolean run(long step, long bids) {
    for (int buyer : market.buyers) {
      enqueue(buyer);
    }
    long left = bids;
    for (; size > 0 && left > 0; left--) {
      Interrupts.poll((int) left);
      int buyer = queue[head];
      if (!bid(buyer, step) || market.lack(buyer) <= 0) {
        dequeue();
      }
    }
    boolean done = size == 0;
    while (size > 0) {
      dequeue();
    }
    return done;
  }

  private void enqueue(int buyer) {
    if (!queued[buyer] && market.lack(buyer) > 0) {
      queued[buyer] = true;
      int tail = head + size++;
      queue[tail < queue.length ? tail : tail - queue.length] = buyer;
    }
  }

  private void dequeue() {
    queued[queue[head]] = false;
    head = head + 1 < queue.length ? head + 1 : 0;
    size--;
  }

  /** Returns false if no bid can help. */
  private boolean bid(int buyer, long step) {
    findBest(buyer);
    long bound = market.bound[buyer];
    if (bound != Shortlist.NOTHING
        && (bestWorth < bound || (bestWorth == bound && !market.hasRoom(bestSeller(buyer))))) {
      market.relist(buyer);
      findBest(buyer);
    }
    boolean optional = market.taken[buyer] >= market.least[buyer];
    if (optional && (best == NONE || bestWorth <= market.buyerFloor)) {
      level[buyer] = market.buyerFloor;
      return true;
    } else if (best == NONE) {
      return false;
    }
    long second = Math.max(Math.max(secondWorth, market.bound[buyer]), bestWorth - largestRaise);
    long fallen = optional ? Math.max(second - step, market.buyerFloor) : second - step;
    int seller = bestSeller(buyer);
    boolean room = market.hasRoom(seller);
    if ((fallen == bestWorth && !room) || fallen < LOWEST) {
      return false;
    }
    level[buyer] = Math.min(level[buyer], fallen);
    long[] arcs = market.arcs[buyer];
    market.take(buyer, arcs[2 * best], arcs[2 * best + 1]);
    if (!room) {
      dropWeakest(seller);
    }
    if (!market.hasRoom(seller)) {
      rise(seller);
    }
    return true;
  }

  private int bestSeller(int buyer) {
    return (int) market.arcs[buyer][2 * best + 1];
  }

  private void findBest(int buyer) {
    long[] arcs = market.arcs[buyer];
    long first = Shortlist.NOTHING;
    long second = Shortlist.NOTHING;
    int at = NONE;
    int from = market.taken[buyer];
    int to = market.listed[buyer];
    for (int i = from; i < to; i++) {
      // Without branches, which would often be guessed wrong.
      long worth = arcs[2 * i] - level[(int) arcs[2 * i + 1]];
      long better = (first - worth) >> 63;
      long swapped = (first ^ worth) & better;
      long loser = worth ^ swapped;
      first ^= swapped;
      at ^= (at ^ i) & (int) better;
      second ^= (second ^ loser) & ((second - loser) >> 63);
    }
    for (int i = at; at != NONE && first == second && i < to; i++) {
      int seller = (int) arcs[2 * i + 1];
      if (arcs[2 * i] - level[seller] == first && market.hasRoom(seller)) {
        at = i;
        break;
      }
    }
    market.work += Market.LISTED_WORK * (to - from + 10L);
    best = at;
    bestWorth = first;
    secondWorth = second;
  }

  /** Raises a seller that has one edge too many until it may keep it, or its weakest is tight. */
  private void dropWeakest(int seller) {
    int weakest = weakest(seller);
    long link = market.arcs[seller][2 * weakest + 1];
    long offer = offer(seller, weakest);
    if (market.taken[seller] <= market.most[seller] && offer >= market.sellerFloor) {
      level[seller] = market.sellerFloor;
    } else {
      level[seller] = offer;
      market.drop((int) link, link(edgeOf(link), seller));
      enqueue((int) link);
    }
  }

  private void rise(int seller) {
    int taken = market.taken[seller];
    if (taken > 0) {
      long offer = offer(seller, weakest(seller));
      level[seller] = taken < market.most[seller] ? Math.min(offer, market.sellerFloor) : offer;
    }
  }

  private int weakest(int seller) {
    int at = 0;
    long lowest = Long.MAX_VALUE;
    for (int i = 0; i < market.taken[seller]; i++) {
      long offer = offer(seller, i);
      if (offer < lowest) {
        lowest = offer;
        at = i;
      }
    }
    market.work += Market.LISTED_WORK * market.taken[seller];
    return at;
  }

  /** Returns the highest level at which a seller can keep one of its edges. */
  private long offer(int seller, int i) {
    long[] arcs = market.arcs[seller];
    return arcs[2 * i] - level[(int) arcs[2 * i + 1]];
  }
}
