package org.coppice.matching.internal.seats;

import static org.coppice.graph.internal.Ids.NONE;
import static org.coppice.matching.internal.partners.Shortage.BARRIER;
import static org.coppice.matching.internal.partners.Shortage.NEEDY;
import static org.coppice.matching.internal.partners.Shortage.OTHER;

import java.util.Arrays;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.UnionFind;
import org.coppice.matching.MatchingAlgorithm;
import org.coppice.matching.internal.maximum.Decomposition;
import org.coppice.matching.internal.maximum.MaximumMatcher;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.partners.Edges;
import org.coppice.matching.internal.partners.Shortage;

/**
 * Finds the sets of Lovász's (g, f)-factor theorem (1970) from a Gallai–Edmonds decomposition.
 *
 * <p>Take two copies of the gadget, and join each optional seat to its copy. That graph has a
 * perfect matching just if the ranges can be met. Seats of one vertex share their neighbours, so
 * they fare alike: those in A make it part of the barrier, and those alone in D make it needy.
 */
final class LovaszSets {
  private LovaszSets() {}

  /** Returns each vertex's part, as in {@link Shortage}. */
  static int[] parts(Edges edges, Demand demand) {
    Gadget gadget = new Gadget(edges, demand);
    Decomposition nodes = decompose(doubled(gadget));
    int[] part = new int[demand.vertexCount()];
    for (int v = 0; v < part.length; v++) {
      int seat = gadget.seats.first()[v];
      if (seat == gadget.seats.first()[v + 1]) {
        part[v] = gadget.open[v] ? OTHER : BARRIER;
      } else if (nodes.part[seat] == Decomposition.A && !gadget.open[v]) {
        part[v] = BARRIER;
      } else {
        part[v] = isAloneInD(nodes, seat) ? NEEDY : OTHER;
      }
    }
    numberOddGroups(edges, demand, part);
    return part;
  }

  private static Adjacency doubled(Gadget gadget) {
    int n = gadget.nodeCount;
    int size = 2 * gadget.ends.length;
    int[] ends = Arrays.copyOf(gadget.ends, size + 2 * n);
    for (int i = 0; i < gadget.ends.length; i++) {
      ends[gadget.ends.length + i] = n + ends[i];
    }
    for (int node = 0; node < n; node++) {
      if (!gadget.required[node]) {
        ends[size++] = node;
        ends[size++] = n + node;
      }
    }
    return new Adjacency().loadUndirected(2 * n, size / 2, ends);
  }

  private static Decomposition decompose(Adjacency graph) {
    int[] mate = new int[graph.vertexCount];
    Arrays.fill(mate, NONE);
    MaximumMatcher matcher = new MaximumMatcher();
    return matcher.decompose(matcher.maximize(graph, mate, MatchingAlgorithm.HYBRID));
  }

  private static boolean isAloneInD(Decomposition nodes, int node) {
    Adjacency graph = nodes.graph;
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      if (nodes.part[graph.neighbor[slot]] == Decomposition.D) {
        return false;
      }
    }
    return nodes.part[node] == Decomposition.D;
  }

  /** Numbers those components of the other vertices that are odd groups. */
  private static void numberOddGroups(Edges edges, Demand demand, int[] part) {
    int n = part.length;
    UnionFind components = new UnionFind().reset(n);
    boolean[] flipped = new boolean[n];
    for (int e = 0; e < edges.size(); e++) {
      int u = edges.source(e);
      int v = edges.target(e);
      if (part[u] == OTHER && part[v] == OTHER) {
        components.union(u, v);
      }
      flipped[u] ^= part[v] == NEEDY;
      flipped[v] ^= part[u] == NEEDY;
    }
    boolean[] odd = new boolean[n];
    boolean[] loose = new boolean[n];
    for (int v = 0; v < n; v++) {
      odd[components.find(v)] ^= flipped[v] ^ (demand.most()[v] % 2 == 1);
      loose[components.find(v)] |= demand.least()[v] < demand.most()[v];
    }
    int[] number = new int[n];
    Arrays.fill(number, NONE);
    for (int v = 0, count = 0; v < n; v++) {
      int root = components.find(v);
      if (part[v] == OTHER && odd[root] && !loose[root]) {
        number[root] = number[root] == NONE ? count++ : number[root];
        part[v] = number[root];
      }
    }
  }
}
