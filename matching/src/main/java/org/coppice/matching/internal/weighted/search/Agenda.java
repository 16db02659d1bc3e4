package org.coppice.matching.internal.weighted.search;

import static org.coppice.graph.internal.Ids.NONE;
import static org.coppice.matching.internal.weighted.search.Vertices.FREE;
import static org.coppice.matching.internal.weighted.search.Vertices.isEven;
import static org.coppice.matching.internal.weighted.search.Vertices.oddTag;
import static org.coppice.matching.internal.weighted.search.Vertices.treeOf;

import org.coppice.matching.internal.trees.Work;
import org.coppice.matching.internal.weighted.search.EventQueue.Kind;

/**
 * Moves the clock to the next step that is due, and has the search take it. The trees may have
 * changed since an event was queued, so each is checked as it comes up, and put off if it is early.
 */
final class Agenda {
  /** The steps of the search. */
  interface Steps {
    /** Plants the tree at this vertex, if that is still a root. */
    void plant(int tree, int root);

    /** Follows the tight edge from the tree's even vertex v to w, which is free or even. */
    void follow(int tree, int v, int w);

    /** Expands the tree's odd blossom, whose dual is zero. */
    void expand(int tree, int leader);

    /** Exposes the tree's even vertex, which is at its floor, in place of the root. */
    void expose(int tree, int v);
  }

  private final GainGraph graph;
  private final Vertices vertices;
  private final Blossoms blossoms;
  private final Trees trees;
  private final Watcher watcher;
  private final EventQueue queue;
  private final Steps steps;
  private final Work work;
  private final EventQueue.Reader anyStep = this::stepIfDue;
  private final EventQueue.Reader augmentation = this::augmentIfDue;

  Agenda(
      GainGraph graph,
      Vertices vertices,
      Blossoms blossoms,
      Trees trees,
      Watcher watcher,
      Steps steps,
      Work work) {
    this.graph = graph;
    this.vertices = vertices;
    this.blossoms = blossoms;
    this.trees = trees;
    this.watcher = watcher;
    this.queue = watcher.queue;
    this.steps = steps;
    this.work = work;
  }

  /** Takes one step, or stops when the watcher is full. Returns false if no tree is left. */
  boolean takeStep() {
    if (!watcher.isAlone()) {
      // Where many gains tie, trees that grew first would scan a hub or a large blossom again for
      // each augmentation. So edges between two trees go before all else that is due with them.
      return queue.preview(trees.standing, augmentation)
          || queue.takeBefore(Long.MAX_VALUE, trees.standing, anyStep);
    } else if (queue.takeBefore(watcher.loneDeadline(), trees.standing, anyStep)) {
      return true;
    } else if (!trees.standing[1]) {
      return false;
    }
    queue.restartAt(watcher.loneDeadline());
    if (watcher.lastNeighbor() == NONE) {
      steps.expose(1, watcher.lastVertex());
    } else {
      steps.follow(1, watcher.lastVertex(), watcher.lastNeighbor());
    }
    return true;
  }

  private boolean augmentIfDue(Kind kind, int tree, int v, long arc) {
    if (kind != Kind.EDGE) {
      return false;
    }
    work.spend(1);
    int tag = vertices.tag(vertices.leader(graph.neighbor(arc)));
    return isEven(tag) && treeOf(tag) != tree && followIfTight(tree, v, arc);
  }

  private boolean stepIfDue(Kind kind, int tree, int v, long arc) {
    work.spend(1);
    boolean taken =
        switch (kind) {
          case EDGE -> followIfTight(tree, v, arc);
          case WAITING_EDGE -> followWaitingIfTight(v);
          case EMPTY_BLOSSOM -> expandIfEmpty(tree, v);
          case FLOOR -> {
            steps.expose(tree, v);
            yield true;
          }
          case ROOT -> {
            steps.plant((int) arc, v);
            yield true;
          }
        };
    return taken || watcher.isFull();
  }

  private boolean followIfTight(int tree, int v, long arc) {
    int w = graph.neighbor(arc);
    int leader = vertices.leader(v);
    int other = vertices.leader(w);
    int tag = vertices.tag(other);
    long slackAtZero =
        vertices.level(v, leader) + vertices.level(w, other) - graph.doubledGain(arc);
    boolean tight =
        tag == FREE
            ? slackAtZero == queue.now()
            : isEven(tag) && other != leader && slackAtZero == 2 * queue.now();
    if (tight) {
      steps.follow(tree, v, w);
    } else if (tag == FREE && !blossoms.isBlossom(other)) {
      watcher.watchEdge(slackAtZero, tree, v, arc);
    } else if (!isEven(tag) && watcher.mayBeFree(other, tree)) {
      watcher.letWait(other, slackAtZero, tree, v, arc);
    }
    // If both ends are even, the one that turned even last gave the edge an event on time.
    return tight;
  }

  private boolean followWaitingIfTight(int leader) {
    WaitingEdges waiting = watcher.waiting;
    int entry = waiting.first(leader);
    if (vertices.tag(leader) != FREE
        || entry == NONE
        || waiting.key(entry) + vertices.level(leader) != queue.now()) {
      return false;
    } else if (!watcher.stillLeadsTo(leader, entry)) {
      watcher.watchFree(leader);
      return false;
    }
    steps.follow(waiting.tree(entry), waiting.vertex(entry), graph.neighbor(waiting.arc(entry)));
    return true;
  }

  private boolean expandIfEmpty(int tree, int leader) {
    boolean empty =
        vertices.tag(leader) == oddTag(tree)
            && blossoms.isBlossom(leader)
            && blossoms.dualSum(blossoms.node(leader), queue.now()) == 0;
    if (empty) {
      steps.expand(tree, leader);
    }
    return empty;
  }
}
