package org.coppice.graph.internal;

import java.util.Arrays;

/**
 * Adjacency arrays: the form of graph on which every algorithm runs.
 *
 * <p>The slots of vertex v are {@code first[v]} to {@code first[v + 1] - 1}, in ascending edge
 * order. An undirected graph has a slot at each end of an edge and none for a loop. A directed one
 * has a slot at the source of each edge, loops included.
 *
 * <p>The instance inside an immutable graph must never be loaded or written. A worker may own one
 * and load it again and again; its arrays can then be longer than the counts need.
 */
public final class Adjacency {
  /** Stands in for a graph that a worker has yet to be given. Never loaded. */
  public static final Adjacency EMPTY = new Adjacency();

  public int vertexCount;

  /** The bound on edge numbers. A subgraph keeps the numbers, so some may have no slot. */
  public int edgeCount;

  public int[] first = {0};

  /** neighbor[slot] is the vertex at the other end. */
  public int[] neighbor = {};

  /** edge[slot] is the edge's number. */
  public int[] edge = {};

  /** Edge e runs from ends[2e] to ends[2e + 1]. Shared with whoever supplied it. */
  public int[] ends = {};

  /** What messages call the vertices. A graph that a worker loads has only numbers. */
  public Names vertexNames = Names.NUMBERS;

  public Names edgeNames = Names.NUMBERS;

  public int degree(int vertex) {
    return first[vertex + 1] - first[vertex];
  }

  public int slotCount() {
    return first[vertexCount];
  }

  public int source(int e) {
    return ends[2 * e];
  }

  public int target(int e) {
    return ends[2 * e + 1];
  }

  /** Returns the end of {@code e} that is not {@code end}, which must be one of its ends. */
  public int opposite(int e, int end) {
    return ends[2 * e] ^ ends[2 * e + 1] ^ end;
  }

  /** Returns the slot of the {@code position}th edge at a vertex, and checks both arguments. */
  public int checkedSlot(int vertex, int position) {
    return first[Ids.checkVertex(vertex, vertexCount)]
        + Ids.check("position", position, degree(vertex));
  }

  /** Becomes the undirected graph of the first {@code m} pairs in {@code pairs}. */
  public Adjacency loadUndirected(int n, int m, int[] pairs) {
    reset(n, m, pairs);
    for (int e = 0; e < m; e++) {
      if (source(e) != target(e)) {
        first[source(e)]++;
        first[target(e)]++;
      }
    }
    allocateSlots();
    for (int e = m - 1; e >= 0; e--) {
      Interrupts.poll(e);
      if (source(e) != target(e)) {
        prepend(source(e), target(e), e);
        prepend(target(e), source(e), e);
      }
    }
    return this;
  }

  /** Becomes the directed graph of the first {@code m} pairs, or its reverse. */
  public Adjacency loadDirected(int n, int m, int[] pairs, boolean reversed) {
    reset(n, m, pairs);
    int from = reversed ? 1 : 0;
    for (int e = 0; e < m; e++) {
      first[pairs[2 * e + from]]++;
    }
    allocateSlots();
    for (int e = m - 1; e >= 0; e--) {
      Interrupts.poll(e);
      prepend(pairs[2 * e + from], pairs[2 * e + 1 - from], e);
    }
    return this;
  }

  /** Becomes the subgraph with all of {@code whole}'s vertices and its edges e with keep[e]. */
  public Adjacency loadSubgraph(Adjacency whole, boolean[] keep) {
    reset(whole.vertexCount, whole.edgeCount, whole.ends);
    neighbor = Buffers.atLeast(neighbor, whole.slotCount());
    edge = Buffers.atLeast(edge, whole.slotCount());
    int size = 0;
    for (int v = 0; v < vertexCount; v++) {
      for (int slot = whole.first[v], end = whole.first[v + 1]; slot < end; slot++) {
        int e = whole.edge[slot];
        neighbor[size] = whole.neighbor[slot];
        edge[size] = e;
        size += keep[e] ? 1 : 0;
      }
      first[v + 1] = size;
    }
    return this;
  }

  private void reset(int n, int m, int[] pairs) {
    vertexCount = n;
    edgeCount = m;
    ends = pairs;
    first = Buffers.atLeast(first, n + 1);
    Arrays.fill(first, 0, n + 1, 0);
  }

  /** Turns the degrees in {@code first} into the end of each vertex's slots. */
  private void allocateSlots() {
    for (int v = 0; v < vertexCount; v++) {
      first[v + 1] += first[v];
    }
    neighbor = Buffers.atLeast(neighbor, slotCount());
    edge = Buffers.atLeast(edge, slotCount());
  }

  private void prepend(int from, int to, int e) {
    int slot = --first[from];
    neighbor[slot] = to;
    edge[slot] = e;
  }
}
