package org.coppice.loss.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.coppice.loss.internal.blocks.Block;

/**
 * Shares the budget among the blocks, as a knapsack. Each block has a <i>free</i> task with no
 * budget, and one for each lesser <i>share</i>: what it may spend beyond the least that it must.
 */
final class Budgets {
  /** What the blocks must spend together, whatever they open. */
  final int leastCost;

  private final Tools tools;
  private final List<Shares> blocks = new ArrayList<>();
  private final long spare;

  Budgets(List<Block> parts, int budget, Tools tools) {
    this.tools = tools;
    parts.forEach(block -> blocks.add(new Shares(block)));
    leastCost = blocks.stream().mapToInt(shares -> shares.least).sum();
    spare = (long) budget - leastCost;
  }

  boolean isEnough() {
    return spare >= 0;
  }

  /** Returns a task for each block, within the budget together, with the least sum of floors. */
  List<Task> mostPromising() {
    return best(task -> task.floor);
  }

  /** Returns such tasks with the least sum of losses. */
  List<Task> bestSolved() {
    return best(task -> task.loss);
  }

  private List<Task> best(ToDoubleFunction<Task> value) {
    if (blocks.stream().mapToLong(Shares::wanted).sum() <= spare) {
      return blocks.stream().map(shares -> shares.free).toList();
    }
    int room = (int) spare;
    // least[s] is the least sum over the blocks so far, when their shares come to at most s.
    double[] least = new double[room + 1];
    int[][] picked = new int[blocks.size()][];
    for (int b = 0; b < blocks.size(); b++) {
      Shares shares = blocks.get(b);
      double[] values = new double[Math.min(shares.wanted(), room) + 1];
      Arrays.setAll(values, share -> value.applyAsDouble(shares.task(share)));
      picked[b] = addBlock(least, values);
    }
    Task[] tasks = new Task[blocks.size()];
    for (int b = tasks.length - 1; b >= 0; b--) {
      tasks[b] = blocks.get(b).task(picked[b][room]);
      room -= picked[b][room];
    }
    return List.of(tasks);
  }

  /** Updates the least sums, and returns the block's share in each. Ties go to the greater. */
  private int[] addBlock(double[] least, double[] values) {
    int[] picked = new int[least.length];
    for (int s = least.length - 1; s >= 0; s--) {
      least[s] += values[0];
      for (int share = 1; share < values.length && share <= s; share++) {
        if (least[s - share] + values[share] <= least[s]) {
          least[s] = least[s - share] + values[share];
          picked[s] = share;
        }
      }
    }
    tools.clock().spend((long) least.length * values.length);
    return picked;
  }

  /** The tasks of one block. */
  private final class Shares {
    final Task free;
    final int least;
    private final int[] nearest;
    private final Map<Integer, Task> limited = new HashMap<>();

    Shares(Block block) {
      nearest = Starts.nearest(block, tools.rules());
      least = tools.rules().cost(nearest);
      free = new Task(block, block.cycleCount, null, nearest, tools);
    }

    /** Returns the share that the free task's solution needs. No greater one can do better. Until that task has begun, any share but 0 is a reason to begin it. */
    int wanted() {
      return free.hasBegun() ? tools.rules().cost(free.solution) - least : 1;
    }

    Task task(int share) {
      if (share >= wanted()) {
        return free;
      }
      Task task =
          limited.computeIfAbsent(
              share, s -> new Task(free.block, least + s, null, nearest, tools));
      task.floor = Math.max(task.floor, free.floor);
      return task;
    }
  }
}
