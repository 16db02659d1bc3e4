package org.coppice.spanning;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import org.coppice.graph.internal.Names;

/**
 * No vertex that may be the root has a path to all the others. The proof is the graph's {@link
 * #sourceComponents}: the root would have to lie in each of them. So there are several, or there is
 * one and none of its vertices may be the root, or the graph has no vertex.
 *
 * <pre>{@code
 * if (Arborescence.rootedAt(graph, 0, weights, Goal.MINIMIZE) instanceof NoArborescence none) {
 *   int[][] sources = none.sourceComponents(); // one of them does not hold vertex 0
 * }
 * }</pre>
 *
 * <p>Immutable and thread-safe.
 */
public final class NoArborescence implements ArborescenceOutcome {
  private static final int SHOWN = 8;

  private final int[][] sources;
  private final Names vertexNames;

  NoArborescence(int[][] sources, Names vertexNames) {
    this.vertexNames = vertexNames;
    this.sources = sources;
  }

  /**
   * Returns the strong components that no edge enters, by least vertex, each ascending in a new
   * array. A graph without vertices has none.
   */
  public int[][] sourceComponents() {
    return Arrays.stream(sources).map(int[]::clone).toArray(int[][]::new);
  }

  @Override
  public Arborescence orElseThrow() {
    throw new NoSuchElementException("there is no arborescence: " + cause());
  }

  private String cause() {
    if (sources.length == 0) {
      return "the graph has no vertex";
    }
    if (sources.length == 1) {
      return "no path leads to vertex "
          + vertexNames.of(sources[0][0])
          + " from a vertex that may be the root";
    }
    return Arrays.stream(sources)
        .limit(SHOWN)
        .map(source -> String.valueOf(vertexNames.of(source[0])))
        .collect(Collectors.joining(", ", "no vertex has paths to all of the vertices ", ""));
  }

  @Override
  public String toString() {
    return "NoArborescence[sourceComponents=" + sources.length + "]";
  }
}
