package org.coppice.io;

import java.util.List;
import java.util.stream.IntStream;
import org.coppice.io.internal.vertices.RangeTable.Ranges;

/**
 * How many partners a file allows each vertex. A vertex that it does not list has 0 to 1.
 *
 * <pre>{@code
 * RangeFile shifts = reader.readRanges(Path.of("shifts.csv"), costs, RangeFile.Side.ROWS);
 * PartnerRanges ranges = PartnerRanges.of(shifts.least(), shifts.most());
 * }</pre>
 *
 * <p>The arrays cover both sides, so those ranges suit {@code Partners} on the file's graph, and
 * not one side of an {@code Assignment}. Immutable and thread-safe.
 */
public final class RangeFile {
  /** The vertices among which a file's names are looked up. */
  public enum Side {
    /** The rows, by their {@link GraphFile#nameInSide}. */
    ROWS,

    /** The columns, by their {@link GraphFile#nameInSide}. */
    COLUMNS,

    /** All vertices, by their {@link GraphFile#name}. */
    ALL
  }

  private final Ranges ranges;
  private final List<String> notes;

  RangeFile(Ranges ranges, List<String> notes) {
    this.ranges = ranges;
    this.notes = notes;
  }

  /** Returns the fewest partners of each vertex of the graph, on either side, in a new array. */
  public int[] least() {
    return ranges.least.clone();
  }

  /** Returns the most partners likewise, with {@link Integer#MAX_VALUE} for "max". */
  public int[] most() {
    return IntStream.range(0, ranges.most.length)
        .map(v -> ranges.lineOf[v] > 0 ? ranges.most[v] : 1)
        .toArray();
  }

  /** Returns one line, to show the user, for each thing that was assumed. */
  public List<String> notes() {
    return notes;
  }
}
