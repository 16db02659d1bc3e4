package org.coppice.matching.internal.sides;

import java.util.Optional;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Interrupts;
import org.coppice.matching.internal.partners.Answer;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.partners.Dual;
import org.coppice.matching.internal.partners.Edges;
import org.coppice.matching.internal.partners.Shortage;
import org.coppice.matching.internal.partners.SizeByTrails;
import org.coppice.matching.internal.partners.Solution;
import org.jspecify.annotations.Nullable;

/** Finds the best partners on two sides, or why there are none. */
public final class TwoSidedSolver {
  private final Neighbors neighbors;
  private final Sides sides;
  private final Demand demand;
  private final long largestGain;

  /** No augmenting path gains or loses as much. */
  private final long extreme;

  private @Nullable Shortage shortage;

  private TwoSidedSolver(Neighbors neighbors, Sides sides, Demand demand, long largestGain) {
    this.neighbors = neighbors;
    this.sides = sides;
    this.demand = demand;
    this.largestGain = largestGain;
    extreme = demand.extremePrice(sides.places, largestGain);
  }

  /** Takes a table whose rows are the first vertices, and the largest magnitude of a gain. */
  public static TwoSidedSolver ofTable(Neighbors table, int rows, Demand demand, long largestGain) {
    return new TwoSidedSolver(table, Sides.ofTable(table, rows, demand), demand, largestGain);
  }

  /** Returns nothing if the graph has an odd cycle. */
  public static Optional<TwoSidedSolver> ofGraph(
      Adjacency graph, long[] gain, Demand demand, long largestGain) {
    Neighbors neighbors = new GraphNeighbors(graph, gain);
    return Sides.ofGraph(graph, neighbors, demand)
        .map(sides -> new TwoSidedSolver(neighbors, sides, demand, largestGain));
  }

  public Answer answer() {
    Interrupts.check();
    Solution solution = SizeByTrails.solve(demand, extreme, this::atPrice);
    return new Answer(solution, shortage);
  }

  /** Returns the best of any size, when each edge costs this price. */
  private Solution atPrice(long price) {
    if (sides.areTable
        && sides.places <= SmallTable.MOST_CELLS
        && demand.isSingle()
        && demand.isOptional()) {
      return new SmallTable(neighbors, sides, price).solve();
    }
    Clearing clearing = new Clearing(neighbors, sides, demand, largestGain, price);
    if (largestGain == 0) {
      clearing.finish();
    } else if (!clearing.finishAtOnce()) {
      Clearing plain = new Clearing(new Unweighted(neighbors), sides, demand, 0, 0);
      if (!demand.isOptional()) {
        // Without weights a shortage is found far sooner.
        plain.finish();
      }
      if (plain.shortage == null) {
        clearing.scale(extreme);
      } else {
        clearing = plain;
      }
    }
    shortage = clearing.shortage;
    return read(clearing.market);
  }

  private Solution read(Market market) {
    market.faceForward();
    long price = market.buyerFloor;
    long[] value = market.level;
    int size = 0;
    for (int buyer : sides.buyers) {
      size += market.taken[buyer];
      value[buyer] -= price;
    }
    for (int v = 0; v < value.length; v++) {
      value[v] *= 2;
    }
    Edges edges = new Edges(size);
    for (int buyer : sides.buyers) {
      long[] arcs = market.arcs[buyer];
      for (int i = 0; i < market.taken[buyer]; i++) {
        int seller = (int) arcs[2 * i + 1];
        long name = neighbors.name(buyer, seller, Market.edgeOf(arcs[2 * i + 1]));
        edges.add(buyer, seller, arcs[2 * i], name);
      }
    }
    return new Solution(edges, Dual.plain(price, value), shortage == null);
  }
}
