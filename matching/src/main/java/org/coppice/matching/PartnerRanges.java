package org.coppice.matching;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How many partners each vertex, row, column or item may have: one range for all, or one for each.
 *
 * <pre>{@code
 * PartnerRanges perPaper = PartnerRanges.exactly(3);
 * PartnerRanges perReviewer = PartnerRanges.range(0, 10);
 * }</pre>
 *
 * <p>Immutable and thread-safe. Each factory throws {@link IllegalArgumentException} for a range
 * that is empty or begins below zero. So does a call that is given too many ranges or too few.
 */
public final class PartnerRanges {
  /** The upper limit of a range that has none. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** 0..1 for all, as in a matching. */
  public static final PartnerRanges AT_MOST_ONE = range(0, 1);

  private final int[] least;
  private final int[] most;
  private final boolean sameForAll;

  private PartnerRanges(int[] least, int[] most, boolean sameForAll) {
    this.least = least;
    this.most = most;
    this.sameForAll = sameForAll;
    for (int i = 0; i < least.length; i++) {
      if (least[i] < 0 || least[i] > most[i] || least[i] == UNLIMITED) {
        throw new IllegalArgumentException(
            "the range "
                + describe(i)
                + (sameForAll ? "" : " at index " + i)
                + " must run upwards from a count of zero or more");
      }
    }
  }

  /** Returns the same count for all. */
  public static PartnerRanges exactly(int count) {
    return range(count, count);
  }

  /**
   * Returns the same range for all, both ends included. The upper limit may be {@link #UNLIMITED}.
   */
  public static PartnerRanges range(int least, int most) {
    return new PartnerRanges(new int[] {least}, new int[] {most}, true);
  }

  /** Returns a range for each, by its number. The arrays are copied, and must be equally long. */
  public static PartnerRanges of(int[] least, int[] most) {
    checkArgument(
        least.length == most.length,
        "there are %s lower ends but %s upper ends",
        least.length,
        most.length);
    return new PartnerRanges(least.clone(), most.clone(), false);
  }

  /** Writes the ranges of so many, from this place on. The noun is plural. */
  void write(int count, String noun, int from, int[] allLeast, int[] allMost) {
    if (sameForAll) {
      Arrays.fill(allLeast, from, from + count, least[0]);
      Arrays.fill(allMost, from, from + count, most[0]);
    } else {
      checkArgument(
          least.length == count, "there are %s %s but %s ranges", count, noun, least.length);
      System.arraycopy(least, 0, allLeast, from, count);
      System.arraycopy(most, 0, allMost, from, count);
    }
  }

  private String describe(int i) {
    return least[i] + ".." + (most[i] == UNLIMITED ? "max" : most[i]);
  }

  /** Says whether both are the same range for all, or the same list of ranges. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PartnerRanges that
        && sameForAll == that.sameForAll
        && Arrays.equals(least, that.least)
        && Arrays.equals(most, that.most);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(least) + Arrays.hashCode(most);
  }

  @Override
  public String toString() {
    return "PartnerRanges[" + (sameForAll ? describe(0) : "size=" + least.length) + "]";
  }
}
