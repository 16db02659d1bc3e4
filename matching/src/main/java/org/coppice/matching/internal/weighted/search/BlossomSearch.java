package org.coppice.matching.internal.weighted.search;

import static org.coppice.graph.internal.Ids.NONE;
import static org.coppice.matching.internal.weighted.search.Trees.NO_TREE;
import static org.coppice.matching.internal.weighted.search.Vertices.FREE;
import static org.coppice.matching.internal.weighted.search.Vertices.evenTag;
import static org.coppice.matching.internal.weighted.search.Vertices.isOdd;
import static org.coppice.matching.internal.weighted.search.Vertices.oddTag;
import static org.coppice.matching.internal.weighted.search.Vertices.treeOf;

import org.coppice.matching.internal.trees.IntList;
import org.coppice.matching.internal.trees.Work;

/**
 * Edmonds' search with duals: trees grow from exposed vertices over tight edges, all at one pace,
 * until they augment the matching or reach a floor. It can be stopped after any step, and the duals
 * and blossoms that it leaves are a sound start for the next.
 */
public final class BlossomSearch {
  public final Vertices vertices = new Vertices();
  public final Blossoms blossoms;

  private final GainGraph graph;
  private final Work work;
  private final Trees trees = new Trees(vertices);
  private final Watcher watcher;
  private final Agenda agenda;
  private long price;
  private int treeCount;
  private int augmentations;
  private int felled;

  /** Past so many members of trees, those that have left are thrown out. */
  private long memberRoom;

  /** Of trees that grow together, the vertex at place i may become the root of tree i + 1. */
  private final IntList jointRoots = new IntList();

  /** The nodes of the cycle that is being shrunk or expanded. */
  private final IntList nodes = new IntList();

  public BlossomSearch(GainGraph graph, Work work) {
    this.graph = graph;
    this.work = work;
    blossoms = new Blossoms(vertices, work);
    watcher = new Watcher(graph, vertices, blossoms, trees, work);
    agenda = new Agenda(graph, vertices, blossoms, trees, watcher, new TreeSteps(), work);
  }

  /** Starts on the loaded graph with no matching. The caller then sets the duals. */
  public void reset(long newPrice) {
    vertices.reset(graph.vertexCount);
    blossoms.reset(graph.vertexCount);
    trees.reset(graph.vertexCount);
    memberRoom = graph.arcCount() / 8 + 2L * graph.vertexCount;
    lowerPrice(newPrice);
  }

  /** Lets the vertices that had reached their floor be roots again. No tree may stand. */
  public void lowerPrice(long newPrice) {
    price = newPrice;
    watcher.reset(price);
  }

  /** Says whether a vertex that is in no tree is exposed and above its floor. */
  public boolean isRoot(int v) {
    int leader = vertices.leader(v);
    return vertices.mate(leader) == ~v && vertices.level(v, leader) > graph.floorOf(v, price);
  }

  /** Grows one tree until it is done, or has taken about this many edge scans. */
  public void searchFrom(int root, long budget) {
    long end = work.edgeScans + budget;
    open(1);
    trees.standing[1] = true;
    makeEven(1, vertices.leader(root));
    while (trees.standing[1] && work.edgeScans < end) {
      step();
    }
    fell(1);
  }

  /** Has trees grow from all these roots together, at each {@link #step}. */
  public void plantAll(IntList roots) {
    open(roots.size());
    for (int i = 0; i < roots.size(); i++) {
      int root = roots.get(i);
      jointRoots.add(root);
      // Those with an odd dual start a tick later.
      if (isRoot(root) && (vertices.dual(root, 0) & 1) == 0) {
        trees.standing[i + 1] = true;
        vertices.retag(vertices.leader(root), evenTag(i + 1), 0);
      }
    }
    watchAfresh();
  }

  /** Takes the next step, or returns false if no tree is left. */
  public boolean step() {
    if (watcher.isFull() || trees.memberCount() > memberRoom) {
      watchAfresh();
    }
    return agenda.takeStep();
  }

  /** Returns how many edges the matching has gained since the trees were planted. */
  public int augmentations() {
    return augmentations;
  }

  /** Returns about how many of the trees that were planted together still stand. */
  public int treesLeft() {
    return treeCount - felled;
  }

  /** Returns how far the roots' duals have fallen since time 0. */
  public long now() {
    return watcher.queue.now();
  }

  public void fellAll() {
    for (int tree = 1; tree <= treeCount; tree++) {
      fell(tree);
    }
  }

  private void open(int count) {
    treeCount = count;
    augmentations = 0;
    felled = 0;
    jointRoots.clear();
    trees.open(count);
    watcher.restart(count, 0);
  }

  private final class TreeSteps implements Agenda.Steps {
    @Override
    public void plant(int tree, int root) {
      if (isRoot(root)) {
        trees.standing[tree] = true;
        makeEven(tree, vertices.leader(root));
      }
    }

    @Override
    public void follow(int tree, int v, int w) {
      int leader = vertices.leader(w);
      int otherTree = treeOf(vertices.tag(leader));
      int mate = vertices.mate(leader);
      if (otherTree == NO_TREE && mate >= 0) {
        makeOdd(tree, v, w);
        makeEven(tree, vertices.leader(mate));
      } else if (otherTree == tree) {
        shrink(tree, v, w);
      } else {
        augment(tree, v, otherTree, w);
      }
    }

    @Override
    public void expand(int tree, int leader) {
      expandOdd(tree, leader);
    }

    @Override
    public void expose(int tree, int v) {
      trees.flipPath(v, ~v);
      fell(tree);
    }
  }

  /** Matches the even vertex v with w, which is even in another tree, or free and exposed. */
  private void augment(int tree, int v, int otherTree, int w) {
    trees.flipPath(v, w);
    trees.flipPath(w, v);
    augmentations++;
    fell(tree);
    if (otherTree == NO_TREE) {
      watcher.watchFree(vertices.leader(w));
    } else {
      fell(otherTree);
    }
  }

  private void makeEven(int tree, int leader) {
    vertices.retag(leader, evenTag(tree), now());
    trees.enlist(tree, leader);
    watcher.watchEven(blossoms.node(leader), leader, tree, /* bothWays= */ true);
  }

  /** Hangs the blossom of vertex {@code to} from vertex {@code from}. */
  private void makeOdd(int tree, int from, int to) {
    int leader = vertices.leader(to);
    vertices.retag(leader, oddTag(tree), now());
    trees.enlist(tree, leader);
    trees.setLink(leader, from, to);
    watcher.watchOdd(leader, tree);
  }

  private void fell(int tree) {
    trees.standing[tree] = false;
    felled++;
    for (int leader = trees.removeMember(tree); leader != NONE; leader = trees.removeMember(tree)) {
      if (treeOf(vertices.tag(leader)) == tree) {
        vertices.retag(leader, FREE, now());
        watcher.watchFree(leader);
      }
    }
  }

  /** Shrinks the cycle that runs down the tree to v, across to w, and up again. */
  private void shrink(int tree, int v, int w) {
    int base = trees.commonAncestor(vertices.leader(v), vertices.leader(w));
    int mate = vertices.mate(base);
    nodes.clear();
    linkPath(tree, vertices.leader(v), base, false);
    blossoms.link(v, w, true);
    linkPath(tree, vertices.leader(w), base, true);
    int leader = blossoms.shrink(base, now());
    vertices.setMate(leader, mate);
    for (int i = 0; i < nodes.size(); i++) {
      watcher.watchEven(nodes.get(i), leader, tree, /* bothWays= */ true);
    }
  }

  /** Links one side of the cycle, and turns its odd nodes even and lists them. */
  private void linkPath(int tree, int start, int base, boolean upwards) {
    for (int even = start; even != base; ) {
      int odd = vertices.leader(vertices.mate(even));
      blossoms.link(vertices.mate(odd), vertices.mate(even), upwards);
      blossoms.link(trees.linkTo(odd), trees.linkFrom(odd), upwards);
      vertices.retag(odd, evenTag(tree), now());
      nodes.add(blossoms.node(odd));
      even = vertices.leader(trees.linkFrom(odd));
    }
  }

  /** Puts in an odd blossom's place its even-length way from where the tree enters to its base. */
  private void expandOdd(int tree, int leader) {
    int from = trees.linkFrom(leader);
    int to = trees.linkTo(leader);
    vertices.retag(leader, FREE, now());
    blossoms.expand(leader, nodes);
    int entered = 0;
    while (nodes.get(entered) != blossoms.node(vertices.leader(to))) {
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
      if (blossoms.firstVertex(nodes.get(i)) != leader) {
        watcher.watchSplit(nodes.get(i));
      }
    }
    for (int i = entered; nodes.get(i) != nodes.get(0); i += 2 * direction) {
      makeEven(tree, blossoms.firstVertex(nodes.get(i + direction)));
    }
    if (vertices.tag(leader) == FREE) {
      watcher.watchFree(leader);
    }
  }

  /** Lists the trees' members and events anew, without those that have lapsed. */
  private void watchAfresh() {
    trees.forgetMembers(treeCount);
    watcher.restart(treeCount, now());
    for (int i = 0; i < jointRoots.size(); i++) {
      if (!trees.standing[i + 1] && isRoot(jointRoots.get(i))) {
        watcher.watchRoot(jointRoots.get(i), i + 1);
      }
    }
    for (int leader = 0; leader < graph.vertexCount; leader++) {
      int tag = vertices.tag(leader);
      if (tag > FREE) {
        trees.enlist(treeOf(tag), leader);
        if (isOdd(tag)) {
          watcher.watchOdd(leader, treeOf(tag));
        } else {
          watcher.watchEven(blossoms.node(leader), leader, treeOf(tag), /* bothWays= */ false);
        }
      }
    }
  }
}
