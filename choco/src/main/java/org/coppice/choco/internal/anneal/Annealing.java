package org.coppice.choco.internal.anneal;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.coppice.choco.internal.sides.LimitTable;
import org.coppice.choco.internal.sides.LoadRange;
import org.coppice.choco.internal.sides.Shape;
import org.coppice.choco.internal.sides.Sides;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Interrupts;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) on the forests of a {@link Shape},
 * with {@link Fines} for the side constraints. A step takes one new edge, and drops one of those on
 * the way up from its end. The same calls always give the same forests.
 */
public final class Annealing {
  /** The first and last temperatures of a run, in spacings of the weights. */
  private static final double HOT = 0.5;

  private static final double COLD = 0.03;

  /** The temperature and the fines change after at least so many steps. */
  private static final int LEAST_EPOCH = 128;

  /** What a step counts as work, beside the vertices that it walks over. */
  private static final long STEP_WORK = 4;

  /** A root tries to hang from the top at one step in so many. */
  private static final int ROOT_ODDS = 8;

  /** Gumbel noise: the least of some costs less such noise is drawn by Boltzmann's law. */
  private static final double[] NOISE =
      new SplittableRandom(0).doubles(1024).map(x -> -Math.log(-Math.log(x))).toArray();

  private final Shape shape;
  private final Adjacency graph;
  private final long[] weight;
  private final BitSet mandatory;
  private final Candidates candidates;
  private final RootedForest forest;
  private final Fines fines;
  private final double spacing;
  private final SplittableRandom random = new SplittableRandom(0);

  /** By vertex: the last step at which it was above the new parent. */
  private final long[] markedAt;

  private long steps;
  private long work;
  private long total;

  /**
   * By vertex: its edge in the best solution so far, or before there is one in the latest forest.
   */
  private int[] best;

  private long bestTotal = Long.MAX_VALUE;

  /**
   * Prepares to search the forests that hold the mandatory edges, and else only candidates.
   *
   * @param start the edges of such a forest, which need not meet the side constraints
   */
  public Annealing(
      Shape shape,
      Sides sides,
      BitSet mandatory,
      IntPredicate counts,
      long[] weight,
      Candidates candidates,
      int[] start) {
    this.shape = shape;
    this.weight = weight;
    graph = shape.graph();
    this.mandatory = (BitSet) mandatory.clone();
    this.candidates = candidates;
    spacing = Math.max(1, candidates.spacing());
    List<LoadRange> ranges = new ArrayList<>(sides.ranges());
    if (shape.isProper()) {
      int[] ones = new int[graph.vertexCount];
      Arrays.fill(ones, 1);
      ranges.add(new LoadRange(ones, 2, ones.length));
    }
    forest = new RootedForest(shape, ranges);
    fines =
        new Fines(
            new LimitTable(sides.limits(), weight.length), ranges, forest.top, counts, spacing);
    markedAt = new long[forest.top + 1];
    best = start;
  }

  /** Returns the weight of the best solution so far, or Long.MAX_VALUE. */
  public long bestTotal() {
    return bestTotal;
  }

  public int[] bestEdges() {
    return Arrays.stream(best).filter(e -> e != NONE).toArray();
  }

  /** Cools once from the best forest so far, for so much work or until it is told to stop. */
  public void run(long budget, BooleanSupplier mustStop) {
    int[] start = bestEdges();
    forest.load(start);
    fines.load(forest);
    total = Arrays.stream(start).mapToLong(e -> weight[e]).sum();
    best = forest.edge.clone();
    work = 0;
    int epoch = Math.max(LEAST_EPOCH, fines.rowCount());
    keepIfBest();
    while (work < budget && !mustStop.getAsBoolean()) {
      Interrupts.check();
      double temperature = spacing * HOT * Math.pow(COLD / HOT, (double) work / (double) budget);
      for (int i = 0; i < epoch; i++) {
        step(temperature);
      }
      fines.adjustRates();
      work += STEP_WORK * epoch;
    }
    if (bestTotal == Long.MAX_VALUE) {
      best = forest.edge.clone();
    }
  }

  private void step(double temperature) {
    int u = random.nextInt(forest.top);
    if (shape.isRoot(u) && forest.parent[u] != forest.top && random.nextInt(ROOT_ODDS) == 0) {
      tryToHang(u, forest.top, NONE, temperature);
      return;
    }
    // The light edges alone may hold no solution, as when they all meet a few vertices.
    boolean evenly = bestTotal == Long.MAX_VALUE && random.nextBoolean();
    int e = evenly ? candidates.drawEvenly(u, random) : candidates.draw(u, random);
    if (e == NONE) {
      return;
    }
    int v = graph.opposite(e, u);
    if (forest.edge[u] == e || forest.edge[v] == e) {
      return;
    }
    if (shape.isDirected() || random.nextBoolean()) {
      tryToHang(u, u == v ? forest.top : v, e, temperature);
    } else {
      tryToHang(v, u, e, temperature);
    }
  }

  /** Draws which edge above u makes way for the edge e to v, or that none does. */
  private void tryToHang(int u, int v, int e, double temperature) {
    steps++;
    int to = forest.top;
    for (int a = v; a != forest.top; a = forest.parent[a], work++) {
      markedAt[a] = steps;
      to = a;
    }
    int from = u;
    for (; markedAt[from] != steps && forest.parent[from] != forest.top; work++) {
      from = forest.parent[from];
    }
    boolean sameTree = markedAt[from] == steps;
    double taking = (double) weightOf(e) + fines.ofEdge(e, 1);
    fines.count(e, 1);
    int noise = random.nextInt();
    double least = -temperature * NOISE[noise++ & (NOISE.length - 1)];
    int cut = NONE;
    int end = shape.isDirected() ? forest.parent[u] : forest.top;
    for (int a = u; a != end && markedAt[a] != steps; a = forest.parent[a], work++) {
      int dropped = forest.edge[a];
      double cost = taking - (double) weightOf(dropped) + fines.ofEdge(dropped, -1);
      cost += sameTree ? 0 : fines.ofMove(forest, a, from, to);
      cost -= temperature * NOISE[noise++ & (NOISE.length - 1)];
      if (cost < least && (dropped == NONE || !mandatory.get(dropped))) {
        least = cost;
        cut = a;
      }
    }
    if (cut == NONE) {
      fines.count(e, -1);
      return;
    }
    fines.count(forest.edge[cut], -1);
    if (!sameTree) {
      fines.move(forest, cut, from, to);
    }
    total += weightOf(e) - weightOf(forest.edge[cut]);
    forest.exchange(cut, u, v, e);
    keepIfBest();
  }

  private long weightOf(int e) {
    return e == NONE ? 0 : weight[e];
  }

  private void keepIfBest() {
    if (total < bestTotal && fines.isClear()) {
      bestTotal = total;
      System.arraycopy(forest.edge, 0, best, 0, best.length);
    }
  }
}
