package org.coppice.matching.internal.weighted;

import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Interrupts;

/** The edges that {@link PriceAndRepair} may choose from. They need not be stored anywhere. */
public interface Candidates {
  /** Takes the edges of one pass. */
  interface Visitor {
    /**
     * Takes an edge between two different vertices.
     *
     * @param name any number that no other edge has, and the same in every pass
     */
    void visit(int u, int v, long gain, long name);

    /** Returns a gain below which the scan may as well leave an edge out. */
    default long leastOfUse() {
      return Long.MIN_VALUE;
    }

    /**
     * Takes a run of stored edges, which may hold loops. Their names are their numbers. Where most
     * edges are of no use, a visitor skips them much faster in a loop of its own.
     */
    default void visitRun(int[] ends, long[] gain, int from, int to) {
      for (int e = from; e < to; e++) {
        if (ends[2 * e] != ends[2 * e + 1]) {
          visit(ends[2 * e], ends[2 * e + 1], gain[e], e);
        }
      }
    }
  }

  int vertexCount();

  /** Returns the number of edges, or a bound on it that is not many times as large. */
  long edgeCount();

  /** Shows each edge once, always in the same order. It must honour interruption. */
  void scan(Visitor visitor);

  /** Returns the edges of a graph that is no subgraph, named by their numbers. */
  static Candidates of(Adjacency graph, long[] gain) {
    return new Candidates() {
      private static final int RUN = 1 << 12;

      @Override
      public int vertexCount() {
        return graph.vertexCount;
      }

      @Override
      public long edgeCount() {
        return graph.edgeCount;
      }

      @Override
      public void scan(Visitor visitor) {
        int[] ends = graph.ends;
        for (int from = 0; from < graph.edgeCount; from += RUN) {
          Interrupts.check();
          visitor.visitRun(ends, gain, from, Math.min(from + RUN, graph.edgeCount));
        }
      }
    };
  }
}
