package org.coppice.loss.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Predicate;
import org.coppice.loss.internal.blocks.Clock;
import org.coppice.loss.internal.blocks.Mesh;
import org.coppice.loss.internal.blocks.Mesh.Kind;
import org.coppice.loss.internal.blocks.Mesh.Radial;
import org.coppice.loss.internal.blocks.Mesh.Reduced;
import org.coppice.loss.internal.search.BranchAndBound.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The search alone. In a whole solve, annealing mostly finds the best first and hides its faults.
 */
class BranchAndBoundTest {
  private static final long ENOUGH = 1_000_000_000;

  private final Clock clock = new Clock(Long.MAX_VALUE);

  @ParameterizedTest
  @CsvSource({
    "PLAIN, 250000",
    "GENERATORS, 345000",
    "CAPACITIES, 430000",
    "BUDGET, 285000",
    "FIXED_LINES, 245000"
  })
  void itFindsTheLeastUnderItsCeilingOrProvesThatNoneIs(Kind kind, long mostWork) {
    for (Mesh mesh : kind.meshes()) {
      Reduced reduced = mesh.reduce();
      BranchAndBound search = Tools.of(mesh.rules(), clock).search();
      double least = Mesh.least(mesh.allowed()) - reduced.setAside();
      for (double share : new double[] {3, 1.001, 0.999, 0.9}) {
        Result result = search.search(reduced.block(), mesh.budget, null, share * least, ENOUGH);
        assertTrue(result.finished());
        assertTrue(result.floor() <= least * (1 + 1e-12));
        assertTrue(result.floor() >= Math.min(share, 1) * least * (1 - 1e-9));
        if (share > 1) {
          Radial found = mesh.opening(result.solution());
          assertTrue(found.cost() <= mesh.budget && found.overloads() == 0);
          assertEquals(least, found.loss() - reduced.setAside(), 1e-9 * least);
          assertEquals(least, result.loss(), 1e-9 * least);
        } else {
          assertEquals(Double.POSITIVE_INFINITY, result.loss());
        }
      }
    }
    assertTrue(clock.work() < mostWork, clock.work() + " steps");
  }

  @Test
  void aTestSeesWholeConfigurationsAndTheBestThatItAcceptsIsFound() {
    for (Mesh mesh : Kind.PLAIN.meshes()) {
      Reduced reduced = mesh.reduce();
      Predicate<Radial> accepts = radial -> radial.open() % 7 == 0;
      double least = Mesh.least(mesh.allowed().filter(accepts)) - reduced.setAside();
      Result result =
          Tools.of(mesh.rules(), clock)
              .search()
              .search(
                  reduced.block(),
                  mesh.budget,
                  edges -> accepts.test(mesh.opening(edges)),
                  1.1 * least,
                  ENOUGH);
      assertEquals(least, result.loss(), 1e-9 * least);
    }
  }

  @Test
  void aSearchThatRunsOutOfWorkOrTimeClaimsNoFloor() {
    Mesh mesh = Kind.PLAIN.meshes().get(0);
    for (Result stopped :
        new Result[] {searchOn(mesh, clock, 3_000), searchOn(mesh, new Clock(0), ENOUGH)}) {
      assertFalse(stopped.finished());
      assertEquals(0, stopped.floor());
    }
    assertTrue(clock.work() < 6_000, clock.work() + " steps");
  }

  private static Result searchOn(Mesh mesh, Clock clock, long steps) {
    BranchAndBound search = Tools.of(mesh.rules(), clock).search();
    return search.search(mesh.reduce().block(), mesh.budget, null, 1e9, steps);
  }
}
