package org.coppice.choco.internal.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.IntGraph;

/** A small random weighted multigraph, and all its solutions, found by trying each set of edges. */
final class Enumerated {
  enum Kind {
    RESOURCE,
    PROPER,
    TREE
  }

  /** Bit e of the edges is set if the solution holds edge e. */
  record Solution(int edges, int trees, long weight) {
    boolean holds(int e) {
      return (edges >> e & 1) == 1;
    }
  }

  final int n;
  final int m;
  final List<Solution> solutions = new ArrayList<>();

  private final Kind kind;
  private final int[] source;
  private final int[] target;
  private final int[] resources;
  private final int[] weights;

  Enumerated(Kind kind, SplittableRandom random) {
    this.kind = kind;
    n = random.nextInt(2, kind == Kind.TREE ? 6 : 9);
    m = Math.min(12, n + random.nextInt(1, 8));
    source = IntStream.range(0, m).map(e -> e < n ? e : random.nextInt(n)).toArray();
    target = random.ints(m, 0, n).toArray();
    resources = random.ints(random.nextInt(1, 7), 0, n).toArray();
    int spread = new int[] {2, 5, 50, Integer.MAX_VALUE / 2}[random.nextInt(4)];
    int lowest = -random.nextInt(spread + 1);
    weights = random.ints(m, lowest, lowest + spread).toArray();
    for (int edges = 0; edges < 1 << m; edges++) {
      int trees = Integer.bitCount(edges) > n ? 0 : treeCount(edges);
      if (trees > 0) {
        long weight = members(edges).mapToLong(e -> weights[e]).sum();
        solutions.add(new Solution(edges, trees, weight));
      }
    }
  }

  BudgetFilter filter() {
    IntGraph.Builder graph = IntGraph.builder(n);
    IntDigraph.Builder digraph = IntDigraph.builder(n);
    for (int e = 0; e < m; e++) {
      graph.addEdge(source[e], target[e]);
      digraph.addEdge(source[e], target[e]);
    }
    return switch (kind) {
      case RESOURCE -> BudgetFilter.resourceForest(graph.build(), resources, weights);
      case PROPER -> BudgetFilter.properForest(graph.build(), weights);
      case TREE -> BudgetFilter.tree(digraph.build(), weights);
    };
  }

  /** Returns whether each tree of an undirected solution has a load in the range. */
  boolean meets(Solution solution, int[] loads, int least, int most) {
    int[] tree = IntStream.range(0, n).toArray();
    for (int e : members(solution.edges()).toArray()) {
      int from = tree[source[e]];
      int to = tree[target[e]];
      Arrays.setAll(tree, v -> tree[v] == from ? to : tree[v]);
    }
    long[] sums = new long[n];
    IntStream.range(0, n).forEach(v -> sums[tree[v]] += loads[v]);
    return Arrays.stream(tree).allMatch(label -> least <= sums[label] && sums[label] <= most);
  }

  private IntStream members(int edges) {
    return IntStream.range(0, m).filter(e -> (edges >> e & 1) == 1);
  }

  /** Returns 0 if the edges are no solution. */
  private int treeCount(int edges) {
    int[] tree = new int[n];
    Arrays.setAll(tree, v -> 1 << v);
    int sources = 0;
    int count = n;
    for (int e = 0; e < m; e++) {
      if ((edges >> e & 1) == 0) {
        continue;
      }
      sources |= 1 << source[e];
      if (kind == Kind.TREE && source[e] == target[e]) {
        continue;
      }
      if (tree[source[e]] == tree[target[e]]) {
        return 0;
      }
      int joined = tree[source[e]] | tree[target[e]];
      Arrays.setAll(tree, v -> (joined >> v & 1) == 1 ? joined : tree[v]);
      count--;
    }
    int supplied = Arrays.stream(resources).reduce(0, (set, r) -> set | tree[r]);
    boolean valid =
        switch (kind) {
          case RESOURCE -> Integer.bitCount(supplied) == n;
          case PROPER -> Arrays.stream(tree).allMatch(set -> Integer.bitCount(set) > 1);
          case TREE -> Integer.bitCount(sources) == n && Integer.bitCount(edges) == n;
        };
    return valid ? count : 0;
  }
}
