package org.coppice.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.layout.Headings;
import org.coppice.io.internal.layout.Row;
import org.coppice.io.internal.layout.Rows;
import org.coppice.io.internal.layout.Separators;
import org.coppice.io.internal.layout.TableLayout;
import org.coppice.io.internal.matrix.MatrixShape;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Notes;
import org.coppice.io.internal.text.Text;

/** Refuses or notes the other notations for a graph whose lines would pass for edges. */
final class Lookalikes {
  private static final String MATRIX = "a matrix; use --format matrix";
  private static final String LISTS = "lists of neighbours; use --format adjlist";

  private final TableLayout layout;
  private final Rows body;

  Lookalikes(TableLayout layout) {
    this.layout = layout;
    this.body = layout.body;
  }

  /** Returns whether a table is mostly numbers, and too short or too wide to be surely of edges. */
  static boolean mayBeMatrix(Lines lines, ReadOptions options) throws IOException {
    Rows rows = Rows.sample(lines, Separators.choose(lines, options, new Notes("")));
    Row top = rows.get(0);
    int width = rows.widest();
    return (rows.size() < Rows.SAMPLE || width > 4)
        && rows.from(1).any(row -> row.total() > 2)
        && (Headings.pairs(top).isEmpty() || Headings.countAlike(top.cells(), top.cell(1)) > 2)
        && rows.from(1).any(row -> Text.isNumber(row.cell(1)))
        && new MatrixShape(rows.from(1), 1).nearlyHoldsEntries(width, true);
  }

  /** A user who {@code insists} that the file is an edge list gets only a note about a matrix. */
  void check(boolean insists) throws IOException {
    String extension = layout.lines.extension();
    int target = layout.ends.pair().target();
    refuseIf(extension.equals("tgf"), "TGF; list one edge a row");
    checkLgl(extension.equals("lgl"));
    boolean lists =
        layout.header == null
            ? areLists()
            : Text.words(layout.heading(target)).matches("neighbou?rs|adjacent");
    checkMatrix(insists, lists ? MATRIX + ", or " + LISTS : MATRIX);
    noteIf(lists, LISTS);
    if (layout.header == null) {
      Predicate<Row> closes = row -> row.has(cell -> cell.matches("(?s).*[)\\]}][,;]?"));
      boolean opens = body.all(row -> row.cell(0).matches("[(\\[{][^)\\]}]*"));
      refuseIf(opens && body.all(closes), "pairs in brackets; remove the brackets");
      refuseIf(body.all(r -> r.cell(0).matches("[^:]+:( .*)?") && !r.cell(1).contains(":")), LISTS);
      boolean marked =
          body.all(r -> r.cell(target).matches(".*[,;]") && !r.cell(0).matches(".*[,;]"));
      refuseIf(
          marked && layout.separator == Fields.BLANKS,
          "rows that end in a comma or semicolon; remove it");
    }
  }

  private void refuseIf(boolean surely, String what) throws BadInput {
    if (surely) {
      String problem = "this looks like " + what + ", or insist with --columns 1,2";
      throw layout.lines.errorAt(body.get(0).first(), problem);
    }
  }

  private void noteIf(boolean perhaps, String what) {
    if (perhaps && !layout.lines.notes.has("matrix")) {
      String text = "took each row for one edge; choose its ends with --columns, but it could be ";
      layout.lines.notes.add("columns", body.get(0).first(), text + what);
    }
  }

  private void checkMatrix(boolean insists, String what) throws BadInput {
    Row header = layout.header;
    int width = layout.width;
    int source = layout.ends.pair().source();
    // "t1, t2, t3" is a series, and no pair with a weight.
    boolean series =
        header != null
            && layout.heading(source).length() > 1
            && Headings.countAlike(header.cells(), layout.heading(source)) > 2;
    noteIf(series && source > 0 && !body.isText(source), what);
    boolean named = body.isText(0) || (header != null && header.cell(0).isEmpty());
    int labels = (named || body.size() == width - 1) && body.isKey(0) ? 1 : 0;
    int size = width - labels;
    // Labels may have passed for an edge: words, or pandas' 0, 1, 2 and so on.
    Row top = body.get(0);
    boolean numbered = body.size() == width + 1 && top.countsFromZero();
    Rows rows = body.from(header == null && (numbered || !top.has(MatrixShape::isEntry)) ? 1 : 0);
    MatrixShape shape = new MatrixShape(rows, labels);
    if (rows.size() < 2 || size < 3 || !shape.holdsEntries(width)) {
      return;
    }
    boolean paired = header != null && !Headings.pairs(header).isEmpty() && !series;
    boolean cut = rows.isCut(layout.lines);
    boolean square = rows.size() == size || (cut && rows.size() < size);
    boolean likely = shape.holdsBits() || (square && shape.isAdjacency());
    boolean small = header == null && width == 3 && rows.size() <= 3;
    refuseIf(likely && !small && !insists && (square || !paired), MATRIX);
    boolean wide = width > (square ? 3 : 4) && (square || header == null);
    boolean odd =
        (square || width > 3)
            ? shape.makesOddEdges(size)
            : header == null && rows.size() > size && shape.makesScatteredEdges(size);
    noteIf(likely || (!paired && (wide || odd || body.isText(0))), what);
  }

  /** Returns whether each row is about another vertex, and goes on with more that may be ones. */
  private boolean areLists() {
    if (body.size() < 2 || body.widest() < 3 || !body.isKey(0) || layout.status >= 0) {
      return false;
    }
    Map<String, List<String>> lists = new HashMap<>();
    body.list().forEach(row -> lists.put(row.cell(0), row.cells()));
    boolean goOn = body.any(row -> row.cells().stream().skip(2).anyMatch(lists::containsKey));
    boolean integers = body.all(row -> !row.has(cell -> !Text.isInteger(cell)));
    boolean chained = body.areRagged() && body.shared(0, 1) > 0;
    boolean fit = integers || (body.isText(0) && body.isText(2) && (goOn || chained));
    // A vertex whose list lies beyond the sample may list any other.
    BiPredicate<String, String> hasOnList =
        (u, v) -> lists.containsKey(u) ? lists.get(u).contains(v) : body.size() == Rows.SAMPLE;
    boolean mutual = body.all(row -> !row.has(cell -> !hasOnList.test(cell, row.cell(0))));
    boolean varied = IntStream.range(1, layout.width).allMatch(c -> body.values(c).size() > 1);
    boolean wide = layout.width > 3 && body.size() > 2 && varied;
    boolean sets = body.all(row -> Set.copyOf(row.cells()).size() == row.width());
    return (goOn && mutual) || (fit && (body.areRagged() || (wide && sets)));
  }

  /** LGL has a line "# vertex", and then a line for each neighbour, perhaps with a weight. */
  private void checkLgl(boolean named) throws IOException {
    Rows rows = layout.rows;
    List<String> hubs = new ArrayList<>();
    boolean fits = rows.widest() < 3 && !rows.isText(1);
    for (Lines top = layout.lines.sample(); fits && top.number < Rows.SAMPLE && top.next(); ) {
      String first = top.token();
      if (first.equals("#")) {
        hubs.add(top.token());
        fits = !top.hasToken();
      } else {
        fits = first.isEmpty() || (!hubs.isEmpty() && !first.equals(hubs.get(hubs.size() - 1)));
      }
    }
    boolean telling =
        rows.all(r -> !Text.isInteger(r.cell(1))) || rows.any(r -> hubs.contains(r.cell(0)));
    refuseIf(fits && (named || (hubs.size() > 1 && telling)), "LGL; list one edge a row");
    noteIf(fits && hubs.size() > 1, "LGL");
  }

  /** TGF lists its nodes, which were taken for titles or for the first edges, above a line "#". */
  void checkTgf(Edges edges, int nodeRows) throws BadInput {
    BitSet nodes = new BitSet();
    IntStream.range(0, nodeRows).forEach(e -> nodes.set(edges.source(e)));
    IntPredicate isNode = e -> edges.source(e) == edges.target(e) || !nodes.get(edges.target(e));
    IntPredicate isEdge = e -> nodes.get(edges.source(e)) && nodes.get(edges.target(e));
    boolean fits =
        IntStream.range(0, edges.count).allMatch(e -> (e < nodeRows ? isNode : isEdge).test(e));
    boolean labelled = nodeRows > 1 && nodes.cardinality() == nodeRows && fits;
    boolean bare = nodeRows == 0 && layout.rows.get(1).width() == 1;
    refuseIf(edges.count > nodeRows && (labelled || bare), "TGF; list one edge a row");
  }
}
