package org.coppice.matching.internal.weighted.search;

import static org.coppice.graph.internal.Ids.NONE;
import static org.coppice.matching.internal.weighted.search.Trees.NO_TREE;
import static org.coppice.matching.internal.weighted.search.Vertices.FREE;
import static org.coppice.matching.internal.weighted.search.Vertices.evenTag;
import static org.coppice.matching.internal.weighted.search.Vertices.isOdd;
import static org.coppice.matching.internal.weighted.search.Vertices.oddTag;
import static org.coppice.matching.internal.weighted.search.Vertices.treeOf;

import org.coppice.graph.internal.Interrupts;
import org.coppice.matching.internal.trees.IntList;
import org.coppice.matching.internal.trees.Work;

/**
 * Edmonds' search with duals: trees grow from exposed vertices over tight edges, all at one pace,
 * until they augment the matching or reach the floor. It can be stopped after any step, and the
 * duals and blossoms that it leaves are a sound start for the next.
 */
public final class BlossomSearch {
  public final Vertices vertices = new Vertices();
  public final Blossoms blossoms;

  private final GainGraph graph;
  private final Work work;
  private final Trees trees = new Trees(vertices);
  private final Agenda agenda;
  private long floor;
  private int treeCount;
  private int steps;

  /** Of trees that grow together, the vertex at place i may become the root of tree i + 1. */
  private final IntList jointRoots = new IntList();

  /** The nodes of the cycle that is being shrunk or expanded. */
  private final IntList nodes = new IntList();

  /** Past this many events and members, the lapsed ones are thrown out. */
  private long clutterLimit;

  public BlossomSearch(GainGraph graph, Work work) {
    this.graph = graph;
    this.work = work;
    blossoms = new Blossoms(vertices, work);
    agenda = new Agenda(graph, vertices, blossoms, trees, work);
  }

  /** Starts on the loaded graph with no matching. The caller then sets the duals. */
  public void reset(long newFloor) {
    floor = newFloor;
    vertices.reset(graph.vertexCount);
    blossoms.reset(graph.vertexCount);
    trees.reset(graph.vertexCount);
    agenda.reset(floor);
  }

  /** Lets the vertices that had reached the floor be roots again. No tree may stand. */
  public void lowerFloor(long newFloor) {
    floor = newFloor;
    agenda.reset(floor);
  }

  /** Says whether a vertex that is in no tree is exposed and above the floor. */
  public boolean isRoot(int v) {
    int top = vertices.top(v);
    return vertices.mate(top) == ~v && vertices.level(v, top) > graph.floorOf(v, floor);
  }

  /** Grows one tree until it is done, or has taken about this many edge scans. */
  public void searchFrom(int root, long budget) {
    long end = work.edgeScans + budget;
    open(1);
    plant(1, root);
    while (trees.standing[1] && work.edgeScans < end) {
      step(agenda.next());
    }
    fell(1);
  }

  /** Has trees grow from all these vertices together, at each {@link #augmentOnce}. */
  public void plantAll(IntList roots) {
    open(roots.size());
    for (int i = 0; i < roots.size(); i++) {
      jointRoots.add(roots.get(i));
    }
    watchWaitingRoots();
  }

  /** Goes on until the matching has one more edge, or returns false when no tree is left. */
  public boolean augmentOnce() {
    for (Agenda.Due due = agenda.next(); due != Agenda.Due.NOTHING; due = agenda.next()) {
      if (step(due)) {
        return true;
      }
    }
    return false;
  }

  /** Returns how far the roots' duals have fallen since time 0. */
  public long now() {
    return agenda.now();
  }

  /** Returns how many events and tree members are held, lapsed ones included. */
  public long clutter() {
    return agenda.size() + trees.memberCount();
  }

  public void fellAll() {
    for (int tree = 1; tree <= treeCount; tree++) {
      fell(tree);
    }
  }

  private void open(int count) {
    treeCount = count;
    jointRoots.clear();
    trees.open(count);
    agenda.open(count);
    clutterLimit = freshClutterLimit();
  }

  /** Returns whether the step augmented the matching. */
  private boolean step(Agenda.Due due) {
    Interrupts.poll(steps++);
    int tree = agenda.tree;
    int v = agenda.vertex;
    boolean augmented = false;
    switch (due) {
      case EDGE -> augmented = follow(tree, v, agenda.neighbor);
      case EMPTY_BLOSSOM -> expand(tree, v);
      case FLOOR -> {
        trees.flipPath(v, ~v);
        fell(tree);
      }
      default -> {
        if (isRoot(v)) {
          plant(tree, v);
        }
      }
    }
    if (clutter() > clutterLimit) {
      rewatch();
    }
    return augmented;
  }

  private void plant(int tree, int root) {
    trees.standing[tree] = true;
    makeEven(tree, vertices.top(root));
  }

  private boolean follow(int tree, int v, int w) {
    int top = vertices.top(w);
    int otherTree = treeOf(vertices.tag(top));
    int mate = vertices.mate(top);
    if (otherTree == NO_TREE && mate >= 0) {
      makeOdd(tree, v, w);
      makeEven(tree, vertices.top(mate));
      return false;
    } else if (otherTree == tree) {
      shrink(tree, v, w);
      return false;
    }
    trees.flipPath(v, w);
    trees.flipPath(w, v);
    fell(tree);
    if (otherTree == NO_TREE) {
      agenda.watchFree(top);
    } else {
      fell(otherTree);
    }
    return true;
  }

  private void makeEven(int tree, int top) {
    vertices.retag(top, evenTag(tree), now());
    trees.enlist(tree, top);
    agenda.watchEven(blossoms.node(top), top, tree);
  }

  /** Hangs the blossom of vertex {@code to} from vertex {@code from}. */
  private void makeOdd(int tree, int from, int to) {
    int top = vertices.top(to);
    vertices.retag(top, oddTag(tree), now());
    trees.enlist(tree, top);
    trees.setLink(top, from, to);
    agenda.watchOdd(top, tree);
  }

  private void fell(int tree) {
    trees.standing[tree] = false;
    for (int top = trees.removeMember(tree); top != NONE; top = trees.removeMember(tree)) {
      if (treeOf(vertices.tag(top)) == tree) {
        vertices.retag(top, FREE, now());
        agenda.watchFree(top);
      }
    }
  }

  /** Shrinks the cycle that runs down the tree to v, across to w, and up again. */
  private void shrink(int tree, int v, int w) {
    int base = trees.commonAncestor(vertices.top(v), vertices.top(w));
    int mate = vertices.mate(base);
    nodes.clear();
    linkPath(tree, vertices.top(v), base, false);
    blossoms.link(v, w, true);
    linkPath(tree, vertices.top(w), base, true);
    int top = blossoms.shrink(base, now());
    vertices.setMate(top, mate);
    for (int i = 0; i < nodes.size(); i++) {
      agenda.watchEven(nodes.get(i), top, tree);
    }
  }

  /** Links one side of the cycle, and turns its odd nodes even and lists them. */
  private void linkPath(int tree, int start, int base, boolean upwards) {
    for (int even = start; even != base; ) {
      int odd = vertices.top(vertices.mate(even));
      blossoms.link(vertices.mate(odd), vertices.mate(even), upwards);
      blossoms.link(trees.linkTo(odd), trees.linkFrom(odd), upwards);
      vertices.retag(odd, evenTag(tree), now());
      nodes.add(blossoms.node(odd));
      even = vertices.top(trees.linkFrom(odd));
    }
  }

  /** Puts in an odd blossom's place its even-length way from where the tree enters to its base. */
  private void expand(int tree, int top) {
    int from = trees.linkFrom(top);
    int to = trees.linkTo(top);
    vertices.retag(top, FREE, now());
    blossoms.expand(top, nodes);
    int entered = 0;
    while (nodes.get(entered) != blossoms.node(vertices.top(to))) {
      entered++;
    }
    // The base is first and last in the list, and each odd place is matched with the next.
    boolean forwards = entered % 2 == 1;
    int direction = forwards ? 1 : -1;
    makeOdd(tree, from, to);
    for (int i = entered; nodes.get(i) != nodes.get(0); i += 2 * direction) {
      int even = nodes.get(i + direction);
      int odd = nodes.get(i + 2 * direction);
      if (forwards) {
        makeOdd(tree, blossoms.exit(even), blossoms.entry(even));
      } else {
        makeOdd(tree, blossoms.entry(odd), blossoms.exit(odd));
      }
    }
    for (int i = 1; i < nodes.size(); i++) {
      if (blossoms.firstVertex(nodes.get(i)) != top) {
        agenda.watchSplit(nodes.get(i));
      }
    }
    for (int i = entered; nodes.get(i) != nodes.get(0); i += 2 * direction) {
      makeEven(tree, blossoms.firstVertex(nodes.get(i + direction)));
    }
    if (vertices.tag(top) == FREE) {
      agenda.watchFree(top);
    }
  }

  /** Lists the trees' members and events afresh, which keeps the memory linear. */
  private void rewatch() {
    trees.forgetMembers(treeCount);
    agenda.forgetEvents(treeCount);
    watchWaitingRoots();
    for (int top = 0; top < graph.vertexCount; top++) {
      int tag = vertices.tag(top);
      if (tag > FREE) {
        trees.enlist(treeOf(tag), top);
        if (isOdd(tag)) {
          agenda.watchOdd(top, treeOf(tag));
        } else {
          agenda.watchEven(blossoms.node(top), top, treeOf(tag));
        }
      }
    }
    clutterLimit = freshClutterLimit();
  }

  private void watchWaitingRoots() {
    for (int i = 0; i < jointRoots.size(); i++) {
      if (!trees.standing[i + 1] && isRoot(jointRoots.get(i))) {
        agenda.watchRoot(jointRoots.get(i), i + 1);
      }
    }
  }

  private long freshClutterLimit() {
    return agenda.size() + 2L * graph.arcCount() + 4L * graph.vertexCount;
  }
}
