package org.coppice.matching.internal.seats;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.EdgeList;
import org.coppice.graph.internal.Interrupts;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.partners.Dual;
import org.coppice.matching.internal.partners.Edges;

/**
 * A graph whose matchings stand for sets of partners (Tutte, 1954).
 *
 * <p>A vertex has a <i>seat</i> for each partner that it may have. An edge is <i>split</i> into two
 * <i>ports</i>, which are joined to each other and each to all seats at its end. Both must be
 * matched, as must the first seats of a vertex, up to its least. Each <i>link</i> gains what its
 * edge does, so a taken edge gains that once more than one whose ports are matched together.
 *
 * <p>Two things keep it small. An edge at a vertex that may have only one partner is not split, and
 * joins the seats themselves. A vertex that may take all its edges is <i>open</i>: it has only its
 * required seats, and a spare one for each edge, to which that edge alone is linked.
 */
final class Gadget {
  final Edges edges;
  final Dual.Seats seats;
  final boolean[] open;
  final int nodeCount;
  final boolean[] required;

  /** Link i joins ends[2i] and ends[2i + 1]. */
  final int[] ends;

  final long[] gain;

  /** The edge that is taken if a link is matched, or NONE. One link of a taken edge says so. */
  final int[] edgeOf;

  private final Demand demand;
  private final int[] first;
  private int linkCount;
  private int nextSpare;

  Gadget(Edges edges, Demand demand) {
    this.edges = edges;
    this.demand = demand;
    int n = demand.vertexCount();
    open = new boolean[n];
    first = new int[n + 1];
    numberSeats();
    long links = 0;
    long spares = 0;
    Edges split = new Edges(0);
    for (int e = 0; e < edges.size(); e++) {
      int u = edges.source(e);
      int v = edges.target(e);
      if (isUsable(e)) {
        links += isSplit(e) ? 1L + choices(u) + choices(v) : (long) choices(u) * choices(v);
        spares += (open[u] ? 1 : 0) + (open[v] ? 1 : 0);
        if (isSplit(e)) {
          split.add(u, v, edges.gain(e), edges.name(e));
        }
      }
    }
    seats = new Dual.Seats(first, split);
    nodeCount = checked(first[n] + 2L * split.size() + spares);
    nextSpare = seats.port(split.size());
    ends = new int[2 * checked(links)];
    gain = new long[ends.length / 2];
    edgeOf = new int[gain.length];
    required = new boolean[nodeCount];
    Arrays.fill(required, seats.port(0), nextSpare, true);
    for (int v = 0; v < n; v++) {
      Arrays.fill(required, first[v], first[v] + demand.least()[v], true);
    }
    addLinks();
  }

  Adjacency graph() {
    return new Adjacency().loadUndirected(nodeCount, gain.length, ends);
  }

  private void numberSeats() {
    int[] degree = new int[open.length];
    for (int e = 0; e < edges.size(); e++) {
      degree[edges.source(e)]++;
      degree[edges.target(e)]++;
    }
    for (int v = 0; v < open.length; v++) {
      int least = demand.least()[v];
      int most = demand.most()[v];
      open[v] = most > Math.max(least, 1) && most >= degree[v];
      first[v + 1] = checked((long) first[v] + (open[v] ? least : most));
    }
  }

  private static int checked(long count) {
    if (count > EdgeList.MAX_COUNT / 4) {
      throw new IllegalArgumentException(
          "the ranges are too wide for a graph with odd cycles: its reduction to a matching would"
              + " have over "
              + EdgeList.MAX_COUNT / 4
              + " vertices or edges");
    }
    return (int) count;
  }

  private boolean isUsable(int e) {
    return demand.most()[edges.source(e)] > 0 && demand.most()[edges.target(e)] > 0;
  }

  private boolean isSplit(int e) {
    return demand.most()[edges.source(e)] > 1 && demand.most()[edges.target(e)] > 1;
  }

  /** Returns the number of seats that an edge may take at this end. */
  private int choices(int v) {
    return first[v + 1] - first[v] + (open[v] ? 1 : 0);
  }

  private void addLinks() {
    int port = seats.port(0);
    for (int e = 0; e < edges.size(); e++) {
      Interrupts.poll(e);
      int u = edges.source(e);
      int v = edges.target(e);
      if (isSplit(e)) {
        link(port, port + 1, e, NONE);
        linkToSeats(port++, u, e, e);
        linkToSeats(port++, v, e, NONE);
      } else if (isUsable(e)) {
        int single = demand.most()[u] == 1 ? u : v;
        linkToSeats(first[single], u + v - single, e, e);
      }
    }
  }

  private void linkToSeats(int node, int v, int e, int takes) {
    for (int seat = first[v]; seat < first[v + 1]; seat++) {
      link(node, seat, e, takes);
    }
    if (open[v]) {
      link(node, nextSpare++, e, takes);
    }
  }

  private void link(int a, int b, int e, int takes) {
    ends[2 * linkCount] = a;
    ends[2 * linkCount + 1] = b;
    gain[linkCount] = edges.gain(e);
    edgeOf[linkCount++] = takes;
  }
}
