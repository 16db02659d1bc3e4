package org.coppice.matching.internal.sides;

import static org.coppice.graph.Goal.MAXIMIZE;
import static org.coppice.matching.PartnerRanges.AT_MOST_ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.coppice.matching.Assignment;
import org.coppice.matching.MatchingSize;
import org.coppice.matching.PartnersCertificate;
import org.junit.jupiter.api.Test;

class SmallTableTest {
  /** Rows that want the same few columns outlast the bids, so searches decide who goes without. */
  @Test
  void whenColumnsAreContestedTheRightRowsStayAlone() {
    SplittableRandom random = new SplittableRandom(6);
    for (int round = 0; round < 300; round++) {
      int n = random.nextInt(3, 9);
      int wanted = random.nextInt(1, n);
      int noise = random.nextInt(1, 8);
      double[][] table = new double[n][n];
      for (double[] row : table) {
        int keenness = random.nextInt(20, 60);
        for (int column = 0; column < n; column++) {
          row[column] = column < wanted ? keenness + random.nextInt(noise) : -1;
        }
      }
      var best = Assignment.best(table, MAXIMIZE, MatchingSize.ANY, AT_MOST_ONE, AT_MOST_ONE);
      assertEquals(heaviest(table), best.orElseThrow().weight().doubleValue());
      PartnersCertificate.check(table, best);
    }
  }

  /** Keeps the most that the rows so far can gain from each set of columns. */
  private static double heaviest(double[][] table) {
    double[] most = new double[1 << table.length];
    for (double[] row : table) {
      for (int set = most.length - 1; set > 0; set--) {
        for (int column = 0; column < row.length; column++) {
          if ((set >> column & 1) == 1) {
            most[set] = Math.max(most[set], most[set ^ (1 << column)] + row[column]);
          }
        }
      }
    }
    return most[most.length - 1];
  }
}
