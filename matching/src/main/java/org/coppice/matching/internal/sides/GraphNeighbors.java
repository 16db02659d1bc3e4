package org.coppice.matching.internal.sides;

import java.util.Arrays;
import org.coppice.graph.internal.Adjacency;

/** The edges of a graph, named by their numbers. */
final class GraphNeighbors implements Neighbors {
  private final Adjacency graph;
  private final long[] gain;

  GraphNeighbors(Adjacency graph, long[] gain) {
    this.graph = graph;
    this.gain = gain;
  }

  @Override
  public int degree(int v) {
    return graph.degree(v);
  }

  @Override
  public int neighbor(int v, int place) {
    return graph.neighbor[graph.first[v] + place];
  }

  @Override
  public int edge(int v, int place) {
    return graph.edge[graph.first[v] + place];
  }

  @Override
  public int place(int v, int neighbor, int edge) {
    return Arrays.binarySearch(graph.edge, graph.first[v], graph.first[v + 1], edge)
        - graph.first[v];
  }

  @Override
  public long name(int v, int neighbor, int edge) {
    return edge;
  }

  @Override
  public int gather(int v, long[] level, int stride, long bar, int[] places, long[] worths) {
    int first = graph.first[v];
    int count = 0;
    for (int slot = first, end = graph.first[v + 1]; slot < end; slot += stride) {
      long worth = gain[graph.edge[slot]] - level[graph.neighbor[slot]];
      if (worth > bar) {
        places[count] = slot - first;
        worths[count++] = worth;
      }
    }
    return count;
  }
}
