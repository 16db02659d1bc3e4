package org.coppice.choco.internal.budget;

import org.coppice.forest.internal.EdgeFlags;
import org.coppice.forest.internal.lightest.CoverSlacks;
import org.coppice.forest.internal.lightest.LightestProperForest;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Buffers;
import org.coppice.graph.internal.Interrupts;

/**
 * Bounds for proper-forest. Split each weight at a price at which the best count is the best of
 * all. The parts below the price cost at least a lightest spanning forest, and the parts above it
 * at least a lightest edge cover of the free vertices. The lightest solution meets both, so an edge
 * adds at least its exchange in the first, plus its slack in the matching duals of the second.
 */
final class ProperRelaxation extends Relaxation {
  private final LightestProperForest forests;
  private final CoverSlacks slacks;
  private final Exchanges exchanges;

  ProperRelaxation(Adjacency whole, LightestProperForest forests, EdgeFlags edges, Counts counts) {
    super(forests, edges, counts);
    this.forests = forests;
    slacks = forests.newCoverSlacks();
    exchanges = new Exchanges(whole, weight);
  }

  @Override
  void boundEdges() {
    boolean free = counts.first() < counts.last() && forests.bestCount() == bestCount;
    long price = free ? 0 : forests.price(bestCount);
    long bound = boundForAllCounts(price);
    exchanges.run(edges, forests.edgesByWeight(), Buffers.NO_INTS);
    slacks.find(edges.optional, price, with);
    for (int e = edges.optional.nextSetBit(0); e >= 0; e = edges.optional.nextSetBit(e + 1)) {
      Interrupts.poll(e);
      long below = Math.min(weight[e], price);
      with[e] += bound + below - Math.min(exchanges.dropped[e], price);
      without[e] = bound - below + Math.min(exchanges.added[e], price);
    }
  }
}
