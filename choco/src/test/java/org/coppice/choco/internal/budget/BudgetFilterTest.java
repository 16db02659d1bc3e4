package org.coppice.choco.internal.budget;

import static org.coppice.forest.EdgeState.FORBIDDEN;
import static org.coppice.forest.EdgeState.MANDATORY;
import static org.coppice.forest.EdgeState.OPTIONAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.coppice.choco.internal.anneal.Annealing;
import org.coppice.choco.internal.anneal.Candidates;
import org.coppice.choco.internal.budget.Enumerated.Kind;
import org.coppice.choco.internal.budget.Enumerated.Solution;
import org.coppice.forest.EdgeState;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One filter is walked through random states, counts and budgets, beside an enumeration. */
class BudgetFilterTest {
  private static final int SEEDS = Boolean.getBoolean("coppice.thorough") ? 10_000 : 250;
  private static final int STEPS = 30;
  private static final long UNBOUNDED = 1L << 40;

  @ParameterizedTest
  @EnumSource
  void boundsAndCountsAreExactAndEdgesAreSoundOrForResourcesExact(Kind kind) {
    int decidable = 0;
    int decided = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Walk walk = new Walk(kind, seed);
      for (int step = 0; step < STEPS; step++) {
        List<Solution> all = walk.step();
        List<Solution> within = all.stream().filter(walk::meetsBudget).toList();
        assertEquals(!within.isEmpty(), walk.propagate(null), walk.name);
        if (within.isEmpty()) {
          continue;
        }
        LongSummaryStatistics weights =
            all.stream().mapToLong(Solution::weight).summaryStatistics();
        assertEquals(weights.getMin(), walk.filter.least(), walk.name);
        assertEquals(weights.getMax(), walk.filter.greatest(), walk.name);
        int[] counts = within.stream().mapToInt(Solution::trees).sorted().toArray();
        assertEquals(counts[0], walk.filter.minTrees(), walk.name);
        assertEquals(counts[counts.length - 1], walk.filter.maxTrees(), walk.name);
        for (int e : walk.openEdges()) {
          EdgeState verdict = walk.filter.verdict(e);
          if (kind == Kind.RESOURCE || verdict != OPTIONAL || consensus(all, e) != OPTIONAL) {
            assertEquals(consensus(within, e), walk.filter.verdict(e), walk.name);
          }
          if (consensus(all, e) == OPTIONAL && consensus(within, e) == FORBIDDEN) {
            decidable++;
            decided += verdict == FORBIDDEN ? 1 : 0;
          }
        }
      }
    }
    assertTrue(decided > SEEDS / 2 && decided > 0.8 * decidable, decided + " of " + decidable);
  }

  @ParameterizedTest
  @EnumSource
  void sideConstraintsRaiseTheBoundAndLoseNoSolution(Kind kind) {
    int raised = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Walk walk = new Walk(kind, seed);
      RandomSides limits = walk.randomSides();
      Goal goal = walk.capped ? Goal.MINIMIZE : Goal.MAXIMIZE;
      walk.filter.setSides(limits.sides(), goal);
      for (int step = 0; step < STEPS; step++) {
        List<Solution> all = walk.step();
        boolean consistent = walk.propagate(goal);
        assertNoneIsLost(all, walk, limits, consistent);
        if (consistent && all.stream().anyMatch(s -> s.weight() < walk.filter.least())) {
          raised++;
        }
      }
    }
    assertTrue(raised > SEEDS / 10, "raised " + raised + " times");
  }

  @ParameterizedTest
  @EnumSource
  void twoBoundsNewGoalsAndInterruptsLoseNoSolution(Kind kind) throws Exception {
    FutureTask<Integer> walks =
        new FutureTask<>(() -> IntStream.range(0, SEEDS / 5).map(s -> roughWalk(kind, s)).sum());
    new InterruptedOnce(walks).start();
    assertTrue(walks.get() > SEEDS, "only " + walks.get() + " calls were cancelled");
  }

  /** Returns how many calls were cancelled. */
  private static int roughWalk(Kind kind, long seed) {
    InterruptedOnce thread = (InterruptedOnce) Thread.currentThread();
    Walk walk = new Walk(kind, seed);
    RandomSides limits = new RandomSides(walk.instance);
    Goal goal = null;
    int cancelled = 0;
    for (int step = 0; step < STEPS; step++) {
      List<Solution> all = walk.step();
      walk.boundBothSides(all);
      switch (walk.random.nextInt(8)) {
        case 0 -> goal = goal == Goal.MINIMIZE ? Goal.MAXIMIZE : Goal.MINIMIZE;
        case 1 -> goal = null;
        case 2 -> limits = walk.randomSides();
        default -> {}
      }
      walk.filter.setSides(limits.sides(), goal);
      thread.checksLeft = walk.random.nextInt(1 << walk.random.nextInt(8));
      try {
        walk.propagate(goal);
      } catch (CancellationException expected) {
        cancelled++;
      }
      thread.checksLeft = -1;
      assertNoneIsLost(all, walk, limits, walk.propagate(goal));
    }
    return cancelled;
  }

  /** Reports an interrupt at one chosen check, however deep in a computation that is. */
  private static final class InterruptedOnce extends Thread {
    int checksLeft = -1;

    InterruptedOnce(Runnable work) {
      super(work);
    }

    @Override
    public boolean isInterrupted() {
      return checksLeft-- == 0;
    }
  }

  private static void assertNoneIsLost(
      List<Solution> all, Walk walk, RandomSides limits, boolean consistent) {
    for (Solution solution : all) {
      if (walk.meetsBudget(solution) && limits.areMetBy(solution)) {
        assertTrue(consistent, walk.name);
        assertTrue(walk.filter.least() <= solution.weight(), walk.name);
        assertTrue(walk.filter.greatest() >= solution.weight(), walk.name);
        assertTrue(walk.filter.minTrees() <= solution.trees(), walk.name);
        assertTrue(walk.filter.maxTrees() >= solution.trees(), walk.name);
        for (int e : walk.openEdges()) {
          assertTrue(allows(walk.filter.verdict(e), solution, e), walk.name);
        }
      }
    }
  }

  /** On a matroid, at most or at least so many of some edges leaves no gap to the priced bound. */
  @Test
  void onePricedLimitClosesTheGapOfAResourceForest() {
    int binding = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Walk walk = new Walk(Kind.RESOURCE, seed);
      int[] half = IntStream.range(0, walk.instance.m / 2).toArray();
      long sign = seed % 2 == 0 ? 1 : -1;
      long[] signs = Arrays.stream(half).mapToLong(e -> sign).toArray();
      RandomSides limits =
          new RandomSides(walk.instance).withLimit(half, signs, sign * (half.length / 2));
      List<Solution> all = walk.instance.solutions;
      LongSummaryStatistics weights =
          all.stream().filter(limits::areMetBy).mapToLong(Solution::weight).summaryStatistics();
      LongSummaryStatistics free = all.stream().mapToLong(Solution::weight).summaryStatistics();
      Goal goal = walk.capped ? Goal.MINIMIZE : Goal.MAXIMIZE;
      walk.filter.setSides(limits.sides(), goal);
      if (weights.getCount() > 0) {
        assertTrue(walk.propagate(goal));
        long bound = walk.capped ? walk.filter.least() : walk.filter.greatest();
        long optimum = walk.capped ? weights.getMin() : weights.getMax();
        long unlimited = walk.capped ? free.getMin() : free.getMax();
        // Prices move only so many times, which may leave a sliver of the gap.
        assertTrue(Math.abs(optimum - bound) <= Math.abs(optimum - unlimited) / 100, walk.name);
        binding += optimum != unlimited ? 1 : 0;
        long past = walk.capped ? bound - 1 : bound + 1;
        walk.low = walk.capped ? -UNBOUNDED : past;
        walk.high = walk.capped ? past : UNBOUNDED;
        assertFalse(walk.propagate(goal), walk.name);
      }
    }
    assertTrue(binding > SEEDS / 20, "the limit mattered " + binding + " times");
  }

  @ParameterizedTest
  @EnumSource
  void annealingFindsTheOptimumOfASmallModelOrNothingIfThereIsNone(Kind kind) {
    int solvable = 0;
    int optimal = 0;
    for (long seed = 0; seed < SEEDS; seed++) {
      Walk walk = new Walk(kind, seed);
      RandomSides sides = walk.randomSides();
      IntStream.range(0, 3).forEach(step -> walk.step());
      List<Solution> valid = walk.step().stream().filter(sides::areMetBy).toList();
      walk.low = -UNBOUNDED;
      walk.high = UNBOUNDED;
      if (!walk.propagate(Goal.MINIMIZE)) {
        continue;
      }
      BudgetFilter filter = walk.filter;
      Guide guide = filter.guide(Goal.MINIMIZE);
      Candidates open =
          new Candidates(filter.shape().graph(), filter.states().optional, guide.weights(), 1);
      Annealing annealing =
          new Annealing(
              filter.shape(),
              sides.sides(),
              filter.states().mandatory,
              filter::allowsCount,
              guide.weights(),
              open,
              guide.edges());
      annealing.run(10_000, () -> false);
      annealing.run(20_000, () -> false);
      int edges = Arrays.stream(annealing.bestEdges()).map(e -> 1 << e).sum();
      long total = annealing.bestTotal();
      assertTrue(
          total == Long.MAX_VALUE
              || valid.stream().anyMatch(s -> s.edges() == edges && s.weight() == total),
          walk.name);
      solvable += valid.isEmpty() ? 0 : 1;
      optimal += !valid.isEmpty() && valid.stream().allMatch(s -> s.weight() >= total) ? 1 : 0;
    }
    assertTrue(solvable > SEEDS / 20 && optimal > 0.9 * solvable, optimal + " of " + solvable);
  }

  @Test
  void aRangeBetweenTheWeightsOfTwoCountsFails() {
    IntGraph edge = IntGraph.builder(2).addEdge(0, 1).build();
    BudgetFilter filter = BudgetFilter.resourceForest(edge, new int[] {0, 1}, new int[] {10});
    assertFalse(filter.propagate(count -> count + 1, 4, 6, null));
  }

  @ParameterizedTest
  @EnumSource
  void theSolutionThatGuidesASearchIsABestOne(Kind kind) {
    for (long seed = 0; seed < SEEDS / 10; seed++) {
      Walk walk = new Walk(kind, seed);
      walk.propagate(null);
      walk.set(walk.instance.m - 1, FORBIDDEN);
      for (Goal goal : walk.propagate(null) ? Goal.values() : new Goal[0]) {
        BudgetFilter filter = walk.filter;
        int edges =
            IntStream.range(0, walk.instance.m)
                .map(e -> filter.guide(goal).holds(e) ? 1 << e : 0)
                .sum();
        long weight = goal == Goal.MINIMIZE ? filter.least() : filter.greatest();
        assertTrue(filter.guide(goal).isPossible());
        assertEquals(goal == Goal.MINIMIZE ? weight : -weight, filter.guide(goal).relaxedWeight());
        assertTrue(
            walk.instance.solutions.contains(
                new Solution(edges, filter.guide(goal).trees(), weight)));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theBestSolutionIsFoundAgainOnlyWhenItIsRuledOut(Kind kind) {
    for (long seed = 0; seed < SEEDS / 10; seed++) {
      Walk walk = new Walk(kind, seed);
      if (!walk.propagate(Goal.MINIMIZE)) {
        continue;
      }
      long least = walk.filter.least();
      for (int e = 0; e < walk.instance.m; e++) {
        EdgeState taken = kind == Kind.TREE ? OPTIONAL : MANDATORY;
        walk.filter.setState(e, walk.filter.guide(Goal.MINIMIZE).holds(e) ? taken : FORBIDDEN);
        assertTrue(walk.propagate(Goal.MINIMIZE));
      }
      assertEquals(least, walk.filter.greatest());
      assertEquals(1, walk.filter.solves());
      IntStream.range(0, walk.instance.m).forEach(e -> walk.filter.setState(e, OPTIONAL));
      assertFalse(
          walk.filter.guide(Goal.MINIMIZE).isPossible() && walk.instance.solutions.size() > 1);
    }
  }

  private static EdgeState consensus(List<Solution> solutions, int e) {
    long holding = solutions.stream().filter(s -> s.holds(e)).count();
    if (holding == 0) {
      return FORBIDDEN;
    }
    return holding == solutions.size() ? MANDATORY : OPTIONAL;
  }

  private static boolean allows(EdgeState state, Solution solution, int e) {
    return state != (solution.holds(e) ? FORBIDDEN : MANDATORY);
  }

  private static final class Walk {
    final String name;
    final Enumerated instance;
    final BudgetFilter filter;
    final SplittableRandom random;

    /** Whether the budget is a ceiling, or else a floor. */
    final boolean capped;

    private final Kind kind;
    private final EdgeState[] states;
    private int counts = -1;
    long low = -UNBOUNDED;
    long high = UNBOUNDED;

    Walk(Kind kind, long seed) {
      this.kind = kind;
      name = "seed " + seed;
      random = new SplittableRandom(seed);
      instance = new Enumerated(kind, random);
      filter = instance.filter();
      capped = random.nextBoolean();
      states = new EdgeState[instance.m];
      Arrays.fill(states, OPTIONAL);
    }

    /** Changes something, and returns the solutions of the states and counts. */
    List<Solution> step() {
      int e = random.nextInt(instance.m);
      switch (random.nextInt(8)) {
        case 0 -> counts = random.ints(2).reduce(0, (a, b) -> a | b);
        case 1 -> counts &= ~(1 << random.nextInt(instance.n));
        case 2 -> IntStream.range(0, instance.m).forEach(edge -> set(edge, OPTIONAL));
        case 3, 4 -> set(e, FORBIDDEN);
        case 5 -> set(e, kind == Kind.TREE ? OPTIONAL : MANDATORY);
        default -> set(e, OPTIONAL);
      }
      List<Solution> all = instance.solutions.stream().filter(this::meetsStates).toList();
      if (!all.isEmpty()) {
        long budget = all.get(random.nextInt(all.size())).weight() + random.nextInt(-1, 2);
        low = capped ? -UNBOUNDED : budget;
        high = capped ? budget : UNBOUNDED;
      }
      return all;
    }

    void boundBothSides(List<Solution> all) {
      if (!all.isEmpty()) {
        long one = all.get(random.nextInt(all.size())).weight();
        long other = all.get(random.nextInt(all.size())).weight();
        low = Math.min(one, other);
        high = Math.max(one, other);
      }
    }

    void set(int e, EdgeState state) {
      states[e] = state;
      filter.setState(e, state);
    }

    boolean propagate(Goal goal) {
      return filter.propagate(
          count -> count + 1 + Integer.numberOfTrailingZeros(counts >>> (count + 1)),
          low,
          high,
          goal);
    }

    int[] openEdges() {
      return IntStream.range(0, instance.m).filter(e -> states[e] == OPTIONAL).toArray();
    }

    private boolean meetsStates(Solution solution) {
      return (counts >> solution.trees() & 1) == 1
          && IntStream.range(0, instance.m).allMatch(e -> allows(states[e], solution, e));
    }

    boolean meetsBudget(Solution solution) {
      return low <= solution.weight() && solution.weight() <= high;
    }

    RandomSides randomSides() {
      return new RandomSides(instance).withSome(kind != Kind.TREE, random);
    }
  }
}
