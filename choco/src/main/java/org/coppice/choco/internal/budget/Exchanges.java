package org.coppice.choco.internal.budget;

import static org.coppice.choco.internal.budget.Relaxation.INFINITE;
import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Interrupts;
import org.coppice.graph.internal.UnionFind;

/**
 * For each optional edge, the best exchange that puts it into the lightest spanning forest or takes
 * it out, in O(n + m log n) time. The forest's nodes are the pieces of the mandatory edges.
 */
final class Exchanges {
  /** The weight that leaves when the edge is taken: its own if it is in, -INFINITE if none can. */
  final long[] dropped;

  /** The weight that comes when the edge is left: its own if it is out, INFINITE if none can. */
  final long[] added;

  private final Adjacency whole;
  private final long[] weight;
  private final UnionFind sets = new UnionFind();

  /** By vertex: its node. */
  private final int[] node;

  /** Unions by size, never compressed: a node's leader or minus its size, and when it joined. */
  private final int[] leader;

  private final int[] joinedAt;

  /** The optional edges outside the forest, lightest first. */
  private final int[] outside;

  private int outsideCount;

  /** By node: its edges in the forest, as a count and an exclusive or, until one is left. */
  private final int[] degree;

  private final int[] parentEdge;

  /** By node: when it was peeled off as a leaf, which is before its parent was. */
  private final int[] peeledAt;

  /** By set of nodes whose edges to each other have their exchange: the one nearest the root. */
  private final int[] top;

  Exchanges(Adjacency whole, long[] weight) {
    this.whole = whole;
    this.weight = weight;
    int n = whole.vertexCount;
    dropped = new long[whole.edgeCount];
    added = new long[whole.edgeCount];
    outside = new int[whole.edgeCount];
    node = new int[n];
    leader = new int[n];
    joinedAt = new int[n];
    degree = new int[n];
    parentEdge = new int[n];
    peeledAt = new int[n];
    top = new int[n];
  }

  /**
   * Finds the exchanges.
   *
   * @param order edges, lightest first, until all the optional ones have come
   * @param merged vertices that count as one
   */
  void run(EdgeFlags edges, int[] order, int[] merged) {
    findNodes(edges.mandatory, merged);
    findHeaviestOnPaths(edges.optional, order);
    peelLeaves();
    findLightestAcrossCuts();
  }

  private void findNodes(BitSet mandatory, int[] merged) {
    sets.reset(node.length);
    for (int e = mandatory.nextSetBit(0); e >= 0; e = mandatory.nextSetBit(e + 1)) {
      sets.union(whole.source(e), whole.target(e));
    }
    for (int v : merged) {
      sets.union(merged[0], v);
    }
    for (int v = 0; v < node.length; v++) {
      node[v] = sets.find(v);
    }
  }

  /** The heaviest edge on the path between two nodes is the one whose union joined them. */
  private void findHeaviestOnPaths(BitSet optional, int[] order) {
    Arrays.fill(leader, -1);
    Arrays.fill(joinedAt, Integer.MAX_VALUE);
    Arrays.fill(degree, 0);
    Arrays.fill(parentEdge, 0);
    outsideCount = 0;
    for (int i = 0, left = optional.cardinality(); left > 0; i++) {
      Interrupts.poll(i);
      int e = order[i];
      if (!optional.get(e)) {
        continue;
      }
      left--;
      int a = node[whole.source(e)];
      int b = node[whole.target(e)];
      int latest = NONE;
      while (a != b && (leader[a] >= 0 || leader[b] >= 0)) {
        int earlier = joinedAt[a] < joinedAt[b] ? a : b;
        latest = joinedAt[earlier];
        b = a ^ b ^ earlier;
        a = leader[earlier];
      }
      if (a == b) {
        dropped[e] = latest == NONE ? -INFINITE : weight[order[latest]];
        added[e] = weight[e];
        outside[outsideCount++] = e;
      } else {
        dropped[e] = weight[e];
        added[e] = INFINITE;
        unite(a, b, i);
        attach(e, node[whole.source(e)], 1);
        attach(e, node[whole.target(e)], 1);
      }
    }
  }

  private void unite(int a, int b, int time) {
    int larger = leader[a] <= leader[b] ? a : b;
    int smaller = a ^ b ^ larger;
    leader[larger] += leader[smaller];
    leader[smaller] = larger;
    joinedAt[smaller] = time;
  }

  private void attach(int e, int end, int change) {
    degree[end] += change;
    parentEdge[end] ^= e;
  }

  /** Roots the forest: a leaf's one edge leads to its parent. */
  private void peelLeaves() {
    Arrays.fill(peeledAt, Integer.MAX_VALUE);
    int time = 0;
    for (int start = 0; start < node.length; start++) {
      for (int leaf = start; degree[leaf] == 1; leaf = parent(leaf)) {
        degree[leaf] = 0;
        peeledAt[leaf] = time++;
        attach(parentEdge[leaf], parent(leaf), -1);
      }
    }
  }

  private int parent(int child) {
    int e = parentEdge[child];
    return node[whole.source(e)] ^ node[whole.target(e)] ^ child;
  }

  /** Each outside edge, lightest first, serves the edges on its path that none has served yet. */
  private void findLightestAcrossCuts() {
    sets.reset(node.length);
    Arrays.setAll(top, v -> v);
    for (int i = 0; i < outsideCount; i++) {
      Interrupts.poll(i);
      int e = outside[i];
      int a = top[sets.find(node[whole.source(e)])];
      int b = top[sets.find(node[whole.target(e)])];
      while (a != b) {
        int lower = peeledAt[a] < peeledAt[b] ? a : b;
        added[parentEdge[lower]] = weight[e];
        b = a ^ b ^ lower;
        a = top[sets.find(parent(lower))];
        sets.union(lower, a);
        top[sets.find(a)] = a;
      }
    }
  }
}
