package org.coppice.loss.internal.bounds;

import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.Clock;
import org.coppice.loss.internal.blocks.Rules;

/** Bounds a block by whichever methods pay, and tells what each switch would add. Reusable. */
public final class Bounds {
  /** With fewer cycles, branching is cheaper than pricing. */
  private static final int FEWEST_PRICED_CYCLES = 6;

  private static final int MOST_STEPS = 100;

  /** The warmth, as a share of what a cycle adds to the relaxed loss. */
  private static final double WARMTH = 0.2;

  private final Clock clock;
  private final Relaxation relaxation = new Relaxation();
  private final FeedBound feeding;
  private double relaxed;

  /** Whether the last block's prices gave more than its relaxation. */
  private boolean priced;

  public Bounds(Rules rules, Clock clock) {
    this.clock = clock;
    feeding = new FeedBound(rules, clock);
  }

  /** Returns a floor for a block. If that is under the ceiling, its switches can be asked about. */
  public double full(Block block, int budget, double ceiling) {
    boolean wasPriced = hasPrices(block);
    double floor = wasPriced ? feeding.raise(block, budget, ceiling, MOST_STEPS) : 0;
    if (floor >= ceiling) {
      return floor;
    }
    relaxed = relax(block, ceiling);
    if (relaxed >= ceiling) {
      return relaxed;
    }
    block.cycleGap = (ceiling - relaxed) / block.cycleCount;
    priced = wasPriced && feeding.last > relaxed;
    floor = Math.max(floor, relaxed);
    // Smoothing must not cost the parts more than there is left to gain.
    block.warmth = Math.min(WARMTH * block.cycleGap, 2 * (ceiling - floor) / block.cycleCount);
    return floor;
  }

  /** Returns a floor at less cost, and says nothing of the switches. */
  public double quick(Block block, int budget, double ceiling) {
    return hasPrices(block) ? feeding.raise(block, budget, ceiling, MOST_STEPS) : relaxed(block);
  }

  public double relaxed(Block block) {
    return relax(block, 0);
  }

  /**
   * Returns a floor for a block of any size, after so many steps of linear time. The block keeps
   * the prices for later bounds to start from.
   *
   * @param gap about how far the least loss is above the relaxed one
   */
  public double price(Block block, int budget, double gap, int steps) {
    block.cycleGap = gap / block.cycleCount;
    block.warmth = WARMTH * block.cycleGap;
    return gap > 0 ? feeding.raise(block, budget, Double.POSITIVE_INFINITY, steps) : 0;
  }

  /** Returns the square of a line's flow at the last prices. */
  public double pricedFlow(int chain, int line) {
    return feeding.squaredFlow(chain, line);
  }

  /** Returns a floor for the solutions that open this switch. */
  public double floorIfOpen(Block block, int chain, int line) {
    double floor = relaxed + relaxation.rise(block, chain, line);
    return priced ? Math.max(floor, feeding.last + feeding.surcharge(line)) : floor;
  }

  /** Guesses how much opening this switch will raise the bound. */
  public double gainIfOpen(Block block, int chain, int line) {
    return priced
        ? 2 * feeding.surcharge(line) + feeding.squaredFlow(chain, line) / relaxation.ease(chain)
        : relaxation.rise(block, chain, line);
  }

  private static boolean hasPrices(Block block) {
    return block.cycleCount >= FEWEST_PRICED_CYCLES && block.cycleGap > 0 && block.warmth > 0;
  }

  private double relax(Block block, double ceiling) {
    long k = block.cycleCount;
    clock.spend(100 + 2L * block.lineCount() + k * (60 + k + k * k / 16));
    return relaxation.relax(block, ceiling);
  }
}
