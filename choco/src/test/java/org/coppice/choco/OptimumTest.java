package org.coppice.choco;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solution;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.coppice.choco.Statement.Kind;
import org.coppice.fixtures.WeightedFamily;
import org.coppice.fixtures.WeightedGraph;
import org.coppice.graph.IntGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The weighted constraints, their search and their limits, beside a plain sum of the weights. */
class OptimumTest {
  private static final int SEEDS = Boolean.getBoolean("coppice.thorough") ? 1000 : 20;

  @ParameterizedTest
  @EnumSource(names = {"PROPER", "RESOURCE", "TREE"})
  void optimaAndCountsAreThoseOfAPlainSum(Kind kind) {
    for (long seed = 0; seed < SEEDS; seed++) {
      int n = kind == Kind.TREE ? 4 : 6;
      Design plain = new Design(kind, n, seed, false).withPlainSum().withSideConstraints();
      List<Integer> totals = plain.totals();
      for (boolean clauses : new boolean[] {false, true}) {
        Design all = new Design(kind, n, seed, clauses).withWeights().withSideConstraints();
        assertEquals(totals, (clauses ? all : all.bestFirst()).totals(), "seed " + seed);
        for (int variant = 0; variant < (clauses ? 6 : 8); variant++) {
          boolean maximize = variant % 2 == 0;
          Design design = new Design(kind, n, seed, clauses).withWeights().withSideConstraints();
          if (variant >= 2) {
            design.bestFirst();
          }
          if (variant >= 6) {
            design.solver.setLNS(ForestSearch.adjacentTrees(design.forest));
          } else if (variant >= 4) {
            design.solver.setLubyRestart(1, new FailCounter(design.model, 1), 50);
          }
          assertEquals(
              totals.isEmpty() ? null : totals.get(maximize ? totals.size() - 1 : 0),
              design.optimum(maximize),
              "seed " + seed + ", variant " + variant + ", clauses " + clauses);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PROPER", "RESOURCE", "TREE"})
  void withoutSideConstraintsTheFirstSolutionIsProvedBestWithoutAFailure(Kind kind) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Design design = new Design(kind, 40, seed, seed % 4 > 1).withWeights().bestFirst();
      design.optimum(seed % 2 == 0);
      assertEquals(1, design.solver.getSolutionCount(), "seed " + seed);
      assertEquals(0, design.solver.getFailCount(), "seed " + seed);
    }
  }

  @Test
  void aWalkingCutListsEachSpanningTreeOfATriangleOnce() {
    Model model = new Model();
    IntGraph triangle = IntGraph.builder(3).addEdge(0, 1).addEdge(1, 2).addEdge(2, 0).build();
    IntVar total = model.intVar(0, 9);
    Constraint forest =
        ForestConstraints.properForest(
            triangle, model.boolVarArray(3), model.intVar(1), new int[] {1, 1, 1}, total);
    forest.post();
    model.setObjective(Model.MINIMIZE, total);
    model.getSolver().setSearch(ForestSearch.bestFirst(forest));
    model.getSolver().getObjectiveManager().setWalkingDynamicCut();
    assertEquals(3, model.getSolver().streamSolutions().count());
  }

  @ParameterizedTest
  @EnumSource(names = {"PROPER", "RESOURCE", "TREE"})
  void aCutThatIsNotStrictListsNoSolutionTwiceAndEveryBestOne(Kind kind) {
    for (int seed = 0; seed < SEEDS; seed++) {
      int n = kind == Kind.TREE ? 4 : 6;
      List<Integer> totals =
          new Design(kind, n, seed, false).withPlainSum().withSideConstraints().totals();
      Design design =
          new Design(kind, n, seed, false).withWeights().withSideConstraints().bestFirst();
      boolean maximize = seed % 2 == 0;
      int slack = (seed % 4 / 2) * (maximize ? -2 : 2);
      design.model.setObjective(maximize, design.total);
      design.solver.getObjectiveManager().setCutComputer(best -> best.intValue() + slack);
      List<Solution> listed = design.solver.streamSolutions().toList();
      assertEquals(listed.size(), listed.stream().map(Solution::toString).distinct().count());
      int best = totals.isEmpty() ? 0 : totals.get(maximize ? totals.size() - 1 : 0);
      assertEquals(
          Collections.frequency(totals, best),
          listed.stream().filter(s -> s.getIntVal(design.total) == best).count());
    }
  }

  @Test
  void coefficientsBeyondAnIntInAllDoNotWrapAround() {
    for (int sign : new int[] {1, -1}) {
      for (int limit : new int[] {Integer.MIN_VALUE, -1, 0, Integer.MAX_VALUE}) {
        Design design = new Design(Kind.RESOURCE, 6, 1, false).withWeights().bestFirst();
        int[] huge = {
          Integer.MAX_VALUE, sign * Integer.MAX_VALUE, Integer.MIN_VALUE, sign * Integer.MAX_VALUE
        };
        long expected =
            design
                .solver
                .streamSolutions()
                .filter(
                    s ->
                        IntStream.range(0, 4)
                                .mapToLong(e -> (long) huge[e] * s.getIntVal(design.chosen[e]))
                                .sum()
                            <= limit)
                .count();
        design.solver.reset();
        ForestConstraints.atMost(design.forest, Arrays.copyOf(design.chosen, 4), huge, limit)
            .post();
        assertEquals(expected, design.totals().size(), sign + ", " + limit);
      }
    }
  }

  @Test
  void theSameSearchListsEachOptimalSolutionOnce() {
    for (long seed = 0; seed < SEEDS; seed++) {
      List<Integer> totals = new Design(Kind.RESOURCE, 6, seed, false).withPlainSum().totals();
      Design design = new Design(Kind.RESOURCE, 6, seed, false).withWeights().bestFirst();
      assertEquals(
          totals.stream().filter(total -> total.equals(totals.get(0))).count(),
          design.solver.findAllOptimalSolutions(design.total, Model.MINIMIZE).size());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PROPER", "RESOURCE"})
  void aPricedLimitProvesInFewNodesWhatASumDoesNot(Kind kind) {
    for (boolean priced : new boolean[] {true, false}) {
      Design design = new Design(kind, 60, 1, false).withWeights().bestFirst();
      BoolVar[] light = design.negativeEdges();
      design.model.post(
          priced
              ? ForestConstraints.atMost(design.forest, light, 5)
              : design.model.sum(light, "<=", 5));
      design.solver.limitNode(500);
      design.optimum(Model.MINIMIZE);
      assertEquals(priced, design.solver.isObjectiveOptimal());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PROPER", "RESOURCE", "TREE"})
  void aSecondBudgetIsProvedInFewNodes(Kind kind) {
    Design design = new Design(kind, 40, 3, false).withWeights().bestFirst();
    SplittableRandom random = new SplittableRandom(1);
    int[][] costs = new int[40][];
    Arrays.setAll(costs, u -> random.ints(40, -300, 1000).toArray());
    int[] byEdge = random.ints(design.chosen.length, -300, 1000).toArray();
    design.model.post(
        kind == Kind.TREE
            ? ForestConstraints.atMost(design.forest, costs, 0)
            : ForestConstraints.atMost(design.forest, design.chosen, byEdge, 0));
    design.solver.limitNode(1000);
    int optimum = design.optimum(Model.MINIMIZE);
    assertTrue(design.solver.isObjectiveOptimal());
    assertTrue(
        optimum > new Design(kind, 40, 3, false).withWeights().bestFirst().optimum(Model.MINIMIZE));
  }

  /** Each weight is nearly a sum of its ends' values, so the lightest tree is a star. */
  @Test
  void aLimitOnDegreesThatTheBoundIsSlowToMeetHasASolutionAfterOneDive() {
    int n = 60;
    WeightedGraph complete = WeightedFamily.DENSE.generate(n, 1);
    IntGraph graph = complete.graph();
    int[] weights = new int[graph.edgeCount()];
    Arrays.setAll(
        weights,
        e -> 100 * (graph.source(e) + graph.target(e)) + (int) complete.weights()[e] % 100);
    Model model = new Model();
    BoolVar[] chosen = model.boolVarArray(weights.length);
    IntVar total = model.intVar(0, 1_000_000, true);
    Constraint forest =
        ForestConstraints.resourceForest(
            graph, chosen, new int[] {0}, model.intVar(1), weights, total);
    forest.post();
    for (int v = 0; v < n; v++) {
      int at = v;
      BoolVar[] edges =
          IntStream.range(0, n - 1)
              .mapToObj(i -> chosen[graph.incidentEdge(at, i)])
              .toArray(BoolVar[]::new);
      ForestConstraints.atMost(forest, edges, 3).post();
    }
    model.setObjective(Model.MINIMIZE, total);
    model.getSolver().setSearch(ForestSearch.bestFirst(forest));
    model.getSolver().limitNode(2L * n);
    assertTrue(model.getSolver().solve());
  }

  @Test
  void aLimitThatIsNotPostedIsNotPriced() {
    List<Integer> totals = new Design(Kind.RESOURCE, 6, 1, false).withPlainSum().totals();
    for (int use = 0; use < 4; use++) {
      Design design = new Design(Kind.RESOURCE, 6, 1, false).withWeights();
      Constraint none = ForestConstraints.atMost(design.forest, design.chosen, 0);
      switch (use) {
        case 0 -> none.ignore();
        case 1 -> none.reify();
        case 2 -> none.getOpposite().post();
        default -> {
          none.post();
          assertEquals(List.of(), design.totals());
          design.solver.reset();
          design.model.unpost(none);
        }
      }
      assertEquals(totals, design.totals());
    }
  }

  @Test
  void aLimitMayBeAnyInt() {
    List<Integer> totals = new Design(Kind.RESOURCE, 6, 1, false).withPlainSum().totals();
    for (int limit : new int[] {Integer.MIN_VALUE, -1, Integer.MAX_VALUE}) {
      Design design = new Design(Kind.RESOURCE, 6, 1, false).withWeights();
      ForestConstraints.atMost(design.forest, design.chosen, limit).post();
      assertEquals(limit < 0 ? List.of() : totals, design.totals());
    }
  }

  @Test
  void totalsBeyondAnIntDoNotWrapAround() {
    Model model = new Model();
    IntGraph path = IntGraph.builder(3).addEdge(0, 1).addEdge(1, 2).build();
    int[] weights = {Integer.MAX_VALUE, Integer.MAX_VALUE};
    IntVar total = model.intVar(-10, 10);
    ForestConstraints.resourceForest(
            path, model.boolVarArray(2), new int[] {0, 1, 2}, model.intVar(1, 3), weights, total)
        .post();
    assertEquals(1, model.getSolver().findAllSolutions().size());
  }

  @Test
  void anEmptyGraphHasOneSolutionThatWeighsNothing() {
    Model model = new Model();
    IntGraph empty = IntGraph.builder(0).build();
    IntVar trees = model.intVar(0, 3);
    IntVar total = model.intVar(-3, 3);
    int[] none = {};
    Constraint proper = ForestConstraints.properForest(empty, new BoolVar[0], trees, none, total);
    model.post(
        proper,
        ForestConstraints.atMost(proper, new BoolVar[0], 0),
        ForestConstraints.treeLoads(proper, none, 1, 0),
        ForestConstraints.resourceForest(empty, new BoolVar[0], none, trees, none, total),
        ForestConstraints.tree(new IntVar[0], trees, 0, new int[0][], total));
    assertTrue(model.getSolver().solve());
    assertEquals(List.of(0, 0), List.of(trees.getValue(), total.getValue()));
    assertEquals(1, model.getSolver().getNodeCount());
  }

  @Test
  void theSearchFindsASolutionSoonEvenWhenTheBoundIsFarOff() {
    Design design = new Design(Kind.RESOURCE, 60, 1, false).withWeights().bestFirst();
    design.model.sum(design.negativeEdges(), "<=", 5).post();
    design.solver.limitNode(1000);
    assertNotNull(design.optimum(Model.MINIMIZE));
  }

  @Test
  void badArgumentsAreRefusedWithTheirCause() {
    Design d = new Design(Kind.PROPER, 6, 1, false).withWeights();
    Constraint unweighted = ForestConstraints.properForest(d.graph, d.chosen, d.trees);
    BoolVar[] stranger = {d.model.boolVar("stranger")};
    IntVar[] two = d.model.intVarArray(2, 0, 1);
    assertRefused("with weights", () -> ForestSearch.bestFirst(unweighted));
    assertRefused("with weights", () -> ForestConstraints.atMost(unweighted, d.chosen, 1));
    Constraint tree = ForestConstraints.tree(two, d.trees, 0, new int[2][2], d.total);
    assertRefused("stranger", () -> ForestConstraints.atMost(tree, stranger, 1));
    assertRefused(
        "coefficients need 2 rows", () -> ForestConstraints.atMost(tree, new int[2][3], 1));
    assertRefused("needs a tree", () -> ForestConstraints.atMost(d.forest, new int[6][6], 1));
    assertRefused(
        "1 coefficients", () -> ForestConstraints.atMost(d.forest, d.chosen, new int[1], 1));
    assertRefused("not a directed tree", () -> ForestConstraints.treeLoads(tree, new int[2], 0, 1));
    assertRefused("with weights", () -> ForestConstraints.treeLoads(unweighted, new int[6], 0, 1));
    assertRefused("5 loads", () -> ForestConstraints.treeLoads(d.forest, new int[5], 0, 1));
    int[] negative = {0, 0, -4, 0, 0, 0};
    assertRefused(
        "vertex 2 has the load -4", () -> ForestConstraints.treeLoads(d.forest, negative, 0, 1));
    assertRefused("with weights", () -> ForestSearch.adjacentTrees(unweighted));
    Design learning = new Design(Kind.PROPER, 6, 1, true).withWeights();
    assertRefused("clause generation", () -> ForestSearch.adjacentTrees(learning.forest));
    assertRefused("stranger", () -> ForestConstraints.atMost(d.forest, stranger, 1));
    assertRefused(
        "1 weights",
        () -> ForestConstraints.properForest(d.graph, d.chosen, d.trees, new int[1], d.total));
    assertRefused(
        "2 rows of 2", () -> ForestConstraints.tree(two, d.trees, 0, new int[2][1], d.total));
    assertRefused(
        "different models",
        () -> ForestConstraints.tree(two, d.trees, 0, new int[2][2], new Model().intVar(0)));
  }

  private static void assertRefused(String cause, Runnable call) {
    String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
    assertTrue(message.contains(cause), message);
  }

  /** A seeded model with negative weights, ties, and holes in its count. */
  private static final class Design {
    final Model model;
    final Solver solver;
    final IntGraph graph;
    final int[] weights;
    final BoolVar[] chosen;
    final IntVar trees;
    final IntVar total;
    Constraint forest;

    private final Kind kind;
    private final SplittableRandom random;
    private final int[] resources;
    private final IntVar[] successors;
    private final int[][] matrix;

    Design(Kind kind, int n, long seed, boolean clauses) {
      this.kind = kind;
      random = new SplittableRandom(seed);
      model = new Model(SettingsBuilder.init().setLCG(clauses));
      solver = model.getSolver();
      graph =
          n > 10
              ? WeightedFamily.NEAREST.generate(n, seed).graph()
              : Instance.random(n, n + 3, false, random).graph;
      int spread = random.nextBoolean() ? 3 : 20;
      weights = random.ints(graph.edgeCount(), -spread / 2, spread).toArray();
      matrix = new int[n][];
      Arrays.setAll(matrix, u -> random.ints(n, -spread / 2, spread).toArray());
      resources = random.ints(n / 2, 0, n).toArray();
      chosen = kind == Kind.TREE ? new BoolVar[0] : model.boolVarArray(weights.length);
      successors = kind == Kind.TREE ? model.intVarArray(n, 1, n, false) : new IntVar[0];
      int[] counts = random.ints(random.nextInt(1, 5), 1, n / 4 + 3).sorted().distinct().toArray();
      trees = model.intVar(counts);
      total = model.intVar(-spread * n, spread * n, true);
    }

    Design withWeights() {
      forest =
          switch (kind) {
            case PROPER -> ForestConstraints.properForest(graph, chosen, trees, weights, total);
            case RESOURCE ->
                ForestConstraints.resourceForest(graph, chosen, resources, trees, weights, total);
            default -> ForestConstraints.tree(successors, trees, 1, matrix, total);
          };
      forest.post();
      return this;
    }

    Design withPlainSum() {
      if (kind == Kind.TREE) {
        IntVar[] paid = model.intVarArray(successors.length, -20, 20);
        for (int u = 0; u < paid.length; u++) {
          model.element(paid[u], matrix[u], successors[u], 1).post();
        }
        model.post(ForestConstraints.tree(successors, trees, 1), model.sum(paid, "=", total));
      } else {
        model.post(
            kind == Kind.PROPER
                ? ForestConstraints.properForest(graph, chosen, trees)
                : ForestConstraints.resourceForest(graph, chosen, resources, trees),
            model.scalar(chosen, weights, "=", total));
      }
      return this;
    }

    Design withSideConstraints() {
      if (kind == Kind.TREE) {
        model.arithm(successors[0], "!=", successors[1]).post();
        int most = random.nextInt(7, 13);
        int[][] values = new int[successors.length][];
        Arrays.fill(values, IntStream.rangeClosed(1, values.length).toArray());
        model.post(
            forest == null
                ? model.sum(successors, "<=", most)
                : ForestConstraints.atMost(forest, values, most));
        return this;
      }
      model.arithm(chosen[0], "<=", chosen[1]).post();
      for (int i = 0; i < 3; i++) {
        BoolVar[] literals =
            random
                .ints(4, 0, chosen.length)
                .mapToObj(e -> e % 4 == 0 ? chosen[e].not() : chosen[e])
                .toArray(BoolVar[]::new);
        int[] factors = i == 0 ? new int[] {1, 1, 1, 1} : random.ints(4, -3, 5).toArray();
        model.post(
            forest == null
                ? model.scalar(literals, factors, "<=", 2)
                : ForestConstraints.atMost(forest, literals, factors, 2));
      }
      return this;
    }

    BoolVar[] negativeEdges() {
      return IntStream.range(0, chosen.length)
          .filter(e -> weights[e] < 0)
          .mapToObj(e -> chosen[e])
          .toArray(BoolVar[]::new);
    }

    Design bestFirst() {
      solver.setSearch(ForestSearch.bestFirst(forest));
      return this;
    }

    /** Returns the total of each solution, ascending. */
    List<Integer> totals() {
      return solver.streamSolutions().map(s -> s.getIntVal(total)).sorted().toList();
    }

    /** Returns null if there is no solution. */
    Integer optimum(boolean maximize) {
      model.setObjective(maximize, total);
      Integer best = null;
      while (solver.solve()) {
        best = total.getValue();
      }
      return best;
    }
  }
}
