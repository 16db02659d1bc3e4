package org.coppice.matching.internal.weighted;

import java.util.List;
import java.util.function.Function;
import org.coppice.graph.internal.Interrupts;
import org.coppice.matching.internal.trees.Work;

/**
 * {@link PriceAndRepair} where a pass over all edges costs far more than a solve of the core, as it
 * does with a function of many points. It saves passes in two ways.
 *
 * <p>The first duals are far too high, and any sample of the edges shows that. So the first rounds
 * read only samples. And each round keeps the edges of least slack in a <i>reserve</i>, whether
 * they break the dual or not. Those are the likeliest to break the next, so the core is repaired
 * from them until they all hold.
 */
public final class ReserveRepair<P extends Prices> {
  private final Core core = new Core();
  private final Function<Core, P> solver;
  private final Picks picks;
  private P best;

  private ReserveRepair(Candidates all, Function<Core, P> solver) {
    this.solver = solver;
    var unused = new PriceAndRepair(all, core, new Work()); // Gives the core its first edges.
    picks = new Picks(all.vertexCount());
    best = solver.apply(core);
  }

  /**
   * Returns the solver's answer for a core whose dual holds for all the edges.
   *
   * @param samples each a small share of the edges, spread over all vertices
   */
  public static <P extends Prices> P solve(
      Candidates all, List<Candidates> samples, Function<Core, P> solver) {
    ReserveRepair<P> rounds = new ReserveRepair<>(all, solver);
    boolean broken = true;
    for (int i = 0; i < samples.size() && broken; i++) {
      broken = rounds.repair(samples.get(i));
    }
    do {
      broken = rounds.repair(all);
    } while (broken);
    return rounds.best;
  }

  /** Says whether any of these edges broke the dual. The reserve would hold the worst of them. */
  private boolean repair(Candidates edges) {
    Core reserve = pickReserve(edges);
    int before = core.size();
    while (addViolators(reserve)) {
      best = solver.apply(core);
    }
    return core.size() > before;
  }

  private Core pickReserve(Candidates edges) {
    Prices prices = best;
    long price = prices.price();
    long[] dual = prices.vertexDual();
    edges.scan(
        (u, v, gain, name) -> {
          long excess = 2 * (gain - price) - dual[u] - dual[v];
          if (picks.wants(u, v, excess)) {
            excess -= prices.sharedDual(u, v);
            if (picks.wants(u, v, excess) && !core.contains(name)) {
              picks.offer(u, v, gain, name, excess);
            }
          }
        });
    Core reserve = new Core();
    picks.moveTo(reserve);
    return reserve;
  }

  private boolean addViolators(Core reserve) {
    int before = core.size();
    long[] dual = best.vertexDual();
    for (int e = 0; e < reserve.size(); e++) {
      Interrupts.poll(e);
      int u = reserve.source(e);
      int v = reserve.target(e);
      long excess = 2 * (reserve.gain(e) - best.price()) - dual[u] - dual[v];
      if (excess > 0 && excess > best.sharedDual(u, v)) {
        core.add(u, v, reserve.gain(e), reserve.name(e));
      }
    }
    return core.size() > before;
  }
}
