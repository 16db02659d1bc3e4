package org.coppice.graph.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

/** The edges of exact arithmetic, as the other modules meet them. */
class UnitsTest {
  @Test
  void negatingLeavesTheOriginal() {
    long[] values = {3, 0, -5};
    assertArrayEquals(new long[] {-3, 0, 5}, Units.negated(values));
    assertArrayEquals(new long[] {3, 0, -5}, values);
  }

  @Test
  void aValueMayLieExactlyAtTheLimit() {
    assertEquals(2, Units.finestScale(new BigDecimal("2.5"), 250));
    assertEquals(1, Units.finestScale(new BigDecimal("2.5"), 249));
    assertEquals(2, new DoubleRounding(2.5, 250).scale());
    assertEquals(1, new DoubleRounding(2.5, 249).scale());
  }

  @Test
  void aValueJustUnderTheUnitRoundsToTheNearest() {
    assertEquals(1, Units.round(new BigDecimal("0.006"), 2));
    assertEquals(0, Units.round(new BigDecimal("0.004"), 2));
  }

  @Test
  void aDoubleOfFewDigitsIsKeptExactlyAtEveryMagnitude() {
    for (int exponent = -300; exponent <= 300; exponent++) {
      double weight = Double.parseDouble("1.23e" + exponent);
      DoubleRounding rounding = new DoubleRounding(weight, 999);
      assertEquals(123, rounding.add(weight));
      assertEquals(BigDecimal.ZERO, rounding.error(), "exponent " + exponent);
    }
  }

  @Test
  void anExponentMayReachItsLimitButNotPassIt() {
    DecimalColumn column = new DecimalColumn();
    for (int sign : new int[] {1, -1}) {
      int limit = sign * DecimalColumn.MAX_EXPONENT;
      column.add(1, limit);
      assertThrows(IllegalArgumentException.class, () -> column.add(1, limit + sign));
    }
    assertEquals(2, column.size());
    assertTrue(column.compare(0, 1) > 0);
  }
}
