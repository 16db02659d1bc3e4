package org.coppice.choco.internal.sides;

import java.util.Arrays;
import org.coppice.graph.internal.Adjacency;

/** What one of the three constraints asks of each tree, on one graph. */
public final class Shape {
  private final Adjacency graph;
  private final boolean directed;
  private final boolean proper;

  /** By vertex: whether it is a root. Each tree of an undirected forest holds at least one. */
  private final boolean[] root;

  private Shape(Adjacency graph, boolean directed, boolean proper) {
    this.graph = graph;
    this.directed = directed;
    this.proper = proper;
    root = new boolean[graph.vertexCount];
    Arrays.fill(root, !directed);
  }

  /** Any trees will do. */
  public static Shape forest(Adjacency graph) {
    return new Shape(graph, false, false);
  }

  public static Shape properForest(Adjacency graph) {
    return new Shape(graph, false, true);
  }

  public static Shape resourceForest(Adjacency graph, int[] resources) {
    Shape shape = forest(graph);
    Arrays.fill(shape.root, false);
    Arrays.stream(resources).forEach(resource -> shape.root[resource] = true);
    return shape;
  }

  public static Shape tree(Adjacency graph) {
    return new Shape(graph, true, false);
  }

  public Adjacency graph() {
    return graph;
  }

  public int vertexCount() {
    return graph.vertexCount;
  }

  public int edgeCount() {
    return graph.edgeCount;
  }

  public boolean isDirected() {
    return directed;
  }

  /** Returns whether each tree needs two vertices. */
  public boolean isProper() {
    return proper;
  }

  /** Returns whether an undirected tree may hang from this vertex: a resource, or else any. */
  public boolean isRoot(int v) {
    return root[v];
  }
}
