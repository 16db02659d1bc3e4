package org.coppice.matching.internal.weighted;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.coppice.graph.internal.Adjacency;
import org.coppice.matching.MatchingAlgorithm;
import org.coppice.matching.internal.maximum.MaximumMatcher;
import org.coppice.matching.internal.trees.Work;
import org.coppice.matching.internal.weighted.search.BlossomSearch;
import org.coppice.matching.internal.weighted.search.GainGraph;
import org.coppice.matching.internal.weighted.start.Guess;
import org.jspecify.annotations.Nullable;

/**
 * Finds matchings of the greatest total gain, and reuses its buffers. Gains are by edge number, and
 * may reach 5 times the safe range of weights. Not thread-safe.
 */
public final class HeaviestMatching {
  /** A call of one of the methods that return an optimum. */
  public interface Question {
    Optimum ask(HeaviestMatching worker, Adjacency adjacency, long[] gain);
  }

  /** Below this mean degree, a few sparse solves cost more than one of the whole graph. */
  private static final int DENSE_DEGREE = 256;

  /** A dense graph is solved whole once its cores have cost so many passes over its edges. */
  private static final int PASS_LIMIT = 128;

  /** Or once a core holds this fraction of them. */
  private static final int CORE_LIMIT = 4;

  /** A core is hard if it takes more passes over its own edges. */
  private static final int EASY_PASSES = 16;

  private final Work work = new Work();
  private final GainGraph graph = new GainGraph(work);
  private final BlossomSearch search = new BlossomSearch(graph, work);
  private final Guess guess = new Guess();
  private final Schedule schedule = new Schedule(graph, search, guess, work);
  private final Unfolding unfolding = new Unfolding(graph, search.vertices, search.blossoms);
  private final SizeSearch sizes = new SizeSearch(graph, search, schedule, unfolding, guess, work);

  /** While a core is repaired, the answer to start from, if any. */
  private @Nullable Optimum earlier;

  private boolean isHard;

  /** Returns the best matching of any size, when each edge costs this price. */
  public Optimum anySize(Adjacency adjacency, long[] gain, long price) {
    graph.load(adjacency, gain, price);
    solve(adjacency, price);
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

  /** Returns the best of the maximum matchings. */
  public Optimum maximumSize(Adjacency adjacency, long[] gain) {
    graph.load(adjacency, gain, Long.MIN_VALUE);
    solve(adjacency, graph.priceOfMaximumSize());
    return unfolding.readAtLeastDual(adjacency.vertexCount);
  }

  /** Returns the best matching with this many edges, or a maximum one if none has as many. */
  public Optimum ofSize(Adjacency adjacency, long[] gain, int size) {
    if (earlier != null) {
      return ofSize(adjacency, gain, size, earlier.price);
    }
    graph.load(adjacency, gain, Long.MIN_VALUE);
    return sizes.fromNothing(adjacency, gain, size);
  }

  /** Does the same, and faster if the best matchings at this price have nearly as many edges. */
  public Optimum ofSize(Adjacency adjacency, long[] gain, int size, long nearPrice) {
    graph.load(adjacency, gain, Long.MIN_VALUE);
    solve(adjacency, nearPrice);
    return sizes.fromSolved(adjacency, gain, size, nearPrice);
  }

  /** Returns what each further edge adds to the best total, up to a maximum matching. */
  public long[] steps(Adjacency adjacency, long[] gain) {
    graph.load(adjacency, gain, Long.MIN_VALUE);
    return sizes.steps();
  }

  /**
   * Answers for a graph that is no subgraph. If it is dense, that takes only a few of its edges.
   */
  public Optimum answer(Question question, Adjacency whole, long[] gain) {
    boolean dense = whole.slotCount() > (long) DENSE_DEGREE * whole.vertexCount;
    Optimum optimum = dense ? answerFromCores(question, whole, gain) : null;
    return optimum != null ? optimum : question.ask(this, whole, gain);
  }

  /**
   * Answers for edges that need not be stored, by price and repair. The optimum's edges are
   * numbered as in the core, and its dual holds for all the candidates.
   *
   * @param core empty, or some candidates that are likely to be needed; receives the others
   */
  public Optimum answer(Question question, Candidates candidates, Core core) {
    PriceAndRepair pricing = new PriceAndRepair(candidates, core, work);
    Optimum optimum = null;
    do {
      optimum = askAgain(question, pricing.coreGraph(), core.gains(), optimum);
    } while (pricing.addViolators(optimum));
    return optimum;
  }

  /** Does the same with any solver of the core's graph and gains, and returns its last answer. */
  public <P extends Prices> P repair(
      Candidates candidates, Core core, BiFunction<Adjacency, long[], P> solver) {
    PriceAndRepair pricing = new PriceAndRepair(candidates, core, work);
    P answer;
    do {
      answer = solver.apply(pricing.coreGraph(), core.gains());
    } while (pricing.addViolators(answer));
    return answer;
  }

  /** Returns the count of work so far: edges scanned, events checked and vertices relabelled. */
  public long edgeScans() {
    return work.edgeScans;
  }

  /** Returns null if the cores grow too large or cost too much. */
  private @Nullable Optimum answerFromCores(Question question, Adjacency whole, long[] gain) {
    long end = work.edgeScans + (long) PASS_LIMIT * whole.slotCount();
    int mostEdges = whole.edgeCount / CORE_LIMIT;
    Core core = new Core();
    PriceAndRepair pricing = new PriceAndRepair(Candidates.of(whole, gain), core, work);
    Optimum optimum = null;
    for (int round = 0; work.edgeScans < end && core.size() < mostEdges; round++) {
      optimum = askAgain(question, pricing.coreGraph(), core.gains(), optimum);
      if (!pricing.addViolators(optimum)) {
        for (int v = 0; v < whole.vertexCount; v++) {
          optimum.edgeAt[v] = optimum.edgeAt[v] == NONE ? NONE : (int) core.name(optimum.edgeAt[v]);
        }
        return optimum;
      } else if (round == 1 && optimum.size < whole.vertexCount / 2) {
        addMaximumMatching(whole, gain, core);
      }
    }
    return null;
  }

  private void solve(Adjacency adjacency, long price) {
    if (earlier == null) {
      schedule.solve(price);
    } else {
      earlier.toGuess(adjacency, graph, guess);
      schedule.solveFromGuess(price);
    }
  }

  /**
   * Asks of a core. Once a round has been hard, each starts from the answer before it. Easy ones
   * start afresh, since the duals of a greedy start hold for more of the other edges.
   */
  private Optimum askAgain(Question question, Adjacency core, long[] gain, @Nullable Optimum last) {
    isHard &= last != null;
    earlier = isHard ? last : null;
    long before = work.edgeScans;
    try {
      return question.ask(this, core, gain);
    } finally {
      earlier = null;
      isHard |= work.edgeScans - before > EASY_PASSES * graph.pass();
    }
  }

  /** Where large matchings are rare, pricing would find their edges only a few in a round. */
  private void addMaximumMatching(Adjacency whole, long[] gain, Core core) {
    int[] mate = new int[whole.vertexCount];
    Arrays.fill(mate, NONE);
    work.spend(new MaximumMatcher().maximize(whole, mate, MatchingAlgorithm.HYBRID).edgeScans);
    Candidates.of(whole, gain)
        .scan(
            (u, v, itsGain, name) -> {
              if (mate[u] == v) {
                core.add(u, v, itsGain, name);
              }
            });
    work.spend(whole.edgeCount);
  }
}
