package org.coppice.choco.internal.search;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.chocosolver.solver.Solution;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.loop.lns.neighbors.INeighbor;
import org.chocosolver.solver.variables.IntVar;
import org.coppice.choco.internal.FilterPropagator;
import org.coppice.choco.internal.WeightBinding;
import org.coppice.choco.internal.anneal.Candidates;
import org.coppice.choco.internal.sides.Shape;
import org.coppice.choco.internal.variables.EdgeVariables;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.UnionFind;
import org.jspecify.annotations.Nullable;

/**
 * A neighbourhood that frees a region of the last solution. The region grows from a random vertex
 * along light edges. It takes each tree that it meets whole, unless that is large beside it. Its
 * size rises while regions are soon searched to the end, and falls when they are not.
 */
public final class AdjacentTrees implements INeighbor {
  private static final int FIRST_SIZE = 16;
  private static final int LEAST_SIZE = 4;
  private static final double GROWTH = 1.02;
  private static final double SHRINKAGE = 0.9;
  private static final int FEW_FAILURES = 30;

  /** A tree is taken whole if it is at most this part of the wanted size. */
  private static final double WHOLE_PART = 0.6;

  /** After so many draws that find no new vertex, the region goes on from a random one. */
  private static final int MOST_DRAWS = 50;

  private final FilterPropagator propagator;
  private final Solver solver;
  private final SplittableRandom random = new SplittableRandom(0);
  private @Nullable Candidates candidates;

  /** An edge variable that was not fixed when the last region was chosen. */
  private @Nullable IntVar openAtRoot;

  /** The last solution: its edges, its trees, and by vertex the next on a ring through its tree. */
  private final BitSet chosen = new BitSet();

  private final UnionFind trees = new UnionFind();
  private final int[] nextInTree;

  /** The first {@code size} are the region's vertices. */
  private final int[] region;

  private final boolean[] free;
  private int size;
  private double wantedSize = FIRST_SIZE;

  /** What became of the last region. */
  private long failuresBefore;

  private boolean exhausted;
  private boolean improved;

  public AdjacentTrees(FilterPropagator propagator) {
    this.propagator = propagator;
    solver = propagator.getModel().getSolver();
    if (solver.isLCG()) {
      throw new IllegalArgumentException(
          "Choco's large neighbourhood search does not work with lazy clause generation:"
              + " turn that off, or search with bestFirst alone");
    }
    int vertexCount = propagator.weightBinding().filter.shape().vertexCount();
    nextInTree = new int[vertexCount];
    region = new int[vertexCount];
    free = new boolean[vertexCount];
  }

  @Override
  public void init() {
    candidates = null;
  }

  @Override
  public void recordSolution() {
    EdgeVariables.Valued edges = propagator.weightBinding().choices;
    record(e -> edges.variable(e).isInstantiatedTo(edges.value(e)));
  }

  @Override
  public void loadFromSolution(Solution solution) {
    EdgeVariables.Valued edges = propagator.weightBinding().choices;
    record(e -> solution.getIntVal(edges.variable(e)) == edges.value(e));
  }

  private void record(IntPredicate isChosen) {
    Adjacency graph = propagator.weightBinding().filter.shape().graph();
    chosen.clear();
    trees.reset(nextInTree.length);
    Arrays.setAll(nextInTree, v -> v);
    for (int e = 0; e < graph.edgeCount; e++) {
      if (isChosen.test(e)) {
        chosen.set(e);
        joinRings(graph.source(e), graph.target(e));
      }
    }
    improved = true;
  }

  private void joinRings(int u, int v) {
    if (trees.union(u, v)) {
      int afterU = nextInTree[u];
      nextInTree[u] = nextInTree[v];
      nextInTree[v] = afterU;
    }
  }

  /** Choco calls this as it leaves a region. */
  @Override
  public void restrictLess() {
    if (!improved) {
      boolean easy = exhausted && solver.getFailCount() - failuresBefore <= FEW_FAILURES;
      wantedSize =
          Math.max(LEAST_SIZE, Math.min(wantedSize * (easy ? GROWTH : SHRINKAGE), free.length));
    }
    // Filtering the whole graph at the restart would cost more than most regions do.
    if (openAtRoot != null) {
      propagator.rest().untilFixed(openAtRoot);
    }
  }

  /** Choco asks this when a region has been searched to the end. */
  @Override
  public boolean isSearchComplete() {
    exhausted = true;
    return size == free.length;
  }

  @Override
  public void fixSomeVariables() throws ContradictionException {
    WeightBinding bound = propagator.weightBinding();
    failuresBefore = solver.getFailCount();
    exhausted = false;
    improved = false;
    Proposals proposals = Restarts.proposalsFor(bound.total);
    if (proposals != null && proposals.proposeAtRoot()) {
      size = free.length;
      return;
    }
    propagator.rest().end();
    growRegion(bound);
    Shape shape = bound.filter.shape();
    for (int e = 0; e < shape.edgeCount(); e++) {
      if (!bound.choices.variable(e).isInstantiated()) {
        openAtRoot = bound.choices.variable(e);
      }
      boolean source = free[shape.graph().source(e)];
      boolean target = shape.isDirected() ? source : free[shape.graph().target(e)];
      if (chosen.get(e) && !(source && target)) {
        bound.choices.enforce(e, this);
      } else if (!source && !target && !shape.isDirected()) {
        bound.choices.variable(e).instantiateTo(0, this);
      }
    }
  }

  private void growRegion(WeightBinding bound) {
    Adjacency graph = bound.filter.shape().graph();
    if (candidates == null) {
      BitSet all = new BitSet();
      all.set(0, graph.edgeCount);
      candidates = new Candidates(graph, all, bound.guide().weights(), 1);
    }
    Arrays.fill(free, false);
    size = 0;
    for (int draws = MOST_DRAWS; size < Math.min(wantedSize, free.length); draws++) {
      int v = draws < MOST_DRAWS ? region[random.nextInt(size)] : random.nextInt(free.length);
      int e = draws < MOST_DRAWS ? candidates.draw(v, random) : NONE;
      v = e == NONE ? v : graph.opposite(e, v);
      if (!free[v]) {
        take(v);
        draws = 0;
      }
    }
  }

  private void take(int first) {
    boolean whole = trees.size(first) <= wantedSize * WHOLE_PART;
    int v = first;
    do {
      free[v] = true;
      region[size++] = v;
      v = nextInTree[v];
    } while (whole && v != first);
  }
}
