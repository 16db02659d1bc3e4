package org.coppice.matching.internal.partners;

import java.util.Arrays;
import org.coppice.graph.internal.Buffers;
import org.jspecify.annotations.Nullable;

/**
 * The proof of a {@link Solution}: a value for each <i>node</i> and for each of some nested sets of
 * nodes. Values are doubled, and the price is not. The arrays are never written.
 *
 * @param innermostSet for each node, the least set that holds it, or NONE. Empty without sets
 * @param outerSet for each set, the least one around it, which comes before it, or NONE
 * @param seats what the nodes stand for, or null if they are the vertices
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Dual(
    long price,
    long[] nodeValue,
    int[] innermostSet,
    int[] outerSet,
    long[] setValue,
    @Nullable Seats seats) {

  /** Returns a dual of vertices and no sets. */
  public static Dual plain(long price, long[] vertexValue) {
    return new Dual(price, vertexValue, Buffers.NO_INTS, Buffers.NO_INTS, Buffers.NO_LONGS, null);
  }

  /**
   * Moves into the price what some vertices' values all have above zero. The extreme price of a
   * maximum size then gives way to plain numbers.
   *
   * @param ends how many ends each edge has among those vertices
   */
  public Dual lowered(int from, int to, int ends) {
    long shift = Math.max(0, Arrays.stream(nodeValue, from, to).min().orElse(0));
    long[] values = nodeValue.clone();
    for (int v = from; v < to; v++) {
      values[v] -= shift;
    }
    return new Dual(price + shift * ends / 2, values, innermostSet, outerSet, setValue, seats);
  }

  /**
   * The nodes of Tutte's gadget. The <i>seats</i> of vertex v are the nodes from first[v] to
   * first[v + 1] - 1, one for each partner that it may have, the required ones first. A vertex with
   * fewer is not held to its most. Two <i>ports</i> for each split edge follow all the seats, that
   * of its source first.
   */
  public record Seats(int[] first, Edges split) {
    public int port(int splitEdge) {
      return first[first.length - 1] + 2 * splitEdge;
    }
  }
}
