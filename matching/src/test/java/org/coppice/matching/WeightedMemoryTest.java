package org.coppice.matching;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.coppice.fixtures.Family;
import org.coppice.fixtures.Shape;
import org.coppice.fixtures.WeightLaw;
import org.coppice.fixtures.WeightedGraph;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The stated memory of weighted matching. All that a call allocates counts, even garbage. */
class WeightedMemoryTest {
  private static final long BYTES_PER_EDGE = 150;
  private static final long BYTES_PER_VERTEX = 400;
  private static final long BYTES_BESIDES = 100_000;

  @Test
  @Tag("slow")
  void noWeightsTakeMoreThanTheStatedBytes() throws ReflectiveOperationException {
    SplittableRandom random = new SplittableRandom(81);
    List<IntGraph> graphs =
        List.of(
            Shape.COMPLETE.generate(Samples.count(150, 250), 1),
            Shape.TWO_SIDES.generate(Samples.count(200, 500), 2),
            Family.CUBIC.generate(Samples.count(1_000, 20_000), 3));
    List<WeightLaw> laws =
        List.of(WeightLaw.PRODUCT, WeightLaw.SUM, WeightLaw.GREATER, WeightLaw.EQUAL);
    // Loading classes allocates too.
    Weighted.of(graphs.get(2), Goal.MINIMIZE, e -> e % 99).ofSize(400);
    for (IntGraph graph : graphs) {
      for (WeightLaw law : laws) {
        Weights weights = Weights.of(law.weigh(graph, random).weights());
        int size = graph.vertexCount() * 9 / 20;
        assertWithin(graph, () -> WeightedMatching.maximumSize(graph, weights, Goal.MINIMIZE));
        assertWithin(graph, () -> WeightedMatching.ofSize(graph, weights, Goal.MINIMIZE, size));
        assertWithin(graph, () -> WeightedMatching.curve(graph, weights, Goal.MAXIMIZE));
      }
    }
  }

  @Test
  void aDenseProductStaysWithinThemRoundAfterRound() throws ReflectiveOperationException {
    WeightedGraph made =
        WeightLaw.PRODUCT.weigh(
            Shape.COMPLETE.generate(Samples.count(500, 2_000), 1), new SplittableRandom(82));
    Weights weights = Weights.of(made.weights());
    assertWithin(
        made.graph(), () -> WeightedMatching.perfect(made.graph(), weights, Goal.MINIMIZE));
  }

  private static void assertWithin(IntGraph graph, Runnable call)
      throws ReflectiveOperationException {
    long before = allocated();
    call.run();
    long bytes = allocated() - before;
    long stated =
        BYTES_PER_EDGE * graph.edgeCount() + BYTES_PER_VERTEX * graph.vertexCount() + BYTES_BESIDES;
    assertTrue(bytes > graph.edgeCount() && bytes <= stated, bytes + " bytes on " + graph);
  }

  /** By reflection, since this module does not read the management modules. */
  private static long allocated() throws ReflectiveOperationException {
    Object threads =
        Class.forName("java.lang.management.ManagementFactory")
            .getMethod("getThreadMXBean")
            .invoke(null);
    return (Long)
        Class.forName("com.sun.management.ThreadMXBean")
            .getMethod("getCurrentThreadAllocatedBytes")
            .invoke(threads);
  }
}
