package org.coppice.loss.internal.blocks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.graph.internal.Ids;

/**
 * A small seeded network in the search's own terms, with all its configurations listed from the
 * definition. It is fed at vertex 0. Edge v - 1 joins vertex v to an earlier one, and those edges
 * are closed at present. A set of edges is a bit mask.
 */
public final class Mesh {
  /** What, beside being radial, tells on a configuration. */
  public enum Kind {
    PLAIN,
    GENERATORS,
    CAPACITIES,
    BUDGET,
    FIXED_LINES;

    public List<Mesh> meshes() {
      return MESHES.computeIfAbsent(
          this, kind -> IntStream.range(0, 12).mapToObj(seed -> new Mesh(kind, seed)).toList());
    }
  }

  /** A configuration. The excess is the flow above each capacity. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Radial(int open, double loss, int cost, double[] excess) {
    public int overloads() {
      return (int) Arrays.stream(excess).filter(flow -> flow > 0).count();
    }

    public boolean opens(int edge) {
      return (open >> edge & 1) == 1;
    }
  }

  /** The mesh as one reduced block, and the loss that this has set aside. */
  public record Reduced(Block block, double setAside) {}

  private static final Map<Kind, List<Mesh>> MESHES = new ConcurrentHashMap<>();

  public final int n;
  public final int m;
  public final int budget;
  public final int[] source;
  public final int[] target;
  public final double[] resistance;
  public final double[] capacity;
  public final long[] real;
  public final long[] reactive;
  public final List<Radial> all = new ArrayList<>();
  private final int switches;

  private Mesh(Kind kind, int seed) {
    SplittableRandom random = new SplittableRandom(1000L * kind.name().length() + seed);
    n = random.nextInt(7, 9);
    int cycles = random.nextInt(6, 8);
    m = n - 1 + cycles;
    budget = kind == Kind.BUDGET ? random.nextInt(1, 3) : cycles;
    source = new int[m];
    target = new int[m];
    for (int e = 0; e < m; e++) {
      int v = e < n - 1 ? e + 1 : random.nextInt(1, n);
      int u = e < n - 1 ? random.nextInt(Math.max(0, v - 3), v) : (v + random.nextInt(1, n)) % n;
      source[e] = random.nextBoolean() ? u : v;
      target[e] = u + v - source[e];
    }
    resistance = random.doubles(m, 0.1, 1).toArray();
    int leastLoad = kind == Kind.GENERATORS ? -30 : 0;
    real = random.longs(n, leastLoad, 100).toArray();
    reactive = random.longs(n, leastLoad, 60).toArray();
    real[0] = 0;
    reactive[0] = 0;
    switches = kind == Kind.FIXED_LINES ? ~(random.nextInt() & present()) : -1;
    capacity = new double[m];
    Arrays.fill(capacity, Double.POSITIVE_INFINITY);
    for (int e = 0; e < m && kind == Kind.CAPACITIES; e++) {
      // Above the present flow, so there is a configuration, and never the length of a whole one.
      capacity[e] =
          Math.floor(magnitudes(parentEdges(present()))[e]) + random.nextInt(10, 80) + 0.25;
    }
    for (int closed = 0; closed < 1 << m; closed++) {
      if (Integer.bitCount(closed) == n - 1 && (closed | switches) == -1) {
        list(closed);
      }
    }
  }

  public static int mask(int[] edges) {
    return Arrays.stream(edges).map(e -> 1 << e).sum();
  }

  public int[] edges(Radial radial) {
    return IntStream.range(0, m).filter(radial::opens).toArray();
  }

  /** Returns the configuration that opens these edges, and throws if there is none. */
  public Radial opening(int[] edges) {
    int open = mask(edges);
    return all.stream().filter(radial -> radial.open == open).findAny().orElseThrow();
  }

  public Stream<Radial> allowed() {
    return all.stream().filter(radial -> radial.cost <= budget && radial.overloads() == 0);
  }

  public static double least(Stream<Radial> radials) {
    return radials.mapToDouble(Radial::loss).min().orElse(Double.POSITIVE_INFINITY);
  }

  public Rules rules() {
    boolean[] present = new boolean[m];
    Arrays.fill(present, 0, n - 1, true);
    return new Rules(present, e -> BigDecimal.valueOf(capacity[e]), real, reactive);
  }

  public Reduced reduce() {
    Block whole = new Block().clear();
    IntStream.range(1, n).forEach(v -> whole.addJunction(0));
    long[] p = flows(parentEdges(present()), real);
    long[] q = flows(parentEdges(present()), reactive);
    for (int e = 0; e < m; e++) {
      whole.addChain(source[e], target[e], resistance[e], p[e], q[e]);
      whole.addLine(e, 0, 0, (switches >> e & 1) == 1, capacity[e]);
    }
    Reducer reducer = new Reducer(rules());
    double setAside = reducer.reduce(whole, Ids.NONE, Reducer.Mode.EVERY_SWITCH);
    return new Reduced(reducer.part(0), setAside);
  }

  private int present() {
    return (1 << (n - 1)) - 1;
  }

  private void list(int closed) {
    int[] parentEdge = parentEdges(closed);
    if (parentEdge.length > 0) {
      double[] flow = magnitudes(parentEdge);
      double loss = 0;
      for (int e = 0; e < m; e++) {
        loss += resistance[e] * flow[e] * flow[e];
        flow[e] = Math.max(0, flow[e] - capacity[e]);
      }
      all.add(
          new Radial(~closed & (1 << m) - 1, loss, Integer.bitCount(present() & ~closed), flow));
    }
  }

  private double[] magnitudes(int[] parentEdge) {
    long[] p = flows(parentEdge, real);
    long[] q = flows(parentEdge, reactive);
    double[] flow = new double[m];
    Arrays.setAll(flow, e -> Math.sqrt((double) (p[e] * p[e] + q[e] * q[e])));
    return flow;
  }

  /** Each vertex's load flows through every edge between it and vertex 0. */
  private long[] flows(int[] parentEdge, long[] load) {
    long[] flow = new long[m];
    for (int v = 1; v < n; v++) {
      for (int w = v; w != 0; ) {
        int e = parentEdge[w];
        flow[e] += target[e] == w ? load[v] : -load[v];
        w = source[e] + target[e] - w;
      }
    }
    return flow;
  }

  /** Returns each vertex's edge towards vertex 0, or no entries unless all are reached. */
  private int[] parentEdges(int closed) {
    int[] parentEdge = new int[n];
    int reached = 1;
    for (int before = 0; before != reached; ) {
      before = reached;
      for (int rest = closed; rest != 0; rest &= rest - 1) {
        int e = Integer.numberOfTrailingZeros(rest);
        int fresh = (1 << source[e] | 1 << target[e]) & ~reached;
        if (Integer.bitCount(fresh) == 1) {
          parentEdge[Integer.numberOfTrailingZeros(fresh)] = e;
          reached |= fresh;
        }
      }
    }
    return reached == (1 << n) - 1 ? parentEdge : new int[0];
  }
}
