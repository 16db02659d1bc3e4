package org.coppice.bench.loss;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.coppice.forest.EdgeState;
import org.coppice.graph.IntGraph;

/**
 * A quadratic flow model in SCIP. Each edge is two arcs, each vertex but the resources is entered
 * by one chosen arc, and only chosen arcs carry flow. A third flow, of one unit to every vertex,
 * keeps the chosen arcs connected.
 */
final class ScipLoss implements Peer {
  /** The model's loss is scaled to about this, which suits SCIP's absolute tolerances. */
  private static final double SCALED_LOSS = 1_000;

  private MPModelProto.Builder model = MPModelProto.newBuilder();

  ScipLoss() {
    Loader.loadNativeLibraries();
  }

  @Override
  public Optional<Proof> prove(Grid grid, double usualLoss, Duration limit) {
    model = MPModelProto.newBuilder();
    chooseArcs(grid);
    double scale = SCALED_LOSS / usualLoss;
    for (BigDecimal[] loads : new BigDecimal[][] {grid.real(), grid.reactive()}) {
      double unit =
          Arrays.stream(loads).mapToDouble(load -> load.abs().doubleValue()).sum() / 10 + 1e-30;
      int first =
          addFlow(
              grid, Arrays.stream(loads).mapToDouble(load -> load.doubleValue() / unit).toArray());
      for (int e = 0; e < grid.resistances().length; e++) {
        model
            .getQuadraticObjectiveBuilder()
            .addQvar1Index(first + e)
            .addQvar2Index(first + e)
            .addCoefficient(grid.resistances()[e].doubleValue() * unit * unit * scale);
      }
    }
    addFlow(grid, Arrays.stream(grid.real()).mapToDouble(load -> 1).toArray());
    MPModelRequest request =
        MPModelRequest.newBuilder()
            .setModel(model)
            .setSolverType(MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING)
            .setSolverTimeLimitSeconds(limit.toMillis() / 1e3)
            .setSolverSpecificParameters("limits/gap = 1e-6")
            .build();
    long start = System.nanoTime();
    MPSolutionResponse response = MPSolver.solveWithProto(request);
    double millis = (System.nanoTime() - start) / 1e6;
    return switch (response.getStatus()) {
      case MPSOLVER_OPTIMAL -> Optional.of(new Proof(response.getObjectiveValue() / scale, millis));
      case MPSOLVER_FEASIBLE, MPSOLVER_NOT_SOLVED -> Optional.empty();
      default -> throw new IllegalStateException("SCIP ended with " + response.getStatus());
    };
  }

  /** Variable 2e is the arc from the source of edge e, and 2e + 1 the arc to it. */
  private void chooseArcs(Grid grid) {
    IntGraph graph = grid.edges().graph();
    int entered = model.getConstraintCount();
    for (int v = 0; v < graph.vertexCount(); v++) {
      row(isResource(grid, v) ? 0 : 1, isResource(grid, v) ? 0 : 1);
    }
    int present = grid.present().length;
    MPConstraintProto.Builder changes =
        row(Double.NEGATIVE_INFINITY, (double) grid.changes().orElse(graph.edgeCount()) - present);
    for (int e = 0; e < graph.edgeCount(); e++) {
      MPConstraintProto.Builder closed =
          row(grid.edges().state(e) == EdgeState.MANDATORY ? 1 : 0, 1);
      for (int head : new int[] {graph.target(e), graph.source(e)}) {
        int arc = variable(0, 1, true);
        term(closed, arc, 1);
        term(model.getConstraintBuilder(entered + head), arc, 1);
        term(changes, arc, Arrays.binarySearch(grid.present(), e) >= 0 ? -1 : 1);
      }
    }
  }

  /** Adds a flow from source to target on each edge, and returns the first of its variables. */
  private int addFlow(Grid grid, double[] loads) {
    IntGraph graph = grid.edges().graph();
    double most = Arrays.stream(loads).filter(load -> load > 0).sum();
    double least = Arrays.stream(loads).filter(load -> load < 0).sum();
    int served = model.getConstraintCount();
    for (int v = 0; v < loads.length; v++) {
      double slack = isResource(grid, v) ? Double.POSITIVE_INFINITY : 0;
      row(loads[v] - slack, loads[v] + slack);
    }
    int first = model.getVariableCount();
    for (int e = 0; e < graph.edgeCount(); e++) {
      int flow = variable(least - most, most - least, false);
      term(model.getConstraintBuilder(served + graph.target(e)), flow, 1);
      term(model.getConstraintBuilder(served + graph.source(e)), flow, -1);
      for (int sign = -1; sign <= 1; sign += 2) {
        MPConstraintProto.Builder bound = row(Double.NEGATIVE_INFINITY, 0);
        term(bound, flow, sign);
        term(bound, 2 * e + (sign > 0 ? 0 : 1), -most);
        term(bound, 2 * e + (sign > 0 ? 1 : 0), least);
      }
    }
    return first;
  }

  private static boolean isResource(Grid grid, int v) {
    return Arrays.binarySearch(grid.resources(), v) >= 0;
  }

  private int variable(double low, double high, boolean whole) {
    model.addVariable(
        MPVariableProto.newBuilder().setLowerBound(low).setUpperBound(high).setIsInteger(whole));
    return model.getVariableCount() - 1;
  }

  private MPConstraintProto.Builder row(double low, double high) {
    return model.addConstraintBuilder().setLowerBound(low).setUpperBound(high);
  }

  private static void term(MPConstraintProto.Builder row, int variable, double coefficient) {
    row.addVarIndex(variable).addCoefficient(coefficient);
  }
}
