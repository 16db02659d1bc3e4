package org.coppice.matching;

import static com.google.common.base.Preconditions.checkArgument;

import org.coppice.matching.internal.partners.Demand;
import org.jspecify.annotations.Nullable;

/**
 * Which solutions compete, by their number of edges or pairs, in {@link Assignment}, {@link
 * Pairing} and {@link Partners}. {@link WeightedMatching} has a method for each choice instead.
 * Immutable.
 */
public final class MatchingSize {
  /** All solutions. The best holds a pair that makes the total worse only if a range needs it. */
  public static final MatchingSize ANY = new MatchingSize("any", Demand.ANY);

  /** Those with as many pairs as possible. */
  public static final MatchingSize MAXIMUM = new MatchingSize("maximum", Demand.MAXIMUM);

  /**
   * Those in which everyone is at their upper limit: a square table with 0..1, and ten papers for
   * every reviewer with 0..10. To fill only one side, give it an exact count and ask for {@link
   * #ANY}. With an upper limit that is {@link PartnerRanges#UNLIMITED}, a call throws {@link
   * IllegalArgumentException}.
   */
  public static final MatchingSize PERFECT = new MatchingSize("perfect", Demand.ANY);

  private final String name;
  private final int size;

  private MatchingSize(String name, int size) {
    this.name = name;
    this.size = size;
  }

  /**
   * Lets only the solutions with so many pairs compete.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public static MatchingSize exactly(int size) {
    checkArgument(size >= 0, "the size must not be negative but is %s", size);
    return new MatchingSize("exactly " + size, size);
  }

  Demand demand(int[] least, int[] most) {
    if (!equals(PERFECT)) {
      return new Demand(least, most, size);
    }
    for (int count : most) {
      checkArgument(
          count != PartnerRanges.UNLIMITED,
          "the size 'perfect' gives each its most, but a range has no upper end");
    }
    return new Demand(most, most, size);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MatchingSize that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
