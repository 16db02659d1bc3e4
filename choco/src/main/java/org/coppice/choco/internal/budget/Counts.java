package org.coppice.choco.internal.budget;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/** The numbers of trees that are still allowed. */
final class Counts {
  private final BitSet allowed = new BitSet();

  /** The least allowed count above the argument, or Integer.MAX_VALUE. */
  final IntUnaryOperator next =
      count -> {
        int above = allowed.nextSetBit(count + 1);
        return above < 0 ? Integer.MAX_VALUE : above;
      };

  /** The greatest allowed count below the argument, or Integer.MIN_VALUE. */
  final IntUnaryOperator previous =
      count -> {
        int below = allowed.previousSetBit(count - 1);
        return below < 0 ? Integer.MIN_VALUE : below;
      };

  /** Becomes the counts from min to max that {@code nextCount} gives; false if there are none. */
  boolean load(IntUnaryOperator nextCount, int min, int max) {
    allowed.clear();
    for (int k = nextCount.applyAsInt(min - 1); k <= max; k = nextCount.applyAsInt(k)) {
      allowed.set(k);
    }
    return !allowed.isEmpty();
  }

  void copy(Counts other) {
    allowed.clear();
    allowed.or(other.allowed);
  }

  boolean contains(int count) {
    return allowed.get(count);
  }

  boolean isWithin(Counts other) {
    for (int k = allowed.nextSetBit(0); k >= 0; k = allowed.nextSetBit(k + 1)) {
      if (!other.contains(k)) {
        return false;
      }
    }
    return true;
  }

  int first() {
    return allowed.nextSetBit(0);
  }

  int last() {
    return allowed.length() - 1;
  }

  /** Returns false if no count is left. */
  boolean keep(int low, int high) {
    allowed.clear(0, low);
    allowed.clear(high + 1, Math.max(high + 1, allowed.length()));
    return !allowed.isEmpty();
  }
}
