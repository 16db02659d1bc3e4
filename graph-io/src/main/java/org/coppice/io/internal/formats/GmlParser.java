package org.coppice.io.internal.formats;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.io.internal.attributes.Network;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the Graph Modelling Language: keys with values, of which lists in brackets nest. */
public final class GmlParser {
  private static final Pattern ENTITY =
      Pattern.compile("&(#[0-9]{1,6}|#[xX]\\p{XDigit}{1,5}|\\w{2,7});");
  private static final Map<String, String> MARKUP =
      Map.of("amp", "&", "quot", "\"", "apos", "'", "lt", "<", "gt", ">");

  /** The entities of ISO 8859-1, in the order of their codes from 160. */
  private static final List<String> LATIN_1 =
      List.of(
          ("nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg"
                  + " macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14"
                  + " frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave"
                  + " Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc"
                  + " Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave"
                  + " aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave"
                  + " iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash"
                  + " ugrave uacute ucirc uuml yacute thorn yuml")
              .split(" "));

  /** The keys after which Gephi writes a name without quotes, blanks and all. */
  private static final Set<String> IDS = Set.of("id", "source", "target");

  /** After an id: a comment, a key with a string or a list, a usual key, or the end of the list. */
  private static final Pattern GOES_ON =
      Pattern.compile(
          "#|[a-zA-Z_]\\w*+\\s*+[\"\\[]|(id|source|target|label|name|weight|value)(\\s|$)|[^\\[]*\\]");

  /** After an id that is a number, any key with a value will do, unless it reads as an address. */
  private static final Pattern PAIR = Pattern.compile("[a-z_]\\w*+\\s|[A-Z]\\w*+\\s++[-+.0-9]");

  private final Lines lines;
  private final Network network;
  private boolean directed;

  /** The edges that say for themselves whether they are directed. */
  private final BitSet decided = new BitSet();

  /** The current key, and its value, which is null if a list opens. */
  private String key = "";

  private @Nullable String value;

  private GmlParser(Lines lines, ReadOptions options) {
    this.lines = lines;
    this.network = new Network(lines, options, null);
  }

  /** Returns whether a file starts with a graph, after any keys such as Creator and Version. */
  public static boolean recognizes(Lines sample) throws IOException {
    StringBuilder start = new StringBuilder();
    for (int i = 0; i < 10 && start.length() < 2000 && sample.nextContent(); i++) {
      start.append(sample.text()).append('\n');
    }
    return Pattern.compile(
            "(?i)((creator|version|comment|name)\\s+(\"[^\"]*+\"|[0-9.]++)\\s+){0,9}graph\\s*\\[")
        .matcher(start)
        .lookingAt();
  }

  public static Edges parse(Lines lines, ReadOptions options) throws IOException {
    return new GmlParser(lines, options).read();
  }

  private Edges read() throws IOException {
    boolean hasGraph = false;
    while (hasToken()) {
      if (!nextPair()) {
        throw lines.error("\"]\" closes no list");
      } else if (!opens("graph")) {
        skipList();
      } else if (hasGraph) {
        throw lines.error("a second graph starts here; give one graph in a file");
      } else {
        hasGraph = true;
        readGraph();
      }
    }
    if (!hasGraph) {
      throw lines.errorAt(0, "the file holds no \"graph [\"");
    }
    if (directed) {
      network.edges.undirected.and(decided);
    }
    return network.finish();
  }

  private void readGraph() throws IOException {
    while (nextPair()) {
      if (opens("node")) {
        readNode();
      } else if (opens("edge")) {
        readEdge();
      } else {
        directed |= key.equals("directed") && "1".equals(value);
        skipList();
      }
    }
  }

  private void readNode() throws IOException {
    Map<String, String> values = readValues(new HashSet<>());
    // No edge can name a node without an id, so any name will do that no other node has.
    String id =
        values.containsKey("id")
            ? required(values, "node", "id")
            : "(node " + (network.nodes.count() + 1) + ")";
    int vertex = network.nodes.add(id);
    network.nodes.label(vertex, "id", id);
    for (Map.Entry<String, String> entry : values.entrySet()) {
      network.nodes.label(vertex, entry.getKey(), entry.getValue());
    }
  }

  private void readEdge() throws IOException {
    long line = lines.number;
    Set<String> repeated = new HashSet<>();
    Map<String, String> values = readValues(repeated);
    long end = lines.number;
    lines.number = line;
    String source = required(values, "edge", "source");
    String target = required(values, "edge", "target");
    String own = values.getOrDefault("directed", "");
    for (Map.Entry<String, String> entry : values.entrySet()) {
      int column = network.attributes.declare(entry.getKey());
      // Several values are a list, which is no weight.
      network.attributes.set(
          column, entry.getValue() + (repeated.contains(entry.getKey()) ? ", ..." : ""));
    }
    if (network.addEdge(source, target, !own.equals("1")) && own.matches("[01]")) {
      decided.set(network.edges.count - 1);
    }
    lines.number = end;
  }

  /** Reads to the end of the current list, and returns each key's first value that is no list. */
  private Map<String, String> readValues(Set<String> repeated) throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    while (nextPair()) {
      if (value != null && values.putIfAbsent(key, value) != null) {
        repeated.add(key);
      }
      skipList();
    }
    return values;
  }

  private String required(Map<String, String> values, String owner, String name) throws BadInput {
    String found = values.remove(name);
    if (found == null) {
      throw lines.error("the " + owner + " has no " + name);
    }
    return found;
  }

  private boolean opens(String name) {
    return value == null && key.equalsIgnoreCase(name);
  }

  /** Moves past the current value if it is a list. */
  private void skipList() throws IOException {
    for (long depth = value == null ? 1 : 0; depth > 0; ) {
      depth += !nextPair() ? -1 : value == null ? 1 : 0;
    }
  }

  /** Reads a key and its value, or returns false after the end of a list. */
  private boolean nextPair() throws IOException {
    if (skip(']')) {
      return false;
    }
    boolean startsLine = startsLine();
    key = word();
    if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
      throw lines.error(
          "expected a GML key but found " + Text.quote(key.isEmpty() ? lines.token() : key));
    }
    value =
        skip('[') ? null : skip('"') ? string() : startsLine && IDS.contains(key) ? name() : word();
    return true;
  }

  private boolean startsLine() {
    int i = lines.cursor;
    while (i > lines.start && Text.isBlank(lines.buffer[i - 1])) {
      i--;
    }
    return i == lines.start;
  }

  /** Reads the rest of the line as one name, unless it goes on as keys with values would. */
  private String name() {
    int from = lines.cursor;
    String word = word();
    if (!lines.hasToken()) {
      return word;
    }
    String rest = Text.decode(lines.buffer, lines.cursor, lines.end).strip();
    if (GOES_ON.matcher(rest).lookingAt()
        || (Text.isInteger(word) && PAIR.matcher(rest).lookingAt())) {
      return word;
    }
    lines.cursor = lines.end;
    return Text.decode(lines.buffer, from, lines.end).strip();
  }

  private boolean hasToken() throws IOException {
    while (!lines.hasToken() || lines.peek() == '#') {
      if (!lines.next()) {
        return false;
      }
    }
    return true;
  }

  private boolean skip(char mark) throws IOException {
    if (!hasToken()) {
      throw lines.error("the GML ends inside a list; is it truncated?");
    }
    boolean found = lines.peek() == mark;
    lines.cursor += found ? 1 : 0;
    return found;
  }

  private String word() {
    int from = lines.cursor;
    while (lines.cursor < lines.end
        && !Text.isBlank(lines.buffer[lines.cursor])
        && "[]\"".indexOf(lines.buffer[lines.cursor]) < 0) {
      lines.cursor++;
    }
    return Text.decode(lines.buffer, from, lines.cursor);
  }

  /** Reads up to the closing quote, which may be on a later line. */
  private String string() throws IOException {
    long firstLine = lines.number;
    int from = lines.cursor - lines.start;
    int to = from;
    while (lines.start + to >= lines.end || lines.buffer[lines.start + to] != '"') {
      if (lines.start + to < lines.end) {
        to++;
      } else if (!lines.extend()) {
        throw lines.errorAt(firstLine, "a quote opens here and is not closed");
      }
    }
    String text = Text.decode(lines.buffer, lines.start + from, lines.start + to);
    lines.cursor = lines.start + to + 1;
    // The next string need not keep this one in the buffer.
    lines.start += to;
    return text.indexOf('&') < 0
        ? text
        : ENTITY
            .matcher(text)
            .replaceAll(entity -> Matcher.quoteReplacement(decode(entity.group(1))));
  }

  private static String decode(String entity) {
    if (entity.charAt(0) == '#') {
      boolean hex = !Text.isDigit(entity.charAt(1));
      return Character.toString(Integer.parseInt(entity.substring(hex ? 2 : 1), hex ? 16 : 10));
    }
    int code = LATIN_1.indexOf(entity);
    return code >= 0
        ? Character.toString(160 + code)
        : MARKUP.getOrDefault(entity, "&" + entity + ";");
  }
}
