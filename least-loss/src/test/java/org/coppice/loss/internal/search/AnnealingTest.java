package org.coppice.loss.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Predicate;
import org.coppice.loss.internal.blocks.Clock;
import org.coppice.loss.internal.blocks.Mesh;
import org.coppice.loss.internal.blocks.Mesh.Kind;
import org.coppice.loss.internal.blocks.Mesh.Radial;
import org.coppice.loss.internal.blocks.Mesh.Reduced;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Annealing alone, which gives the answer wherever a block is too large to search. */
class AnnealingTest {
  @ParameterizedTest
  @EnumSource
  void itKeepsWithinTheLimitsAndNearlyAlwaysFindsTheLeast(Kind kind) {
    int found = 0;
    for (Mesh mesh : kind.meshes()) {
      Tools tools = Tools.of(mesh.rules(), new Clock(Long.MAX_VALUE));
      Reduced reduced = mesh.reduce();
      // Any start within the budget, overloaded or not.
      Radial start =
          mesh.all.stream().filter(r -> r.cost() <= mesh.budget).reduce((a, b) -> b).orElseThrow();
      Task task = new Task(reduced.block(), mesh.budget, null, mesh.edges(start), tools);
      new Annealing(task, tools, task.solution).cool(40);
      Radial end = mesh.opening(task.solution);
      assertTrue(end.cost() <= mesh.budget);
      double loss = end.overloads() == 0 ? end.loss() : Double.POSITIVE_INFINITY;
      assertEquals(loss, reduced.setAside() + task.loss, 1e-6);
      found += loss == Mesh.least(mesh.allowed()) ? 1 : 0;
    }
    assertTrue(found >= kind.meshes().size() * 7 / 8, found + " were best");
  }

  @Test
  void aDescentEndsWhereNoExchangeThatTheTestAcceptsGains() {
    for (Mesh mesh : Kind.PLAIN.meshes()) {
      Tools tools = Tools.of(mesh.rules(), new Clock(Long.MAX_VALUE));
      Radial start = mesh.all.get(0);
      for (boolean choosy : new boolean[] {false, true}) {
        Predicate<Radial> accepts = radial -> !choosy || radial.open() == start.open();
        Predicate<int[]> test = edges -> accepts.test(mesh.opening(edges));
        Reduced reduced = mesh.reduce();
        Task task = new Task(reduced.block(), mesh.budget, test, mesh.edges(start), tools);
        double loss = new Annealing(task, tools, task.solution).descend();
        Radial end = mesh.opening(task.solution);
        assertEquals(end.loss(), reduced.setAside() + loss, 1e-6);
        Predicate<Radial> near = radial -> Integer.bitCount(radial.open() ^ end.open()) <= 2;
        assertEquals(Mesh.least(mesh.allowed().filter(near.and(accepts))), end.loss());
      }
    }
  }
}
