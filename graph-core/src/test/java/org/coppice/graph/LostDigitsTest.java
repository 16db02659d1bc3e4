package org.coppice.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coppice.graph.internal.DecimalColumn;
import org.coppice.graph.internal.DoubleRounding;
import org.coppice.graph.internal.Names;
import org.coppice.graph.internal.Units;
import org.junit.jupiter.api.Test;

class LostDigitsTest {
  private static final int EDGES = 2_000;

  /** Every way of rounding, from the weights to the error that it states. */
  private static final List<Function<double[], BigDecimal>> WAYS =
      List.of(
          given -> Weights.of(given).roundingError(),
          given -> Weights.of(decimals(given)).roundingError(),
          LostDigitsTest::asInAFile,
          LostDigitsTest::oneAtATime);

  private final Random random = new Random(3);

  @Test
  void aMaskIsRefusedHoweverManyEdgesItCovers() {
    assertRefused(e -> e % 10 == 0 ? -1e12 : random.nextDouble());
    assertRefused(e -> e % 10 != 0 ? 1e12 : random.nextDouble());
    assertRefused(e -> (e % 10 != 0 ? -1e12 : 0) + random.nextDouble());
    assertRefused(e -> e % 10 == 0 ? 1e4 : 1e-8 * random.nextDouble());
  }

  @Test
  void zerosDoNotHideAMask() {
    assertRefused(e -> e == 0 ? 1e12 : e % 10 == 0 ? random.nextDouble() : 0);
  }

  @Test
  void mostMeansMoreThanHalf() {
    assertAccepted(e -> e == 0 ? 1e12 : e < EDGES / 2 ? 10.01 : 9.91);
    assertRefused(e -> e == 0 ? 1e12 : e < EDGES / 2 - 1 ? 10.01 : 9.91);
  }

  @Test
  void whatNeedsNoRoundingIsExactBesideAMask() {
    double[] given = weights(e -> e % 10 == 0 ? -1e12 : random.nextInt(20) / 10.0);
    WAYS.forEach(way -> assertEquals(BigDecimal.ZERO, way.apply(given)));
  }

  @Test
  void zerosNoiseResistancesAndProbabilitiesAreAccepted() {
    assertAccepted(e -> e % 10 == 0 ? 1e6 * random.nextDouble() : 0);
    assertAccepted(e -> e % 10 == 0 ? 1e-17 * random.nextDouble() : random.nextInt(1_000));
    assertAccepted(e -> Math.pow(10, random.nextDouble(-6, 9)));
    assertAccepted(e -> Math.pow(10, random.nextDouble(-300, 0)));
    assertAccepted(e -> e % 10 == 0 ? 100 : 1e-20);
  }

  @Test
  void doublesTakeTheFinestUnitAtEverySize() {
    for (int exponent = -320; exponent < 308; exponent++) {
      for (String digits : List.of("1", "2.5", "9.99")) {
        double top = Double.parseDouble(digits + "e" + exponent);
        long limit = random.nextLong(1_000, 1L << random.nextInt(11, 50));
        DoubleRounding rounding = new DoubleRounding(top, limit);
        long units = rounding.units(top);
        assertTrue(units <= limit && 10 * units + 5 >= limit, top + " within " + limit);
        assertTrue(rounding.units(Math.min(top, rounding.coarseBelow())) >= 100);
      }
    }
  }

  private static void assertRefused(IntToDoubleFunction law) {
    double[] given = weights(law);
    for (var way : WAYS) {
      String message =
          assertThrowsExactly(IllegalArgumentException.class, () -> way.apply(given)).getMessage();
      assertTrue(message.matches(".*fewer than three digits.*leave it out.*"), message);
    }
  }

  private static void assertAccepted(IntToDoubleFunction law) {
    double[] given = weights(law);
    WAYS.forEach(way -> assertTrue(way.apply(given).doubleValue() <= 1e-12 * top(given)));
  }

  private static double[] weights(IntToDoubleFunction law) {
    return IntStream.range(0, EDGES).mapToDouble(law).toArray();
  }

  private static double top(double[] given) {
    return Arrays.stream(given).map(Math::abs).max().orElseThrow();
  }

  private static BigDecimal[] decimals(double[] given) {
    return Arrays.stream(given).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
  }

  private static BigDecimal asInAFile(double[] given) {
    DecimalColumn column = new DecimalColumn();
    Arrays.stream(decimals(given)).forEach(column::add);
    return column.toUnits(EDGES, Names.NUMBERS).error();
  }

  private static BigDecimal oneAtATime(double[] given) {
    DoubleRounding rounding = new DoubleRounding(top(given), Units.limit(EDGES, EDGES));
    Arrays.stream(given)
        .forEach(weight -> assertEquals(rounding.units(weight), rounding.add(weight)));
    rounding.check("the largest", "leave it out");
    return rounding.error();
  }
}
