package org.coppice.choco;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.coppice.graph.IntGraph;

/** A small seeded constraint on variables of every kind, and its definition as a plain check. */
final class Statement {
  enum Kind {
    PROPER,
    RESOURCE,
    TREE,
    PAIRS
  }

  /** A side constraint on the weighted one. */
  enum Side {
    LITERALS,
    MATRIX,
    LOADS
  }

  final IntVar[] bases;
  final IntVar total;

  private final Kind kind;
  private final boolean weighted;
  private final int n;
  private final int offset;
  private final IntGraph graph;
  private final int[] resources;
  private final int[][] weights;
  private final BoolVar[] chosen;
  private final IntVar[] targets;
  private final IntVar trees;
  private final int[][] factors;
  private final int limit;

  Statement(Model model, Kind kind, boolean weighted, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Variables variables = new Variables(model, random);
    this.kind = kind;
    this.weighted = weighted;
    boolean onEdges = kind == Kind.PROPER || kind == Kind.RESOURCE;
    n = onEdges ? random.nextInt(2, 6) : random.nextInt(2, kind == Kind.TREE ? 4 : 5);
    offset = random.nextInt(-2, 3);
    IntGraph.Builder builder = IntGraph.builder(n);
    for (int v = 1; v <= n && onEdges; v++) {
      builder.addEdge(v < n ? v : random.nextInt(n), random.nextInt(v));
    }
    graph = builder.build();
    resources = random.ints(3, 0, n).toArray();
    weights = new int[n][];
    Arrays.setAll(weights, u -> random.ints(n, -1, 3).toArray());
    chosen = new BoolVar[graph.edgeCount()];
    Arrays.setAll(chosen, e -> variables.bool());
    targets = new IntVar[onEdges ? 0 : n];
    Arrays.setAll(targets, u -> variables.number(offset - (u == 0 ? 1 : 0), offset + n - 1));
    trees = kind == Kind.PAIRS ? null : variables.number(1, 3);
    total = weighted ? variables.number(random.nextInt(-2, 1), random.nextInt(1, 4)) : null;
    variables.bool();
    variables.number(0, 1);
    bases = variables.bases();
    factors = new int[n][];
    Arrays.setAll(factors, u -> random.ints(n, -2, 4).toArray());
    limit = random.nextInt(4);
  }

  Constraint constraint() {
    return switch (kind) {
      case PROPER ->
          weighted
              ? ForestConstraints.properForest(graph, chosen, trees, weights[0], total)
              : ForestConstraints.properForest(graph, chosen, trees);
      case RESOURCE ->
          weighted
              ? ForestConstraints.resourceForest(graph, chosen, resources, trees, weights[0], total)
              : ForestConstraints.resourceForest(graph, chosen, resources, trees);
      case TREE ->
          weighted
              ? ForestConstraints.tree(targets, trees, offset, weights, total)
              : ForestConstraints.tree(targets, trees, offset);
      case PAIRS -> MatchingConstraints.symmetricAllDifferent(targets, offset);
    };
  }

  Constraint side(Side side, Constraint owner, BoolVar[] literals) {
    return switch (side) {
      case LITERALS -> ForestConstraints.atMost(owner, literals, factors[0], limit);
      case MATRIX -> ForestConstraints.atMost(owner, factors, limit);
      case LOADS -> ForestConstraints.treeLoads(owner, loads(), limit, 2 * limit + 2);
    };
  }

  /** Choco makes a view for the domain that it sees, so this must precede any search. */
  BoolVar[] literals() {
    BoolVar[] literals = new BoolVar[n];
    for (int i = 0; i < n; i++) {
      BoolVar plain =
          kind == Kind.TREE ? trees.getModel().isEq(targets[i], i / 2 + offset) : chosen[i];
      literals[i] = i == 1 ? plain.not() : plain;
    }
    return literals;
  }

  private int[] loads() {
    return Arrays.stream(factors[0]).map(Math::abs).toArray();
  }

  /** Returns whether the present values satisfy a side constraint, even if they are no forest. */
  boolean holds(Side side) {
    if (side == Side.LOADS) {
      int[] part = IntStream.range(0, n).toArray();
      for (int e = 0; e < n; e++) {
        int from = part[graph.source(e)];
        int to = chosen[e].getValue() == 1 ? part[graph.target(e)] : from;
        Arrays.setAll(part, v -> part[v] == from ? to : part[v]);
      }
      int[] sums = new int[n];
      IntStream.range(0, n).forEach(v -> sums[part[v]] += loads()[v]);
      return Arrays.stream(part).allMatch(p -> limit <= sums[p] && sums[p] <= 2 * limit + 2);
    }
    int sum = 0;
    for (int i = 0; i < n; i++) {
      int next = kind == Kind.TREE ? targets[i].getValue() - offset : -1;
      boolean plain = kind == Kind.TREE ? next == i / 2 : chosen[i].getValue() == 1;
      if (side == Side.LITERALS) {
        sum += plain != (i == 1) ? factors[0][i] : 0;
      } else if (next < 0 || next >= n) {
        return false;
      } else {
        sum += factors[i][next];
      }
    }
    return sum <= limit;
  }

  /** Returns whether the variables' present values satisfy the constraint. */
  boolean holds() {
    int[] next = Arrays.stream(targets).mapToInt(x -> x.getValue() - offset).toArray();
    if (Arrays.stream(next).anyMatch(v -> v < 0 || v >= n)) {
      return false;
    }
    return switch (kind) {
      case PROPER, RESOURCE -> isForest();
      case TREE -> isInForest(next);
      case PAIRS -> IntStream.range(0, n).allMatch(u -> next[u] != u && next[next[u]] == u);
    };
  }

  private boolean isForest() {
    int[] tree = IntStream.range(0, n).toArray();
    int count = n;
    int weight = 0;
    for (int e = 0; e < chosen.length; e++) {
      if (chosen[e].getValue() == 1) {
        int from = tree[graph.source(e)];
        int to = tree[graph.target(e)];
        if (from == to) {
          return false;
        }
        Arrays.setAll(tree, v -> tree[v] == from ? to : tree[v]);
        count--;
        weight += weights[0][e];
      }
    }
    for (int label : tree) {
      if (kind == Kind.PROPER
          ? Arrays.stream(tree).filter(other -> other == label).count() < 2
          : Arrays.stream(resources).noneMatch(r -> tree[r] == label)) {
        return false;
      }
    }
    return numbersAre(count, weight);
  }

  private boolean isInForest(int[] next) {
    int roots = 0;
    int weight = 0;
    for (int u = 0; u < n; u++) {
      int end = u;
      for (int step = 0; step < n; step++) {
        end = next[end];
      }
      if (next[end] != end) {
        return false;
      }
      roots += next[u] == u ? 1 : 0;
      weight += weights[u][next[u]];
    }
    return numbersAre(roots, weight);
  }

  private boolean numbersAre(int count, int weight) {
    return trees.getValue() == count && (!weighted || total.getValue() == weight);
  }
}
