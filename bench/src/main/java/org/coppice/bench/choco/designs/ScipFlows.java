package org.coppice.bench.choco.designs;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.coppice.graph.IntGraph;

/**
 * A single-commodity flow model in SCIP. Each chosen edge points away from its tree's root, each
 * other vertex has one edge that points to it, and the roots send every vertex its load, or else
 * one unit.
 */
final class ScipFlows implements Prover {
  ScipFlows() {
    Loader.loadNativeLibraries();
  }

  @Override
  public Proof prove(Design design, List<Design.Limit> limits, int limitMillis) {
    MPSolver solver = MPSolver.createSolver("SCIP");
    try {
      MPVariable[] chosen = forest(solver, design);
      for (Design.Limit limit : limits) {
        MPConstraint row = solver.makeConstraint(-MPSolver.infinity(), limit.most);
        for (int i = 0; i < limit.edges.length; i++) {
          boolean given = limit.reference[limit.edges[i]];
          row.setCoefficient(
              chosen[limit.edges[i]], given ? -limit.coefficients[i] : limit.coefficients[i]);
          row.setUb(row.ub() - (given ? limit.coefficients[i] : 0));
        }
      }
      return solve(solver, chosen, design.weights, limitMillis);
    } finally {
      solver.delete();
    }
  }

  /** Returns the variables of the edges. */
  private static MPVariable[] forest(MPSolver solver, Design design) {
    IntGraph graph = design.graph;
    int n = graph.vertexCount();
    int largestTree = n - (design.trees - 1) * (design.isProper() ? 2 : 1);
    Design.Loads loads =
        design.loads != null
            ? design.loads
            : new Design.Loads(Design.ones(n), design.isProper() ? 2 : 1, largestTree);
    int[] load = loads.byVertex;
    MPConstraint[] entered = new MPConstraint[n];
    MPConstraint[] supplied = new MPConstraint[n];
    Arrays.setAll(entered, v -> solver.makeConstraint(1, 1));
    Arrays.setAll(supplied, v -> solver.makeConstraint(load[v], load[v]));
    MPConstraint roots = solver.makeConstraint(design.trees, design.trees);
    for (int v : design.isProper() ? IntStream.range(0, n).toArray() : design.resources) {
      MPVariable isRoot = solver.makeBoolVar("");
      roots.setCoefficient(isRoot, 1);
      entered[v].setCoefficient(isRoot, 1);
      supplied[v].setCoefficient(flow(solver, isRoot, loads.least, loads.most), 1);
    }
    MPVariable[] chosen = solver.makeBoolVarArray(graph.edgeCount());
    for (int e = 0; e < chosen.length; e++) {
      MPConstraint oneWay = solver.makeConstraint(0, 0);
      oneWay.setCoefficient(chosen[e], -1);
      int[] ends = {graph.source(e), graph.target(e)};
      for (int side = 0; side < 2 && ends[0] != ends[1]; side++) {
        MPVariable arc = solver.makeBoolVar("");
        MPVariable flow = flow(solver, arc, load[ends[side]], loads.most - load[ends[1 - side]]);
        oneWay.setCoefficient(arc, 1);
        entered[ends[side]].setCoefficient(arc, 1);
        supplied[ends[side]].setCoefficient(flow, 1);
        supplied[ends[1 - side]].setCoefficient(flow, -1);
      }
    }
    // Redundant, but it tightens the linear relaxation.
    for (int v = 0; v < n && design.isProper(); v++) {
      MPConstraint covered = solver.makeConstraint(1, MPSolver.infinity());
      Arrays.stream(design.edgesAt(v)).forEach(e -> covered.setCoefficient(chosen[e], 1));
    }
    return chosen;
  }

  /** Returns a flow that is zero unless it is used, and then from least to most. */
  private static MPVariable flow(MPSolver solver, MPVariable used, int least, int most) {
    MPVariable flow = solver.makeNumVar(0, most, "");
    MPConstraint above = solver.makeConstraint(0, MPSolver.infinity());
    above.setCoefficient(flow, 1);
    above.setCoefficient(used, -least);
    MPConstraint below = solver.makeConstraint(-MPSolver.infinity(), 0);
    below.setCoefficient(flow, 1);
    below.setCoefficient(used, -most);
    return flow;
  }

  private static Proof solve(MPSolver solver, MPVariable[] chosen, int[] weights, int limitMillis) {
    for (int e = 0; e < chosen.length; e++) {
      solver.objective().setCoefficient(chosen[e], weights[e]);
    }
    solver.objective().setMinimization();
    solver.setTimeLimit(limitMillis);
    MPSolverParameters exact = new MPSolverParameters();
    exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    long start = System.nanoTime();
    ResultStatus status = solver.solve(exact);
    double millis = Proof.millisSince(start);
    OptionalLong best = OptionalLong.empty();
    if (status == ResultStatus.OPTIMAL || status == ResultStatus.FEASIBLE) {
      best =
          OptionalLong.of(
              IntStream.range(0, chosen.length)
                  .mapToLong(e -> weights[e] * Math.round(chosen[e].solutionValue()))
                  .sum());
    } else if (status != ResultStatus.INFEASIBLE && status != ResultStatus.NOT_SOLVED) {
      throw new IllegalStateException("SCIP ended with the status " + status);
    }
    boolean finished = status == ResultStatus.OPTIMAL || status == ResultStatus.INFEASIBLE;
    return new Proof(best, solver.nodes(), millis, finished);
  }
}
