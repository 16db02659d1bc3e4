package org.coppice.io.internal.utilities;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.io.internal.attributes.Network;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.Loads;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.text.Amounts;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Decimal;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;
import org.coppice.io.internal.utilities.MatlabScanner.Row;

/** Reads the matrices of a MATPOWER case, as they are spelled. No code is run. */
public final class MatpowerParser {
  /** The columns of a branch: as case files head them, and as idx_brch names them. */
  private static final List<String> COLUMNS =
      List.of(
          "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax Pf Qf Pt Qt"
              .split(" "));

  private static final List<String> CONSTANTS =
      List.of(
          "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS ANGMIN ANGMAX PF QF PT QT"
              .split(" "));

  private static final int BRANCH_STATUS = 10;
  private static final int GENERATOR_STATUS = 7;
  private static final String REFERENCE_BUS = "3";
  private static final String ISOLATED_BUS = "4";

  /** Version 1 has plain variables, and version 2 the fields of a struct. */
  private static final Pattern TARGET =
      Pattern.compile("(?s)(?:(\\w+)\\.)?(bus|branch|gen|dcline|bus_name)([^\\w.].*)?");

  private final Lines lines;
  private final ReadOptions options;
  private final Network network;
  private final Edges edges;
  private final MatpowerCode code;
  private final Map<String, List<Row>> matrices = new HashMap<>();
  private final Map<String, Integer> vertexOfBus = new HashMap<>();
  private final Set<String> isolated = new HashSet<>();
  private final Decimal number = new Decimal();

  private MatpowerParser(Lines lines, ReadOptions options) {
    this.lines = lines;
    this.options = options;
    network = new Network(lines, options, "r");
    edges = network.edges;
    code = new MatpowerCode(lines, options);
  }

  /** Returns whether a file starts as a case does, or else spells out its buses or branches. */
  public static boolean recognizes(Lines sample) throws IOException {
    MatlabScanner scanner = new MatlabScanner(sample);
    boolean named = sample.extension().equals("m");
    String target = scanner.nextTarget();
    String opening =
        "function\\s+(\\w+|\\[[\\w\\s,]*\\])\\s*=|(\\w+\\.(version|bus|branch)|(\\w+\\.)?baseMVA)\\s*=";
    if (!target.isEmpty() && Pattern.compile(opening).matcher(sample.text()).lookingAt()) {
      return true;
    }
    for (; !target.isEmpty(); target = scanner.nextTarget()) {
      if ((target.endsWith(".bus") || target.endsWith(".branch") || (named && target.equals("bus")))
          && scanner.atMatrix()) {
        return true;
      }
    }
    return false;
  }

  public static Edges parse(Lines lines, ReadOptions options) throws IOException {
    MatpowerParser parser = new MatpowerParser(lines, options);
    parser.readMatrices();
    parser.addBuses();
    parser.addBranches();
    if (options.ownLoads) {
      parser.addLoads();
    }
    return parser.network.finish("the branches' resistance (column r)");
  }

  private void readMatrices() throws IOException {
    MatlabScanner scanner = new MatlabScanner(lines);
    String struct = null;
    for (String target = scanner.nextTarget(); !target.isEmpty(); target = scanner.nextTarget()) {
      Matcher parts = TARGET.matcher(target);
      if (target.equals(struct)) {
        code.changesMatrix("code");
      }
      if (!parts.matches() || (parts.group(2).equals("gen") && !options.ownLoads)) {
        continue;
      }
      String name = parts.group(2);
      if (parts.group(3) != null || !scanner.atMatrix() || extendsItself(name, scanner)) {
        code.changes(name, target, scanner.rest());
      } else if (matrices.containsKey(name)) {
        throw lines.error("the matrix \"" + name + "\" is given a second time");
      } else {
        struct = parts.group(1);
        matrices.put(name, scanner.matrix());
        if (scanner.rest().matches("[^,].*")) {
          code.changes(name, target, "");
        }
      }
    }
    for (String name : List.of("bus", "branch")) {
      if (!matrices.containsKey(name)) {
        throw lines.errorAt(0, "the MATPOWER matrix \"mpc." + name + " = [\" is missing");
      }
    }
    for (Row row : matrices.getOrDefault("dcline", List.of())) {
      lines.notes.add("dcline", row.line(), "left out the DC lines, which are no branches");
    }
  }

  /** As in "mpc.branch = [mpc.branch; 1 2 3]". */
  private boolean extendsItself(String name, MatlabScanner scanner) {
    return matrices.containsKey(name) && scanner.rest().contains(name);
  }

  /** Returns the rows of a matrix, which must all have the same width and at least this one. */
  private List<Row> rows(String name, int least) throws BadInput {
    List<Row> rows = matrices.getOrDefault(name, List.of());
    if (rows.isEmpty()) {
      return rows;
    }
    // The first row is at fault if the next two agree against it.
    boolean odd = rows.size() > 2 && rows.get(1).values().size() == rows.get(2).values().size();
    int width = Math.max(least, rows.get(odd ? 1 : 0).values().size());
    for (Row row : rows) {
      if (row.values().size() != width) {
        throw lines.errorAt(
            row.line(),
            "expected " + width + " values in each row but found " + row.values().size());
      }
    }
    return rows;
  }

  /** Makes a row the one that errors and notes blame. */
  private List<String> enter(Row row) {
    lines.number = row.line();
    return row.values();
  }

  private void addBuses() throws BadInput {
    List<String> names =
        matrices.getOrDefault("bus_name", List.of()).stream()
            .flatMap(row -> row.values().stream())
            .toList();
    List<Row> buses = rows("bus", options.ownLoads ? 4 : 2);
    for (int i = 0; i < buses.size(); i++) {
      List<String> values = enter(buses.get(i));
      String bus = whole(values.get(0), "a bus number");
      String type = whole(values.get(1), "a bus type");
      if (isolated.contains(bus) || vertexOfBus.containsKey(bus)) {
        throw lines.error("node " + Text.quote(bus) + " is declared twice");
      } else if (type.equals(ISOLATED_BUS)) {
        isolated.add(bus);
        continue;
      }
      int vertex = network.nodes.add(bus);
      vertexOfBus.put(bus, vertex);
      edges.resources.set(vertex, type.equals(REFERENCE_BUS));
      if (i < names.size()) {
        network.nodes.label(vertex, "name", names.get(i));
        network.nodes.label(vertex, "bus_name", names.get(i));
      }
    }
    if (!isolated.isEmpty()) {
      String count = isolated.size() + (isolated.size() == 1 ? " isolated bus" : " isolated buses");
      lines.notes.add("isolated", 0, "left out " + count + " (type 4), with any branches there");
    }
  }

  private void addBranches() throws BadInput {
    for (Row row : rows("branch", 2)) {
      List<String> values = enter(row);
      String from = whole(values.get(0), "a bus number");
      String to = whole(values.get(1), "a bus number");
      setAttributes(values);
      if (isolated.contains(from) || isolated.contains(to)) {
        network.passEdge();
        continue;
      }
      boolean hasStatus = values.size() > BRANCH_STATUS;
      boolean off = hasStatus && number.read(values.get(BRANCH_STATUS)) && number.mantissa == 0;
      boolean present = hasStatus && options.resistances && options.closedIf.isEmpty();
      if (off && !options.resistances) {
        network.noteStatus(BRANCH_STATUS);
      }
      if (network.addEdge(from, to, true) && present) {
        edges.hasConfiguration = true;
        edges.closed.set(
            edges.count - 1, !whole(values.get(BRANCH_STATUS), "a status").equals("0"));
      }
    }
  }

  private void setAttributes(List<String> values) throws BadInput {
    for (int c = 0; c < Math.min(values.size(), COLUMNS.size()); c++) {
      if (values.get(c).contains(" ")) {
        throw lines.error("a branch holds a formula, which is not worked out; write its value");
      }
      int column = network.attributes.declare(COLUMNS.get(c));
      network.attributes.alias(CONSTANTS.get(c), column);
      network.attributes.alias(String.valueOf(c + 1), column);
      network.attributes.set(column, values.get(c));
    }
  }

  /** Generators and ratings are in MW, also where the loads are not until some code has run. */
  private void addLoads() throws BadInput {
    Loads loads = new Loads(network.nodes.count());
    Amounts amounts = new Amounts(lines, "load", "loads");
    for (Row row : rows("bus", 4)) {
      List<String> values = enter(row);
      Integer vertex = vertexOfBus.get(whole(values.get(0), "a bus number"));
      if (vertex != null) {
        loads.add(vertex, amounts.read(values.get(2)), amounts.read(values.get(3)));
      }
    }
    List<String> converted = new ArrayList<>();
    if (subtractGenerators(loads)) {
      converted.add("generators");
    }
    if (edges.capacities.stream().anyMatch(capacity -> capacity.signum() != 0)) {
      edges.capacities.replaceAll(code.loadUnits::multiply);
      converted.add("ratings");
    }
    code.noteUnit(converted);
    edges.loads = loads;
  }

  /** Returns whether any is in service away from the reference buses. */
  private boolean subtractGenerators(Loads loads) throws BadInput {
    Amounts amounts = new Amounts(lines, "generator's output", "outputs");
    BigDecimal factor = code.loadUnits.negate();
    boolean any = false;
    for (Row row : rows("gen", 3)) {
      List<String> values = enter(row);
      String bus = whole(values.get(0), "a bus number");
      Integer vertex = vertexOfBus.get(bus);
      if (vertex == null && !isolated.contains(bus)) {
        throw lines.error("the generator names " + Text.quote(bus) + ", which is no bus");
      } else if (vertex != null && !edges.resources.get(vertex) && isInService(values)) {
        loads.add(
            vertex,
            amounts.read(values.get(1)).multiply(factor),
            amounts.read(values.get(2)).multiply(factor));
        any = true;
      }
    }
    return any;
  }

  private boolean isInService(List<String> generator) throws BadInput {
    return generator.size() <= GENERATOR_STATUS
        || whole(generator.get(GENERATOR_STATUS), "a status").charAt(0) > '0';
  }

  /** Returns the usual spelling of a whole number, which MATLAB lets be 7.0 or 1e3. */
  private String whole(String text, String what) throws BadInput {
    if (!number.read(text) || number.value().stripTrailingZeros().scale() > 0) {
      throw lines.error("expected " + what + " but found " + Text.quote(text));
    }
    return number.value().toBigInteger().toString();
  }
}
