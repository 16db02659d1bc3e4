package org.coppice.loss.internal.blocks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class ClockTest {
  @Test
  void itLooksUpOnlyAfterMuchWork() {
    Clock clock = new Clock(Long.MAX_VALUE);
    clock.spend(1);
    Thread.currentThread().interrupt();
    try {
      clock.spend(1_000);
      assertThrows(CancellationException.class, () -> clock.spend(100_000));
    } finally {
      Thread.interrupted();
    }
    assertEquals(101_001, clock.work());
  }

  @Test
  void noTimeIsOverAtOnceAndHalfOfForeverIsNot() {
    Clock none = new Clock(0);
    none.halve(false);
    assertTrue(none.isOver());
    Clock forever = new Clock(Long.MAX_VALUE);
    forever.halve(true);
    assertFalse(forever.isOver());
  }

  @Test
  void halfOfALimitIsOverOnceHalfHasPassed() throws InterruptedException {
    Clock clock = new Clock(40_000_000);
    Thread.sleep(21);
    clock.halve(true);
    assertTrue(clock.isOver());
  }
}
