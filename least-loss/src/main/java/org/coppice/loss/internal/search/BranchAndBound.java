package org.coppice.loss.internal.search;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.Clock;
import org.coppice.loss.internal.blocks.Reducer;
import org.coppice.loss.internal.blocks.Reducer.Mode;
import org.coppice.loss.internal.blocks.Rules;
import org.coppice.loss.internal.bounds.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search for a block's best solution under a ceiling. Where opening a switch splits
 * the block, the parts are solved apart and their losses added, unless a limit ties them. Reusable.
 */
final class BranchAndBound {
  /** A solution must be better by this share to count as better. */
  private static final double TIE = 1e-10;

  /**
   * What a search found.
   *
   * @param floor zero if it was stopped; otherwise at least the ceiling, or just under the loss
   * @param loss infinity if there is no solution
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Result(boolean finished, double floor, double loss, int[] solution) {}

  private final Rules rules;
  private final Clock clock;
  private final Reducer reducer;
  private final Bounds bounds;
  private final Branching branching;

  /** The path from the root is the first {@code depth} of these. */
  private final List<Node> path = new ArrayList<>();

  private int depth;

  /** By place in the reducer's stack: a floor for the parts of its branch that come after it. */
  private double[] floorAfter = {};

  private @Nullable Predicate<int[]> test;
  private long lastStep;

  BranchAndBound(Rules rules, Clock clock, Bounds bounds) {
    this.rules = rules;
    this.clock = clock;
    reducer = new Reducer(rules);
    this.bounds = bounds;
    branching = new Branching(rules);
  }

  static double justUnder(double loss) {
    return loss * (1 - TIE);
  }

  /** Returns whether a search's path, a block at each level, is sure to be of a modest size. */
  static boolean canSearch(Block block) {
    return block.cycleCount <= 400 && (long) block.cycleCount * block.lineCount() <= 5_000_000;
  }

  /** Searches for at most so many steps of work. It leaves the block as it is. */
  Result search(
      Block block, int budget, @Nullable Predicate<int[]> accepts, double ceiling, long steps) {
    test = accepts;
    lastStep = clock.work() + steps;
    reducer.popTo(0);
    // A reduced block loses nothing more to a reduction, which therefore copies it.
    reducer.reduce(block, NONE, Mode.EVERY_SWITCH);
    Node root = enter(reducer.part(0), budget, ceiling);
    while (depth > 0) {
      Node node = path.get(depth - 1);
      if (node.nextPart < node.endPart) {
        enterNextPart(node);
      } else if (node.nextChoice < node.choiceCount && !isStopped()) {
        startBranch(node);
      } else if (--depth > 0) {
        handUp(node);
      }
    }
    boolean finished = !isStopped();
    int[] solution = Arrays.copyOf(root.solution, block.cycleCount);
    return new Result(finished, finished ? root.floor : 0, root.loss, solution);
  }

  private boolean isStopped() {
    return clock.work() > lastStep || clock.isOver();
  }

  private Node enter(Block block, int budget, double ceiling) {
    if (depth == path.size()) {
      path.add(new Node());
    }
    Node node = path.get(depth++);
    node.start(block, budget, ceiling, reducer.partCount());
    node.floor = bounds.full(block, budget, ceiling);
    if (node.floor < ceiling) {
      branching.choose(node, bounds);
    }
    return node;
  }

  private void startBranch(Node node) {
    int line = node.choices[node.nextChoice];
    double least = node.choiceFloor[node.nextChoice++];
    int edge = node.block.edge[line];
    node.block.isSwitch[line] = false; // Open in this branch, and closed in the later ones.
    if (least >= node.ceiling) {
      node.abandonBranch(least);
      return;
    } else if (rules.cost(edge) > node.budget) {
      return;
    }
    node.opened[0] = edge;
    node.openedCount = 1;
    reducer.popTo(node.firstPart);
    node.branchLoss = reducer.reduce(node.block, line, mode(node));
    node.branchFloor = node.branchLoss;
    node.nextPart = node.firstPart;
    node.endPart = reducer.partCount();
    clock.spend(10L * node.block.chainCount + node.block.lineCount());
    double floor = node.branchFloor + boundParts(node);
    if (floor >= node.ceiling) {
      node.abandonBranch(floor);
    } else if (node.nextPart == node.endPart && isAccepted()) {
      node.completeBranch();
    }
  }

  private Mode mode(Node node) {
    if (test != null) {
      return Mode.EVERY_SWITCH;
    }
    return budgetLeft(node) >= node.block.cycleCount - 1 ? Mode.SPLIT : Mode.JOINED;
  }

  private int budgetLeft(Node node) {
    return node.budget - rules.cost(node.opened[0]);
  }

  /** Fills {@link #floorAfter} for a branch, and returns a floor for all its parts. */
  private double boundParts(Node node) {
    if (floorAfter.length < node.endPart) {
      floorAfter = Arrays.copyOf(floorAfter, 2 * node.endPart);
    }
    int largest = node.endPart - 1;
    if (largest <= node.firstPart) {
      Arrays.fill(floorAfter, node.firstPart, node.endPart, 0);
      return 0;
    }
    double sum = 0;
    for (int place = largest - 1; place >= node.firstPart; place--) {
      floorAfter[place] = sum;
      sum += bounds.relaxed(reducer.part(place));
    }
    double last =
        bounds.quick(
            reducer.part(largest), budgetLeft(node), node.ceiling - node.branchFloor - sum);
    for (int place = node.firstPart; place < largest; place++) {
      floorAfter[place] += last;
    }
    floorAfter[largest] = 0;
    return sum + last;
  }

  /** With a test nothing splits, so the path holds the whole solution. */
  private boolean isAccepted() {
    if (test == null) {
      return true;
    }
    int[] solution = new int[depth];
    Arrays.setAll(solution, level -> path.get(level).opened[0]);
    return test.test(solution);
  }

  private void enterNextPart(Node node) {
    reducer.popTo(node.endPart);
    double ceiling = node.ceiling - node.branchFloor - floorAfter[node.nextPart];
    enter(reducer.part(node.nextPart), budgetLeft(node), ceiling);
  }

  private void handUp(Node part) {
    Node node = path.get(depth - 1);
    node.branchFloor += part.floor;
    node.branchLoss += part.loss;
    if (part.loss == Double.POSITIVE_INFINITY) {
      node.abandonBranch(node.branchFloor + floorAfter[node.nextPart]);
      return;
    }
    System.arraycopy(part.solution, 0, node.opened, node.openedCount, part.block.cycleCount);
    node.openedCount += part.block.cycleCount;
    if (++node.nextPart == node.endPart) {
      node.completeBranch();
    }
  }
}
