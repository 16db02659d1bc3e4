package org.coppice.spanning.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SorterTest {
  @Test
  void keysOfEveryWidthAscendAndEqualOnesKeepTheirOrder() {
    SplittableRandom random = new SplittableRandom(1);
    Sorter sorter = new Sorter();
    for (int shift = 0; shift < Long.SIZE; shift++) {
      for (int count : new int[] {0, 1, 2, 32, 33, 3000}) {
        long[] values = random.longs(1 + count / 2).toArray();
        long[] key = new long[count];
        for (int i = 0; i < count; i++) {
          key[i] = values[random.nextInt(values.length)] >> shift;
        }
        int[] order = new int[count];
        sorter.sort(key, count, order);
        int[] expected =
            IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingLong(i -> key[i]))
                .mapToInt(i -> i)
                .toArray();
        assertArrayEquals(expected, order);
      }
    }
  }
}
