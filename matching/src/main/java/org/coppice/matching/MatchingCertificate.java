package org.coppice.matching;

import org.coppice.graph.IntGraph;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Interrupts;

/**
 * Checks that a matching is maximum, whoever computed it. It shares no code with the solver.
 *
 * <pre>{@code
 * Matching matching = Matching.maximum(graph);
 * MatchingCertificate.check(graph, matching.edges(), GallaiEdmonds.of(matching).barrier());
 * }</pre>
 *
 * <p>The proof is the Tutte–Berge formula. Remove any set of vertices, the <i>barrier</i>. Each odd
 * component of the rest has a vertex that is exposed or matched into the barrier, so no matching
 * exceeds (n + barrier size − odd components) / 2. One that reaches that bound is maximum.
 *
 * <p>A check takes O(n + m) time and O(n) space, and is thread-safe.
 */
public final class MatchingCertificate {
  private MatchingCertificate() {}

  /**
   * Returns normally only if {@code edges} are a matching and {@code barrier} proves it maximum.
   *
   * @throws IllegalArgumentException otherwise, with the cause
   */
  public static void check(IntGraph graph, int[] edges, int[] barrier) {
    int n = graph.vertexCount();
    boolean[] saturated = new boolean[n];
    for (int e : edges) {
      if (e < 0 || e >= graph.edgeCount()) {
        throw new IllegalArgumentException("the graph has no edge " + e);
      }
      markOnce(graph, saturated, graph.source(e), "matching");
      markOnce(graph, saturated, graph.target(e), "matching");
    }
    boolean[] removed = new boolean[n];
    for (int v : barrier) {
      if (v < 0 || v >= n) {
        throw new IllegalArgumentException("the graph has no vertex " + v);
      }
      markOnce(graph, removed, v, "barrier");
    }
    int bound = (n + barrier.length - countOddComponents(graph, removed)) / 2;
    if (edges.length != bound) {
      throw new IllegalArgumentException(
          "the matching has size " + edges.length + " but the barrier leaves room for " + bound);
    }
  }

  private static void markOnce(IntGraph graph, boolean[] marked, int v, String owner) {
    if (marked[v]) {
      throw new IllegalArgumentException(
          "the "
              + owner
              + " uses vertex "
              + GraphAccess.adjacency(graph).vertexNames.of(v)
              + " twice");
    }
    marked[v] = true;
  }

  /** Counts the odd components among the unmarked vertices, and marks them. */
  private static int countOddComponents(IntGraph graph, boolean[] marked) {
    int[] component = new int[marked.length];
    int odd = 0;
    for (int start = 0; start < marked.length; start++) {
      if (marked[start]) {
        continue;
      }
      marked[start] = true;
      component[0] = start;
      int size = 1;
      for (int i = 0; i < size; i++) {
        Interrupts.poll(i);
        for (int position = 0; position < graph.degree(component[i]); position++) {
          int w = graph.neighbor(component[i], position);
          if (!marked[w]) {
            marked[w] = true;
            component[size++] = w;
          }
        }
      }
      odd += size % 2;
    }
    return odd;
  }
}
