package org.coppice.io.internal.vertices;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;
import org.coppice.io.internal.vertices.VertexTable.Kind;

/** Reads a table with a vertex and a count or a range in each row. The range may be two columns. */
public final class RangeTable {
  private static final Kind COUNT =
      new Kind("count", "count range limit partners quota capacity min minimum least");
  private static final Kind MOST = new Kind("upper end", "max maximum most");

  /** Spreadsheets and pandas may write a count as 3.0. */
  private static final String WHOLE = "(\\d{1,9})(?:\\.0+)?";

  private static final Pattern RANGE =
      Pattern.compile("(?i)" + WHOLE + "( *(?:\\.\\.|[-–]) *(?:" + WHOLE + "|max|inf))?");

  /** By vertex. One that is not listed has line 0. */
  public static final class Ranges {
    public final int[] least;
    public final int[] most;
    public final long[] lineOf;

    private Ranges(int count) {
      least = new int[count];
      most = new int[count];
      lineOf = new long[count];
    }
  }

  private final Lines lines;
  private final Ranges ranges;

  private RangeTable(Lines lines, int vertexCount) {
    this.lines = lines;
    ranges = new Ranges(vertexCount);
  }

  /** A name in the file is that of a vertex without {@code prefix}, and is called {@code owner}. */
  public static Ranges read(Lines lines, Names names, String prefix, String owner)
      throws IOException {
    RangeTable reader = new RangeTable(lines, names.count());
    VertexTable table = new VertexTable(lines, name -> names.vertex(prefix + name), COUNT, MOST);
    boolean lower = table.loneHeading().matches("(.* )?(min|minimum|least)( .*)?");
    boolean doubt = table.loneHeading().matches("(.* )?(capacity|limit)( .*)?");
    table.read(
        owner,
        (vertex, first, second) -> {
          if (table.lacksFirst() || !second.isEmpty()) {
            reader.add(vertex, (table.lacksFirst() ? "0" : first) + ".." + second);
            return;
          }
          boolean count = (lower || doubt) && first.matches(WHOLE);
          reader.add(vertex, count && lower ? first + "..max" : first);
          if (count && !lower && reader.ranges.least[vertex] > 0) {
            lines.notes.add(
                "exactly",
                lines.number,
                "took "
                    + first
                    + " for an exact count; head the column \"max\" if it is an upper limit");
          }
        });
    return reader.ranges;
  }

  private void add(int vertex, String text) throws BadInput {
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      throw lines.error(
          "expected a count or a range such as 3, 0..3 or 1..max but found " + Text.quote(text));
    } else if (ranges.lineOf[vertex] > 0) {
      throw lines.error("this name has a count on line " + ranges.lineOf[vertex] + " already");
    }
    int least = Integer.parseInt(range.group(1));
    int open = range.group(2) == null ? least : Integer.MAX_VALUE;
    int most = range.group(3) == null ? open : Integer.parseInt(range.group(3));
    if (least > most) {
      throw lines.error("the range " + Text.quote(text) + " is empty; put its lower end first");
    }
    ranges.least[vertex] = least;
    ranges.most[vertex] = most;
    ranges.lineOf[vertex] = lines.number;
  }
}
