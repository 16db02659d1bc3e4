package org.coppice.forest.internal.filter;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.coppice.bridges.internal.DominatorSearch;
import org.coppice.forest.EdgeState;
import org.coppice.forest.Infeasible.Cause;
import org.coppice.forest.Reason;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Ids;
import org.coppice.graph.internal.Interrupts;
import org.coppice.graph.internal.StrongComponentSearch;
import org.jspecify.annotations.Nullable;

/**
 * The rules of the directed tree constraint. A <i>potential root</i> has a loop. MIN is the number
 * of sink strong components, and MAX the number of potential roots.
 *
 * <p>"Every path from v to a root passes u" means that u dominates v in the reversed graph.
 */
public final class DirectedFilter extends Filter {
  private final Adjacency wholeReversed;
  private final Adjacency forward = new Adjacency();
  private final Adjacency reversed = new Adjacency();
  private final StrongComponentSearch strongComponents = new StrongComponentSearch();
  private final DominatorSearch toAnyRoot = new DominatorSearch();
  private final DominatorSearch toSinkRoot = new DominatorSearch();
  private final boolean[] present;
  private final int[] component;

  /** By component: whether an edge leaves it. */
  private final boolean[] hasExit;

  private final boolean[] potentialRoot;

  /** The potential roots in sink components. */
  private final boolean[] sinkRoot;

  /** Whether the second dominator tree can remove an edge that the first does not. */
  private boolean sinkRootsMatter;

  public DirectedFilter(IntDigraph graph) {
    super(GraphAccess.adjacency(graph), new EdgeFlags(graph.edgeCount()));
    int n = graph.vertexCount();
    wholeReversed = new Adjacency().loadDirected(n, whole.edgeCount, whole.ends, true);
    present = new boolean[whole.edgeCount];
    Arrays.fill(present, true);
    component = new int[n];
    hasExit = new boolean[n];
    potentialRoot = new boolean[n];
    sinkRoot = new boolean[n];
  }

  @Override
  public void setState(int edge, EdgeState state) {
    if (state == EdgeState.MANDATORY) {
      throw new IllegalArgumentException(
          "directed edge "
              + whole.edgeNames.of(Ids.checkEdge(edge, whole.edgeCount))
              + " cannot be mandatory: forbid the other edges of its source");
    }
    super.setState(edge, state);
    present[edge] = state == EdgeState.OPTIONAL;
  }

  @Override
  public boolean findBounds() {
    forward.loadSubgraph(whole, present);
    reversed.loadSubgraph(wholeReversed, present);
    min = strongComponents.run(forward, component);
    max = 0;
    Arrays.fill(hasExit, false);
    Arrays.fill(potentialRoot, false);
    for (int u = 0; u < component.length; u++) {
      for (int slot = forward.first[u]; slot < forward.first[u + 1]; slot++) {
        int v = forward.neighbor[slot];
        potentialRoot[u] |= u == v;
        if (component[u] != component[v] && !hasExit[component[u]]) {
          hasExit[component[u]] = true;
          min--;
        }
      }
      max += potentialRoot[u] ? 1 : 0;
    }
    toAnyRoot.run(reversed, forward, potentialRoot);
    boolean allReachRoot = true;
    for (int u = 0; u < component.length; u++) {
      sinkRoot[u] = potentialRoot[u] && !hasExit[component[u]];
      allReachRoot &= toAnyRoot.rank[u] != NONE;
    }
    return allReachRoot;
  }

  @Override
  public Obstacle obstacle() {
    int[] stranded = Ids.where(component.length, v -> toAnyRoot.rank[v] == NONE);
    return new Obstacle(Cause.NO_ROOT, stranded);
  }

  @Override
  void filterEdges() {
    sinkRootsMatter = onlyMinOrMax && !Arrays.equals(sinkRoot, potentialRoot);
    if (sinkRootsMatter) {
      toSinkRoot.run(reversed, forward, sinkRoot);
    }
    for (int u = 0; u < component.length; u++) {
      Interrupts.poll(u);
      int keptCount = 0;
      int kept = NONE;
      for (int slot = forward.first[u]; slot < forward.first[u + 1]; slot++) {
        Reason reason = removal(u, forward.neighbor[slot]);
        if (reason == null) {
          keptCount++;
          kept = forward.edge[slot];
        } else {
          deduce(forward.edge[slot], reason);
        }
      }
      if (keptCount == 1) {
        deduce(kept, Reason.ONLY_EDGE);
      }
    }
  }

  /** Returns why no solution gives u the successor v, or null if one does. */
  private @Nullable Reason removal(int u, int v) {
    if (u == v) {
      return onlyMin && !sinkRoot[u] ? Reason.ADDS_ROOT : null;
    }
    if (toAnyRoot.dominates(u, v)) {
      return Reason.CLOSES_CYCLE;
    }
    if (onlyMax && potentialRoot[u]) {
      return Reason.LOSES_ROOT;
    }
    if (!sinkRootsMatter || !toSinkRoot.dominates(u, v)) {
      return null;
    }
    if (onlyMin) {
      return Reason.ADDS_ROOT;
    }
    return potentialRoot[u] ? Reason.ADDS_AND_LOSES_ROOT : null;
  }

  @Override
  public IntFunction<boolean[]> solver(EdgeFlags snapshot) {
    // One root from each sink component comes first, so that any MIN or more of them will do.
    boolean[] served = hasExit.clone();
    int[] roots = new int[max];
    int front = 0;
    int back = max;
    for (int v = 0; v < component.length; v++) {
      if (potentialRoot[v]) {
        roots[served[component[v]] ? --back : front++] = v;
        served[component[v]] = true;
      }
    }
    Adjacency inward = wholeReversed;
    return count -> InTrees.grow(inward, snapshot, Arrays.copyOf(roots, count));
  }
}
