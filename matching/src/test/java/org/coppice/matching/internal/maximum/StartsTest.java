package org.coppice.matching.internal.maximum;

import static org.coppice.graph.internal.Ids.NONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.coppice.fixtures.Family;
import org.coppice.fixtures.GraphFamily;
import org.coppice.fixtures.Lattice;
import org.coppice.graph.IntGraph;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Ids;
import org.coppice.matching.Matching;
import org.coppice.matching.Samples;
import org.coppice.matching.internal.trees.AlternatingForest;
import org.coppice.matching.internal.trees.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each start on any graph, since the choice among them is a guess. */
class StartsTest {
  enum Start {
    /** Each vertex scans its edges to choose, and to lower its neighbours' degrees. */
    SPARSE(2),
    /** One pass for first choices, and one for all others. */
    DENSE(2),
    /** One pass for leaves, two to sweep, two to repair, and two for a start by degrees. */
    SWEEP(7);

    final int passes;

    Start(int passes) {
      this.passes = passes;
    }

    long run(Adjacency graph, int[] mate, boolean[] settled) {
      Work work = new Work();
      switch (this) {
        case SPARSE -> new SparseStart(work).run(graph, mate, settled);
        case DENSE -> new DenseStart(work).run(graph, mate, settled);
        case SWEEP -> new Starts(new AlternatingForest(), work).inOrder(graph, mate, settled);
      }
      return work.edgeScans;
    }
  }

  @ParameterizedTest
  @MethodSource("org.coppice.fixtures.GraphFamily#all")
  void everyStartIsLinear(GraphFamily family) {
    for (IntGraph graph : List.of(family.natural(3000, 1), family.generate(3000, 1))) {
      Adjacency adjacency = GraphAccess.adjacency(graph);
      for (Start start : Start.values()) {
        int[] mate = Samples.mates(graph, new int[0]);
        long scans = start.run(adjacency, mate, new boolean[mate.length]);
        assertTrue(scans <= (long) start.passes * adjacency.slotCount(), start + ": " + scans);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void whatAStartSettlesIsPartOfAMaximumMatching(Start start) {
    SplittableRandom random = new SplittableRandom(41);
    GabowSearch gabow = new GabowSearch(new Work());
    for (int i = Samples.scaled(1000, 500_000); i > 0; i--) {
      int n = random.nextInt(120);
      IntGraph graph =
          i % 2 == 0 ? Samples.multigraph(n, random) : Samples.multigraphInOrder(n, random);
      Adjacency adjacency = GraphAccess.adjacency(graph);
      int[] mate = Samples.mates(graph, new int[0]);
      boolean[] settled = new boolean[n];
      start.run(adjacency, mate, settled);
      Renumbering rest = Renumbering.unsettled(adjacency, mate, settled, new Work());
      while (gabow.runPhase(rest.graph, rest.mate) > 0) {
        rest.writeBack(mate);
      }
      for (int v = 0; v < n; v++) {
        assertTrue(mate[v] == NONE || (mate[mate[v]] == v && settled[mate[v]] == settled[v]));
      }
      int expected = Matching.maximum(graph, Samples.start(graph, random)).size();
      assertEquals(expected, MaximumMates.sizeOf(n, mate), () -> Samples.describe(graph));
    }
  }

  @Test
  void phasesSpendNoTimeOnIsolatedVertices() {
    IntGraph graph = IntGraph.builder(1000).addEdge(7, 900).addEdge(5, 5).build();
    int[] mate = Samples.mates(graph, new int[0]);
    Renumbering rest =
        Renumbering.unsettled(GraphAccess.adjacency(graph), mate, new boolean[1000], new Work());
    assertEquals(2, rest.graph.vertexCount);
  }

  @Test
  void aSampleTellsOrderFromShuffleAndAMeshFromARandomGraphOrAChain() {
    for (Lattice lattice : Lattice.values()) {
      assertTrue(Locality.isInOrder(GraphAccess.adjacency(lattice.natural(2000, 1))));
      assertFalse(Locality.isInOrder(GraphAccess.adjacency(lattice.generate(2000, 1))));
    }
    assertFalse(Locality.isInOrder(GraphAccess.adjacency(IntGraph.builder(2000).build())));
    for (Family family : List.of(Family.ROAD, Family.CUBIC, Family.TRIANGLES)) {
      Adjacency graph = GraphAccess.adjacency(family.generate(33_000, 1));
      assertEquals(family == Family.ROAD, Locality.isWorthRenumbering(graph));
    }
  }

  /** On a shuffled graph a sweep does badly, and the start by degrees takes its place. */
  @ParameterizedTest
  @EnumSource(names = {"RANDOM3", "CUBIC", "MESH"})
  void aPoorSweepGivesWayWithItsMarksAndItsCountOfOpenVertices(Family family) {
    int replaced = 0;
    for (int seed = 0; seed < 6; seed++) {
      IntGraph graph = family.generate(900, seed);
      Adjacency adjacency = GraphAccess.adjacency(graph);
      int n = graph.vertexCount();
      int[][] mates = {Samples.mates(graph, new int[0]), Samples.mates(graph, new int[0])};
      boolean[][] settled = new boolean[2][n];
      Starts starts = new Starts(new AlternatingForest(), new Work());
      int open = starts.inOrder(adjacency, mates[0], settled[0]);
      int otherOpen = starts.byDegree(adjacency, mates[1], settled[1]);
      int size = MaximumMates.sizeOf(n, mates[0]);
      assertTrue(2 * (Matching.maximum(graph).size() - size) <= open);
      assertTrue(open < 6 || size >= MaximumMates.sizeOf(n, mates[1]));
      assertEquals(Ids.where(n, v -> mates[1][v] == NONE && !settled[1][v]).length, otherOpen);
      if (Arrays.equals(mates[0], mates[1])) {
        assertArrayEquals(settled[1], settled[0]);
        assertEquals(otherOpen, open);
        replaced++;
      }
    }
    assertTrue(replaced > 0);
  }
}
