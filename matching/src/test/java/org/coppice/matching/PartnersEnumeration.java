package org.coppice.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;

/** The best weight of each size within some ranges, found by trying every set of edges. */
final class PartnersEnumeration {
  /** What a test makes of a solution, once it has checked it. */
  record Found(int size, BigDecimal weight) {}

  /** A range for each vertex. */
  @SuppressWarnings("ArrayRecordComponent")
  record Ranges(int[] least, int[] most) {
    /** Draws ranges of one of several kinds, many of which cannot be met. */
    static Ranges random(int count, SplittableRandom random) {
      int[] least = new int[count];
      int[] most = new int[count];
      int kind = random.nextInt(7);
      for (int v = 0; v < count; v++) {
        least[v] =
            switch (kind) {
              case 0, 1 -> 0;
              case 2, 3 -> random.nextInt(2);
              case 4 -> random.nextInt(4) == 0 ? random.nextInt(4) : 0;
              default -> random.nextInt(1, 3);
            };
        most[v] =
            switch (kind) {
              case 0, 2 -> 1;
              case 5 -> least[v];
              default ->
                  random.nextInt(20) == 0 ? PartnerRanges.UNLIMITED : least[v] + random.nextInt(3);
            };
      }
      return new Ranges(least, most);
    }

    PartnerRanges slice(int from, int to) {
      return PartnerRanges.of(
          Arrays.copyOfRange(least, from, to), Arrays.copyOfRange(most, from, to));
    }

    PartnerRanges all() {
      return slice(0, least.length);
    }
  }

  private final Ranges ranges;
  private final int sign;
  private final TreeMap<Integer, Long> gainBySize = new TreeMap<>();
  private int perfectSize = -1;

  PartnersEnumeration(IntGraph graph, long[] weights, Goal goal, Ranges ranges) {
    this.ranges = ranges;
    sign = goal == Goal.MAXIMIZE ? 1 : -1;
    for (int set = 0; set < 1 << graph.edgeCount(); set++) {
      int[] partners = new int[graph.vertexCount()];
      long gain = 0;
      boolean valid = true;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int e = Integer.numberOfTrailingZeros(rest);
        valid &= graph.source(e) != graph.target(e);
        partners[graph.source(e)]++;
        partners[graph.target(e)]++;
        gain += sign * weights[e];
      }
      boolean perfect = true;
      for (int v = 0; v < partners.length; v++) {
        valid &= partners[v] >= ranges.least[v] && partners[v] <= ranges.most[v];
        perfect &= partners[v] == ranges.most[v];
      }
      if (valid) {
        gainBySize.merge(Integer.bitCount(set), gain, Math::max);
        perfectSize = perfect ? Integer.bitCount(set) : perfectSize;
      }
    }
  }

  /** Asks for every size, and returns the causes for those that have no solution. */
  <T> List<NoPartners.Cause> assertAgrees(
      Function<MatchingSize, PartnersOutcome<T>> solver, Function<T, Found> reader) {
    List<NoPartners.Cause> causes = new ArrayList<>();
    if (gainBySize.isEmpty()) {
      for (var size : List.of(MatchingSize.ANY, MatchingSize.MAXIMUM, MatchingSize.exactly(1))) {
        causes.add(assertNone(NoPartners.Cause.RANGES, solver.apply(size)).cause());
      }
      return causes;
    }
    long best = gainBySize.values().stream().max(Long::compare).orElseThrow();
    Found any = reader.apply(solver.apply(MatchingSize.ANY).orElseThrow());
    assertEquals(BigDecimal.valueOf(sign * best), any.weight);
    int fewest = gainBySize.firstKey();
    int most = gainBySize.lastKey();
    assertEquals(found(most), reader.apply(solver.apply(MatchingSize.MAXIMUM).orElseThrow()));
    for (int size = Math.max(0, fewest - 1); size <= most + 1; size++) {
      PartnersOutcome<T> outcome = solver.apply(MatchingSize.exactly(size));
      if (size < fewest) {
        assertEquals(fewest, assertNone(NoPartners.Cause.SIZE_TOO_SMALL, outcome).needed());
        causes.add(NoPartners.Cause.SIZE_TOO_SMALL);
      } else if (size > most) {
        assertEquals(most, assertNone(NoPartners.Cause.SIZE_TOO_LARGE, outcome).available());
        causes.add(NoPartners.Cause.SIZE_TOO_LARGE);
      } else {
        assertEquals(found(size), reader.apply(outcome.orElseThrow()));
      }
    }
    if (perfectSize >= 0) {
      assertEquals(found(most), reader.apply(solver.apply(MatchingSize.PERFECT).orElseThrow()));
    } else if (Arrays.stream(ranges.most).allMatch(x -> x != PartnerRanges.UNLIMITED)) {
      assertNone(NoPartners.Cause.RANGES, solver.apply(MatchingSize.PERFECT));
    }
    return causes;
  }

  private Found found(int size) {
    return new Found(size, BigDecimal.valueOf(sign * gainBySize.getOrDefault(size, 0L)));
  }

  private static NoPartners<?> assertNone(NoPartners.Cause cause, PartnersOutcome<?> outcome) {
    NoPartners<?> none = assertInstanceOf(NoPartners.class, outcome);
    assertEquals(cause, none.cause());
    assertTrue(none.needed() > none.available(), none::toString);
    return none;
  }
}
