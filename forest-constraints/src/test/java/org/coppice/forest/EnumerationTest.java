package org.coppice.forest;

import static org.coppice.forest.Graphs.completeDirectedEnds;
import static org.coppice.forest.Graphs.completeEnds;
import static org.coppice.forest.Graphs.digraph;
import static org.coppice.forest.Graphs.graph;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.IntGraph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Filtering and optimizing against enumeration on random multigraphs, and against published counts.
 */
class EnumerationTest {
  @Property(seed = "3", tries = 1500)
  void properForestEqualsEnumeration(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 2 + random.nextInt(10);
    checkRandomStates(Constraint.proper(n, sparseEnds(n, random)), random);
  }

  @Property(seed = "4", tries = 1000)
  void resourceForestEqualsEnumeration(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 1 + random.nextInt(9);
    int[] ends = sparseEnds(n, random);
    int[] resources = random.ints(1 + random.nextInt(n), 0, n).toArray();
    checkRandomStates(Constraint.resource(n, ends, resources), random);
  }

  @Property(seed = "5", tries = 1500)
  void directedTreeEqualsEnumeration(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 1 + random.nextInt(8);
    IntStream loops = random.ints(random.nextInt(n + 1), 0, n).flatMap(v -> IntStream.of(v, v));
    int[] ends = IntStream.concat(Arrays.stream(sparseEnds(n, random)), loops).toArray();
    Solutions all = Solutions.directed(n, ends);
    int everyEdge = (1 << all.edgeCount) - 1;
    int domain = random.nextInt(2 << n);
    TreeCounts trees = TreeCounts.of(Oracle.bits(domain));
    IntDigraph graph = digraph(n, ends);
    Filtering outcome = DirectedTree.filter(graph, trees);
    Oracle whole = new Oracle(all, everyEdge, 0);
    whole.check(outcome, domain);
    WeightOracle.Call best =
        (counts, weights, goal) -> DirectedTree.best(graph, counts, weights, goal);
    WeightOracle.checkCall(whole, best, domain, () -> outcome, random);

    ReusableFilter filter = DirectedTree.reusableFilter(graph);
    if (outcome instanceof Consistent first) {
      Arrays.stream(first.removedEdges()).forEach(e -> filter.setState(e, EdgeState.FORBIDDEN));
      Consistent second = (Consistent) filter.filter(first.trees());
      assertEquals(first.trees(), second.trees());
      assertEquals(0, second.removedEdges().length);
      assertArrayEquals(first.enforcedEdges(), second.enforcedEdges());
    }
    Oracle thinned = new Oracle(all, everyEdge & ~oneIn(4, random), 0);
    thinned.checkEveryDomain(filter, Math.min(n, 5));
    WeightOracle.checkCall(thinned, filter::best, domain, () -> filter.filter(trees), random);
    Filtering kept = filter.filter(TreeCounts.any());
    whole.checkEveryDomain(filter, Math.min(n, 5));
    thinned.check(kept, -1);
  }

  /** Returns a mask that holds about this share of the edges. */
  private static int oneIn(int share, SplittableRandom random) {
    return Oracle.mask(IntStream.range(0, 31).filter(e -> random.nextInt(share) == 0).toArray());
  }

  /** An edge out of each vertex and a few more, loops and parallel edges among them. */
  private static int[] sparseEnds(int n, SplittableRandom random) {
    int[] ends = random.ints(2L * (n + random.nextInt(4)), 0, n).toArray();
    IntStream.range(0, n).forEach(v -> ends[2 * v] = v);
    return ends;
  }

  /** One reusable filter sees unrelated states in turn, as it does when a solver backtracks. */
  private static void checkRandomStates(Constraint constraint, SplittableRandom random) {
    Solutions all = constraint.all();
    ReusableFilter reusable = constraint.reusable();
    Runnable checkEarlierResult = () -> {};
    for (int round = 0; round < 4; round++) {
      int forbidden = round % 2 == 0 ? 0 : oneIn(8, random);
      int present = (1 << all.edgeCount) - 1 & ~forbidden;
      int mandatory = round == 2 ? 0 : present & oneIn(4, random);
      Oracle oracle = new Oracle(all, present, mandatory);
      oracle.checkEveryDomain(reusable, Math.min(all.vertexCount, 5));
      int domain = random.nextInt(2 << all.vertexCount);
      EdgeStates edges = EdgeStates.of(constraint.graph(), oracle::state);
      checkTwice(oracle, edges, domain, constraint.filter());
      WeightOracle.checkWorker(oracle, constraint.worker(), random);
      WeightOracle.Call best = round == 3 ? reusable::best : constraint.best().apply(edges);
      WeightOracle.checkCall(
          oracle, best, domain, () -> reusable.filter(TreeCounts.of(Oracle.bits(domain))), random);
      checkEarlierResult.run();
      Filtering kept = reusable.filter(TreeCounts.any());
      checkEarlierResult = () -> oracle.check(kept, -1);
    }
  }

  /** Checks one call, and that a second changes nothing. */
  static void checkTwice(
      Oracle oracle,
      EdgeStates edges,
      int domain,
      BiFunction<EdgeStates, TreeCounts, Filtering> filter) {
    Filtering outcome = filter.apply(edges, TreeCounts.of(Oracle.bits(domain)));
    oracle.check(outcome, domain);
    if (outcome instanceof Consistent first) {
      Consistent second =
          (Consistent) filter.apply(EdgeStates.of(edges.graph(), first::state), first.trees());
      assertEquals(first.trees(), second.trees());
      for (int e = 0; e < edges.graph().edgeCount(); e++) {
        assertEquals(first.state(e), second.state(e));
        assertFalse(second.reason(e).isPresent());
      }
    }
  }

  /** OEIS A105786 and A105599, and the Global Constraint Catalog. */
  @ParameterizedTest
  @CsvSource({
    "4, 16 3, 16 15 6 1, 64 48 12 1",
    "5, 125 30, 125 110 45 10 1, 625 500 150 20 1",
    "6, 1296 330 15, 1296 1080 435 105 15 1, 7776 6480 2160 360 30 1",
    "7, 16807 4305 315, 16807 13377 5250 1295 210 21 1, 117649 100842 36015 6860 735 42 1"
  })
  @Tag("slow")
  void searchMeetsNoDeadEndAndFindsThePublishedCounts(
      int n, String proper, String resource, String tree) {
    IntGraph complete = graph(n, completeEnds(n));
    int m = complete.edgeCount();
    ReusableFilter properFilter = ProperForest.reusableFilter(complete);
    ReusableFilter resourceFilter =
        ResourceForest.reusableFilter(complete, IntStream.range(0, n).toArray());
    ReusableFilter treeFilter = DirectedTree.reusableFilter(digraph(n, completeDirectedEnds(n)));
    assertArrayEquals(parse(proper), upTo(n / 2).map(k -> forests(properFilter, m, k)).toArray());
    assertArrayEquals(parse(resource), upTo(n).map(k -> forests(resourceFilter, m, k)).toArray());
    assertArrayEquals(parse(tree), upTo(n).map(k -> trees(treeFilter, n, 0, k)).toArray());
  }

  private static IntStream upTo(int last) {
    return IntStream.rangeClosed(1, last);
  }

  private static int[] parse(String counts) {
    return Arrays.stream(counts.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
  }

  private static void propagateOrFail(ReusableFilter filter, int k) {
    assertTrue(filter.propagate(count -> count < k ? k : Integer.MAX_VALUE));
  }

  /** Counts the solutions by branching on the edges below {@code undecided}. */
  private static int forests(ReusableFilter filter, int undecided, int k) {
    propagateOrFail(filter, k);
    int e = undecided - 1;
    while (e >= 0 && filter.reason(e).isPresent()) {
      e--;
    }
    if (e < 0) {
      return 1;
    }
    filter.setState(e, EdgeState.MANDATORY);
    int count = forests(filter, e, k);
    filter.setState(e, EdgeState.FORBIDDEN);
    count += forests(filter, e, k);
    filter.setState(e, EdgeState.OPTIONAL);
    return count;
  }

  /** Counts the solutions by branching on the successors of vertex u and those after it. */
  private static int trees(ReusableFilter filter, int n, int u, int k) {
    propagateOrFail(filter, k);
    int[] kept =
        IntStream.range(u * n, u * n + n)
            .filter(e -> filter.reason(e).map(Reason::enforces).orElse(true))
            .toArray();
    if (u == n - 1) {
      return kept.length;
    }
    int count = 0;
    for (int chosen : kept) {
      for (int e = u * n; e < u * n + n; e++) {
        filter.setState(e, e == chosen ? EdgeState.OPTIONAL : EdgeState.FORBIDDEN);
      }
      count += trees(filter, n, u + 1, k);
    }
    IntStream.range(u * n, u * n + n).forEach(e -> filter.setState(e, EdgeState.OPTIONAL));
    return count;
  }
}
