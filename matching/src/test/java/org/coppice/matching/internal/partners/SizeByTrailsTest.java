package org.coppice.matching.internal.partners;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SizeByTrailsTest {
  /** On disjoint edges each trail is one edge, so the first guess at the price is right. */
  @Test
  void disjointEdgesTakeOnePriceBeyondTheTwoExtremes() {
    int m = 40;
    long[] gain = new SplittableRandom(1).longs(m, -1_000_000, 1_000_000).toArray();
    int[] one = IntStream.range(0, 2 * m).map(v -> 1).toArray();
    for (int size = 1; size < m; size++) {
      int[] prices = {0};
      Solution best =
          SizeByTrails.solve(
              new Demand(new int[2 * m], one, size),
              10_000_000,
              price -> {
                prices[0]++;
                Edges edges = new Edges(m);
                IntStream.range(0, m)
                    .filter(e -> gain[e] > price)
                    .forEach(e -> edges.add(2 * e, 2 * e + 1, gain[e], e));
                return new Solution(edges, Dual.plain(price, new long[2 * m]), true);
              });
      assertEquals(
          Arrays.stream(gain).sorted().skip(m - size).sum(),
          IntStream.range(0, best.size()).mapToLong(best.edges()::gain).sum());
      assertEquals(3, prices[0]);
    }
  }

  @Test
  void aDemandIsOptionalOnlyIfNoVertexNeedsAPartner() {
    int[] most = {1, 1};
    assertTrue(new Demand(new int[] {0, 0}, most, Demand.ANY).isOptional());
    assertFalse(new Demand(new int[] {0, 1}, most, Demand.ANY).isOptional());
  }
}
