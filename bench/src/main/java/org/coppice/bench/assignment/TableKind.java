package org.coppice.bench.assignment;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Seeded tables of about n × n weights. Points are uniform in the unit square unless said. */
enum TableKind {
  /** Uniform weights. */
  RANDOM,
  /** The same, with n / 2 rows and 2n columns. */
  WIDE,
  /** Distances between two sets of points. */
  PLANE,
  /** Squared distances from uniform points to standard normal ones. */
  SHIFTED,
  /** |p + 1.5 - q| for standard normal p and q, with n / 2 rows and 2n columns. */
  SCORES,
  /** (i + 1)(j + 1), after Machol and Wien (1976). */
  PRODUCT,
  /** Uniform weights, with 2n rows and n / 2 columns. */
  TALL,
  /** Whole weights below 100. */
  TIES,
  /** A value for the row plus one for the column, and a little noise. */
  SUMS,
  /** Distances, with all but about six pairs in a row forbidden, and a costly diagonal. */
  GATED,
  /** Distances to be maximized. */
  FAR,
  /** Whole street distances on a 30 × 30 grid, from even points to points that crowd one side. */
  STREETS;

  /** Those for which the targets are set. */
  static final List<TableKind> USUAL = List.of(RANDOM, WIDE, PLANE, SHIFTED, SCORES, PRODUCT);

  static final List<TableKind> OTHERS = List.of(TALL, TIES, SUMS, GATED, FAR, STREETS);

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  double[][] table(int n, SplittableRandom random) {
    boolean wide = this == WIDE || this == SCORES;
    int rows = wide ? n / 2 : this == TALL ? 2 * n : n;
    int columns = wide ? 2 * n : this == TALL ? n / 2 : n;
    double[] x = draw(rows, this == SCORES, random);
    double[] y = draw(rows, false, random);
    double[] u = draw(columns, this == SCORES || this == SHIFTED, random);
    double[] v = draw(columns, this == SHIFTED, random);
    double[][] table = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double squared = (x[i] - u[j]) * (x[i] - u[j]) + (y[i] - v[j]) * (y[i] - v[j]);
        table[i][j] =
            switch (this) {
              case RANDOM, WIDE, TALL -> random.nextDouble();
              case PLANE -> Math.sqrt(squared);
              case SHIFTED -> squared;
              case SCORES -> Math.abs(x[i] + 1.5 - u[j]);
              case PRODUCT -> (i + 1.0) * (j + 1);
              case TIES -> random.nextInt(100);
              case SUMS -> x[i] + u[j] + random.nextDouble(1e-4);
              case GATED ->
                  i == j ? 1 : squared * n < 2 ? Math.sqrt(squared) : Double.POSITIVE_INFINITY;
              case FAR -> -Math.sqrt(squared);
              case STREETS -> blocks(x[i], u[j]) + blocks(y[i], v[j] * v[j]);
            };
      }
    }
    return table;
  }

  private static int blocks(double from, double to) {
    return Math.abs((int) (30 * from) - (int) (30 * to));
  }

  private static double[] draw(int count, boolean normal, SplittableRandom random) {
    return DoubleStream.generate(() -> normal ? random.nextGaussian() : random.nextDouble())
        .limit(count)
        .toArray();
  }
}
