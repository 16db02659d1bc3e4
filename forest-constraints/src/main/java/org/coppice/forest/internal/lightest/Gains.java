package org.coppice.forest.internal.lightest;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Buffers;
import org.coppice.graph.internal.Interrupts;
import org.coppice.spanning.internal.Kruskal;
import org.coppice.spanning.internal.Sorter;

/**
 * F, the subgraph of the free vertices, in which edge uv has the <i>gain</i> c(u) + c(v) - w(uv).
 * c(v) is the weight of the lightest edge at v, so the gain is what the edge saves by covering both
 * its ends, and is at most c(u) and c(v).
 *
 * <p>F's edges are numbered by falling gain, and its vertices as those edges meet them. The edges
 * that gain more than a price, and their ends, are therefore the first ones.
 */
final class Gains {
  /** As c(v), for a vertex with a mandatory edge. It is below every price. */
  private static final long NOT_FREE = Long.MIN_VALUE;

  private static final long UNCOVERED = Long.MAX_VALUE;

  /** c(v), by vertex of the whole graph, or less than any price if v is not free. */
  final long[] lightestAt;

  /** By position in T: of how many free vertices that edge is the lightest. */
  final byte[] covers;

  /** By vertex of the whole graph: its number in F, or NONE. */
  final int[] numberInF;

  int freeCount;
  private int edgeCount;

  /** By edge of F: its number in the whole graph, and its gain. */
  int[] wholeEdge = {};

  long[] gain = {};

  private final Adjacency whole;
  private final long[] weight;
  private final Sorter sorter = new Sorter();
  private final Adjacency prefix = new Adjacency();
  private int[] ends = {};

  /** The first i edges meet the first verticesOfFirst[i] vertices. */
  private int[] verticesOfFirst = {};

  /** The edges of F before they are sorted, and their gains negated. */
  private int[] unsorted = {};

  private long[] loss = {};

  Gains(Adjacency whole, long[] weight) {
    this.whole = whole;
    this.weight = weight;
    lightestAt = new long[whole.vertexCount];
    covers = new byte[whole.vertexCount];
    numberInF = new int[whole.vertexCount];
  }

  /** Takes the states and their T, and returns false if some vertex has no neighbour. */
  boolean load(EdgeFlags edges, Kruskal kruskal) {
    Arrays.fill(lightestAt, UNCOVERED);
    BitSet mandatory = edges.mandatory;
    for (int e = mandatory.nextSetBit(0); e >= 0; e = mandatory.nextSetBit(e + 1)) {
      lightestAt[whole.source(e)] = NOT_FREE;
      lightestAt[whole.target(e)] = NOT_FREE;
    }
    freeCount = 0;
    for (int i = 0; i < kruskal.size; i++) {
      int e = kruskal.spanning[i];
      covers[i] = (byte) (cover(whole.source(e), e) + cover(whole.target(e), e));
      freeCount += covers[i];
    }
    for (long lightest : lightestAt) {
      if (lightest == UNCOVERED) {
        return false;
      }
    }
    collectEdges(edges.optional);
    numberByGain();
    return true;
  }

  private int cover(int v, int e) {
    if (lightestAt[v] != UNCOVERED) {
      return 0;
    }
    lightestAt[v] = weight[e];
    return 1;
  }

  private void collectEdges(BitSet optional) {
    unsorted = Buffers.atLeast(unsorted, optional.cardinality());
    loss = Buffers.atLeast(loss, unsorted.length);
    edgeCount = 0;
    for (int e = optional.nextSetBit(0); e >= 0; e = optional.nextSetBit(e + 1)) {
      Interrupts.poll(e);
      int u = whole.source(e);
      int v = whole.target(e);
      if (u != v && lightestAt[u] != NOT_FREE && lightestAt[v] != NOT_FREE) {
        unsorted[edgeCount] = e;
        loss[edgeCount++] = weight[e] - lightestAt[u] - lightestAt[v];
      }
    }
  }

  private void numberByGain() {
    wholeEdge = Buffers.atLeast(wholeEdge, edgeCount);
    gain = Buffers.atLeast(gain, edgeCount);
    ends = Buffers.atLeast(ends, 2 * edgeCount);
    verticesOfFirst = Buffers.atLeast(verticesOfFirst, edgeCount + 1);
    sorter.sort(loss, edgeCount, wholeEdge);
    for (int f = 0; f < edgeCount; f++) {
      gain[f] = -loss[wholeEdge[f]];
      wholeEdge[f] = unsorted[wholeEdge[f]];
      ends[2 * f] = whole.source(wholeEdge[f]);
      ends[2 * f + 1] = whole.target(wholeEdge[f]);
    }
    Arrays.fill(numberInF, NONE);
    int vertexCount = 0;
    for (int end = 0; end < 2 * edgeCount; end++) {
      Interrupts.poll(end);
      if (numberInF[ends[end]] == NONE) {
        numberInF[ends[end]] = vertexCount++;
      }
      ends[end] = numberInF[ends[end]];
      verticesOfFirst[end / 2 + 1] = vertexCount;
    }
  }

  /** Returns the edges of F that gain more than the price, until the next call. */
  Adjacency above(long price) {
    int low = 0;
    int high = edgeCount;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (gain[middle] > price) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return prefix.loadUndirected(verticesOfFirst[low], low, ends);
  }

  /** Returns all of F, until the next call. */
  Adjacency all() {
    return above(Long.MIN_VALUE);
  }

  int vertexCount() {
    return verticesOfFirst[edgeCount];
  }

  int source(int f) {
    return ends[2 * f];
  }

  int target(int f) {
    return ends[2 * f + 1];
  }

  /** Returns whether each end of an edge of F has only edges that weigh more than the price. */
  boolean endsAreDearerThan(long price, int f) {
    int e = wholeEdge[f];
    return lightestAt[whole.source(e)] > price && lightestAt[whole.target(e)] > price;
  }
}
