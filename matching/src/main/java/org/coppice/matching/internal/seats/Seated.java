package org.coppice.matching.internal.seats;

import org.coppice.matching.internal.partners.Edges;
import org.coppice.matching.internal.partners.Solution;
import org.coppice.matching.internal.weighted.Optimum;
import org.coppice.matching.internal.weighted.Prices;

/**
 * The solution of a gadget, and its dual as other edges meet it. An edge outside the gadget cannot
 * improve the solution if it has slack between every seat of one end and every seat of the other.
 */
final class Seated implements Prices {
  /** The dual of a vertex that may have no partner, which no gain reaches. */
  private static final long CLOSED = Long.MAX_VALUE / 3;

  final Edges edges;
  final Solution solution;
  private final int[] first;
  private final boolean[] open;
  private final Optimum optimum;

  /** The least dual of each vertex's seats. A spare seat has none, and is in no set. */
  private final long[] cheapest;

  Seated(Gadget gadget, Solution solution, Optimum optimum) {
    this.solution = solution;
    this.optimum = optimum;
    edges = gadget.edges;
    first = gadget.seats.first();
    open = gadget.open;
    cheapest = new long[open.length];
    for (int v = 0; v < cheapest.length; v++) {
      cheapest[v] = open[v] ? 0 : CLOSED;
      for (int seat = first[v]; seat < first[v + 1]; seat++) {
        cheapest[v] = Math.min(cheapest[v], optimum.vertexDual[seat]);
      }
    }
  }

  @Override
  public long price() {
    return optimum.price;
  }

  @Override
  public long[] vertexDual() {
    return cheapest;
  }

  /** Returns by how much the cheapest pair of seats, with its sets, exceeds the cheapest two. */
  @Override
  public long sharedDual(int u, int v) {
    long[] dual = optimum.vertexDual;
    long least = Math.min(open[u] ? cheapest[v] : 2 * CLOSED, open[v] ? cheapest[u] : 2 * CLOSED);
    for (int a = first[u]; a < first[u + 1]; a++) {
      for (int b = first[v]; b < first[v + 1]; b++) {
        if (dual[a] + dual[b] < least) {
          least = Math.min(least, dual[a] + dual[b] + optimum.sharedDual(a, b));
        }
      }
    }
    return least - cheapest[u] - cheapest[v];
  }
}
