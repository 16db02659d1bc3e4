package org.coppice.io.internal.layout;

import java.util.List;
import org.coppice.io.internal.attributes.EdgeRules;
import org.coppice.io.internal.attributes.WeightHeadings;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.edges.ReadOptions.Header;
import org.coppice.io.internal.layout.Headings.Pair;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** A row near the top of a table, which is a title, the header or the first edge. */
final class TopRow {
  private static final int MAX_TITLE_ROWS = 20;

  enum Verdict {
    EDGE,
    GUESS,
    HEADER
  }

  final int index;
  final Row row;
  private final Rows below;
  private final List<Pair> pairs;

  /** The two cells that belong together best, or else the first two. */
  private final List<String> ends;

  /** Whether the known graph has an end (of a pair, both), or without one, an end recurs below. */
  private final boolean namesVertex;

  /** Whether the table refers to a graph that was read before. */
  private final boolean refers;

  /** Whether each edge needs a weight, so that a row without a number is none. */
  private final boolean weighted;

  private TopRow(Rows rows, int index, boolean weighted, @Nullable Names known) {
    this.weighted = weighted;
    this.index = index;
    row = rows.get(index);
    below = rows.from(index + 1);
    pairs = Headings.pairs(row);
    ends =
        pairs.isEmpty()
            ? row.filled().stream().limit(2).toList()
            : List.of(row.cell(pairs.get(0).source()), row.cell(pairs.get(0).target()));
    refers = known != null;
    namesVertex =
        known != null
            ? ends.stream().filter(end -> known.vertex(end) != Names.NONE).count()
                > (pairs.isEmpty() ? 0 : 1)
            : below.any(o -> o.has(ends::contains) && (pairs.isEmpty() || !o.repeats(row)));
  }

  /** Returns the row that names the ends, or else the first that is no title. */
  static TopRow find(Rows rows, ReadOptions options, @Nullable Names known) {
    TopRow first = null;
    for (int r = 0; r < MAX_TITLE_ROWS && options.header != Header.ABSENT; r++) {
      TopRow top = new TopRow(rows, r, options.readsWeights(), known);
      long full =
          rows.list().stream().limit(r).filter(o -> o.filled().size() == top.row.width()).count();
      if (options.namesOneOf(top.row.cells()) || top.namesEnds(full)) {
        return top;
      }
      first = first == null && !top.isTitle() ? top : first;
      if (top.below.size() == 0 || Text.isIntegerPair(top.row.cells(), 0)) {
        break;
      }
    }
    return first != null ? first : new TopRow(rows, 0, options.readsWeights(), known);
  }

  /** One full row above a very plain header can be a title, or names of groups. More are edges. */
  private boolean namesEnds(long fullRowsAbove) {
    return !pairs.isEmpty()
        && fullRowsAbove
            <= (isUsual() || standsAboveValues() || Headings.isVertex(stem(ends.get(0))) ? 1 : 0)
        && judge() == Verdict.HEADER;
  }

  /** A title names no vertex, and stands alone, above a header, or apart from an even table. */
  private boolean isTitle() {
    Row next = below.get(0);
    if (row.filled().size() == 1) {
      return below.size() > 0 && (!namesVertex || Text.isInteger(row.cell(0)));
    } else if (namesVertex || Text.isNumber(row.cell(0)) || headsRowNames()) {
      return false;
    }
    boolean numbers = below.from(1).all(o -> numericEnds(o) == 2);
    boolean apart = next.first() > row.last() + 1 || below.all(o -> numericEnds(o) == 2);
    return (numbers && numericEnds(next) == 0)
        || (apart && row.width() != next.width() && !below.areRagged());
  }

  Verdict judge(ReadOptions options) {
    if (options.header != Header.DETECT) {
      return options.header == Header.PRESENT && row.width() > 0 ? Verdict.HEADER : Verdict.EDGE;
    }
    return options.namesOneOf(row.cells()) ? Verdict.HEADER : judge();
  }

  /** Goes through the signs of a header and of an edge, the surest first. */
  private Verdict judge() {
    boolean paired = !pairs.isEmpty();
    if (headsRowNames() || (isUsual() && !namesVertex)) {
      return Verdict.HEADER;
    } else if (row.filled().size() < 2 || row.has(paired ? Text::isNumber : TopRow::isValue)) {
      return guessIf(row.countsFromZero() && below.all(o -> numericEnds(o) == 0));
    } else if (Text.indexOf(row.cells(), "status") >= (paired ? 0 : 2)
        || (isUsual() && index == 0 && !refers)) {
      return Verdict.HEADER;
    } else if (standsAboveValues()) {
      boolean sure =
          paired
              || (weighted && row.width() > 2)
              || (!namesVertex && (row.has(WeightHeadings::isWeight) || areIds()));
      boolean more = row.filled().stream().skip(2).anyMatch(c -> Headings.isAttribute(c, false));
      return sure ? Verdict.HEADER : guessIf(!namesVertex || more);
    } else if (namesVertex || (!paired && areIds())) {
      return namesVertex ? Verdict.EDGE : Verdict.HEADER;
    }
    boolean codes =
        below.size() > 1 && below.all(o -> Text.hasDigit(o.cell(0)) && Text.hasDigit(o.cell(1)));
    boolean differs = refers || (codes && !row.has(Text::hasDigit));
    return paired ? judgePair(differs) : guessIf(differs || words(ends).equals("x y"));
  }

  /** Judges two words that belong together, occur nowhere else, and stand above other words. */
  private Verdict judgePair(boolean differs) {
    String stem = stem(ends.get(0));
    if (stem.isEmpty() || !stem.equals(stem(ends.get(1)))) {
      boolean terse = words(row.filled()).matches("\\S+ \\S+|. . .*");
      return terse && pairs.get(0).rank() <= Headings.VERTICES ? Verdict.GUESS : Verdict.HEADER;
    } else if (!below.all(o -> o.repeats(row) || !o.has(cell -> stem(cell).equals(stem)))) {
      return Verdict.EDGE; // "node1, node2" above "node3"
    }
    // "A1, A2" is an edge like "B1, B2", but "gene1, gene2" and R's "V1, V2" head any names.
    boolean word = stem.matches("\\p{L}{3,}|v|x") && below.all(o -> Headings.pairs(o).isEmpty());
    return Headings.isVertex(stem) ? Verdict.HEADER : guessIf(word || differs);
  }

  private Verdict guessIf(boolean differs) {
    return differs && below.size() > 0 ? Verdict.GUESS : Verdict.EDGE;
  }

  /** As pandas and R write a header: with an empty heading for the row names, or with none. */
  private boolean headsRowNames() {
    boolean words =
        row.filled().size() > 1 && (!row.has(Text::isNumber) || row.cell(1).equals("0"));
    return (words && row.cell(0).isEmpty() && below.all(o -> !o.cell(0).isEmpty()))
        || lacksCorner();
  }

  boolean lacksCorner() {
    return row.width() > 1
        && !row.has(Text::isNumber)
        && below.all(o -> o.width() == row.width() + 1 && Text.isInteger(o.cell(0)))
        && below.isKey(0)
        && (below.all(Row::quoted) || (below.isText(1) && below.isText(2)));
  }

  /**
   * Returns whether some word stands above hardly anything but numbers or statuses. Where weights
   * are due, one number will do, so that a bad weight is not blamed on the header.
   */
  private boolean standsAboveValues() {
    for (int c = 0; c < row.width(); c++) {
      long values = below.column(c).stream().filter(TopRow::isValue).count();
      boolean due =
          weighted
              && c > 1
              && !row.has(Text::isNumber)
              && (values > 0 || WeightHeadings.isWeight(row.cell(c)));
      if (!row.cell(c).isEmpty()
          && !isValue(row.cell(c))
          && (due || 10 * values > 9L * below.size())) {
        return true;
      }
    }
    return false;
  }

  private boolean isUsual() {
    return words(ends).matches("source target|from to");
  }

  private boolean areIds() {
    return below.size() > 0
        && !row.has(Text::hasDigit)
        && ends.stream().allMatch(end -> Headings.has(end, Headings.ID));
  }

  private static boolean isValue(String cell) {
    return Text.isNumber(cell) || EdgeRules.isStatus(cell);
  }

  private static long numericEnds(Row row) {
    return row.cells().stream().limit(2).filter(Text::isNumber).count();
  }

  private static String words(List<String> cells) {
    return Text.words(String.join(" ", cells));
  }

  /** Returns the words of a name without the last, so "bus" for both "Bus 1" and "bus_b". */
  private static String stem(String name) {
    String words = Text.words(name);
    return words.substring(0, Math.max(0, words.lastIndexOf(' ')));
  }
}
