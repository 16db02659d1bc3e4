package org.coppice.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.graph.Goal;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.IntGraph;
import org.coppice.io.internal.FileAccess;

/** Reads a file as a command line such as "match --two-way" would. */
final class Command {
  /** Edges as in "a-b b=c:2.5 c>d", where b=c is mandatory and weighs 2.5. */
  record Result(String edges, GraphFile<?> file) {}

  private Command() {}

  static Result run(String command, String name, byte[] content) throws IOException {
    GraphReader reader = GraphReader.create();
    for (Iterator<String> words = List.of(command.split(" ", -1)).iterator(); words.hasNext(); ) {
      reader = apply(reader, words.next(), words);
    }
    boolean weighted = command.contains("imize");
    if (command.startsWith("tree")) {
      GraphFile<IntDigraph> file = reader.readDirected(new ByteArrayInputStream(content), name);
      IntDigraph graph = file.graph();
      return describe(
          file,
          weighted,
          graph.edgeCount(),
          e -> file.name(graph.source(e)) + ">" + file.name(graph.target(e)));
    }
    GraphFile<IntGraph> file = reader.read(new ByteArrayInputStream(content), name);
    IntGraph graph = file.graph();
    if (command.startsWith("least-loss")) {
      return describePower(file);
    } else if (command.startsWith("assign")) {
      return describeCosts(file);
    }
    return describe(
        file,
        weighted,
        graph.edgeCount(),
        e ->
            file.name(graph.source(e))
                + (file.isMandatory(e) ? "=" : "-")
                + file.name(graph.target(e)));
  }

  /** Edges as in "a-b:0.5<9 b+c:2", where a-b has capacity 9 and b+c is closed; then any loads. */
  private static Result describePower(GraphFile<IntGraph> file) {
    IntGraph graph = file.graph();
    BitSet closed = new BitSet();
    file.closedEdges().ifPresent(edges -> IntStream.of(edges).forEach(closed::set));
    List<String> parts = new ArrayList<>();
    for (int e = 0; e < graph.edgeCount(); e++) {
      parts.add(
          file.name(graph.source(e))
              + (closed.get(e) ? "+" : "-")
              + file.name(graph.target(e))
              + ":"
              + plain(file.resistances()[e])
              + file.capacity(e).map(capacity -> "<" + plain(capacity)).orElse(""));
    }
    parts.addAll(loneVertices(file));
    file.loads().ifPresent(loads -> parts.add(describe(file, loads)));
    return new Result(String.join(" ", parts), file);
  }

  /** Loads as in "b@5,2", of the vertices that have any. */
  static String describe(GraphFile<?> file, LoadFile loads) {
    BigDecimal[] real = loads.real();
    BigDecimal[] reactive = loads.reactive();
    return IntStream.range(0, real.length)
        .filter(v -> real[v].signum() != 0 || reactive[v].signum() != 0)
        .mapToObj(v -> file.name(v) + "@" + plain(real[v]) + "," + plain(reactive[v]))
        .collect(Collectors.joining(" "));
  }

  private static Result describeCosts(GraphFile<IntGraph> file) {
    IntGraph graph = file.graph();
    List<String> parts = new ArrayList<>();
    for (int e = 0; e < graph.edgeCount(); e++) {
      assertTrue(file.isRow(graph.source(e)) && !file.isRow(graph.target(e)));
      parts.add(
          file.nameInSide(graph.source(e))
              + "-"
              + file.nameInSide(graph.target(e))
              + ":"
              + plain(file.weights().weight(e)));
    }
    parts.addAll(loneVertices(file));
    return new Result(String.join(" ", parts), file);
  }

  private static List<String> loneVertices(GraphFile<IntGraph> file) {
    return IntStream.range(0, file.graph().vertexCount())
        .filter(v -> file.graph().degree(v) == 0)
        .mapToObj(v -> "(" + file.name(v) + ")")
        .toList();
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private static Result describe(
      GraphFile<?> file, boolean weighted, int count, IntFunction<String> ends) {
    IntFunction<String> weight = e -> ":" + plain(file.weights().weight(e));
    return new Result(
        IntStream.range(0, count)
            .mapToObj(e -> ends.apply(e) + (weighted ? weight.apply(e) : ""))
            .collect(Collectors.joining(" ")),
        file);
  }

  private static GraphReader apply(GraphReader reader, String word, Iterator<String> rest) {
    String value =
        word.matches("--(format|columns|labels|resources|.*-if|.*-column)") ? rest.next() : "";
    String[] parts = value.split("[,=]", 2);
    return switch (word) {
      case "", "tree", "resource-forest", "--resources" -> reader;
      case "match" -> reader.withStatuses(false);
      case "least-loss" -> reader.withResistances(true).withOwnLoads(true);
      case "--loads" -> reader.withOwnLoads(false);
      case "assign" -> reader.withAssignmentTable(true).withWeights(Goal.MINIMIZE);
      case "--closed-if" -> reader.withClosedIf(parts[0], parts[1]);
      case "--capacity-column" -> reader.withCapacityColumn(value);
      case "--minimize" -> reader.withWeights(Goal.MINIMIZE);
      case "--maximize" -> reader.withWeights(Goal.MAXIMIZE);
      case "--multigraph" -> reader.withMultigraph(true);
      case "--header" -> reader.withHeader(true);
      case "--no-header" -> reader.withHeader(false);
      case "--bipartite" -> reader.withBipartite(true);
      case "--two-way" -> reader.withTwoWay(true);
      case "--keep-zeros" -> reader.withZeros(true);
      case "--labels" -> reader.withLabels(value);
      case "--weight-column" -> reader.withWeightColumn(value);
      case "--status-column" -> reader.withStatusColumn(value);
      case "--columns" -> reader.withColumns(parts[0], parts[1]);
      case "--skip-if" -> reader.withSkipIf(parts[0], parts[1]);
      case "--mandatory-if" -> reader.withMandatoryIf(parts[0], parts[1]);
      case "--format" ->
          switch (value) {
            case "csv" ->
                FileAccess.withPreferredSeparator(reader.withFormat(GraphFormat.EDGE_LIST), ',');
            case "edgelist" -> reader.withFormat(GraphFormat.EDGE_LIST);
            case "adjlist" -> reader.withFormat(GraphFormat.ADJACENCY_LIST);
            default -> reader.withFormat(GraphFormat.valueOf(value.toUpperCase(Locale.ROOT)));
          };
      default -> throw new IllegalArgumentException(word);
    };
  }
}
