package org.coppice.bench.choco.designs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignSuitesTest {
  private static final int AMPLE_MILLIS = 60_000;

  private final StringWriter printed = new StringWriter();

  private DesignSuites beside(Proof peer) {
    DesignSuites suites =
        new DesignSuites(
            new PrintWriter(printed), (design, limits, millis) -> peer, 1, AMPLE_MILLIS);
    suites.addPoints(List.of(10));
    return suites;
  }

  @Test
  void aPeerThatHitsItsLimitGivesOnlyABoundOnTheRatio() {
    beside(new Proof(OptionalLong.empty(), 0, 5000, false)).withoutSideConstraints();
    assertTrue(
        printed.toString().matches("(?s).*proper \\| \\d+ \\| over 5,000 [^\n]* over \\d.*"));
  }

  @Test
  void aBetterSolutionThanTheProvenOptimumStopsTheComparison() {
    DesignSuites suites = beside(new Proof(OptionalLong.of(0), 0, 5000, false));
    assertThrows(IllegalStateException.class, suites::withoutSideConstraints);
  }

  @Test
  void bothWaysToStateALimitProveTheSameWorseOptimum() {
    for (Design design : Designs.points(10, 1)) {
      List<Design.Limit> limits = design.changesAtMost(2, 1);
      Proof priced = ChocoForests.PRICED.prove(design, limits, AMPLE_MILLIS);
      assertEquals(priced.best(), ChocoForests.UNPRICED.prove(design, limits, AMPLE_MILLIS).best());
      Proof free = ChocoForests.UNPRICED.prove(design, List.of(), AMPLE_MILLIS);
      assertTrue(priced.isRefutedBy(free));
      assertFalse(free.isRefutedBy(priced));
    }
  }

  @Test
  void theSecondBudgetBindsAndItsTargetIsJudgedByThePeersTime() {
    Design design = Designs.allPairs(8, 1);
    List<Design.Limit> budget = design.secondBudget(1);
    Proof priced = ChocoForests.PRICED.prove(design, budget, AMPLE_MILLIS);
    assertEquals(priced.best(), ChocoForests.UNPRICED.prove(design, budget, AMPLE_MILLIS).best());
    assertTrue(priced.isRefutedBy(ChocoForests.PRICED.prove(design, List.of(), AMPLE_MILLIS)));
    beside(new Proof(OptionalLong.empty(), 0, 0, false)).only("proper").withSecondBudget();
    assertTrue(printed.toString().strip().endsWith("missed"), printed::toString);
  }

  @Test
  void cablesHangFromTheLastVertexAndATieWithThePeerIsAMiss(@TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve("three.dimacs"),
        "p edge 4 5\ne 1 2 1\ne 2 3 2\ne 1 4 10\ne 2 4 20\ne 3 4 30\n");
    Files.writeString(folder.resolve("expected.tsv"), "file\tmost\tweight\nthree.dimacs\t2\t32\n");
    Prover peer = (design, limits, millis) -> new Proof(OptionalLong.of(32), 0, 1, false);
    new BestFoundSuites(new PrintWriter(printed), peer, AMPLE_MILLIS, "").cables(folder);
    assertTrue(
        printed.toString().contains("| 32 | 32, proven | 32, proven | 32 |"), printed::toString);
    assertTrue(printed.toString().contains("in the mean: met"));
    assertTrue(printed.toString().contains("missed in 1 of the rows"));
  }
}
