package org.coppice.loss;

import java.math.BigDecimal;
import java.util.Arrays;
import org.coppice.forest.EdgeStates;
import org.coppice.graph.Weights;

/**
 * The configuration of least loss. A <i>configuration</i> is a forest in which each tree holds
 * exactly one resource. Its <i>loss</i> is the sum over its edges of resistance × (P² + Q²), where
 * P and Q are the sums of the real and reactive loads beyond the edge. That is the model of Baran
 * and Wu (1989), with the voltage taken as constant. The best configuration does not depend on
 * units.
 *
 * <pre>{@code
 * IntGraph ring = IntGraph.builder(3).addEdge(0, 1).addEdge(1, 2).addEdge(2, 0).build();
 * BestConfiguration best =
 *     LeastLoss.best(EdgeStates.allOptional(ring), new int[] {0}, Weights.of(1, 1, 2), Loads.of(0, 3, 2))
 *         .orElseThrow();
 * int[] open = best.configuration().leftOut(); // [1], at a loss of 17
 * }</pre>
 *
 * <p>A loss is in the units of resistance × load². Divided by the squared voltage, it is a power.
 * It is exact for the resistances and loads that you pass, after any rounding by {@link Weights}
 * and {@link Loads}. With {@code coppice-graph-io}, a MATPOWER case is solved like this:
 *
 * <pre>{@code
 * var file = GraphReader.create().withResistances(true).withOwnLoads(true).read(path);
 * LoadFile loads = file.loads().orElseThrow();
 * LossOutcome outcome =
 *     LeastLoss.best(
 *         EdgeStates.withMandatory(file.graph(), file.mandatoryEdges()),
 *         file.resources(),
 *         file.resistances(),
 *         Loads.of(loads.real(), loads.reactive()),
 *         LossOptions.create().withPresentEdges(file.closedEdges().orElseThrow()));
 * }</pre>
 *
 * <p>The problem is NP-hard. The search is a branch and bound over cycles, bounded by the flow of
 * least loss with all lines closed. It ends with a proof or at its time limit, and one that ends
 * with a proof is deterministic, unless it has a test and takes over half its time. The methods are
 * thread-safe, and throw {@link java.util.concurrent.CancellationException} if the thread is
 * interrupted.
 */
public final class LeastLoss {
  private LeastLoss() {}

  /**
   * Finds the best configuration. It stops after ten seconds, so ask {@link
   * BestConfiguration#isProven}.
   */
  public static LossOutcome best(
      EdgeStates edges, int[] resources, Weights resistances, Loads loads) {
    return best(edges, resources, resistances, loads, LossOptions.create());
  }

  /**
   * Finds the best configuration within these limits.
   *
   * @param edges a line without a switch is mandatory, and one out of order forbidden
   * @param resources vertices, in any order; a repeated one counts once
   * @throws IllegalArgumentException unless each edge has a resistance and each vertex a load; if a
   *     resistance or capacity is negative; or if changes are limited with no present edges given
   * @throws IndexOutOfBoundsException if a resource is not a vertex, or a present edge not an edge
   */
  public static LossOutcome best(
      EdgeStates edges, int[] resources, Weights resistances, Loads loads, LossOptions options) {
    BigDecimal[] exact = new BigDecimal[resistances.size()];
    Arrays.setAll(exact, resistances::weight);
    return best(edges, resources, exact, loads, options);
  }

  /**
   * Does the same with resistances that are never rounded, as {@link Weights} may be when they have
   * many digits and lie far apart. Those that are not zero may span a hundred orders of magnitude.
   */
  public static LossOutcome best(
      EdgeStates edges,
      int[] resources,
      BigDecimal[] resistances,
      Loads loads,
      LossOptions options) {
    return new LossProblem(edges, resources, resistances.clone(), loads, options).solve();
  }
}
