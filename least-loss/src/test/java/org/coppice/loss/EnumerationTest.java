package org.coppice.loss;

import static java.util.Comparator.comparing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.coppice.loss.Enumeration.Radial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search against the list of all configurations, under each mix of limits. */
class EnumerationTest {
  private static final int CASES = Network.cases(250, 10_000);
  private static final BigDecimal TOLERANCE = new BigDecimal("1.000000001");

  private Network network;
  private List<Radial> all;
  private LossOptions options;
  private Predicate<Radial> allowed;
  private BitSet present;

  @ParameterizedTest
  @CsvSource({
    "false, false, false",
    "true, false, false",
    "false, true, false",
    "false, false, true",
    "true, true, false",
    "true, true, true"
  })
  void theLossIsTheLeastAndNoBoundEverPassesIt(boolean capacities, boolean changes, boolean test) {
    int solved = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(1_000_003L * seed + List.of(capacities, changes, test).hashCode());
      network = new Network(random, 1 + random.nextInt(14), random.nextInt(8));
      all = Enumeration.of(network);
      options = LossOptions.create();
      allowed = radial -> true;
      if (capacities && !all.isEmpty()) {
        limitFlows(random);
      }
      if (changes) {
        limitChanges(random);
      }
      if (test) {
        rejectSome(random);
      }
      Optional<Radial> best = all.stream().filter(allowed).min(comparing(Radial::loss));
      checkFinished(best, "seed " + seed);
      checkStoppedAtOnce(best, "seed " + seed);
      solved += best.isPresent() ? 1 : 0;
    }
    assertTrue(solved > CASES / 10 && solved < CASES, solved + " had a configuration");
  }

  /** Capacities near the flows of one configuration, and often exactly at them. */
  private void limitFlows(Random random) {
    Radial model = all.get(random.nextInt(all.size()));
    BigDecimal[] most = new BigDecimal[network.graph.edgeCount()];
    for (int e = 0; e < most.length; e++) {
      BigDecimal flow = model.squares().get(e).sqrt(MathContext.DECIMAL128);
      int percent = random.nextBoolean() ? 100 : 95 + random.nextInt(80);
      most[e] = flow.multiply(BigDecimal.valueOf(percent, 2));
      most[e] =
          random.nextInt(3) == 0 || (flow.signum() == 0 && random.nextInt(4) > 0) ? null : most[e];
    }
    options =
        options.withCapacities(e -> most[e] == null ? (Number) Double.POSITIVE_INFINITY : most[e]);
    allowed =
        allowed.and(
            radial ->
                radial.closed().stream()
                    .filter(e -> most[e] != null)
                    .allMatch(e -> radial.squares().get(e).compareTo(most[e].pow(2)) <= 0));
  }

  private void limitChanges(Random random) {
    present = all.isEmpty() ? new BitSet() : all.get(random.nextInt(all.size())).closed();
    present = (BitSet) present.clone();
    for (int flips = random.nextInt(6) - 2; flips > 0 && network.states.length > 0; flips--) {
      present.flip(random.nextInt(network.states.length));
    }
    int most = random.nextInt(8);
    options = options.withPresentEdges(present.stream().toArray()).withMostChanges(most);
    allowed = allowed.and(radial -> changes(radial) <= most);
  }

  private int changes(Radial radial) {
    BitSet differing = (BitSet) radial.closed().clone();
    differing.xor(present);
    return differing.cardinality();
  }

  private void rejectSome(Random random) {
    int oneIn = 2 + random.nextInt(30);
    Predicate<BitSet> accepts = closed -> new Random(closed.hashCode()).nextInt(oneIn) == 0;
    Predicate<Radial> others = allowed;
    options =
        options.withTest(
            configuration -> {
              assertTrue(others.test(measure(configuration)), "the test saw one beyond the limits");
              return accepts.test(closed(configuration));
            });
    allowed = allowed.and(radial -> accepts.test(radial.closed()));
  }

  private void checkFinished(Optional<Radial> best, String seed) {
    List<BigDecimal> bounds = new ArrayList<>();
    LossOutcome outcome = network.solve(options.withProgress(sofar -> bounds.add(sofar.bound())));
    if (best.isEmpty()) {
      NoConfiguration none = assertInstanceOf(NoConfiguration.class, outcome, seed);
      assertEquals(all.isEmpty(), none.cause() == NoConfiguration.Cause.NO_FOREST, seed);
      none.leastChanges()
          .ifPresent(
              least ->
                  assertEquals(
                      all.stream().mapToInt(this::changes).min().orElseThrow(), least, seed));
      return;
    }
    BestConfiguration found = assertInstanceOf(BestConfiguration.class, outcome, seed);
    BigDecimal least = best.get().loss();
    checkAnswer(found, least, seed);
    assertTrue(found.isProven(), seed + ": " + found);
    assertTrue(found.loss().compareTo(least.multiply(TOLERANCE)) <= 0, seed);
    assertFalse(bounds.stream().anyMatch(bound -> bound.compareTo(least) > 0), seed);
  }

  private void checkStoppedAtOnce(Optional<Radial> best, String seed) {
    LossOutcome outcome = network.solve(options.withTimeLimit(Duration.ZERO));
    if (outcome instanceof BestConfiguration found) {
      checkAnswer(found, best.orElseThrow().loss(), seed);
    } else if (outcome instanceof OutOfTime stopped) {
      assertTrue(best.isEmpty() || stopped.bound().compareTo(best.get().loss()) <= 0, seed);
    } else {
      assertTrue(best.isEmpty(), seed);
    }
  }

  private void checkAnswer(BestConfiguration found, BigDecimal least, String seed) {
    Radial radial = measure(found.configuration());
    assertTrue(all.contains(radial) && allowed.test(radial), seed);
    assertEquals(0, radial.loss().compareTo(found.loss()), seed);
    assertTrue(found.bound().compareTo(least) <= 0, seed);
  }

  private Radial measure(Configuration configuration) {
    return Enumeration.measure(network, closed(configuration));
  }

  private static BitSet closed(Configuration configuration) {
    BitSet closed = new BitSet();
    Arrays.stream(configuration.edges()).forEach(closed::set);
    return closed;
  }
}
