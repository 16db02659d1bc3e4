package org.coppice.loss;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static org.coppice.graph.internal.Ids.NONE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.coppice.forest.Consistent;
import org.coppice.forest.EdgeState;
import org.coppice.forest.EdgeStates;
import org.coppice.forest.Filtering;
import org.coppice.forest.Forest;
import org.coppice.forest.Infeasible;
import org.coppice.forest.ResourceForest;
import org.coppice.forest.TreeCounts;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.DecimalColumn;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Ids;
import org.coppice.graph.internal.Units;
import org.coppice.loss.NoConfiguration.Cause;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.Clock;
import org.coppice.loss.internal.blocks.Rules;
import org.coppice.loss.internal.search.Solver;
import org.jspecify.annotations.Nullable;

/** Checks one call's input, puts it in the search's terms, and puts the answer in the caller's. */
final class LossProblem {
  /** The bound is lowered by this share, for the rounding errors of the search. */
  private static final double ROUNDING_MARGIN = 4e-10;

  private static final MathContext BOUND_DIGITS = new MathContext(12, RoundingMode.FLOOR);

  final Clock clock;
  private final EdgeStates edges;
  private final Adjacency graph;
  private final int[] resources;
  private final Resistances resistances;
  private final Loads loads;
  private final LossOptions options;
  private final boolean[] present;

  /** By edge, in the loads' units, or null for none. */
  private final @Nullable BigDecimal[] capacity;

  /** By edge: whether filtering has left it. The others are open in every configuration. */
  private final boolean[] usable;

  LossProblem(
      EdgeStates edges,
      int[] resources,
      BigDecimal[] resistances,
      Loads loads,
      LossOptions options) {
    clock = new Clock(NANOSECONDS.convert(options.timeLimit));
    this.edges = edges;
    this.graph = GraphAccess.adjacency(edges.graph());
    this.resources = Arrays.stream(resources).sorted().distinct().toArray();
    this.loads = loads;
    this.options = options;
    int n = graph.vertexCount;
    int m = graph.edgeCount;
    checkArgument(
        loads.size() == n, "the graph has %s vertices but there are %s loads", n, loads.size());
    checkArgument(
        resistances.length == m,
        "the graph has %s edges but there are %s resistances",
        m,
        resistances.length);
    checkArgument(
        options.present != null || options.changes == LossOptions.ANY_CHANGES,
        "a limit on changes needs the present edges; give them with withPresentEdges");
    this.resistances = new Resistances(resistances, graph.edgeNames);
    present = new boolean[m];
    for (int e : options.present == null ? new int[0] : options.present) {
      present[Ids.checkEdge(e, m)] = true;
    }
    capacity = new BigDecimal[m];
    for (int e = 0; e < m; e++) {
      capacity[e] = capacityOf(e);
    }
    usable = new boolean[m];
  }

  private @Nullable BigDecimal capacityOf(int e) {
    Number given = options.capacity.apply(e);
    checkArgument(
        given != null && given.doubleValue() >= 0,
        "the capacity of edge %s must be 0 or more, but is %s",
        graph.edgeNames.of(e),
        given);
    return given.doubleValue() == Double.POSITIVE_INFINITY
        ? null
        : DecimalColumn.printed(given).scaleByPowerOfTen(loads.scale);
  }

  LossOutcome solve() {
    clock.look();
    Filtering filtering = ResourceForest.filter(edges, resources, TreeCounts.of(resources.length));
    if (filtering instanceof Infeasible infeasible) {
      return new NoConfiguration(infeasible);
    }
    Block network = network(filtering.asConsistent());
    // Each present edge that opens brings one other edge in, and so makes two changes.
    int keptAtPresent = Ids.where(present.length, e -> present[e] && usable[e]).length;
    int lostAtPresent = Ids.where(present.length, e -> present[e] && !usable[e]).length;
    int fixedChanges = lostAtPresent + graph.vertexCount - resources.length - keptAtPresent;
    long budget =
        options.changes == LossOptions.ANY_CHANGES
            ? present.length
            : Math.min(present.length, Math.floorDiv((long) options.changes - fixedChanges, 2));
    Solver solver =
        new Solver(
            network,
            (int) budget,
            test(),
            new Rules(present, e -> requireNonNull(capacity[e]), loads.real, loads.reactive),
            clock);
    solver.run(() -> report(solver));
    if (solver.solution != null) {
      boolean given = options.present != null;
      return new BestConfiguration(
          opening(solver.solution),
          bound(solver.floor),
          given ? present : null,
          given ? configuration(present) : Optional.empty());
    } else if (solver.floor < Double.POSITIVE_INFINITY) {
      return new OutOfTime(bound(solver.floor));
    } else if (solver.overloadedEdge != NONE) {
      return new NoConfiguration(Cause.OVERLOAD, solver.overloadedEdge, graph.edgeNames);
    }
    return new NoConfiguration(
        solver.leastCost > budget ? Cause.CHANGES : Cause.LIMITS,
        fixedChanges + 2 * solver.leastCost,
        graph.edgeNames);
  }

  /** Returns the usable edges as chains of one line, with the flows of any one configuration. */
  private Block network(Consistent filtered) {
    Forest forest = filtered.solution(resources.length);
    boolean[] closed = new boolean[graph.edgeCount];
    for (int e : forest.edges()) {
      closed[e] = true;
    }
    Configuration any = configuration(closed).orElseThrow();
    Block network = new Block().clear();
    int[] junction = new int[graph.vertexCount];
    for (int v = 0; v < junction.length; v++) {
      junction[v] = any.resource(v) == v ? Block.ROOT : network.addJunction(0);
    }
    for (int e = 0; e < closed.length; e++) {
      usable[e] = filtered.state(e) != EdgeState.FORBIDDEN;
      if (usable[e]) {
        int sign = any.parentEdge(graph.target(e)) == e ? 1 : -1;
        network.addChain(
            junction[graph.source(e)],
            junction[graph.target(e)],
            resistances.units(e),
            sign * any.p[e],
            sign * any.q[e]);
        BigDecimal exact = capacity[e];
        double most = exact == null ? Double.POSITIVE_INFINITY : exact.doubleValue();
        network.addLine(e, 0, 0, filtered.state(e) == EdgeState.OPTIONAL, most);
      }
    }
    return network;
  }

  private @Nullable Predicate<int[]> test() {
    Predicate<? super Configuration> test = options.test;
    if (test == null) {
      return null;
    }
    return solution -> {
      boolean accepted = test.test(opening(solution));
      clock.spend(10L * graph.edgeCount);
      clock.look();
      return accepted;
    };
  }

  private Configuration opening(int[] solution) {
    boolean[] closed = usable.clone();
    for (int e : solution) {
      closed[e] = false;
    }
    return configuration(closed).orElseThrow(AssertionError::new);
  }

  private Optional<Configuration> configuration(boolean[] closed) {
    return Configuration.of(graph, resources, resistances, loads, closed);
  }

  private void report(Solver solver) {
    if (options.progress != null && solver.floor < Double.POSITIVE_INFINITY) {
      options.progress.accept(
          new LossProgress(
              solver.solution == null ? Optional.empty() : Optional.of(decimal(solver.loss)),
              bound(solver.floor)));
    }
  }

  private BigDecimal bound(double floor) {
    return decimal(floor * (1 - ROUNDING_MARGIN));
  }

  /** Turns a loss in the units of the resistances and the loads into the caller's. */
  private BigDecimal decimal(double units) {
    return Units.decimal(new BigDecimal(units, BOUND_DIGITS), resistances.scale + 2 * loads.scale);
  }
}
