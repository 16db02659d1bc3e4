package org.coppice.loss;

import java.math.BigDecimal;
import java.util.Arrays;

/** The least loss of a network of switches, in time 3^n, from no code that the search shares. */
final class Subsets {
  private Subsets() {}

  static double leastLoss(Network network, double[] capacity) {
    int n = network.graph.vertexCount();
    double[] square = squaredLoads(network);
    // below[v][set] is the least loss with which v feeds the set, and via[v][set] by one edge.
    double[][] below = new double[n][1 << n];
    double[][] via = new double[n][1 << n];
    for (int set = 1; set < 1 << n; set++) {
      for (int v = 0; v < n; v++) {
        via[v][set] = Double.POSITIVE_INFINITY;
        for (int i = 0; (set >> v & 1) == 0 && i < network.graph.degree(v); i++) {
          int e = network.graph.incidentEdge(v, i);
          int w = network.graph.neighbor(v, i);
          if ((set >> w & 1) == 1 && Math.sqrt(square[set]) <= capacity[e]) {
            double loss =
                network.resistance[e].doubleValue() * square[set] + below[w][set ^ (1 << w)];
            via[v][set] = Math.min(via[v][set], loss);
          }
        }
        below[v][set] =
            (set >> v & 1) == 1 ? Double.POSITIVE_INFINITY : split(set, via[v], below[v]);
      }
    }
    int others = (1 << n) - 1 - Arrays.stream(network.resources).distinct().map(v -> 1 << v).sum();
    double[] fed = new double[1 << n];
    double[] viaAny = new double[1 << n];
    for (int set = 1; set <= others; set++) {
      int fixed = set;
      viaAny[set] =
          Arrays.stream(network.resources).mapToDouble(v -> via[v][fixed]).min().orElseThrow();
      fed[set] = split(set, viaAny, fed);
    }
    return fed[others];
  }

  /** One branch holds the least vertex of the set. */
  private static double split(int set, double[] branch, double[] rest) {
    double least = Double.POSITIVE_INFINITY;
    int others = set & (set - 1);
    for (int part = others; ; part = (part - 1) & others) {
      least = Math.min(least, branch[set ^ part] + rest[part]);
      if (part == 0) {
        return least;
      }
    }
  }

  private static double[] squaredLoads(Network network) {
    double[] square = new double[1 << network.real.length];
    for (BigDecimal[] loads : new BigDecimal[][] {network.real, network.reactive}) {
      BigDecimal[] sum = new BigDecimal[square.length];
      sum[0] = BigDecimal.ZERO;
      for (int set = 1; set < sum.length; set++) {
        sum[set] = sum[set & (set - 1)].add(loads[Integer.numberOfTrailingZeros(set)]);
        square[set] += sum[set].pow(2).doubleValue();
      }
    }
    return square;
  }
}
