package org.coppice.io;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.coppice.graph.Weights;
import org.coppice.io.internal.FileAccess;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.names.Names;
import org.jspecify.annotations.Nullable;

/**
 * What a file held: a graph, the names of its vertices, the statuses and weights of its edges, and
 * notes on how it was read.
 *
 * <pre>{@code
 * GraphFile<IntGraph> file = GraphReader.create().read(Path.of("grid.csv"));
 * int degree = file.graph().degree(file.vertex("Mill"));
 * }</pre>
 *
 * <p>Vertices are numbered in the order in which the file declares or first mentions them, and
 * edges in the order in which it first lists them. A lookup takes time linear in the length of the
 * name. Immutable and thread-safe.
 *
 * @param <G> {@link org.coppice.graph.IntGraph} or {@link org.coppice.graph.IntDigraph}
 */
public final class GraphFile<G> {
  static {
    FileAccess.registerFile(
        file -> file.keepsParallelEdges, file -> Optional.ofNullable(file.weightSource));
  }

  /** No vertex. */
  public static final int NONE = -1;

  private final G graph;
  private final GraphFormat format;
  private final Names names;
  private final int edgeCount;
  private final BitSet mandatory;
  private final @Nullable Weights weights;
  private final @Nullable String weightSource;
  private final BitSet resources;
  private final List<String> edgeIds;
  private final @Nullable List<BigDecimal> resistances;
  private final List<BigDecimal> capacities;
  private final @Nullable BitSet closed;
  private final @Nullable LoadFile loads;
  private final boolean twoSided;
  private final boolean keepsParallelEdges;
  private final List<String> notes;

  GraphFile(
      G graph, GraphFormat format, Edges edges, @Nullable Weights weights, List<String> notes) {
    this.graph = graph;
    this.format = format;
    this.names = edges.names;
    this.edgeCount = edges.count;
    this.mandatory = edges.mandatory;
    this.weights = weights;
    this.weightSource = edges.weightSource;
    this.resources = edges.resources;
    this.edgeIds = edges.ids;
    this.resistances = edges.weights == null ? null : edges.weights.resistances();
    this.capacities = edges.capacities;
    this.closed = edges.hasConfiguration ? edges.closed : null;
    this.loads = edges.loads == null ? null : new LoadFile(edges.loads, List.of());
    this.twoSided = edges.options.bipartite;
    this.keepsParallelEdges = edges.keepsParallel;
    this.notes = List.copyOf(notes);
  }

  /** Returns the graph. */
  public G graph() {
    return graph;
  }

  /** Returns the format in which the file was read. */
  public GraphFormat format() {
    return format;
  }

  /**
   * Returns the name of a vertex, as the file spells it. With {@link GraphReader#withBipartite}, or
   * in a matrix whose two sides have no labels that tell them apart, it has r or c before it.
   */
  public String name(int vertex) {
    return names.name(Objects.checkIndex(vertex, names.count()));
  }

  /**
   * Returns the vertex that {@link #name} calls so, with any r or c of its side, or {@link #NONE}.
   * Case matters, and 07 is not 7.
   */
  public int vertex(String name) {
    return names.vertex(name);
  }

  /**
   * Returns whether a vertex is a row, and not a column.
   *
   * @throws IllegalStateException unless the file was read {@link GraphReader#withAssignmentTable}
   *     or {@link GraphReader#withBipartite}
   */
  public boolean isRow(int vertex) {
    checkTwoSided();
    return name(vertex).charAt(0) == 'r';
  }

  /**
   * Returns the name of a vertex without the r or c that {@link GraphReader#withAssignmentTable}
   * and {@link GraphReader#withBipartite} put before it. A row and a column may then be called
   * alike. With neither setting, this is the {@link #name}.
   */
  public String nameInSide(int vertex) {
    return name(vertex).substring(twoSided ? 1 : 0);
  }

  void checkTwoSided() {
    if (!twoSided) {
      throw new IllegalStateException("no sides were read; ask for them with withAssignmentTable");
    }
  }

  /** Returns whether the edge's status is mandatory. Without a status, an edge is optional. */
  public boolean isMandatory(int edge) {
    return mandatory.get(Objects.checkIndex(edge, edgeCount));
  }

  /** Returns the mandatory edges, ascending, in a new array. */
  public int[] mandatoryEdges() {
    return mandatory.stream().toArray();
  }

  /**
   * Returns the weights, by edge.
   *
   * @throws IllegalStateException unless the file was read {@link GraphReader#withWeights}
   */
  public Weights weights() {
    if (weights == null) {
      throw new IllegalStateException("no weights were read; ask for them with withWeights");
    }
    return weights;
  }

  /**
   * Returns the resistances, by edge, in a new array. Unlike weights, they are never rounded.
   *
   * @throws IllegalStateException unless the file was read {@link GraphReader#withResistances}
   */
  public BigDecimal[] resistances() {
    if (resistances == null) {
      throw new IllegalStateException("no resistances were read; ask with withResistances");
    }
    return resistances.toArray(BigDecimal[]::new);
  }

  /**
   * Returns the limit of an edge, if {@link GraphReader#withCapacityColumn} gives it one. An empty
   * cell or a zero gives none.
   *
   * <pre>{@code
   * options.withCapacities(e -> file.capacity(e).<Number>map(c -> c).orElse(POSITIVE_INFINITY));
   * }</pre>
   */
  public Optional<BigDecimal> capacity(int edge) {
    Objects.checkIndex(edge, edgeCount);
    return capacities.isEmpty() || capacities.get(edge).signum() == 0
        ? Optional.empty()
        : Optional.of(capacities.get(edge));
  }

  /**
   * Returns the edges of the present configuration, ascending, in a new array, as {@code
   * LossOptions.withPresentEdges} takes them. There is one if {@link GraphReader#withClosedIf}
   * picks it, and in a MATPOWER case that was read {@link GraphReader#withResistances}.
   */
  public Optional<int[]> closedEdges() {
    return Optional.ofNullable(closed).map(edges -> edges.stream().toArray());
  }

  /** Returns the loads of a MATPOWER case that was read {@link GraphReader#withOwnLoads}. */
  public Optional<LoadFile> loads() {
    return Optional.ofNullable(loads);
  }

  /**
   * Returns the file's own resources, ascending, in a new array: MATPOWER's reference buses, or
   * EPANET's reservoirs and tanks. Other formats have none.
   */
  public int[] resources() {
    return resources.stream().toArray();
  }

  /** Returns the id of an edge, if it is a link of an EPANET network. */
  public Optional<String> edgeId(int edge) {
    Objects.checkIndex(edge, edgeCount);
    return edgeIds.isEmpty() ? Optional.empty() : Optional.of(edgeIds.get(edge));
  }

  /** Returns one line, to show the user, for each thing that was assumed, dropped or merged. */
  public List<String> notes() {
    return notes;
  }

  Names names() {
    return names;
  }

  @Override
  public String toString() {
    return "GraphFile[" + format + ", " + graph + "]";
  }
}
