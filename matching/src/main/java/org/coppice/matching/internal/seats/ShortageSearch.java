package org.coppice.matching.internal.seats;

import static org.coppice.matching.internal.partners.Shortage.BARRIER;
import static org.coppice.matching.internal.partners.Shortage.NEEDY;
import static org.coppice.matching.internal.partners.Shortage.OTHER;

import java.util.Arrays;
import org.coppice.graph.internal.Ids;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.partners.Edges;
import org.coppice.matching.internal.partners.Shortage;
import org.coppice.matching.internal.weighted.Candidates;

/**
 * Finds the cause of an impossible demand from some of the edges. One pass over them all then
 * counts the shortage, or adds a few of those that make the sets wrong.
 */
final class ShortageSearch implements Candidates.Visitor {
  /** The edges that a vertex adds in a round. */
  private static final int PICKS = 8;

  private final int[] part;
  private final Edges core;
  private final long[] coreNames;
  private final int[] picks;
  private final boolean[] nextToNeedy;
  private long fromNeedy;

  private ShortageSearch(int[] part, Edges core) {
    this.part = part;
    this.core = core;
    coreNames = core.sortedNames();
    picks = new int[part.length];
    nextToNeedy = new boolean[part.length];
  }

  /** Takes edges that cannot meet the demand, and some of them, to which it may add. */
  static Shortage find(Candidates all, Edges core, Demand demand) {
    while (true) {
      int before = core.size();
      ShortageSearch round = new ShortageSearch(LovaszSets.parts(core, demand), core);
      all.scan(round);
      if (core.size() == before) {
        return round.shortage(demand);
      }
    }
  }

  /** Returns the shortage of the vertices that need more partners than so many. */
  static Shortage ofDegrees(Candidates all, Demand demand, boolean[] needy) {
    int[] part = new int[needy.length];
    Arrays.setAll(part, v -> needy[v] ? NEEDY : OTHER);
    ShortageSearch count = new ShortageSearch(part, new Edges(0));
    all.scan((u, v, gain, name) -> count.count(u, v));
    return count.shortage(demand);
  }

  @Override
  public void visit(int u, int v, long gain, long name) {
    count(u, v);
    boolean matters =
        part[u] != BARRIER && part[v] != BARRIER && (part[u] != part[v] || part[u] == NEEDY);
    if (matters
        && picks[u] < PICKS
        && picks[v] < PICKS
        && Arrays.binarySearch(coreNames, name) < 0) {
      picks[u]++;
      picks[v]++;
      core.add(u, v, gain, name);
    }
  }

  private void count(int u, int v) {
    follow(u, v);
    follow(v, u);
  }

  private void follow(int from, int to) {
    if (part[from] == NEEDY) {
      nextToNeedy[to] = true;
      fromNeedy += part[to] == BARRIER ? 0 : 1;
    }
  }

  private Shortage shortage(Demand demand) {
    int groups = 0;
    long needed = 0;
    long available = fromNeedy;
    for (int v = 0; v < part.length; v++) {
      groups = Math.max(groups, part[v] + 1);
      needed += part[v] == NEEDY ? demand.least()[v] : 0;
      available += part[v] == BARRIER ? demand.most()[v] : 0;
    }
    int[] neighbors = Ids.where(part.length, v -> nextToNeedy[v] && part[v] != NEEDY);
    return new Shortage(part, groups, needed + groups, available, neighbors);
  }
}
