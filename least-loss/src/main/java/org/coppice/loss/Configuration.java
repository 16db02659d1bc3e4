package org.coppice.loss;

import com.google.common.base.Suppliers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Ids;
import org.coppice.graph.internal.Units;

/**
 * A radial way to run a network: closed edges that join each vertex to one resource, by one path.
 * The <i>flow</i> on a closed edge is the sum of the loads beyond it.
 *
 * <pre>{@code
 * Configuration best = LeastLoss.best(edges, resources, resistances, loads).orElseThrow().configuration();
 * int[] open = best.leftOut();
 * BigDecimal carried = best.flow(best.parentEdge(7));
 * }</pre>
 *
 * <p>Flows and losses are exact. It holds O(n + m) bytes, a query about one vertex or edge takes
 * O(1), and lists are new arrays. Immutable and thread-safe. A number out of range throws {@link
 * IndexOutOfBoundsException}.
 */
public final class Configuration {
  /** The parent of a resource, and its parent edge. */
  public static final int NONE = Ids.NONE;

  /** By edge: the flow away from the resource, in the loads' units. */
  final long[] p;

  final long[] q;
  private final Resistances resistances;
  private final int scale;
  private final boolean[] closed;
  private final int[] order;
  private final int[] parent;
  private final int[] parentEdge;
  private final int[] resource;
  private final Supplier<BigDecimal> loss = Suppliers.memoize(this::sumLosses);

  private Configuration(Resistances resistances, Loads loads, boolean[] closed) {
    this.resistances = resistances;
    this.scale = loads.scale;
    this.closed = closed;
    p = new long[closed.length];
    q = new long[closed.length];
    order = new int[loads.size()];
    parent = new int[loads.size()];
    parentEdge = new int[loads.size()];
    resource = new int[loads.size()];
  }

  /** Returns the configuration of these edges, which it keeps, if they are radial. */
  static Optional<Configuration> of(
      Adjacency graph, int[] resources, Resistances resistances, Loads loads, boolean[] closed) {
    Configuration made = new Configuration(resistances, loads, closed);
    if (!made.spreadFrom(graph, resources)) {
      return Optional.empty();
    }
    made.sumFlows(loads);
    return Optional.of(made);
  }

  /** A search that reaches every vertex by as many edges as are closed has met no cycle. */
  private boolean spreadFrom(Adjacency graph, int[] resources) {
    Arrays.fill(resource, NONE);
    int reached = 0;
    for (int v : resources) {
      resource[v] = v;
      parent[v] = NONE;
      parentEdge[v] = NONE;
      order[reached++] = v;
    }
    for (int next = 0; next < reached; next++) {
      int v = order[next];
      for (int slot = graph.first[v]; slot < graph.first[v + 1]; slot++) {
        int w = graph.neighbor[slot];
        if (closed[graph.edge[slot]] && resource[w] == NONE) {
          resource[w] = resource[v];
          parent[w] = v;
          parentEdge[w] = graph.edge[slot];
          order[reached++] = w;
        }
      }
    }
    return reached == order.length && edges().length == reached - resources.length;
  }

  private void sumFlows(Loads loads) {
    for (int i = order.length - 1; i >= 0 && parentEdge[order[i]] != NONE; i--) {
      int v = order[i];
      int e = parentEdge[v];
      p[e] += loads.real[v];
      q[e] += loads.reactive[v];
      int above = parentEdge[parent[v]];
      if (above != NONE) {
        p[above] += p[e];
        q[above] += q[e];
      }
    }
  }

  /** Returns whether this edge is closed. */
  public boolean contains(int edge) {
    return closed[Ids.checkEdge(edge, closed.length)];
  }

  /** Returns the closed edges, ascending. */
  public int[] edges() {
    return Ids.where(closed.length, e -> closed[e]);
  }

  /** Returns the open edges, ascending. */
  public int[] leftOut() {
    return Ids.where(closed.length, e -> !closed[e]);
  }

  /** Returns the resource that feeds this vertex. A resource feeds itself. */
  public int resource(int vertex) {
    return resource[Ids.checkVertex(vertex, order.length)];
  }

  /** Returns the vertex that feeds this one, or {@link #NONE} for a resource. */
  public int parent(int vertex) {
    return parent[Ids.checkVertex(vertex, order.length)];
  }

  /** Returns the edge by which this vertex is fed, or {@link #NONE} for a resource. */
  public int parentEdge(int vertex) {
    return parentEdge[Ids.checkVertex(vertex, order.length)];
  }

  /**
   * Returns all vertices, the resources first and each other after the one that feeds it. The
   * sweeps of a power flow go in this order and its reverse.
   */
  public int[] feedingOrder() {
    return order.clone();
  }

  /**
   * Returns the real flow on this edge. It is positive away from the resource, whichever way the
   * edge was added, and zero if the edge is open.
   */
  public BigDecimal flow(int edge) {
    return Units.decimal(BigDecimal.valueOf(p[Ids.checkEdge(edge, p.length)]), scale);
  }

  /** Returns the reactive flow on this edge, likewise. */
  public BigDecimal reactiveFlow(int edge) {
    return Units.decimal(BigDecimal.valueOf(q[Ids.checkEdge(edge, q.length)]), scale);
  }

  /** Returns resistance × (flow² + reactive flow²) for this edge. */
  public BigDecimal loss(int edge) {
    return Units.decimal(lossOn(Ids.checkEdge(edge, p.length)), 0);
  }

  /** Returns the sum of the edges' losses. The first call takes O(m). */
  public BigDecimal loss() {
    return loss.get();
  }

  private BigDecimal lossOn(int e) {
    BigDecimal real = BigDecimal.valueOf(p[e], scale);
    BigDecimal reactive = BigDecimal.valueOf(q[e], scale);
    return real.multiply(real).add(reactive.multiply(reactive)).multiply(resistances.exact(e));
  }

  private BigDecimal sumLosses() {
    BigDecimal sum = BigDecimal.ZERO;
    for (int e = 0; e < p.length; e++) {
      sum = sum.add(lossOn(e));
    }
    return Units.decimal(sum, 0);
  }

  @Override
  public String toString() {
    return "Configuration[vertices=" + order.length + ", loss=" + loss().toPlainString() + "]";
  }
}
