package org.coppice.spanning.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.graph.internal.Adjacency;
import org.junit.jupiter.api.Test;

class BranchingsTest {
  private static final int N = 5;
  private static final int M = 10;
  private static final long NEVER = Long.MAX_VALUE;

  private final SplittableRandom random = new SplittableRandom(1);
  private final long[] weight = new long[M];
  private final long[] rootWeight = new long[N];

  @Test
  void aReusedWorkerFindsTheLightestForEveryCountOfRoots() {
    for (int round = 0; round < 60; round++) {
      Adjacency graph =
          new Adjacency().loadDirected(N, M, random.ints(2 * M, 0, N).toArray(), false);
      Branchings worker = new Branchings(graph, weight);
      for (int load = 0; load < 5; load++) {
        Arrays.setAll(weight, e -> random.nextInt(-3, 9));
        Arrays.setAll(
            rootWeight, v -> random.nextInt(4) == 0 ? Branchings.NO_ROOT : random.nextInt(9));
        worker.reweigh();
        check(graph, worker, random.nextInt(1 << M) | 1 << load);
      }
    }
  }

  private void check(Adjacency graph, Branchings worker, int present) {
    long[] least = new long[N + 1];
    Arrays.fill(least, NEVER);
    for (int edges = 0; edges < 1 << M; edges++) {
      int roots = N - Integer.bitCount(edges);
      if (roots > 0 && (edges & ~present) == 0) {
        least[roots] = Math.min(least[roots], total(graph, edges));
      }
    }
    int[] counts = IntStream.rangeClosed(0, N).filter(k -> least[k] != NEVER).toArray();
    assertEquals(counts.length > 0, worker.load(BitSet.valueOf(new long[] {present}), rootWeight));
    int[] edgeOf = new int[N];
    for (int count : counts) {
      assertArrayEquals(
          counts, IntStream.rangeClosed(worker.fewestRoots(), worker.mostRoots()).toArray());
      assertEquals(least[count], worker.weight(count));
      worker.choose(count, edgeOf);
      int edges = Arrays.stream(edgeOf).filter(e -> e >= 0).map(e -> 1 << e).sum();
      assertEquals(N - count, Integer.bitCount(edges & present));
      assertEquals(least[count], total(graph, edges));
    }
  }

  /** Returns NEVER unless the edges are a branching. */
  private long total(Adjacency graph, int edges) {
    int[] next = {-1, -1, -1, -1, -1};
    long sum = 0;
    for (int e = 0; e < M; e++) {
      if ((edges >> e & 1) == 1) {
        if (next[graph.source(e)] >= 0) {
          return NEVER;
        }
        next[graph.source(e)] = graph.target(e);
        sum += weight[e];
      }
    }
    for (int v = 0; v < N; v++) {
      int end = v;
      for (int step = 0; step < N && next[end] >= 0; step++) {
        end = next[end];
      }
      if (next[end] >= 0 || rootWeight[end] == Branchings.NO_ROOT) {
        return NEVER;
      }
      sum += end == v ? rootWeight[v] : 0;
    }
    return sum;
  }
}
