package org.coppice.matching.internal.weighted;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.graph.internal.Adjacency;
import org.coppice.matching.internal.trees.IntList;
import org.coppice.matching.internal.trees.Work;
import org.coppice.matching.internal.weighted.search.BlossomSearch;
import org.coppice.matching.internal.weighted.search.GainGraph;
import org.coppice.matching.internal.weighted.start.Guess;

/**
 * Finds the best matching of a given size, as the best at some price.
 *
 * <p>To <i>descend</i> is to grow trees from all exposed vertices while they share the least dual.
 * At each moment that dual is a price at which the matching is best, so one descent passes through
 * every size. It is the only way to the whole curve, but each edge may cost a pass. So once it
 * drags, the search jumps instead: it solves at the prices that a {@link Bracket} proposes, and
 * descends only over the last few edges or through a tie.
 */
final class SizeSearch {
  /** A descent drags if it costs more passes over the edges. */
  private static final int DESCENT_PASSES = 5;

  /** So few edges cost less by a descent than by another jump. */
  private static final int FEW_EDGES = 2;

  /** A jump starts from the last answer if that misses by less than an edge in so many vertices. */
  private static final int VERTICES_PER_MISS = 50;

  private final GainGraph graph;
  private final BlossomSearch search;
  private final Schedule schedule;
  private final Unfolding unfolding;
  private final Work work;
  private final IntList roots = new IntList();
  private final Guess guess;

  /** The search's matching has so many edges, and is best at this price. */
  private int size;

  private long price;

  SizeSearch(
      GainGraph graph,
      BlossomSearch search,
      Schedule schedule,
      Unfolding unfolding,
      Guess guess,
      Work work) {
    this.graph = graph;
    this.search = search;
    this.schedule = schedule;
    this.unfolding = unfolding;
    this.guess = guess;
    this.work = work;
  }

  /** Returns what each further edge adds to the best total. */
  long[] steps() {
    startFromNothing();
    plantExposed();
    long[] steps = new long[graph.vertexCount / 2];
    while (search.step()) {
      if (search.augmentations() > size) {
        steps[size++] = price - search.now();
      }
    }
    return Arrays.copyOf(steps, size);
  }

  /** Returns the best matching with so many edges, or a maximum one if none has as many. */
  Optimum fromNothing(Adjacency adjacency, long[] gain, int wanted) {
    startFromNothing();
    return descend(wanted, allowance())
        ? unfolding.readAtLeastDual(adjacency.vertexCount)
        : searchPrices(adjacency, gain, wanted, /* hasDescended= */ true);
  }

  /** Does the same when the search holds a best matching at this price. */
  Optimum fromSolved(Adjacency adjacency, long[] gain, int wanted, long itsPrice) {
    price = itsPrice;
    return searchPrices(adjacency, gain, wanted, /* hasDescended= */ false);
  }

  private void startFromNothing() {
    // Even, so that the trees start at time 0.
    price = graph.greatestGain + (graph.greatestGain & 1);
    size = 0;
    search.reset(price);
    for (int v = 0; v < graph.vertexCount; v++) {
      search.vertices.setLevel(v, price);
    }
  }

  private Optimum searchPrices(Adjacency adjacency, long[] gain, int wanted, boolean hasDescended) {
    Bracket bracket =
        new Bracket(wanted, graph.greatestGain + 1, graph.leastGain, graph.priceOfMaximumSize());
    // A descent is tried if no more edges than this are missing.
    int reach = hasDescended ? 0 : wanted;
    while (true) {
      Optimum best = unfolding.read(adjacency.vertexCount, price);
      size = best.size;
      if (size == wanted) {
        return best;
      }
      bracket.add(price, size, total(best, gain));
      if (size > wanted || (wanted - size > reach && !bracket.isClosed())) {
        jump(bracket.next(), wanted, best, adjacency);
        reach = FEW_EDGES;
      } else if (descend(wanted, bracket.isClosed() ? Long.MAX_VALUE : allowance())) {
        return unfolding.readAtLeastDual(adjacency.vertexCount);
      } else {
        reach = 0;
      }
    }
  }

  private void jump(long newPrice, int wanted, Optimum last, Adjacency adjacency) {
    price = newPrice;
    if (Math.abs(wanted - size) < graph.vertexCount / VERTICES_PER_MISS) {
      last.toGuess(adjacency, graph, guess);
      schedule.solveFromGuess(price);
    } else {
      schedule.solve(price);
    }
  }

  private long allowance() {
    return DESCENT_PASSES * graph.pass();
  }

  private long total(Optimum optimum, long[] gain) {
    long twice = 0;
    for (int v = 0; v < graph.vertexCount; v++) {
      int edge = optimum.edgeAt[graph.original[v]];
      twice += edge == NONE ? 0 : gain[edge];
    }
    return twice / 2;
  }

  /** Returns whether the matching has the wanted size or can grow no more. */
  private boolean descend(int wanted, long allowance) {
    long before = work.edgeScans;
    plantExposed();
    boolean more = true;
    while (more && size + search.augmentations() < wanted && work.edgeScans - before < allowance) {
      more = search.step();
    }
    search.fellAll();
    size += search.augmentations();
    price = unfolding.leastDual();
    return !more || size == wanted;
  }

  private void plantExposed() {
    search.lowerPrice(Math.min(price - 1, graph.priceOfMaximumSize()));
    roots.clear();
    for (int v = 0; v < graph.vertexCount; v++) {
      if (search.isRoot(v)) {
        roots.add(v);
      }
    }
    search.plantAll(roots);
  }
}
