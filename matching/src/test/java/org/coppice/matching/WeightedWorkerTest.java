package org.coppice.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coppice.graph.IntGraph;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.matching.internal.weighted.HeaviestMatching;
import org.coppice.matching.internal.weighted.Optimum;
import org.junit.jupiter.api.Test;

/** What the forests ask of the weighted worker, beyond the public questions. */
class WeightedWorkerTest {
  @Test
  void oneWorkerServesAnyPriceAndSizeOnGraphAfterGraph() {
    SplittableRandom random = new SplittableRandom(51);
    HeaviestMatching worker = new HeaviestMatching();
    for (int i = Samples.scaled(1_000, 100_000); i > 0; i--) {
      IntGraph graph = Samples.multigraph(random.nextInt(60), random);
      Adjacency adjacency = GraphAccess.adjacency(graph);
      int top = random.nextBoolean() ? 4 : 1_000;
      long[] gain = random.longs(graph.edgeCount(), -top, top).toArray();
      long price = random.nextLong(-2L * top, top);
      long[] steps = new HeaviestMatching().steps(adjacency, gain);

      Optimum priced = worker.anySize(adjacency, gain, price);
      assertEquals(price, priced.price);
      checkBestOfItsSize(priced, graph, gain, steps);

      int size = random.nextInt(steps.length + 1);
      Optimum sized = worker.ofSize(adjacency, gain, size, price);
      assertEquals(size, sized.size);
      checkBestOfItsSize(sized, graph, gain, steps);
    }
  }

  private static void checkBestOfItsSize(Optimum best, IntGraph graph, long[] gain, long[] steps) {
    long total = 0;
    for (int e = 0; e < graph.edgeCount(); e++) {
      if (graph.source(e) != graph.target(e)) {
        long slack = best.doubledSlack(graph.source(e), graph.target(e), gain[e]);
        boolean matched = best.edgeAt[graph.source(e)] == e;
        assertTrue(matched ? slack == 0 : slack >= 0);
        total += matched ? gain[e] : 0;
      }
    }
    assertEquals(Arrays.stream(steps, 0, best.size).sum(), total);
  }
}
