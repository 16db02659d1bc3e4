package org.coppice.loss.internal.search;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.coppice.loss.internal.blocks.Block;

/**
 * The tasks of one block. The <i>free</i> one has no budget. The others are made when they are
 * needed, each for a <i>share</i>: what it may spend beyond the least that the block must.
 */
final class Shares {
  final Task free;
  final int leastCost;

  private final Tools tools;
  private final int[] nearest;
  private final NavigableMap<Integer, Task> limited = new TreeMap<>();

  Shares(Block block, Tools tools) {
    this.tools = tools;
    nearest = Starts.nearest(block, tools.rules());
    leastCost = tools.rules().cost(nearest);
    free = new Task(block, block.cycleCount, null, nearest, tools);
  }

  /**
   * Returns the share that the free task's solution needs. No greater one can do better. Until that
   * task has begun, any share but 0 is a reason to begin it.
   */
  int wanted() {
    return free.hasBegun() ? tools.rules().cost(free.solution) - leastCost : 1;
  }

  /** Returns the floor for each share up to this one. A floor holds for all lesser shares too. */
  double[] floors(int most) {
    double[] floors = new double[most + 1];
    double floor = free.floor;
    int wanted = wanted();
    for (int share = most; share >= 0; share--) {
      Task task = share >= wanted ? null : share == 0 ? tightest() : limited.get(share);
      floor = task == null ? floor : Math.max(floor, task.floor);
      floors[share] = floor;
    }
    return floors;
  }

  /** Returns the task to work on for a share, and tells it the floor that is known. */
  Task task(int share) {
    if (share >= wanted()) {
      return free;
    }
    Task task = limited.get(share);
    if (task == null) {
      task = newTask(share, bestWithin(share).solution);
      limited.put(share, task);
    }
    task.floor = Math.max(task.floor, floors(wanted())[share]);
    return task;
  }

  /** This task may be solved as soon as it is made, so no floor may be taken without it. */
  private Task tightest() {
    return limited.computeIfAbsent(0, share -> newTask(share, nearest));
  }

  private Task newTask(int share, int[] start) {
    return new Task(free.block, leastCost + share, null, start, tools);
  }

  /** Returns the task with the best solution that fits a share. */
  Task bestWithin(int share) {
    Task best = share >= wanted() ? free : tightest();
    for (Task lesser : limited.headMap(share, true).values()) {
      best = lesser.loss < best.loss ? lesser : best;
    }
    return best;
  }
}
