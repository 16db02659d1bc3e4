package org.coppice.forest;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import org.coppice.graph.internal.Names;

/**
 * The outcome of filtering or optimizing a constraint that has no solution: the cause, and its
 * evidence.
 *
 * <pre>{@code
 * if (ResourceForest.filter(edges, resources, trees) instanceof Infeasible infeasible
 *     && infeasible.cause() == Infeasible.Cause.NO_RESOURCE) {
 *   int[] stranded = infeasible.vertices();
 * }
 * }</pre>
 *
 * <p>Lists are new arrays in ascending order. Immutable and thread-safe.
 */
public final class Infeasible implements Filtering, ForestOutcome {
  /** Why there is no solution. Of several causes, the first here is given. */
  public enum Cause {
    /** One of the vertices must have the other as a neighbour, but an upper bound excludes that. */
    EXCLUDED_NEIGHBOR,
    /** The edges are mandatory and form a cycle through the vertices. It may be a loop. */
    MANDATORY_CYCLE,
    /** The vertices are all those that no path joins to a resource. */
    NO_RESOURCE,
    /** The vertices are all those that have no neighbour. */
    NO_NEIGHBOR,
    /** The vertices are all those from which no directed path leads to a loop. */
    NO_ROOT,
    /** There are solutions, but none of the {@link #possibleTrees} was asked for. */
    TREE_COUNT
  }

  private static final int SHOWN_VERTICES = 8;

  private final Cause cause;
  private final int[] vertices;
  private final int[] edges;
  private final TreeCounts possibleTrees;
  private final int[][] joinedResources;
  private final Names vertexNames;

  private Infeasible(
      Cause cause,
      int[] vertices,
      int[] edges,
      TreeCounts possibleTrees,
      int[][] joinedResources,
      Names vertexNames) {
    this.vertexNames = vertexNames;
    this.cause = cause;
    this.vertices = vertices;
    this.edges = edges;
    this.possibleTrees = possibleTrees;
    this.joinedResources = joinedResources;
  }

  static Infeasible of(Cause cause, Names vertexNames, int[] vertices, int... edges) {
    return new Infeasible(cause, vertices, edges, TreeCounts.of(), new int[0][], vertexNames);
  }

  static Infeasible treeCount(int min, int max, int[][] joinedResources) {
    int[] none = {};
    return new Infeasible(
        Cause.TREE_COUNT, none, none, TreeCounts.range(min, max), joinedResources, Names.NUMBERS);
  }

  /** Returns why there is no solution. */
  public Cause cause() {
    return cause;
  }

  /** Returns the vertices that the cause speaks of, or none for {@link Cause#TREE_COUNT}. */
  public int[] vertices() {
    return vertices.clone();
  }

  /** Returns the edges of a {@link Cause#MANDATORY_CYCLE}, or none for another cause. */
  public int[] edges() {
    return edges.clone();
  }

  /** Returns MIN to MAX for {@link Cause#TREE_COUNT}, or no count for another cause. */
  public TreeCounts possibleTrees() {
    return possibleTrees;
  }

  /**
   * Returns each group of two or more resources that mandatory edges join, by least vertex, if that
   * is what rules out a count of {@link ResourceForest}: the cause is {@link Cause#TREE_COUNT}, and
   * a count was asked for that is above MAX but not above the number of resources. Otherwise there
   * are no groups.
   */
  public int[][] joinedResources() {
    return Arrays.stream(joinedResources).map(int[]::clone).toArray(int[][]::new);
  }

  NoSuchElementException asException() {
    int shown = Math.min(vertices.length, SHOWN_VERTICES);
    String evidence =
        cause == Cause.TREE_COUNT
            ? "the possible numbers of trees are " + possibleTrees
            : "at the vertices "
                + Arrays.stream(vertices, 0, shown)
                    .mapToObj(v -> String.valueOf(vertexNames.of(v)))
                    .collect(Collectors.joining(", "))
                + (shown < vertices.length ? " and " + (vertices.length - shown) + " more" : "");
    return new NoSuchElementException("there is no solution: " + cause + ", " + evidence);
  }

  @Override
  public String toString() {
    return "Infeasible[cause=%s, vertices=%s, possibleTrees=%s]"
        .formatted(cause, vertices.length, possibleTrees);
  }
}
