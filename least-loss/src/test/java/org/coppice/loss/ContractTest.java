package org.coppice.loss;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.graph.ImmutableValueGraph;
import com.google.common.graph.ValueGraphBuilder;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.coppice.fixtures.Stress;
import org.coppice.forest.EdgeStates;
import org.coppice.forest.Infeasible;
import org.coppice.graph.IndexedGraph;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.loss.NoConfiguration.Cause;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ContractTest {
  private static final IntGraph RING =
      IntGraph.builder(3).addEdge(0, 1).addEdge(1, 2).addEdge(2, 0).build();
  private static final EdgeStates SWITCHES = EdgeStates.allOptional(RING);
  private static final Weights RESISTANCES = Weights.of(1, 1, 2);
  private static final Loads LOADS = Loads.of(0, 3, 2);
  private static final int[] FIRST = {0};
  private static final LossOptions USUAL = LossOptions.create();

  private static LossOutcome ring(LossOptions options) {
    return LeastLoss.best(SWITCHES, FIRST, RESISTANCES, LOADS, options);
  }

  @Test
  void aConfigurationTellsWhoFeedsWhomAndWithWhat() {
    Loads loads = Loads.of(new double[] {7, 0.3, -0.1}, new double[] {0, 0, 0.4});
    Configuration line =
        LeastLoss.best(EdgeStates.withMandatory(RING, 1, 2), FIRST, RESISTANCES, loads)
            .orElseThrow()
            .configuration();
    assertArrayEquals(new int[] {0, 2, 1}, line.feedingOrder());
    assertEquals(
        List.of(Configuration.NONE, 1, 2),
        List.of(line.parentEdge(0), line.parentEdge(1), line.parentEdge(2)));
    assertEquals(
        "[0, 0.3, 0.2, 0.4]",
        List.of(line.flow(0), line.flow(1), line.flow(2), line.reactiveFlow(2)).toString());
    assertEquals("[0.09, 0.4, 0.49]", List.of(line.loss(1), line.loss(2), line.loss()).toString());
    assertEquals(List.of(0, 2), List.of(line.resource(1), line.parent(1)));
    assertThrows(IndexOutOfBoundsException.class, () -> line.flow(3));
  }

  @Test
  void theResultTellsWhatToSwitch() {
    BestConfiguration best = ring(USUAL.withPresentEdges(0, 1)).orElseThrow();
    assertEquals("[2] [1]", Arrays.toString(best.toClose()) + " " + Arrays.toString(best.toOpen()));
    assertEquals(new BigDecimal(29), best.present().orElseThrow().loss());
    assertTrue(ring(USUAL.withPresentEdges(0, 1, 2)).orElseThrow().present().isEmpty());
    assertTrue(ring(USUAL.withPresentEdges(1)).orElseThrow().present().isEmpty());
    assertThrows(IllegalStateException.class, ring(USUAL).orElseThrow()::toOpen);
  }

  @Test
  void aChangeThatGainsNothingIsNotMade() {
    for (int open = 0; open < 3; open++) {
      LossOptions options = USUAL.withPresentEdges((open + 1) % 3, (open + 2) % 3);
      assertEquals(
          0,
          LeastLoss.best(SWITCHES, FIRST, Weights.of(0, 0, 0), LOADS, options)
              .orElseThrow()
              .toOpen()
              .length);
    }
  }

  @Test
  void aUsersOwnGraphGetsItsOwnEdgesBack() {
    ImmutableValueGraph<String, Double> grid =
        ValueGraphBuilder.undirected()
            .<String, Double>immutable()
            .putEdgeValue("plant", "mill", 0.1)
            .putEdgeValue("mill", "farm", 0.1)
            .putEdgeValue("farm", "plant", 0.2)
            .build();
    var indexed = IndexedGraph.of(grid);
    Map<String, Integer> load = Map.of("plant", 0, "mill", 3, "farm", 2);
    BestConfiguration best =
        LeastLoss.best(
                EdgeStates.allOptional(indexed.graph()),
                indexed.vertices().ids(List.of("plant")),
                indexed.weights(edge -> grid.edgeValue(edge).orElseThrow()),
                Loads.of(indexed.vertices(), load::get, bus -> 0))
            .orElseThrow();
    assertEquals("1.7", best.loss().toString());
    assertEquals(
        "mill", indexed.edges().value(best.configuration().leftOut()[0]).adjacentNode("farm"));
    assertRefused(
        "vertex mill", () -> Loads.of(indexed.vertices(), Map.of("plant", 0)::get, bus -> 0));
    assertRefused(
        "farm",
        () ->
            LeastLoss.best(
                EdgeStates.allOptional(indexed.graph()),
                FIRST,
                indexed.weights(edge -> grid.edgeValue(edge).orElseThrow() > 0.15 ? -1 : 1),
                LOADS));
  }

  @Test
  void eachCauseComesWithItsEvidence() {
    NoConfiguration joined =
        (NoConfiguration)
            LeastLoss.best(EdgeStates.withMandatory(RING, 0), new int[] {0, 1}, RESISTANCES, LOADS);
    assertArrayEquals(new int[][] {{0, 1}}, joined.infeasible().orElseThrow().joinedResources());
    NoConfiguration unfed =
        (NoConfiguration) LeastLoss.best(SWITCHES, new int[0], RESISTANCES, LOADS);
    assertEquals(Infeasible.Cause.NO_RESOURCE, unfed.infeasible().orElseThrow().cause());
    LossOptions tight = USUAL.withCapacities(e -> 2.5);
    NoConfiguration overload =
        (NoConfiguration)
            LeastLoss.best(EdgeStates.withMandatory(RING, 0, 2), FIRST, RESISTANCES, LOADS, tight);
    assertEquals(0, overload.overloadedEdge().orElseThrow());
    assertEquals(
        2,
        ((NoConfiguration) ring(USUAL.withPresentEdges().withMostChanges(1)))
            .leastChanges()
            .orElseThrow());
    LossOptions meshed = USUAL.withPresentEdges(0, 1, 2).withMostChanges(0);
    assertEquals(1, ((NoConfiguration) ring(meshed)).leastChanges().orElseThrow());
    assertEquals(Cause.LIMITS, ((NoConfiguration) ring(tight)).cause());
    assertTrue(
        assertThrows(NoSuchElementException.class, overload::orElseThrow)
            .getMessage()
            .contains("edge 0"));
  }

  @Test
  void aFlowThatEqualsItsCapacityFitsAndNoGreaterOneDoes() {
    Loads loads = Loads.of(new double[] {0, 0.3, 0}, new double[] {0, 0.4, 0});
    assertInstanceOf(
        BestConfiguration.class,
        LeastLoss.best(SWITCHES, FIRST, RESISTANCES, loads, USUAL.withCapacities(e -> 0.5)));
    BigDecimal less = new BigDecimal("0.49999999999999999999999");
    assertInstanceOf(
        NoConfiguration.class,
        LeastLoss.best(SWITCHES, FIRST, RESISTANCES, loads, USUAL.withCapacities(e -> less)));
  }

  @Test
  void outOfTimeIsAThirdOutcome() {
    LossOutcome stopped =
        new Network(8, new Random(1))
            .solve(USUAL.withTest(any -> false).withTimeLimit(Duration.ZERO));
    assertTrue(assertInstanceOf(OutOfTime.class, stopped).bound().signum() >= 0);
    assertThrows(NoSuchElementException.class, stopped::orElseThrow);
    assertFalse(
        new Network(8, new Random(1))
            .solve(USUAL.withTimeLimit(Duration.ZERO))
            .orElseThrow()
            .isProven());
  }

  @Test
  void loadsAreRoundedOnlyPastEighteenDigitsAndSaySo() {
    assertEquals(BigDecimal.ZERO, Loads.of(1e8, 1e-9).roundingError());
    assertEquals(new BigDecimal("5e-10"), Loads.of(1e8, 1e-10).roundingError());
  }

  @Test
  void badInputNamesItsCause() {
    assertRefused(
        "edge 1 has the negative resistance -0.5",
        () -> LeastLoss.best(SWITCHES, FIRST, Weights.of(1, -0.5, 1), LOADS));
    assertRefused(
        "3 edges but there are 2", () -> LeastLoss.best(SWITCHES, FIRST, Weights.of(1, 1), LOADS));
    assertRefused(
        "3 vertices but there are 1",
        () -> LeastLoss.best(SWITCHES, FIRST, RESISTANCES, Loads.of(1)));
    BigDecimal[] farApart = {BigDecimal.ONE, BigDecimal.ONE, new BigDecimal("1e-101")};
    assertRefused(
        "edge 2 is too small", () -> LeastLoss.best(SWITCHES, FIRST, farApart, LOADS, USUAL));
    BigDecimal[] missing = {BigDecimal.ONE, null, BigDecimal.ONE};
    assertRefused(
        "edge 1 has no resistance", () -> LeastLoss.best(SWITCHES, FIRST, missing, LOADS, USUAL));
    assertRefused("3 real loads but 1", () -> Loads.of(farApart, new BigDecimal[1]));
    assertRefused("vertex 1 is NaN", () -> Loads.of(0, Double.NaN));
    assertRefused("2 real loads but 1", () -> Loads.of(new double[2], new double[1]));
    assertRefused("capacity of edge 0", () -> ring(USUAL.withCapacities(e -> -1)));
    assertRefused("withPresentEdges", () -> ring(USUAL.withMostChanges(2)));
    assertRefused("changes", () -> USUAL.withMostChanges(-1));
    assertRefused("time limit", () -> USUAL.withTimeLimit(Duration.ofSeconds(-1)));
    assertThrows(IndexOutOfBoundsException.class, () -> ring(USUAL.withPresentEdges(3)));
  }

  @Test
  void numbersMayReachTheEndsOfTheirRangeButNotPassThem() {
    BigDecimal[] wide = {BigDecimal.ONE, BigDecimal.ONE, new BigDecimal("1e-100")};
    assertEquals(
        0,
        new BigDecimal("9")
            .add(new BigDecimal("4e-100"))
            .compareTo(
                LeastLoss.best(EdgeStates.withMandatory(RING, 0, 2), FIRST, wide, LOADS, USUAL)
                    .orElseThrow()
                    .loss()));
    BigDecimal[] least = new BigDecimal[3];
    Arrays.fill(least, new BigDecimal("1e-9999"));
    assertEquals(
        new BigDecimal("2e-29997"),
        LeastLoss.best(SWITCHES, FIRST, least, Loads.of(least, zeros()), USUAL)
            .orElseThrow()
            .loss());
    BigDecimal[] past = new BigDecimal[3];
    Arrays.fill(past, new BigDecimal("1e-10000"));
    assertRefused("out of range", () -> LeastLoss.best(SWITCHES, FIRST, past, LOADS, USUAL));
    assertRefused("out of range", () -> Loads.of(past, zeros()));
  }

  private static BigDecimal[] zeros() {
    return new BigDecimal[] {BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO};
  }

  private static void assertRefused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void anInterruptEndsTheSearchAtItsStartOrLater() {
    assertTrue(Stress.cancelsWhenInterrupted(() -> ring(USUAL)));
    LossOptions endless =
        USUAL
            .withTimeLimit(Duration.ofSeconds(Long.MAX_VALUE))
            .withProgress(sofar -> Thread.currentThread().interrupt());
    assertThrows(CancellationException.class, () -> new Network(12, new Random(1)).solve(endless));
    assertTrue(Thread.interrupted());
  }

  @Test
  void aSearchThatFinishesIsTheSameOnEveryThreadAndNeedsLittleStack() {
    Network grid = new Network(5, new Random(2));
    Arrays.fill(grid.resistance, BigDecimal.ONE);
    Arrays.fill(grid.real, BigDecimal.ONE);
    Arrays.fill(grid.reactive, BigDecimal.ZERO);
    List<String> answers =
        Stress.concurrently(
            () -> Arrays.toString(grid.solve(USUAL).orElseThrow().configuration().leftOut()));
    assertEquals(1, answers.stream().distinct().count());
  }

  @Test
  void eachResultAndFailureSaysWhatItIs() {
    BestConfiguration best = ring(USUAL).orElseThrow();
    assertEquals("BestConfiguration[loss=17, proven]", best.toString());
    assertEquals("Configuration[vertices=3, loss=17]", best.configuration().toString());
    assertEquals("Loads[size=3]", LOADS.toString());
    assertEquals("OutOfTime[bound=10]", new OutOfTime(BigDecimal.TEN).toString());
    assertEquals(
        "LossProgress[loss=10, bound=1]",
        new LossProgress(Optional.of(BigDecimal.TEN), BigDecimal.ONE).toString());
    LossOutcome tooFew = ring(USUAL.withPresentEdges().withMostChanges(1));
    assertEquals("NoConfiguration[cause=CHANGES]", tooFew.toString());
    assertTrue(
        assertThrows(NoSuchElementException.class, tooFew::orElseThrow)
            .getMessage()
            .contains("at least 2 changes"));
  }

  @Test
  void theLastProgressIsTheAnswer() {
    for (LossOptions options : List.of(USUAL, USUAL.withTest(any -> true))) {
      List<LossProgress> reports = new ArrayList<>();
      ring(options.withProgress(reports::add));
      LossProgress last = reports.get(reports.size() - 1);
      assertEquals(17, last.loss().orElseThrow().doubleValue(), 1e-7);
      assertEquals(17, last.bound().doubleValue(), 1e-7);
    }
  }

  @Test
  void anInterruptDuringTheCallersTestEndsTheSearchBeforeItIsAskedAgain() {
    int[] calls = {0};
    LossOptions interrupting =
        USUAL.withTest(
            any -> {
              Thread.currentThread().interrupt();
              return ++calls[0] < 0;
            });
    assertThrows(CancellationException.class, () -> ring(interrupting));
    assertTrue(Thread.interrupted());
    assertEquals(1, calls[0]);
  }
}
