package org.coppice.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.fixtures.Shuffles;
import org.coppice.graph.IntGraph;

/** Small graphs and starts for the tests. */
public final class Samples {
  private Samples() {}

  /** Returns how many samples to draw: the thorough profile's count, or the usual one. */
  public static int count(int usual, int thorough) {
    return Boolean.getBoolean("coppice.thorough") ? thorough : usual;
  }

  /** Does the same, but mutation testing takes an eighth of the usual count. */
  public static int scaled(int usual, int thorough) {
    return count(Boolean.getBoolean("coppice.brief") ? usual / 8 : usual, thorough);
  }

  /** Reads edges such as "a-b b-c", and numbers the vertices in alphabetical order. */
  public static IntGraph parse(String text) {
    String[] names = text.split("[- ]", -1);
    List<String> sorted = Arrays.stream(names).distinct().sorted().toList();
    IntGraph.Builder builder = IntGraph.builder(sorted.size());
    for (int i = 0; i < names.length; i += 2) {
      builder.addEdge(sorted.indexOf(names[i]), sorted.indexOf(names[i + 1]));
    }
    return builder.build();
  }

  /** Returns a multigraph with loops: sparse or dense, local or not, often perfectly matchable. */
  public static IntGraph multigraph(int n, SplittableRandom random) {
    return Shuffles.shuffle(multigraphInOrder(n, random), random);
  }

  /** Returns a {@link #multigraph} that keeps the order in which it was made. */
  public static IntGraph multigraphInOrder(int n, SplittableRandom random) {
    IntGraph.Builder builder = IntGraph.builder(n);
    if (random.nextBoolean()) {
      for (int v = 0; v + 1 < n; v += 2) {
        builder.addEdge(v, v + 1);
      }
    }
    int reach = random.nextBoolean() ? n : 6;
    int hubs = random.nextInt(4) == 0 ? 1 + n / 3 : n;
    int density = random.nextInt(4) == 0 ? 8 : 2;
    for (int i = random.nextInt(density * n + 1); i > 0; i--) {
      int v = random.nextInt(n);
      builder.addEdge(v, (v + random.nextInt(reach)) % n % (i % 8 == 0 ? n : hubs));
    }
    return builder.build();
  }

  /** Returns the edges of a random matching, from empty to maximal. */
  public static int[] start(IntGraph graph, SplittableRandom random) {
    boolean[] used = new boolean[graph.vertexCount()];
    double share = random.nextInt(3) / 2.0;
    List<Integer> edges = new ArrayList<>();
    for (int e : Shuffles.permutation(graph.edgeCount(), random)) {
      int v = graph.source(e);
      int w = graph.target(e);
      if (v != w && !used[v] && !used[w] && random.nextDouble() < share) {
        used[v] = true;
        used[w] = true;
        edges.add(e);
      }
    }
    return edges.stream().mapToInt(e -> e).toArray();
  }

  public static int[] mates(IntGraph graph, int[] edges) {
    int[] mate = IntStream.range(0, graph.vertexCount()).map(v -> Matching.NONE).toArray();
    for (int e : edges) {
      mate[graph.source(e)] = graph.target(e);
      mate[graph.target(e)] = graph.source(e);
    }
    return mate;
  }

  public static String describe(IntGraph graph) {
    StringBuilder text = new StringBuilder(graph.toString());
    for (int e = 0; e < Math.min(graph.edgeCount(), 200); e++) {
      text.append(' ').append(graph.source(e)).append('-').append(graph.target(e));
    }
    return text.toString();
  }
}
