package org.coppice.loss.internal.blocks;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.function.IntPredicate;
import org.coppice.graph.internal.Buffers;

/** Copies some chains of a block into a new one, and merges those in series. Reusable. */
final class Series {
  private final Rules rules;
  private Block whole = new Block();
  private long[] p = {};
  private long[] q = {};
  private boolean dropsTwins;

  /** By junction of the whole: how many of the chains end there, and their exclusive or. */
  private int[] degree = {};

  private int[] incident = {};

  /** By junction of the whole: its number in the part, or NONE if it is inside a merged chain. */
  private int[] renumbered = {};

  private boolean[] merged = {};

  /** The chains in series: 2c for a chain c that is passed forwards, and 2c + 1 backwards. */
  private int[] run = {};

  Series(Rules rules) {
    this.rules = rules;
  }

  /** Takes a block with new flows. <i>Twins</i> are switches of one chain with the same flow. */
  void load(Block block, long[] flowP, long[] flowQ, boolean dropTwins) {
    whole = block;
    p = flowP;
    q = flowQ;
    dropsTwins = dropTwins;
    degree = Buffers.atLeast(degree, block.junctionCount);
    incident = Buffers.atLeast(incident, block.junctionCount);
    renumbered = Buffers.atLeast(renumbered, block.junctionCount);
    merged = Buffers.atLeast(merged, block.chainCount);
    run = Buffers.atLeast(run, block.chainCount);
  }

  /**
   * Fills a part from a linked list of chains, and returns the loss that merging sets aside.
   *
   * @param isRoot by junction of the whole: whether it feeds these chains, and becomes junction 0
   */
  double merge(int first, int[] next, IntPredicate isRoot, Block part) {
    part.clear();
    for (int c = first; c != NONE; c = next[c]) {
      merged[c] = false;
      for (int end = 2 * c; end <= 2 * c + 1; end++) {
        degree[whole.ends[end]] = 0;
        incident[whole.ends[end]] = 0;
        renumbered[whole.ends[end]] = isRoot.test(whole.ends[end]) ? Block.ROOT : NONE;
      }
    }
    for (int c = first; c != NONE; c = next[c]) {
      for (int end = 2 * c; end <= 2 * c + 1; end++) {
        int v = whole.ends[end];
        incident[v] ^= c;
        if (++degree[v] == 3 && renumbered[v] == NONE) {
          renumbered[v] = part.addJunction(whole.feedPrice[v]);
        }
      }
    }
    double setAside = 0;
    for (int c = first; c != NONE; c = next[c]) {
      for (int end = 2 * c; end <= 2 * c + 1; end++) {
        if (!merged[c] && renumbered[whole.ends[end]] != NONE) {
          setAside += mergeFrom(end, part);
        }
      }
    }
    part.cycleCount = part.chainCount - part.junctionCount + 1;
    part.changePrice = whole.changePrice;
    part.cycleGap = whole.cycleGap;
    part.warmth = whole.warmth;
    return setAside;
  }

  /** Adds the chain that starts with this step and goes on to the next junction. */
  private double mergeFrom(int firstStep, Block part) {
    int length = 0;
    int heaviest = firstStep;
    double resistance = 0;
    int step = firstStep;
    while (true) {
      int c = step >> 1;
      run[length++] = step;
      merged[c] = true;
      resistance += whole.resistance[c];
      heaviest = whole.resistance[c] > whole.resistance[heaviest >> 1] ? step : heaviest;
      int end = whole.ends[step ^ 1];
      if (renumbered[end] != NONE) {
        break;
      }
      int following = incident[end] ^ c;
      step = 2 * following + (whole.source(following) == end ? 0 : 1);
    }
    // Offsets from the flow of the most resistant chain lose least to rounding.
    int chain =
        part.addChain(
            renumbered[whole.ends[firstStep]],
            renumbered[whole.ends[step ^ 1]],
            resistance,
            sign(heaviest) * p[heaviest >> 1],
            sign(heaviest) * q[heaviest >> 1]);
    copyLines(length, part, chain);
    for (int i = 0; i < length; i++) {
      part.voltageP[chain] += sign(run[i]) * whole.voltageP[run[i] >> 1];
      part.voltageQ[chain] += sign(run[i]) * whole.voltageQ[run[i] >> 1];
    }
    if (length == 1) {
      part.meanP[chain] = sign(step) * whole.meanP[step >> 1];
      part.meanQ[chain] = sign(step) * whole.meanQ[step >> 1];
      return 0;
    }
    return resistance == 0
        ? 0
        : average(length, p, whole.meanP, part.p[chain], resistance, part.meanP, chain)
            + average(length, q, whole.meanQ, part.q[chain], resistance, part.meanQ, chain);
  }

  /**
   * Writes the run's mean offset from {@code base}, and returns the loss of the spread about it.
   */
  private double average(
      int length, long[] flow, double[] mean, long base, double total, double[] into, int chain) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += whole.resistance[run[i] >> 1] * offset(run[i], flow, mean, base);
    }
    into[chain] = sum / total;
    double spread = 0;
    for (int i = 0; i < length; i++) {
      double away = offset(run[i], flow, mean, base) - into[chain];
      spread += whole.resistance[run[i] >> 1] * away * away;
    }
    return spread;
  }

  private static double offset(int step, long[] flow, double[] mean, long base) {
    return (sign(step) * flow[step >> 1] - base) + sign(step) * mean[step >> 1];
  }

  /** Copies the lines in their order along the run, so that twins are neighbours. */
  private void copyLines(int length, Block part, int chain) {
    int lastSwitch = NONE;
    for (int i = 0; i < length; i++) {
      int c = run[i] >> 1;
      int sign = sign(run[i]);
      int line = sign > 0 ? whole.firstLine[c] : whole.firstLine[c + 1] - 1;
      for (int left = whole.firstLine[c + 1] - whole.firstLine[c]; left > 0; left--, line += sign) {
        boolean isSwitch = whole.isSwitch[line];
        boolean isEnd = part.lineCount() == part.firstLine[chain] || (i == length - 1 && left == 1);
        if (!isSwitch && !whole.isRated(line) && !isEnd) {
          continue;
        }
        long offsetP = sign * (p[c] + whole.offsetP[line]) - part.p[chain];
        long offsetQ = sign * (q[c] + whole.offsetQ[line]) - part.q[chain];
        if (isSwitch
            && dropsTwins
            && lastSwitch != NONE
            && part.offsetP[lastSwitch] == offsetP
            && part.offsetQ[lastSwitch] == offsetQ) {
          // Opening either gives the same flows, so keep the one that changes less.
          isSwitch = rules.cost(whole.edge[line]) < rules.cost(part.edge[lastSwitch]);
          part.isSwitch[lastSwitch] = !isSwitch;
        }
        lastSwitch = isSwitch ? part.lineCount() : lastSwitch;
        part.addLine(whole.edge[line], offsetP, offsetQ, isSwitch, whole.capacity[line]);
      }
    }
  }

  private static int sign(int step) {
    return 1 - 2 * (step & 1);
  }
}
