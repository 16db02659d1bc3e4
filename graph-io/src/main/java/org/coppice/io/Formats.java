package org.coppice.io;

import static org.coppice.io.GraphFormat.ADJACENCY_LIST;
import static org.coppice.io.GraphFormat.EDGE_LIST;
import static org.coppice.io.GraphFormat.EPANET;
import static org.coppice.io.GraphFormat.GML;
import static org.coppice.io.GraphFormat.GRAPH6;
import static org.coppice.io.GraphFormat.GRAPHML;
import static org.coppice.io.GraphFormat.MATPOWER;
import static org.coppice.io.GraphFormat.MATRIX;
import static org.coppice.io.GraphFormat.MATRIX_MARKET;
import static org.coppice.io.GraphFormat.SIF;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.formats.DimacsParser;
import org.coppice.io.internal.formats.GmlParser;
import org.coppice.io.internal.formats.Graph6Parser;
import org.coppice.io.internal.formats.GraphMlParser;
import org.coppice.io.internal.formats.ListParser;
import org.coppice.io.internal.formats.MatrixMarketParser;
import org.coppice.io.internal.formats.MetisParser;
import org.coppice.io.internal.matrix.MatrixParser;
import org.coppice.io.internal.table.TableParser;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;
import org.coppice.io.internal.utilities.EpanetParser;
import org.coppice.io.internal.utilities.MatpowerParser;

/** Each format's parser, and the settings that it can honour. */
final class Formats {
  private static final Set<GraphFormat> WITH_COLUMNS =
      Set.of(EDGE_LIST, SIF, GRAPHML, GML, MATPOWER, EPANET);
  private static final Set<GraphFormat> WITH_LABELS = Set.of(GRAPHML, GML, MATPOWER);
  private static final Set<GraphFormat> WITH_SIDES =
      Set.of(EDGE_LIST, MATRIX, MATRIX_MARKET, ADJACENCY_LIST, SIF);
  private static final Set<GraphFormat> WITHOUT_WEIGHTS = Set.of(GRAPH6, ADJACENCY_LIST, SIF);

  private Formats() {}

  static Edges parse(GraphFormat format, boolean stated, Lines lines, ReadOptions options)
      throws IOException {
    refuseUnusable(format, lines, options);
    return switch (format) {
      case EDGE_LIST -> TableParser.parse(lines, options, stated);
      case DIMACS -> DimacsParser.parse(lines, options);
      case METIS -> MetisParser.parse(lines, options);
      case MATRIX_MARKET -> MatrixMarketParser.parse(lines, options);
      case GRAPH6 -> Graph6Parser.parse(lines);
      case GRAPHML -> GraphMlParser.parse(lines, options);
      case MATRIX -> MatrixParser.parse(lines, options);
      case ADJACENCY_LIST -> ListParser.parseAdjacency(lines, options);
      case SIF -> ListParser.parseSif(lines, options);
      case GML -> GmlParser.parse(lines, options);
      case MATPOWER -> MatpowerParser.parse(lines, options);
      case EPANET -> EpanetParser.parse(lines, options);
    };
  }

  private static void refuseUnusable(GraphFormat format, Lines lines, ReadOptions options)
      throws BadInput {
    String problem;
    if (options.sourceColumn != null && format != EDGE_LIST) {
      problem =
          "fixes the ends of its edges, so --columns cannot choose "
              + Text.quote(options.sourceColumn);
    } else if (!options.namedColumns().isEmpty() && !WITH_COLUMNS.contains(format)) {
      problem = "has no column " + Text.quote(options.namedColumns().get(0));
    } else if (options.namesColumns() && !WITH_COLUMNS.contains(format)) {
      problem = "has no columns for a condition to test";
    } else if (options.labels != null && !WITH_LABELS.contains(format)) {
      problem = "has no vertex attribute " + Text.quote(options.labels) + " for --labels";
    } else if (options.bipartite
        && !WITH_SIDES.contains(format)
        && !(options.costs && format == GraphFormat.DIMACS)) {
      problem =
          "has one set of vertices, so "
              + (options.costs ? "it is no table of costs" : "--bipartite does not apply");
    } else if (options.readsWeights() && WITHOUT_WEIGHTS.contains(format)) {
      problem = "holds no weights";
    } else {
      return;
    }
    String name = format.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    throw lines.errorAt(0, "this format (" + name + ") " + problem);
  }
}
