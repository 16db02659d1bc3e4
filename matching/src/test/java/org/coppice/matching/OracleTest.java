package org.coppice.matching;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.coppice.fixtures.Family;
import org.coppice.graph.Components;
import org.coppice.graph.IntGraph;
import org.coppice.matching.GallaiEdmonds.Part;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.graph.Pseudograph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every algorithm against brute force, the certificate and JGraphT. */
class OracleTest {
  @ParameterizedTest
  @EnumSource
  void smallGraphsEqualBruteForce(MatchingAlgorithm algorithm) {
    SplittableRandom random = new SplittableRandom(11);
    for (int i = Samples.scaled(4_000, 1_000_000); i > 0; i--) {
      IntGraph graph = Samples.multigraph(random.nextInt(13), random);
      Supplier<String> message = () -> Samples.describe(graph);
      BruteForce expected = new BruteForce(graph);
      Matching matching = Matching.maximum(graph, Samples.start(graph, random), algorithm);
      GallaiEdmonds parts = certified(matching);
      AllowedEdges allowed = AllowedEdges.of(parts);
      assertEquals(expected.size(), matching.size(), message);
      for (Part part : Part.values()) {
        assertArrayEquals(expected.vertices(part), parts.vertices(part), message);
      }
      assertArrayEquals(expected.allowedEdges(), allowed.allowedEdges(), message);
      assertArrayEquals(expected.forcedEdges(), allowed.forcedEdges(), message);
    }
  }

  @ParameterizedTest
  @EnumSource
  void middlingGraphsAreCertifiedFromAnyStart(MatchingAlgorithm algorithm) {
    SplittableRandom random = new SplittableRandom(12);
    for (int i = Samples.scaled(1_000, 200_000); i > 0; i--) {
      IntGraph graph = Samples.multigraph(random.nextInt(13, 150), random);
      int[] start = Samples.start(graph, random);
      Matching matching = Matching.maximum(graph, start, algorithm);
      certified(matching);
      for (int e : start) {
        assertNotEquals(Matching.NONE, matching.mate(graph.source(e)));
        assertNotEquals(Matching.NONE, matching.mate(graph.target(e)));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void graphsInOrderAreCertified(MatchingAlgorithm algorithm) {
    SplittableRandom random = new SplittableRandom(15);
    for (int i = Samples.scaled(100, 50_000); i > 0; i--) {
      certified(
          Matching.maximum(Samples.multigraphInOrder(random.nextInt(256, 900), random), algorithm));
    }
  }

  @Test
  void theComponentsOfDAreThoseOfItsSubgraph() {
    SplittableRandom random = new SplittableRandom(16);
    for (int i = Samples.scaled(500, 100_000); i > 0; i--) {
      IntGraph graph = Samples.multigraph(random.nextInt(60), random);
      GallaiEdmonds parts = GallaiEdmonds.of(Matching.maximum(graph));
      IntGraph.Builder onD = IntGraph.builder(graph.vertexCount());
      for (int e = 0; e < graph.edgeCount(); e++) {
        if (parts.part(graph.source(e)) == Part.D && parts.part(graph.target(e)) == Part.D) {
          onD.addEdge(graph.source(e), graph.target(e));
        }
      }
      Components all = Components.connected(onD.build());
      int[][] expected =
          IntStream.of(parts.vertices(Part.D))
              .map(all::component)
              .distinct()
              .mapToObj(all::vertices)
              .toArray(int[][]::new);
      assertArrayEquals(expected, parts.componentsOfD());
      for (int v : parts.vertices(Part.D)) {
        assertArrayEquals(all.vertices(all.component(v)), expected[parts.componentOfD(v)]);
      }
      assertEquals(
          graph.vertexCount() - 2 * parts.matching().size(),
          expected.length - parts.barrier().length);
    }
  }

  @net.jqwik.api.Tag("slow")
  @Property(seed = "13", tries = 150)
  void largerGraphsAgreeWithJGraphT(
      @ForAll @IntRange(min = 20, max = 2000) int n,
      @ForAll long seed,
      @ForAll MatchingAlgorithm algorithm) {
    SplittableRandom random = new SplittableRandom(seed);
    IntGraph graph = Samples.multigraph(n, random);
    Matching matching = Matching.maximum(graph, Samples.start(graph, random), algorithm);
    certified(matching);
    assertEquals(peerSize(graph), matching.size());
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void familiesAgreeWithJGraphT(Family family) {
    IntGraph graph = family.generate(5000, 14);
    int expected = peerSize(graph);
    for (MatchingAlgorithm algorithm : MatchingAlgorithm.values()) {
      assertEquals(expected, certified(Matching.maximum(graph, algorithm)).matching().size());
    }
  }

  /** Checks the certificate, and that the matching's views tell one story. */
  private static GallaiEdmonds certified(Matching matching) {
    IntGraph graph = matching.graph();
    GallaiEdmonds parts = GallaiEdmonds.of(matching);
    int[] edges = matching.edges();
    MatchingCertificate.check(graph, edges, parts.barrier());
    assertEquals(edges.length, matching.size());
    assertArrayEquals(
        edges, IntStream.range(0, graph.edgeCount()).filter(matching::contains).toArray());
    assertArrayEquals(
        Samples.mates(graph, edges),
        IntStream.range(0, graph.vertexCount()).map(matching::mate).toArray());
    return parts;
  }

  private static int peerSize(IntGraph graph) {
    Graph<Integer, Integer> peer = new Pseudograph<>(null, null, false);
    IntStream.range(0, graph.vertexCount()).forEach(peer::addVertex);
    IntStream.range(0, graph.edgeCount())
        .filter(e -> graph.source(e) != graph.target(e))
        .forEach(e -> peer.addEdge(graph.source(e), graph.target(e), e));
    return new SparseEdmondsMaximumCardinalityMatching<>(peer).getMatching().getEdges().size();
  }
}
