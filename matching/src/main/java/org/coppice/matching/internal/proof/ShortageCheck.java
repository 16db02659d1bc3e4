package org.coppice.matching.internal.proof;

import static com.google.common.base.Preconditions.checkArgument;
import static org.coppice.matching.internal.partners.Shortage.BARRIER;
import static org.coppice.matching.internal.partners.Shortage.NEEDY;

import java.util.Arrays;
import java.util.BitSet;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.partners.Shortage;
import org.coppice.matching.internal.partners.Vocabulary;
import org.coppice.matching.internal.weighted.Candidates;

/** Counts both sides of Lovász's condition again. Hall's is the case without odd groups. */
final class ShortageCheck implements Candidates.Visitor {
  private final Vocabulary words;
  private final int[] part;
  private final boolean[] odd;
  private final BitSet neighbors = new BitSet();
  private long available;

  private ShortageCheck(Shortage shortage, Vocabulary words) {
    this.words = words;
    part = shortage.part();
    odd = new boolean[shortage.groupCount()];
  }

  static void check(Candidates edges, Demand demand, Shortage shortage, Vocabulary words) {
    ShortageCheck count = new ShortageCheck(shortage, words);
    edges.scan(count);
    long needed = shortage.groupCount();
    for (int v = 0; v < demand.vertexCount(); v++) {
      int part = shortage.part()[v];
      needed += part == NEEDY ? demand.least()[v] : 0;
      count.available += part == BARRIER ? demand.most()[v] : 0;
      if (part >= 0) {
        if (demand.least()[v] != demand.most()[v]) {
          throw new IllegalArgumentException(
              words.describe(v) + " of a group has a choice of counts");
        }
        count.odd[part] ^= demand.most()[v] % 2 == 1;
      }
    }
    for (int group = 0; group < count.odd.length; group++) {
      checkArgument(count.odd[group], "group %s is not odd", group);
    }
    checkArgument(
        needed > count.available && needed == shortage.needed(),
        "the shortage is not as stated: %s partners are needed and %s are available",
        needed,
        count.available);
    checkArgument(
        count.available == shortage.available(), "%s partners are available", count.available);
    checkArgument(
        Arrays.equals(count.neighbors.stream().toArray(), shortage.neighbors()),
        "the needy have other neighbours");
  }

  @Override
  public void visit(int u, int v, long gain, long name) {
    follow(u, v);
    follow(v, u);
  }

  private void follow(int from, int to) {
    if (part[from] == NEEDY) {
      available += part[to] == BARRIER ? 0 : 1;
      neighbors.set(to, part[to] != NEEDY);
    } else if (part[from] >= 0 && part[to] == NEEDY) {
      odd[part[from]] ^= true;
    } else if (part[from] >= 0 && part[to] != BARRIER && part[to] != part[from]) {
      throw new IllegalArgumentException(
          "the pair of " + words.describePair(from, to) + " leaves an odd group");
    }
  }
}
