package org.coppice.loss.internal.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.coppice.graph.internal.Ids;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.Clock;
import org.coppice.loss.internal.blocks.Mesh;
import org.coppice.loss.internal.blocks.Mesh.Kind;
import org.coppice.loss.internal.blocks.Mesh.Reduced;
import org.coppice.loss.internal.blocks.Reducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The bounds alone against the list of all configurations, where no search can make up for them.
 */
class BoundsTest {
  private final Clock clock = new Clock(Long.MAX_VALUE);

  /** The shares are of the gap from the relaxed loss to the least, on average. */
  @ParameterizedTest
  @CsvSource({
    "PLAIN, 0.84, 0.855",
    "GENERATORS, 0.71, 0.725",
    "CAPACITIES, 0.795, 0.805",
    "BUDGET, 0.81, 0.83",
    "FIXED_LINES, 0.89, 0.905"
  })
  void pricesCloseMostOfTheGapAndNeverPassIt(Kind kind, double soon, double later) {
    double[] shares = new double[2];
    for (Mesh mesh : kind.meshes()) {
      for (int i = 0; i < 2; i++) {
        Reduced reduced = mesh.reduce();
        Bounds bounds = new Bounds(mesh.rules(), clock);
        double least = Mesh.least(mesh.allowed()) - reduced.setAside();
        double relaxed = bounds.relaxed(reduced.block());
        double floor = bounds.price(reduced.block(), mesh.budget, least - relaxed, 20 + 80 * i);
        assertTrue(floor <= least, floor + " over " + least);
        shares[i] += (floor - relaxed) / (least - relaxed) / kind.meshes().size();
      }
    }
    assertTrue(shares[0] > soon && shares[1] > later, shares[0] + " and then " + shares[1]);
  }

  /** The share is of the switches that no configuration under the ceiling opens. */
  @ParameterizedTest
  @CsvSource({
    "PLAIN, 0.53",
    "GENERATORS, 0.43",
    "CAPACITIES, 0.6",
    "BUDGET, 0.54",
    "FIXED_LINES, 0.41"
  })
  void theFloorOfEachSwitchHoldsAndRulesManyOut(Kind kind, double share) {
    int useless = 0;
    int ruledOut = 0;
    for (Mesh mesh : kind.meshes()) {
      Reduced reduced = mesh.reduce();
      Block block = reduced.block();
      Bounds bounds = new Bounds(mesh.rules(), clock);
      double least = Mesh.least(mesh.allowed()) - reduced.setAside();
      double ceiling = 1.01 * least;
      double relaxed = bounds.relaxed(block);
      assertEquals(relaxed, bounds.quick(block, mesh.budget, ceiling));
      bounds.price(block, mesh.budget, least - relaxed, 40);
      double quick = bounds.quick(block, mesh.budget, ceiling);
      double full = bounds.full(block, mesh.budget, ceiling);
      assertTrue(relaxed < quick && quick <= least && relaxed < full && full <= least);
      for (int line = 0; line < block.lineCount(); line++) {
        int e = block.edge[line];
        if (block.isSwitch[line]) {
          double best = Mesh.least(mesh.allowed().filter(r -> r.opens(e))) - reduced.setAside();
          double floor = bounds.floorIfOpen(block, block.chainOf(line), line);
          assertTrue(floor <= best * (1 + 1e-12), floor + " over " + best);
          useless += best >= ceiling ? 1 : 0;
          ruledOut += floor >= ceiling ? 1 : 0;
        }
      }
    }
    assertTrue(ruledOut > share * useless, ruledOut + " of " + useless);
  }

  @Test
  void aBlockAndItsCopyTakeUpThePricesWhereTheyEnded() {
    for (Mesh mesh : Kind.BUDGET.meshes()) {
      Block block = mesh.reduce().block();
      FeedBound bound = new FeedBound(mesh.rules(), clock);
      block.cycleGap = 1000;
      block.warmth = 200;
      bound.raise(block, mesh.budget, Double.POSITIVE_INFINITY, 30);
      double last = bound.last;
      Reducer reducer = new Reducer(mesh.rules());
      assertEquals(0, reducer.reduce(block, Ids.NONE, Reducer.Mode.EVERY_SWITCH));
      for (Block priced : new Block[] {block, reducer.part(0)}) {
        bound.raise(priced, mesh.budget, Double.POSITIVE_INFINITY, 1);
        assertEquals(last, bound.last, 1e-9 * Math.abs(last));
      }
    }
  }

  @Test
  void pricingStopsSoonAtACeilingThatIsReachedOrOutOfReach() {
    for (Mesh mesh : Kind.PLAIN.meshes()) {
      double least = Mesh.least(mesh.allowed()) - mesh.reduce().setAside();
      long step = pricingWork(mesh, Double.POSITIVE_INFINITY, 1);
      assertTrue(step > mesh.m);
      assertEquals(20 * step, pricingWork(mesh, Double.POSITIVE_INFINITY, 20));
      assertTrue(pricingWork(mesh, least / 100, 100) < 10 * step);
      assertEquals(16 * step, pricingWork(mesh, 100 * least, 100));
    }
  }

  private long pricingWork(Mesh mesh, double ceiling, int mostSteps) {
    Block block = mesh.reduce().block();
    block.cycleGap = 1000;
    block.warmth = 200;
    long before = clock.work();
    new FeedBound(mesh.rules(), clock).raise(block, mesh.budget, ceiling, mostSteps);
    return clock.work() - before;
  }
}
