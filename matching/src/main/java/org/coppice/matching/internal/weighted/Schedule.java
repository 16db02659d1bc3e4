package org.coppice.matching.internal.weighted;

import java.util.Arrays;
import org.coppice.matching.internal.trees.IntList;
import org.coppice.matching.internal.trees.Work;
import org.coppice.matching.internal.weighted.search.BlossomSearch;
import org.coppice.matching.internal.weighted.search.GainGraph;
import org.coppice.matching.internal.weighted.start.Auction;
import org.coppice.matching.internal.weighted.start.GreedyStart;
import org.coppice.matching.internal.weighted.start.Guess;
import org.coppice.matching.internal.weighted.start.VertexValues;

/**
 * Decides where the search starts and which trees grow when, to find the best matching at a price.
 *
 * <p>Each root first searches alone on a budget, which grows from round to round. A search that
 * runs out still leaves tight edges that lead others to its root. So the roots reach about equally
 * far and meet halfway, and no tree grows large enough to tie itself into deep blossoms while a
 * small one could have met it. Once a round shows that the searches overlap, the remaining roots
 * search together.
 *
 * <p>That is fast if the duals start near the best, or if tight edges never join up into large
 * trees. Otherwise such trees are felled and grown again for every augmentation. The search then
 * gives up, and starts once more from the duals of an {@link Auction}.
 */
final class Schedule {
  private static final int FIRST_BUDGET = 32;
  private static final int GROWTH = 8;

  /** A round that costs more passes over the edges has searches that overlap. */
  private static final int ROUND_PASSES = 2;

  // The joint search gives up after no fewer and no more passes than these.
  private static final int FEWEST_PASSES = 3;
  private static final int MOST_PASSES = 64;

  /** On fewer vertices a guess saves little, and the safe range leaves it no bits to spare. */
  private static final int FEWEST_FOR_GUESS = 256;

  /** Values nearly fit if they are off by less than this fraction of the range of the gains. */
  private static final int CLOSE = 64;

  private final GainGraph graph;
  private final BlossomSearch search;
  private final GreedyStart start;
  private final VertexValues values;
  private final Auction auction;
  private final Guess guess;
  private final Work work;

  /** Holds every root, and some vertices that no longer are. */
  private final IntList roots = new IntList();

  Schedule(GainGraph graph, BlossomSearch search, Guess guess, Work work) {
    this.graph = graph;
    this.search = search;
    this.guess = guess;
    this.work = work;
    start = new GreedyStart(graph, search.vertices, work);
    values = new VertexValues(graph, work);
    auction = new Auction(graph, work);
  }

  void solve(long price) {
    if (mayGuess() && values.find(0)) {
      values.guess(guess, price);
      solveFromGuess(price);
    } else {
      search.reset(price);
      start.run(price, roots);
      searchAlone();
      // A step of the auction costs a fifth of one of the search, so a hopeless try is left out.
      boolean crowded = mayGuess() && drags(FEWEST_PASSES, roots.size());
      if (crowded || !searchTogether(mayGuess())) {
        solveByAuction(price);
      }
    }
  }

  /** Solves from the guess that the caller has made. */
  void solveFromGuess(long price) {
    startFromGuess(price);
    if (!searchAll(mayGuess())) {
      solveByAuction(price);
    }
  }

  private void solveByAuction(long price) {
    // Values that nearly fit spare the auction its coarse scales, and the errors that they leave.
    if (values.find(graph.range() / CLOSE) && values.error() > 0) {
      values.guess(guess, price);
      auction.improve(guess, values.error(), price);
      startFromGuess(price);
      if (searchAll(/* mayGiveUp= */ true)) {
        return;
      }
    }
    guess.reset(graph.vertexCount);
    Arrays.fill(guess.dual, 0, graph.vertexCount, graph.greatestGain);
    auction.improve(guess, graph.range() / 2, price);
    startFromGuess(price);
    searchAll(/* mayGiveUp= */ false);
  }

  /** If all gains are equal, the greedy start has the best guess already. */
  private boolean mayGuess() {
    return graph.vertexCount >= FEWEST_FOR_GUESS && graph.range() > 0;
  }

  private void startFromGuess(long price) {
    search.reset(price);
    start.run(guess, price, roots);
  }

  /** Returns whether no root is left. */
  private boolean searchAll(boolean mayGiveUp) {
    searchAlone();
    return searchTogether(mayGiveUp);
  }

  private void searchAlone() {
    long budget = FIRST_BUDGET * (1L + graph.arcCount() / (8L * graph.vertexCount + 1));
    while (!roots.isEmpty() && budget < GROWTH * graph.pass() && searchEach(budget)) {
      budget *= GROWTH;
    }
  }

  /** Runs one round, or returns false as soon as it has cost too much. */
  private boolean searchEach(long budget) {
    long end = work.edgeScans + ROUND_PASSES * graph.pass();
    int kept = 0;
    for (int i = 0; i < roots.size(); i++) {
      int root = roots.get(i);
      if (work.edgeScans < end && search.isRoot(root)) {
        search.searchFrom(root, budget);
      }
      if (search.isRoot(root)) {
        roots.set(kept++, root);
      }
    }
    roots.truncate(kept);
    return work.edgeScans < end;
  }

  /** Grows all trees to the end, or if allowed to, fells them and returns false once they drag. */
  private boolean searchTogether(boolean mayGiveUp) {
    if (roots.isEmpty()) {
      return true;
    }
    long before = work.edgeScans;
    long nextLook = mayGiveUp ? before + FEWEST_PASSES * graph.pass() : Long.MAX_VALUE;
    search.plantAll(roots);
    while (search.step()) {
      if (work.edgeScans > nextLook) {
        if (drags((work.edgeScans - before) / graph.pass(), search.treesLeft())) {
          search.fellAll();
          return false;
        }
        nextLook += graph.pass();
      }
    }
    return true;
  }

  /** An auction leaves some roots too, so the fewer are left, the longer they may take. */
  private boolean drags(long passes, int rootsLeft) {
    return passes >= MOST_PASSES || passes * passes * rootsLeft > graph.vertexCount;
  }
}
