package org.coppice.loss.internal.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.Rules;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Junction 1 draws (3, 4). Chain 0 joins it to the root by two lines, between which (27, 36) is
 * drawn. So to feed it, the line at the root carries at least 50, and the other at least 5.
 */
class FeedingFlowsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void anEndIsFedOnlyIfEveryLineHasRoomAndNeverTheRoot(int sign) {
    int end = sign > 0 ? 1 : 0;
    assertTrue(flows(sign, 50, 5).canFeed(end));
    assertFalse(flows(sign, 49.9, 5).canFeed(end));
    assertFalse(flows(sign, 50, 4.9).canFeed(end));
    assertFalse(flows(sign, 50, 5).canFeed(1 - end));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aFlowMovesUpToTheLoadOrDownToTheTightestCapacity(int sign) {
    assertMove(flows(sign, 100, 100), sign, 1, 1, 2, 3);
    assertMove(flows(sign, 100, 100), sign, 10, 1, 0, 3);
    assertMove(flows(sign, 100, 100), sign, 10, 10, 0, 0);
    assertMove(flows(sign, 100, 100), sign, 63, 84, -30, -40);
    assertMove(flows(sign, 100, 10), sign, 12, 16, -6, -8);
    // With both too little and too much, the longer move counts.
    assertMove(flows(sign, 100, 10), sign, 0, 12, 3, 0);
    assertMove(flows(sign, 100, 10), sign, 0, 14, 0, -4);
    assertMove(flows(sign, 100, 10), sign, 13, 0, 0, 4);
  }

  /** The flows are those that reach the junction. */
  private static void assertMove(
      FeedingFlows flows, int sign, double p, double q, double moveP, double moveQ) {
    flows.approach(sign > 0 ? 1 : 0, sign * (p + 7), sign * (q + 9));
    assertEquals(moveP, sign * flows.moveP, 1e-6);
    assertEquals(moveQ, sign * flows.moveQ, 1e-6);
  }

  /** The chain runs towards the junction, or away from it. Its own flow is neither line's. */
  private static FeedingFlows flows(int sign, double atRoot, double atJunction) {
    Block block = new Block().clear();
    block.addJunction(0);
    block.addChain(sign > 0 ? 0 : 1, sign > 0 ? 1 : 0, 1, sign * 10L, sign * 13L);
    for (boolean isAtRoot : new boolean[] {sign > 0, sign < 0}) {
      if (isAtRoot) {
        block.addLine(0, sign * 20L, sign * 27L, true, atRoot);
      } else {
        block.addLine(1, sign * -7L, sign * -9L, true, atJunction);
      }
    }
    long[] real = {0, 3, 27};
    long[] reactive = {0, 4, 36};
    FeedingFlows flows =
        new FeedingFlows(new Rules(new boolean[2], e -> BigDecimal.ZERO, real, reactive));
    flows.load(block);
    return flows;
  }
}
