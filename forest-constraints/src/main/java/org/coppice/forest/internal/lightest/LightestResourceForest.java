package org.coppice.forest.internal.lightest;

import org.coppice.forest.internal.EdgeFlags;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Ids;
import org.coppice.graph.internal.Interrupts;
import org.coppice.spanning.internal.Kruskal;

/**
 * The lightest resource-forests. Kruskal's method with all resources merged gives the one with MAX
 * trees. It takes only edges of T, and each other edge of T, lightest first, then gives the one
 * with a tree fewer. So the whole curve is known after {@link #load}.
 */
public final class LightestResourceForest extends Lightest {
  private final Kruskal kruskal;
  private final int[] resources;

  /** The first MAX - MIN are the edges of T that join trees with a resource, lightest first. */
  private final int[] joins;

  /** totals[i] is f(MAX - i): the weight with the first i joins. */
  private final long[] totals;

  public LightestResourceForest(Adjacency whole, long[] weight, int[] resources) {
    super(whole, weight);
    this.resources = resources.clone();
    for (int resource : this.resources) {
      Ids.checkVertex(resource, whole.vertexCount);
    }
    kruskal = new Kruskal(whole, weight);
    joins = new int[resources.length];
    totals = new long[resources.length + 1];
  }

  /** Returns the optional edges among others, as {@link Kruskal#order} does. */
  public int[] edgesByWeight() {
    return kruskal.order();
  }

  @Override
  public void reweigh() {
    kruskal.sortEdges();
  }

  @Override
  public boolean load(EdgeFlags edges) {
    if (!kruskal.span(edges.optional, edges.mandatory)) {
      return false;
    }
    min = kruskal.treeCount;
    kruskal.restart();
    for (int resource : resources) {
      kruskal.merge(resources[0], resource);
    }
    int joinCount = 0;
    for (int i = 0; i < kruskal.size; i++) {
      Interrupts.poll(i);
      if (!kruskal.join(kruskal.spanning[i])) {
        joins[joinCount++] = kruskal.spanning[i];
      }
    }
    max = min + joinCount;
    totals[joinCount] = kruskal.total;
    for (int i = joinCount - 1; i >= 0; i--) {
      totals[i] = totals[i + 1] - weight[joins[i]];
    }
    // A component without a resource is a tree beside the merged one.
    return kruskal.treeCount == Math.min(resources.length, 1);
  }

  @Override
  public long weight(int count) {
    return totals[max - count];
  }

  @Override
  public void choose(int count, boolean[] chosen) {
    kruskal.chooseMandatory(chosen);
    for (int i = 0; i < kruskal.size; i++) {
      chosen[kruskal.spanning[i]] = true;
    }
    for (int i = max - count; i < max - min; i++) {
      chosen[joins[i]] = false;
    }
  }
}
