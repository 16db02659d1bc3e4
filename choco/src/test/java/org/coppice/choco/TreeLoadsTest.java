package org.coppice.choco;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solution;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.coppice.fixtures.WeightedFamily;
import org.coppice.graph.IntGraph;
import org.junit.jupiter.api.Test;

/** Loads beside a label for each vertex, and beside the best of all partitions. */
class TreeLoadsTest {
  private static final int SEEDS = Boolean.getBoolean("coppice.thorough") ? 1000 : 16;
  private static final int NEVER = 1_000_000_000;

  private enum Mode {
    BEST_FIRST,
    CLAUSES,
    RESTARTS,
    NEIGHBORHOODS,
    WALKING_CUT,
    WITH_AN_UNPRICED_LIMIT
  }

  @Test
  void solutionsAreThoseOfALabelForEachVertex() {
    int solvable = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Regions regions = Regions.random(6, 9, seed);
      List<Integer> totals = regions.labelled().totals();
      solvable += totals.isEmpty() ? 0 : 1;
      assertEquals(totals, regions.stated(false).totals(), "seed " + seed);
      assertEquals(totals, regions.stated(false).bestFirst().totals(), "seed " + seed);
      assertEquals(totals, regions.stated(true).totals(), "seed " + seed);
    }
    assertTrue(solvable > SEEDS / 4, solvable + " had a solution");
  }

  @Test
  void optimaAreThoseOfTheBestPartition() {
    int restarted = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Regions regions = Regions.random(11, 26, seed);
      boolean maximize = seed % 3 == 0;
      Integer expected = regions.bestPartition(maximize ? -1 : 1);
      for (Mode mode : Mode.values()) {
        Stated stated = regions.stated(mode == Mode.CLAUSES).bestFirst();
        Solver solver = stated.model.getSolver();
        stated.model.setObjective(maximize, stated.total);
        Integer best = expected;
        switch (mode) {
          case RESTARTS -> solver.setLubyRestart(1, new FailCounter(stated.model, 1), 20);
          case NEIGHBORHOODS -> solver.setLNS(ForestSearch.adjacentTrees(stated.forest));
          case WALKING_CUT -> solver.getObjectiveManager().setWalkingDynamicCut();
          case WITH_AN_UNPRICED_LIMIT -> {
            // Proposals do not know of the sum, so the model refuses some.
            Stated priced = regions.stated(false).bestFirst();
            ForestConstraints.atMost(priced.forest, Arrays.copyOf(priced.chosen, 13), 3).post();
            priced.model.setObjective(maximize, priced.total);
            best = priced.last();
            stated.model.sum(Arrays.copyOf(stated.chosen, 13), "<=", 3).post();
          }
          default -> {}
        }
        assertEquals(best, stated.last(), "seed " + seed + ", " + mode);
        restarted += mode == Mode.BEST_FIRST && solver.getRestartCount() > 0 ? 1 : 0;
      }
    }
    assertTrue(restarted > 0, "no search followed a proposal");
  }

  @Test
  void piecesThatAreTooHeavyStayApartAndOnesTooLightAreJoined() throws ContradictionException {
    IntGraph.Builder path = IntGraph.builder(6);
    IntStream.range(0, 5).forEach(v -> path.addEdge(v, v + 1));
    int[] all = IntStream.range(0, 6).toArray();
    int[] loads = {1, 3, 3, 1, 2, 2};
    Stated stated =
        new Regions(path.build(), new int[5], all, new int[] {1, 2, 3, 4, 5, 6}, loads, 4, 5)
            .stated(false);
    stated.model.getSolver().propagate();
    assertEquals(
        List.of(1, 0, 1, 0, 1), Arrays.stream(stated.chosen).map(IntVar::getValue).toList());
  }

  @Test
  void anEmptyRangeHasNoSolution() {
    Stated stated = Regions.grid(3, 2, true, 1).stated(false);
    ForestConstraints.treeLoads(stated.forest, new int[9], 0, -1).post();
    assertFalse(stated.model.getSolver().solve());
  }

  @Test
  void cutsBringTheBoundOfCablesWithinAFewPercentAndTheProofToFewNodes()
      throws ContradictionException {
    Stated root = Regions.cables(24, 4).stated(false);
    root.model.setObjective(Model.MINIMIZE, root.total);
    root.model.getSolver().propagate();
    Stated stated = Regions.cables(24, 4).stated(false).bestFirst();
    stated.model.setObjective(Model.MINIMIZE, stated.total);
    stated.model.getSolver().limitNode(1000);
    int optimum = stated.last();
    assertTrue(stated.model.getSolver().isObjectiveOptimal());
    assertTrue(root.total.getLB() > 0.95 * optimum, root.total + " for " + optimum);
  }

  @Test
  void balancedRegionsHaveASolutionAfterOneDive() {
    for (boolean proper : new boolean[] {true, false}) {
      Stated stated = Regions.grid(12, 6, proper, 2).stated(false).bestFirst();
      stated.model.setObjective(Model.MINIMIZE, stated.total);
      stated.model.getSolver().limitNode(400);
      assertTrue(stated.model.getSolver().solve());
    }
  }

  @Test
  void aSearchThatStopsInTheMidstOfADiveLeavesTheFilteringOn() throws ContradictionException {
    Stated stated = Regions.grid(12, 6, false, 2).stated(false).bestFirst();
    Solver solver = stated.model.getSolver();
    stated.model.setObjective(Model.MINIMIZE, stated.total);
    solver.addStopCriterion(() -> solver.getRestartCount() > 0 && solver.getCurrentDepth() > 50);
    assertFalse(solver.solve());
    solver.reset();
    solver.propagate();
    assertTrue(stated.total.getLB() > 0);
  }

  @Test
  void adjacentTreesImproveAPoorSolutionWithoutTheSearchOfTheirOwn() {
    Stated stated = Regions.cables(30, 3).stated(false);
    Solver solver = stated.model.getSolver();
    solver.setSearch(Search.inputOrderUBSearch(stated.chosen));
    Solution poor = solver.findSolution();
    assertNotNull(poor);
    solver.reset();
    stated.model.setObjective(Model.MINIMIZE, stated.total);
    solver.setLNS(
        ForestSearch.adjacentTrees(stated.forest), new FailCounter(stated.model, 10), poor);
    solver.limitRestart(60);
    assertTrue(stated.last() < 0.9 * poor.getIntVal(stated.total));
  }

  private static final class Stated {
    final Model model;
    final BoolVar[] chosen;
    final IntVar trees;
    final IntVar total;
    Constraint forest;

    Stated(Regions regions, boolean clauses) {
      model = new Model(SettingsBuilder.init().setLCG(clauses));
      chosen = model.boolVarArray(regions.weights.length);
      trees = model.intVar(regions.counts);
      int reach = Arrays.stream(regions.weights).map(Math::abs).sum();
      total = model.intVar(-reach, reach, true);
    }

    Stated bestFirst() {
      model.getSolver().setSearch(ForestSearch.bestFirst(forest));
      return this;
    }

    List<Integer> totals() {
      return model.getSolver().streamSolutions().map(s -> s.getIntVal(total)).sorted().toList();
    }

    /** Returns the total of the last solution, or null if there is none. */
    Integer last() {
      Integer last = null;
      while (model.getSolver().solve()) {
        last = total.getValue();
      }
      return last;
    }
  }

  /** No resources stands for proper-forest. */
  private static final class Regions {
    final IntGraph graph;
    final int[] weights;
    final int[] resources;
    final int[] counts;
    final int[] loads;
    final int least;
    final int most;

    Regions(
        IntGraph graph,
        int[] weights,
        int[] resources,
        int[] counts,
        int[] loads,
        int least,
        int most) {
      this.graph = graph;
      this.weights = weights;
      this.resources = resources;
      this.counts = counts;
      this.loads = loads;
      this.least = least;
      this.most = most;
    }

    static Regions random(int n, int m, long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      IntGraph graph = Instance.random(n, m, true, random).graph;
      int[] resources = seed % 2 == 0 ? new int[0] : random.ints(n / 2 + 1, 0, n).toArray();
      int[] loads = random.ints(n, 0, 4).toArray();
      int count = random.nextInt(2, n / 3 + 2);
      int mean = Arrays.stream(loads).sum() / count;
      int[] counts =
          random.nextBoolean() ? new int[] {count} : new int[] {count - 1, count, count + 2};
      int[] weights = random.ints(m, -5, 40).toArray();
      return new Regions(
          graph,
          weights,
          resources,
          counts,
          loads,
          mean - random.nextInt(4),
          mean + random.nextInt(1, 3));
    }

    static Regions grid(int side, int count, boolean proper, long seed) {
      int n = side * side;
      IntGraph.Builder builder = IntGraph.builder(n);
      IntStream.range(0, n).filter(v -> v % side > 0).forEach(v -> builder.addEdge(v - 1, v));
      IntStream.range(side, n).forEach(v -> builder.addEdge(v - side, v));
      IntGraph graph = builder.build();
      SplittableRandom random = new SplittableRandom(seed);
      int[] weights = random.ints(graph.edgeCount(), 1, 100).toArray();
      int[] resources = random.ints(0, n).distinct().limit(proper ? 0 : count).toArray();
      int[] ones = IntStream.range(0, n).map(v -> 1).toArray();
      return new Regions(
          graph, weights, resources, new int[] {count}, ones, n / count - 1, n / count + 1);
    }

    /** Each point has a resource of its own, at its distance from point 0. */
    static Regions cables(int n, int most) {
      var points = WeightedFamily.EUCLID.natural(n, 1);
      IntGraph.Builder builder = IntGraph.builder(2 * (n - 1));
      for (int e = 0; e < points.graph().edgeCount(); e++) {
        int u = points.graph().source(e) - 1;
        int v = points.graph().target(e) - 1;
        builder.addEdge(u, v < 0 ? n - 1 + u : v);
      }
      int[] weights = Arrays.stream(points.weights()).mapToInt(w -> (int) w / 1000).toArray();
      int[] resources = IntStream.range(n - 1, 2 * (n - 1)).toArray();
      int[] loads = IntStream.range(0, 2 * (n - 1)).map(v -> v < n - 1 ? 1 : 0).toArray();
      return new Regions(builder.build(), weights, resources, new int[] {n - 1}, loads, 0, most);
    }

    Stated stated(boolean clauses) {
      Stated s = new Stated(this, clauses);
      s.forest =
          resources.length == 0
              ? ForestConstraints.properForest(graph, s.chosen, s.trees, weights, s.total)
              : ForestConstraints.resourceForest(
                  graph, s.chosen, resources, s.trees, weights, s.total);
      s.model.post(s.forest, ForestConstraints.treeLoads(s.forest, loads, least, most));
      return s;
    }

    /** A vertex's label is the least vertex of its tree. */
    Stated labelled() {
      Stated s = new Stated(this, false);
      Model model = s.model;
      model.post(
          resources.length == 0
              ? ForestConstraints.properForest(graph, s.chosen, s.trees)
              : ForestConstraints.resourceForest(graph, s.chosen, resources, s.trees),
          model.scalar(s.chosen, weights, "=", s.total));
      IntVar[] label = new IntVar[loads.length];
      Arrays.setAll(label, v -> model.intVar(0, v, false));
      for (int e = 0; e < weights.length; e++) {
        model.ifThen(
            s.chosen[e], model.arithm(label[graph.source(e)], "=", label[graph.target(e)]));
      }
      BoolVar[] leads = new BoolVar[label.length];
      for (int v = 0; v < label.length; v++) {
        int name = v;
        BoolVar[] members =
            Arrays.stream(label)
                .map(l -> model.arithm(l, "=", name).reify())
                .toArray(BoolVar[]::new);
        leads[v] = members[v];
        IntVar load = model.intVar(0, Math.max(0, most));
        model.scalar(members, loads, "=", load).post();
        model.ifThenElse(leads[v], model.arithm(load, ">=", least), model.sum(members, "=", 0));
      }
      model.sum(leads, "=", s.trees).post();
      return s;
    }

    /** Returns the best total over all ways to split the vertices, or null if there is none. */
    Integer bestPartition(int sign) {
      int[] tree = IntStream.range(0, 1 << loads.length).map(set -> bestTree(set, sign)).toArray();
      int[] split = tree;
      int best = NEVER;
      for (int count = 1; count <= counts[counts.length - 1]; count++) {
        best =
            Arrays.binarySearch(counts, count) >= 0 ? Math.min(best, split[tree.length - 1]) : best;
        int[] fewer = split;
        split = new int[tree.length];
        Arrays.fill(split, NEVER);
        for (int set = 1; set < tree.length; set++) {
          for (int part = set; part > 0; part = (part - 1) & set) {
            split[set] = Math.min(split[set], tree[part] + fewer[set ^ part]);
          }
        }
      }
      return best > NEVER / 2 ? null : sign * best;
    }

    /** Prim's method, or NEVER if the set is no valid tree. */
    private int bestTree(int set, int sign) {
      int load = IntStream.range(0, loads.length).map(v -> (set >> v & 1) * loads[v]).sum();
      boolean valid =
          resources.length == 0
              ? Integer.bitCount(set) > 1
              : Arrays.stream(resources).anyMatch(r -> (set >> r & 1) == 1);
      if (!valid || load < least || load > most) {
        return NEVER;
      }
      int sum = 0;
      for (int reached = Integer.lowestOneBit(set); reached != set; ) {
        int lightest = NEVER;
        int next = reached;
        for (int e = 0; e < weights.length; e++) {
          int ends = 1 << graph.source(e) | 1 << graph.target(e);
          boolean leaves = (ends & ~set) == 0 && (ends & reached) != 0 && (ends & ~reached) != 0;
          if (leaves && sign * weights[e] < lightest) {
            lightest = sign * weights[e];
            next = reached | ends;
          }
        }
        if (lightest == NEVER) {
          return NEVER;
        }
        sum += lightest;
        reached = next;
      }
      return sum;
    }
  }
}
