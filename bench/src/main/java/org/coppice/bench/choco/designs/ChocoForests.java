package org.coppice.bench.choco.designs;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.coppice.choco.ForestConstraints;
import org.coppice.choco.ForestSearch;

/** The weighted constraint with its own search. */
enum ChocoForests implements Prover {
  /** States limits by {@code atMost}. */
  PRICED,
  /** States limits by Choco's own sums. */
  UNPRICED,
  /** States limits by {@code atMost}, and searches in neighbourhoods of adjacent trees. */
  NEIGHBORHOODS;

  private static final int FAILURES_PER_NEIGHBORHOOD = 50;

  @Override
  public Proof prove(Design design, List<Design.Limit> limits, int limitMillis) {
    Model model = new Model(SettingsBuilder.prod());
    BoolVar[] chosen = model.boolVarArray(design.weights.length);
    int reach = Arrays.stream(design.weights).map(Math::abs).reduce(0, Math::addExact);
    IntVar total = model.intVar(-reach, reach, true);
    IntVar trees = model.intVar(design.trees);
    Constraint forest =
        design.isProper()
            ? ForestConstraints.properForest(design.graph, chosen, trees, design.weights, total)
            : ForestConstraints.resourceForest(
                design.graph, chosen, design.resources, trees, design.weights, total);
    forest.post();
    for (Design.Limit limit : limits) {
      BoolVar[] differs =
          Arrays.stream(limit.edges)
              .mapToObj(e -> limit.reference[e] ? chosen[e].not() : chosen[e])
              .toArray(BoolVar[]::new);
      model.post(state(limit, differs, forest, model));
    }
    Design.Loads loads = design.loads;
    if (loads != null) {
      ForestConstraints.treeLoads(forest, loads.byVertex, loads.least, loads.most).post();
    }
    model.setObjective(Model.MINIMIZE, total);
    Solver solver = model.getSolver();
    solver.setSearch(ForestSearch.bestFirst(forest));
    if (this == NEIGHBORHOODS) {
      solver.setLNS(
          ForestSearch.adjacentTrees(forest), new FailCounter(model, FAILURES_PER_NEIGHBORHOOD));
    }

    long start = System.nanoTime();
    solver.addStopCriterion(() -> Proof.millisSince(start) > limitMillis);
    OptionalLong best = OptionalLong.empty();
    while (solver.solve()) {
      best = OptionalLong.of(total.getValue());
    }
    double millis = Proof.millisSince(start);
    return new Proof(best, solver.getNodeCount(), millis, millis <= limitMillis);
  }

  private Constraint state(Design.Limit limit, BoolVar[] literals, Constraint forest, Model model) {
    if (this == UNPRICED) {
      return model.scalar(literals, limit.coefficients, "<=", limit.most);
    }
    return limit.isCount()
        ? ForestConstraints.atMost(forest, literals, limit.most)
        : ForestConstraints.atMost(forest, literals, limit.coefficients, limit.most);
  }
}
