package org.coppice.matching.internal.weighted.search;

import static org.coppice.graph.internal.Ids.NONE;
import static org.coppice.matching.internal.weighted.search.Trees.NO_TREE;
import static org.coppice.matching.internal.weighted.search.Vertices.FREE;
import static org.coppice.matching.internal.weighted.search.Vertices.isEven;
import static org.coppice.matching.internal.weighted.search.Vertices.isOdd;
import static org.coppice.matching.internal.weighted.search.Vertices.treeOf;

import java.util.Arrays;
import org.coppice.graph.internal.Buffers;
import org.coppice.matching.internal.trees.Work;
import org.coppice.matching.internal.weighted.search.EventQueue.Kind;

/**
 * Foresees the steps that a change to the trees may bring, and queues events for them.
 *
 * <p>Each edge from an even vertex has an event no later than it turns tight, or waits at its other
 * end. Nothing is taken out early, so lapsed events pile up. There is room for a fixed number. Once
 * that is used up the watcher {@link #isFull is full}, drops what it is given, and must be shown
 * the trees afresh. That keeps the memory linear, whatever the gains.
 */
final class Watcher {
  final EventQueue queue;
  final WaitingEdges waiting = new WaitingEdges();

  private final GainGraph graph;
  private final Vertices vertices;
  private final Blossoms blossoms;
  private final Trees trees;
  private final Work work;
  private long price;
  private long eventRoom;
  private long waitingRoom;
  private boolean full;

  /** Tree t is felled by deadline[t], so it needs no event from then on. */
  private long[] deadline = Buffers.NO_LONGS;

  /**
   * A tree that is alone is sure to get any exposed vertex that it sees, so those set its deadline
   * too. Its last step is kept out of the queue, to come before all others of that time.
   */
  private boolean alone;

  private int lastVertex;
  private int lastNeighbor;

  Watcher(GainGraph graph, Vertices vertices, Blossoms blossoms, Trees trees, Work work) {
    this.graph = graph;
    this.vertices = vertices;
    this.blossoms = blossoms;
    this.trees = trees;
    this.work = work;
    queue = new EventQueue(new Prefetcher(graph, vertices, work));
  }

  /**
   * Fresh trees need an event for each arc and two for each vertex at most, and each edge waits
   * once at most. The room is so much larger that filling it costs as much as starting afresh.
   */
  void reset(long newPrice) {
    price = newPrice;
    waiting.reset(graph.vertexCount);
    eventRoom = graph.arcCount() * 5L / 4 + 3L * graph.vertexCount;
    waitingRoom = graph.arcCount() * 5L / 8 + graph.vertexCount;
  }

  /** Forgets all events, and sets the clock. */
  void restart(int treeCount, long time) {
    alone = treeCount == 1;
    full = false;
    queue.restartAt(time);
    waiting.clear();
    deadline = Buffers.atLeast(deadline, treeCount + 1);
    Arrays.fill(deadline, 0, treeCount + 1, Long.MAX_VALUE);
  }

  boolean isFull() {
    return full;
  }

  boolean isAlone() {
    return alone;
  }

  /** Returns the time of a lone tree's last step. */
  long loneDeadline() {
    return deadline[1];
  }

  /** Returns the even vertex from which a lone tree takes its last step. */
  int lastVertex() {
    return lastVertex;
  }

  /** Returns the exposed vertex that the last vertex meets, or NONE if it meets its floor. */
  int lastNeighbor() {
    return lastNeighbor;
  }

  /**
   * Has a tree start once its root's dual and the clock have one parity. Every even vertex then has
   * that parity too, so two of them meet at a whole time.
   */
  void watchRoot(int root, int tree) {
    add(vertices.dual(root, 0) & 1, Kind.ROOT, NO_TREE, root, tree);
  }

  /**
   * Watches the vertices of a node that has turned even, and lies under this leader.
   *
   * @param bothWays whether to give the other trees their events for the edges that lead here, as
   *     is needed unless all trees are being watched afresh
   */
  void watchEven(int node, int leader, int tree, boolean bothWays) {
    int v = blossoms.firstVertex(node);
    waiting.clear(v);
    watchVertex(v, leader, tree, bothWays);
    for (int left = blossoms.size(node) - 1; left > 0; left--) {
      v = blossoms.nextVertex(v);
      watchVertex(v, leader, tree, bothWays);
    }
  }

  void watchOdd(int leader, int tree) {
    if (blossoms.isBlossom(leader)) {
      long dual = blossoms.dualSum(blossoms.node(leader), queue.now());
      add(queue.now() + dual / 2, Kind.EMPTY_BLOSSOM, tree, leader, 0);
    }
  }

  /** Watches the first of the edges that wait at a leader which is free. */
  void watchFree(int leader) {
    int entry = waiting.first(leader);
    while (entry != NONE && !stillLeadsTo(leader, entry)) {
      waiting.removeFirst(leader);
      entry = waiting.first(leader);
    }
    if (entry != NONE) {
      add(waiting.key(entry) + vertices.level(leader), Kind.WAITING_EDGE, NO_TREE, leader, 0);
    }
  }

  /** Watches the edges into a node that an expansion has split off: those that wait stay behind. */
  void watchSplit(int node) {
    int w = blossoms.firstVertex(node);
    for (int left = blossoms.size(node); left > 0; left--, w = blossoms.nextVertex(w)) {
      long dual = vertices.dual(w, queue.now());
      for (int slot = graph.first[w]; slot < graph.first[w + 1]; slot++) {
        long arc = graph.arc[slot];
        int v = graph.neighbor(arc);
        int leader = vertices.leader(v);
        if (isEven(vertices.tag(leader))) {
          long time = vertices.level(v, leader) + dual - graph.doubledGain(arc);
          watchEdge(time, treeOf(vertices.tag(leader)), v, graph.redirect(arc, w));
        }
      }
      work.spend(graph.degree(w));
    }
  }

  void watchEdge(long time, int tree, int v, long arc) {
    if (time < deadline[tree]) {
      add(time, Kind.EDGE, tree, v, arc);
    }
  }

  /** Lets an arc from an even vertex wait at the leader that it leads to. */
  void letWait(int leader, long slackAtZero, int tree, int v, long arc) {
    if (waiting.size() >= waitingRoom) {
      full = true;
    } else if (waiting.add(leader, slackAtZero - vertices.level(leader), tree, v, arc)
        && vertices.tag(leader) == FREE) {
      watchFree(leader);
    }
  }

  /** Says whether any vertex under a leader that is not even can be free while this tree stands. */
  boolean mayBeFree(int leader, int tree) {
    return treeOf(vertices.tag(leader)) != tree || blossoms.isBlossom(leader);
  }

  boolean stillLeadsTo(int leader, int entry) {
    return trees.standing[waiting.tree(entry)]
        && vertices.leader(graph.neighbor(waiting.arc(entry))) == leader;
  }

  private void watchVertex(int v, int leader, int tree, boolean bothWays) {
    long level = vertices.level(v, leader);
    long atFloor = level - graph.floorOf(v, price);
    if (atFloor < deadline[tree]) {
      setDeadline(atFloor, tree, v, NONE);
    }
    int first = graph.first[v];
    int end = graph.first[v + 1];
    for (int slot = first; slot < end; slot++) {
      long arc = graph.arc[slot];
      int w = graph.neighbor(arc);
      int other = vertices.leader(w);
      int tag = vertices.tag(other);
      long slackAtZero = level + vertices.level(w, other) - graph.doubledGain(arc);
      if (tag == FREE) {
        if (alone && vertices.mate(other) < 0 && slackAtZero < deadline[tree]) {
          setDeadline(slackAtZero, tree, v, w);
        }
        watchEdge(slackAtZero, tree, v, arc);
      } else if (isOdd(tag)) {
        if (mayBeFree(other, tree)) {
          watchEdgeToOdd(other, slackAtZero, tree, v, arc);
        }
      } else if (other != leader) {
        watchEdge(slackAtZero >> 1, tree, v, arc);
        if (bothWays && treeOf(tag) != tree) {
          watchEdge(slackAtZero >> 1, treeOf(tag), w, graph.redirect(arc, v));
        }
      }
    }
    work.spend(end - first + 1);
  }

  /** The edge is tight no sooner than if the odd node were freed now. Most never get that far. */
  private void watchEdgeToOdd(int leader, long slack, int tree, int v, long arc) {
    if (slack == 0) {
      letWait(leader, slack, tree, v, arc);
    } else {
      watchEdge(queue.now() + slack, tree, v, arc);
    }
  }

  private void setDeadline(long time, int tree, int v, int w) {
    deadline[tree] = time;
    lastVertex = v;
    lastNeighbor = w;
    if (!alone) {
      add(time, Kind.FLOOR, tree, v, 0);
    }
  }

  private void add(long time, Kind kind, int tree, int v, long arc) {
    if (queue.size() < eventRoom) {
      queue.add(time, kind, tree, v, arc);
    } else {
      full = true;
    }
  }
}
