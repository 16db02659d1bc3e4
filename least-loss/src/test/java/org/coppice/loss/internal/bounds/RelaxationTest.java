package org.coppice.loss.internal.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.Mesh;
import org.coppice.loss.internal.blocks.Mesh.Kind;
import org.coppice.loss.internal.blocks.Mesh.Reduced;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** The relaxation works on cycles. These tests find the same flows from the vertices' voltages. */
class RelaxationTest {
  private static final double NO_CEILING = Double.POSITIVE_INFINITY;

  private final Relaxation relaxation = new Relaxation();

  @Test
  void theLossIsKirchhoffsWithEveryLineClosedAndWithAnyOneOpen() {
    for (Mesh mesh : Kind.GENERATORS.meshes()) {
      Reduced reduced = mesh.reduce();
      Block block = reduced.block();
      double relaxed = reduced.setAside() + relaxation.relax(block, NO_CEILING);
      assertEquals(loss(mesh, flows(mesh, 0, 0)), relaxed, 1e-9 * relaxed);
      for (int line = 0; line < block.lineCount(); line++) {
        double opened = loss(mesh, flows(mesh, block.edge[line], Double.POSITIVE_INFINITY));
        double rise = relaxation.rise(block, block.chainOf(line), line);
        assertEquals(opened, relaxed + rise, 1e-9 * opened);
      }
    }
  }

  /** The price of a capacity acts as more resistance, so any such flow is best for its capacity. */
  @Test
  void oneOverloadIsPricedExactly() {
    for (Mesh mesh : Kind.GENERATORS.meshes()) {
      for (int line = mesh.reduce().block().lineCount() - 1; line >= 0; line -= 2) {
        Reduced reduced = mesh.reduce();
        Block block = reduced.block();
        double[] flows = flows(mesh, block.edge[line], 2);
        block.capacity[line] = flows[block.edge[line]];
        double floor = reduced.setAside() + relaxation.relax(block, NO_CEILING);
        assertEquals(loss(mesh, flows), floor, 1e-7 * floor);
        // Opening the line itself costs the rest of the way to no flow, less the price's share.
        double opened = loss(mesh, flows(mesh, block.edge[line], Double.POSITIVE_INFINITY));
        double relaxed = loss(mesh, flows(mesh, 0, 0));
        assertEquals(
            Math.sqrt(opened - relaxed),
            Math.sqrt(Math.max(0, floor - relaxed))
                + Math.sqrt(relaxation.rise(block, block.chainOf(line), line)),
            1e-4 * Math.sqrt(opened));
      }
    }
  }

  @Test
  void aCapacityIsDroppedJustIfToReachItCostsWellOverTheCeiling() {
    int[] counts = new int[2];
    for (Mesh mesh : Kind.GENERATORS.meshes()) {
      double[] free = flows(mesh, 0, 0);
      double relaxed = loss(mesh, free);
      for (int line = mesh.reduce().block().lineCount() - 1; line >= 0; line -= 2) {
        Reduced reduced = mesh.reduce();
        Block block = reduced.block();
        int e = block.edge[line];
        // To double a flow costs as much as to stop it.
        double cost = loss(mesh, flows(mesh, e, Double.POSITIVE_INFINITY)) - relaxed;
        if (cost > 1e-3 * relaxed) {
          boolean within = line % 4 < 2;
          block.capacity[line] = 2 * free[e];
          relaxation.relax(block, relaxed - reduced.setAside() + cost * (within ? 1.001 : 0.98));
          assertEquals(within, block.isRated(line));
          counts[within ? 1 : 0]++;
        }
      }
    }
    assertTrue(counts[0] > 10 && counts[1] > 10, Arrays.toString(counts));
  }

  /** Returns the magnitudes of the flows when one edge has so much more resistance. */
  private static double[] flows(Mesh mesh, int edge, double more) {
    double[] conductance = new double[mesh.m];
    Arrays.setAll(conductance, e -> 1 / (mesh.resistance[e] + (e == edge ? more : 0)));
    DMatrixRMaj laplacian = new DMatrixRMaj(mesh.n, mesh.n);
    laplacian.set(0, 0, 1); // Grounds the resource.
    for (int e = 0; e < mesh.m; e++) {
      for (int u : new int[] {mesh.source[e], mesh.target[e]}) {
        laplacian.add(u, u, conductance[e]);
        laplacian.add(u, mesh.source[e] + mesh.target[e] - u, -conductance[e]);
      }
    }
    DMatrixRMaj loads = new DMatrixRMaj(mesh.n, 2);
    for (int v = 0; v < mesh.n; v++) {
      loads.set(v, 0, (double) mesh.real[v]);
      loads.set(v, 1, (double) mesh.reactive[v]);
    }
    DMatrixRMaj voltage = new DMatrixRMaj(mesh.n, 2);
    assertTrue(CommonOps_DDRM.solve(laplacian, loads, voltage));
    double[] flows = new double[mesh.m];
    for (int e = 0; e < mesh.m; e++) {
      double p = voltage.get(mesh.source[e], 0) - voltage.get(mesh.target[e], 0);
      double q = voltage.get(mesh.source[e], 1) - voltage.get(mesh.target[e], 1);
      flows[e] = conductance[e] * Math.sqrt(p * p + q * q);
    }
    return flows;
  }

  private static double loss(Mesh mesh, double[] flows) {
    double loss = 0;
    for (int e = 0; e < mesh.m; e++) {
      loss += mesh.resistance[e] * flows[e] * flows[e];
    }
    return loss;
  }
}
