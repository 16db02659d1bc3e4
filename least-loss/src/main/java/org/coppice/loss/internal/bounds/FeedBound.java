package org.coppice.loss.internal.bounds;

import static org.coppice.loss.internal.blocks.Block.ROOT;

import java.util.Arrays;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.BlockTree;
import org.coppice.loss.internal.blocks.Clock;
import org.coppice.loss.internal.blocks.Rules;

/**
 * A Lagrangian bound from the rule that one chain feeds each junction, in linear time a step.
 * Reusable.
 *
 * <p>Each chain chooses its own <i>state</i>: it feeds its target, feeds its source, or is open at
 * one of its switches. What ties the chains is priced. A voltage pays a chain for its flow, each
 * junction pays for being fed, and opening a present line is charged. Any prices give a bound. They
 * are improved on a smoothed bound, in which states near the cheapest share the choice.
 */
final class FeedBound {
  /** The scale of the junctions' prices beside that of the voltages, at which both move alike. */
  private static final double FEED_SCALE = 3;

  private static final double FIRST_STEP = 0.1;

  /** The ascent gives up when so many more windows like the last would not reach the ceiling. */
  private static final int WINDOW = 8;

  private static final int WINDOWS_AHEAD = 40;

  /** The share of its terms' magnitudes that the bound leaves for rounding. */
  private static final double ROUNDING = 1e-13;

  /** The bound at the last prices, to which {@link #surcharge} adds. */
  double last;

  /** By switch: how much dearer than its chain's cheapest state it is to open it. */
  private double[] surcharge = {};

  /** By chain: the flow of its smoothed choice. */
  private double[] p = {};

  private double[] q = {};

  private final Rules rules;
  private final Clock clock;
  private final FeedingFlows flows;
  private final Switches switches = new Switches();
  private final BlockTree tree = new BlockTree();
  private final Ascent ascent = new Ascent();
  private Block block = new Block();
  private int budget;

  /** The loss that opening one cycle seems to add, which sets the scale of all prices. */
  private double unit;

  private double[] conductance = {};

  /** By junction: the voltage on the chain to its parent for one unit of its variable. */
  private double[] stretch = {};

  private double[] potentialP = {};
  private double[] potentialQ = {};

  /** By junction: the flow that it is short of, and the share of it that is not fed. */
  private double[] shortP = {};

  private double[] shortQ = {};
  private double[] unfed = {};
  private double overspent;
  private double chill;
  private double magnitude;

  FeedBound(Rules rules, Clock clock) {
    this.rules = rules;
    this.clock = clock;
    flows = new FeedingFlows(rules);
  }

  /** Improves the block's prices, until a finite ceiling is reached or seems out of reach. */
  double raise(Block bounded, int allowed, double ceiling, int mostSteps) {
    load(bounded, allowed);
    double best = 0;
    double earlier = Double.NEGATIVE_INFINITY;
    for (int step = 1; ; step++) {
      last = evaluate();
      best = last > best ? last : best; // Never NaN.
      clock.spend(8L * block.chainCount + block.lineCount());
      if (step % WINDOW == 0 && ceiling < Double.POSITIVE_INFINITY) {
        if (best + WINDOWS_AHEAD * (best - earlier) < ceiling) {
          return best;
        }
        earlier = best;
      }
      if (best >= ceiling || step >= mostSteps || clock.isOver() || !ascent.step()) {
        return best;
      }
    }
  }

  double surcharge(int line) {
    return surcharge[switches.numberOf[line]];
  }

  /** Returns the square of a line's flow in the last smoothed choice. */
  double squaredFlow(int chain, int line) {
    double flowP = p[chain] + block.offsetP[line];
    double flowQ = q[chain] + block.offsetQ[line];
    return flowP * flowP + flowQ * flowQ;
  }

  private void load(Block bounded, int allowed) {
    block = bounded;
    budget = allowed;
    unit = block.cycleGap;
    reserve();
    tree.build(block, block.resistance);
    tree.emptyChords(block);
    chill = 0.25 / block.warmth;
    flows.load(block);
    switches.load(block, rules);
    for (int c = 0; c < block.chainCount; c++) {
      conductance[c] = block.resistance[c] == 0 ? 0 : 1 / block.resistance[c];
    }
    int n = block.junctionCount;
    ascent.start(3 * n, FIRST_STEP);
    double[] point = ascent.point;
    Arrays.fill(point, 0, 3 * n, 0);
    for (int i = 0; i < tree.upwardCount; i++) {
      int v = tree.upward[i];
      int c = tree.parentChain[v];
      stretch[v] = Math.sqrt(block.resistance[c] * unit);
      double scale = stretch[v] == 0 ? 0 : (block.source(c) == v ? 1 : -1) / stretch[v];
      point[3 * v] = scale * block.voltageP[c];
      point[3 * v + 1] = scale * block.voltageQ[c];
      point[3 * v + 2] = block.feedPrice[v] / (FEED_SCALE * unit);
    }
    point[0] = block.changePrice / unit; // The root has no variables of its own.
  }

  /** Returns the bound at the ascent's point, and gives the ascent the smoothed gradient. */
  private double evaluate() {
    double[] point = ascent.point;
    block.changePrice = budget < block.cycleCount ? unit * Math.max(0, point[0]) : 0;
    double bound = -block.changePrice * budget;
    magnitude = -bound;
    overspent = -budget;
    potentialP[ROOT] = 0;
    potentialQ[ROOT] = 0;
    for (int i = tree.upwardCount - 1; i >= 0; i--) {
      int v = tree.upward[i];
      int parent = block.opposite(tree.parentChain[v], v);
      potentialP[v] = potentialP[parent] + stretch[v] * point[3 * v];
      potentialQ[v] = potentialQ[parent] + stretch[v] * point[3 * v + 1];
      block.feedPrice[v] = FEED_SCALE * unit * point[3 * v + 2];
      bound += block.feedPrice[v];
      magnitude += Math.abs(block.feedPrice[v]);
      shortP[v] = 0;
      shortQ[v] = 0;
      unfed[v] = 1;
    }
    for (int c = 0; c < block.chainCount; c++) {
      bound += choose(c);
    }
    double[] gradient = ascent.gradient;
    for (int i = 0; i < tree.upwardCount; i++) {
      int v = tree.upward[i];
      int parent = block.opposite(tree.parentChain[v], v);
      shortP[parent] += shortP[v];
      shortQ[parent] += shortQ[v];
      gradient[3 * v] = 2 * shortP[v] * stretch[v] / unit;
      gradient[3 * v + 1] = 2 * shortQ[v] * stretch[v] / unit;
      gradient[3 * v + 2] = FEED_SCALE * unfed[v];
    }
    gradient[0] = budget >= block.cycleCount ? 0 : overspent - Math.min(0, point[0]);
    gradient[1] = 0;
    gradient[2] = 0;
    return bound - ROUNDING * magnitude;
  }

  /** Returns what a chain adds to the bound, and adds its smoothed choice to the shortfalls. */
  private double choose(int c) {
    int source = block.source(c);
    int target = block.target(c);
    double resistance = block.resistance[c];
    double voltageP = potentialP[source] - potentialP[target];
    double voltageQ = potentialQ[source] - potentialQ[target];
    block.voltageP[c] = voltageP;
    block.voltageQ[c] = voltageQ;
    // The flow that the voltage asks for. Each state pays for how far it must stay from that.
    double wantP = voltageP * conductance[c] - block.meanP[c];
    double wantQ = voltageQ * conductance[c] - block.meanQ[c];
    double forward = feedingCost(2 * c + 1, wantP, wantQ);
    double aheadP = flows.moveP;
    double aheadQ = flows.moveQ;
    double backward = feedingCost(2 * c, wantP, wantQ);
    double least = Math.min(forward, backward);
    int from = switches.first[c];
    int to = switches.first[c + 1];
    for (int s = from; s < to; s++) {
      double awayP = wantP + switches.offsetP[s];
      double awayQ = wantQ + switches.offsetQ[s];
      surcharge[s] =
          resistance * (awayP * awayP + awayQ * awayQ) + block.changePrice * switches.cost[s];
      least = Math.min(least, surcharge[s]);
    }
    if (from == to && !flows.canFeed(2 * c) && !flows.canFeed(2 * c + 1)) {
      return Double.POSITIVE_INFINITY;
    }
    double forwardShare = share(forward - least);
    double backwardShare = share(backward - least);
    double shares = forwardShare + backwardShare;
    double flowP = shares * wantP + forwardShare * aheadP + backwardShare * flows.moveP;
    double flowQ = shares * wantQ + forwardShare * aheadQ + backwardShare * flows.moveQ;
    double spent = 0;
    for (int s = from; s < to; s++) {
      double share = share(surcharge[s] -= least);
      shares += share;
      flowP -= share * switches.offsetP[s];
      flowQ -= share * switches.offsetQ[s];
      spent += share * switches.cost[s];
    }
    double each = 1 / shares;
    p[c] = flowP * each;
    q[c] = flowQ * each;
    overspent += spent * each;
    unfed[target] -= forwardShare * each;
    unfed[source] -= backwardShare * each;
    shortP[source] += block.p[c] - p[c];
    shortQ[source] += block.q[c] - q[c];
    shortP[target] -= block.p[c] - p[c];
    shortQ[target] -= block.q[c] - q[c];
    magnitude +=
        Math.abs(least)
            + Math.abs(voltageP) * (Math.abs(block.p[c]) + Math.abs(wantP))
            + Math.abs(voltageQ) * (Math.abs(block.q[c]) + Math.abs(wantQ));
    return least
        + voltageP * (2 * block.p[c] + block.meanP[c] - wantP)
        + voltageQ * (2 * block.q[c] + block.meanQ[c] - wantQ);
  }

  private double feedingCost(int end, double wantP, double wantQ) {
    flows.approach(end, wantP, wantQ);
    double square = flows.moveP * flows.moveP + flows.moveQ * flows.moveQ;
    return flows.canFeed(end)
        ? block.resistance[end >> 1] * square - block.feedPrice[block.ends[end]]
        : Double.POSITIVE_INFINITY;
  }

  /** A state's weight in the smoothed choice: about an exponential, and the same on any machine. */
  private double share(double extra) {
    double left = Math.max(0, 1 - extra * chill);
    return (left * left) * (left * left);
  }

  private void reserve() {
    if (p.length < block.chainCount) {
      // Every junction is on a cycle, so there are no more of them than of chains.
      int room = block.chainCount;
      p = new double[room];
      q = new double[room];
      conductance = new double[room];
      stretch = new double[room];
      potentialP = new double[room];
      potentialQ = new double[room];
      shortP = new double[room];
      shortQ = new double[room];
      unfed = new double[room];
    }
    if (surcharge.length < block.lineCount()) {
      surcharge = new double[block.lineCount()];
    }
  }
}
