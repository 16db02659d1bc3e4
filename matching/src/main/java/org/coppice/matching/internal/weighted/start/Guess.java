package org.coppice.matching.internal.weighted.start;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.graph.internal.Buffers;

/** Duals and mates that may be near the best, by vertex of the loaded graph. Neither need hold. */
public final class Guess {
  public long[] dual = Buffers.NO_LONGS;

  /** mate[v] is a vertex that v might be matched with, or NONE. It need not choose v in turn. */
  public int[] mate = Buffers.NO_INTS;

  /** Makes room for so many vertices, without mates. The duals are yet to be set. */
  public void reset(int n) {
    dual = Buffers.atLeast(dual, n);
    mate = Buffers.atLeast(mate, n);
    Arrays.fill(mate, 0, n, NONE);
  }
}
