package org.coppice.loss;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coppice.forest.EdgeState;
import org.coppice.forest.EdgeStates;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks with too many configurations to list, and enough cycles for every bound to act. */
class LargerTest {
  private static final int CASES = Network.cases(40, 2_000);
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

  @ParameterizedTest
  @CsvSource({"none, 6, 2.1", "changes, 5, 1.1", "capacities, 5, 7.5", "test, 5, 4.3"})
  void aGridIsProvenInAFewMillionStepsUnderEachLimit(String limit, int side, double millions) {
    long work = 0;
    for (int seed = 0; seed < 2; seed++) {
      Network grid = new Network(side, new Random(seed));
      LossOptions options =
          switch (limit) {
            case "changes" -> UNHURRIED.withPresentEdges(grid.firstTree).withMostChanges(8);
            case "capacities" -> UNHURRIED.withCapacities(aboveThePresentFlows(grid));
            case "test" -> UNHURRIED.withTest(found -> Arrays.hashCode(found.edges()) % 16 == 0);
            default -> UNHURRIED;
          };
      LossProblem problem =
          new LossProblem(
              EdgeStates.allOptional(grid.graph),
              grid.resources,
              grid.resistance,
              Loads.of(grid.real, grid.reactive),
              options);
      assertTrue(problem.solve().orElseThrow().isProven());
      work += problem.clock.work();
    }
    assertTrue(work < 2e6 * millions, work + " steps");
  }

  private static IntFunction<Double> aboveThePresentFlows(Network grid) {
    BitSet closed = new BitSet();
    closed.set(0, grid.firstTree.length);
    List<BigDecimal> squares = Enumeration.measure(grid, closed).squares();
    return e -> Math.sqrt(squares.get(e).doubleValue()) + 300;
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

  /** The greater count is too many for the knapsack. */
  @ParameterizedTest
  @ValueSource(ints = {12, 5_000})
  void amongManyBlocksTheChangesGoToThoseThatGainMost(int pairs) {
    IntGraph.Builder builder = IntGraph.builder(pairs + 1);
    IntStream.rangeClosed(1, pairs).forEach(v -> builder.addEdge(0, v).addEdge(0, v));
    // Each vertex has an open line, and a present one that is more resistant by its gain.
    Random random = new Random(8);
    int[] gain = random.ints(pairs, 1, 1000).toArray();
    int[] open = random.ints(pairs, 0, 1000).toArray();
    Weights resistances =
        Weights.of(
            IntStream.range(0, 2 * pairs)
                .map(e -> open[e / 2] + (e % 2 == 0 ? gain[e / 2] : 0))
                .toArray());
    Loads loads = Loads.of(IntStream.rangeClosed(0, pairs).mapToDouble(v -> 1).toArray());
    LossOptions half =
        UNHURRIED
            .withPresentEdges(IntStream.range(0, pairs).map(v -> 2 * v).toArray())
            .withMostChanges(pairs);
    BestConfiguration best =
        LeastLoss.best(
                EdgeStates.allOptional(builder.build()), new int[] {0}, resistances, loads, half)
            .orElseThrow();
    int least = IntStream.of(open).sum() + IntStream.of(gain).sorted().limit(pairs / 2).sum();
    assertEquals(new BigDecimal(least), best.loss());
    assertTrue(best.isProven() || pairs > 12);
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
