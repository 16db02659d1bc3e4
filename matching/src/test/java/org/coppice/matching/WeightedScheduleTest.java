package org.coppice.matching;

import static org.coppice.graph.Goal.MAXIMIZE;
import static org.coppice.graph.Goal.MINIMIZE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.coppice.fixtures.Family;
import org.coppice.fixtures.Shape;
import org.coppice.fixtures.WeightLaw;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Starts, guesses and budgets change no answer, so only the work shows that one has broken. Each
 * figure is what the method usually takes, in passes. After a deliberate change, measure it again.
 */
class WeightedScheduleTest {
  @ParameterizedTest
  @CsvSource({
    "RANDOM, 7.6, 7.8, 3.4",
    "SUM, 23.4, 25.4, 7.0",
    "NOISY_SUM, 75.6, 66.7, 49.0",
    "GAP, 56.3, 8.5, 15.7",
    "GREATER, 60.7, 15.8, 28.3",
    "EQUAL, 5.0, 7.4, 3.2",
    "DEGREES, 32.2, 9.4, 3.2",
    "SORTED, 35.7, 17.1, 24.0",
    "CLUSTERS, 15.5, 10.3, 35.0"
  })
  void eachLawTakesItsUsualPasses(WeightLaw law, double random, double mesh, double complete) {
    assertEquals(random, passes(law, Family.RANDOM10.generate(600, 1)), 0.03 * random);
    assertEquals(mesh, passes(law, Family.MESH.generate(1600, 1)), 0.03 * mesh);
    assertEquals(complete, passes(law, Shape.COMPLETE.generate(260, 1)), 0.03 * complete);
  }

  /** Sums the passes for any size, the greatest, and a little less. */
  private static double passes(WeightLaw law, IntGraph graph) {
    Weights weights = Weights.of(law.weigh(graph, new SplittableRandom(5)).weights());
    int size = graph.vertexCount() * 9 / 20;
    long scans =
        WeightedMatching.anySize(graph, weights, MAXIMIZE).edgeScans
            + WeightedMatching.maximumSize(graph, weights, MINIMIZE).edgeScans
            + WeightedMatching.ofSize(graph, weights, MINIMIZE, size).orElseThrow().edgeScans;
    return scans / (graph.vertexCount() + 2.0 * graph.edgeCount());
  }
}
