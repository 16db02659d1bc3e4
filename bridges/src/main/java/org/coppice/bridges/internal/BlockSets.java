package org.coppice.bridges.internal;

import static org.coppice.bridges.internal.BlockForest.ALONE;
import static org.coppice.bridges.internal.BlockForest.OPENS_BLOCK;

import java.util.Arrays;
import java.util.Optional;
import org.coppice.graph.internal.Interrupts;

/**
 * Disjoint sets of the edges of a breadth-first forest, which grow into its blocks. An edge is
 * known by the rank of its child, and a set by its earliest rank.
 *
 * <p>A cross edge closes a cycle through the edges above its two ends, which {@link #joinPairs}
 * joins. {@link #joinUpwards} then adds the rest of every such cycle, in one sweep.
 */
final class BlockSets {
  /** As in {@link BlockForest}. */
  private final int[] link;

  /** Path halving alone can cost a logarithmic factor. At 0 it stops, and the sets are void. */
  private long budget;

  /** Never used, but keeps the compiler from dropping the loads that warm the cache. */
  int prefetched;

  BlockSets(int size, long budget) {
    this.link = new int[size];
    this.budget = budget;
    Arrays.fill(link, ALONE);
  }

  /** Notes that an edge, not yet joined to any, has a parallel one and so is no bridge. */
  void addParallel(int r) {
    link[r] = OPENS_BLOCK;
  }

  /** Joins ends[0] with ends[1], ends[2] with ends[3], and so on. */
  void joinPairs(int[] ends, int count) {
    prefetched = prefetch(ends, count);
    for (int i = 0; i < count; i += 2) {
      join(find(ends[i]), find(ends[i + 1]));
    }
  }

  private int prefetch(int[] ends, int count) {
    int loaded = 0;
    for (int i = 1; i < count; i += 2) {
      loaded += link[Math.max(0, link[ends[i]])];
    }
    return loaded;
  }

  /**
   * Joins an edge to the one above it wherever both are in one block. A block holds the edge above
   * each of its vertices but the earliest, and parents ascend with rank. So if the earliest edge of
   * r's set has another parent than r, the edge above r's parent belongs too. Going from the last
   * rank to the first climbs both sides of each cycle until they meet.
   */
  void joinUpwards(int[] parent) {
    for (int r = link.length - 1; r > 0; r--) {
      Interrupts.poll(r);
      int earliest = find(r);
      if (parent[earliest] != parent[r]) {
        join(earliest, find(parent[r]));
      }
    }
  }

  /** Returns the links, or nothing if the budget ran out. */
  Optional<int[]> links() {
    return budget > 0 ? Optional.of(link) : Optional.empty();
  }

  private void join(int a, int b) {
    int earlier = Math.min(a, b);
    link[Math.max(a, b)] = earlier;
    link[earlier] = OPENS_BLOCK;
  }

  private int find(int r) {
    int x = r;
    while (link[x] >= 0 && budget > 0) {
      int up = link[x];
      if (link[up] < 0) {
        return up;
      }
      budget--;
      link[x] = link[up];
      x = link[up];
    }
    return x;
  }
}
