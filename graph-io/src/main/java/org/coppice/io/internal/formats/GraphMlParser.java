package org.coppice.io.internal.formats;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.coppice.io.internal.attributes.Network;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Limits;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;

/** Reads GraphML. Elements and attributes of other namespaces are passed over. */
public final class GraphMlParser {
  private static final String NAMESPACE = "http://graphml.graphdrawing.org/xmlns";

  private final Lines lines;
  private final XmlElements xml;
  private final Network network;
  private String rootNamespace = "";
  private boolean hasGraph;

  /** By the id of a key: its column among the edges' attributes, and its name for nodes. */
  private final Map<String, Integer> edgeKeys = new HashMap<>();

  private final Map<String, String> nodeKeys = new HashMap<>();
  private final Map<String, String> nodeDefaults = new HashMap<>();

  /** For each open depth: whether it is a graph of undirected edges, and its node + 1 or 0. */
  private final BitSet undirectedAt = new BitSet();

  private final int[] nodeAt = new int[Limits.MAX_DEPTH + 1];

  private GraphMlParser(Lines lines, ReadOptions options) throws IOException {
    this.lines = lines;
    xml = new XmlElements(lines);
    network = new Network(lines, options, null);
  }

  public static Edges parse(Lines lines, ReadOptions options) throws IOException {
    return new GraphMlParser(lines, options).read();
  }

  private Edges read() throws BadInput {
    if (xml.nextInside(0) && !xml.name().equals("graphml")) {
      throw lines.error("this XML is not GraphML: it starts with " + Text.quote(xml.name()));
    }
    rootNamespace = xml.namespace();
    while (xml.nextInside(0)) {
      nodeAt[xml.depth] = 0;
      switch (element()) {
        case "key" -> readKey();
        case "graph" -> startGraph();
        case "node" -> startNode();
        case "data" -> readNodeData();
        case "edge" -> readEdge();
        case "hyperedge", "locator" ->
            throw lines.error("GraphML's <" + xml.name() + "> is not supported");
        default -> xml.skip();
      }
    }
    if (!hasGraph) {
      throw lines.error("the file holds no <graph>");
    }
    return network.finish();
  }

  /** Returns the name of the current element if it is GraphML's, or else "". */
  private String element() {
    String namespace = xml.namespace();
    return namespace.equals(rootNamespace) || namespace.equals(NAMESPACE) || namespace.isEmpty()
        ? xml.name()
        : "";
  }

  private void readKey() throws BadInput {
    String id = xml.attribute("id", "");
    String domain = xml.attribute("for", "all").strip();
    // yEd keeps a node's label among its graphics.
    boolean graphics = xml.attribute("yfiles.type", "").equals("nodegraphics");
    String name = xml.attribute("attr.name", graphics ? "label" : id).strip();
    String fallback = "";
    for (int key = xml.depth; xml.nextInside(key); ) {
      if (element().equals("default")) {
        fallback = xml.text();
      } else {
        xml.skip();
      }
    }
    if (domain.equals("edge") || domain.equals("all")) {
      int column = network.attributes.declare(name);
      edgeKeys.put(id, column);
      if (!fallback.isEmpty()) {
        network.attributes.setDefault(column, fallback);
      }
    }
    if ((domain.equals("node") || domain.equals("all")) && network.nodes.wants(name)) {
      nodeKeys.put(id, name);
      nodeDefaults.put(name, fallback);
    }
  }

  private void startGraph() throws BadInput {
    if (xml.depth > 2) {
      lines.notes.add("nested", lines.number, "nested graphs are read as one flat graph");
    } else if (hasGraph) {
      throw lines.error("a second <graph> starts here; give one graph in a file");
    }
    hasGraph = true;
    undirectedAt.set(
        xml.depth, xml.attribute("edgedefault", "").strip().equalsIgnoreCase("undirected"));
  }

  private void startNode() throws BadInput {
    int vertex = network.nodes.add(xml.required("id"));
    nodeAt[xml.depth] = vertex + 1;
    for (Map.Entry<String, String> fallback : nodeDefaults.entrySet()) {
      network.nodes.label(vertex, fallback.getKey(), fallback.getValue());
    }
  }

  private void readNodeData() throws BadInput {
    int vertex = nodeAt[xml.depth - 1] - 1;
    String name = nodeKeys.get(xml.attribute("key", ""));
    if (vertex >= 0 && name != null && network.nodes.wants(name)) {
      network.nodes.label(vertex, name, xml.text());
    } else {
      xml.skip();
    }
  }

  private void readEdge() throws BadInput {
    long line = lines.number;
    String source = xml.required("source");
    String target = xml.required("target");
    String directed =
        xml.attribute("directed", undirectedAt.get(xml.depth - 1) ? "0" : "1").strip();
    for (int edge = xml.depth; xml.nextInside(edge); ) {
      Integer column = element().equals("data") ? edgeKeys.get(xml.attribute("key", "")) : null;
      if (element().equals("graph")) {
        throw lines.error("a <graph> inside an <edge> is not supported");
      } else if (column != null && network.wants(column)) {
        network.attributes.set(column, xml.text());
      } else {
        if (column == null && element().equals("data") && network.edges.weights != null) {
          String key = Text.quote(xml.attribute("key", ""));
          lines.notes.add(
              "keys",
              lines.number,
              "ignored the data " + key + ", since no <key> for edges has that id");
        }
        xml.skip();
      }
    }
    lines.number = line;
    network.addEdge(source, target, directed.equalsIgnoreCase("false") || directed.equals("0"));
  }
}
