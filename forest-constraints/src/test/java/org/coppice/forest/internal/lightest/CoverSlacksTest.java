package org.coppice.forest.internal.lightest;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coppice.forest.EdgeState;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.graph.internal.Adjacency;
import org.junit.jupiter.api.Test;

class CoverSlacksTest {
  @Test
  void aSlackIsAtMostWhatItsEdgeAddsToTheLightestCoverAndMostlyAllOfIt() {
    SplittableRandom random = new SplittableRandom(5);
    long slacks = 0;
    long additions = 0;
    for (int round = 0; round < 300; round++) {
      int n = random.nextInt(3, 9);
      int m = n + random.nextInt(8);
      int[] ends = new int[2 * m];
      for (int e = 0; e < m; e++) {
        ends[2 * e] = e % n;
        ends[2 * e + 1] = (e + random.nextInt(1, n)) % n;
      }
      Adjacency graph = new Adjacency().loadUndirected(n, m, ends);
      long[] weight = random.longs(m, -5, 30).toArray();
      long price = random.nextInt(-8, 12);
      EdgeFlags edges = new EdgeFlags(m);
      int free = (1 << n) - 1;
      if (random.nextBoolean()) {
        edges.set(0, EdgeState.MANDATORY);
        free &= ~endsOf(graph, 0);
      }
      var forest = new LightestProperForest(graph, weight);
      assertTrue(forest.load(edges));
      long[] slack = new long[m];
      forest.newCoverSlacks().find(edges.optional, price, slack);

      long[] cost = Arrays.stream(weight).map(w -> Math.max(0, w - price)).toArray();
      long[] cover = lightestCovers(graph, cost);
      for (int e : edges.optional.stream().toArray()) {
        long added = cost[e] + cover[free & ~endsOf(graph, e)] - cover[free];
        assertTrue(0 <= slack[e] && slack[e] <= added, slack[e] + " over " + added);
        slacks += slack[e];
        additions += added;
      }
    }
    assertTrue(slacks > 0.9 * (double) additions, slacks + " of " + additions);
  }

  /** Returns the least cost of edges that touch all of each set of vertices. */
  private static long[] lightestCovers(Adjacency graph, long[] cost) {
    long[] cover = new long[1 << graph.vertexCount];
    for (int set = 1; set < cover.length; set++) {
      cover[set] = Long.MAX_VALUE;
      for (int e = 0; e < cost.length; e++) {
        if ((set & endsOf(graph, e)) != 0) {
          cover[set] = Math.min(cover[set], cost[e] + cover[set & ~endsOf(graph, e)]);
        }
      }
    }
    return cover;
  }

  private static int endsOf(Adjacency graph, int e) {
    return 1 << graph.source(e) | 1 << graph.target(e);
  }
}
