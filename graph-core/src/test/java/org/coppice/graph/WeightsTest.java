package org.coppice.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.graph.MutableValueGraph;
import com.google.common.graph.ValueGraphBuilder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.graph.internal.DecimalColumn;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Names;
import org.coppice.graph.internal.WeightAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class WeightsTest {
  @Test
  void decimalsAddUpExactly() {
    Weights weights = Weights.of(new double[] {0.1, 0.2, 0.3, -1200});
    assertEquals(weights.weight(2), weights.total(new int[] {0, 1}));
    assertEquals("0.3", weights.weight(2).toString());
    assertEquals("-1200", weights.weight(3).toString());
    assertEquals(BigDecimal.ZERO, weights.roundingError());
    assertEquals(BigDecimal.ZERO, Weights.of(new double[] {0}).weight(0));
  }

  @Test
  void wholeWeightsAreCopiedAndNeverRounded() {
    long[] given = {Long.MAX_VALUE, Long.MAX_VALUE};
    Weights weights = Weights.of(given);
    given[0] = 0;
    assertEquals(new BigDecimal("18446744073709551614"), weights.total(new int[] {0, 1}));
    assertEquals(BigDecimal.valueOf(-7), Weights.of(new int[] {1, -7}).weight(1));
    assertEquals("Weights[size=2]", weights.toString());
    assertThrows(IndexOutOfBoundsException.class, () -> weights.weight(2));
  }

  @Test
  void theSafeRangeEndsWhereStated() {
    long limit = 100_000_000_000_000_000L / 3;
    assertArrayEquals(
        new long[] {limit, -limit}, WeightAccess.units(Weights.of(limit, -limit), 3, 2));
    for (long past : new long[] {limit + 1, -limit - 1, Long.MIN_VALUE}) {
      assertRefused(past + " is past", () -> WeightAccess.units(Weights.of(1, past), 3, 2));
    }
    assertRefused("3 edges but there are 2", () -> WeightAccess.units(Weights.of(1, 2), 3, 3));
    assertEquals(0, WeightAccess.units(Weights.of(), 0, 0).length);
  }

  @Test
  void nanAndInfinitiesAreErrors() {
    for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
      assertRefused("edge 1 has the weight " + bad, () -> Weights.of(new double[] {1, bad}));
      assertRefused("edge 1 has the weight " + bad, () -> numbers(1, (float) bad));
    }
  }

  @Test
  void aHugeWeightMayNotEraseTheOthers() {
    for (double huge : new double[] {1e15, -1e18, Double.MAX_VALUE}) {
      assertRefused(huge + " is too large", () -> Weights.of(0, 0.25, huge));
    }
    assertRefused("leave 2 of them fewer than three digits", () -> Weights.of(90, 1, 1e18));
    assertRefused("1.0E+18 of edge 1 is too large", () -> numbers(99_499, 1e18, BigInteger.TEN));
    assertEquals(BigDecimal.valueOf(100), Weights.of(99.75, 1e15).weight(0));
    assertEquals(BigDecimal.valueOf(7), Weights.of(7, 123.5, 1e15).weight(0));
    assertEquals(BigDecimal.valueOf(7), numbers(7, 123.5, 1e16).weight(0));
    assertEquals(BigDecimal.ZERO, Weights.of(1e-17, 1e14).weight(0));
  }

  @Test
  void doublesOfAnySizeAreSafeAndWithinTheStatedError() {
    Random random = new Random(1);
    for (int run = 0; run < 2_000; run++) {
      double size = Math.pow(10, run % 2 == 0 ? random.nextInt(-9, 16) : random.nextInt(-320, 307));
      double[] given = random.doubles(random.nextInt(1, 90), -size, size).toArray();
      Weights weights = Weights.of(given);
      assertEquals(given.length, WeightAccess.units(weights, 1 << 30, given.length).length);
      double top = Arrays.stream(given).map(Math::abs).max().orElseThrow();
      assertTrue(weights.roundingError().doubleValue() <= top * 2e-14);
      for (int e = 0; e < given.length; e++) {
        BigDecimal off = weights.weight(e).subtract(BigDecimal.valueOf(given[e])).abs();
        assertTrue(
            off.compareTo(weights.roundingError()) <= 0
                || weights.weight(e).doubleValue() == given[e]);
      }
    }
  }

  @Test
  void decimalsAreRoundedOnceToTheFinestSafeUnit() {
    Random random = new Random(2);
    for (int run = 0; run < 5_000; run++) {
      BigDecimal[] given = new BigDecimal[random.nextInt(1, 6)];
      for (int e = 0; e < given.length; e++) {
        // Runs of fives and zeros make the ties that a second rounding would get wrong.
        String digits =
            random
                .ints(random.nextInt(1, 26), 0, 6)
                .mapToObj(i -> "" + "005519".charAt(i))
                .reduce("", String::concat);
        given[e] =
            new BigDecimal(
                (random.nextBoolean() ? "-" : "") + digits + "e" + random.nextInt(-25, 5));
      }
      Weights weights;
      try {
        weights = Weights.of(given);
      } catch (IllegalArgumentException refused) {
        var sizes = Arrays.stream(given).mapToDouble(x -> x.abs().doubleValue()).filter(x -> x > 0);
        var range = sizes.summaryStatistics();
        assertTrue(range.getMax() > 100 && range.getMax() > 1e13 * range.getMin());
        continue;
      }
      int scale = WeightAccess.of(weights).scale();
      long[] units = WeightAccess.units(weights, 1 << 30, given.length);
      boolean exact = true;
      for (int e = 0; e < given.length; e++) {
        assertEquals(
            0, given[e].setScale(scale, RoundingMode.HALF_EVEN).compareTo(weights.weight(e)));
        boolean same = given[e].compareTo(weights.weight(e)) == 0;
        assertTrue(same || scale > 0 || Math.abs(units[e]) >= 100);
        exact &= same;
      }
      assertEquals(
          exact ? BigDecimal.ZERO : BigDecimal.valueOf(5, scale + 1), weights.roundingError());
      long top = Arrays.stream(units).map(Math::abs).max().orElseThrow();
      assertTrue(exact || top * 20 * given.length >= 99_999_999_999_999_000L);
    }
  }

  @Test
  void aColumnRoundsOnlyDecimalPlaces() {
    DecimalColumn column = new DecimalColumn();
    column.add(25, -1);
    column.add(9, 17);
    column.add(250, -2);
    column.add(-3, 0);
    assertEquals(0, column.compare(0, 2));
    assertTrue(column.compare(3, 0) < 0);
    column.copy(3, 2);
    column.truncate(3);
    Weights weights = WeightAccess.weights(column.toUnits(4, Names.NUMBERS), Names.NUMBERS);
    assertEquals(3, column.size());
    assertArrayEquals(
        new long[] {2, 900_000_000_000_000_000L, -3}, WeightAccess.of(weights).values());
    assertRefused("safe range", () -> WeightAccess.units(weights, 4, 3));
    column.add(1, 30);
    assertRefused("1E+30 is past the safe range", () -> column.toUnits(4, Names.NUMBERS));
    assertRefused("exponent -10000", () -> column.add(1, -10_000));
    assertRefused("exponent 10000", () -> column.add(1, 10_000));
  }

  @Test
  void aFunctionGivesTheWeightsOfAnyKindOfNumber() {
    assertEquals(BigDecimal.valueOf(Long.MAX_VALUE), numbers((short) 1, Long.MAX_VALUE).weight(1));
    assertEquals(
        new BigDecimal("7.3"), numbers(0.1f, 0.2, BigInteger.TWO, 5).total(new int[] {0, 1, 2, 3}));
    assertRefused("edge 1 has no weight", () -> numbers(1, null));
    assertRefused(
        "edge 1 has no weight", () -> Weights.of(new BigDecimal[] {BigDecimal.ONE, null}));
    MutableValueGraph<String, Double> roads = ValueGraphBuilder.directed().build();
    roads.putEdgeValue("a", "b", 2.5);
    Weights weights = IndexedDigraph.of(roads).weights(edge -> roads.edgeValue(edge).orElseThrow());
    assertEquals(new BigDecimal("2.5"), weights.weight(0));
    assertRefused(
        "<a -> b> has the weight NaN", () -> IndexedDigraph.of(roads).weights(e -> Double.NaN));
  }

  @Test
  void refusalsNameTheUsersOwnEdge() {
    var roads =
        IndexedDigraph.of(
            List.of('a', 'b', 'c'), List.of("ab", "bc"), e -> e.charAt(0), e -> e.charAt(1));
    for (Number huge : List.<Number>of(1e18, new BigDecimal("1e18"))) {
      assertRefused(
          "of edge bc is too large",
          () -> roads.weights(e -> e.equals("bc") ? huge : (Number) 0.5));
    }
    Weights whole = roads.weights(e -> e.equals("bc") ? Long.MAX_VALUE : 1);
    assertRefused("of edge bc is past the safe range", () -> WeightAccess.units(whole, 3, 2));
    assertRefused("edge ab: ", () -> roads.weights(e -> new BigDecimal("1e10000")));
    assertEquals('c', GraphAccess.adjacency(roads.graph()).vertexNames.of(2));
    assertEquals("bc", GraphAccess.adjacency(roads.graph()).edgeNames.of(1));
  }

  @Test
  void fingerprintsTellNumbersApartBesideAHugeOne() {
    DecimalColumn column = new DecimalColumn();
    for (String number :
        "2.5 2.500 25 -2.5 2.51 0 0.00 1e300 0.3 0.300000000000000004".split(" ", -1)) {
      column.add(new BigDecimal(number));
    }
    List<Long> prints = Arrays.stream(column.fingerprints()).boxed().toList();
    assertEquals(
        List.of(0, 0, 2, 3, 4, 5, 5, 7, 8, 8), prints.stream().map(prints::indexOf).toList());
  }

  @Test
  void aCurveHasTheScaleOfItsWeights() {
    Weights tenths = Weights.of(new BigDecimal[] {new BigDecimal("0.1")});
    WeightCurve curve = WeightAccess.curve(tenths, 2, new long[] {15, 20});
    assertEquals("WeightCurve[counts=2..3]", curve.toString());
    assertEquals(2, curve.minCount());
    assertEquals(WeightAccess.decimal(tenths, 15), curve.weight(2));
    assertEquals(new BigDecimal("1.5"), curve.weight(2));
    assertEquals(BigDecimal.valueOf(2), curve.weight(3));
    for (int count : new int[] {1, 4}) {
      assertEquals(
          "no count " + count + ": they run from 2 to 3",
          assertThrows(IndexOutOfBoundsException.class, () -> curve.weight(count)).getMessage());
    }
  }

  private static Weights numbers(Number... numbers) {
    List<Integer> edges = IntStream.range(0, numbers.length).boxed().toList();
    return IndexedGraph.of(List.of("v"), edges, e -> "v", e -> "v").weights(e -> numbers[e]);
  }

  private static void assertRefused(String cause, Executable call) {
    String message = assertThrowsExactly(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
