package org.coppice.matching.internal.seats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Names;
import org.coppice.matching.internal.partners.Answer;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.partners.Edges;
import org.coppice.matching.internal.partners.Shortage;
import org.coppice.matching.internal.partners.Vocabulary;
import org.coppice.matching.internal.proof.AnswerCheck;
import org.coppice.matching.internal.weighted.Candidates;
import org.junit.jupiter.api.Test;

class ShortageSearchTest {
  @Test
  void fromNoEdgesAtAllItReachesAShortageThatHoldsForEveryEdge() {
    SplittableRandom random = new SplittableRandom(2);
    int impossible = 0;
    for (int round = 0; round < 150; round++) {
      int n = random.nextInt(3, 12);
      int m = random.nextInt(n, 3 * n);
      Adjacency graph = new Adjacency().loadUndirected(n, m, random.ints(2L * m, 0, n).toArray());
      int[] most = random.ints(n, 1, 4).toArray();
      int[] least = Arrays.stream(most).map(k -> random.nextInt(8) == 0 ? k - 1 : k).toArray();
      Demand demand = new Demand(least, most, Demand.ANY);
      Answer whole = new GeneralSolver(demand, 0).answer(graph, new long[m]);
      if (whole.shortage() != null) {
        Candidates all = Candidates.of(graph, new long[m]);
        Answer found = new Answer(whole.solution(), ShortageSearch.find(all, new Edges(0), demand));
        AnswerCheck.check(all, demand, found, Vocabulary.ofGraph(Names.NUMBERS));
        impossible++;
      }
    }
    assertTrue(impossible > 50, impossible + " were impossible");
  }

  @Test
  void anOddCliqueIsExplainedFromAFewEdgesAtEachVertex() {
    int n = 81;
    int[] ends = new int[n * (n - 1)];
    for (int u = 0, at = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        ends[at++] = u;
        ends[at++] = v;
      }
    }
    Adjacency graph = new Adjacency().loadUndirected(n, ends.length / 2, ends);
    int[] one = new int[n];
    Arrays.fill(one, 1);
    Edges core = new Edges(0);
    Shortage shortage =
        ShortageSearch.find(
            Candidates.of(graph, new long[graph.edgeCount]),
            core,
            new Demand(one, one, Demand.ANY));
    assertEquals(1, shortage.groupCount());
    assertTrue(core.size() < 10 * n, core.size() + " edges");
  }
}
