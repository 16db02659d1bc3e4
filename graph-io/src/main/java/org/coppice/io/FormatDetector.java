package org.coppice.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.formats.DimacsParser;
import org.coppice.io.internal.formats.GmlParser;
import org.coppice.io.internal.formats.Graph6Parser;
import org.coppice.io.internal.formats.MatrixMarketParser;
import org.coppice.io.internal.formats.MetisParser;
import org.coppice.io.internal.layout.Rows;
import org.coppice.io.internal.matrix.MatrixDetector;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;
import org.coppice.io.internal.utilities.EpanetParser;
import org.coppice.io.internal.utilities.MatpowerParser;

/** Tells a file's format from its first lines, and from its name where they leave a doubt. */
final class FormatDetector {
  private static final Set<String> TABLE_NAMES = Set.of("csv", "tsv", "edges", "edgelist", "el");

  private final Lines lines;
  private final String extension;
  private final ReadOptions options;
  private final String prefetched;

  private FormatDetector(Lines lines, ReadOptions options) {
    this.lines = lines;
    this.extension = lines.extension();
    this.options = options;
    this.prefetched = new String(lines.buffer, 0, lines.limit, ISO_8859_1);
  }

  static GraphFormat detect(Lines lines, ReadOptions options) throws IOException {
    GraphFormat format = new FormatDetector(lines, options).detect();
    return format == GraphFormat.EDGE_LIST ? tableOrMatrix(lines, options) : format;
  }

  static GraphFormat tableOrMatrix(Lines lines, ReadOptions options) throws IOException {
    return MatrixDetector.isMatrix(lines, options) ? GraphFormat.MATRIX : GraphFormat.EDGE_LIST;
  }

  private GraphFormat detect() throws IOException {
    Lines sample = lines.sample();
    String banner = "";
    String lastComment = "";
    boolean found;
    while ((found = sample.next()) && !sample.hasValue()) {
      if (sample.hasToken()) {
        lastComment = sample.text();
        banner = MatrixMarketParser.isBanner(lastComment) ? lastComment : banner;
      }
    }
    if (!found) {
      return banner.isEmpty() ? GraphFormat.EDGE_LIST : GraphFormat.MATRIX_MARKET;
    } else if (extension.equals("m") && MatpowerParser.recognizes(lines.sample())) {
      return GraphFormat.MATPOWER;
    } else if (extension.equals("inp") && EpanetParser.recognizes(lines.sample())) {
      return GraphFormat.EPANET;
    } else if (banner.isEmpty() && DimacsParser.recognizes(lines)) {
      return GraphFormat.DIMACS;
    }
    String first = sample.text();
    if (!banner.isEmpty() || extension.equals("mtx")) {
      return matrixMarketOrEdgeList(banner, lastComment);
    } else if (isXml(first)) {
      return GraphFormat.GRAPHML;
    } else if (holds("=") && MatpowerParser.recognizes(lines.sample())) {
      return GraphFormat.MATPOWER;
    } else if (holds("[") && EpanetParser.recognizes(lines.sample())) {
      return GraphFormat.EPANET;
    } else if (!Text.isDigit(sample.peek())
        && (GmlParser.recognizes(lines.sample())
            || (extension.equals("gml") && !options.describesTable()))) {
      return GraphFormat.GML;
    } else if (options.sourceColumn == null
        && (extension.equals("sif") || extension.equals("adjlist"))) {
      return extension.equals("sif") ? GraphFormat.SIF : GraphFormat.ADJACENCY_LIST;
    } else if (options.describesTable()) {
      return GraphFormat.EDGE_LIST;
    } else if (Set.of("g6", "s6", "d6", "graph6", "sparse6").contains(extension)
        || first.startsWith(">>graph6<<")
        || first.startsWith(">>sparse6<<")
        || first.startsWith(">>digraph6<<")) {
      return GraphFormat.GRAPH6;
    }
    refuseOtherFormats(sample, first);
    List<String> tokens = sample.tokens();
    if (TABLE_NAMES.contains(extension) || options.costs) {
      return GraphFormat.EDGE_LIST;
    } else if (tokens.size() == 1
        && Graph6Parser.recognizes(lines.sample(), lines.isFullyBuffered())) {
      return GraphFormat.GRAPH6;
    }
    return isMetis(tokens) ? GraphFormat.METIS : GraphFormat.EDGE_LIST;
  }

  /** Returns whether this ASCII text occurs in the lines that were prefetched. */
  private boolean holds(String text) {
    return prefetched.contains(text);
  }

  private GraphFormat matrixMarketOrEdgeList(String banner, String lastComment) throws IOException {
    if (MatrixMarketParser.hasSize(lines, banner, lastComment)) {
      return GraphFormat.MATRIX_MARKET;
    } else if (!banner.isEmpty()) {
      lines.notes.add("format", 0, "the Matrix Market size line is missing; read as an edge list");
    }
    return GraphFormat.EDGE_LIST;
  }

  /** Names in angle brackets, such as RDF's, start an edge list and not XML. */
  private boolean isXml(String first) {
    return extension.equals("graphml")
        || first.startsWith("<?xml")
        || first.startsWith("<!")
        || first.startsWith("<graph")
        || first.startsWith("<gexf")
        || first.startsWith("<html")
        || (first.startsWith("<") && (extension.equals("xml") || first.contains("xmlns")));
  }

  private void refuseOtherFormats(Lines sample, String first) throws BadInput {
    String start = first.substring(0, Math.min(first.length(), 200)).toLowerCase(Locale.ROOT);
    String format;
    if (start.matches("(strict\\s+)?(di)?graph\\b[^,;]*\\{.*") || extension.equals("dot")) {
      format = "DOT";
    } else if (start.matches("\\*(vertices|network)\\b.*")) {
      format = "Pajek";
    } else if (start.matches("[\\[{]\\s*([\\[{].*|\"[^\"]*\"\\s*:.*)?")) {
      format = "JSON";
    } else if (start.startsWith("33d32945") || start.equals("section graph")) {
      format = "SteinLib";
    } else if (start.matches("(name|type|comment|dimension) *:.*")
        && holds("DIMENSION")
        && holds("_SECTION")) {
      format = "TSPLIB";
    } else if (holds("<END OF METADATA>") || start.startsWith("<number of ")) {
      format = "TNTP";
    } else if (start.startsWith("version https://git-lfs")) {
      throw sample.error("this is a Git LFS pointer, not the data; run \"git lfs pull\"");
    } else {
      return;
    }
    throw sample.error(format + " is not supported; save the graph as an edge list or as GraphML");
  }

  private boolean isMetis(List<String> header) throws IOException {
    if (extension.equals("metis")) {
      return true;
    } else if (!Text.isIntegerPair(header, 0) || header.size() > 4) {
      return false;
    } else if (extension.equals("graph") || extension.equals("chaco")) {
      return true;
    }
    Rows rows = Rows.sample(lines, Fields.BLANKS);
    boolean ragged = rows.from(1).areRagged();
    if (!MetisParser.recognizes(lines.sample(), lines.isFullyBuffered(), ragged)) {
      return false;
    } else if (rows.all(row -> row.width() > 1)) {
      lines.notes.add("format", 0, "read as METIS; if it is an edge list, use --format edgelist");
    }
    return true;
  }
}
