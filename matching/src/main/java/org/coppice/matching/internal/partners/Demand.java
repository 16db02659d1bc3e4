package org.coppice.matching.internal.partners;

/**
 * Which sets of edges compete. The arrays are never written.
 *
 * @param least the fewest partners of each vertex
 * @param most the most partners of each vertex, which may be more than its degree
 * @param size the number of edges, or {@link #ANY} or {@link #MAXIMUM}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Demand(int[] least, int[] most, int size) {
  public static final int ANY = -1;
  public static final int MAXIMUM = -2;

  public int vertexCount() {
    return least.length;
  }

  /**
   * Returns a price beyond what it can gain or lose to have one edge more or fewer. A shortest
   * trail that does so leaves each vertex at most twice.
   */
  public long extremePrice(long edgeCount, long largestGain) {
    return Math.min(2L * vertexCount(), edgeCount) * largestGain + 1;
  }

  /** Says whether no vertex needs a partner. */
  public boolean isOptional() {
    for (int count : least) {
      if (count > 0) {
        return false;
      }
    }
    return true;
  }

  /** Says whether each vertex may have one partner and no more. */
  public boolean isSingle() {
    for (int count : most) {
      if (count != 1) {
        return false;
      }
    }
    return true;
  }
}
