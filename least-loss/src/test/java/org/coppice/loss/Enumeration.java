package org.coppice.loss;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.coppice.forest.EdgeState;
import org.coppice.graph.IntGraph;

/** Every configuration of a small network, from the definition and in exact arithmetic. */
final class Enumeration {
  /** The closed edges, the square of each edge's flow, and the loss. */
  record Radial(BitSet closed, List<BigDecimal> squares, BigDecimal loss) {}

  private final Network network;
  private final IntGraph graph;
  private final List<Radial> all = new ArrayList<>();

  private Enumeration(Network network) {
    this.network = network;
    this.graph = network.graph;
  }

  static List<Radial> of(Network network) {
    Enumeration enumeration = new Enumeration(network);
    int[] group = new int[network.graph.vertexCount()];
    Arrays.setAll(group, v -> v);
    Arrays.stream(network.resources).forEach(v -> group[v] = -1);
    int missing = (int) Arrays.stream(group).filter(g -> g >= 0).count();
    enumeration.decide(0, group, new BitSet(), missing);
    return enumeration.all;
  }

  private void decide(int e, int[] group, BitSet closed, int missing) {
    if (missing > graph.edgeCount() - e) {
      return;
    } else if (e == graph.edgeCount()) {
      all.add(measure(network, (BitSet) closed.clone()));
      return;
    }
    if (network.states[e] != EdgeState.MANDATORY) {
      decide(e + 1, group, closed, missing);
    }
    int a = group[graph.source(e)];
    int b = group[graph.target(e)];
    if (network.states[e] != EdgeState.FORBIDDEN && a != b) {
      closed.set(e);
      decide(e + 1, Arrays.stream(group).map(g -> g == a ? b : g).toArray(), closed, missing - 1);
      closed.clear(e);
    }
  }

  /** Strips leaves, each of which hands its load to its neighbour. */
  static Radial measure(Network network, BitSet closed) {
    IntGraph graph = network.graph;
    BigDecimal[] real = network.real.clone();
    BigDecimal[] reactive = network.reactive.clone();
    BigDecimal[] squares = new BigDecimal[graph.edgeCount()];
    Arrays.fill(squares, BigDecimal.ZERO);
    int[] degree = new int[graph.vertexCount()];
    Arrays.stream(network.resources).forEach(v -> degree[v] = 2);
    closed.stream().forEach(e -> degree[graph.source(e)]++);
    closed.stream().forEach(e -> degree[graph.target(e)]++);
    BigDecimal loss = BigDecimal.ZERO;
    BitSet left = (BitSet) closed.clone();
    for (int round = 0; round < degree.length; round++) {
      for (int e = left.length() - 1; e >= 0; e = left.previousSetBit(e - 1)) {
        int leaf = degree[graph.source(e)] == 1 ? graph.source(e) : graph.target(e);
        int other = graph.source(e) + graph.target(e) - leaf;
        if (degree[leaf] == 1) {
          left.clear(e);
          degree[other]--;
          real[other] = real[other].add(real[leaf]);
          reactive[other] = reactive[other].add(reactive[leaf]);
          squares[e] = real[leaf].pow(2).add(reactive[leaf].pow(2));
          loss = loss.add(squares[e].multiply(network.resistance[e]));
        }
      }
    }
    if (!left.isEmpty()) {
      throw new AssertionError("not radial: " + closed);
    }
    return new Radial(closed, List.of(squares), loss);
  }
}
