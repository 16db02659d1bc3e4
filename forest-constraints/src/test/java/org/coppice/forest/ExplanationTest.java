package org.coppice.forest;

import static org.coppice.forest.Graphs.digraph;
import static org.coppice.forest.Graphs.graph;
import static org.coppice.forest.Graphs.pathEnds;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.MutableGraph;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.forest.Infeasible.Cause;
import org.coppice.graph.Goal;
import org.coppice.graph.IndexedDigraph;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The reasons, evidence and solutions that results carry. */
class ExplanationTest {
  private static final TreeCounts ANY = TreeCounts.any();
  private static final IntGraph PATH6 = graph(6, pathEnds(6));

  private static String reasons(Filtering outcome, int edgeCount) {
    return IntStream.range(0, edgeCount)
        .mapToObj(e -> ((Consistent) outcome).reason(e).map(Reason::name).orElse("-"))
        .collect(Collectors.joining(" "));
  }

  private static String properPath(TreeCounts trees, int... mandatory) {
    return reasons(ProperForest.filter(EdgeStates.withMandatory(PATH6, mandatory), trees), 5);
  }

  @Test
  void aForcedBridgeIsEnforcedWhenOnlyMinAndMaxAreAllowed() {
    assertEquals("ONLY_EDGE - FORCED_BRIDGE - ONLY_EDGE", properPath(TreeCounts.of(1, 3)));
    assertEquals("ONLY_EDGE - - - ONLY_EDGE", properPath(ANY));
  }

  @Test
  void properForestNamesItsRules() {
    assertEquals(
        "ONLY_EDGE BRIDGE_AT_MIN BRIDGE_AT_MIN BRIDGE_AT_MIN ONLY_EDGE",
        properPath(TreeCounts.of(1)));
    assertEquals(
        "ONLY_EDGE SHRINKS_MATCHING FORCED_AT_MAX SHRINKS_MATCHING ONLY_EDGE",
        properPath(TreeCounts.of(3)));
    assertEquals("- JOINS_TREES - SHRINKS_MATCHING ONLY_EDGE", properPath(TreeCounts.of(3), 0, 2));
  }

  @Test
  void resourceForestNamesItsRules() {
    EdgeStates edges = EdgeStates.withMandatory(graph(4, 0, 1, 1, 0, 1, 2, 2, 3, 3, 3), 0);
    assertEquals(
        "- CLOSES_CYCLE JOINS_RESOURCES ONLY_WAY_TO_RESOURCE CLOSES_CYCLE",
        reasons(ResourceForest.filter(edges, new int[] {0, 2}, TreeCounts.of(2)), 5));
  }

  @Test
  void directedTreeNamesItsRules() {
    // Only vertex 0 is in a sink component, and vertex 2 can reach it only through vertex 1.
    IntDigraph graph = digraph(3, 0, 0, 1, 0, 1, 1, 1, 2, 2, 1, 2, 2);
    assertEquals(
        "ONLY_EDGE ONLY_EDGE ADDS_ROOT ADDS_ROOT ONLY_EDGE ADDS_ROOT",
        reasons(DirectedTree.filter(graph, TreeCounts.of(1)), 6));
    assertEquals(
        "ONLY_EDGE LOSES_ROOT ONLY_EDGE LOSES_ROOT LOSES_ROOT ONLY_EDGE",
        reasons(DirectedTree.filter(graph, TreeCounts.of(3)), 6));
    assertEquals(
        "ONLY_EDGE - - ADDS_AND_LOSES_ROOT - -",
        reasons(DirectedTree.filter(graph, TreeCounts.of(1, 3)), 6));
    assertEquals(
        "ONLY_EDGE CLOSES_CYCLE ONLY_EDGE",
        reasons(DirectedTree.filter(digraph(2, 0, 0, 0, 1, 1, 0), ANY), 3));
  }

  private static void assertEvidence(Filtering outcome, Cause cause, int[] vertices, int... edges) {
    Infeasible infeasible = (Infeasible) outcome;
    assertEquals(cause, infeasible.cause());
    assertArrayEquals(vertices, infeasible.vertices());
    assertArrayEquals(edges, infeasible.edges());
  }

  private static Filtering allMandatory(int n, int... ends) {
    return ProperForest.filter(EdgeStates.of(graph(n, ends), e -> EdgeState.MANDATORY), ANY);
  }

  @Test
  void oneMandatoryCycleIsShownWithoutItsTails() {
    Filtering twoCycles = allMandatory(5, 0, 1, 1, 2, 2, 3, 3, 4, 3, 1, 4, 2);
    assertEvidence(twoCycles, Cause.MANDATORY_CYCLE, new int[] {1, 2, 3}, 1, 2, 4);
    assertEvidence(allMandatory(2, 0, 1, 1, 0), Cause.MANDATORY_CYCLE, new int[] {0, 1}, 0, 1);
    assertEvidence(allMandatory(2, 0, 1, 1, 1), Cause.MANDATORY_CYCLE, new int[] {1}, 1);
  }

  @Test
  void allStrandedVerticesAreShown() {
    EdgeStates edges = EdgeStates.allOptional(graph(6, 0, 1, 2, 3, 4, 4));
    assertEvidence(
        ResourceForest.filter(edges, new int[] {3, 5}, ANY),
        Cause.NO_RESOURCE,
        new int[] {0, 1, 4});
    assertEvidence(ProperForest.filter(edges, ANY), Cause.NO_NEIGHBOR, new int[] {4, 5});
    Filtering rootless = DirectedTree.filter(digraph(5, 0, 0, 0, 1, 1, 2, 2, 1, 3, 0), ANY);
    assertEvidence(rootless, Cause.NO_ROOT, new int[] {1, 2, 4});
  }

  @Test
  void anImpossibleCountShowsTheBounds() {
    Filtering outcome = ProperForest.filter(EdgeStates.allOptional(PATH6), TreeCounts.of(0, 4));
    assertEvidence(outcome, Cause.TREE_COUNT, new int[0]);
    assertEquals(
        "Infeasible[cause=TREE_COUNT, vertices=0, possibleTrees=1..3]", outcome.toString());
  }

  private static int[][] joinedResources(TreeCounts trees) {
    EdgeStates edges = EdgeStates.withMandatory(graph(7, pathEnds(7)), 0, 1, 4);
    int[] resources = {5, 2, 3, 0, 4, 2};
    return ((Infeasible) ResourceForest.filter(edges, resources, trees)).joinedResources();
  }

  @Test
  void joinedResourcesAreNamedWhenTheyRuleOutACount() {
    assertArrayEquals(new int[][] {{0, 2}, {4, 5}}, joinedResources(TreeCounts.of(4)));
    assertArrayEquals(new int[][] {{0, 2}, {4, 5}}, joinedResources(TreeCounts.of(0, 5, 9)));
    assertArrayEquals(new int[0][], joinedResources(TreeCounts.of(0, 6)));
  }

  @Test
  void expectingASolutionWhereThereIsNoneThrowsWithTheCause() {
    Infeasible none =
        (Infeasible) ProperForest.filter(EdgeStates.allOptional(PATH6), TreeCounts.of(4));
    for (Executable expectation : List.<Executable>of(none::asConsistent, none::orElseThrow)) {
      String message = assertThrows(NoSuchElementException.class, expectation).getMessage();
      assertTrue(message.endsWith("TREE_COUNT, the possible numbers of trees are 1..3"), message);
    }
    for (var ending : Map.of(2, "vertices 0, 1", 11, "6, 7 and 3 more").entrySet()) {
      EdgeStates lone = EdgeStates.allOptional(IntGraph.builder(ending.getKey()).build());
      Filtering outcome = ProperForest.filter(lone, TreeCounts.any());
      String message =
          assertThrows(NoSuchElementException.class, outcome::asConsistent).getMessage();
      assertTrue(message.endsWith(ending.getValue()), message);
    }
  }

  @Test
  void decimalWeightsGiveExactTotals() {
    Weights weights = Weights.of(new double[] {0.1, 0.7, 0.2, -0.5, 0.3});
    BestForest best =
        ProperForest.best(
                EdgeStates.allOptional(PATH6), TreeCounts.of(1, 3), weights, Goal.MINIMIZE)
            .orElseThrow();
    assertEquals("BestForest[trees=3, weight=0.6]", best.toString());
    assertEquals(new BigDecimal("0.1"), best.curve().weight(2));
  }

  @Test
  void aSolutionNumbersItsTreesByLeastVertex() {
    EdgeStates edges = EdgeStates.allOptional(graph(4, 3, 0, 2, 1, 0, 1));
    Consistent result = (Consistent) ProperForest.filter(edges, TreeCounts.of(2, 7));
    Forest forest = result.solution(2);
    assertArrayEquals(new int[] {0, 1, 1, 0}, IntStream.range(0, 4).map(forest::tree).toArray());
    assertTrue(forest.contains(1));
    assertFalse(forest.contains(2));
    assertEquals("Forest[vertices=4, trees=2]", forest.toString());
    assertEquals("Consistent[trees=2, enforced=2, removed=1]", result.toString());
    assertEquals(
        "no solution has 1 trees: choose from 2",
        assertThrows(IllegalArgumentException.class, () -> result.solution(1)).getMessage());
  }

  @Test
  void forgettingTheMatchingGivesTheSolutionOfAFreshFilter() {
    IntGraph square = graph(4, 0, 1, 1, 2, 2, 3, 3, 0);
    ReusableFilter filter = ProperForest.reusableFilter(square);
    int[] fresh = ((Consistent) filter.filter(ANY)).solution(2).edges();
    filter.setState(fresh[0], EdgeState.FORBIDDEN);
    int[] other = ((Consistent) filter.filter(ANY)).solution(2).edges();
    filter.setState(fresh[0], EdgeState.OPTIONAL);
    assertArrayEquals(other, ((Consistent) filter.filter(ANY)).solution(2).edges());
    filter.forgetMatching();
    assertArrayEquals(fresh, ((Consistent) filter.filter(ANY)).solution(2).edges());
  }

  @Test
  void messagesNameTheUsersOwnVerticesAndEdges() {
    MutableGraph<String> graph = GraphBuilder.directed().build();
    graph.putEdge("ash", "elm");
    IntDigraph indexed = IndexedDigraph.of(graph).graph();
    Filtering rootless = DirectedTree.filter(indexed, TreeCounts.any());
    String message =
        assertThrows(NoSuchElementException.class, rootless::asConsistent).getMessage();
    assertTrue(message.endsWith("at the vertices ash, elm"), message);
    ReusableFilter filter = DirectedTree.reusableFilter(indexed);
    message =
        assertThrows(IllegalArgumentException.class, () -> filter.setState(0, EdgeState.MANDATORY))
            .getMessage();
    assertTrue(message.contains("<ash -> elm>"), message);
  }
}
