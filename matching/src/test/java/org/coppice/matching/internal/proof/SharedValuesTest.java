package org.coppice.matching.internal.proof;

import static org.coppice.graph.internal.Ids.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.matching.internal.partners.Dual;
import org.junit.jupiter.api.Test;

class SharedValuesTest {
  @Test
  void twoNodesShareTheSetsThatLieAboveBoth() {
    SplittableRandom random = new SplittableRandom(1);
    for (int sets = 1; sets < 30; sets++) {
      int[] outer = IntStream.range(0, sets).map(s -> random.nextInt(s / 2, s + 1) - 1).toArray();
      long[] value = random.longs(sets, 0, 9).toArray();
      int[] innermost = IntStream.range(NONE, sets).toArray();
      SharedValues shared = values(innermost, outer, value);
      for (int a = 0; a < innermost.length; a++) {
        for (int b = 0; b < innermost.length; b++) {
          BitSet both = above(innermost[a], outer);
          both.and(above(innermost[b], outer));
          assertEquals(both.stream().mapToLong(s -> value[s]).sum(), shared.between(a, b));
        }
      }
    }
  }

  @Test
  void aSetInsideItselfOrOfNegativeValueIsRefused() {
    int[] innermost = {0, 0, 0};
    assertThrows(IllegalArgumentException.class, () -> values(innermost, new int[] {0}, 1));
    assertThrows(IllegalArgumentException.class, () -> values(innermost, new int[] {NONE}, -1));
  }

  private static SharedValues values(int[] innermost, int[] outer, long... value) {
    return new SharedValues(new Dual(0, new long[innermost.length], innermost, outer, value, null));
  }

  private static BitSet above(int set, int[] outer) {
    BitSet sets = new BitSet();
    IntStream.iterate(set, s -> s != NONE, s -> outer[s]).forEach(sets::set);
    return sets;
  }
}
