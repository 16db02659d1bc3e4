package org.coppice.cli.internal.writers;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.coppice.cli.internal.Failure;
import org.coppice.graph.Goal;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.WeightAccess;
import org.coppice.io.GraphFile;
import org.coppice.io.GraphFormat;
import org.coppice.io.internal.FileAccess;

/**
 * A graph of any kind as reports need it: the ends of its edges, and names for both. It has a goal
 * if its weights were read.
 *
 * @param isMultigraph whether an edge's ends may not be enough to tell it from another
 */
public record NamedGraph(
    GraphFile<?> file,
    int vertexCount,
    int edgeCount,
    IntUnaryOperator sources,
    IntUnaryOperator targets,
    Kind kind,
    boolean isMultigraph,
    Optional<Goal> goal) {

  /** On two sides, each edge runs from a row to a column. */
  public enum Kind {
    UNDIRECTED,
    DIRECTED,
    TWO_SIDED
  }

  public static NamedGraph undirected(GraphFile<IntGraph> file, Optional<Goal> goal) {
    return of(file, Kind.UNDIRECTED, FileAccess.keepsParallelEdges(file), goal);
  }

  public static NamedGraph twoSided(GraphFile<IntGraph> file, Optional<Goal> goal) {
    return of(file, Kind.TWO_SIDED, FileAccess.keepsParallelEdges(file), goal);
  }

  /**
   * A network keeps its parallel lines, but numbers its edges only as other commands would or must.
   */
  public static NamedGraph network(GraphFile<IntGraph> file, boolean multigraph) {
    boolean numbered =
        multigraph
            || file.format() == GraphFormat.MATPOWER
            || file.format() == GraphFormat.EPANET
            || hasParallelEdges(file.graph());
    return of(file, Kind.UNDIRECTED, numbered, Optional.empty());
  }

  private static boolean hasParallelEdges(IntGraph g) {
    int[] seenFrom = new int[g.vertexCount()];
    for (int v = 0; v < seenFrom.length; v++) {
      for (int i = 0; i < g.degree(v); i++) {
        if (seenFrom[g.neighbor(v, i)] == v + 1) {
          return true;
        }
        seenFrom[g.neighbor(v, i)] = v + 1;
      }
    }
    return false;
  }

  private static NamedGraph of(
      GraphFile<IntGraph> file, Kind kind, boolean numbered, Optional<Goal> goal) {
    IntGraph g = file.graph();
    return new NamedGraph(
        file, g.vertexCount(), g.edgeCount(), g::source, g::target, kind, numbered, goal);
  }

  public static NamedGraph directed(GraphFile<IntDigraph> file, Optional<Goal> goal) {
    IntDigraph g = file.graph();
    boolean numbered = FileAccess.keepsParallelEdges(file);
    return new NamedGraph(
        file, g.vertexCount(), g.edgeCount(), g::source, g::target, Kind.DIRECTED, numbered, goal);
  }

  public boolean isDirected() {
    return kind == Kind.DIRECTED;
  }

  public boolean isTwoSided() {
    return kind == Kind.TWO_SIDED;
  }

  public int source(int edge) {
    return sources.applyAsInt(edge);
  }

  public int target(int edge) {
    return targets.applyAsInt(edge);
  }

  public String name(int vertex) {
    return isTwoSided() ? file.nameInSide(vertex) : file.name(vertex);
  }

  public boolean isWeighted() {
    return goal.isPresent();
  }

  /** Returns the weights for an algorithm, and fails as bad input where that would refuse them. */
  public Weights safeWeights() {
    Weights weights = file.weights();
    try {
      var unused = WeightAccess.units(weights, vertexCount, edgeCount);
    } catch (IllegalArgumentException pastRange) {
      throw Failure.usage(String.valueOf(pastRange.getMessage()));
    }
    return weights;
  }

  String weight(int edge) {
    return Summary.number(file.weights().weight(edge));
  }

  public String weighedLabel(int edge) {
    return label(edge) + ": " + weight(edge);
  }

  /** Returns an edge as a person reads it. */
  public String label(int edge) {
    return name(source(edge))
        + (isDirected() ? " -> " : " - ")
        + name(target(edge))
        + file.edgeId(edge)
            .map(id -> " (link " + id + ")")
            .orElse(isMultigraph ? " (#" + (edge + 1) + ")" : "");
  }

  public String size() {
    if (isTwoSided()) {
      long rows = IntStream.range(0, vertexCount).filter(file::isRow).count();
      return Summary.count(rows, "row", "rows")
          + ", "
          + Summary.count(vertexCount - rows, "column", "columns")
          + ", "
          + Summary.count(edgeCount, "possible pair", "possible pairs");
    }
    return Summary.count(vertexCount, "vertex", "vertices")
        + ", "
        + Summary.count(edgeCount, "edge", "edges");
  }
}
