package org.coppice.io.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.PairScanner;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.names.NumberedNames;
import org.coppice.io.internal.names.TwoSidedNames;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Limits;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Notes;
import org.coppice.io.internal.text.Text;

/** Reads the graph formats of the DIMACS and PACE challenges. */
public final class DimacsParser {
  private static final Set<String> PROBLEMS =
      Set.of(
          "edge", "edges", "col", "clq", "sp", "tw", "td", "tww", "ds", "vc", "cep", "ocr", "max",
          "min", "asn", "mat", "graph", "band");

  /** Problems whose body is not a list of edges. */
  private static final Set<String> OTHER_PROBLEMS =
      Set.of("cnf", "wcnf", "sat", "hs", "htd", "aux");

  /** Lines that describe vertices, coordinates, terminals or parameters. */
  private static final String DESCRIPTORS = "nvdxfst";

  /** Below this, a body of half the declared size is more likely cut short than counted twice. */
  private static final int MIN_DOUBLE_COUNTED = 100;

  private final Lines lines;
  private final Edges edges;
  private int vertexCount;
  private int declaredEdges;
  private long headerLine;

  /** Lines with one vertex each, which PACE's "p ocr" puts before the edges. */
  private int orderLines;

  /** The bounds on the flow, which "p min" puts before an arc's cost. */
  private int beforeWeight;

  private DimacsParser(Lines lines, ReadOptions options) {
    this.lines = lines;
    this.edges = new Edges(lines, options);
  }

  public static Edges parse(Lines lines, ReadOptions options) throws IOException {
    DimacsParser parser = new DimacsParser(lines, options);
    parser.readHeader();
    parser.readBody();
    parser.checkEdgeCount();
    Edges edges = parser.edges;
    if (options.costs) {
      edges.names = new TwoSidedNames(edges.names, edges.ends, 2 * edges.count, i -> i % 2 == 1);
    }
    return edges;
  }

  /** An edge list can have vertices named c, p and e, so the whole line has to fit. */
  public static boolean recognizes(Lines lines) throws IOException {
    boolean named = Set.of("col", "clq", "gr", "dimacs").contains(lines.extension());
    Lines sample = lines.sample();
    boolean commented = false;
    int edgeLines = 0;
    int otherLines = 0;
    while (edgeLines + otherLines < 5 && sample.nextContent()) {
      if ((sample.peek() | 0x20) == 'c') {
        commented = true;
        continue;
      }
      List<String> tokens = sample.tokens();
      String kind = tokens.get(0).toLowerCase(Locale.ROOT);
      if (kind.equals("p") && tokens.size() > 1) {
        String problem = tokens.get(1).toLowerCase(Locale.ROOT);
        boolean counts = tokens.size() >= 4 && Text.isInteger(tokens.get(2) + tokens.get(3));
        if (named
            || (OTHER_PROBLEMS.contains(problem) && tokens.size() > 3)
            || (PROBLEMS.contains(problem) && (tokens.size() > 3 || problem.startsWith("edge")))
            || (otherLines == 0 && tokens.size() > 2 && nextIsEdge(sample, counts))) {
          return true;
        }
      }
      boolean isEdge = kind.equals("e") && Text.isIntegerPair(tokens, 1);
      edgeLines += isEdge ? 1 : 0;
      otherLines += isEdge ? 0 : 1;
    }
    return named ? commented || otherLines == 0 : otherLines == 0 && edgeLines > 1;
  }

  private static boolean nextIsEdge(Lines sample, boolean bareAllowed) throws IOException {
    List<String> tokens = sample.nextContent() ? sample.tokens() : List.of();
    return (bareAllowed && tokens.size() == 2 && Text.isIntegerPair(tokens, 0))
        || (Text.isIntegerPair(tokens, 1) && Set.of("e", "a").contains(tokens.get(0)));
  }

  private boolean nextLine() throws IOException {
    while (lines.nextContent()) {
      if ((lines.peek() | 0x20) != 'c') {
        return true;
      }
    }
    return false;
  }

  private void readHeader() throws IOException {
    if (!nextLine()) {
      throw lines.error("the DIMACS line \"p edge VERTICES EDGES\" is missing");
    } else if (!lines.skipWord('p')) {
      throw lines.error(
          "expected the DIMACS line \"p edge VERTICES EDGES\" but found "
              + Text.quote(lines.text())
              + "; if this is an edge list, use --format edgelist");
    }
    headerLine = lines.number;
    String problem = Text.isDigit(lines.peek()) ? "" : lines.token().toLowerCase(Locale.ROOT);
    if (OTHER_PROBLEMS.contains(problem)) {
      throw lines.error("\"p " + problem + "\" is not supported: it does not describe a graph");
    } else if (edges.options.costs && !problem.equals("asn")) {
      throw lines.error("only \"p asn\" has two sides, so this is no table of costs");
    }
    beforeWeight = problem.equals("min") ? 2 : 0;
    long vertices = lines.integer("the number of vertices");
    boolean twoSided = problem.equals("ocr");
    vertices += twoSided ? lines.integer("the size of the second side") : 0;
    vertexCount = Limits.declared(lines, vertices, "vertices");
    declaredEdges = Limits.declared(lines, lines.integer("the number of edges"), "edges");
    orderLines = twoSided && lines.hasToken() ? vertexCount : 0;
    edges.expect(declaredEdges);
    edges.names = new NumberedNames(1, vertexCount);
  }

  private void readBody() throws IOException {
    PairScanner scanner = new PairScanner();
    scanner.base = 1;
    scanner.beforeWeight = beforeWeight;
    scanner.maxExtra = edges.weights == null ? Integer.MAX_VALUE : 0;
    scanner.sourceCount = vertexCount;
    scanner.targetCount = vertexCount;
    while (nextLine()) {
      byte first = lines.peek();
      if (orderLines > 0) {
        orderLines--;
      } else if (Text.isDigit(first) || lines.skipWord('e') || lines.skipWord('a')) {
        int before = edges.count;
        edges.add(lines.index("a vertex", vertexCount), lines.index("a vertex", vertexCount));
        readWeight();
        scanner.prefix = Text.isDigit(first) ? 0 : first;
        scanner.scan(lines, edges);
        edges.undirected.set(before, edges.count, (first | 0x20) != 'a');
      } else {
        skipDescriptor();
      }
    }
  }

  private void readWeight() throws BadInput {
    for (int i = 0; i < beforeWeight; i++) {
      lines.skipToken();
    }
    if (edges.count == 1 && lines.hasValue()) {
      edges.weightSource = beforeWeight > 0 ? "the arcs' costs" : "the edges' values";
    }
    if (edges.weights != null) {
      edges.weights.addLastToken();
    }
  }

  private void skipDescriptor() throws BadInput {
    String kind = lines.token().toLowerCase(Locale.ROOT);
    if (kind.equals("p")) {
      throw lines.error("a second \"p\" line starts another graph; give one graph in a file");
    } else if (kind.length() != 1 || !DESCRIPTORS.contains(kind)) {
      throw lines.error("expected an edge such as \"e 1 2\" but found " + Text.quote(lines.text()));
    }
  }

  /** Publishers disagree on whether an edge counts once or twice, in the header and the body. */
  private void checkEdgeCount() throws BadInput {
    boolean listedTwice = edges.count == 2L * declaredEdges && edges.isSymmetric();
    if (edges.count != declaredEdges && !listedTwice) {
      String counts =
          "the header declares "
              + Notes.count(declaredEdges, "edge")
              + " but the file holds "
              + edges.count;
      if (declaredEdges != 2L * edges.count
          || edges.count < MIN_DOUBLE_COUNTED
          || !endsAtLastVertex()) {
        throw lines.errorAt(
            headerLine, counts + (edges.count < declaredEdges ? "; is it truncated?" : ""));
      }
      lines.notes.add("count", headerLine, counts + "; assumed that it counts each edge twice");
    }
    Limits.checkIsolated(lines, headerLine, vertexCount, edges.count);
  }

  /** Returns whether the edges are sorted by one end, and reach the last tenth of the vertices. */
  private boolean endsAtLastVertex() {
    for (int side = 0; side < 2; side++) {
      int e = 1;
      while (e < edges.count && edges.ends[2 * e + side] >= edges.ends[2 * e - 2 + side]) {
        e++;
      }
      if (e == edges.count && edges.ends[2 * e - 2 + side] >= vertexCount - vertexCount / 10 - 2) {
        return true;
      }
    }
    return false;
  }
}
