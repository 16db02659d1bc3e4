package org.coppice.cli.internal.options;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.coppice.cli.internal.Failure;
import org.coppice.io.GraphFormat;
import org.coppice.io.GraphReader;
import org.coppice.io.internal.FileAccess;

/** Turns the options that say how to read a file into a reader. */
final class ReadingOptions {
  static final List<String> FORMATS =
      List.of(
          "edgelist",
          "csv",
          "tsv",
          "dimacs",
          "pace",
          "metis",
          "mtx",
          "graph6",
          "sparse6",
          "graphml",
          "gml",
          "sif",
          "matrix",
          "adjlist",
          "matpower",
          "epanet");

  private final Arguments arguments;

  ReadingOptions(Arguments arguments) {
    this.arguments = arguments;
  }

  GraphReader reader() {
    return withContent(withLayout(GraphReader.create()));
  }

  private GraphReader withContent(GraphReader base) {
    GraphReader reader =
        base.withStatuses(arguments.offers("--mandatory"))
            .withMultigraph(arguments.has("--multigraph"))
            .withTwoWay(arguments.has("--two-way"))
            .withBipartite(arguments.has("--bipartite"))
            .withZeros(arguments.has("--keep-zeros"))
            .withAssignmentTable(arguments.isAssign());
    reader = arguments.offers("--loads") ? asNetwork(reader) : reader;
    reader = arguments.goal().map(reader::withWeights).orElse(reader);
    if (arguments.has("--weight-column")) {
      reader = reader.withWeightColumn(arguments.text("--weight-column"));
    }
    if (arguments.has("--labels")) {
      reader = reader.withLabels(arguments.text("--labels"));
    }
    for (Condition skip : conditions("--skip-if")) {
      reader = reader.withSkipIf(skip.column, skip.value);
    }
    for (Condition mandatory : conditions("--mandatory-if")) {
      reader = reader.withMandatoryIf(mandatory.column, mandatory.value);
    }
    return arguments.has("--mandatory")
        ? reader.withMandatoryFile(arguments.path("--mandatory"))
        : reader;
  }

  private GraphReader asNetwork(GraphReader base) {
    GraphReader reader = base.withResistances(true).withOwnLoads(!arguments.has("--loads"));
    for (Condition closed : conditions("--closed-if")) {
      reader = reader.withClosedIf(closed.column, closed.value);
    }
    return arguments.has("--capacity-column")
        ? reader.withCapacityColumn(arguments.text("--capacity-column"))
        : reader;
  }

  private record Condition(String column, String value) {}

  private List<Condition> conditions(String option) {
    List<Condition> conditions = new ArrayList<>();
    for (String text : arguments.texts(option)) {
      String[] sides = text.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank()) {
        throw Failure.usage(
            option + ": expected COLUMN=VALUE, as in status=0, but found \"" + text + "\"");
      } else if (sides[0].matches("(?s).*[<>!~]")) {
        // Headings match loosely, so "status!" would find "status" and mean the opposite.
        throw Failure.usage(
            option
                + ": only equal values can be tested, not \""
                + text
                + "\"; repeat the option for each value");
      }
      conditions.add(new Condition(sides[0].strip(), sides[1].strip()));
    }
    return conditions;
  }

  private GraphReader withLayout(GraphReader base) {
    GraphReader reader = arguments.has("--format") ? withFormat(base) : base;
    if (arguments.has("--header") || arguments.has("--no-header")) {
      reader = reader.withHeader(arguments.has("--header"));
    }
    if (arguments.has("--columns")) {
      String[] columns = arguments.text("--columns").split(",", -1);
      if (columns.length != 2 || columns[0].isBlank() || columns[1].isBlank()) {
        throw Failure.usage("--columns: expected two columns, as in from,to or 2,3");
      }
      reader = reader.withColumns(columns[0].strip(), columns[1].strip());
    }
    if (arguments.has("--status-column")) {
      reader = reader.withStatusColumn(arguments.text("--status-column"));
    }

    if (arguments.has("--encoding")) {
      reader = reader.withEncoding(encoding());
    }
    return arguments.has("--separator") ? withSeparator(reader) : reader;
  }

  private GraphReader withFormat(GraphReader base) {
    String name = arguments.text("--format").toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
    GraphReader reader = base.withFormat(format(name));
    return switch (name) {
      case "csv" -> FileAccess.withPreferredSeparator(reader, ',');
      case "tsv" -> FileAccess.withPreferredSeparator(reader, '\t');
      default -> reader;
    };
  }

  private GraphFormat format(String name) {
    return switch (name) {
      case "edgelist", "edges", "csv", "tsv", "snap", "konect" -> GraphFormat.EDGE_LIST;
      case "dimacs", "pace" -> GraphFormat.DIMACS;
      case "metis" -> GraphFormat.METIS;
      case "mtx", "matrixmarket" -> GraphFormat.MATRIX_MARKET;
      case "graph6", "sparse6", "digraph6", "g6", "s6" -> GraphFormat.GRAPH6;
      case "graphml" -> GraphFormat.GRAPHML;
      case "gml" -> GraphFormat.GML;
      case "sif" -> GraphFormat.SIF;
      case "matrix" -> GraphFormat.MATRIX;
      case "adjlist" -> GraphFormat.ADJACENCY_LIST;
      case "matpower" -> GraphFormat.MATPOWER;
      case "epanet" -> GraphFormat.EPANET;
      default -> throw arguments.unknown("--format", FORMATS);
    };
  }

  private Charset encoding() {
    try {
      return Charset.forName(arguments.text("--encoding"));
    } catch (IllegalArgumentException e) {
      throw arguments.unknown(
          "--encoding", List.of("utf-8", "windows-1252", "shift_jis", "and the like"));
    }
  }

  private GraphReader withSeparator(GraphReader reader) {
    String separator =
        switch (arguments.text("--separator")) {
          case "tab", "\\t" -> "\t";
          case "space" -> " ";
          default -> arguments.text("--separator");
        };
    if (separator.length() != 1) {
      throw arguments.unknown("--separator", List.of("one character", "tab", "space"));
    }
    try {
      return reader.withSeparator(separator.charAt(0));
    } catch (IllegalArgumentException e) {
      throw Failure.usage("--separator: " + e.getMessage());
    }
  }
}
