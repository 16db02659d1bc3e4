package org.coppice.matching.internal.weighted.search;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.graph.internal.Buffers;
import org.coppice.matching.internal.trees.IntList;

/**
 * The alternating trees, whose members are leaders. An even leader's parent is its mate, and an odd
 * leader's is given by its link. Trees are numbered from 1.
 */
final class Trees {
  /** Owns the events that belong to no tree, and always stands. */
  static final int NO_TREE = 0;

  /** standing[t] says whether tree t is planted and not yet felled. */
  boolean[] standing = Buffers.NO_FLAGS;

  private final Vertices vertices;

  /** An odd leader t hangs from vertex link[2t], by an edge to its own vertex link[2t + 1]. */
  private int[] link = Buffers.NO_INTS;

  /**
   * Pairs of a leader that joined a tree, and where the tree's pair before it is. It may have left.
   */
  private final IntList members = new IntList();

  private int[] lastMember = Buffers.NO_INTS;

  /** All false between calls. */
  private boolean[] marked = Buffers.NO_FLAGS;

  private final IntList markedLeaders = new IntList();

  Trees(Vertices vertices) {
    this.vertices = vertices;
  }

  void reset(int n) {
    link = Buffers.atLeast(link, 2 * n);
    marked = Buffers.atLeast(marked, n);
  }

  /** Makes room for this many trees, none of which stands yet. */
  void open(int count) {
    standing = Buffers.atLeast(standing, count + 1);
    lastMember = Buffers.atLeast(lastMember, count + 1);
    Arrays.fill(standing, 0, count + 1, false);
    standing[NO_TREE] = true;
    forgetMembers(count);
  }

  void forgetMembers(int treeCount) {
    members.clear();
    Arrays.fill(lastMember, 0, treeCount + 1, NONE);
  }

  int memberCount() {
    return members.size() / 2;
  }

  void enlist(int tree, int leader) {
    members.add(leader, lastMember[tree]);
    lastMember[tree] = members.size() - 2;
  }

  /** Takes the next leader that once joined this tree, or returns NONE. */
  int removeMember(int tree) {
    int at = lastMember[tree];
    if (at == NONE) {
      return NONE;
    }
    lastMember[tree] = members.get(at + 1);
    return members.get(at);
  }

  void setLink(int oddLeader, int from, int to) {
    link[2 * oddLeader] = from;
    link[2 * oddLeader + 1] = to;
  }

  int linkFrom(int oddLeader) {
    return link[2 * oddLeader];
  }

  int linkTo(int oddLeader) {
    return link[2 * oddLeader + 1];
  }

  /** Gives v's blossom a new mate, and swaps matched and unmatched edges from there to the root. */
  void flipPath(int v, int newMate) {
    int even = vertices.leader(v);
    int oldMate = vertices.mate(even);
    vertices.setMate(even, newMate);
    while (oldMate >= 0) {
      int odd = vertices.leader(oldMate);
      even = vertices.leader(linkFrom(odd));
      oldMate = vertices.mate(even);
      vertices.setMate(odd, linkFrom(odd));
      vertices.setMate(even, linkTo(odd));
    }
  }

  /**
   * Climbs from two even leaders in turn, so that the work is that of the cycle which they close.
   */
  int commonAncestor(int oneLeader, int otherLeader) {
    int climber = oneLeader;
    int waiting = otherLeader;
    while (climber == NONE || !marked[climber]) {
      int next = NONE;
      if (climber != NONE) {
        marked[climber] = true;
        markedLeaders.add(climber);
        next = grandparent(climber);
      }
      climber = waiting;
      waiting = next;
    }
    while (!markedLeaders.isEmpty()) {
      marked[markedLeaders.pop()] = false;
    }
    return climber;
  }

  private int grandparent(int evenLeader) {
    int mate = vertices.mate(evenLeader);
    return mate < 0 ? NONE : vertices.leader(linkFrom(vertices.leader(mate)));
  }
}
