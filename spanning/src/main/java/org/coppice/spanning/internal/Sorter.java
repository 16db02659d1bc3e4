package org.coppice.spanning.internal;

import java.util.Arrays;
import org.coppice.graph.internal.Buffers;
import org.coppice.graph.internal.Interrupts;

/**
 * Orders numbers by 64-bit keys, and equal keys by number: the one order that breaks every tie. It
 * is a radix sort on the bits in which the keys differ, so it takes linear time. Reusable.
 */
public final class Sorter {
  /** More buckets than this allows would not stay in the first-level cache. */
  private static final int MAX_DIGIT_BITS = 11;

  private static final int FEW = 32;

  /** Half a key in the high bits of each, and its number in the low ones. */
  private long[] entries = {};

  private long[] spare = {};
  private int[] nextOfDigit = {};

  /** Fills the start of {@code order} with 0 to count - 1, by ascending key. */
  public void sort(long[] key, int count, int[] order) {
    if (count <= FEW) {
      sortByInsertion(key, count, order);
    } else {
      sortByDigits(key, count, order);
    }
  }

  private static void sortByInsertion(long[] key, int count, int[] order) {
    for (int i = 0; i < count; i++) {
      int place = i;
      for (; place > 0 && key[order[place - 1]] > key[i]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = i;
    }
  }

  private void sortByDigits(long[] key, int count, int[] order) {
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, key[i]);
      greatest = Math.max(greatest, key[i]);
      order[i] = i;
    }
    entries = Buffers.atLeast(entries, count);
    spare = Buffers.atLeast(spare, count);
    int width = Long.SIZE - Long.numberOfLeadingZeros(greatest - least);
    for (int done = 0; done < width; done += Integer.SIZE) {
      for (int i = 0; i < count; i++) {
        entries[i] = ((key[order[i]] - least) >>> done << Integer.SIZE) | order[i];
      }
      sortEntries(count, Math.min(width - done, Integer.SIZE));
      for (int i = 0; i < count; i++) {
        order[i] = (int) entries[i];
      }
    }
  }

  private void sortEntries(int count, int width) {
    int widestDigit = Math.min(MAX_DIGIT_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(count));
    int passes = (width + widestDigit - 1) / widestDigit;
    int digitBits = (width + passes - 1) / passes;
    for (int done = 0; done < width; done += digitBits) {
      Interrupts.check();
      distribute(count, Integer.SIZE + done, (1 << digitBits) - 1);
    }
  }

  private void distribute(int count, int shift, int mask) {
    long[] from = entries;
    long[] to = spare;
    int[] next = Buffers.atLeast(nextOfDigit, mask + 2);
    Arrays.fill(next, 0, mask + 2, 0);
    for (int i = 0; i < count; i++) {
      next[((int) (from[i] >>> shift) & mask) + 1]++;
    }
    for (int digit = 0; digit < mask; digit++) {
      next[digit + 1] += next[digit];
    }
    for (int i = 0; i < count; i++) {
      to[next[(int) (from[i] >>> shift) & mask]++] = from[i];
    }
    entries = to;
    spare = from;
    nextOfDigit = next;
  }
}
