package org.coppice.matching.internal.weighted;

import org.coppice.matching.internal.trees.IntList;
import org.coppice.matching.internal.trees.Work;
import org.coppice.matching.internal.weighted.search.BlossomSearch;
import org.coppice.matching.internal.weighted.search.GainGraph;

/**
 * Decides which trees grow when, to find the best matching at one price.
 *
 * <p>After a greedy start, each root searches alone on a budget, which grows from round to round. A
 * search that runs out still leaves tight edges that lead others to its root. So the roots reach
 * about equally far and meet halfway, and no tree grows large enough to tie itself into deep
 * blossoms while a small one could have met it. Roots that crowd one region finish together.
 *
 * <p>Most graphs are done by then. Otherwise the search starts again from {@link VertexValues} if
 * they fit. If not, the two ways take ever longer turns, since either can be far the faster.
 */
final class Schedule {
  private static final int FIRST_BUDGET = 32;
  private static final int GROWTH = 8;

  /** A round that costs more passes over the edges has searches that overlap. */
  private static final int ROUND_PASSES = 2;

  /** A joint turn is this many times a round's allowance, and so is the next allowance. */
  private static final int TURN_GROWTH = 4;

  /** The passes of the longest turn. A limit keeps the worst case that of the joint search. */
  private static final int LAST_TURN = 512;

  private final GainGraph graph;
  private final BlossomSearch search;
  private final GreedyStart start;
  private final Work work;

  /** Holds every vertex that is exposed and above the floor, and some that no longer are. */
  private final IntList roots = new IntList();

  Schedule(GainGraph graph, BlossomSearch search, Work work) {
    this.graph = graph;
    this.search = search;
    this.work = work;
    start = new GreedyStart(graph, search.vertices, work);
  }

  void solve(long floor) {
    search.reset(floor);
    start.run(floor, roots);
    if (takeTurns(ROUND_PASSES)) {
      return;
    }
    VertexValues values = new VertexValues(graph, work);
    if (values.fit()) {
      search.reset(floor);
      start.run(values, floor, roots);
      searchInRounds(ROUND_PASSES * pass());
    } else {
      for (int passes = TURN_GROWTH * ROUND_PASSES; passes < LAST_TURN; passes *= TURN_GROWTH) {
        if (takeTurns(passes)) {
          return;
        }
      }
    }
    searchTogether(Long.MAX_VALUE);
  }

  /** Solves from a feasible dual without sets, and mates along tight edges. */
  void solve(long floor, long[] dual, int[] mate) {
    search.reset(floor);
    start.run(dual, mate, floor, roots);
    for (int passes = ROUND_PASSES; passes < LAST_TURN; passes *= TURN_GROWTH) {
      if (takeTurns(passes)) {
        return;
      }
    }
    searchTogether(Long.MAX_VALUE);
  }

  private long pass() {
    return (long) graph.arcCount() + graph.vertexCount;
  }

  /** Searches alone and then together, and returns whether no root is left. */
  private boolean takeTurns(long passes) {
    searchInRounds(passes * pass());
    return roots.isEmpty() || searchTogether(TURN_GROWTH * passes * pass());
  }

  private void searchInRounds(long allowance) {
    long budget = FIRST_BUDGET * (1L + graph.arcCount() / (8L * graph.vertexCount + 1));
    while (!roots.isEmpty() && budget < GROWTH * pass() && searchEach(budget, allowance)) {
      budget *= GROWTH;
    }
  }

  /** Runs one round, or returns false as soon as it has cost more than the allowance. */
  private boolean searchEach(long budget, long allowance) {
    long end = work.edgeScans + allowance;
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

  /** Grows all trees to the end, or fells them and returns false once they pass the allowance. */
  private boolean searchTogether(long allowance) {
    long before = work.edgeScans;
    search.plantAll(roots);
    while (search.augmentOnce()) {
      if (work.edgeScans - before > allowance) {
        search.fellAll();
        return false;
      }
    }
    return true;
  }
}
