package org.coppice.loss.internal.search;

import static org.coppice.graph.internal.Ids.NONE;

import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.Clock;
import org.coppice.loss.internal.blocks.Reducer;
import org.coppice.loss.internal.blocks.Reducer.Mode;
import org.coppice.loss.internal.blocks.Rules;
import org.jspecify.annotations.Nullable;

/**
 * Solves a whole network, until it has a proof or the time is over. The blocks are solved apart
 * first. With a test of the caller's, that gets half the time. If the test rejects the result, they
 * are searched again as one.
 */
public final class Solver {
  /** The best edges to open, or null if none are known. */
  public int @Nullable [] solution;

  public double loss = Double.POSITIVE_INFINITY;

  /** No solution loses less. It is infinite once it is proven that there is none. */
  public double floor;

  /** An edge that every configuration overloads, if that is why there is no solution. */
  public int overloadedEdge = NONE;

  /** The least that any configuration takes from the budget. */
  public int leastCost;

  private final Block network;
  private final int budget;
  private final @Nullable Predicate<int[]> test;
  private final Rules rules;
  private final Clock clock;
  private final Tools tools;

  /** The network is connected, and has a cycle of mandatory lines nowhere. */
  public Solver(
      Block network, int budget, @Nullable Predicate<int[]> test, Rules rules, Clock clock) {
    this.network = network;
    this.budget = budget;
    this.test = test;
    this.rules = rules;
    this.clock = clock;
    tools = Tools.of(rules, clock);
  }

  /** Solves, and calls back whenever the loss or the floor may have moved. */
  public void run(Runnable progress) {
    Reducer reducer = new Reducer(rules);
    double setAside = reducer.reduce(network, NONE, Mode.SPLIT);
    if (setAside == Double.POSITIVE_INFINITY) {
      overloadedEdge = reducer.overloadedEdge;
      floor = setAside;
      return;
    }
    List<Block> blocks = IntStream.range(0, reducer.partCount()).mapToObj(reducer::part).toList();
    Budgets budgets = new Budgets(blocks, budget, tools);
    leastCost = budgets.leastCost;
    if (!budgets.isEnough()) {
      floor = Double.POSITIVE_INFINITY;
      return;
    }
    clock.halve(test != null);
    int[] untested = solveApart(budgets, setAside, progress);
    clock.halve(false);
    if (test != null && floor < Double.POSITIVE_INFINITY) {
      solveAsOne(test, untested, progress);
    }
  }

  private int[] solveApart(Budgets budgets, double setAside, Runnable progress) {
    while (true) {
      List<Task> promising = budgets.mostPromising();
      List<Task> solved = budgets.bestSolved();
      floor = Math.max(floor, setAside + promising.stream().mapToDouble(task -> task.floor).sum());
      double sum = setAside + solved.stream().mapToDouble(task -> task.loss).sum();
      int[] edges = solved.stream().flatMapToInt(task -> Arrays.stream(task.solution)).toArray();
      if (test == null && sum <= loss && sum < Double.POSITIVE_INFINITY) {
        loss = sum;
        solution = edges;
      }
      progress.run();
      if (floor == Double.POSITIVE_INFINITY
          || promising.stream().allMatch(Task::isSolved)
          || clock.isOver()) {
        return edges;
      }
      for (Task task :
          ImmutableSet.<Task>builder().addAll(promising).add(budgets.boldest()).build()) {
        if (!task.isSolved() && !clock.isOver()) {
          task.advance();
        }
      }
    }
  }

  private void solveAsOne(Predicate<int[]> accepts, int[] untested, Runnable progress) {
    Reducer reducer = new Reducer(rules);
    double setAside = reducer.reduce(network, NONE, Mode.EVERY_SWITCH);
    if (reducer.partCount() == 0) {
      solution = accepts.test(untested) ? untested : null;
      loss = solution == null ? Double.POSITIVE_INFINITY : setAside;
      floor = loss;
      return;
    }
    Block whole = reducer.part(0);
    Task task = new Task(whole, budget, accepts, untested, tools);
    task.floor = Math.max(task.floor, floor - setAside);
    if (!task.isSolved()) {
      task.consider(Starts.nearest(whole, rules));
    }
    while (true) {
      floor = setAside + task.floor;
      loss = setAside + task.loss;
      solution = loss < Double.POSITIVE_INFINITY ? task.solution : null;
      progress.run();
      if (task.isSolved() || floor >= loss * (1 - 3e-10) || clock.isOver()) {
        return;
      }
      task.advance();
    }
  }
}
