package org.coppice.matching.internal.seats;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Buffers;
import org.coppice.graph.internal.Interrupts;
import org.coppice.matching.internal.partners.Answer;
import org.coppice.matching.internal.partners.Demand;
import org.coppice.matching.internal.partners.Dual;
import org.coppice.matching.internal.partners.Edges;
import org.coppice.matching.internal.partners.Solution;
import org.coppice.matching.internal.weighted.Candidates;
import org.coppice.matching.internal.weighted.Core;
import org.coppice.matching.internal.weighted.HeaviestMatching;
import org.coppice.matching.internal.weighted.ReserveRepair;
import org.jspecify.annotations.Nullable;

/** Finds the best partners on a graph that may have odd cycles, or why there are none. */
public final class GeneralSolver {
  /** Above this mean degree, only a core of the edges is expanded into a gadget. */
  private static final int DENSE_DEGREE = 40;

  /** Among more, a pass over all pairs costs more than a solve of the core. */
  private static final int MANY_ITEMS = 1_000;

  private final Demand demand;
  private final long largestGain;

  /** Takes the largest magnitude of a gain. */
  public GeneralSolver(Demand demand, long largestGain) {
    Interrupts.check();
    this.demand = demand;
    this.largestGain = largestGain;
  }

  /** Answers for a graph, whose edges are named by their numbers. */
  public Answer answer(Adjacency graph, long[] gain) {
    Candidates all = Candidates.of(graph, gain);
    Answer starved = starved(all, graph::degree);
    if (starved != null) {
      return starved;
    }
    long seats = 0;
    for (int v = 0; v < graph.vertexCount; v++) {
      seats += Math.min(demand.most()[v], graph.degree(v));
    }
    return graph.slotCount() > DENSE_DEGREE * seats ? onCore(all) : onAll(all);
  }

  /**
   * Answers for edges without parallels, which need not be stored.
   *
   * @param samples each a small share of the edges, spread over all vertices
   */
  public Answer answer(Candidates all, List<Candidates> samples) {
    Answer starved = starved(all, v -> all.vertexCount() - 1);
    if (starved != null) {
      return starved;
    }
    if (all.vertexCount() > MANY_ITEMS) {
      return finish(all, ReserveRepair.solve(all, samples, core -> seat(all, edges(core))));
    }
    return all.vertexCount() > DENSE_DEGREE ? onCore(all) : onAll(all);
  }

  /** Answers if some vertices need more partners than they can have edges. */
  private @Nullable Answer starved(Candidates all, IntUnaryOperator degree) {
    boolean[] needy = new boolean[demand.vertexCount()];
    boolean any = false;
    for (int v = 0; v < needy.length; v++) {
      needy[v] = demand.least()[v] > degree.applyAsInt(v);
      any |= needy[v];
    }
    if (!any) {
      return null;
    }
    Solution none = new Solution(new Edges(0), Dual.plain(0, Buffers.NO_LONGS), false);
    return new Answer(none, ShortageSearch.ofDegrees(all, demand, needy));
  }

  private Answer onAll(Candidates all) {
    Edges edges = new Edges((int) all.edgeCount());
    all.scan(edges::add);
    return finish(all, seat(all, edges));
  }

  private Answer onCore(Candidates all) {
    Core core = new Core();
    return finish(
        all, new HeaviestMatching().repair(all, core, (graph, gain) -> seat(all, edges(core))));
  }

  private static Edges edges(Core core) {
    Edges edges = new Edges(core.size());
    for (int e = 0; e < core.size(); e++) {
      edges.add(core.source(e), core.target(e), core.gain(e), core.name(e));
    }
    return edges;
  }

  private Seated seat(Candidates all, Edges edges) {
    long extreme = demand.extremePrice(all.edgeCount(), largestGain);
    return new Seating(edges, demand, extreme, largestGain).solve();
  }

  private Answer finish(Candidates all, Seated seated) {
    Solution solution = seated.solution;
    return new Answer(
        solution, solution.feasible() ? null : ShortageSearch.find(all, seated.edges, demand));
  }
}
