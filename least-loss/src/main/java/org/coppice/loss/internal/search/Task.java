package org.coppice.loss.internal.search;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coppice.loss.internal.blocks.Block;
import org.jspecify.annotations.Nullable;

/**
 * One block with one budget, solved in rounds of growing length. Annealing brings the loss down.
 * Prices, and searches under a rising ceiling, bring the floor up, so there is a bound at any time.
 */
final class Task {
  /** Annealing gets this share of the work that searches have had, once there is a solution. */
  private static final double ANNEALING_SHARE = 0.1;

  private static final int FIRST_SWEEPS = 10;
  private static final int FIRST_PRICING_STEPS = 40;

  /** Until a floor says better, the least loss is taken to be this share above the relaxed one. */
  private static final double USUAL_GAP = 0.1;

  final Block block;
  final int budget;

  /** No solution loses less. It is infinite once it is proven that there is none. */
  double floor;

  /** The loss of {@link #solution}, or infinity while that is only a place to start from. */
  double loss = Double.POSITIVE_INFINITY;

  int[] solution;

  private final Tools tools;
  private final @Nullable Predicate<int[]> test;
  private final Ceilings ceilings;

  /** The least loss seen, within the limits or not. */
  private double leastSeen = Double.POSITIVE_INFINITY;

  /** More than any solution loses. It stands for the loss while none is known. */
  private final double unreachable;

  private int annealings;
  private int pricings;
  private long annealingWork;
  private long searchWork;

  /** The start must be within the budget, but may break the other limits. */
  Task(Block block, int budget, @Nullable Predicate<int[]> test, int[] start, Tools tools) {
    this.block = block;
    this.budget = budget;
    this.test = test;
    this.solution = start;
    this.tools = tools;
    ceilings = new Ceilings(block.cycleCount);
    double resistance = Arrays.stream(block.resistance, 0, block.chainCount).sum();
    unreachable = 2 * resistance * tools.rules().mostFlow * tools.rules().mostFlow + 1;
    consider(start);
    floor = isOnlyOneSolution() ? loss : 0;
  }

  /** With nothing to spend, only the switches that are open at present can be. */
  private boolean isOnlyOneSolution() {
    return budget == 0
        && IntStream.range(0, block.lineCount())
                .filter(line -> block.isSwitch[line] && tools.rules().cost(block.edge[line]) == 0)
                .count()
            == block.cycleCount;
  }

  /** Keeps this solution if it is within the limits, and the best so far. */
  void consider(int[] candidate) {
    if (tools.rules().cost(candidate) <= budget) {
      leastSeen = Math.min(leastSeen, new Annealing(this, tools, candidate).record());
    }
  }

  boolean isSolved() {
    return floor >= BranchAndBound.justUnder(BranchAndBound.justUnder(loss));
  }

  boolean hasBegun() {
    return pricings > 0;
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
        || (otherLoss <= loss * (1 + 1e-14) && cost < tools.rules().cost(solution));
  }

  void keep(double betterLoss, int[] better) {
    loss = betterLoss;
    solution = better;
  }

  /** Does one round. The first is brief, so that every block soon has a solution and a floor. */
  void advance() {
    if (!hasBegun()) {
      leastSeen = Math.min(leastSeen, new Annealing(this, tools, solution).descend());
      price();
    } else if (!BranchAndBound.canSearch(block)) {
      price();
      anneal();
    } else {
      while (annealingWork <= (loss < unreachable ? ANNEALING_SHARE : 1) * searchWork
          && !tools.clock().isOver()) {
        anneal();
      }
      search();
    }
    floor = floor > 0.75 * unreachable ? Double.POSITIVE_INFINITY : floor;
  }

  private void price() {
    double gap = USUAL_GAP * Math.min(loss, leastSeen);
    int steps = FIRST_PRICING_STEPS << Math.min(pricings++, 20);
    floor = Math.max(floor, tools.bounds().price(block, budget, gap, steps));
    if (gap > 0) {
      consider(Starts.idlest(block, tools.bounds()));
    }
  }

  private void anneal() {
    long before = tools.clock().work();
    int sweeps = FIRST_SWEEPS << Math.min(annealings++, 20);
    double end = new Annealing(this, tools, solution).cool(sweeps);
    leastSeen = Math.min(leastSeen, end);
    annealingWork += tools.clock().work() - before;
  }

  private void search() {
    double ceiling = ceilings.next(floor, Math.min(loss, unreachable));
    long before = tools.clock().work();
    BranchAndBound.Result result =
        tools.search().search(block, budget, test, ceiling, ceilings.allowance);
    long work = tools.clock().work() - before;
    searchWork += work;
    if (result.loss() < loss) {
      keep(result.loss(), result.solution());
      new Annealing(this, tools, solution).descend();
    }
    if (result.finished()) {
      floor =
          Math.max(
              floor, Math.max(result.floor(), Math.min(ceiling, BranchAndBound.justUnder(loss))));
      ceilings.finished(work, floor, loss < unreachable);
    } else {
      ceilings.stopped(floor, loss);
    }
  }
}
