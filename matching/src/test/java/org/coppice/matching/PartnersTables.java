package org.coppice.matching;

import java.util.SplittableRandom;

/** Seeded tables of many kinds, easy and hard. */
enum PartnersTables {
  RANDOM,
  FEW_VALUES,
  EQUAL,
  PLANE,
  SHIFTED,
  SCORES,
  PRODUCT,
  SUMS,
  /** Distances, of which the long ones are forbidden when minimizing. */
  GATED;

  double[][] table(int rows, int columns, SplittableRandom random) {
    double[] x = random.doubles(rows).toArray();
    double[] y = random.doubles(rows).toArray();
    double[] u = random.doubles(columns).toArray();
    double[] v = random.doubles(columns).toArray();
    double gate = 2 * random.nextDouble() / Math.sqrt(columns) + 0.01;
    double[][] table = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double squared = (x[i] - u[j]) * (x[i] - u[j]) + (y[i] - v[j]) * (y[i] - v[j]);
        table[i][j] =
            switch (this) {
              case RANDOM -> random.nextDouble(-1, 1);
              case FEW_VALUES -> random.nextInt(5);
              case EQUAL -> 7;
              case PLANE -> Math.sqrt(squared);
              case SHIFTED -> squared + 6 * (x[i] * u[j] + y[i] * v[j]);
              case SCORES -> Math.abs(x[i] / 2 + 0.6 - u[j]);
              case PRODUCT -> (i + 1.0) * (j + 1);
              case SUMS -> x[i] + u[j] + random.nextDouble(1e-4);
              case GATED -> squared < gate * gate ? squared : Double.POSITIVE_INFINITY;
            };
      }
    }
    return table;
  }

  /** Returns the upper half of a square table, mirrored. */
  double[][] symmetric(int count, SplittableRandom random) {
    double[][] table = table(count, count, random);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        table[i][j] = table[j][i];
      }
    }
    return table;
  }
}
