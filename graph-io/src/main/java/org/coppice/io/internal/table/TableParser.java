package org.coppice.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import org.coppice.io.internal.attributes.EdgeRules;
import org.coppice.io.internal.edges.EdgeWeights;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.PairScanner;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.layout.FirstRow;
import org.coppice.io.internal.layout.Headings;
import org.coppice.io.internal.layout.Headings.Pair;
import org.coppice.io.internal.layout.Row;
import org.coppice.io.internal.layout.TableLayout;
import org.coppice.io.internal.matrix.MatrixShape;
import org.coppice.io.internal.names.NameReview;
import org.coppice.io.internal.names.NameTable;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.names.TwoSidedNames;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Cells;
import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads edge lists and CSV files: one edge a row. */
public final class TableParser {
  private final Lines lines;
  private final ReadOptions options;
  private final TableLayout layout;
  private final Fields fields;
  private final Cells cells;
  private final Edges edges;
  private final EdgeRules rules;
  private final PairScanner scanner = new PairScanner();
  private final NameTable names = new NameTable();
  private final @Nullable IdColumns ids;
  private final int source;
  private final int target;
  private final int weight;
  private final byte[] sourceHeading;

  /** The width, or more if every sampled row ends in empty fields. */
  private final int usualTotal;

  /** The first word of a first line such as KONECT's "% sym unweighted", or "". */
  private final String konectKind;

  /** Null if the options or a known graph vouch for the table. */
  private final @Nullable Lookalikes lookalikes;

  /** The line of each edge. Kept only for a table that refers to a known graph. */
  private int @Nullable [] edgeLines;

  /** The rows that are left out, and stay for now so that their ends become vertices. */
  private BitSet placeholders = new BitSet();

  /** The number of edges above the first line that holds only "#". */
  private int aboveMark = -1;

  /** The fault in the first row's weight, which is none if that row turns out to hold counts. */
  private @Nullable BadInput firstWeightFault;

  /** {@code known} holds the vertices of the graph that this table refers to, if it does. */
  TableParser(TableLayout layout, ReadOptions options, @Nullable Names known, boolean stated)
      throws IOException {
    this.lines = layout.lines;
    this.options = options;
    this.layout = layout;
    boolean guessed =
        known == null
            && !options.costs
            && options.header == ReadOptions.Header.DETECT
            && options.sourceColumn == null;
    lookalikes = guessed ? new Lookalikes(layout) : null;
    if (lookalikes != null) {
      lookalikes.check(stated && options.preferredSeparator == 0);
    }
    Lines top = lines.sample();
    konectKind = top.next() && top.token().equals("%") ? top.token() : "";
    source = layout.ends.pair().source();
    target = layout.ends.pair().target();
    ids = layout.ends.ids() == null || known != null ? null : new IdColumns(layout.ends.ids());
    fields = new Fields(lines, layout.separator);
    edges = new Edges(lines, options);
    RowValues values = new RowValues(layout, fields);
    cells = values.cells();
    rules = new EdgeRules(lines, options, values, layout.status);
    boolean konect = Set.of("sym", "asym", "bip").contains(konectKind);
    weight = new WeightColumn(layout, values).find(options, edges, rules, konect);
    usualTotal =
        Math.max(layout.width, layout.body.list().stream().mapToInt(Row::total).min().orElse(0));
    edgeLines = known == null ? null : new int[16];
    sourceHeading = layout.heading(source).getBytes(UTF_8);
    scanner.separator = layout.separator;
    scanner.maxExtra = layout.width - 2;
    if (edges.weights != null) {
      scanner.beforeWeight = weight - 2;
      scanner.maxExtra = Math.max(0, layout.width - weight - 1);
    }
  }

  /** {@code stated} says that the user called the file an edge list. */
  public static Edges parse(Lines lines, ReadOptions options, boolean stated) throws IOException {
    boolean open = !stated || options.preferredSeparator != 0;
    Lines sample = lines.sample();
    try {
      return new TableParser(new TableLayout(lines, options, null), options, null, stated).parse();
    } catch (BadInput e) {
      throw open
              && options.sourceColumn == null
              && !e.problem.contains("--format matrix")
              && Lookalikes.mayBeMatrix(sample, options)
          ? lines.errorAt(e.line, e.problem + "; if the table is a matrix, use --format matrix")
          : e;
    }
  }

  boolean hasStatuses() {
    return rules.hasStatuses();
  }

  int lineOf(int edge) {
    return edgeLines == null ? 0 : edgeLines[edge];
  }

  Edges parse() throws IOException {
    boolean plain =
        source == 0
            && target == 1
            && edgeLines == null
            && ids == null
            && (edges.weights == null || (weight > 1 && cells == fields));
    while (lines.number < layout.preambleEnd) {
      lines.next();
    }
    while (lines.next()) {
      if (lines.isComment() ? splitIfEdge() : split()) {
        readRow();
      }
      if (plain && rules.isIdle()) {
        scanner.scan(lines, edges);
      }
    }
    boolean detects = edgeLines == null && options.header == ReadOptions.Header.DETECT;
    if (detects && FirstRow.removeCounts(layout, edges)) {
      placeholders = placeholders.get(1, edges.count + 1);
    } else if (firstWeightFault != null) {
      throw firstWeightFault;
    }
    rules.finish();
    nameVertices();
    if (detects && edges.count > 0 && (!options.costs || mayBePandasHeader(layout.body.get(0)))) {
      FirstRow.review(layout, edges);
    }
    separateSides();
    edges.remove(placeholders);
    edges.undirected.set(0, edges.count, konectKind.equals("sym") || konectKind.equals("bip"));
    return edges;
  }

  /** pandas numbers the columns that have no name from 0. */
  private static boolean mayBePandasHeader(Row row) {
    return row.countsFromZero() || row.cell(2).equals("0");
  }

  private void nameVertices() throws BadInput {
    names.number(edges.ends, 2 * edges.count);
    edges.names = names;
    if (lookalikes != null && aboveMark >= 0) {
      lookalikes.checkTgf(edges, aboveMark);
    }
    IdColumns winners = ids != null && ids.replaceNames(edges) ? ids : null;
    Pair taken = winners != null ? winners.columns : layout.ends.pair();
    if (layout.ends.doubt()) {
      lines.notes.add(
          "columns",
          layout.header == null ? 0 : layout.header.first(),
          "took the columns "
              + describe(taken.source())
              + " and "
              + describe(taken.target())
              + " for the ends of each edge; choose others with --columns");
    }
    NameReview.check(winners != null ? winners.names : names, lines.notes);
  }

  private String describe(int column) {
    return layout.heading(column).isEmpty()
        ? String.valueOf(column + 1)
        : Text.quote(layout.heading(column));
  }

  private void separateSides() {
    boolean konect = konectKind.equals("bip") && names.textCount() == 0 && edgeLines == null;
    if (konect && !options.bipartite) {
      lines.notes.add(
          "sides", 1, "a bipartite KONECT network; its sides are named r1, ... and c1, ...");
    }
    if (konect || options.bipartite) {
      edges.names = new TwoSidedNames(edges.names, edges.ends, 2 * edges.count, i -> i % 2 == 1);
    } else if (lookalikes != null
        && !options.directed
        && layout.header != null
        && Headings.pairs(layout.header).isEmpty()
        && Headings.has(layout.heading(source), Headings.ID)
        && Headings.has(layout.heading(target), Headings.ID)
        && layout.body.shared(source, target) > 0) {
      lines.notes.add(
          "sides",
          0,
          "took equal ids in the two columns for one vertex; --bipartite keeps them apart");
    }
  }

  private boolean split() throws IOException {
    fields.split();
    return fields.count() > 0;
  }

  /**
   * Decides on a line such as "#a,b", which may be a comment or an edge from "#a". CSV has no
   * comments of its own, so below a header it is an edge.
   */
  private boolean splitIfEdge() throws IOException {
    Row header = layout.header;
    boolean fence = lines.peek() == '`';
    int start = lines.cursor;
    String first = lines.token();
    if (aboveMark < 0 && first.equals("#") && !lines.hasToken()) {
      aboveMark = edges.count;
    }
    if (fence
        || first.chars().allMatch(c -> "#%/".indexOf(c) >= 0)
        || (header != null && lines.number <= header.last())) {
      return false;
    }
    lines.cursor = start;
    Fields trial = new Fields(lines.copyOfRest(), layout.separator);
    trial.trySplit();
    boolean delimited = layout.separator != Fields.BLANKS;
    boolean full = trial.total() == layout.width || trial.count() == layout.width;
    boolean isEdge = full && delimited && header != null && layout.preambleEnd > 0;
    if ((full || (delimited && trial.count() > 1 && edges.count > 0))
        && !lines.notes.has("comment " + isEdge)) {
      String verdict =
          isEdge ? " for an edge, not a comment" : " for a comment; quote it if it is a name";
      lines.notes.add(
          "comment " + isEdge, lines.number, "took " + Text.quote(lines.text()) + verdict);
    }
    return isEdge && split();
  }

  private void readRow() throws IOException {
    if (repeatsHeader()) {
      lines.notes.add("repeated header", lines.number, "skipped a repeat of the header");
      return;
    } else if (rules.skips(cells) || isForbidden()) {
      keepEnds();
      return;
    } else if (fields.isEmpty(source) || fields.isEmpty(target)) {
      throw missingEnd();
    } else if (fields.count() > layout.width && scanner.maxExtra != Integer.MAX_VALUE) {
      reportWideRow(fields.count());
    } else if (edges.weights != null
        && fields.total() > usualTotal
        && fields.count() > weight + 1
        && scanner.maxExtra != Integer.MAX_VALUE) {
      // An unquoted 2,5 has spilled into the next column, and pushed out an empty last one.
      reportWideRow(fields.total());
    }
    int e = edges.count;
    edges.add(code(source), code(target));
    rules.apply(cells, edges);
    if (edges.weights != null) {
      readWeight(edges.weights);
    }
    if (ids != null) {
      ids.add(lines, fields);
    }
    if (edgeLines != null) {
      edgeLines = e < edgeLines.length ? edgeLines : Arrays.copyOf(edgeLines, 2 * e);
      edgeLines[e] = (int) lines.number;
    }
  }

  private boolean isForbidden() {
    return options.costs
        && edges.weights != null
        && !cells.readNumber(weight, edges.weights.number)
        && MatrixShape.isGap(cells.text(weight).strip())
        && fields.total() > weight;
  }

  /** A bus without lines must still be supplied, and a worker without jobs is still left over. */
  private void keepEnds() throws BadInput {
    if ((options.resistances || options.costs || rules.skipsSingleEdges())
        && !fields.isEmpty(source)
        && !fields.isEmpty(target)) {
      placeholders.set(edges.count);
      edges.addPlaceholder(code(source), code(target));
      if (ids != null) {
        ids.add(lines, fields);
      }
    }
  }

  private int code(int column) throws BadInput {
    return names.code(lines, fields.from(column), fields.to(column));
  }

  private void readWeight(EdgeWeights weights) throws BadInput {
    if (edges.count == 1 && fields.isEmpty(weight) && FirstRow.standsApart(layout)) {
      firstWeightFault = weights.amounts.malformed("");
      weights.addZero();
    } else {
      weights.add(cells, weight);
    }
  }

  private void reportWideRow(int width) throws BadInput {
    String row = "a row of " + width + " fields where " + layout.width + " were expected";
    boolean surplus =
        Math.max(Math.max(layout.status, weight), Math.max(source, target)) < layout.width
            && layout.width < Row.MAX_COLUMNS;
    if (surplus && edges.weights != null) {
      throw lines.error(
          row + " leaves its weight in doubt; quote any value that holds the separator");
    } else if (surplus) {
      String mark = layout.separator == Fields.BLANKS ? "a space" : "the separator";
      lines.notes.add(
          "width",
          lines.number,
          "ignored the rest of "
              + row
              + "; quote any name that holds "
              + mark
              + ", or choose the ends with --columns");
    }
    scanner.maxExtra = Integer.MAX_VALUE;
  }

  private boolean repeatsHeader() {
    return layout.header != null
        && Arrays.equals(
            lines.buffer,
            fields.from(source),
            fields.to(source),
            sourceHeading,
            0,
            sourceHeading.length)
        && fields.texts(layout.width + 1).equals(layout.header.cells());
  }

  private BadInput missingEnd() {
    int present = fields.isEmpty(source) ? target : source;
    if (fields.isEmpty(present)) {
      return lines.error(
          "expected two vertices in columns "
              + (source + 1)
              + " and "
              + (target + 1)
              + " but found none; --skip-if COLUMN= leaves out such rows");
    }
    boolean lists =
        layout.header == null
            && layout.body.isKey(0)
            && layout.body.widest() > 2
            && fields.count() == 1;
    return lines.error(
        "expected two vertices but found one ("
            + Text.quote(fields.text(present))
            + ")"
            + (lists ? "; for lists of neighbours, use --format adjlist" : ""));
  }
}
