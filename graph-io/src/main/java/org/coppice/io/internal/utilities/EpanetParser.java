package org.coppice.io.internal.utilities;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.coppice.io.internal.attributes.Attributes;
import org.coppice.io.internal.attributes.Network;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Decimal;
import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;

/** Reads the nodes and links of an EPANET input file. */
public final class EpanetParser {
  private static final Set<String> NODES = Set.of("JUNCTIONS", "RESERVOIRS", "TANKS");
  private static final Set<String> OTHER_SECTIONS =
      Set.of(
          ("TITLE CONTROLS RULES DEMANDS SOURCES EMITTERS LEAKAGE PATTERNS CURVES QUALITY STATUS"
                  + " ROUGHNESS ENERGY REACTIONS MIXING REPORT TIMES OPTIONS COORDINATES VERTICES"
                  + " LABELS BACKDROP TAGS END")
              .split(" "));

  /** Those of them that tell a file's format if they come first. */
  private static final Set<String> OPENING_SECTIONS =
      Set.of("TITLE", "OPTIONS", "TIMES", "PATTERNS", "CURVES", "REPORT", "COORDINATES", "STATUS");

  /** The fields of each kind of link. A pump's others come as keywords. */
  private static final Map<String, List<String>> LINKS =
      Map.of(
          "PIPES", List.of("id node1 node2 length diameter roughness minorloss status".split(" ")),
          "PUMPS", List.of("id node1 node2".split(" ")),
          "VALVES", List.of("id node1 node2 diameter valve setting minorloss".split(" ")));

  private static final List<String> MEASURES =
      List.of("length", "diameter", "roughness", "minorloss");

  private record Link(long line, String section, List<String> values) {}

  private final Lines lines;
  private final Network network;

  /** The links wait for the end, since [STATUS] overrides their own. */
  private final Map<String, Link> links = new LinkedHashMap<>();

  /** The entries of [STATUS], in their order, for each link that has any. */
  private final Map<String, List<String>> statuses = new HashMap<>();

  private final List<Link> statusLines = new ArrayList<>();

  private EpanetParser(Lines lines, ReadOptions options) {
    this.lines = lines;
    this.network = new Network(lines, options, "length");
  }

  /** Returns whether a file starts with a section, or has one of nodes or links below any text. */
  public static boolean recognizes(Lines sample) throws IOException {
    boolean first = true;
    while (sample.nextContent()) {
      String section = section(sample);
      String full = inFull(section);
      boolean alone = !section.isEmpty() && sample.text().matches("\\[[^\\]]*\\]\\s*(;.*)?");
      if (((first || alone) && (NODES.contains(full) || LINKS.containsKey(full)))
          || (first && OPENING_SECTIONS.contains(section))
          || ((first ? !section.isEmpty() : alone) && sample.extension().equals("inp"))) {
        return true;
      }
      first &= sample.peek() == ';';
    }
    return false;
  }

  public static Edges parse(Lines lines, ReadOptions options) throws IOException {
    EpanetParser parser = new EpanetParser(lines, options);
    parser.readSections();
    parser.addLinks();
    return parser.network.finish("the pipes' length (pumps and valves weigh 0)");
  }

  /** Returns the section that this line starts, in upper case, or "". */
  private static String section(Lines lines) {
    String text = lines.peek() == '[' ? lines.text() : "";
    int close = text.indexOf(']');
    return close < 0 ? "" : text.substring(1, close).strip().toUpperCase(Locale.ROOT);
  }

  /** Returns the section that a short form such as PUMP or JUNC stands for. */
  private static String inFull(String section) {
    return Stream.of(NODES, LINKS.keySet(), OTHER_SECTIONS)
        .flatMap(Set::stream)
        .filter(name -> section.length() > 3 && name.startsWith(section))
        .findAny()
        .orElse(section);
  }

  private void readSections() throws IOException {
    Fields fields = new Fields(lines, Fields.BLANKS).withoutRemarks().withoutApostrophes();
    String section = "";
    while (!section.equals("END") && lines.next()) {
      String started = section(lines);
      if (started.equals("CONDUITS")) {
        throw lines.error(
            "this is a SWMM model, which is not supported; list its conduits as edges");
      } else if (!started.isEmpty()) {
        section = inFull(started);
        if (!NODES.contains(section)
            && !LINKS.containsKey(section)
            && !OTHER_SECTIONS.contains(section)) {
          lines.notes.add(
              "section", lines.number, "skipped the unknown section " + Text.quote(lines.text()));
        }
      } else if (NODES.contains(section)
          || LINKS.containsKey(section)
          || section.equals("STATUS")) {
        int comment = lines.start;
        while (comment < lines.end && lines.buffer[comment] != ';') {
          comment++;
        }
        lines.end = comment;
        fields.split();
        if (fields.count() > 0) {
          readEntry(section, fields.names(10));
        }
      }
    }
    if (network.nodes.count() == 0) {
      throw lines.errorAt(0, "the file has no [JUNCTIONS], [RESERVOIRS] or [TANKS]");
    }
  }

  private void readEntry(String section, List<String> values) throws BadInput {
    if (NODES.contains(section)) {
      network.edges.resources.set(network.nodes.add(values.get(0)), !section.equals("JUNCTIONS"));
    } else if (section.equals("STATUS")) {
      if (values.size() < 2 || values.size() > 3) {
        throw lines.error("expected a link and its status but found " + Text.quote(lines.text()));
      }
      statusLines.add(new Link(lines.number, section, values));
    } else if (values.size() < 3) {
      throw lines.error("expected a link and its two nodes but found " + Text.quote(lines.text()));
    } else if (links.put(values.get(0), new Link(lines.number, section, values)) != null) {
      throw lines.error("link " + Text.quote(values.get(0)) + " is declared twice");
    }
  }

  private void addLinks() throws BadInput {
    Attributes attributes = network.attributes;
    for (String name :
        "id node1 node2 type length diameter roughness minorloss status valve setting"
            .split(" ", -1)) {
      attributes.declare(name);
    }
    int status = attributes.declare("status");
    statusLines.forEach(this::assignStatus);
    for (Link link : links.values()) {
      lines.number = link.line;
      Map<String, String> values = describe(link);
      for (Map.Entry<String, String> value : values.entrySet()) {
        attributes.set(attributes.declare(value.getKey()), value.getValue());
      }
      if (attributes.spells(status, "closed")) {
        network.noteStatus(status);
      }
      if (network.addEdge(link.values.get(1), link.values.get(2), true)) {
        network.edges.ids.add(link.values.get(0));
      }
    }
  }

  /** An entry names one link, or the first and the last of a range. */
  private void assignStatus(Link entry) {
    String first = entry.values.get(0);
    String last = entry.values.get(entry.values.size() - 2);
    List<String> ids =
        entry.values.size() == 2
            ? Stream.of(first).filter(links::containsKey).toList()
            : links.keySet().stream().filter(id -> isWithin(id, first, last)).toList();
    if (ids.isEmpty()) {
      String named =
          Text.quote(first) + (entry.values.size() == 2 ? "" : " to " + Text.quote(last));
      lines.notes.add("links", entry.line, "ignored the status of " + named + ", which is no link");
    }
    for (String id : ids) {
      statuses
          .computeIfAbsent(id, key -> new ArrayList<>())
          .add(entry.values.get(entry.values.size() - 1));
    }
  }

  /** EPANET compares the numbers that ids start with if both bounds have one, and else the text. */
  private static boolean isWithin(String id, String first, String last) {
    long low = leadingNumber(first);
    long high = leadingNumber(last);
    return (low > 0 && high > 0)
        ? low <= leadingNumber(id) && leadingNumber(id) <= high
        : first.compareTo(id) <= 0 && id.compareTo(last) <= 0;
  }

  private static long leadingNumber(String id) {
    long number = 0;
    for (int i = 0; i < Math.min(id.length(), 18) && Text.isDigit(id.charAt(i)); i++) {
      number = 10 * number + (id.charAt(i) - '0');
    }
    return number;
  }

  private Map<String, String> describe(Link link) {
    Map<String, String> values = new HashMap<>();
    boolean pipe = link.section.equals("PIPES");
    boolean pump = link.section.equals("PUMPS");
    values.put("type", pipe ? "pipe" : pump ? "pump" : "valve");
    values.put("status", pipe || pump ? "Open" : "Active");
    for (String measure : pipe ? List.of("minorloss") : MEASURES) {
      values.put(measure, "0");
    }
    List<String> names = LINKS.getOrDefault(link.section, List.of());
    for (int i = 0; i < Math.min(names.size(), link.values.size()); i++) {
      // A pipe's status may stand in place of its minor loss.
      boolean early =
          pipe && i == 6 && link.values.size() == 7 && !Text.isNumber(link.values.get(i));
      values.put(early ? "status" : names.get(i), link.values.get(i));
    }
    Decimal setting = new Decimal();
    for (String status : statuses.getOrDefault(link.values.get(0), List.of())) {
      if (!setting.read(status)) {
        values.put("status", status);
      } else if (!pipe) {
        values.put("setting", status);
        values.put("status", !pump ? "Active" : setting.mantissa == 0 ? "Closed" : "Open");
      }
    }
    return values;
  }
}
