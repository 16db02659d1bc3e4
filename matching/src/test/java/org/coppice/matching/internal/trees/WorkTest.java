package org.coppice.matching.internal.trees;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class WorkTest {
  @Test
  void anInterruptIsSeenWithinThousandsOfScansButNotAtEach() {
    Work work = new Work();
    work.spend(1 << 20);
    Thread.currentThread().interrupt();
    try {
      work.spend(100);
      assertThrows(CancellationException.class, () -> work.spend(20_000));
    } finally {
      Thread.interrupted();
    }
    assertEquals((1 << 20) + 20_100, work.edgeScans);
  }
}
