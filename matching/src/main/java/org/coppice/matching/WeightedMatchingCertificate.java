package org.coppice.matching;

import static org.coppice.graph.internal.Ids.NONE;

import com.google.common.base.Strings;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Interrupts;

/**
 * Checks that a matching has the best weight, whoever computed it. It shares no code with the
 * solver, and its arithmetic is exact at any size.
 *
 * <pre>{@code
 * WeightedMatching best = WeightedMatching.anySize(graph, weights, goal);
 * WeightedMatchingCertificate.checkAnySize(graph, weights, goal, best.edges(), best.dual());
 * }</pre>
 *
 * <p>{@link MatchingDual} lists the conditions. That the size is the maximum is for {@link
 * MatchingCertificate} to check. A check takes O((n + m) log n) time and O(n) space, and is
 * thread-safe.
 */
public final class WeightedMatchingCertificate {
  private WeightedMatchingCertificate() {}

  /**
   * Returns normally only if {@code edges} are a matching, and the dual proves that no matching at
   * all is better.
   *
   * @throws IllegalArgumentException otherwise, with the cause
   */
  public static void checkAnySize(
      IntGraph graph, Weights weights, Goal goal, int[] edges, MatchingDual dual) {
    if (dual.price().signum() != 0) {
      throw refusal("the price is %s, so other sizes may be better", dual.price());
    }
    checkSameSize(graph, weights, goal, edges, dual);
  }

  /**
   * Returns normally only if {@code edges} are a matching, and the dual proves that no matching
   * with as many edges is better.
   *
   * @throws IllegalArgumentException otherwise, with the cause
   */
  public static void checkSameSize(
      IntGraph graph, Weights weights, Goal goal, int[] edges, MatchingDual dual) {
    Objects.requireNonNull(goal, "goal");
    if (weights.size() != graph.edgeCount()) {
      throw refusal(
          "the graph has %s edges but there are %s weights", graph.edgeCount(), weights.size());
    }
    int[] edgeAt = edgesByVertex(graph, edges);
    BigDecimal[] value = vertexValues(graph, dual, edgeAt);
    NestedSets sets = new NestedSets(dual, graph);
    BigDecimal price = dual.price();
    for (int e = 0; e < graph.edgeCount(); e++) {
      Interrupts.poll(e);
      int u = graph.source(e);
      int v = graph.target(e);
      if (u != v) {
        int around = sets.leastAround(u, v);
        BigDecimal paid = price.add(value[u]).add(value[v]).add(sets.valueFrom(around));
        BigDecimal gain = goal == Goal.MAXIMIZE ? weights.weight(e) : weights.weight(e).negate();
        if (edgeAt[u] == e ? gain.compareTo(paid) != 0 : gain.compareTo(paid) > 0) {
          throw refusal(
              "edge %s gains %s but the dual gives it %s",
              GraphAccess.adjacency(graph).edgeNames.of(e), gain, paid);
        }
        if (edgeAt[u] == e) {
          sets.addMatchedEdge(around);
        }
      }
    }
    sets.checkMatchedWithin();
  }

  private static int[] edgesByVertex(IntGraph graph, int[] edges) {
    int[] edgeAt = new int[graph.vertexCount()];
    Arrays.fill(edgeAt, NONE);
    for (int e : edges) {
      if (e < 0 || e >= graph.edgeCount()) {
        throw refusal("the graph has no edge %s", e);
      }
      takeOnce(graph, edgeAt, graph.source(e), e);
      takeOnce(graph, edgeAt, graph.target(e), e);
    }
    return edgeAt;
  }

  private static void takeOnce(IntGraph graph, int[] edgeAt, int v, int e) {
    if (edgeAt[v] != NONE) {
      throw refusal("the matching uses vertex %s twice", name(graph, v));
    }
    edgeAt[v] = e;
  }

  private static BigDecimal[] vertexValues(IntGraph graph, MatchingDual dual, int[] edgeAt) {
    BigDecimal[] value = new BigDecimal[edgeAt.length];
    for (int v = 0; v < value.length; v++) {
      value[v] = dual.vertexValue(v);
      if (value[v].signum() < 0) {
        throw refusal("vertex %s has the negative value %s", name(graph, v), value[v]);
      } else if (value[v].signum() > 0 && edgeAt[v] == NONE) {
        throw refusal("vertex %s is exposed but has the value %s", name(graph, v), value[v]);
      }
    }
    return value;
  }

  private static Object name(IntGraph graph, int v) {
    return GraphAccess.adjacency(graph).vertexNames.of(v);
  }

  private static IllegalArgumentException refusal(String cause, Object... values) {
    return new IllegalArgumentException(Strings.lenientFormat(cause, values));
  }

  /** The dual's sets as a tree. Set s is node s + 1, under a root 0 that stands for no set. */
  private static final class NestedSets {
    private final int[] innermost;
    private final int[] parent;
    private final int[] depth;

    /** An ancestor, spaced as in Myers (1983) so that any other is O(log n) steps away. */
    private final int[] jump;

    /** The sum of the values of a node and its ancestors. */
    private final BigDecimal[] sum;

    /** A node's own vertices, less two for each matched edge that it is the least to hold. */
    private final int[] unmatched;

    NestedSets(MatchingDual dual, IntGraph graph) {
      int sets = dual.setCount();
      if (sets < 0) {
        throw refusal("the number of sets is %s", sets);
      }
      parent = new int[sets + 1];
      depth = new int[sets + 1];
      jump = new int[sets + 1];
      unmatched = new int[sets + 1];
      sum = new BigDecimal[sets + 1];
      sum[0] = BigDecimal.ZERO;
      for (int set = 0; set < sets; set++) {
        add(set, dual.outerSet(set), dual.setValue(set));
      }
      innermost = new int[graph.vertexCount()];
      for (int v = 0; v < innermost.length; v++) {
        int set = dual.innermostSet(v);
        if (set < NONE || set >= sets) {
          throw refusal(
              "vertex %s is in set %s, which the dual does not have", name(graph, v), set);
        }
        innermost[v] = set + 1;
        unmatched[set + 1]++;
      }
    }

    private void add(int set, int outerSet, BigDecimal value) {
      if (outerSet < NONE || outerSet >= set) {
        throw refusal("set %s is inside set %s, which does not come before it", set, outerSet);
      } else if (value.signum() < 0) {
        throw refusal("set %s has the negative value %s", set, value);
      }
      int up = outerSet + 1;
      parent[set + 1] = up;
      depth[set + 1] = depth[up] + 1;
      boolean equalJumps = depth[up] - depth[jump[up]] == depth[jump[up]] - depth[jump[jump[up]]];
      jump[set + 1] = equalJumps ? jump[jump[up]] : up;
      sum[set + 1] = sum[up].add(value);
    }

    int leastAround(int u, int v) {
      int a = ancestorAt(innermost[u], depth[innermost[v]]);
      int b = ancestorAt(innermost[v], depth[a]);
      while (a != b) {
        int[] step = jump[a] != jump[b] ? jump : parent;
        a = step[a];
        b = step[b];
      }
      return a;
    }

    private int ancestorAt(int node, int wantedDepth) {
      int at = node;
      while (depth[at] > wantedDepth) {
        at = depth[jump[at]] >= wantedDepth ? jump[at] : parent[at];
      }
      return at;
    }

    BigDecimal valueFrom(int node) {
      return sum[node];
    }

    void addMatchedEdge(int node) {
      unmatched[node] -= 2;
    }

    void checkMatchedWithin() {
      for (int node = parent.length - 1; node > 0; node--) {
        if (unmatched[node] != 1 && sum[node].compareTo(sum[parent[node]]) != 0) {
          throw refusal(
              "set %s has a value, but %s of its vertices are not matched within it",
              node - 1, unmatched[node]);
        }
        unmatched[parent[node]] += unmatched[node];
      }
    }
  }
}
