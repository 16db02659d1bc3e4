package org.coppice.matching.internal.allowed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coppice.fixtures.GraphFamily;
import org.coppice.fixtures.Shuffles;
import org.coppice.fixtures.StructuredFamily;
import org.coppice.graph.IntGraph;
import org.coppice.graph.internal.Ids;
import org.coppice.matching.Samples;
import org.coppice.matching.internal.allowed.Cases.Case;
import org.coppice.matching.internal.maximum.Decomposition;
import org.coppice.matching.internal.trees.Work;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The method and each of its steps alone, edge by edge against the plain method. */
class AllowedEdgeSearchTest {
  private static final List<Case> CASES = new ArrayList<>();

  /** One search for all graphs, which shows that nothing is left over between them. */
  private final AllowedEdgeSearch search = new AllowedEdgeSearch();

  private final SplittableRandom random = new SplittableRandom(36);

  static {
    SplittableRandom random = new SplittableRandom(31);
    for (Awkward kind : Awkward.values()) {
      for (int i = Samples.scaled(60, 4000); i > 0; i--) {
        int n = 2 * random.nextInt(5, i % 6 == 0 ? 200 : 40);
        CASES.add(Cases.of(kind.generate(n, random)));
      }
    }
    List<GraphFamily> families = new ArrayList<>(GraphFamily.all());
    families.addAll(List.of(StructuredFamily.values()));
    for (GraphFamily family : families) {
      for (int i = Math.max(1, Samples.scaled(2, 100)); i > 0; i--) {
        CASES.add(Cases.of(family.natural(2 * random.nextInt(25, 200), i)));
        CASES.add(Cases.of(family.generate(2 * random.nextInt(25, 200), i)));
      }
    }
  }

  @Test
  void theWholeMethodEqualsThePlainOne() {
    for (Case sample : CASES) {
      assertVerdicts(sample, search.run(sample.parts()));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void largeGraphsEqualThePlainMethod(Awkward kind) {
    for (int i = Samples.count(3, 100); i > 0; i--) {
      Case large = Cases.of(kind.generate(i == 1 ? 5000 : 2 * random.nextInt(200, 2500), random));
      assertVerdicts(large, search.run(large.parts()));
    }
  }

  @Test
  void everyStepEqualsEnumerationOnSmallMultigraphs() {
    for (int i = Samples.scaled(2000, 1_000_000); i > 0; i--) {
      int n = 2 * random.nextInt(2, 8);
      IntGraph.Builder builder = IntGraph.builder(n);
      IntStream.range(0, n / 2).forEach(pair -> builder.addEdge(2 * pair, 2 * pair + 1));
      for (int extra = random.nextInt(n / 2, 2 * n); extra > 0; extra--) {
        builder.addEdge(random.nextInt(n), random.nextInt(n));
      }
      IntGraph graph = Shuffles.shuffle(builder.build(), random);
      Case sample = new Case(graph, Cases.decompose(graph), new BitSet());
      enumerate(graph, 0, sample.allowed());
      assertVerdicts(sample, search.run(sample.parts()));
      assertVerdicts(sample, search.run(sample.parts(), this::takeStepsAtRandom));
    }
  }

  @Test
  void searchesForEdgesAndTheirContractionsAloneAreExact() {
    long[] contracted = {0};
    assertExact(
        region -> {
          CycleSearch cycles = cycles(region);
          for (int slot = region.slotCount - 1; slot >= 0; slot--) {
            if (region.isOpen[slot]) {
              cycles.settleEdge(slot, Long.MAX_VALUE);
            }
          }
          contracted[0] += Ids.where(region.vertexCount, v -> region.degree[v] == 0).length;
        });
    assertTrue(contracted[0] > Samples.scaled(1000, 1000), "contracted: " + contracted[0]);
  }

  @Test
  @Tag("slow")
  void oneSearchForEachVertexAloneIsExact() {
    assertExact(
        region -> {
          CycleSearch cycles = cycles(region);
          for (int v = 0; v < region.vertexCount; v++) {
            cycles.settleVertex(v, region.slotCount);
            assertEquals(0, region.openDegree[v]);
          }
        });
  }

  @Test
  void stepsInAnyOrderAndWithAnyLimitAreExact() {
    assertExact(this::takeStepsAtRandom);
  }

  @ParameterizedTest
  @EnumSource
  void roundsAloneConfirmOnlyAllowedEdgesAndMostOfThem(Round.Style style) {
    long withoutRounds = countMissed(region -> {});
    long withRounds =
        countMissed(
            region -> {
              Round round = new Round(region, new Work());
              IntStream.range(0, 4).forEach(i -> round.run(style));
            });
    assertTrue(3 * withRounds < withoutRounds, withRounds + " of " + withoutRounds);
  }

  @Test
  void theStepsAnswerEveryQuestionOfASolver() {
    Decomposition parts = Cases.decompose(Samples.parse("a-b b-c d-e"));
    assertArrayEquals(new int[] {1, 3, 4}, Ids.where(5, parts::isAlwaysSaturated));
    assertArrayEquals(new int[] {3, 4}, Ids.where(5, parts::isInC));
    assertArrayEquals(new int[] {2}, Ids.where(3, search.run(parts)::isForced));
  }

  @Test
  void strongComponentsAloneSettleABipartiteGraph() {
    IntGraph.Builder builder = IntGraph.builder(600);
    for (int v = 0; v < 600; v += 2) {
      builder.addEdge(v, v + 1).addEdge(v, 2 * random.nextInt(300) + 1);
      builder.addEdge(v + 1, 2 * random.nextInt(300));
    }
    Case bipartite = Cases.of(builder.build());
    assertVerdicts(bipartite, search.run(bipartite.parts(), region -> {}));
    assertTrue(bipartite.allowed().cardinality() > 300);
    assertTrue(bipartite.allowed().cardinality() < bipartite.graph().edgeCount());
  }

  @Test
  void oneFailedSearchSettlesEveryEdgeAtItsBarrier() {
    // A clique of 20 is the barrier of 20 triangles, each of which sees all of it.
    IntGraph.Builder builder = IntGraph.builder(80);
    for (int v = 0; v < 20; v++) {
      for (int w = 0; w < v; w++) {
        builder.addEdge(v, w);
      }
    }
    for (int t = 20; t < 80; t += 3) {
      builder.addEdge(t, t + 1).addEdge(t + 1, t + 2).addEdge(t + 2, t);
      for (int v = 0; v < 20; v++) {
        builder.addEdge(v, t + v % 3);
      }
    }
    int[] settled = {0};
    search.run(
        Cases.decompose(builder.build()),
        region -> {
          // Vertex 0 comes first in its region, and its first edge lies in the clique.
          int before = region.openCount;
          assertFalse(cycles(region).settleEdge(region.first[0], Long.MAX_VALUE));
          settled[0] = before - region.openCount;
        });
    assertEquals(20 * 19 / 2 + 20 * 19, settled[0]);
  }

  @Test
  void aSearchStopsAtItsLimitAndSaysWhetherItConfirmedItsEdge() {
    int[] confirmations = {0};
    for (Case sample : CASES.subList(0, Samples.scaled(200, 200))) {
      search.run(
          sample.parts(),
          region -> {
            Work work = new Work();
            CycleSearch cycles = new CycleSearch(region, work);
            cycles.reset();
            for (int slot = 0; slot < region.slotCount; slot++) {
              if (region.isOpen[slot]) {
                int u = region.owner(slot);
                int v = region.neighbor[slot];
                int limit = 1 + random.nextInt(60);
                long before = work.edgeScans;
                boolean confirmed = cycles.settleEdge(slot, limit);
                long scans = work.edgeScans - before;
                assertTrue(!confirmed || (region.mate[u] == v && !region.isOpen[slot]));
                assertTrue(!region.isOpen[slot] || (scans >= limit && scans < limit + 16));
                confirmations[0] += confirmed ? 1 : 0;
              }
            }
          });
    }
    assertTrue(confirmations[0] > Samples.scaled(200, 200), "confirmed: " + confirmations[0]);
  }

  @Test
  void aSearchForAVertexThatIsCutShortStillConfirmsTheEdgesThatItReached() {
    IntGraph.Builder clique = IntGraph.builder(40);
    IntStream.range(0, 40).forEach(v -> IntStream.range(0, v).forEach(w -> clique.addEdge(v, w)));
    int[] open = new int[2];
    search.run(
        Cases.decompose(clique.build()),
        region -> {
          open[0] = region.openDegree[0];
          cycles(region).settleVertex(0, 30);
          open[1] = region.openDegree[0];
        });
    assertTrue(0 < open[1] && open[1] < open[0] - 4, open[1] + " of " + open[0]);
  }

  private void takeStepsAtRandom(Region region) {
    CycleSearch cycles = cycles(region);
    Round round = new Round(region, new Work());
    while (region.openCount > 0) {
      int slot = random.nextInt(region.slotCount);
      if (region.isOpen[slot]) {
        long limit = 1L << random.nextInt(16);
        switch (random.nextInt(16)) {
          case 0 -> round.run(slot % 2 == 0 ? Round.Style.BROAD : Round.Style.NARROW);
          case 1 -> cycles.settleVertex(region.owner(slot), limit);
          default -> cycles.settleEdge(slot, limit);
        }
      }
    }
  }

  /**
   * Says whether the vertices outside a bit mask have a perfect matching, and marks all's edges.
   */
  private static boolean enumerate(IntGraph graph, int covered, BitSet used) {
    int v = Integer.numberOfTrailingZeros(~covered);
    boolean found = v == graph.vertexCount();
    for (int i = 0; v < graph.vertexCount() && i < graph.degree(v); i++) {
      int w = graph.neighbor(v, i);
      if (w != v && (covered >> w & 1) == 0 && enumerate(graph, covered | 1 << v | 1 << w, used)) {
        used.set(graph.incidentEdge(v, i));
        found = true;
      }
    }
    return found;
  }

  private static CycleSearch cycles(Region region) {
    CycleSearch cycles = new CycleSearch(region, new Work());
    cycles.reset();
    return cycles;
  }

  private void assertExact(Consumer<Region> method) {
    for (Case sample : CASES) {
      assertVerdicts(sample, search.run(sample.parts(), method));
    }
  }

  private static void assertVerdicts(Case sample, Verdicts verdicts) {
    assertEquals(sample.allowed(), Cases.allowed(verdicts), () -> Samples.describe(sample.graph()));
  }

  /** Asserts that a partial method allows nothing wrongly, and counts the edges that it misses. */
  private long countMissed(Consumer<Region> method) {
    long missed = 0;
    for (Case sample : CASES) {
      BitSet found = Cases.allowed(search.run(sample.parts(), method));
      missed += sample.allowed().cardinality() - found.cardinality();
      assertFalse(found.stream().anyMatch(e -> !sample.allowed().get(e)));
    }
    return missed;
  }
}
