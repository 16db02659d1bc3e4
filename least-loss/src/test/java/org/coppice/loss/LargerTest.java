package org.coppice.loss;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.coppice.forest.EdgeState;
import org.coppice.forest.EdgeStates;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.junit.jupiter.api.Test;

/** Networks with too many configurations to list, and enough cycles for every bound to act. */
class LargerTest {
  private static final int CASES = Boolean.getBoolean("coppice.thorough") ? 2_000 : 40;
  private static final LossOptions UNHURRIED =
      LossOptions.create().withTimeLimit(Duration.ofDays(1));

  @Test
  void theLossIsThatOfDynamicProgrammingOverSetsOfVertices() {
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(7_919L * seed);
      Network network = new Network(random, 10 + random.nextInt(3), 10 + random.nextInt(12));
      Arrays.fill(network.states, EdgeState.OPTIONAL);
      double[] capacity = new double[network.states.length];
      double total =
          Arrays.stream(network.real).mapToDouble(load -> load.abs().doubleValue()).sum();
      Arrays.setAll(capacity, e -> random.nextDouble() * total * 0.8 + 1e-7);
      Arrays.fill(capacity, 0, seed % 2 * capacity.length, Double.POSITIVE_INFINITY);
      double least = Subsets.leastLoss(network, capacity);
      List<BigDecimal> bounds = new ArrayList<>();
      LossOutcome outcome =
          network.solve(
              UNHURRIED
                  .withCapacities(e -> capacity[e])
                  .withProgress(sofar -> bounds.add(sofar.bound())));
      if (outcome instanceof BestConfiguration best) {
        assertTrue(best.isProven(), "seed " + seed);
        assertEquals(least, best.loss().doubleValue(), 1e-9 * least, "seed " + seed);
        assertTrue(bounds.stream().allMatch(bound -> bound.doubleValue() <= least), "seed " + seed);
      } else {
        assertTrue(
            outcome instanceof NoConfiguration && least == Double.POSITIVE_INFINITY,
            "seed " + seed);
      }
    }
  }

  @Test
  void moreChangesNeverLoseMoreAndEnoughOfThemReachTheLeast() {
    Network grid = new Network(5, new Random(3));
    BestConfiguration free = grid.solve(UNHURRIED.withPresentEdges(grid.firstTree)).orElseThrow();
    BigDecimal before = free.present().orElseThrow().loss();
    for (int changes = 0; changes <= 2 * free.toOpen().length; changes += 2) {
      BestConfiguration best =
          grid.solve(UNHURRIED.withPresentEdges(grid.firstTree).withMostChanges(changes))
              .orElseThrow();
      assertTrue(best.isProven() && 2 * best.toOpen().length <= changes);
      assertTrue(best.loss().compareTo(before) <= 0);
      before = best.loss();
    }
    assertEquals(free.loss(), before);
  }

  @Test
  void copiesAtOneResourceTakeWorkLinearInTheirNumber() {
    Network one = new Network(5, new Random(4));
    LossProblem few = copies(one, 4);
    LossProblem many = copies(one, 32);
    BigDecimal loss = one.solve(UNHURRIED).orElseThrow().loss();
    assertEquals(0, loss.multiply(new BigDecimal(4)).compareTo(few.solve().orElseThrow().loss()));
    assertEquals(0, loss.multiply(new BigDecimal(32)).compareTo(many.solve().orElseThrow().loss()));
    assertTrue(many.clock.work() < 12 * few.clock.work());
  }

  private static LossProblem copies(Network one, int count) {
    int others = one.graph.vertexCount() - 1;
    int m = one.graph.edgeCount();
    IntGraph.Builder builder = IntGraph.builder(1 + count * others);
    for (int e = 0; e < count * m; e++) {
      int source = one.graph.source(e % m);
      builder.addEdge(
          source == 0 ? 0 : source + e / m * others, one.graph.target(e % m) + e / m * others);
    }
    int[] original =
        IntStream.rangeClosed(0, count * others)
            .map(v -> v == 0 ? 0 : (v - 1) % others + 1)
            .toArray();
    return new LossProblem(
        EdgeStates.allOptional(builder.build()),
        one.resources,
        IntStream.range(0, count * m)
            .mapToObj(e -> one.resistance[e % m])
            .toArray(BigDecimal[]::new),
        Loads.of(
            Arrays.stream(original).mapToObj(v -> one.real[v]).toArray(BigDecimal[]::new),
            Arrays.stream(original).mapToObj(v -> one.reactive[v]).toArray(BigDecimal[]::new)),
        UNHURRIED);
  }

  @Test
  void aGridOfTwentyFiveCyclesIsProvenInAFewMillionSteps() {
    long work = 0;
    for (int seed = 0; seed < 4; seed++) {
      Network grid = new Network(6, new Random(seed));
      LossProblem problem =
          new LossProblem(
              EdgeStates.allOptional(grid.graph),
              grid.resources,
              grid.resistance,
              Loads.of(grid.real, grid.reactive),
              UNHURRIED);
      assertTrue(problem.solve().orElseThrow().isProven());
      work += problem.clock.work();
    }
    assertTrue(work < 4 * 3_000_000, work + " steps");
  }

  @Test
  void noChangesAreProvenOnABlockOfAnySize() {
    Network grid = new Network(24, new Random(6));
    BestConfiguration best =
        grid.solve(LossOptions.create().withPresentEdges(grid.firstTree).withMostChanges(0))
            .orElseThrow();
    assertTrue(best.isProven());
    assertEquals(best.present().orElseThrow().loss(), best.loss());
  }

  @Test
  void tooManyBlocksForTheKnapsackGetTheChangesThatGainMost() {
    int pairs = 5_000;
    IntGraph.Builder builder = IntGraph.builder(pairs + 1);
    IntStream.rangeClosed(1, pairs).forEach(v -> builder.addEdge(0, v).addEdge(0, v));
    // Each vertex has a present line of resistance v, and an open one of none.
    Weights resistances =
        Weights.of(IntStream.range(0, 2 * pairs).map(e -> e % 2 == 0 ? e / 2 + 1 : 0).toArray());
    Loads loads = Loads.of(IntStream.rangeClosed(0, pairs).mapToDouble(v -> 1).toArray());
    LossOptions half =
        UNHURRIED
            .withPresentEdges(IntStream.range(0, pairs).map(v -> 2 * v).toArray())
            .withMostChanges(pairs);
    BestConfiguration best =
        LeastLoss.best(
                EdgeStates.allOptional(builder.build()), new int[] {0}, resistances, loads, half)
            .orElseThrow();
    assertEquals(new BigDecimal(2_500 * 2_501 / 2), best.loss());
    assertTrue(best.bound().compareTo(best.loss()) <= 0);
  }

  @Test
  void aBlockTooLargeToSearchSoonHasAnAnswerNearItsBound() {
    List<Double> shares = new ArrayList<>();
    LossOptions fewRounds =
        UNHURRIED.withProgress(
            sofar -> {
              shares.add(sofar.bound().doubleValue() / sofar.loss().orElseThrow().doubleValue());
              if (shares.size() == 5) {
                throw new CancellationException();
              }
            });
    assertThrows(
        CancellationException.class, () -> new Network(24, new Random(5)).solve(fewRounds));
    assertTrue(shares.get(4) > 0.85 && shares.get(4) < 1, shares.toString());
  }
}
