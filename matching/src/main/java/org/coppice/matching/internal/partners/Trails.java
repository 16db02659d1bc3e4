package org.coppice.matching.internal.partners;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.coppice.graph.internal.Interrupts;
import org.coppice.graph.internal.UnionFind;

/**
 * The difference of two solutions, as trails whose edges come from the two in turn. At each vertex
 * all trails that end there do so with an edge of the same solution. So after any of them are
 * applied to the smaller, each vertex has a number of partners between its two.
 */
final class Trails {
  private record Trail(int root, long gain) {}

  private final Edges small;
  private final Edges large;

  /** Edge i of the smaller is element i, and those of the larger follow. */
  private final UnionFind trailOf;

  /** The trails that add an edge, best first. */
  private final List<Trail> adding = new ArrayList<>();

  Trails(int vertexCount, Edges small, Edges large) {
    this.small = small;
    this.large = large;
    int count = small.size() + large.size();
    trailOf = new UnionFind().reset(count);
    link(vertexCount);
    long[] gain = new long[count];
    int[] added = new int[count];
    for (int i = 0; i < count; i++) {
      boolean old = i < small.size();
      gain[trailOf.find(i)] += old ? -small.gain(i) : large.gain(i - small.size());
      added[trailOf.find(i)] += old ? -1 : 1;
    }
    for (int i = 0; i < count; i++) {
      if (added[i] > 0) {
        adding.add(new Trail(i, gain[i]));
      }
    }
    adding.sort(Comparator.comparingLong(Trail::gain).reversed());
  }

  /** Returns the gain of the trail of this rank, from 0 for the best. */
  long gain(int rank) {
    return adding.get(rank).gain;
  }

  /** Returns the smaller solution with so many of the best trails applied. */
  Edges applyBest(int count) {
    boolean[] applied = new boolean[small.size() + large.size()];
    adding.subList(0, count).forEach(trail -> applied[trail.root] = true);
    Edges edges = new Edges(small.size() + count);
    for (int i = 0; i < small.size(); i++) {
      if (!applied[trailOf.find(i)]) {
        edges.add(small, i);
      }
    }
    for (int i = 0; i < large.size(); i++) {
      if (applied[trailOf.find(small.size() + i)]) {
        edges.add(large, i);
      }
    }
    return edges;
  }

  /** Pairs off the edges of the two at each vertex. An edge that is in both pairs with itself. */
  private void link(int vertexCount) {
    long[] largeNames = large.sortedNames();
    int[] inSmall = new int[large.size()];
    Arrays.fill(inSmall, NONE);
    // A list for each vertex of the smaller's edge ends that wait there.
    int[] waiting = new int[vertexCount];
    int[] next = new int[2 * small.size()];
    Arrays.fill(waiting, NONE);
    for (int i = 0; i < small.size(); i++) {
      Interrupts.poll(i);
      int rank = Arrays.binarySearch(largeNames, small.name(i));
      if (rank >= 0) {
        inSmall[rank] = i;
        continue;
      }
      for (int end = 2 * i; end < 2 * i + 2; end++) {
        int v = end == 2 * i ? small.source(i) : small.target(i);
        next[end] = waiting[v];
        waiting[v] = end;
      }
    }
    for (int i = 0; i < large.size(); i++) {
      Interrupts.poll(i);
      int same = inSmall[Arrays.binarySearch(largeNames, large.name(i))];
      if (same != NONE) {
        trailOf.union(same, small.size() + i);
        continue;
      }
      for (int end = 0; end < 2; end++) {
        int v = end == 0 ? large.source(i) : large.target(i);
        if (waiting[v] != NONE) {
          trailOf.union(waiting[v] / 2, small.size() + i);
          waiting[v] = next[waiting[v]];
        }
      }
    }
  }
}
