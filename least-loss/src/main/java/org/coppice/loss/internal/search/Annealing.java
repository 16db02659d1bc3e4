package org.coppice.loss.internal.search;

import java.util.SplittableRandom;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.Clock;
import org.coppice.loss.internal.blocks.Rules;

/**
 * Looks for good solutions by simulated annealing over branch exchanges. Each step takes one cycle,
 * and opens the switch whose cost, with some noise, is least. The noise is seeded.
 */
final class Annealing {
  /** The temperature starts at so many times a cycle's share of the gap. */
  private static final double HEAT = 8;

  /** It falls to this share of that. */
  private static final double COOLING = 0.003;

  /** Gumbel's noise, by which the least cost is picked with Boltzmann's odds. */
  private static final double[] NOISE = new double[256];

  static {
    for (int i = 0; i < NOISE.length; i++) {
      NOISE[i] = StrictMath.log(-StrictMath.log((i + 0.5) / NOISE.length));
    }
  }

  private final Task task;
  private final Block block;
  private final Rules rules;
  private final Clock clock;
  private final Exchanges state;
  private final SplittableRandom random;

  /** Whether the caller's test accepts the state. Once it does, no exchange may change that. */
  private boolean accepted;

  private double temperature;
  private double changePrice;
  private double overloadPrice;

  Annealing(Task task, Tools tools, int[] start) {
    this.task = task;
    this.block = task.block;
    this.rules = tools.rules();
    this.clock = tools.clock();
    state = new Exchanges(block, rules, start);
    random = new SplittableRandom(clock.work());
    clock.spend(20L * block.chainCount + block.lineCount());
    accepted = state.overloads == 0 && task.accepts(start);
  }

  /** Cools over so many sweeps of the cycles, and then descends as far as exchanges lead. */
  double cool(int sweeps) {
    double gap = Math.max(0, state.loss - task.floor);
    double scale = Math.max(gap, 0.01 * state.loss) / block.cycleCount;
    double overloadScale = overloadScale();
    for (int sweep = 0; sweep < sweeps && !clock.isOver(); sweep++) {
      double cooled = StrictMath.pow(COOLING, (double) sweep / sweeps);
      temperature = HEAT * scale * cooled;
      overloadPrice = 0.1 * overloadScale / cooled;
      // A falling price spends a budget on the best changes first.
      changePrice =
          task.budget < block.cycleCount
              ? gap * StrictMath.pow(COOLING / block.cycleCount, (double) sweep / sweeps)
              : 0;
      sweep();
    }
    return descend();
  }

  /** Makes exchanges while one lessens the loss, or leaves it and undoes a change. */
  double descend() {
    temperature = 0;
    overloadPrice = 1e3 * overloadScale() / COOLING;
    changePrice = 1e-12 * state.loss / block.cycleCount + Double.MIN_NORMAL;
    for (int sweep = 0; sweep < 100 && !clock.isOver() && sweep(); ) {
      sweep++;
    }
    return record();
  }

  /**
   * Returns the price at which an overload by a usual line's flow costs a cycle's share of loss.
   */
  private double overloadScale() {
    double resistance = 0;
    for (int c = 0; c < block.chainCount; c++) {
      resistance += block.resistance[c];
    }
    return Math.sqrt(state.loss * resistance) / block.cycleCount + 1e-100;
  }

  private boolean sweep() {
    boolean moved = false;
    for (int slot = 0; slot < block.cycleCount && !clock.isOver(); slot++) {
      moved |= step(slot);
    }
    record();
    return moved;
  }

  private boolean step(int slot) {
    int wasOpen = state.take(slot);
    int wasCost = rules.cost(block.edge[wasOpen]);
    int bestAt = 0;
    int bestLine = wasOpen;
    double excess = state.overloads == 0 ? 0 : state.excessFlow(0, wasOpen);
    double least = overloadPrice * excess + noise();
    for (int at = 0; at < state.cycleLength; at++) {
      int c = state.cycle[at] >> 1;
      for (int line = block.firstLine[c]; line < block.firstLine[c + 1]; line++) {
        double cost = state.lossChange(at, line);
        int changes = rules.cost(block.edge[line]) - wasCost;
        cost += changePrice * changes;
        if (cost + temperature * NOISE[NOISE.length - 1] < least
            && block.isSwitch[line]
            && line != wasOpen
            && !clock.isOver()
            && state.cost + changes <= task.budget) {
          cost += noise();
          if (cost < least && state.isRated) {
            cost += overloadPrice * state.excessFlow(at, line);
            clock.spend(state.cycleLines);
          }
          if (cost < least) {
            least = cost;
            bestAt = at;
            bestLine = line;
          }
        }
      }
    }
    clock.spend(state.cycleLines);
    if (bestLine == wasOpen) {
      return false;
    }
    state.exchange(bestAt, bestLine);
    return !task.hasTest() || passesTest(wasOpen);
  }

  private boolean passesTest(int wasOpen) {
    if (state.overloads == 0 && task.accepts(state.solution())) {
      accepted = true;
      record();
    } else if (accepted) {
      state.undo(wasOpen);
      return false;
    }
    return true;
  }

  private double noise() {
    return temperature * NOISE[random.nextInt() & (NOISE.length - 1)];
  }

  /** Gives the task the state if it counts and is better, and returns its loss. */
  double record() {
    state.recount();
    if (state.overloads == 0
        && (accepted || !task.hasTest())
        && task.isBetter(state.loss, state.cost)) {
      task.keep(state.loss, state.solution());
    }
    return state.loss;
  }
}
