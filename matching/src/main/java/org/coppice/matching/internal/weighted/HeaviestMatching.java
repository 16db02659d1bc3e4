package org.coppice.matching.internal.weighted;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.coppice.graph.internal.Adjacency;
import org.coppice.matching.internal.trees.IntList;
import org.coppice.matching.internal.trees.Work;
import org.coppice.matching.internal.weighted.search.BlossomSearch;
import org.coppice.matching.internal.weighted.search.GainGraph;

/**
 * Finds matchings of the greatest total gain, and reuses its buffers. Gains are by edge number, and
 * may reach 5 times the safe range of weights. Not thread-safe.
 */
public final class HeaviestMatching {
  /** A call of one of the methods that return an optimum. */
  public interface Question {
    Optimum ask(HeaviestMatching worker, Adjacency adjacency, long[] gain);
  }

  private final Work work = new Work();
  private final GainGraph graph = new GainGraph(work);
  private final BlossomSearch search = new BlossomSearch(graph, work);
  private final Schedule schedule = new Schedule(graph, search, work);
  private final Unfolding unfolding = new Unfolding(graph, search.vertices, search.blossoms);
  private final IntList roots = new IntList();

  /** Returns the best matching of any size, when each edge costs this price. */
  public Optimum anySize(Adjacency adjacency, long[] gain, long price) {
    graph.load(adjacency, gain, price);
    schedule.solve(price);
    return unfolding.read(adjacency.vertexCount, price);
  }

  /**
   * Does the same when each required vertex earns a bonus for being matched. Its dual may then be
   * as low as minus twice the bonus, which it has if it has an edge but stays exposed.
   */
  public Optimum anySize(
      Adjacency adjacency, long[] gain, long price, boolean[] required, long bonus) {
    graph.load(adjacency, gain, Long.MIN_VALUE);
    graph.require(required, bonus);
    schedule.solve(price);
    return unfolding.read(adjacency.vertexCount, price);
  }

  /** Does the same from a feasible dual, as in {@link Optimum#vertexDual}, and tight mates. */
  public Optimum anySize(
      Adjacency adjacency,
      long[] gain,
      long price,
      boolean[] required,
      long bonus,
      long[] dual,
      int[] mate) {
    graph.load(adjacency, gain, Long.MIN_VALUE);
    graph.require(required, bonus);
    schedule.solve(price, dual, mate);
    return unfolding.read(adjacency.vertexCount, price);
  }

  /** Returns the best of the maximum matchings. */
  public Optimum maximumSize(Adjacency adjacency, long[] gain) {
    graph.load(adjacency, gain, Long.MIN_VALUE);
    schedule.solve(priceOfMaximumSize());
    return unfolding.read(adjacency.vertexCount, leastDual());
  }

  /** Returns the best matching with this many edges, or a maximum one if none has as many. */
  public Optimum ofSize(Adjacency adjacency, long[] gain, int size) {
    plantEverywhere(adjacency, gain);
    return augmentTo(size, adjacency);
  }

  /** Does the same faster, given a price at which no best matching has more edges. */
  public Optimum ofSize(Adjacency adjacency, long[] gain, int size, long startPrice) {
    graph.load(adjacency, gain, Long.MIN_VALUE);
    schedule.solve(startPrice);
    search.lowerFloor(Math.min(startPrice - 1, priceOfMaximumSize()));
    plantExposed();
    return augmentTo(size, adjacency);
  }

  /** Returns what each further edge adds to the best total, up to a maximum matching. */
  public long[] steps(Adjacency adjacency, long[] gain) {
    long start = plantEverywhere(adjacency, gain);
    long[] steps = new long[graph.vertexCount / 2];
    int size = 0;
    while (search.augmentOnce()) {
      steps[size++] = start - search.now();
    }
    return Arrays.copyOf(steps, size);
  }

  /**
   * Answers for a graph that is no subgraph. If it is dense, that takes only a few of its edges.
   */
  public Optimum answer(Question question, Adjacency whole, long[] gain) {
    if (!PriceAndRepair.pays(whole)) {
      return question.ask(this, whole, gain);
    }
    Core core = new Core();
    Optimum optimum = answer(question, Candidates.of(whole, gain), core);
    for (int v = 0; v < whole.vertexCount; v++) {
      optimum.edgeAt[v] = optimum.edgeAt[v] == NONE ? NONE : (int) core.name(optimum.edgeAt[v]);
    }
    return optimum;
  }

  /**
   * Answers for edges that need not be stored, by price and repair. The optimum's edges are
   * numbered as in the core, and its dual holds for all the candidates.
   *
   * @param core empty, or some candidates that are likely to be needed; receives the others
   */
  public Optimum answer(Question question, Candidates candidates, Core core) {
    return repair(candidates, core, (g, w) -> question.ask(this, g, w));
  }

  /** Does the same with any solver of the core's graph and gains, and returns its last answer. */
  public <P extends Prices> P repair(
      Candidates candidates, Core core, BiFunction<Adjacency, long[], P> solver) {
    return new PriceAndRepair(candidates, core, work).solve(solver);
  }

  /** Returns the count of work so far: edges scanned, events checked and vertices relabelled. */
  public long edgeScans() {
    return work.edgeScans;
  }

  /** Starts from no matching, and returns the one dual of all vertices. */
  private long plantEverywhere(Adjacency adjacency, long[] gain) {
    graph.load(adjacency, gain, Long.MIN_VALUE);
    search.reset(priceOfMaximumSize());
    // Even, so that the trees start at time 0.
    long start = graph.largestGain + (graph.largestGain & 1);
    for (int v = 0; v < graph.vertexCount; v++) {
      search.vertices.setLevel(v, start);
    }
    plantExposed();
    return start;
  }

  /**
   * The exposed vertices must share the least dual. They keep it as they fall together, so at each
   * moment it is a price at which the matching is best.
   */
  private void plantExposed() {
    roots.clear();
    for (int v = 0; v < graph.vertexCount; v++) {
      if (search.isRoot(v)) {
        roots.add(v);
      }
    }
    search.plantAll(roots);
  }

  private Optimum augmentTo(int size, Adjacency adjacency) {
    int reached = (graph.vertexCount - roots.size()) / 2;
    while (reached < size && search.augmentOnce()) {
      reached++;
    }
    search.fellAll();
    return unfolding.read(adjacency.vertexCount, leastDual());
  }

  /** An augmenting path has fewer than n edges, so at this price every one pays. */
  private long priceOfMaximumSize() {
    return -graph.vertexCount * graph.largestGain - 1;
  }

  private long leastDual() {
    long least = graph.vertexCount == 0 ? 0 : Long.MAX_VALUE;
    for (int v = 0; v < graph.vertexCount; v++) {
      least = Math.min(least, search.vertices.dual(v, 0));
    }
    return least;
  }
}
