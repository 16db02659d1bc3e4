package org.coppice.matching.internal.weighted.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coppice.matching.internal.weighted.search.EventQueue.Kind;
import org.junit.jupiter.api.Test;

/** The queues beneath the search. */
class WeightedQueuesTest {
  private static final List<Kind> KINDS = List.of(Kind.values());

  @Test
  void eventsComeByTimeAndThenInTheOrderOfArrival() {
    EventQueue queue = new EventQueue((arcs, count) -> {});
    long[] times = new SplittableRandom(63).longs(20_000, 0, 90).toArray();
    boolean[] standing = {true, false};
    for (int i = 0; i < times.length; i++) {
      queue.add(times[i], KINDS.get(i % KINDS.size()), i % 5 == 0 ? 1 : 0, i, -i);
    }
    long[] expected =
        IntStream.range(0, times.length)
            .filter(i -> i % 5 != 0)
            .mapToLong(i -> times[i] * 100_000 + i)
            .sorted()
            .toArray();
    for (long event : expected) {
      assertTrue(queue.size() > 0);
      assertTrue(
          queue.takeBefore(
              90,
              standing,
              (kind, tree, vertex, arc) -> {
                assertEquals(event, queue.now() * 100_000 + vertex);
                assertEquals(KINDS.get(vertex % KINDS.size()), kind);
                assertEquals(-vertex, arc);
                return true;
              }));
    }
    assertFalse(queue.takeBefore(90, standing, (kind, tree, vertex, arc) -> true));
    assertEquals(0, queue.size());
    queue.add(95, Kind.EDGE, 0, 0, 0);
    assertFalse(queue.takeBefore(95, standing, (kind, tree, vertex, arc) -> true));
    assertTrue(queue.now() < 95);
  }

  @Test
  void waitingEdgesComeByKey() {
    WaitingEdges waiting = new WaitingEdges();
    waiting.reset(2);
    long[] keys = new SplittableRandom(64).longs(200).toArray();
    for (int i = 0; i < keys.length; i++) {
      assertEquals(
          keys[i] == Arrays.stream(keys, 0, i + 1).min().orElseThrow(),
          waiting.add(1, keys[i], 0, 0, 0));
    }
    assertEquals(keys.length, waiting.size());
    for (long key : Arrays.stream(keys).sorted().limit(199).toArray()) {
      assertEquals(key, waiting.key(waiting.first(1)));
      waiting.removeFirst(1);
    }
    waiting.reset(2);
    waiting.add(0, 0, 0, 0, 0);
    assertEquals(-1, waiting.first(1));
  }
}
