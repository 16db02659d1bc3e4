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

/**
 * Tells the search what happens next as the duals move.
 *
 * <p>Each edge from an even vertex has an event no later than it turns tight, or is parked at its
 * other end. The event belongs to that vertex's tree and lapses with it. So nothing is ever taken
 * out early: an event is checked when it comes up, and put off if it is not due.
 */
final class Agenda {
  /** What is due. It concerns {@link #vertex} and {@link #tree}. */
  enum Due {
    /** The edge from the even vertex to {@link #neighbor} is tight. */
    EDGE,
    /** The dual of the odd blossom with this top is zero. */
    EMPTY_BLOSSOM,
    /** The even vertex is at the floor. */
    FLOOR,
    /** The vertex may become the root of the tree. */
    ROOT,
    NOTHING
  }

  // An edge's event holds its even end and its arc. Any other holds a vertex's complement, and one
  // of these. A root's holds the number of its tree instead, which is positive.
  private static final int EXPAND = 0;
  private static final int RETIRE = -1;
  private static final int UNPARK = -2;

  int tree;
  int vertex;
  int neighbor;

  private final GainGraph graph;
  private final Vertices vertices;
  private final Blossoms blossoms;
  private final Trees trees;
  private final Work work;
  private final EventQueue queue = new EventQueue();
  private final ParkedEdges parked = new ParkedEdges();
  private long floor;

  /** Tree t has fallen by deadline[t], so it needs no event from then on. */
  private long[] deadline = Buffers.NO_LONGS;

  /**
   * A tree that is alone is sure to get any exposed vertex that it sees, so those set its deadline
   * too. The event at that deadline is kept out of the queue, to come before all others of its
   * time.
   */
  private boolean alone;

  private int lastVertex;

  /** Is NONE if the last vertex meets the floor. */
  private int lastNeighbor;

  Agenda(GainGraph graph, Vertices vertices, Blossoms blossoms, Trees trees, Work work) {
    this.graph = graph;
    this.vertices = vertices;
    this.blossoms = blossoms;
    this.trees = trees;
    this.work = work;
  }

  void reset(long newFloor) {
    floor = newFloor;
    parked.reset(graph.vertexCount);
  }

  /** Starts the clock at zero for this many trees. */
  void open(int treeCount) {
    alone = treeCount == 1;
    deadline = Buffers.atLeast(deadline, treeCount + 1);
    forgetEvents(treeCount);
    queue.now = 0;
  }

  void forgetEvents(int treeCount) {
    queue.clear();
    parked.clear();
    Arrays.fill(deadline, 0, treeCount + 1, Long.MAX_VALUE);
  }

  long now() {
    return queue.now;
  }

  long size() {
    return queue.size() + parked.size();
  }

  /**
   * Has a tree start once its root's dual and the clock have one parity. Every even vertex then has
   * that parity too, so two of them meet at a whole time.
   */
  void watchRoot(int root, int itsTree) {
    queue.add(vertices.dual(root, 0) & 1, NO_TREE, ~root, itsTree);
  }

  /** Watches the vertices of a node that has turned even, and lies under this top. */
  void watchEven(int node, int top, int itsTree) {
    int v = blossoms.firstVertex(node);
    parked.clear(v);
    watchVertex(v, top, itsTree);
    for (int left = blossoms.size(node) - 1; left > 0; left--) {
      v = blossoms.nextVertex(v);
      watchVertex(v, top, itsTree);
    }
  }

  void watchOdd(int top, int itsTree) {
    if (blossoms.isBlossom(top)) {
      queue.add(now() + blossoms.dualSum(blossoms.node(top), now()) / 2, itsTree, ~top, EXPAND);
    }
  }

  /** Watches the first of the edges that are parked at a top which is free. */
  void watchFree(int top) {
    int entry = parked.first(top);
    while (entry != NONE && !stillLeadsTo(top, entry)) {
      parked.removeFirst(top);
      entry = parked.first(top);
    }
    if (entry != NONE) {
      queue.add(parked.key(entry) + vertices.level(top), NO_TREE, ~top, UNPARK);
    }
  }

  /** Watches the edges into a node that an expansion has split off: those parked stay behind. */
  void watchSplit(int node) {
    int w = blossoms.firstVertex(node);
    for (int left = blossoms.size(node); left > 0; left--, w = blossoms.nextVertex(w)) {
      long dual = vertices.dual(w, now());
      for (int slot = graph.first[w]; slot < graph.first[w + 1]; slot++) {
        long arc = graph.arc[slot];
        int v = graph.neighbor(arc);
        int top = vertices.top(v);
        if (isEven(vertices.tag(top))) {
          long time = vertices.level(v, top) + dual - graph.doubledGain(arc);
          watchEdge(time, treeOf(vertices.tag(top)), v, graph.redirect(arc, w));
        }
      }
      work.edgeScans += graph.first[w + 1] - graph.first[w];
    }
  }

  /** Moves the clock to the next thing that is due. */
  Due next() {
    if (!alone && findAugmentation()) {
      return Due.EDGE;
    }
    while (queue.takeBefore(alone ? deadline[1] : Long.MAX_VALUE, trees.standing)) {
      work.edgeScans++;
      tree = queue.tree;
      vertex = queue.vertex;
      Due due = vertex >= 0 ? checkEdge(queue.detail) : checkVertex((int) queue.detail);
      if (due != Due.NOTHING) {
        return due;
      }
    }
    if (!alone || !trees.standing[1]) {
      return Due.NOTHING;
    }
    queue.now = deadline[1];
    tree = 1;
    vertex = lastVertex;
    neighbor = lastNeighbor;
    return neighbor == NONE ? Due.FLOOR : Due.EDGE;
  }

  /**
   * Looks for an edge between two trees among the events of this moment. Where many gains tie,
   * trees that grew first would scan a hub or a large blossom again for each augmentation.
   */
  private boolean findAugmentation() {
    while (queue.preview()) {
      tree = queue.tree;
      vertex = queue.vertex;
      if (vertex >= 0 && trees.standing[tree]) {
        work.edgeScans++;
        int tag = vertices.tag(vertices.top(graph.neighbor(queue.detail)));
        if (isEven(tag) && treeOf(tag) != tree && checkEdge(queue.detail) == Due.EDGE) {
          return true;
        }
      }
    }
    return false;
  }

  private void watchVertex(int v, int top, int itsTree) {
    long level = vertices.level(v, top);
    if (level - floor < deadline[itsTree] && level - graph.floorOf(v, floor) < deadline[itsTree]) {
      setDeadline(level - graph.floorOf(v, floor), itsTree, v, NONE);
    }
    int first = graph.first[v];
    int end = graph.first[v + 1];
    for (int slot = first; slot < end; slot++) {
      long arc = graph.arc[slot];
      int w = graph.neighbor(arc);
      int other = vertices.top(w);
      int tag = vertices.tag(other);
      long slackAtZero = level + vertices.level(w, other) - graph.doubledGain(arc);
      if (tag == FREE) {
        if (alone && vertices.mate(other) < 0 && slackAtZero < deadline[itsTree]) {
          setDeadline(slackAtZero, itsTree, v, w);
        }
        watchEdge(slackAtZero, itsTree, v, arc);
      } else if (isOdd(tag)) {
        if (mayTurnFree(other, itsTree)) {
          watchEdge(slackAtZero + now(), itsTree, v, arc);
        }
      } else if (other != top) {
        watchEdge(slackAtZero >> 1, itsTree, v, arc);
        if (treeOf(tag) != itsTree) {
          watchEdge(slackAtZero >> 1, treeOf(tag), w, graph.redirect(arc, v));
        }
      }
    }
    work.edgeScans += end - first + 1;
  }

  private void watchEdge(long time, int itsTree, int v, long arc) {
    if (time < deadline[itsTree]) {
      queue.add(time, itsTree, v, arc);
    }
  }

  private void setDeadline(long time, int itsTree, int v, int w) {
    deadline[itsTree] = time;
    lastVertex = v;
    lastNeighbor = w;
    if (!alone) {
      queue.add(time, itsTree, ~v, RETIRE);
    }
  }

  /** Says whether any of an odd top's vertices can turn free while this tree stands. */
  private boolean mayTurnFree(int oddTop, int aTree) {
    return treeOf(vertices.tag(oddTop)) != aTree || blossoms.isBlossom(oddTop);
  }

  private Due checkEdge(long arc) {
    neighbor = graph.neighbor(arc);
    int top = vertices.top(vertex);
    int other = vertices.top(neighbor);
    int tag = vertices.tag(other);
    long slackAtZero =
        vertices.level(vertex, top) + vertices.level(neighbor, other) - graph.doubledGain(arc);
    if (tag == FREE && slackAtZero == now()) {
      return Due.EDGE;
    } else if (isEven(tag)) {
      // Whichever end turned even last gave the edge an event on time.
      return other != top && slackAtZero == 2 * now() ? Due.EDGE : Due.NOTHING;
    } else if (tag == FREE && !blossoms.isBlossom(other)) {
      watchEdge(slackAtZero, tree, vertex, arc);
    } else if (mayTurnFree(other, tree)) {
      boolean isFirst = parked.add(other, slackAtZero - vertices.level(other), tree, vertex, arc);
      if (isFirst && tag == FREE) {
        watchFree(other);
      }
    }
    return Due.NOTHING;
  }

  private Due checkVertex(int kind) {
    vertex = ~vertex;
    return switch (kind) {
      case EXPAND -> isEmptyOddBlossom(vertex) ? Due.EMPTY_BLOSSOM : Due.NOTHING;
      case RETIRE -> Due.FLOOR;
      case UNPARK -> checkParked(vertex);
      default -> {
        tree = kind;
        yield Due.ROOT;
      }
    };
  }

  private boolean isEmptyOddBlossom(int top) {
    return vertices.tag(top) == Vertices.oddTag(tree)
        && blossoms.isBlossom(top)
        && blossoms.dualSum(blossoms.node(top), now()) == 0;
  }

  private Due checkParked(int top) {
    int entry = parked.first(top);
    if (vertices.tag(top) != FREE
        || entry == NONE
        || parked.key(entry) + vertices.level(top) != now()) {
      return Due.NOTHING;
    } else if (!stillLeadsTo(top, entry)) {
      watchFree(top);
      return Due.NOTHING;
    }
    tree = parked.tree(entry);
    vertex = parked.vertex(entry);
    neighbor = graph.neighbor(parked.arc(entry));
    return Due.EDGE;
  }

  private boolean stillLeadsTo(int top, int entry) {
    return trees.standing[parked.tree(entry)]
        && vertices.top(graph.neighbor(parked.arc(entry))) == top;
  }
}
