package org.coppice.loss.internal.search;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.BlockTree;
import org.coppice.loss.internal.blocks.Rules;

/**
 * A solution of a block that changes by branch exchange (Civanlar and others, 1988): close an open
 * switch, and open another on the cycle that this makes. It may overload lines.
 */
final class Exchanges {
  /** Running totals: the loss, the budget used, and the number of overloaded lines. */
  double loss;

  int cost;
  int overloads;

  /** The cycle in hand: 2c for a chain c that it passes forwards, and 2c + 1 backwards. */
  final int[] cycle;

  int cycleLength;

  /** About the work of going over its lines once. */
  int cycleLines;

  /** Whether any line has a capacity. */
  final boolean isRated;

  private final Block block;
  private final Rules rules;

  /** The chords, and the open switch of each. A place in these is a <i>slot</i>. */
  private final int[] chords;

  private final int[] open;
  private final int[] parentChain;
  private final long[] p;
  private final long[] q;

  /** By junction: the last climb that passed it, and how many steps it had taken. */
  private final long[] climbedBy;

  private final int[] stepsBefore;
  private final int[] behindSteps;
  private long climb;

  /** In the cycle, the chord is followed by so many chains that lead up from its target. */
  private int aheadCount;

  private int slot;
  private double cycleResistance;
  private double voltageP;
  private double voltageQ;

  Exchanges(Block block, Rules rules, int[] solution) {
    this.block = block;
    this.rules = rules;
    BitSet edges = new BitSet();
    Arrays.stream(solution).forEach(edges::set);
    double[] isChord = new double[block.chainCount];
    int[] openLine = new int[block.chainCount];
    boolean anyRated = false;
    for (int c = 0; c < block.chainCount; c++) {
      for (int line = block.firstLine[c]; line < block.firstLine[c + 1]; line++) {
        anyRated |= block.isRated(line);
        if (edges.get(block.edge[line])) {
          isChord[c] = 1;
          openLine[c] = line;
        }
      }
    }
    isRated = anyRated;
    BlockTree tree = new BlockTree();
    tree.build(block, isChord);
    chords = Arrays.copyOf(tree.chords, block.cycleCount);
    open = Arrays.stream(chords).map(c -> openLine[c]).toArray();
    parentChain = tree.parentChain;
    for (int i = 0; i < chords.length; i++) {
      int c = chords[i];
      tree.shift(
          block, c, -block.p[c] - block.offsetP[open[i]], -block.q[c] - block.offsetQ[open[i]]);
    }
    tree.balance(block);
    p = Arrays.copyOf(block.p, block.chainCount);
    q = Arrays.copyOf(block.q, block.chainCount);
    cycle = new int[block.junctionCount + 1];
    behindSteps = new int[block.junctionCount];
    climbedBy = new long[block.junctionCount];
    stepsBefore = new int[block.junctionCount];
    cost = rules.cost(solution);
    for (int c = 0; c < block.chainCount; c++) {
      overloads += overloadsOn(c);
    }
    recount();
  }

  int[] solution() {
    return Arrays.stream(open).map(line -> block.edge[line]).toArray();
  }

  /** Sums the loss anew, which clears the rounding errors of the running total. */
  void recount() {
    loss = 0;
    for (int c = 0; c < block.chainCount; c++) {
      double meanP = p[c] + block.meanP[c];
      double meanQ = q[c] + block.meanQ[c];
      loss += block.resistance[c] * (meanP * meanP + meanQ * meanQ);
    }
  }

  /** Takes in hand the cycle of a slot, and returns the slot's open switch. */
  int take(int taken) {
    slot = taken;
    traceCycle(chords[slot]);
    cycleLines = 0;
    cycleResistance = 0;
    voltageP = 0;
    voltageQ = 0;
    for (int at = 0; at < cycleLength; at++) {
      int c = cycle[at] >> 1;
      cycleLines += 3 + block.firstLine[c + 1] - block.firstLine[c];
      cycleResistance += block.resistance[c];
      voltageP += sign(at) * block.resistance[c] * (p[c] + block.meanP[c]);
      voltageQ += sign(at) * block.resistance[c] * (q[c] + block.meanQ[c]);
    }
    return open[slot];
  }

  /** Climbs from both ends by turns, so that the work is that of the cycle and not of the depth. */
  private void traceCycle(int chord) {
    cycle[0] = 2 * chord;
    int ahead = block.target(chord);
    int behind = block.source(chord);
    int behindCount = 0;
    aheadCount = 0;
    climb += 2;
    while (true) {
      if (climbedBy[ahead] == climb + 1) {
        behindCount = stepsBefore[ahead];
        break;
      }
      climbedBy[ahead] = climb;
      stepsBefore[ahead] = aheadCount;
      if (climbedBy[behind] == climb) {
        aheadCount = stepsBefore[behind];
        break;
      }
      climbedBy[behind] = climb + 1;
      stepsBefore[behind] = behindCount;
      if (parentChain[ahead] != NONE) {
        int c = parentChain[ahead];
        cycle[++aheadCount] = 2 * c + (block.source(c) == ahead ? 0 : 1);
        ahead = block.opposite(c, ahead);
      }
      if (parentChain[behind] != NONE) {
        int c = parentChain[behind];
        behindSteps[behindCount++] = 2 * c + (block.target(c) == behind ? 0 : 1);
        behind = block.opposite(c, behind);
      }
    }
    System.arraycopy(behindSteps, 0, cycle, 1 + aheadCount, behindCount);
    cycleLength = 1 + aheadCount + behindCount;
  }

  /** Returns what the loss gains if this line, on the chain at this place of the cycle, opens. */
  double lossChange(int at, int line) {
    double moreP = shiftP(at, line);
    double moreQ = shiftQ(at, line);
    return moreP * (2 * voltageP + moreP * cycleResistance)
        + moreQ * (2 * voltageQ + moreQ * cycleResistance);
  }

  /** Returns the flow above the capacities, summed over the cycle, if that line opens. */
  double excessFlow(int at, int line) {
    double sum = 0;
    for (int i = 0; isRated && i < cycleLength; i++) {
      int c = cycle[i] >> 1;
      long chainP = p[c] + sign(i) * shiftP(at, line);
      long chainQ = q[c] + sign(i) * shiftQ(at, line);
      for (int other = block.firstLine[c]; other < block.firstLine[c + 1]; other++) {
        double flowP = (double) (chainP + block.offsetP[other]);
        double flowQ = (double) (chainQ + block.offsetQ[other]);
        double square = flowP * flowP + flowQ * flowQ;
        if (square > block.capacity[other] * block.capacity[other]) {
          sum += Math.sqrt(square) - block.capacity[other];
        }
      }
    }
    return sum;
  }

  /** Opens that line in place of the slot's. The cycle is then no longer in hand. */
  void exchange(int at, int line) {
    loss += lossChange(at, line);
    cost += rules.cost(block.edge[line]) - rules.cost(block.edge[open[slot]]);
    long moreP = shiftP(at, line);
    long moreQ = shiftQ(at, line);
    for (int i = 0; i < cycleLength; i++) {
      int c = cycle[i] >> 1;
      overloads -= overloadsOn(c);
      p[c] += sign(i) * moreP;
      q[c] += sign(i) * moreQ;
      overloads += overloadsOn(c);
    }
    // What hung from the new chord now hangs from the old one, so the way up to it is reversed.
    int chain = chords[slot];
    int v = at <= aheadCount ? block.target(chain) : block.source(chain);
    chords[slot] = cycle[at] >> 1;
    open[slot] = line;
    while (chain != chords[slot]) {
      int above = parentChain[v];
      parentChain[v] = chain;
      chain = above;
      v = block.opposite(above, v);
    }
  }

  /** Opens this switch again, which the last exchange closed. */
  void undo(int line) {
    take(slot);
    int at = 0;
    while (cycle[at] >> 1 != block.chainOf(line)) {
      at++;
    }
    exchange(at, line);
  }

  private int overloadsOn(int c) {
    int count = 0;
    for (int line = block.firstLine[c]; isRated && line < block.firstLine[c + 1]; line++) {
      count += rules.isOverloaded(block, line, p[c], q[c]) ? 1 : 0;
    }
    return count;
  }

  private long shiftP(int at, int line) {
    return -sign(at) * (p[cycle[at] >> 1] + block.offsetP[line]);
  }

  private long shiftQ(int at, int line) {
    return -sign(at) * (q[cycle[at] >> 1] + block.offsetQ[line]);
  }

  private int sign(int at) {
    return 1 - 2 * (cycle[at] & 1);
  }
}
