package org.coppice.forest;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.forest.internal.lightest.Lightest;
import org.coppice.graph.Goal;
import org.coppice.graph.WeightCurve;
import org.coppice.graph.Weights;

/** The least weight for each count of trees, read off a list of all solutions. */
final class WeightOracle {
  private static final long NO_SOLUTION = Long.MAX_VALUE;

  /** A constraint's {@code best} method, with its states given. */
  interface Call {
    ForestOutcome best(TreeCounts trees, Weights weights, Goal goal);
  }

  private final Oracle instance;
  private final long[] weight;

  /** By count. */
  private final long[] least;

  /** The counts that have a solution, ascending. */
  private final int[] counts;

  WeightOracle(Oracle instance, long[] weight) {
    this.instance = instance;
    this.weight = weight;
    least = new long[instance.all.vertexCount + 1];
    Arrays.fill(least, NO_SOLUTION);
    for (int solution : instance.all.masks) {
      if (instance.fits(solution)) {
        int k = instance.all.treeCount(solution);
        least[k] = Math.min(least[k], total(solution));
      }
    }
    counts = IntStream.range(0, least.length).filter(k -> least[k] != NO_SOLUTION).toArray();
  }

  /** Mostly two or three values, some negative, so that ties abound. Now and then huge ones. */
  static void draw(long[] weight, SplittableRandom random) {
    int values = random.nextInt(5) == 0 ? 40 : 2 + random.nextInt(2);
    long low = random.nextInt(-values - 1, 3);
    long unit = random.nextInt(8) == 0 ? 200_000_000_000_001L : 1;
    Arrays.setAll(weight, e -> (low + random.nextInt(values)) * unit);
  }

  private long total(int solution) {
    long total = 0;
    for (int rest = solution; rest != 0; rest &= rest - 1) {
      total += weight[Integer.numberOfTrailingZeros(rest)];
    }
    return total;
  }

  /** Checks a worker that has seen other states and weights, on its curve and every count. */
  static void checkWorker(Oracle instance, Lightest worker, SplittableRandom random) {
    draw(worker.weights(), random);
    worker.reweigh();
    WeightOracle oracle = new WeightOracle(instance, worker.weights());
    EdgeFlags edges = new EdgeFlags(instance.all.edgeCount);
    for (int e = 0; e < instance.all.edgeCount; e++) {
      edges.set(e, instance.state(e));
    }
    assertEquals(oracle.counts.length > 0, worker.load(edges), oracle::toString);
    if (oracle.counts.length > 0) {
      oracle.checkLoaded(worker);
    }
  }

  private void checkLoaded(Lightest worker) {
    assertArrayEquals(
        counts, IntStream.rangeClosed(worker.minTrees(), worker.maxTrees()).toArray());
    long[] curve = Arrays.copyOfRange(least, worker.minTrees(), worker.maxTrees() + 1);
    assertArrayEquals(curve, worker.curve(), this::toString);
    assertEquals(leastIn(-1), least[worker.bestCount()], this::toString);
    boolean[] chosen = new boolean[weight.length];
    for (int k : counts) {
      assertEquals(least[k], worker.weight(k), this::toString);
      worker.choose(k, chosen);
      checkSolution(IntStream.range(0, chosen.length).filter(e -> chosen[e]).toArray(), k);
    }
  }

  /** Checks the public call on a domain and on each count alone, for a random goal. */
  static void checkCall(
      Oracle instance, Call call, int domain, Supplier<Filtering> filter, SplittableRandom random) {
    long[] weight = new long[instance.all.edgeCount];
    draw(weight, random);
    WeightOracle oracle = new WeightOracle(instance, weight);
    int sign = random.nextBoolean() ? 1 : -1;
    Goal goal = sign > 0 ? Goal.MINIMIZE : Goal.MAXIMIZE;
    Weights weights = Weights.of(Arrays.stream(weight).map(w -> sign * w).toArray());
    ForestOutcome outcome = call.best(TreeCounts.of(Oracle.bits(domain)), weights, goal);
    if (oracle.leastIn(domain) == NO_SOLUTION) {
      assertEquals(evidence((Infeasible) filter.get()), evidence((Infeasible) outcome));
    } else {
      oracle.checkBest(outcome.orElseThrow(), domain, sign);
      oracle.checkCurve(outcome.orElseThrow().curve(), sign);
    }
    for (int k : oracle.counts) {
      oracle.checkBest(call.best(TreeCounts.of(k), weights, goal).orElseThrow(), 1 << k, sign);
    }
  }

  private static String evidence(Infeasible failure) {
    return failure
        + Arrays.deepToString(
            new Object[] {failure.vertices(), failure.edges(), failure.joinedResources()});
  }

  private long leastIn(int domain) {
    return Arrays.stream(counts)
        .filter(k -> (domain >> k & 1) != 0)
        .mapToLong(k -> least[k])
        .min()
        .orElse(NO_SOLUTION);
  }

  private void checkBest(BestForest best, int domain, int sign) {
    int k = best.forest().treeCount();
    assertTrue((domain >> k & 1) != 0, this::toString);
    assertEquals(leastIn(domain), sign * best.weight().longValueExact(), this::toString);
    assertEquals(leastIn(domain), least[k], this::toString);
    checkSolution(best.forest().edges(), k);
  }

  private void checkCurve(WeightCurve curve, int sign) {
    assertArrayEquals(counts, IntStream.rangeClosed(curve.minCount(), curve.maxCount()).toArray());
    for (int k : counts) {
      assertEquals(least[k], sign * curve.weight(k).longValueExact(), this::toString);
    }
  }

  private void checkSolution(int[] edges, int k) {
    int solution = Oracle.mask(edges);
    assertTrue(instance.isSolution(solution), this::toString);
    assertEquals(k, instance.all.treeCount(solution), this::toString);
    assertEquals(least[k], total(solution), this::toString);
  }

  @Override
  public String toString() {
    return instance.describe(0) + ", weights " + Arrays.toString(weight);
  }
}
