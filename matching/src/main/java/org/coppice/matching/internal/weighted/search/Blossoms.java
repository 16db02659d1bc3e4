package org.coppice.matching.internal.weighted.search;

import static org.coppice.matching.internal.weighted.search.Vertices.FREE;

import java.util.Arrays;
import org.coppice.graph.internal.Buffers;
import org.coppice.matching.internal.trees.IntList;
import org.coppice.matching.internal.trees.Work;

/**
 * The nesting of blossoms. Nodes below n are vertices, and the others are blossoms.
 *
 * <p>A blossom takes the leader of its largest child, so shrinking and expanding touch only the
 * vertices of the others. The matching inside it is not kept, since its base decides that.
 */
public final class Blossoms {
  private final Vertices vertices;
  private final Work work;
  private int n;

  /**
   * outermost[leader] is the node that the leader speaks for, less the leader: 0 for a lone vertex.
   */
  private int[] outermost = Buffers.NO_INTS;

  /** Cycles: an edge runs from vertex exit[c] in node c to vertex entry[c] in node next[c]. */
  private int[] next = Buffers.NO_INTS;

  private int[] exit = Buffers.NO_INTS;
  private int[] entry = Buffers.NO_INTS;

  /** parent[c] is the blossom around node c. It is not set for an outermost one. */
  private int[] parent = Buffers.NO_INTS;

  /** A node's vertices are a run of this list, from the one that is or would be its leader. */
  private int[] nextVertex = Buffers.NO_INTS;

  // These are for blossoms only, by node less n.
  private int[] largestChild = Buffers.NO_INTS;
  private int[] firstVertex = Buffers.NO_INTS;
  private int[] lastVertex = Buffers.NO_INTS;
  private int[] size = Buffers.NO_INTS;

  /** The leader's dual when the blossom was shrunk. The blossom's own is twice the fall since. */
  private long[] birthDual = Buffers.NO_LONGS;

  private final IntList unused = new IntList();
  private int nodeCount;

  Blossoms(Vertices vertices, Work work) {
    this.vertices = vertices;
    this.work = work;
  }

  void reset(int vertexCount) {
    n = vertexCount;
    nodeCount = n;
    unused.clear();
    outermost = Buffers.atLeast(outermost, n);
    Arrays.fill(outermost, 0, n, 0);
    nextVertex = Buffers.atLeast(nextVertex, n);
    next = Buffers.atLeast(next, n + n / 2);
    exit = Buffers.atLeast(exit, n + n / 2);
    entry = Buffers.atLeast(entry, n + n / 2);
    parent = Buffers.atLeast(parent, n + n / 2);
    largestChild = Buffers.atLeast(largestChild, n / 2);
    firstVertex = Buffers.atLeast(firstVertex, n / 2);
    lastVertex = Buffers.atLeast(lastVertex, n / 2);
    size = Buffers.atLeast(size, n / 2);
    birthDual = Buffers.atLeast(birthDual, n / 2);
  }

  public boolean isBlossom(int leader) {
    return outermost[leader] != 0;
  }

  public int node(int leader) {
    return leader + outermost[leader];
  }

  public int count() {
    return nodeCount - n - unused.size();
  }

  int size(int node) {
    return node < n ? 1 : size[node - n];
  }

  int firstVertex(int node) {
    return node < n ? node : firstVertex[node - n];
  }

  int nextVertex(int v) {
    return nextVertex[v];
  }

  public int largestChild(int blossom) {
    return largestChild[blossom - n];
  }

  public int parent(int node) {
    return parent[node];
  }

  public int next(int node) {
    return next[node];
  }

  public int exit(int node) {
    return exit[node];
  }

  public int entry(int node) {
    return entry[node];
  }

  /** Returns the sum of the duals of this blossom and of all around it. */
  public long dualSum(int blossom, long now) {
    return 2 * (birthDual[blossom - n] - vertices.dual(firstVertex(blossom), now));
  }

  /** Makes the edge from v to w, or back, a step of the cycle that is about to be shrunk. */
  void link(int v, int w, boolean forwards) {
    int node = node(vertices.leader(forwards ? v : w));
    exit[node] = forwards ? v : w;
    entry[node] = forwards ? w : v;
    next[node] = node(vertices.leader(entry[node]));
  }

  /**
   * Shrinks the linked cycle through this leader, whose leaders have one tag. Returns the new
   * leader.
   */
  int shrink(int anyLeader, long now) {
    int start = node(anyLeader);
    int largest = start;
    for (int child = next[start]; child != start; child = next[child]) {
      largest = size(child) > size(largest) ? child : largest;
    }
    int blossom = unused.isEmpty() ? nodeCount++ : unused.pop();
    int leader = firstVertex(largest);
    int last = lastVertex(largest);
    int total = size(largest);
    parent[largest] = blossom;
    for (int child = next[largest]; child != largest; child = next[child]) {
      int childLeader = firstVertex(child);
      long offset = vertices.level(childLeader) - vertices.level(leader);
      vertices.setLevel(childLeader, 0);
      move(child, leader, offset);
      parent[child] = blossom;
      nextVertex[last] = childLeader;
      last = lastVertex(child);
      total += size(child);
    }
    largestChild[blossom - n] = largest;
    firstVertex[blossom - n] = leader;
    lastVertex[blossom - n] = last;
    size[blossom - n] = total;
    birthDual[blossom - n] = vertices.dual(leader, now);
    outermost[leader] = blossom - leader;
    return leader;
  }

  /**
   * Turns a free, matched blossom whose dual is zero into its children, free and matched. Lists
   * their cycle from the one with the base round to it again.
   */
  void expand(int leader, IntList cycle) {
    int mate = vertices.mate(leader);
    int base = vertices.base(leader);
    split(leader);
    vertices.setMate(vertices.leader(base), mate);
    int first = node(vertices.leader(base));
    cycle.clear();
    cycle.add(first);
    for (int child = next[first]; child != first; child = next[next[child]]) {
      vertices.setMate(firstVertex(child), entry[child]);
      vertices.setMate(firstVertex(next[child]), exit[child]);
      cycle.add(child, next[child]);
    }
    cycle.add(first);
  }

  private void split(int leader) {
    int blossom = node(leader);
    int largest = largestChild(blossom);
    outermost[leader] = largest - leader;
    for (int child = next[largest]; child != largest; child = next[child]) {
      int childLeader = firstVertex(child);
      long offset = vertices.level(childLeader);
      move(child, childLeader, -offset);
      vertices.setTag(childLeader, FREE);
      vertices.setLevel(childLeader, vertices.level(leader) + offset);
      outermost[childLeader] = child - childLeader;
    }
    unused.add(blossom);
  }

  private int lastVertex(int node) {
    return node < n ? node : lastVertex[node - n];
  }

  /** Makes all of a node's vertices inner ones of this leader. */
  private void move(int node, int leader, long offset) {
    int v = firstVertex(node);
    for (int left = size(node); left > 0; left--, v = nextVertex[v]) {
      vertices.setLevel(v, vertices.level(v) + offset);
      vertices.setTag(v, ~leader);
    }
    work.spend(size(node));
  }
}
