package org.coppice.forest.internal.lightest;

import java.util.function.Supplier;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.forest.internal.FreeMatching;
import org.coppice.forest.internal.Pieces;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Interrupts;
import org.coppice.spanning.internal.Kruskal;

/**
 * The lightest proper forests. Pay a price for each edge taken, and leave the count free. The best
 * solution then takes the edges of T under the price, and covers the free vertices that remain by a
 * lightest edge cover: each one's lightest edge, improved by a heaviest matching on the {@link
 * Gains} less the price. One count needs a {@link PriceSearch}. The page docs/forest-rules.md gives
 * the argument.
 */
public final class LightestProperForest extends Lightest {
  private final Kruskal kruskal;
  private final Gains gains;
  private final Pieces pieces;
  private final FreeMatching maximumMatching;
  private final PriceSearch search;
  private EdgeFlags edges = new EdgeFlags(0);

  public LightestProperForest(Adjacency whole, long[] weight) {
    super(whole, weight);
    kruskal = new Kruskal(whole, weight);
    pieces = new Pieces(whole);
    maximumMatching = new FreeMatching(pieces);
    gains = new Gains(whole, weight);
    search = new PriceSearch(whole.vertexCount, weight, kruskal, gains);
  }

  /** Returns every edge, lightest first. The array must not be written. */
  public int[] edgesByWeight() {
    return kruskal.order();
  }

  @Override
  public void reweigh() {
    kruskal.sortEdges();
  }

  @Override
  public boolean load(EdgeFlags states) {
    if (!loadGains(states)) {
      return false;
    }
    pieces.load(edges);
    maximumMatching.findFreePieces();
    max = pieces.graph.vertexCount - gains.freeCount + maximumMatching.maximize();
    search.reset(min, max);
    return true;
  }

  private boolean loadGains(EdgeFlags states) {
    edges = states;
    if (!kruskal.span(edges.optional, edges.mandatory)) {
      return false;
    }
    min = kruskal.treeCount;
    return gains.load(edges, kruskal);
  }

  /** With no price on edges, the best solution is the lightest of all. */
  @Override
  public int bestCount() {
    return search.probe(0).count;
  }

  @Override
  public long weight(int count) {
    return search.solve(count).total;
  }

  /** Returns a price for each edge at which no count is better than this one. */
  public long price(int count) {
    return search.solve(count).price;
  }

  /** Returns a new worker for the slacks of this one's edge covers. */
  public CoverSlacks newCoverSlacks() {
    return new CoverSlacks(whole, weight, gains);
  }

  /** Returns how many weighted matchings the searches have taken so far. */
  int matchings() {
    return search.matchings;
  }

  @Override
  public void choose(int count, boolean[] chosen) {
    PricedMatching matching = search.solve(count);
    kruskal.restart();
    kruskal.chooseMandatory(chosen);
    for (int i = 0; i < matching.size; i++) {
      take(gains.wholeEdge[matching.edges[i]], chosen);
    }
    for (int i = 0; i < kruskal.size; i++) {
      Interrupts.poll(i);
      int e = kruskal.spanning[i];
      if (weight[e] < matching.price || kruskal.hasLoneEnd(e)) {
        take(e, chosen);
      }
    }
    for (int i = 0; kruskal.treeCount > count; i++) {
      take(kruskal.spanning[i], chosen);
    }
  }

  private void take(int e, boolean[] chosen) {
    chosen[e] |= kruskal.join(e);
  }

  /**
   * The savings f(k) - f(k + 1), falling, are the weights of T and the steps of the heaviest
   * matchings together, less one copy of c(v) for each free vertex. So an edge of T counts once if
   * it is no vertex's lightest, and cancels a step if it is the lightest of both its ends.
   */
  @Override
  public long[] curve() {
    long[] steps = search.matcher.steps(gains.all(), gains.gain);
    long[] totals = new long[kruskal.size - gains.freeCount + steps.length + 1];
    totals[0] = kruskal.total;
    int known = 1;
    int step = 0;
    for (int i = kruskal.size - 1; i >= 0; i--) {
      long edge = weight[kruskal.spanning[i]];
      for (; step < steps.length && steps[step] > edge; known++) {
        totals[known] = totals[known - 1] - steps[step++];
      }
      if (gains.covers[i] == 0) {
        totals[known] = totals[known - 1] - edge;
        known++;
      } else if (gains.covers[i] == 2) {
        step++;
      }
    }
    for (; step < steps.length; known++) {
      totals[known] = totals[known - 1] - steps[step++];
    }
    return totals;
  }

  @Override
  public Supplier<long[]> detachedCurve() {
    Adjacency graph = whole;
    long[] weights = weight;
    EdgeFlags snapshot = edges.copy();
    return () -> {
      LightestProperForest worker = new LightestProperForest(graph, weights);
      worker.loadGains(snapshot);
      return worker.curve();
    };
  }
}
