package org.coppice.matching.internal.sides;

import static org.coppice.graph.internal.Ids.NONE;
import static org.coppice.matching.internal.sides.Market.edgeOf;
import static org.coppice.matching.internal.sides.Market.link;

import java.util.Arrays;
import org.coppice.graph.internal.Interrupts;
import org.coppice.matching.internal.trees.IntList;

/**
 * Serves a short buyer along a shortest augmenting path, by Dijkstra's method (Tomizawa, 1971;
 * Edmonds and Karp, 1972).
 *
 * <p>From the <i>time</i> at which a vertex is reached, a buyer's level falls and a seller's rises.
 * An edge is crossed when the levels of its ends come to equal its gain. The search ends at a
 * seller with room, or at a buyer that reaches its floor and can spare an edge.
 */
final class PathSearch {
  enum Result {
    SERVED,
    CUT_SHORT,
    /** Nothing can serve the buyer. */
    STRANDED
  }

  private static final long NEVER = Long.MAX_VALUE;

  /** The time of a vertex that a failed search reached. No path leads on from those. */
  private static final long STRANDED = Long.MIN_VALUE;

  /** The work of reaching a vertex. */
  private static final int VERTEX_WORK = 40;

  private final Market market;
  private final long[] level;
  private final long[] time;

  /** The gain of the edge by which a vertex is reached, and its link to where it comes from. */
  private final long[] via;

  /** Holds a seller as its complement. A buyer's second entry is for reading all its edges. */
  private final Heap heap = new Heap();

  /** All vertices with a time, a seller as its complement. */
  private final IntList touched = new IntList();

  /** Buyers that are reached at the present time, and need not go through the heap. */
  private final IntList ready = new IntList();

  /** Buyers whose shortlists proved too short. */
  private final IntList outgrown = new IntList();

  private int root;
  private long endTime;

  /** The last vertex of the best path so far, a seller as its complement. */
  private int end;

  private int steps;

  PathSearch(Market market) {
    this.market = market;
    level = market.level;
    time = new long[level.length];
    Arrays.fill(time, NEVER);
    via = new long[2 * level.length];
  }

  /** Says whether a search that failed has reached this vertex. */
  boolean isStranded(int v) {
    return time[v] == STRANDED;
  }

  /**
   * Gives a short buyer an edge or brings it to its floor. A search that is cut short still moves
   * the levels, and so leaves tight edges that lead searches from the other side to its root.
   *
   * @param budget the vertices that it may reach
   */
  Result serve(int buyer, int budget) {
    root = buyer;
    endTime = NEVER;
    time[root] = 0;
    touched.add(root);
    ready.add(root);
    Result result = grow(budget);
    finish(result);
    return result;
  }

  private Result grow(int budget) {
    long now = 0;
    for (int left = budget; ; left--) {
      Interrupts.poll(steps++);
      if (!ready.isEmpty() && now < endTime) {
        reachBuyer(ready.pop(), now);
      } else if (!heap.hasBefore(endTime)) {
        return endTime == NEVER ? Result.STRANDED : Result.SERVED;
      } else if (left < 0) {
        endTime = heap.firstTime();
        return Result.CUT_SHORT;
      } else {
        now = heap.firstTime();
        int entry = heap.removeFirst();
        if (entry >= level.length) {
          readAll(entry - level.length);
        } else if (entry < 0 && time[~entry] == now) {
          reachSeller(~entry, now);
        } else if (entry >= 0 && time[entry] == now) {
          reachBuyer(entry, now);
        }
      }
    }
  }

  private void reachBuyer(int buyer, long now) {
    long start = now + level[buyer];
    if (market.taken[buyer] + (buyer == root ? 1 : 0) > market.least[buyer]) {
      offerEnd(buyer, start - market.buyerFloor);
    }
    if (market.bound[buyer] == Market.UNKNOWN) {
      market.relist(buyer);
    }
    long[] arcs = market.arcs[buyer];
    int from = market.taken[buyer];
    int to = market.listed[buyer];
    for (int i = from; i < to; i++) {
      int seller = (int) arcs[2 * i + 1];
      long at = start + level[seller] - arcs[2 * i];
      if (at < endTime && at < time[seller]) {
        approach(seller, at, arcs[2 * i], link(edgeOf(arcs[2 * i + 1]), buyer));
      }
    }
    market.work += VERTEX_WORK + Market.LISTED_WORK * (to - from);
    long bound = market.bound[buyer];
    if (bound != Shortlist.NOTHING && start - bound < endTime) {
      heap.add(Math.max(now, start - bound), level.length + buyer);
    }
  }

  private void readAll(int buyer) {
    long start = time[buyer] + level[buyer];
    int count = market.gather(buyer, 1, endTime == NEVER ? Neighbors.NO_BAR : start - endTime);
    for (int i = 0; i < count; i++) {
      int seller = market.neighbors.neighbor(buyer, market.places[i]);
      long at = start - market.worths[i];
      if (at < endTime && at < time[seller]) {
        long link = link(market.neighbors.edge(buyer, market.places[i]), buyer);
        approach(seller, at, market.worths[i] + level[seller], link);
      }
    }
    market.work += Market.LISTED_WORK * count;
    outgrown.add(buyer);
  }

  private void approach(int seller, long at, long gain, long link) {
    label(seller, ~seller, at, gain, link);
    if (market.hasRoom(seller)) {
      offerEnd(~seller, at);
    } else {
      heap.add(at, ~seller);
    }
  }

  private void reachSeller(int seller, long now) {
    int taken = market.taken[seller];
    if (taken < market.most[seller]) {
      offerEnd(~seller, now + market.sellerFloor - level[seller]);
    }
    long[] arcs = market.arcs[seller];
    long start = now - level[seller];
    for (int i = 0; i < taken; i++) {
      int buyer = (int) arcs[2 * i + 1];
      long at = start + arcs[2 * i] - level[buyer];
      if (at < endTime && at < time[buyer]) {
        label(buyer, buyer, at, arcs[2 * i], link(edgeOf(arcs[2 * i + 1]), seller));
        if (at == now) {
          ready.add(buyer);
        } else {
          heap.add(at, buyer);
        }
      }
    }
    market.work += VERTEX_WORK + Market.LISTED_WORK * taken;
  }

  private void label(int v, int entry, long at, long gain, long link) {
    if (time[v] == NEVER) {
      touched.add(entry);
    }
    time[v] = at;
    via[2 * v] = gain;
    via[2 * v + 1] = link;
  }

  private void offerEnd(int entry, long at) {
    if (at < endTime) {
      endTime = at;
      end = entry;
    }
  }

  private void finish(Result result) {
    boolean found = result != Result.STRANDED;
    while (!touched.isEmpty()) {
      int entry = touched.pop();
      int v = entry < 0 ? ~entry : entry;
      if (found && time[v] < endTime) {
        level[v] += entry < 0 ? endTime - time[v] : time[v] - endTime;
      }
      time[v] = found ? NEVER : STRANDED;
    }
    if (result == Result.SERVED) {
      flipPath();
    }
    while (!outgrown.isEmpty()) {
      market.relist(outgrown.pop());
    }
    heap.clear();
    ready.clear();
  }

  private void flipPath() {
    int seller = end < 0 ? ~end : release(end);
    while (seller != NONE) {
      int buyer = (int) via[2 * seller + 1];
      int previous = release(buyer);
      market.take(buyer, via[2 * seller], link(edgeOf(via[2 * seller + 1]), seller));
      seller = previous;
    }
  }

  /** Drops the edge by which a buyer was reached, and returns its seller; NONE at the root. */
  private int release(int buyer) {
    if (buyer == root) {
      return NONE;
    }
    market.drop(buyer, via[2 * buyer + 1]);
    return (int) via[2 * buyer + 1];
  }
}
