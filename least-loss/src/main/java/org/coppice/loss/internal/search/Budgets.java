package org.coppice.loss.internal.search;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.coppice.loss.internal.blocks.Block;

/**
 * Shares the budget among the blocks, as a knapsack. If its table would be too large, the floors
 * ignore the budget, and solutions are picked greedily.
 */
final class Budgets {
  private static final long MOST_CELLS = 10_000_000;

  /** What the blocks must spend together, whatever they open. */
  final int leastCost;

  private final Tools tools;
  private final List<Shares> blocks;
  private final int spare;

  /** The part with the most cycles comes last. */
  Budgets(List<Block> parts, int budget, Tools tools) {
    this.tools = tools;
    blocks = parts.stream().map(block -> new Shares(block, tools)).toList();
    leastCost = blocks.stream().mapToInt(shares -> shares.leastCost).sum();
    spare = budget - leastCost;
  }

  boolean isEnough() {
    return spare >= 0;
  }

  /** Returns a task for each block, within the budget together, with the least sum of floors. */
  List<Task> mostPromising() {
    int[] share = isTableTooLarge() ? wanted() : best(Shares::floors);
    return IntStream.range(0, share.length).mapToObj(b -> blocks.get(b).task(share[b])).toList();
  }

  /**
   * Returns the task that spends all the budget on the largest block. While that block's floors are
   * weak, they promise nothing for a greater share, though its solutions would gain most by one.
   */
  Task boldest() {
    return blocks.get(blocks.size() - 1).task(spare);
  }

  /** Returns a task for each block, within the budget together, with the least sum of losses. */
  List<Task> bestSolved() {
    int[] share =
        isTableTooLarge()
            ? greedy()
            : best(
                (shares, most) ->
                    IntStream.rangeClosed(0, most)
                        .mapToDouble(s -> shares.bestWithin(s).loss)
                        .toArray());
    return IntStream.range(0, share.length)
        .mapToObj(b -> blocks.get(b).bestWithin(share[b]))
        .toList();
  }

  private int[] wanted() {
    return blocks.stream().mapToInt(Shares::wanted).toArray();
  }

  private boolean isTableTooLarge() {
    return (long) blocks.size() * spare > MOST_CELLS && IntStream.of(wanted()).sum() > spare;
  }

  /** Gives blocks all that they want or nothing, those that gain most for each change first. */
  private int[] greedy() {
    int[] share = wanted();
    double[] gain = new double[share.length];
    Arrays.setAll(
        gain,
        b -> (blocks.get(b).bestWithin(0).loss - blocks.get(b).free.loss) / Math.max(1, share[b]));
    int room = spare;
    for (int b :
        IntStream.range(0, share.length).boxed().sorted(comparingDouble(b -> -gain[b])).toList()) {
      share[b] = share[b] <= room ? share[b] : 0;
      room -= share[b];
    }
    return share;
  }

  /** Returns each block's share, given a function for its values up to some share. */
  private int[] best(BiFunction<Shares, Integer, double[]> values) {
    int[] share = wanted();
    if (IntStream.of(share).sum() <= spare) {
      return share;
    }
    // least[s] is the least sum over the blocks so far, when their shares come to at most s.
    double[] least = new double[spare + 1];
    int[][] picked = new int[share.length][];
    for (int b = 0; b < share.length; b++) {
      picked[b] = addBlock(least, values.apply(blocks.get(b), Math.min(share[b], spare)));
    }
    int room = spare;
    for (int b = share.length - 1; b >= 0; b--) {
      share[b] = picked[b][room];
      room -= share[b];
    }
    return share;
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
}
