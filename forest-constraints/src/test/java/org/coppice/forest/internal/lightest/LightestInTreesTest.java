package org.coppice.forest.internal.lightest;

import static org.coppice.graph.internal.Ids.NONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.coppice.forest.internal.EdgeFlags;
import org.coppice.graph.internal.Adjacency;
import org.junit.jupiter.api.Test;

class LightestInTreesTest {
  @Test
  void aReusedWorkerFollowsNewWeightsAndKeepsNothingOfItsLastChoice() {
    // Two arcs from vertex 1 to vertex 0, which has two loops.
    Adjacency graph = new Adjacency().loadDirected(2, 4, new int[] {1, 0, 1, 0, 0, 0, 0, 0}, false);
    long[] weight = {1, 2, 7, 4};
    LightestInTrees worker = new LightestInTrees(graph, weight);
    boolean[] chosen = new boolean[4];
    assertTrue(worker.load(new EdgeFlags(4)));
    worker.choose(1, chosen);
    assertArrayEquals(new boolean[] {true, false, false, true}, chosen);
    assertArrayEquals(new int[] {3, NONE}, new int[] {worker.loop(0), worker.loop(1)});

    weight[0] = 3;
    weight[3] = 8;
    worker.reweigh();
    assertTrue(worker.load(new EdgeFlags(4)));
    worker.choose(1, chosen);
    assertArrayEquals(new boolean[] {false, true, true, false}, chosen);
    assertEquals(9, worker.weight(1));
  }
}
