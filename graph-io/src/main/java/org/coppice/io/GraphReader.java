package org.coppice.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coppice.graph.Goal;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.IntGraph;
import org.coppice.io.internal.FileAccess;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.edges.ReadOptions.Condition;
import org.coppice.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads a graph in any {@link GraphFormat}, plain or compressed with gzip, bzip2 or xz.
 *
 * <pre>{@code
 * IntGraph roads = GraphReader.create().read(Path.of("roads.gr.xz")).graph();
 * GraphFile<IntGraph> pipes =
 *     GraphReader.create().withColumns("inlet", "outlet").read(Path.of("pipes.csv"));
 * }</pre>
 *
 * <p>The format, encoding, separator, header and columns are detected unless they are set. What had
 * to be guessed is in {@link GraphFile#notes}. Notes and errors name a setting as the command line
 * does: {@code --columns} is {@link #withColumns}, and so on.
 *
 * <p>Bad content, and a graph that exceeds a limit or the heap, throw {@link GraphFormatException}.
 * Interruption throws {@link java.util.concurrent.CancellationException}. Reading takes time and
 * space linear in the text and the number of vertices. Immutable and thread-safe: each {@code with}
 * method returns a new reader.
 */
public final class GraphReader {
  static {
    FileAccess.registerReader(
        (reader, separator) ->
            reader.with(copy -> copy.preferredSeparator = checkSeparator(separator)));
  }

  private final ReadOptions options;

  /** Null to detect it. */
  private final @Nullable GraphFormat format;

  private GraphReader(ReadOptions options, @Nullable GraphFormat format) {
    this.format = format;
    this.options = options;
  }

  /** Returns a reader that detects everything, drops loops and merges repeated pairs. */
  public static GraphReader create() {
    return new GraphReader(new ReadOptions(), null);
  }

  /** Returns a reader of this format, whatever a file's content and name suggest. */
  public GraphReader withFormat(GraphFormat format) {
    return new GraphReader(options, requireNonNull(format));
  }

  /** Returns a reader that assumes this encoding in files without a byte-order mark. */
  public GraphReader withEncoding(Charset encoding) {
    return with(copy -> copy.encoding = requireNonNull(encoding));
  }

  /**
   * Returns a reader that keeps loops and parallel edges, or one that does not. MATPOWER and EPANET
   * files keep their parallel edges either way.
   */
  public GraphReader withMultigraph(boolean multigraph) {
    return with(copy -> copy.multigraph = multigraph);
  }

  /** Returns a reader of tables that have a header row, or of tables whose every row is an edge. */
  public GraphReader withHeader(boolean present) {
    return with(
        copy -> copy.header = present ? ReadOptions.Header.PRESENT : ReadOptions.Header.ABSENT);
  }

  /**
   * Returns a reader of tables with this separator. A space stands for any run of spaces and tabs.
   *
   * @throws IllegalArgumentException unless it is a tab, a space or ASCII punctuation other than a
   *     double quote
   */
  public GraphReader withSeparator(char separator) {
    return with(copy -> copy.separator = checkSeparator(separator));
  }

  private static byte checkSeparator(char separator) {
    boolean printable = separator >= ' ' && separator <= '~';
    if ((!printable && separator != '\t')
        || separator == '"'
        || Character.isLetterOrDigit(separator)) {
      throw new IllegalArgumentException(
          "the separator must be a tab, a space or ASCII punctuation, but is "
              + Text.quote(String.valueOf(separator)));
    }
    return (byte) separator;
  }

  /** Returns a reader that finds an edge's ends in these columns: headings, or numbers from 1. */
  public GraphReader withColumns(String source, String target) {
    return with(
        copy -> {
          copy.sourceColumn = requireNonNull(source);
          copy.targetColumn = requireNonNull(target);
        });
  }

  /** Returns a reader that finds statuses in this column or attribute, and not in "status". */
  public GraphReader withStatusColumn(String column) {
    return with(copy -> copy.statusColumn = requireNonNull(column));
  }

  /** Returns a reader that reads and checks a graph file's statuses, or one that ignores them. */
  public GraphReader withStatuses(boolean statuses) {
    return with(copy -> copy.statuses = statuses);
  }

  /**
   * Returns a reader that also makes the edges in this edge list mandatory. Its layout is always
   * detected. If it has statuses of its own, only its mandatory rows count.
   */
  public GraphReader withMandatoryFile(Path edgeList) {
    return with(copy -> copy.mandatoryFile = requireNonNull(edgeList));
  }

  /**
   * Returns a reader that also reads {@link GraphFile#weights}. A missing or malformed weight is
   * then an error. Merged edges keep the weight that is best for the goal, among the mandatory ones
   * if there are any. So solve for the same goal, or keep all edges by {@link #withMultigraph} to
   * solve for both.
   */
  public GraphReader withWeights(Goal goal) {
    return with(copy -> copy.goal = requireNonNull(goal));
  }

  /**
   * Returns a reader that finds weights in this column or attribute. It reads none without {@link
   * #withWeights}.
   */
  public GraphReader withWeightColumn(String column) {
    return with(copy -> copy.weightColumn = requireNonNull(column));
  }

  /**
   * Returns a reader that reads {@link GraphFile#resistances} in the place of weights, or one that
   * does not. It prefers headings such as "r" for them, unless {@link #withWeightColumn} names one.
   * It keeps parallel edges, and the ends of edges that are skipped. A MATPOWER case's branches in
   * service are its {@link GraphFile#closedEdges}, and its ratings are read {@link
   * #withCapacityColumn} "rateA".
   */
  public GraphReader withResistances(boolean resistances) {
    return with(copy -> copy.resistances = resistances);
  }

  /**
   * Returns a reader that also reads a MATPOWER case's {@link GraphFile#loads}: Pd and Qd, less
   * what generators in service give away from the reference buses. If the case spells its loads in
   * kW, generators and capacities are converted to match. Other formats have no loads of their own.
   */
  public GraphReader withOwnLoads(boolean loads) {
    return with(copy -> copy.ownLoads = loads);
  }

  /**
   * Returns a reader that finds each edge's {@link GraphFile#capacity} in this column or attribute.
   * An empty cell or a zero is no limit, and a negative number is an error.
   */
  public GraphReader withCapacityColumn(String column) {
    return with(copy -> copy.capacityColumn = requireNonNull(column));
  }

  /**
   * Returns a reader that keeps each zero of a dense matrix as an edge of weight 0. By default, a
   * zero there means no edge. Other formats always keep an edge of weight 0.
   */
  public GraphReader withZeros(boolean keep) {
    return with(copy -> copy.zeros = keep);
  }

  /**
   * Returns a reader that takes a table's two columns, or a matrix's rows and columns, for separate
   * sides. It puts r before each name of the first and c before each of the second, so the row
   * {@code 7,7} joins {@code r7} and {@code c7}.
   */
  public GraphReader withBipartite(boolean bipartite) {
    return with(copy -> copy.bipartite = bipartite);
  }

  /**
   * Returns a reader that takes a file for a table of rows against columns, or a list of row,
   * column and weight; or one that does not. The sides are apart as {@link #withBipartite}, and
   * each edge runs from its row to its column. Zero is a weight. For either goal, an empty cell, a
   * dash, NA, NaN and an infinity forbid a pair, whose ends are still vertices. This sets only the
   * layout: {@code withAssignmentTable(true).withWeights(goal)} also reads the weights. The result
   * is a graph, to give to {@code Partners} or {@code WeightedMatching}.
   */
  public GraphReader withAssignmentTable(boolean table) {
    return with(copy -> copy.costs = table);
  }

  /**
   * Returns a reader that makes one edge of each edge and its reverse, and keeps other repeats as
   * parallel edges, whatever {@link #withMultigraph} says; that then decides only on loops. It has
   * no effect on a directed graph.
   */
  public GraphReader withTwoWay(boolean twoWay) {
    return with(copy -> copy.twoWay = twoWay);
  }

  /**
   * Returns a reader that names each vertex by this node attribute, such as "label", and not by its
   * id. GraphML, GML and MATPOWER have such attributes. Each node needs a value of its own.
   */
  public GraphReader withLabels(String attribute) {
    return with(copy -> copy.labels = requireNonNull(attribute));
  }

  /**
   * Returns a reader that also leaves out the edges with this value in this column or attribute.
   * Neither case nor a number's spelling matters, and the value may be empty. Unless the file has
   * such columns, "row" counts its edges from 1, and "ends" is as in "7-8", in either order.
   */
  public GraphReader withSkipIf(String column, String value) {
    return with(copy -> copy.skipIf = plus(copy.skipIf, column, value));
  }

  /** Returns a reader that also makes edges mandatory, picked as by {@link #withSkipIf}. */
  public GraphReader withMandatoryIf(String column, String value) {
    return with(copy -> copy.mandatoryIf = plus(copy.mandatoryIf, column, value));
  }

  /** Returns a reader that also picks {@link GraphFile#closedEdges}, as by {@link #withSkipIf}. */
  public GraphReader withClosedIf(String column, String value) {
    return with(copy -> copy.closedIf = plus(copy.closedIf, column, value));
  }

  private static List<Condition> plus(List<Condition> conditions, String column, String value) {
    Condition added = new Condition(requireNonNull(column), requireNonNull(value));
    return Stream.concat(conditions.stream(), Stream.of(added)).toList();
  }

  private GraphReader with(Consumer<ReadOptions> change) {
    ReadOptions copy = options.copy();
    change.accept(copy);
    return new GraphReader(copy, format);
  }

  /**
   * Reads a file as an undirected graph. Unless it is read as a multigraph, optional loops are
   * dropped, and repeated or reversed pairs become one edge, which is mandatory if any of them is.
   */
  public GraphFile<IntGraph> read(Path file) throws IOException {
    try (InputStream in = Reading.open(file)) {
      return read(in, file.toString());
    }
  }

  /** Reads a stream as an undirected graph, and leaves it open. The name serves as a file's. */
  public GraphFile<IntGraph> read(InputStream in, String name) throws IOException {
    return new Reading(in, name, options).undirected(format);
  }

  /**
   * Reads a file as a directed graph. Loops are kept, and repeated edges are merged unless it is
   * read as a multigraph. Edges that the format defines as undirected are also added in reverse,
   * after all the others.
   */
  public GraphFile<IntDigraph> readDirected(Path file) throws IOException {
    try (InputStream in = Reading.open(file)) {
      return readDirected(in, file.toString());
    }
  }

  /** Reads a stream as a directed graph, and leaves it open. The name serves as a file's. */
  public GraphFile<IntDigraph> readDirected(InputStream in, String name) throws IOException {
    return new Reading(in, name, with(copy -> copy.directed = true).options).directed(format);
  }

  /**
   * Reads a file that names vertices of a graph: one a line, several a line, or in one column of a
   * table. Of this reader's settings, only the encoding applies.
   */
  public VertexFile readVertices(Path file, GraphFile<?> graph) throws IOException {
    try (InputStream in = Reading.open(file)) {
      return readVertices(in, file.toString(), graph);
    }
  }

  /** Reads a stream that names vertices of a graph, and leaves it open. */
  public VertexFile readVertices(InputStream in, String name, GraphFile<?> graph)
      throws IOException {
    return new Reading(in, name, options).vertices(graph.names());
  }

  /**
   * Reads a table with a vertex of a graph, its load and perhaps its reactive load in each row. The
   * headings, if it has any, may be "load" and "reactive". The loads of a repeated vertex add up,
   * and a name that is no vertex is a {@link GraphFormatException}. Of this reader's settings, only
   * the encoding applies.
   */
  public LoadFile readLoads(Path file, GraphFile<?> graph) throws IOException {
    try (InputStream in = Reading.open(file)) {
      return readLoads(in, file.toString(), graph);
    }
  }

  /** Reads a stream of loads, and leaves it open. */
  public LoadFile readLoads(InputStream in, String name, GraphFile<?> graph) throws IOException {
    return new Reading(in, name, options).loads(graph.names());
  }

  /**
   * Reads a table with a vertex of a graph and a count or range in each row, such as 3, 0..3 or
   * 1..max. A name that is repeated, or is no vertex of that side, is a {@link
   * GraphFormatException}. Of this reader's settings, only the encoding applies.
   *
   * @throws IllegalStateException if rows or columns are asked for, and the graph has no sides
   */
  public RangeFile readRanges(Path file, GraphFile<?> graph, RangeFile.Side side)
      throws IOException {
    try (InputStream in = Reading.open(file)) {
      return readRanges(in, file.toString(), graph, side);
    }
  }

  /** Reads a stream of ranges, and leaves it open. */
  public RangeFile readRanges(InputStream in, String name, GraphFile<?> graph, RangeFile.Side side)
      throws IOException {
    if (side != RangeFile.Side.ALL) {
      graph.checkTwoSided();
    }
    return new Reading(in, name, options).ranges(graph.names(), side);
  }
}
