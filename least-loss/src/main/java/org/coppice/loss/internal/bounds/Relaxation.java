package org.coppice.loss.internal.bounds;

import static com.google.common.base.Verify.verify;
import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.loss.internal.blocks.Block;
import org.coppice.loss.internal.blocks.BlockTree;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * The relaxed flow of a block with the rise of each switch, in time cubic in its cycles. Reusable.
 *
 * <p>In a basis of the cycles that is orthonormal under the resistances, each chain has a vector.
 * Its squared length is the chain's <i>ease</i>: to shift the chain's flow by d costs at least |d|²
 * / ease.
 */
final class Relaxation {
  /** More steps towards the capacities cost more than they prune. */
  private static final int MOST_OVERLOAD_STEPS = 12;

  private final BlockTree tree = new BlockTree();
  private final DMatrixRMaj matrix = new DMatrixRMaj(0, 0);
  private final CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM();

  /** The number of cycles that have resistance. */
  private int size;

  /** By chain: the cycles through it, ascending, as 2i if cycle i runs forwards, else 2i + 1. */
  private int[][] crossings = {};

  private int[] crossingCount = {};

  /** By chain: its relaxed flow, and its ease, which is infinite on a cycle of no resistance. */
  private double[] p = {};

  private double[] q = {};
  private double[] ease = {};

  /** Row i is the vector of the chord of cycle i. It is zero before place i. */
  private double[][] basis = {};

  private double[] vector = {};
  private double[] aroundP = {};
  private double[] aroundQ = {};

  /** Returns a lower bound on the loss of the block's configurations that respect capacities. */
  double relax(Block block, double ceiling) {
    reserve(block);
    tree.build(block, block.resistance);
    tree.emptyChords(block);
    listCrossings(block);
    factor(block);
    double loss = spread(block);
    if (loss >= ceiling) {
      return loss;
    }
    findEases(block);
    return loss + priceOverloads(block, ceiling - loss, ceiling);
  }

  /** Returns what opening a line adds to the last bound, if that was under its ceiling. */
  double rise(Block block, int chain, int line) {
    double flowP = p[chain] + block.offsetP[line];
    double flowQ = q[chain] + block.offsetQ[line];
    return (flowP * flowP + flowQ * flowQ) / ease[chain];
  }

  double ease(int chain) {
    return ease[chain];
  }

  private void listCrossings(Block block) {
    Arrays.fill(crossingCount, 0, block.chainCount, 0);
    Arrays.fill(ease, 0, block.chainCount, 0);
    size = 0;
    for (int i = 0; i < block.cycleCount; i++) {
      boolean resists = block.resistance[tree.chords[i]] > 0;
      for (int at = tree.trace(block, tree.chords[i]) - 1; at >= 0; at--) {
        int c = tree.cycle[at] >> 1;
        if (resists) {
          crossings[c][crossingCount[c]++] = 2 * size + (tree.cycle[at] & 1);
        } else {
          ease[c] = Double.POSITIVE_INFINITY;
        }
      }
      size += resists ? 1 : 0;
    }
  }

  /** Factors the matrix of the resistance that each two cycles share, and sums their voltages. */
  private void factor(Block block) {
    matrix.reshape(size, size);
    matrix.zero();
    Arrays.fill(aroundP, 0, size, 0);
    Arrays.fill(aroundQ, 0, size, 0);
    double[] shared = matrix.data;
    for (int c = 0; c < block.chainCount; c++) {
      int[] through = crossings[c];
      for (int a = 0; a < crossingCount[c]; a++) {
        int i = through[a] >> 1;
        double signed = sign(through[a]) * block.resistance[c];
        aroundP[i] += signed * (block.p[c] + block.meanP[c]);
        aroundQ[i] += signed * (block.q[c] + block.meanQ[c]);
        for (int b = a; b < crossingCount[c]; b++) {
          shared[i * size + (through[b] >> 1)] += signed * sign(through[b]);
        }
      }
    }
    verify(cholesky.decompose(matrix), "the matrix of the cycles is not positive definite");
  }

  /** Finds the relaxed flow, in which no cycle has a voltage, and returns its loss. */
  private double spread(Block block) {
    TriangularSolver_DDRM.solveL(matrix.data, aroundP, size);
    TriangularSolver_DDRM.solveTranL(matrix.data, aroundP, size);
    TriangularSolver_DDRM.solveL(matrix.data, aroundQ, size);
    TriangularSolver_DDRM.solveTranL(matrix.data, aroundQ, size);
    double loss = 0;
    for (int c = 0; c < block.chainCount; c++) {
      p[c] = block.p[c] - across(c, aroundP);
      q[c] = block.q[c] - across(c, aroundQ);
      double meanP = p[c] + block.meanP[c];
      double meanQ = q[c] + block.meanQ[c];
      loss += block.resistance[c] * (meanP * meanP + meanQ * meanQ);
    }
    return loss;
  }

  /** Returns the flow on a chain when each cycle carries so much. */
  private double across(int chain, double[] around) {
    double flow = 0;
    for (int a = 0; a < crossingCount[chain]; a++) {
      flow += sign(crossings[chain][a]) * around[crossings[chain][a] >> 1];
    }
    return flow;
  }

  private void findEases(Block block) {
    TriangularSolver_DDRM.invertLower(matrix.data, size);
    for (int i = 0; i < size; i++) {
      for (int j = i; j < size; j++) {
        basis[i][j] = matrix.data[j * size + i];
      }
    }
    for (int c = 0; c < block.chainCount; c++) {
      if (ease[c] == 0) {
        double square = 0;
        for (int j = sumVector(c); j < size; j++) {
          square += vector[j] * vector[j];
        }
        ease[c] = square;
      }
    }
  }

  /** Writes a chain's vector from the place that it returns. Before that, the vector is zero. */
  private int sumVector(int chain) {
    int from = crossings[chain][0] >> 1;
    Arrays.fill(vector, from, size, 0);
    for (int a = 0; a < crossingCount[chain]; a++) {
      int i = crossings[chain][a] >> 1;
      double sign = sign(crossings[chain][a]);
      double[] row = basis[i];
      for (int j = i; j < size; j++) {
        vector[j] += sign * row[j];
      }
    }
    return from;
  }

  /**
   * Prices the worst overload until it is gone, again and again (Hildreth, 1957), and returns what
   * the bound gains. A price is linear in the flow, so the eases stay as they are.
   */
  private double priceOverloads(Block block, double slack, double ceiling) {
    double gain = 0;
    for (int step = 0; step < MOST_OVERLOAD_STEPS && gain < slack; step++) {
      int worstChain = NONE;
      int worstLine = NONE;
      double worstCost = 0;
      for (int c = 0; c < block.chainCount; c++) {
        for (int line = block.firstLine[c]; line < block.firstLine[c + 1]; line++) {
          if (block.isRated(line)) {
            double flow = magnitude(block, c, line);
            double excess = Math.max(0, flow - block.roomyCapacity(line));
            double room = Math.max(0, block.capacity[line] * (1 - 1e-9) - flow);
            if (excess * excess / ease[c] > worstCost) {
              worstChain = c;
              worstLine = line;
              worstCost = excess * excess / ease[c];
            } else if (step == 0 && room * room / ease[c] > 1.01 * slack + 1e-8 * ceiling) {
              // Whatever overloads this line is over the ceiling anyway.
              block.capacity[line] = Double.POSITIVE_INFINITY;
            }
          }
        }
      }
      if (worstLine == NONE) {
        break;
      }
      gain += worstCost;
      relieve(block, worstChain, worstLine);
    }
    return gain;
  }

  /** Brings a line down to its capacity, by the shift that costs least. */
  private void relieve(Block block, int chain, int line) {
    double share = 1 - block.roomyCapacity(line) / magnitude(block, chain, line);
    double priceP = share * (p[chain] + block.offsetP[line]) / ease[chain];
    double priceQ = share * (q[chain] + block.offsetQ[line]) / ease[chain];
    int from = sumVector(chain);
    for (int i = 0; i < size; i++) {
      aroundP[i] = 0;
      for (int j = Math.max(i, from); j < size; j++) {
        aroundP[i] += basis[i][j] * vector[j];
      }
    }
    for (int c = 0; c < block.chainCount; c++) {
      double response = across(c, aroundP);
      p[c] -= priceP * response;
      q[c] -= priceQ * response;
    }
  }

  private double magnitude(Block block, int chain, int line) {
    double flowP = p[chain] + block.offsetP[line];
    double flowQ = q[chain] + block.offsetQ[line];
    return Math.sqrt(flowP * flowP + flowQ * flowQ);
  }

  private static int sign(int crossing) {
    return 1 - 2 * (crossing & 1);
  }

  private void reserve(Block block) {
    if (p.length < block.chainCount || vector.length < block.cycleCount) {
      int cycles = Math.max(vector.length, block.cycleCount);
      int chains = Math.max(p.length, Math.max(block.chainCount, 3 * cycles));
      crossings = new int[chains][cycles];
      crossingCount = new int[chains];
      p = new double[chains];
      q = new double[chains];
      ease = new double[chains];
      basis = new double[cycles][cycles];
      vector = new double[cycles];
      aroundP = new double[cycles];
      aroundQ = new double[cycles];
    }
  }
}
