package org.coppice.io.internal.attributes;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.text.Amounts;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Cells;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Decides from an edge's values whether it is left out, mandatory or closed, and its capacity. */
public final class EdgeRules {
  public static final int NONE = -1;

  private static final String MANDATORY = "mandatory";
  private static final String OPTIONAL = "optional";

  /** The columns of a format, and the ends of its current edge. */
  public interface Columns {
    /** Finds a column that the user names, or fails. */
    int find(String name) throws BadInput;

    boolean has(String name);

    String source();

    String target();
  }

  private final Lines lines;
  private final ReadOptions options;
  private final int status;
  private final int capacity;
  private final Amounts capacities;
  private final Conditions skipIf;
  private final Conditions mandatoryIf;
  private final Conditions closedIf;

  /** The number of the current edge among all of the file's, from 1. */
  private long row;

  /** Whether some status was one of the two words. */
  private boolean sawStatus;

  /** The first status in other words, and its line. */
  private @Nullable String other;

  private long otherLine;
  private long emptyLine;

  /** {@code status} is the column of the statuses, or NONE. */
  public EdgeRules(Lines lines, ReadOptions options, Columns columns, int status) throws BadInput {
    this.lines = lines;
    this.options = options;
    this.status = status;
    capacity = options.capacityColumn == null ? NONE : columns.find(options.capacityColumn);
    capacities = new Amounts(lines, "capacity", "capacities");
    skipIf = new Conditions("--skip-if", options.skipIf, columns);
    mandatoryIf = new Conditions("--mandatory-if", options.mandatoryIf, columns);
    closedIf = new Conditions("--closed-if", options.closedIf, columns);
  }

  public static boolean isStatus(String value) {
    return value.equalsIgnoreCase(MANDATORY) || value.equalsIgnoreCase(OPTIONAL);
  }

  /** Returns whether the edges have statuses of the two words. */
  public boolean hasStatuses() {
    return status != NONE && other == null;
  }

  /** Returns whether the remaining edges can be added without a look at their values. */
  public boolean isIdle() {
    return skipIf.isEmpty()
        && mandatoryIf.isEmpty()
        && closedIf.isEmpty()
        && capacity == NONE
        && (status == NONE || (!options.statuses && (sawStatus || other != null)));
  }

  /** Returns whether a condition looks at this column, or it holds the capacities. */
  public boolean tests(int column) {
    return (column == capacity && capacity != NONE)
        || Stream.of(skipIf, mandatoryIf, closedIf).anyMatch(any -> any.looksAt(column));
  }

  /** Returns whether edges are left out by their number or their ends, and not by their kind. */
  public boolean skipsSingleEdges() {
    return skipIf.looksAt(Conditions.ROW) || skipIf.looksAt(Conditions.ENDS);
  }

  /** Moves on to the next edge, and returns whether it is left out. */
  public boolean skips(Cells cells) {
    pass();
    return skipIf.holdFor(cells, row);
  }

  /** Moves on past an edge that the format itself leaves out. */
  void pass() {
    row++;
  }

  /** Gives the edge that was added last what its values say. */
  public void apply(Cells cells, Edges edges) throws BadInput {
    int e = edges.count - 1;
    if (mandatoryIf.holdFor(cells, row)
        || (status != NONE && readStatus(cells) && options.statuses)) {
      edges.mandatory.set(e);
    }
    if (closedIf.holdFor(cells, row)) {
      edges.closed.set(e);
    }
    if (capacity != NONE) {
      edges.capacities.add(readCapacity(cells.text(capacity).strip()));
    }
  }

  private BigDecimal readCapacity(String text) throws BadInput {
    boolean unlimited = text.isEmpty() || text.matches("(?i)inf(inity)?");
    BigDecimal value = unlimited ? BigDecimal.ZERO : capacities.read(text);
    if (value.signum() < 0) {
      throw lines.error(
          "the capacity " + Text.quote(text) + " is negative; leave it empty or 0 for no limit");
    }
    return value;
  }

  private boolean readStatus(Cells cells) throws BadInput {
    boolean mandatory = cells.spells(status, MANDATORY);
    if (mandatory || cells.spells(status, OPTIONAL)) {
      sawStatus = true;
    } else if (cells.spells(status, "")) {
      emptyLine = emptyLine == 0 ? lines.number : emptyLine;
    } else if (other == null) {
      String value = cells.text(status);
      String word = Text.words(value);
      mandatory = word.equals(MANDATORY);
      if (isStatus(word)) {
        sawStatus = true;
      } else if (!value.isBlank()) {
        other = value;
        otherLine = lines.number;
        sawStatus |= misspells(word, MANDATORY) || misspells(word, OPTIONAL);
      }
    }
    if (other != null && sawStatus && options.statuses) {
      throw lines.errorAt(
          otherLine,
          "the status must be \"mandatory\" or \"optional\" but is " + Text.quote(other));
    }
    return mandatory;
  }

  /** Returns whether a letter is missing, added or wrong, or two are swapped. */
  private static boolean misspells(String value, String word) {
    int same = 0;
    while (same < Math.min(value.length(), word.length())
        && value.charAt(same) == word.charAt(same)) {
      same++;
    }
    int slip = value.length() == word.length() ? 2 : 1;
    return Math.abs(value.length() - word.length()) <= 1
        && value.endsWith(
            word.substring(
                Math.min(word.length(), same + (value.length() > word.length() ? 0 : slip))));
  }

  /** Notes what had no effect, once all edges are read. */
  public void finish() throws BadInput {
    if (options.resistances) {
      // A mistyped fault must not give a plan that relies on the broken line.
      skipIf.requireNamedEdges(lines);
    }
    if (other != null && !sawStatus && !tests(status)) {
      noteIgnoredStatus(otherLine, other);
    } else if (emptyLine > 0 && sawStatus && options.statuses && !tests(status)) {
      lines.notes.add("status", emptyLine, "edges with an empty status are taken as optional");
    }
    Stream.of(skipIf, mandatoryIf, closedIf).forEach(any -> any.noteUnmet(lines.notes));
    capacities.finish();
  }

  void noteIgnoredStatus(long line, String value) {
    lines.notes.add(
        "status",
        line,
        "ignored the status, here "
            + Text.quote(value)
            + ", so such edges stay in and are optional; "
            + (options.resistances ? "--closed-if, " : "")
            + "--skip-if and --mandatory-if pick edges by it");
  }
}
