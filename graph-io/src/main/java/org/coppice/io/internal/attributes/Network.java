package org.coppice.io.internal.attributes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Collects a graph from a format that declares its nodes and names the attributes of its edges. A
 * parser sets an edge's {@link #attributes}, and then adds it. Edges may precede their nodes.
 */
public final class Network implements EdgeRules.Columns {
  public final Edges edges;
  public final DeclaredNodes nodes;
  public final Attributes attributes;

  private final Lines lines;
  private final ReadOptions options;

  /** The format's own attribute for weights, if it has one. */
  private final @Nullable String usualWeight;

  /** Made at the first edge, when most attributes are known. */
  private @Nullable EdgeRules rules;

  /** The attributes that the rules or the weights read. */
  private final BitSet used = new BitSet();

  private int weight = EdgeRules.NONE;

  /** The attributes among which the weights were guessed, if they were. */
  private @Nullable List<Integer> considered;

  private int[] edgeLine = new int[16];
  private String source = "";
  private String target = "";

  /**
   * A format with a usual weight is a utility's: its parallel edges count, and its statuses not.
   */
  public Network(Lines lines, ReadOptions options, @Nullable String usualWeight) {
    this.lines = lines;
    this.options = options;
    this.usualWeight = usualWeight;
    edges = new Edges(lines, options);
    edges.keepsParallel = usualWeight != null;
    nodes = new DeclaredNodes(lines, options);
    attributes = new Attributes(lines);
  }

  /** Returns whether this attribute may be needed, so that a parser can pass over the others. */
  public boolean wants(int column) {
    return edges.count == 0 || used.get(column);
  }

  @Override
  public boolean has(String name) {
    return Text.indexOf(attributes.names, name) >= 0;
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public String target() {
    return target;
  }

  @Override
  public int find(String name) throws BadInput {
    int column = attributes.find(name);
    used.set(column);
    return column;
  }

  private EdgeRules rules() throws BadInput {
    if (rules == null) {
      String status = options.statusColumn != null ? options.statusColumn : "status";
      rules =
          new EdgeRules(
              lines,
              options,
              this,
              usualWeight == null || options.statusColumn != null ? find(status) : EdgeRules.NONE);
    }
    return rules;
  }

  /** Notes an edge that is out of service, unless a condition says what that means. */
  public void noteStatus(int column) throws BadInput {
    if (!rules().tests(column)) {
      rules().noteIgnoredStatus(lines.number, attributes.text(column));
    }
  }

  /** Counts an edge that the format itself leaves out. */
  public void passEdge() throws BadInput {
    rules().pass();
  }

  /** Returns whether the edge was added, and not left out. */
  public boolean addEdge(String source, String target, boolean undirected) throws BadInput {
    this.source = source;
    this.target = target;
    boolean kept = !rules().skips(attributes);
    if (kept) {
      int e = edges.count;
      if (e == 0) {
        findWeights();
      }
      edgeLine = e < edgeLine.length ? edgeLine : Arrays.copyOf(edgeLine, 2 * e);
      edgeLine[e] = (int) lines.number;
      edges.add(nodes.ids.code(lines, source), nodes.ids.code(lines, target));
      edges.undirected.set(e, undirected);
      rules().apply(attributes, edges);
      if (edges.weights != null) {
        edges.weights.add(attributes, weight);
      }
    }
    attributes.reset();
    return kept;
  }

  private void findWeights() throws BadInput {
    String name = options.weightColumn != null ? options.weightColumn : usualWeight;
    if (name != null) {
      weight = find(name);
      edges.weightSource =
          WeightHeadings.describe(
              usualWeight == null ? "attribute" : "column", attributes.names, weight);
    } else {
      considered = attributes.present.stream().boxed().toList();
      int capacity = options.capacityColumn == null ? EdgeRules.NONE : find(options.capacityColumn);
      List<Integer> free = considered.stream().filter(c -> c != capacity).toList();
      weight =
          WeightHeadings.choose(
              lines,
              edges,
              "attribute",
              attributes.names,
              free,
              c -> Text.isNumber(attributes.text(c).strip()));
    }
    if (edges.weights != null) {
      attributes.require(weight);
      used.set(weight);
    }
  }

  /** {@code usualWeights} describes the format's own weights. */
  public Edges finish(String usualWeights) throws BadInput {
    if (options.weightColumn == null) {
      edges.weightSource = usualWeights;
    }
    return finish();
  }

  public Edges finish() throws BadInput {
    for (String name : options.namedColumns()) {
      attributes.require(attributes.find(name));
    }
    rules().finish();
    if (edges.weights != null && considered != null) {
      BitSet later = (BitSet) attributes.present.clone();
      considered.forEach(later::clear);
      if (later.stream().mapToObj(attributes.names::get).anyMatch(WeightHeadings::isWeight)) {
        WeightHeadings.noteChoice(lines, edges, edges.weightSource);
      }
    }
    edges.names = nodes.finish();
    for (int i = 0; i < 2 * edges.count; i++) {
      int vertex = nodes.ids.vertexOfCode(edges.ends[i]);
      if (vertex == Names.NONE) {
        throw lines.errorAt(
            edgeLine[i / 2],
            "the edge names "
                + Text.quote(nodes.ids.nameOfCode(edges.ends[i]))
                + ", which is no node");
      }
      edges.ends[i] = vertex;
    }
    return edges;
  }
}
