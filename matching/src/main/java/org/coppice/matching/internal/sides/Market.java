package org.coppice.matching.internal.sides;

import java.util.Arrays;
import org.coppice.graph.internal.Buffers;
import org.coppice.graph.internal.Interrupts;
import org.coppice.matching.internal.partners.Demand;

/**
 * The edges taken so far and the dual, on which the auction and the search both work.
 *
 * <p>Each vertex has a <i>level</i>, and each side a <i>floor</i>: the price on one side and zero
 * on the other. No edge that is not taken gains more than the levels of its ends, and no taken edge
 * gains less. A vertex never has more than its most, nor below its floor more than its least. It is
 * <i>short</i> if it lacks its least, or above its floor its most. When none is short, the edges
 * are best.
 *
 * <p>At any time one side <i>buys</i>: its levels only fall, and those of the <i>sellers</i> only
 * rise. So the <i>worth</i> of an edge to a buyer, its gain less the seller's level, only falls. A
 * buyer therefore keeps a <i>shortlist</i> of its best edges and a bound on the worth of the rest,
 * and reads all its edges again only when that bound comes to matter.
 */
final class Market {
  /** The bound of a buyer that has yet to make its shortlist. */
  static final long UNKNOWN = Long.MAX_VALUE / 2;

  /** An edge on a list takes about as long as this many that are read in a row. */
  static final long LISTED_WORK = 3;

  final Neighbors neighbors;
  final int[] least;
  final int[] most;
  final long[] level;

  /** A vertex's taken edges and then its shortlist, each as a gain and a {@link #link}. */
  final long[][] arcs;

  /** The number of taken edges at each vertex. */
  final int[] taken;

  /** At a buyer, the number of its arcs. */
  final int[] listed;

  /** At a buyer, no edge that is missing from its arcs is worth more. */
  final long[] bound;

  /** What {@link #gather} found. */
  final int[] places;

  final long[] worths;

  int[] buyers;
  int[] sellers;
  long buyerFloor;
  long sellerFloor;

  /** Stands in for time: edges read, on the scale of {@link #LISTED_WORK}. */
  long work;

  private final Shortlist shortlist = new Shortlist(this);
  private final int[] firstBuyers;

  /** By place, and all false between calls. */
  private final boolean[] isTaken;

  Market(Neighbors neighbors, Sides sides, Demand demand, long price) {
    int n = demand.vertexCount();
    this.neighbors = neighbors;
    least = demand.least();
    most = demand.most();
    level = new long[n];
    arcs = new long[n][];
    Arrays.fill(arcs, Buffers.NO_LONGS);
    taken = new int[n];
    listed = new int[n];
    bound = new long[n];
    Arrays.fill(bound, UNKNOWN);
    places = new int[sides.largestDegree];
    worths = new long[places.length];
    isTaken = new boolean[places.length];
    buyers = sides.buyers;
    firstBuyers = buyers;
    sellers = sides.sellers;
    buyerFloor = price;
  }

  /** Packs an edge's number and its other end, which is the low half. */
  static long link(int edge, int other) {
    return ((long) edge << Integer.SIZE) | other;
  }

  static int edgeOf(long link) {
    return (int) (link >> Integer.SIZE);
  }

  /** Gives up all edges, and lets the first buyers start above them all. Sellers stay as high. */
  void reopen(long largestGain) {
    faceForward();
    long lowest = 0;
    for (int seller : sellers) {
      lowest = Math.min(lowest, level[seller]);
    }
    Arrays.fill(taken, 0);
    for (int buyer : buyers) {
      level[buyer] = Math.max(buyerFloor, largestGain - lowest);
    }
  }

  /** Lets the side buy that did at first. */
  @SuppressWarnings("ReferenceEquality") // There are only two such arrays.
  void faceForward() {
    if (buyers != firstBuyers) {
      turn();
    }
  }

  /** Lets the sellers buy if one of them is short, and says whether they do. */
  boolean turnIfShort() {
    for (int seller : sellers) {
      if (taken[seller] < (level[seller] > sellerFloor ? most[seller] : least[seller])) {
        turn();
        return true;
      }
    }
    return false;
  }

  private void turn() {
    int[] side = buyers;
    buyers = sellers;
    sellers = side;
    long floor = buyerFloor;
    buyerFloor = sellerFloor;
    sellerFloor = floor;
    for (int buyer : buyers) {
      listed[buyer] = taken[buyer];
      bound[buyer] = UNKNOWN;
    }
  }

  /** Returns how many more edges a buyer must take at its level. It is short if that is any. */
  int lack(int buyer) {
    return (level[buyer] > buyerFloor ? most[buyer] : least[buyer]) - taken[buyer];
  }

  /** Says whether a seller may take another edge at its level. */
  boolean hasRoom(int seller) {
    return taken[seller] < (level[seller] < sellerFloor ? least[seller] : most[seller]);
  }

  /**
   * Lists a buyer's edges above a bar that are not taken, in {@link #places} and {@link #worths}.
   */
  int gather(int buyer, int stride, long bar) {
    Interrupts.check();
    work += neighbors.degree(buyer) / stride;
    int count = neighbors.gather(buyer, level, stride, bar, places, worths);
    if (taken[buyer] == 0) {
      return count;
    }
    markTaken(buyer, true);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      places[kept] = places[i];
      worths[kept] = worths[i];
      kept += isTaken[places[i]] ? 0 : 1;
    }
    markTaken(buyer, false);
    return kept;
  }

  private void markTaken(int buyer, boolean mark) {
    for (int i = 0; i < taken[buyer]; i++) {
      long link = arcs[buyer][2 * i + 1];
      isTaken[neighbors.place(buyer, (int) link, edgeOf(link))] = mark;
    }
  }

  /** Makes a buyer's shortlist afresh. */
  void relist(int buyer) {
    int count = shortlist.choose(buyer);
    int size = taken[buyer];
    long[] own = reserve(buyer, size + count);
    for (int i = 0; i < count; i++) {
      int seller = neighbors.neighbor(buyer, places[i]);
      own[2 * size] = worths[i] + level[seller];
      own[2 * size++ + 1] = link(neighbors.edge(buyer, places[i]), seller);
    }
    listed[buyer] = size;
    bound[buyer] = shortlist.bound();
  }

  /** Takes an edge, which need not be on the buyer's shortlist. */
  void take(int buyer, long gain, long link) {
    int at = find(arcs[buyer], taken[buyer], listed[buyer], link);
    long[] own = at < listed[buyer] ? arcs[buyer] : reserve(buyer, ++listed[buyer]);
    int first = taken[buyer]++;
    put(own, at, own[2 * first], own[2 * first + 1]);
    put(own, first, gain, link);
    int seller = (int) link;
    put(reserve(seller, taken[seller] + 1), taken[seller]++, gain, link(edgeOf(link), buyer));
  }

  /** Moves a taken edge to the buyer's shortlist. */
  void drop(int buyer, long link) {
    int seller = (int) link;
    moveLast(buyer, link);
    moveLast(seller, link(edgeOf(link), buyer));
  }

  private void moveLast(int v, long link) {
    long[] own = arcs[v];
    int last = --taken[v];
    int at = find(own, 0, last, link);
    long gain = own[2 * at];
    put(own, at, own[2 * last], own[2 * last + 1]);
    put(own, last, gain, link);
  }

  private static int find(long[] own, int from, int to, long link) {
    int at = from;
    while (at < to && own[2 * at + 1] != link) {
      at++;
    }
    return at;
  }

  private static void put(long[] own, int at, long gain, long link) {
    own[2 * at] = gain;
    own[2 * at + 1] = link;
  }

  private long[] reserve(int v, int count) {
    if (arcs[v].length < 2 * count) {
      arcs[v] = Arrays.copyOf(arcs[v], Math.max(2 * count, 2 * arcs[v].length));
    }
    return arcs[v];
  }
}
