package org.coppice.graph.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The reusable workers, each reused across random inputs. */
class WorkersTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void unionFindEqualsRelabelling() {
    UnionFind sets = new UnionFind();
    for (int round = 0; round < 200; round++) {
      int n = random.nextInt(1, 40);
      int[] label = IntStream.range(0, n).toArray();
      sets.reset(n);
      for (int i = 0; i < 2 * n; i++) {
        int x = random.nextInt(n);
        int y = random.nextInt(n);
        int from = label[x];
        int to = label[y];
        int larger = sets.find(sets.size(x) >= sets.size(y) ? x : y);
        assertEquals(from != to, sets.union(x, y));
        Arrays.setAll(label, v -> label[v] == from ? to : label[v]);
        assertEquals(larger, sets.find(y));
        assertEquals(Arrays.stream(label).filter(l -> l == to).count(), sets.size(x));
      }
    }
  }

  @Test
  void aSubgraphListsTheKeptEdgesUnderTheirOwnNumbers() {
    Adjacency whole = new Adjacency();
    Adjacency part = new Adjacency();
    for (int round = 0; round < 200; round++) {
      int n = random.nextInt(1, 10);
      int m = random.nextInt(20);
      whole.loadUndirected(n, m, random.ints(2L * m, 0, n).toArray());
      boolean[] keep = new boolean[m];
      IntStream.range(0, m).forEach(e -> keep[e] = random.nextBoolean());
      part.loadSubgraph(whole, keep);
      for (int v = 0; v < n; v++) {
        assertArrayEquals(
            edgesAt(whole, v).filter(e -> keep[e]).toArray(), edgesAt(part, v).toArray());
        for (int slot = part.first[v]; slot < part.first[v + 1]; slot++) {
          assertEquals(part.opposite(part.edge[slot], v), part.neighbor[slot]);
        }
      }
    }
  }

  @Test
  void aReversedDigraphListsEdgesAtTheirTargets() {
    Adjacency reversed = new Adjacency().loadDirected(3, 3, new int[] {0, 2, 1, 2, 1, 0}, true);
    assertArrayEquals(new int[] {0, 1, 1, 3}, reversed.first);
    assertArrayEquals(new int[] {1, 0, 1}, reversed.neighbor);
    assertArrayEquals(new int[] {2, 0, 1}, reversed.edge);
  }

  @Test
  void aStrongComponentSearchIgnoresWhatItsOutputHeld() {
    int[] component = {7, 7, 7};
    Adjacency graph = new Adjacency().loadDirected(3, 3, new int[] {0, 1, 1, 0, 1, 2}, false);
    assertEquals(2, new StrongComponentSearch().run(graph, component));
    assertArrayEquals(new int[] {1, 1, 0}, component);
  }

  @Test
  void buffersAreReplacedOnlyWhenTooShort() {
    int[] ints = Buffers.atLeast(new int[1], 2);
    byte[] bytes = Buffers.atLeast(new byte[1], 2);
    boolean[] flags = Buffers.atLeast(new boolean[1], 2);
    long[] longs = Buffers.atLeast(new long[1], 2);
    assertEquals(8, ints.length + bytes.length + flags.length + longs.length);
    assertSame(longs, Buffers.atLeast(longs, 2));
    assertSame(ints, Buffers.atLeast(ints, 2));
    assertSame(bytes, Buffers.atLeast(bytes, 2));
    assertSame(flags, Buffers.atLeast(flags, 2));
  }

  @Test
  void whereListsThePassingNumbers() {
    assertArrayEquals(new int[] {0, 3}, Ids.where(6, id -> id % 3 == 0));
  }

  private static IntStream edgesAt(Adjacency graph, int v) {
    return Arrays.stream(graph.edge, graph.first[v], graph.first[v + 1]);
  }
}
