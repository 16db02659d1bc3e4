package org.coppice.choco;

import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.loop.lns.neighbors.INeighbor;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.coppice.choco.internal.FilterPropagator;
import org.coppice.choco.internal.search.AdjacentTrees;
import org.coppice.choco.internal.search.BestFirst;

/**
 * The search for a weighted constraint of {@link ForestConstraints}.
 *
 * <pre>{@code
 * Constraint forest = ForestConstraints.properForest(graph, chosen, trees, weights, total);
 * forest.post();
 * model.getSolver().setSearch(ForestSearch.bestFirst(forest));
 * Solution best = model.getSolver().findOptimalSolution(total, Model.MINIMIZE);
 * }</pre>
 */
public final class ForestSearch {
  private ForestSearch() {}

  /**
   * Returns a strategy that follows the constraint's best forest: the heaviest if the model
   * maximizes the total, and else the lightest. It first keeps the total near its bound, and widens
   * that until there is a solution or it has failed 200 times. A model with no side constraints is
   * proved without a failure.
   *
   * <p>Under {@code atMost} and {@code treeLoads} it takes turns with a local search for forests
   * that meet them, and tries each better one that this finds. So it has good solutions early, and
   * is still complete. The same model always gives the same search.
   *
   * <p>It restarts the search only where no solution can be listed twice: before the first, or
   * while each must be better than the last. It fixes only the variables of this constraint: add
   * another strategy after it for the rest.
   *
   * @throws IllegalArgumentException unless it is a weighted constraint of ForestConstraints
   */
  public static AbstractStrategy<IntVar> bestFirst(Constraint weighted) {
    return new BestFirst(FilterPropagator.ofWeighted(weighted));
  }

  /**
   * Returns a neighbourhood for Choco's large neighbourhood search, for a problem that is too large
   * to prove. It frees a few adjacent trees of the best solution so far, or a connected part of
   * them if they are large, and keeps the other edges. It frees more while that is soon searched,
   * and the search ends once it has searched the whole. Other variables are never fixed.
   *
   * <pre>{@code
   * solver.setSearch(ForestSearch.bestFirst(forest));
   * solver.setLNS(ForestSearch.adjacentTrees(forest), new FailCounter(model, 50));
   * solver.limitTime("10s");
   * }</pre>
   *
   * @throws IllegalArgumentException unless it is a weighted constraint of ForestConstraints, or if
   *     the model uses lazy clause generation, under which Choco has no such search
   */
  public static INeighbor adjacentTrees(Constraint weighted) {
    return new AdjacentTrees(FilterPropagator.ofWeighted(weighted));
  }
}
