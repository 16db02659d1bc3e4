package org.coppice.spanning.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeapStackTest {
  /** A large lower heap that the mover empties leaves a gap, which the merged heap must close. */
  @Test
  void aMergeMovesOnlyTheSmallerHeapAndKeepsTheLargerInOrder() {
    for (int lower : new int[] {3, 18, 40}) {
      HeapStack heaps = new HeapStack();
      int upper = 20;
      for (int round = 0; round < 2; round++) {
        heaps.push();
        for (int i = 0; i < lower; i++) {
          heaps.insert(i, 2L * i);
        }
      }
      heaps.push();
      for (int i = 100; i < 100 + upper; i++) {
        heaps.insert(i, 2L * i);
      }
      List<Integer> moved = new ArrayList<>();
      heaps.merge((item, key) -> moved.add(item));
      heaps.merge((item, key) -> moved.add(item));
      assertEquals(lower < upper ? 2 * lower : upper + lower, moved.size());
      int first = lower < upper ? 100 : 0;
      for (int i = first; i < first + Math.max(lower, upper); i++) {
        assertEquals(i, heaps.leastItem());
        assertEquals(2L * i, heaps.leastKey());
        heaps.removeLeast();
      }
      assertTrue(heaps.isEmpty());
    }
  }
}
