package org.coppice.loss;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.forest.EdgeState;
import org.coppice.forest.EdgeStates;
import org.coppice.graph.IntGraph;

/** A seeded network, with the oddities that real ones have. */
final class Network {
  final IntGraph graph;
  final int[] resources;
  final EdgeState[] states;
  final BigDecimal[] resistance;
  final BigDecimal[] real;
  final BigDecimal[] reactive;

  /** The edges of a random tree, which come first. */
  final int[] firstTree;

  /** A random tree and some more edges, loops and parallel ones among them. */
  Network(Random random, int n, int moreEdges) {
    IntGraph.Builder builder = IntGraph.builder(n);
    int reach = 1 + random.nextInt(n);
    for (int v = 1; v < n; v++) {
      int u = Math.max(0, v - 1 - random.nextInt(reach));
      builder = random.nextBoolean() ? builder.addEdge(u, v) : builder.addEdge(v, u);
    }
    for (int i = 0; i < moreEdges; i++) {
      int u = random.nextInt(n);
      builder.addEdge(u, Math.min(n - 1, u + random.nextInt(2 + 2 * reach)));
    }
    graph = builder.build();
    firstTree = IntStream.range(0, n - 1).toArray();
    resources = random.ints(1 + random.nextInt(5) / 2, 0, n).toArray();
    states = new EdgeState[graph.edgeCount()];
    boolean allOptional = random.nextBoolean();
    Arrays.setAll(states, e -> allOptional ? EdgeState.OPTIONAL : state(random));
    resistance = new BigDecimal[graph.edgeCount()];
    int law = random.nextInt(6);
    Arrays.setAll(resistance, e -> resistance(random, law));
    real = new BigDecimal[n];
    reactive = new BigDecimal[n];
    int loadLaw = random.nextInt(5);
    boolean hasReactive = random.nextBoolean();
    Arrays.setAll(real, v -> load(random, loadLaw));
    Arrays.setAll(reactive, v -> hasReactive ? load(random, loadLaw) : BigDecimal.ZERO);
  }

  /** A square grid of switches, fed from a corner. Every side past 6 is hard to prove. */
  Network(int side, Random random) {
    IntGraph.Builder builder = IntGraph.builder(side * side);
    for (int v = 1; v < side * side; v++) {
      builder.addEdge(v < side ? v - 1 : v - side, v);
    }
    for (int v = side; v < side * side; v++) {
      builder = v % side == 0 ? builder : builder.addEdge(v - 1, v);
    }
    graph = builder.build();
    firstTree = IntStream.range(0, side * side - 1).toArray();
    resources = new int[] {0};
    states = new EdgeState[graph.edgeCount()];
    Arrays.fill(states, EdgeState.OPTIONAL);
    resistance = new BigDecimal[graph.edgeCount()];
    Arrays.setAll(resistance, e -> resistance(random, 0));
    real = new BigDecimal[side * side];
    reactive = new BigDecimal[side * side];
    Arrays.setAll(real, v -> load(random, 0));
    Arrays.setAll(reactive, v -> load(random, 0));
  }

  /** Returns how many networks to draw. Mutation testing draws a fifth of the usual number. */
  static int cases(int usual, int thorough) {
    if (Boolean.getBoolean("coppice.thorough")) {
      return thorough;
    }
    return Boolean.getBoolean("coppice.brief") ? usual / 5 : usual;
  }

  private static EdgeState state(Random random) {
    int roll = random.nextInt(20);
    return roll == 0 ? EdgeState.FORBIDDEN : roll < 5 ? EdgeState.MANDATORY : EdgeState.OPTIONAL;
  }

  private static BigDecimal resistance(Random random, int law) {
    return switch (law) {
      case 0 -> BigDecimal.valueOf(1 + random.nextInt(1000), 3);
      case 1 -> BigDecimal.ONE;
      case 2 -> BigDecimal.valueOf(random.nextInt(3) / 2 * (1L + random.nextInt(9)));
      case 3 -> BigDecimal.valueOf(random.nextInt(4));
      case 4 -> BigDecimal.valueOf(Math.pow(10, 9 * random.nextDouble() - 6));
      default -> BigDecimal.valueOf(random.nextInt(9), random.nextBoolean() ? 12 : -3);
    };
  }

  private static BigDecimal load(Random random, int law) {
    return switch (law) {
      case 0 -> BigDecimal.valueOf(random.nextInt(1000), 1);
      case 1 -> BigDecimal.valueOf(random.nextInt(3) / 2);
      case 2 -> BigDecimal.valueOf(random.nextInt(200) - 80, 1);
      case 3 -> BigDecimal.valueOf(random.nextInt(3) - 1);
      default -> BigDecimal.valueOf(random.nextInt(100) - 10, 3 - random.nextInt(7));
    };
  }

  LossOutcome solve(LossOptions options) {
    EdgeStates edges = EdgeStates.of(graph, e -> states[e]);
    return LeastLoss.best(edges, resources, resistance, Loads.of(real, reactive), options);
  }
}
