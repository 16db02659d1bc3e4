package org.coppice.matching;

import static org.coppice.matching.WeightedWorkTest.assertPasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import org.coppice.fixtures.Family;
import org.coppice.fixtures.WeightLaw;
import org.coppice.fixtures.WeightedCase;
import org.coppice.fixtures.WeightedGraph;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.coppice.graph.WeightCurve;
import org.coppice.graph.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Weights on which many matchings nearly tie: certified answers, in a bounded number of passes. */
class WeightedLawsTest {
  @ParameterizedTest
  @MethodSource("org.coppice.fixtures.WeightedCase#sparse")
  void everySizeOfASparseCaseTakesTensOfPasses(WeightedCase kind) {
    WeightedGraph small = kind.natural(Samples.count(400, 10_000), 1);
    WeightedGraph large = kind.generate(Samples.scaled(2_500, 160_000), 2);
    for (WeightedGraph made : List.of(small, large)) {
      Weighted heaviest = weighted(made, Goal.MAXIMIZE);
      Weighted lightest = weighted(made, Goal.MINIMIZE);
      WeightedMatching most = lightest.maximumSize();
      assertPasses(80, most);
      assertPasses(80, heaviest.anySize());
      assertPasses(150, lightest.ofSize(most.size() * 9 / 10).orElseThrow());
      assertPasses(150, heaviest.ofSize(most.size() - 1).orElseThrow());
    }
  }

  @ParameterizedTest
  @MethodSource("org.coppice.fixtures.WeightedCase#dense")
  void aDenseCaseTakesUnderTwoHundredPasses(WeightedCase kind) {
    WeightedGraph made = kind.generate(Samples.count(300, 2_000), 3);
    assertPasses(200, weighted(made, Goal.MAXIMIZE).anySize());
    assertPasses(200, weighted(made, Goal.MINIMIZE).maximumSize());
  }

  /** The curve takes no guess and no jump, so it checks both. Some weights fill the safe range. */
  @Test
  void jumpsAndGuessesAgreeWithTheCurve() {
    SplittableRandom random = new SplittableRandom(91);
    List<WeightLaw> laws = List.of(WeightLaw.values());
    for (int i = Samples.count(28, 20_000); i > 0; i--) {
      int n = random.nextInt(256, 400);
      IntGraph graph =
          random.nextBoolean() ? Samples.multigraph(n, random) : Family.RANDOM10.make(n, random);
      long[] drawn = laws.get(i % laws.size()).weigh(graph, random).weights();
      long largest = 1;
      for (long weight : drawn) {
        largest = Math.max(largest, weight);
      }
      long factor = random.nextBoolean() ? 1 : 100_000_000_000_000_000L / n / largest;
      long shift = random.nextBoolean() ? 0 : largest / 2;
      Goal goal = random.nextBoolean() ? Goal.MAXIMIZE : Goal.MINIMIZE;
      Weighted input = Weighted.of(graph, goal, e -> (drawn[e] - shift) * factor);
      WeightCurve curve = WeightedMatching.curve(graph, input.weights(), goal);
      int most = curve.maxCount();
      WeightedMatching any = input.anySize();
      assertEquals(curve.weight(any.size()), any.weight());
      for (int size : new int[] {random.nextInt(most + 1), most * 9 / 10, most}) {
        assertEquals(curve.weight(size), input.ofSize(size).orElseThrow().weight());
      }
    }
  }

  private static Weighted weighted(WeightedGraph made, Goal goal) {
    return new Weighted(made.graph(), Weights.of(made.weights()), goal);
  }
}
