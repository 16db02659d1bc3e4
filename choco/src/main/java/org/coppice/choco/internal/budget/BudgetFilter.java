package org.coppice.choco.internal.budget;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.coppice.choco.internal.sides.LoadFilter;
import org.coppice.choco.internal.sides.Shape;
import org.coppice.choco.internal.sides.Sides;
import org.coppice.forest.EdgeState;
import org.coppice.forest.Reason;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.forest.internal.filter.DirectedFilter;
import org.coppice.forest.internal.filter.Filter;
import org.coppice.forest.internal.filter.ProperFilter;
import org.coppice.forest.internal.filter.ResourceFilter;
import org.coppice.forest.internal.lightest.LightestInTrees;
import org.coppice.forest.internal.lightest.LightestProperForest;
import org.coppice.forest.internal.lightest.LightestResourceForest;
import org.coppice.graph.Goal;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.IntGraph;
import org.jspecify.annotations.Nullable;

/**
 * One constraint whose total weight must lie in a range, for a solver that filters it again and
 * again. It is the complete filter without weights, one {@link Relaxation} for the top of the
 * range, and one on the negated weights for the bottom. Side constraints add their {@link
 * LoadFilter}s, and a third relaxation with {@link PricedLimits}. States may change in any way
 * between calls. A call on its own deductions may find more.
 */
public final class BudgetFilter {
  /** Makes the constraint's relaxation for some weights. */
  private interface Rules {
    Relaxation relax(long[] weight, Counts counts);
  }

  private final Filter filter;
  private final Shape shape;
  private final Counts counts = new Counts();
  private final Function<long[], Relaxation> relax;
  private final Relaxation light;

  /** Made when first needed. */
  private @Nullable Relaxation heavy;

  /** The limits, priced into the weights of the side that the solver optimizes. */
  private @Nullable PricedLimits priced;

  private boolean pricedIsHeavy;
  private Sides sides = Sides.NONE;
  private LoadFilter[] loadFilters = {};

  private final BitSet enforced = new BitSet();
  private final BitSet removed = new BitSet();
  private long least;
  private long greatest;

  private BudgetFilter(Filter filter, Shape shape, int[] weights, Rules rules) {
    int edgeCount = filter.edgeCount();
    if (weights.length != edgeCount) {
      throw new IllegalArgumentException(
          "each edge needs one weight, but there are %s edges and %s weights"
              .formatted(edgeCount, weights.length));
    }
    this.filter = filter;
    this.shape = shape;
    relax = weight -> rules.relax(weight, counts);
    light = relax.apply(Arrays.stream(weights).asLongStream().toArray());
  }

  public static BudgetFilter resourceForest(IntGraph graph, int[] resources, int[] weights) {
    Filter filter = new ResourceFilter(graph, new EdgeFlags(graph.edgeCount()), resources);
    return new BudgetFilter(
        filter,
        Shape.resourceForest(filter.graph(), resources),
        weights,
        (weight, counts) ->
            new ResourceRelaxation(
                filter.graph(),
                resources,
                new LightestResourceForest(filter.graph(), weight, resources),
                filter.states(),
                counts));
  }

  public static BudgetFilter properForest(IntGraph graph, int[] weights) {
    Filter filter = new ProperFilter(graph, new EdgeFlags(graph.edgeCount()));
    return new BudgetFilter(
        filter,
        Shape.properForest(filter.graph()),
        weights,
        (weight, counts) ->
            new ProperRelaxation(
                filter.graph(),
                new LightestProperForest(filter.graph(), weight),
                filter.states(),
                counts));
  }

  public static BudgetFilter tree(IntDigraph graph, int[] weights) {
    Filter filter = new DirectedFilter(graph);
    return new BudgetFilter(
        filter,
        Shape.tree(filter.graph()),
        weights,
        (weight, counts) ->
            new TreeRelaxation(
                filter.graph(),
                new LightestInTrees(filter.graph(), weight),
                filter.states(),
                counts));
  }

  public void setState(int edge, EdgeState state) {
    if (filter.state(edge) != state) {
      light.notice(edge, state);
      if (heavy != null) {
        heavy.notice(edge, state);
      }
      if (priced != null) {
        priced.notice(edge, state);
      }
      filter.setState(edge, state);
    }
  }

  /** Names the side constraints that every solution meets. */
  @SuppressWarnings("ReferenceEquality") // It is called at each propagation, with the same object.
  public void setSides(Sides given, @Nullable Goal goal) {
    boolean onHeavy = goal == Goal.MAXIMIZE;
    if (given != sides || onHeavy != pricedIsHeavy) {
      long[] weight = onHeavy ? heavy().weight : light.weight;
      priced = given.isEmpty() ? null : new PricedLimits(given, shape, weight, relax);
      loadFilters =
          given.ranges().stream()
              .map(range -> new LoadFilter(range, shape))
              .toArray(LoadFilter[]::new);
      pricedIsHeavy = onHeavy;
      sides = given;
    }
  }

  /**
   * Filters, and returns false if it finds that no solution weighs from low to high. Otherwise the
   * other methods tell the deductions until the next call.
   *
   * @param nextCount gives the least allowed count above its argument, or Integer.MAX_VALUE
   * @param goal what the solver does with the total, or null. Nothing is gained by finding the
   *     heaviest solution while it minimizes, so a plain sum then bounds the total from above.
   */
  public boolean propagate(IntUnaryOperator nextCount, long low, long high, @Nullable Goal goal) {
    enforced.clear();
    removed.clear();
    if (!filter.findBounds() || !counts.load(nextCount, filter.minTrees(), filter.maxTrees())) {
      return false;
    }
    if (!meetLoads()) {
      return false;
    }
    light.update();
    least = light.least;
    if (goal == Goal.MINIMIZE) {
      greatest = light.looseGreatest();
    } else {
      heavy().update();
      greatest = -heavy().least;
    }
    if (least > high || greatest < low) {
      return false;
    }
    boolean capped = high < greatest;
    boolean floored = low > least && goal != Goal.MINIMIZE;
    if ((capped && !meet(light, high)) || (floored && !meet(heavy(), -low))) {
      return false;
    }
    if (priced != null && !meetLimits(priced, pricedIsHeavy ? -low : high)) {
      return false;
    }
    return filter.filter(counts.next);
  }

  private boolean meetLoads() {
    for (LoadFilter loads : loadFilters) {
      if (!loads.filter(filter.states(), counts.first(), counts.last(), enforced, removed)
          || !counts.keep(loads.minTrees(), loads.maxTrees())) {
        return false;
      }
    }
    return true;
  }

  private boolean meetLimits(PricedLimits limits, long ceiling) {
    limits.update(ceiling);
    if (pricedIsHeavy) {
      greatest = Math.min(greatest, -limits.bound());
    } else {
      least = Math.max(least, limits.bound());
    }
    return meet(limits.relaxation(), limits.pricedCeiling(ceiling));
  }

  private Relaxation heavy() {
    if (heavy == null) {
      heavy = relax.apply(Arrays.stream(light.weight).map(w -> -w).toArray());
    }
    return heavy;
  }

  private boolean meet(Relaxation side, long ceiling) {
    side.update();
    if (side.least > ceiling) {
      return false;
    }
    side.narrowCounts(ceiling);
    side.filterEdges(ceiling, enforced, removed);
    return true;
  }

  public long least() {
    return least;
  }

  public long greatest() {
    return greatest;
  }

  public int minTrees() {
    return counts.first();
  }

  public int maxTrees() {
    return counts.last();
  }

  /** Returns the state that filtering gives to an optional edge. */
  public EdgeState verdict(int edge) {
    Optional<Reason> reason = filter.reason(edge);
    if (reason.isPresent()) {
      return reason.get().enforces() ? EdgeState.MANDATORY : EdgeState.FORBIDDEN;
    }
    if (removed.get(edge)) {
      return EdgeState.FORBIDDEN;
    }
    return enforced.get(edge) ? EdgeState.MANDATORY : EdgeState.OPTIONAL;
  }

  public boolean allowsCount(int count) {
    return counts.contains(count);
  }

  public Shape shape() {
    return shape;
  }

  public Sides sides() {
    return sides;
  }

  /** Returns the states, to read. */
  public EdgeFlags states() {
    return filter.states();
  }

  /** Returns a view that holds until the side constraints or the goal change. */
  public Guide guide(Goal goal) {
    boolean onHeavy = goal == Goal.MAXIMIZE;
    return new Guide(onHeavy ? heavy() : light, onHeavy == pricedIsHeavy ? priced : null);
  }

  /** Returns how often the lightest solution was found afresh, for tests of the work. */
  public long solves() {
    return light.solves;
  }
}
