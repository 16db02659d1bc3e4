package org.coppice.forest.internal.lightest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.coppice.fixtures.WeightedFamily;
import org.coppice.fixtures.WeightedGraph;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.graph.IntGraph;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Ids;
import org.coppice.graph.internal.UnionFind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PriceSearchTest {
  private static final int SEEDS = Boolean.getBoolean("coppice.thorough") ? 5000 : 100;

  /** As drawn, negated, skewed, and a few values far apart. */
  private static final List<LongUnaryOperator> SHAPES =
      List.of(w -> w, w -> -w, w -> 1L << (w % 40), w -> w % 3 * 1_000_000_000_000L);

  @ParameterizedTest
  @EnumSource(names = {"RANDOM6", "MESH", "NEAREST"})
  void aCountTakesFewMatchingsAndItsPriceLiesBetweenItsSavings(WeightedFamily family) {
    WeightedGraph input = family.generate(Boolean.getBoolean("coppice.brief") ? 600 : 2000, 4);
    for (LongUnaryOperator shape : SHAPES) {
      long[] weight = Arrays.stream(input.weights()).map(shape).toArray();
      var worker = new LightestProperForest(GraphAccess.adjacency(input.graph()), weight);
      assertTrue(worker.load(new EdgeFlags(weight.length)));
      long[] f = worker.curve();
      int searches = 0;
      for (int i = f.length - 1; i >= 0; i -= 37, searches++) {
        long price = worker.price(worker.min + i);
        assertTrue(i == 0 || price <= f[i - 1] - f[i]);
        assertTrue(i == f.length - 1 || price >= f[i] - f[i + 1]);
      }
      int matchings = worker.matchings();
      assertTrue(0 < matchings && matchings <= 7 * searches, matchings + " for " + searches);
    }
  }

  /** In copies of one graph every saving ties, so most counts need a mix of two matchings. */
  @Test
  void countsBetweenTiedSavingsHaveForestsOfTheWeightOnTheCurve() {
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      WeightedGraph input = copiesOfASmallGraph(random);
      IntGraph graph = input.graph();
      long[] weight = input.weights();
      var worker = new LightestProperForest(GraphAccess.adjacency(graph), weight);
      assertTrue(worker.load(new EdgeFlags(weight.length)));
      long[] f = worker.curve();
      boolean[] chosen = new boolean[weight.length];
      for (int count : random.ints(2L * f.length, worker.min, worker.max + 1).toArray()) {
        worker.choose(count, chosen);
        UnionFind trees = new UnionFind().reset(graph.vertexCount());
        int[] edges = Ids.where(chosen.length, e -> chosen[e]);
        Arrays.stream(edges)
            .forEach(e -> assertTrue(trees.union(graph.source(e), graph.target(e))));
        assertTrue(IntStream.range(0, graph.vertexCount()).allMatch(v -> trees.size(v) > 1));
        assertEquals(count, graph.vertexCount() - edges.length);
        assertEquals(f[count - worker.min], Arrays.stream(edges).mapToLong(e -> weight[e]).sum());
      }
    }
  }

  private static WeightedGraph copiesOfASmallGraph(SplittableRandom random) {
    int n = 8;
    int m = 14;
    int copies = 5;
    IntGraph.Builder builder = IntGraph.builder(copies * n + 2).addEdge(copies * n, copies * n + 1);
    long[] weights = new long[copies * m + 1];
    // Only savings above T's lightest edge are searched for by price.
    weights[0] = -100;
    for (int e = 0; e < m; e++) {
      int u = e % n;
      int v = (u + random.nextInt(1, n)) % n;
      Arrays.fill(weights, 1 + copies * e, weights.length, random.nextInt(12));
      for (int copy = 0; copy < copies; copy++) {
        builder.addEdge(copy * n + u, copy * n + v);
      }
    }
    return new WeightedGraph(builder.build(), weights);
  }
}
