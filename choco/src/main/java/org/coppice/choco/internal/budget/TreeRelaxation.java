package org.coppice.choco.internal.budget;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.forest.internal.lightest.LightestInTrees;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Interrupts;
import org.coppice.spanning.internal.Contraction;

/**
 * Bounds for the directed tree constraint, from Edmonds' duals. With a price on each root, a loop
 * is one more edge that leaves every set of the {@link Contraction} around its vertex. Each set's
 * dual is its price, cut to what its loops still pay. A solution with an edge then weighs at least
 * the sum of the duals, plus the edge's weight less the duals of the sets that it leaves.
 */
final class TreeRelaxation extends Relaxation {
  private final Adjacency whole;
  private final LightestInTrees trees;
  private final Contraction sets;

  /** By set: its dual, and later the sum of the duals of the sets that hold it, its own too. */
  private final long[] dual;

  /** By set: the least that a loop in it pays beyond the duals inside. */
  private final long[] loopSlack;

  /** By set: how many sets it holds, and the outermost on its path through largest children. */
  private final int[] size;

  private final int[] head;

  TreeRelaxation(Adjacency whole, LightestInTrees trees, EdgeFlags edges, Counts counts) {
    super(trees, edges, counts);
    this.whole = whole;
    this.trees = trees;
    sets = trees.sets();
    int capacity = 2 * whole.vertexCount;
    dual = new long[capacity];
    loopSlack = new long[capacity];
    size = new int[capacity];
    head = new int[capacity];
    Arrays.fill(without, -INFINITE);
  }

  /** Each vertex takes exactly one edge, and none is ever mandatory. */
  @Override
  long looseGreatest() {
    long sum = 0;
    for (int u = 0; u < whole.vertexCount; u++) {
      long heaviest = Long.MIN_VALUE;
      for (int slot = whole.first[u]; slot < whole.first[u + 1]; slot++) {
        if (edges.optional.get(whole.edge[slot])) {
          heaviest = Math.max(heaviest, weight[whole.edge[slot]]);
        }
      }
      sum += heaviest;
    }
    return sum;
  }

  @Override
  void boundEdges() {
    long price = rootPrice();
    long bound = boundForAllCounts(price);
    findDuals(price);
    findPaths();
    for (int e = edges.optional.nextSetBit(0); e >= 0; e = edges.optional.nextSetBit(e + 1)) {
      Interrupts.poll(e);
      int u = whole.source(e);
      int v = whole.target(e);
      with[e] = bound + weight[e] - dual[u] + (u == v ? price : dualsAroundBoth(u, v));
    }
  }

  /** Returns the price nearest to zero at which the best allowed count is the best of all. */
  private long rootPrice() {
    long low = bestCount == trees.maxTrees() ? -INFINITE : least - trees.weight(bestCount + 1);
    long high = bestCount == trees.minTrees() ? INFINITE : trees.weight(bestCount - 1) - least;
    return Math.max(low, Math.min(0, high));
  }

  private void findDuals(long price) {
    Arrays.fill(loopSlack, INFINITE);
    for (int v = 0; v < whole.vertexCount; v++) {
      if (trees.loop(v) != NONE) {
        loopSlack[v] = weight[trees.loop(v)] + price;
      }
    }
    for (int set = 0; set < sets.setCount(); set++) {
      long slack = loopSlack[set];
      dual[set] = sets.exit(set) == NONE ? slack : Math.min(slack, sets.price(set));
      int parent = sets.parent(set);
      if (parent != NONE && slack != INFINITE) {
        loopSlack[parent] = Math.min(loopSlack[parent], slack - dual[set]);
      }
    }
  }

  /** Sums the duals inwards, and splits the sets into paths, of which a climb meets O(log n). */
  private void findPaths() {
    Arrays.fill(size, 1);
    for (int set = 0; set < sets.setCount(); set++) {
      if (sets.parent(set) != NONE) {
        size[sets.parent(set)] += size[set];
      }
    }
    for (int set = sets.setCount() - 1; set >= 0; set--) {
      int parent = sets.parent(set);
      head[set] = parent != NONE && 2L * size[set] > size[parent] ? head[parent] : set;
      dual[set] += parent == NONE ? 0 : dual[parent];
    }
  }

  private long dualsAroundBoth(int u, int v) {
    int a = u;
    int b = v;
    while (head[a] != head[b]) {
      int inner = head[a] < head[b] ? a : b;
      b = a ^ b ^ inner;
      a = sets.parent(head[inner]);
      if (a == NONE) {
        return 0;
      }
    }
    return dual[Math.max(a, b)];
  }
}
