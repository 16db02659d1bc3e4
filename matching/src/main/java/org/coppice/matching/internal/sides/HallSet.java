package org.coppice.matching.internal.sides;

import java.util.Arrays;
import org.coppice.graph.internal.Ids;
import org.coppice.matching.internal.partners.Shortage;

/** Reads the cause of a failure from the buyers that the failed searches reached (Hall, 1935). */
final class HallSet {
  private HallSet() {}

  /** Goes on after one search has failed, so that the shortage names all who are short. */
  static Shortage find(Market market, PathSearch search) {
    for (int buyer : market.buyers) {
      while (market.taken[buyer] < market.least[buyer] && !search.isStranded(buyer)) {
        search.serve(buyer, Integer.MAX_VALUE);
      }
    }
    int n = market.level.length;
    int[] part = new int[n];
    Arrays.fill(part, Shortage.OTHER);
    int[] edgesToNeedy = new int[n];
    long needed = 0;
    for (int buyer : market.buyers) {
      if (search.isStranded(buyer)) {
        part[buyer] = Shortage.NEEDY;
        needed += market.least[buyer];
        int count =
            market.neighbors.gather(
                buyer, market.level, 1, Neighbors.NO_BAR, market.places, market.worths);
        for (int i = 0; i < count; i++) {
          edgesToNeedy[market.neighbors.neighbor(buyer, market.places[i])]++;
        }
      }
    }
    long available = 0;
    for (int seller : market.sellers) {
      available += Math.min(market.most[seller], edgesToNeedy[seller]);
      if (market.most[seller] <= edgesToNeedy[seller] && edgesToNeedy[seller] > 0) {
        part[seller] = Shortage.BARRIER;
      }
    }
    return new Shortage(part, 0, needed, available, Ids.where(n, v -> edgesToNeedy[v] > 0));
  }
}
