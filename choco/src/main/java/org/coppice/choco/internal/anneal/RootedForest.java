package org.coppice.choco.internal.anneal;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import java.util.List;
import org.coppice.choco.internal.sides.LoadRange;
import org.coppice.choco.internal.sides.Shape;
import org.coppice.graph.internal.Adjacency;

/**
 * A forest whose trees all hang from one extra vertex, the <i>top</i>, with the loads below each
 * vertex. A tree hangs by its loop if it is directed, and else by no edge, from a root of its
 * {@link Shape}. So one exchange of edges can move a subtree, split a tree, or join two.
 */
final class RootedForest {
  final int top;

  /** By vertex: its parent, and the edge to it or NONE. */
  final int[] parent;

  final int[] edge;

  private final Shape shape;
  private final List<LoadRange> ranges;

  /** By range and vertex: the load of its subtree. */
  private final long[][] below;

  RootedForest(Shape shape, List<LoadRange> ranges) {
    this.shape = shape;
    this.ranges = ranges;
    top = shape.vertexCount();
    parent = new int[top];
    edge = new int[top];
    below = new long[ranges.size()][top + 1];
  }

  long loadBelow(int range, int v) {
    return below[range][v];
  }

  /** Becomes the forest of these edges, which must be a solution of the shape. */
  void load(int[] edges) {
    Adjacency graph = shape.graph();
    int[] ends = new int[2 * edges.length];
    Arrays.setAll(ends, end -> graph.ends[2 * edges[end / 2] + end % 2]);
    Adjacency children =
        shape.isDirected()
            ? new Adjacency().loadDirected(top, edges.length, ends, true)
            : new Adjacency().loadUndirected(top, edges.length, ends);
    Arrays.fill(parent, NONE);
    int[] order = new int[top];
    int count = 0;
    for (int e : edges) {
      if (graph.source(e) == graph.target(e)) {
        count = hang(graph.source(e), e, children, edges, order, count);
      }
    }
    for (int v = 0; v < top; v++) {
      if (parent[v] == NONE && shape.isRoot(v)) {
        count = hang(v, NONE, children, edges, order, count);
      }
    }
    for (int range = 0; range < below.length; range++) {
      Arrays.fill(below[range], 0);
      for (int i = top - 1; i >= 0; i--) {
        below[range][order[i]] += ranges.get(range).load(order[i]);
        below[range][parent[order[i]]] += below[range][order[i]];
      }
    }
  }

  /** Appends a root's tree to the order, parents first, and returns the new count. */
  private int hang(int root, int loop, Adjacency children, int[] edges, int[] order, int start) {
    parent[root] = top;
    edge[root] = loop;
    int count = start;
    order[count++] = root;
    for (int i = start; i < count; i++) {
      for (int slot = children.first[order[i]]; slot < children.first[order[i] + 1]; slot++) {
        int child = children.neighbor[slot];
        if (parent[child] == NONE) {
          parent[child] = order[i];
          edge[child] = edges[children.edge[slot]];
          order[count++] = child;
        }
      }
    }
    return count;
  }

  /** Cuts off the subtree of {@code cut}, and hangs it by its vertex u from v, by the edge e. */
  void exchange(int cut, int u, int v, int e) {
    for (long[] load : below) {
      long moved = load[cut];
      for (int a = parent[cut]; a != top; a = parent[a]) {
        load[a] -= moved;
      }
      for (int a = v; a != top; a = parent[a]) {
        load[a] += moved;
      }
      long left = 0;
      for (int a = u; a != parent[cut]; a = parent[a]) {
        long old = load[a];
        load[a] = moved - left;
        left = old;
      }
    }
    int end = parent[cut];
    int above = v;
    int by = e;
    for (int a = u; a != end; ) {
      int next = parent[a];
      int nextEdge = edge[a];
      parent[a] = above;
      edge[a] = by;
      above = a;
      by = nextEdge;
      a = next;
    }
  }
}
