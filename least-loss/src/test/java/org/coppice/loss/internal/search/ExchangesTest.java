package org.coppice.loss.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.Mesh;
import org.coppice.loss.internal.blocks.Mesh.Kind;
import org.coppice.loss.internal.blocks.Mesh.Radial;
import org.coppice.loss.internal.blocks.Mesh.Reduced;
import org.junit.jupiter.api.Test;

class ExchangesTest {
  @Test
  void theRunningTotalsAndForecastsAreThoseOfEachConfigurationOnARandomWalk() {
    SplittableRandom random = new SplittableRandom(1);
    for (Mesh mesh : Kind.CAPACITIES.meshes()) {
      Reduced reduced = mesh.reduce();
      Block block = reduced.block();
      Radial start = mesh.all.get(random.nextInt(mesh.all.size()));
      Exchanges state = new Exchanges(block, mesh.rules(), mesh.edges(start));
      for (int step = 0; step < 20; step++) {
        Radial before = mesh.opening(state.solution());
        assertEquals(before.loss(), reduced.setAside() + state.loss, 1e-6);
        assertEquals(before.cost(), state.cost);
        assertEquals(before.overloads(), state.overloads);

        int wasOpen = state.take(random.nextInt(block.cycleCount));
        int at = random.nextInt(state.cycleLength);
        int chain = state.cycle[at] >> 1;
        int line = random.nextInt(block.firstLine[chain], block.firstLine[chain + 1]);
        double change = state.lossChange(at, line);
        double relief = state.excessFlow(0, wasOpen) - state.excessFlow(at, line);
        state.exchange(at, line);
        Radial after = mesh.opening(state.solution());
        assertEquals(after.loss() - before.loss(), change, 1e-6);
        assertEquals(excess(before) - excess(after), relief, 1e-9);
        if (step % 3 == 0) {
          state.undo(wasOpen);
          assertEquals(before.open(), Mesh.mask(state.solution()));
        }
      }
    }
  }

  private static double excess(Radial radial) {
    return Arrays.stream(radial.excess()).sum();
  }
}
