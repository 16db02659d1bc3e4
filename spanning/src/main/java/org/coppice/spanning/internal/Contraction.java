package org.coppice.spanning.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.coppice.graph.internal.Ids.NONE;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Interrupts;
import org.coppice.graph.internal.UnionFind;

/**
 * The contraction of Chu and Liu (1965) and Edmonds (1967), with mergeable heaps as in Tarjan
 * (1977), in O((n log n + m) log n) time. Each set of vertices takes as its <i>exit</i> the
 * lightest edge that leaves it, after the prices of the sets inside are taken off, and that is its
 * price. A cycle of exits becomes a new set.
 *
 * <p>The sets are laminar. Set v is vertex v, and a set's number is less than its parent's. The
 * sets without an exit are the sink strong components.
 */
public final class Contraction {
  private static final int UNSEEN = -1;
  private static final int FINISHED = -2;

  private int setCount;
  private final int[] parent;
  private final int[] exit;
  private final long[] price;

  private final SortedExits exits;
  private final UnionFind contracted = new UnionFind();

  /** By representative in {@link #contracted}: its set's place on the path, UNSEEN or FINISHED. */
  private final int[] place;

  /** The path: sets, each left by its exit for the next, and the representative of each. */
  private final int[] pathSet;

  private final int[] pathVertex;
  private int length;

  /**
   * One for each set on the path. It holds a slot of each vertex that has edges left, keyed by
   * reduced weight. No earlier slot of that vertex leaves the set.
   */
  private final HeapStack heaps = new HeapStack();

  private final HeapStack.Mover mover = this::offer;
  private BitSet present = new BitSet();

  Contraction(Adjacency whole, long[] weight) {
    int n = whole.vertexCount;
    exits = new SortedExits(whole, weight);
    parent = new int[2 * n];
    exit = new int[2 * n];
    price = new long[2 * n];
    place = new int[n];
    pathSet = new int[n];
    pathVertex = new int[n];
  }

  /** Returns the number of sets, which is less than twice that of the vertices. */
  public int setCount() {
    return setCount;
  }

  /** Returns the least set that holds this one and more, or NONE. */
  public int parent(int set) {
    return parent[set];
  }

  /** Returns the set's exit, or NONE. */
  public int exit(int set) {
    return exit[set];
  }

  /** Returns the price of a set with an exit. Only a single vertex can have a negative one. */
  public long price(int set) {
    return price[set];
  }

  /** Returns the vertices of each set without an exit, ascending, and by least vertex. */
  public int[][] sinks() {
    int[] outermost = new int[setCount];
    for (int set = setCount - 1; set >= 0; set--) {
      outermost[set] = parent[set] == NONE ? set : outermost[parent[set]];
    }
    Map<Integer, List<Integer>> bySet =
        IntStream.range(0, place.length)
            .filter(v -> exit[outermost[v]] == NONE)
            .boxed()
            .collect(groupingBy(v -> outermost[v], LinkedHashMap::new, toList()));
    return bySet.values().stream().map(Ints::toArray).toArray(int[][]::new);
  }

  void sortEdges() {
    exits.sort();
  }

  /** Finds the sets of these edges. */
  void run(BitSet edges) {
    present = edges;
    setCount = place.length;
    contracted.reset(place.length);
    Arrays.fill(parent, NONE);
    Arrays.fill(place, UNSEEN);
    for (int v = 0; v < place.length; v++) {
      if (place[v] == UNSEEN) {
        followExits(v);
      }
    }
  }

  /** Walks until it meets a finished set or a sink, and contracts each cycle on the way. */
  private void followExits(int start) {
    length = 0;
    heaps.clear();
    for (int v = start; v != NONE && place[v] != FINISHED; v = leave()) {
      if (place[v] == UNSEEN) {
        visit(v);
      } else {
        contractFrom(place[v]);
      }
      Interrupts.poll(pathSet[length - 1]);
    }
    for (int i = 0; i < length; i++) {
      place[pathVertex[i]] = FINISHED;
    }
  }

  private void visit(int v) {
    append(v, v);
    heaps.push();
    int slot = exits.firstSlot(v);
    offer(slot, exits.weight(slot));
  }

  /**
   * Puts in the last set's heap the first slot from this one on that leaves it, if there is one.
   */
  private void offer(int slot, long key) {
    int next = nextLeaving(slot, pathVertex[length - 1]);
    if (next != NONE) {
      heaps.insert(next, key + exits.weight(next) - exits.weight(slot));
    }
  }

  /** Makes one new set of the end of the path. */
  private void contractFrom(int first) {
    int cycle = setCount++;
    parent[pathSet[first]] = cycle;
    for (int i = length - 1; i > first; i--) {
      parent[pathSet[i]] = cycle;
      contracted.union(pathVertex[first], pathVertex[i]);
    }
    int merges = length - 1 - first;
    length = first;
    append(cycle, contracted.find(pathVertex[first]));
    for (int i = 0; i < merges; i++) {
      heaps.merge(mover);
    }
  }

  private void append(int set, int representative) {
    place[representative] = length;
    pathSet[length] = set;
    pathVertex[length++] = representative;
  }

  /** Gives the last set its exit and price, and returns the representative beyond it, or NONE. */
  private int leave() {
    int set = pathSet[length - 1];
    int inside = pathVertex[length - 1];
    exit[set] = NONE;
    for (int step = 1; !heaps.isEmpty(); step++) {
      Interrupts.poll(step);
      int slot = heaps.leastItem();
      int entered = contracted.find(exits.target(slot));
      if (entered != inside) {
        exit[set] = exits.edge(slot);
        price[set] = heaps.leastKey();
        heaps.addToAll(-price[set]);
        return entered;
      }
      int next = nextLeaving(slot + 1, inside);
      if (next == NONE) {
        heaps.removeLeast();
      } else {
        heaps.replaceLeast(next, heaps.leastKey() + exits.weight(next) - exits.weight(slot));
      }
    }
    return NONE;
  }

  /** Returns a vertex's first slot from this one on whose edge leaves the set, or NONE. */
  private int nextLeaving(int from, int inside) {
    for (int slot = from; exits.target(slot) != NONE; slot++) {
      if (contracted.find(exits.target(slot)) != inside && present.get(exits.edge(slot))) {
        return slot;
      }
    }
    return NONE;
  }
}
