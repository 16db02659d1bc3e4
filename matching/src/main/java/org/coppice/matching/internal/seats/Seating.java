package org.coppice.matching.internal.seats;

import static java.util.Objects.requireNonNull;
import static org.coppice.graph.internal.Ids.NONE;

import com.google.common.primitives.Booleans;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Units;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.partners.Dual;
import org.coppice.matching.internal.partners.Edges;
import org.coppice.matching.internal.partners.SizeByTrails;
import org.coppice.matching.internal.partners.Solution;
import org.coppice.matching.internal.weighted.HeaviestMatching;
import org.coppice.matching.internal.weighted.Optimum;

/** Finds the best partners among a list of edges, as the heaviest matching of their gadget. */
final class Seating {
  /** The most for nodes times the largest gain. Weights rounded for their graph stay within it. */
  private static final long SAFE_PRODUCT = 6 * Units.SAFE_PRODUCT;

  private final Gadget gadget;
  private final Demand demand;
  private final long extreme;
  private final Adjacency graph;
  private final Map<Long, Optimum> byPrice = new HashMap<>();

  Seating(Edges edges, Demand demand, long extreme, long largestGain) {
    this.demand = demand;
    this.extreme = extreme;
    gadget = new Gadget(edges, demand);
    long nodes = Math.max(1, Math.min(gadget.nodeCount, gadget.ends.length));
    if (largestGain > SAFE_PRODUCT / nodes) {
      throw new IllegalArgumentException(
          "the largest weight is past the safe range: with these ranges the graph counts as "
              + nodes / 6
              + " vertices; give the weights in a larger unit");
    }
    graph = gadget.graph();
  }

  Seated solve() {
    Solution solution = SizeByTrails.solve(demand, extreme, this::atPrice);
    return new Seated(gadget, solution, requireNonNull(byPrice.get(solution.dual().price())));
  }

  private Solution atPrice(long price) {
    // Seating one more required node is worth more than any trail and the price of an edge.
    long bonus = 2 * extreme + Math.abs(price);
    HeaviestMatching worker = new HeaviestMatching();
    Optimum optimum =
        Booleans.contains(gadget.required, true)
            ? worker.anySize(graph, gadget.gain, price, gadget.required, bonus)
            : worker.anySize(graph, gadget.gain, price);
    byPrice.put(price, optimum);
    boolean feasible = true;
    Edges taken = new Edges(0);
    for (int node = 0; node < gadget.nodeCount; node++) {
      int link = optimum.edgeAt[node];
      if (link == NONE && gadget.required[node]) {
        feasible = false;
        optimum.vertexDual[node] = -2 * bonus;
      } else if (link != NONE && graph.source(link) == node && gadget.edgeOf[link] != NONE) {
        taken.add(gadget.edges, gadget.edgeOf[link]);
      }
    }
    return new Solution(taken, dual(optimum), feasible);
  }

  private Dual dual(Optimum optimum) {
    long[] setValue = new long[optimum.setCount];
    Arrays.setAll(setValue, optimum::setDual);
    return new Dual(
        optimum.price,
        Arrays.copyOf(optimum.vertexDual, gadget.nodeCount),
        Arrays.copyOf(optimum.innermostSet, gadget.nodeCount),
        Arrays.copyOf(optimum.outerSet, optimum.setCount),
        setValue,
        demand.isSingle() ? null : gadget.seats);
  }
}
