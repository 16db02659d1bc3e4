package org.coppice.spanning.internal;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Interrupts;

/**
 * The lightest <i>branchings</i> of a directed graph: each vertex is a root or takes one of its
 * edges, and those hold no cycle. With given roots, the least weight is theirs plus the prices of
 * the sets of the {@link Contraction} that hold no root. The sets are laminar, so adding the best
 * root each time is optimal for every count, and all counts are known after {@link #load}.
 */
public final class Branchings {
  /** The weight, as a root, of a vertex that cannot be one. */
  public static final long NO_ROOT = Long.MAX_VALUE;

  private final Adjacency whole;
  private final Contraction sets;
  private int min;
  private int max;

  /** The first k are the roots of the lightest branching with k roots. */
  private final int[] roots;

  /** By set: its potential root that saves most, or NONE. */
  private final int[] bestRoot;

  /** By potential root: its weight, less the prices of the sets whose best root it is. */
  private final long[] cost;

  /** The potential roots that no sink needs, their costs, and their order by cost. */
  private final int[] extraRoot;

  private final long[] extraCost;
  private final int[] extraOrder;
  private final Sorter sorter = new Sorter();

  /** totals[k] is the least weight with k roots. */
  private final long[] totals;

  /** By set: whether it holds a root, or an edge that leaves it has been chosen. */
  private final boolean[] served;

  public Branchings(Adjacency whole, long[] weight) {
    this.whole = whole;
    int n = whole.vertexCount;
    sets = new Contraction(whole, weight);
    roots = new int[n];
    bestRoot = new int[2 * n];
    cost = new long[n];
    extraRoot = new int[n];
    extraCost = new long[n];
    extraOrder = new int[n];
    totals = new long[n + 1];
    served = new boolean[2 * n];
  }

  /** Takes in changes to the weights. */
  public void reweigh() {
    sets.sortEdges();
  }

  /**
   * Solves for these edges, and returns false if some vertex has no path to a potential root.
   *
   * @param rootWeight by vertex: what it adds as a root, or NO_ROOT
   */
  public boolean load(BitSet edges, long[] rootWeight) {
    sets.run(edges);
    Arrays.fill(bestRoot, NONE);
    for (int v = 0; v < cost.length; v++) {
      if (rootWeight[v] != NO_ROOT) {
        bestRoot[v] = v;
        cost[v] = rootWeight[v];
      }
    }
    min = 0;
    int extraCount = 0;
    long total = 0;
    for (int set = 0; set < sets.setCount(); set++) {
      Interrupts.poll(set);
      int root = bestRoot[set];
      if (sets.exit(set) == NONE) {
        if (root == NONE) {
          return false;
        }
        roots[min++] = root;
        total += cost[root];
      } else {
        total += sets.price(set);
        int extra = root == NONE ? NONE : offerToParent(set, root);
        if (extra != NONE) {
          extraRoot[extraCount] = extra;
          extraCost[extraCount++] = cost[extra];
        }
      }
    }
    max = min + extraCount;
    totals[min] = total;
    sorter.sort(extraCost, extraCount, extraOrder);
    for (int i = 0; i < extraCount; i++) {
      roots[min + i] = extraRoot[extraOrder[i]];
      totals[min + i + 1] = totals[min + i] + extraCost[extraOrder[i]];
    }
    return true;
  }

  /** Credits a set's price to its best root, and returns the root that goes no higher, or NONE. */
  private int offerToParent(int set, int root) {
    cost[root] -= sets.price(set);
    int parent = sets.parent(set);
    if (parent == NONE) {
      return root;
    }
    int rival = bestRoot[parent];
    if (rival != NONE && cost[rival] <= cost[root]) {
      return root;
    }
    bestRoot[parent] = root;
    return rival;
  }

  /** Returns the sets of the last {@link #load}, also if it failed. */
  public Contraction sets() {
    return sets;
  }

  public int fewestRoots() {
    return min;
  }

  public int mostRoots() {
    return max;
  }

  /** Returns the least weight with so many roots. */
  public long weight(int count) {
    return totals[count];
  }

  /**
   * Overwrites {@code edgeOf}, by vertex, with its edge in the lightest branching with so many
   * roots, or NONE at a root. Outer sets first, each set that is not yet served takes its exit.
   */
  public void choose(int count, int[] edgeOf) {
    Arrays.fill(served, false);
    for (int i = 0; i < count; i++) {
      edgeOf[roots[i]] = NONE;
      serve(roots[i]);
    }
    for (int set = sets.setCount() - 1; set >= 0; set--) {
      Interrupts.poll(set);
      if (!served[set]) {
        int source = whole.source(sets.exit(set));
        edgeOf[source] = sets.exit(set);
        serve(source);
      }
    }
  }

  private void serve(int v) {
    for (int set = v; set != NONE && !served[set]; set = sets.parent(set)) {
      served[set] = true;
    }
  }
}
