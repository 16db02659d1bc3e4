package org.coppice.loss.internal.search;

import java.util.function.Predicate;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.Clock;
import org.coppice.loss.internal.blocks.Rules;
import org.jspecify.annotations.Nullable;

/**
 * One block with one budget, solved in rounds of growing length. Annealing brings the loss down.
 * Searches under a rising ceiling bring the floor up, so there is a good bound at any time.
 */
final class Task {
  /** The first search aims straight at a proof, for this much work for each squared cycle. */
  private static final long FIRST_STEPS = 4_000;

  /** Each ceiling is meant to take this many times the work of the one before. */
  private static final double GROWTH = 2.5;

  final Block block;
  final int budget;

  /** No solution loses less. It is infinite once it is proven that there is none. */
  double floor;

  /** The loss of {@link #solution}, or infinity while that is only a place to start from. */
  double loss = Double.POSITIVE_INFINITY;

  int[] solution;

  private final Rules rules;
  private final Clock clock;
  private final @Nullable Predicate<int[]> test;
  private int round;

  /** How far the next ceiling lies above the floor. */
  private double stride;

  /** The work of the last search that finished, and the most that the next may take. */
  private long lastWork;

  private long allowance;

  /** The work that annealing has had, that searches have had, and the sweeps of the last run. */
  private long annealed;

  private long searched;
  private int sweeps = 10;

  /** The start must be within the budget, but may break the other limits. */
  Task(
      Block block,
      int budget,
      @Nullable Predicate<int[]> test,
      double floor,
      int[] start,
      Rules rules,
      Clock clock) {
    this.block = block;
    this.budget = budget;
    this.test = test;
    this.floor = floor;
    this.solution = start;
    this.rules = rules;
    this.clock = clock;
    allowance = FIRST_STEPS * block.cycleCount * block.cycleCount;
    consider(start);
  }

  /** Keeps this solution if it is within the limits, and the best so far. */
  void consider(int[] candidate) {
    if (rules.cost(candidate) <= budget) {
      var unused = new Annealing(this, rules, clock, candidate);
    }
  }

  boolean isSolved() {
    return floor >= BranchAndBound.justUnder(BranchAndBound.justUnder(loss));
  }

  boolean hasTest() {
    return test != null;
  }

  boolean accepts(int[] candidate) {
    return test == null || test.test(candidate);
  }

  /** Of two that lose alike, the one with fewer changes is better. */
  boolean isBetter(double otherLoss, int cost) {
    return otherLoss < BranchAndBound.justUnder(loss)
        || (otherLoss <= loss * (1 + 1e-14) && cost < rules.cost(solution));
  }

  void keep(double betterLoss, int[] better) {
    loss = betterLoss;
    solution = better;
  }

  /** Does one round. */
  void advance(BranchAndBound search) {
    boolean searchable = BranchAndBound.canSearch(block);
    if (!searchable || annealed <= searched / 8) {
      anneal();
    }
    if (searchable && !isSolved() && !clock.isOver()) {
      searchUnderNextCeiling(search);
    }
    round++;
  }

  private void anneal() {
    long before = clock.work();
    new Annealing(this, rules, clock, solution).run(sweeps, 1);
    sweeps = (int) Math.min(2L * sweeps, 1 << 20);
    annealed += clock.work() - before;
  }

  private void searchUnderNextCeiling(BranchAndBound search) {
    double aim = BranchAndBound.justUnder(loss);
    double ceiling = round == 0 || floor + 1.5 * stride >= aim ? aim : Math.nextUp(floor + stride);
    long before = clock.work();
    BranchAndBound.Result result = search.search(block, budget, test, ceiling, allowance);
    long work = clock.work() - before;
    searched += work;
    if (result.loss() < loss) {
      keep(result.loss(), result.solution());
      new Annealing(this, rules, clock, solution).descend();
    }
    if (result.finished()) {
      floor =
          Math.max(
              floor, Math.max(result.floor(), Math.min(ceiling, BranchAndBound.justUnder(loss))));
      double growth = Math.log((double) work / Math.max(lastWork, 1));
      stride *=
          lastWork == 0 || growth <= 0 ? 1 : Math.max(0.5, Math.min(2, Math.log(GROWTH) / growth));
      stride = Math.max(growth <= 0 ? 2 * stride : stride, 1e-6 * floor);
      lastWork = work;
      allowance = Math.max(allowance, 12 * work);
    } else {
      stride = round > 0 ? stride / 2 : Math.min((loss - floor) / 6, floor / 20);
      allowance *= 2;
    }
  }
}
