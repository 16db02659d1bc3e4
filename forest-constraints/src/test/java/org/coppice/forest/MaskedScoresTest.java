package org.coppice.forest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.graph.Goal;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.Weights;
import org.junit.jupiter.api.Test;

class MaskedScoresTest {
  private static final int N = 40;

  @Test
  void aMaskThatWouldChangeTheBestTreeIsRefusedAndItsRemedyWorks() {
    // Each vertex's best arc leads to the one before, by a margin that the mask would round away.
    Random random = new Random(1);
    double[] scores = new double[N * N];
    for (int arc = 0; arc < scores.length; arc++) {
      boolean best = arc % N == Math.max(0, arc / N - 1);
      scores[arc] = best ? 1.04 : random.nextInt(10) == 0 ? -1e12 : random.nextDouble(0.9, 1.03);
    }
    int[] all = IntStream.range(0, scores.length).toArray();
    String message =
        assertThrowsExactly(IllegalArgumentException.class, () -> best(all, scores)).getMessage();
    assertTrue(message.contains("leave it out"), message);

    int[] allowed = Arrays.stream(all).filter(arc -> scores[arc] > 0).toArray();
    assertEquals("41.6", best(allowed, scores).weight().toString());
  }

  private static BestForest best(int[] arcs, double[] scores) {
    IntDigraph.Builder graph = IntDigraph.builder(N);
    Arrays.stream(arcs).forEach(arc -> graph.addEdge(arc / N, arc % N));
    Weights weights = Weights.of(Arrays.stream(arcs).mapToDouble(arc -> scores[arc]).toArray());
    return (BestForest) DirectedTree.best(graph.build(), TreeCounts.any(), weights, Goal.MAXIMIZE);
  }
}
