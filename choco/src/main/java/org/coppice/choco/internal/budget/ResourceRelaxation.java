package org.coppice.choco.internal.budget;

import org.coppice.forest.internal.EdgeFlags;
import org.coppice.forest.internal.lightest.LightestResourceForest;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Buffers;

/**
 * Exact bounds for resource-forest. The solutions with k trees are the bases of a matroid, so the
 * best one with or without an edge is one exchange from the lightest.
 *
 * <p>Taking an edge drops the last edge that joined two resources, if that is better than the
 * exchange with the resources merged, but never gains more than the exchange with them apart.
 * Leaving an edge adds the next such join, within the same two limits.
 */
final class ResourceRelaxation extends Relaxation {
  private final LightestResourceForest forests;
  private final int[] resources;
  private final Exchanges apart;
  private final Exchanges merged;

  ResourceRelaxation(
      Adjacency whole,
      int[] resources,
      LightestResourceForest forests,
      EdgeFlags edges,
      Counts counts) {
    super(forests, edges, counts);
    this.forests = forests;
    this.resources = resources;
    apart = new Exchanges(whole, weight);
    merged = new Exchanges(whole, weight);
  }

  @Override
  boolean isExact() {
    return true;
  }

  /**
   * One exchange moves the best count by at most one, and the weight stays convex. So only the free
   * optimum and the nearest allowed count on each side of it need to be tried.
   */
  @Override
  void boundEdges() {
    merged.run(edges, forests.edgesByWeight(), resources);
    Exchanges outer = merged;
    if (forests.minTrees() < forests.maxTrees()) {
      apart.run(edges, forests.edgesByWeight(), Buffers.NO_INTS);
      outer = apart;
    }
    for (int e = edges.optional.nextSetBit(0); e >= 0; e = edges.optional.nextSetBit(e + 1)) {
      with[e] = INFINITE;
      without[e] = INFINITE;
    }
    int free = forests.bestCount();
    tryCount(counts.previous.applyAsInt(free), outer);
    tryCount(counts.next.applyAsInt(free), outer);
    if (counts.contains(free)) {
      tryCount(free, outer);
    }
  }

  private void tryCount(int count, Exchanges outer) {
    if (count < forests.minTrees() || count > forests.maxTrees()) {
      return;
    }
    long total = forests.weight(count);
    long lastJoin = count == forests.maxTrees() ? -INFINITE : total - forests.weight(count + 1);
    long nextJoin = count == forests.minTrees() ? INFINITE : forests.weight(count - 1) - total;
    for (int e = edges.optional.nextSetBit(0); e >= 0; e = edges.optional.nextSetBit(e + 1)) {
      long dropped = Math.max(merged.dropped[e], Math.min(lastJoin, outer.dropped[e]));
      long added = Math.max(merged.added[e], Math.min(nextJoin, outer.added[e]));
      with[e] = Math.min(with[e], total + weight[e] - dropped);
      without[e] = Math.min(without[e], total - weight[e] + added);
    }
  }
}
