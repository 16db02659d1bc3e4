package org.coppice.io;

import java.math.BigDecimal;
import java.util.List;
import org.coppice.io.internal.edges.Loads;

/**
 * The load of each vertex of a network, exactly as a file spells it. A negative load is a
 * generator, and a vertex that the file does not list has none.
 *
 * <pre>{@code
 * BigDecimal[] kilowatts = reader.readLoads(Path.of("loads.csv"), grid).real();
 * }</pre>
 *
 * <p>Immutable and thread-safe.
 */
public final class LoadFile {
  private final Loads loads;
  private final List<String> notes;

  LoadFile(Loads loads, List<String> notes) {
    this.loads = loads;
    this.notes = notes;
  }

  /** Returns the real parts, by vertex, in a new array. */
  public BigDecimal[] real() {
    return loads.real.clone();
  }

  /** Returns the reactive parts, by vertex, in a new array. */
  public BigDecimal[] reactive() {
    return loads.reactive.clone();
  }

  /**
   * Returns one line, to show the user, for each thing that was assumed. The notes on a network's
   * own loads are among {@link GraphFile#notes}.
   */
  public List<String> notes() {
    return notes;
  }
}
