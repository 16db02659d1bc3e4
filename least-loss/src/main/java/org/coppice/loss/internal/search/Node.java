package org.coppice.loss.internal.search;

import java.util.Arrays;
import org.coppice.graph.internal.Buffers;
import org.coppice.loss.internal.blocks.Block;

/**
 * A block under search, and the branch of it that is under way. A branch opens one of the choices,
 * with the earlier ones closed, and solves each of the parts that remain. Reusable.
 */
final class Node {
  Block block = new Block();
  int budget;
  double ceiling;

  /** The least floor of the branches that have ended, and of those that need no search. */
  double floor;

  /** The loss of {@link #solution}, or infinity while there is none. */
  double loss;

  int[] solution = {};

  /** The switches to try, and a floor for each. */
  int[] choices = {};

  double[] choiceFloor = {};
  int choiceCount;
  int nextChoice;

  /** The branch's parts are these places of the reducer's stack. Those from nextPart on wait. */
  int firstPart;

  int nextPart;
  int endPart;

  /** The floor and the loss of what the branch has set aside or solved, and the edges it opened. */
  double branchFloor;

  double branchLoss;
  int[] opened = {};
  int openedCount;

  void start(Block searched, int allowed, double under, int stackTop) {
    block = searched;
    budget = allowed;
    ceiling = under;
    floor = Double.POSITIVE_INFINITY;
    loss = Double.POSITIVE_INFINITY;
    solution = Buffers.atLeast(solution, block.cycleCount);
    opened = Buffers.atLeast(opened, block.cycleCount);
    choiceCount = 0;
    nextChoice = 0;
    firstPart = stackTop;
    nextPart = stackTop;
    endPart = stackTop;
  }

  void addChoice(int line, double least) {
    if (choiceCount == choices.length) {
      choices = Arrays.copyOf(choices, 2 * choiceCount + 8);
      choiceFloor = Arrays.copyOf(choiceFloor, choices.length);
    }
    choices[choiceCount] = line;
    choiceFloor[choiceCount++] = least;
  }

  /** Ends a branch that has solved all its parts. */
  void completeBranch() {
    floor = Math.min(floor, branchFloor);
    if (branchLoss < loss) {
      loss = branchLoss;
      ceiling = Math.min(ceiling, BranchAndBound.justUnder(loss));
      System.arraycopy(opened, 0, solution, 0, openedCount);
    }
  }

  void abandonBranch(double least) {
    floor = Math.min(floor, least);
    nextPart = endPart;
  }
}
