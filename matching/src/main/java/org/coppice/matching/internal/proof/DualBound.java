package org.coppice.matching.internal.proof;

import static com.google.common.base.Preconditions.checkArgument;
import static java.lang.Math.addExact;
import static java.lang.Math.subtractExact;

import java.math.BigInteger;
import java.util.Arrays;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.partners.Dual;
import org.coppice.matching.internal.partners.Edges;
import org.coppice.matching.internal.partners.Solution;
import org.coppice.matching.internal.partners.Vocabulary;
import org.coppice.matching.internal.weighted.Candidates;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the bound that a dual puts on every solution's gain after prices, and compares it with
 * one solution's. All is doubled.
 *
 * <p>Any solution can be seated: each taken edge gets a seat at either end, and the required seats
 * are filled. Pair the seats of a taken edge with each other, or with its ports if it is split, and
 * pair the ports of a split edge that is not taken. Now let each filled seat be paid its value, and
 * each pair the values of the sets that hold it. A set of k nodes pays at most k / 2 times. Each
 * edge then adds at most the better of its two cases, taken or not.
 */
final class DualBound implements Candidates.Visitor {
  /** Stands for a seat beyond those of the dual. It has no value and is in no set. */
  private static final int SPARE = -1;

  long edges;
  long largestGain;

  private final Vocabulary words;
  private final Demand demand;
  private final Dual dual;
  private final Dual.@Nullable Seats seats;
  private final SharedValues shared;
  private final Cursor taken;
  private final Cursor split;

  /** The least value of each vertex's seats. */
  private final long[] cheapest;

  /** The bound so far, less the gain of the taken edges so far. */
  private BigInteger gap;

  DualBound(Demand demand, Solution solution, Vocabulary words) {
    this.words = words;
    this.demand = demand;
    dual = solution.dual();
    seats = dual.seats();
    checkArgument(
        seats != null || dual.setValue().length == 0 || demand.isSingle(),
        "the proof has sets of vertices that may have several partners");
    shared = new SharedValues(dual);
    taken = new Cursor(solution.edges());
    split = new Cursor(seats == null ? new Edges(0) : seats.split());
    cheapest = new long[demand.vertexCount()];
    gap = shared.mostPaid();
    for (int v = 0; v < cheapest.length; v++) {
      addSeats(v);
    }
  }

  private void addSeats(int v) {
    int least = demand.least()[v];
    if (seats == null) {
      cheapest[v] = dual.nodeValue()[v];
      add(cheapest[v], cheapest[v] > 0 ? demand.most()[v] : least);
      return;
    }
    cheapest[v] = firstSeat(v) == endSeat(v) ? 0 : Long.MAX_VALUE;
    for (int i = firstSeat(v); i < endSeat(v); i++) {
      cheapest[v] = Math.min(cheapest[v], value(seat(v, i)));
      long value = value(seat(v, i));
      add(i - firstSeat(v) < least ? value : Math.max(value, 0), 1);
    }
  }

  private int firstSeat(int v) {
    return seats == null ? v : seats.first()[v];
  }

  /** Counts one spare seat, if the vertex has fewer seats than its most. */
  private int endSeat(int v) {
    if (seats == null) {
      return v + 1;
    }
    int end = seats.first()[v + 1];
    return end - firstSeat(v) < demand.most()[v] ? end + 1 : end;
  }

  private int seat(int v, int i) {
    return seats == null || i < seats.first()[v + 1] ? i : SPARE;
  }

  private long value(int seat) {
    return seat == SPARE ? 0 : dual.nodeValue()[seat];
  }

  private long paid(int a, int b) {
    return a == SPARE || b == SPARE ? 0 : shared.between(a, b);
  }

  @Override
  public void visit(int u, int v, long gain, long name) {
    edges++;
    largestGain = Math.max(largestGain, Math.abs(gain));
    long net = Math.multiplyExact(2, subtractExact(gain, dual.price()));
    if (taken.advance(u, v, gain, name) >= 0) {
      add(net, -1);
    }
    int splitEdge = split.advance(u, v, gain, name);
    if (seats != null && splitEdge >= 0) {
      int port = seats.port(splitEdge);
      boolean forwards = seats.split().source(splitEdge) == u;
      long cost =
          addExact(cost(u, forwards ? port : port + 1), cost(v, forwards ? port + 1 : port));
      add(Math.max(subtractExact(net, cost), -paid(port, port + 1)), 1);
    } else if (net > addExact(cheapest[u], cheapest[v])) {
      long best = 0;
      for (int i = firstSeat(u); i < endSeat(u) && firstSeat(v) < endSeat(v); i++) {
        best = Math.max(best, subtractExact(net, addExact(value(seat(u, i)), cost(v, seat(u, i)))));
      }
      add(best, 1);
    }
  }

  /** Returns the least that a seat of this vertex and its pair with a node are paid. */
  private long cost(int v, int node) {
    long least = Long.MAX_VALUE;
    for (int i = firstSeat(v); i < endSeat(v); i++) {
      least = Math.min(least, addExact(value(seat(v, i)), paid(seat(v, i), node)));
    }
    return least;
  }

  private void add(long value, long times) {
    if (value != 0) {
      gap = gap.add(BigInteger.valueOf(value).multiply(BigInteger.valueOf(times)));
    }
  }

  void checkMet() {
    taken.checkDone();
    split.checkDone();
    checkArgument(
        gap.signum() == 0, "the proof allows a total that is better by %s half units", gap);
  }

  /** Finds some edges among all, which come in the order of their names. */
  private final class Cursor {
    private final Edges edges;
    private final long[] names;

    /** The number in the list of the edge with each name. */
    private final int[] number;

    private int next;

    Cursor(Edges edges) {
      this.edges = edges;
      names = edges.sortedNames();
      number = new int[names.length];
      for (int i = 0; i < names.length; i++) {
        number[Arrays.binarySearch(names, edges.name(i))] = i;
      }
    }

    /** Returns the number of this edge in the list, or -1. */
    int advance(int u, int v, long gain, long name) {
      if (next == names.length || names[next] != name) {
        return -1;
      }
      int i = number[next++];
      int source = edges.source(i);
      int target = edges.target(i);
      if (!((source == u && target == v) || (source == v && target == u))
          || edges.gain(i) != gain) {
        throw new IllegalArgumentException(
            "the pair of " + words.describePair(u, v) + " differs from the outcome's");
      }
      return i;
    }

    void checkDone() {
      if (next < names.length) {
        throw new IllegalArgumentException(
            "the pair of "
                + words.describePair(edges.source(number[next]), edges.target(number[next]))
                + " is forbidden, missing or used twice");
      }
    }
  }
}
