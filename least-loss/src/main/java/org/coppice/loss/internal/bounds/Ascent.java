package org.coppice.loss.internal.bounds;

import java.util.Arrays;

/**
 * Climbs a concave function from its gradients alone, by limited-memory BFGS (Nocedal, 1980). The
 * caller evaluates at {@link #point}, writes {@link #gradient}, and steps. Reusable.
 */
final class Ascent {
  private static final int MEMORY = 6;

  double[] point = {};
  double[] gradient = {};

  /** The last point that was accepted, and its gradient. */
  private double[] base = {};

  private double[] baseGradient = {};
  private double[] direction = {};

  /** The last few moves, and how far the gradient fell over each, in a ring. */
  private final double[][] moves = new double[MEMORY][];

  private final double[][] falls = new double[MEMORY][];
  private final double[] curvature = new double[MEMORY];
  private final double[] share = new double[MEMORY];
  private int size;
  private int remembered;

  /** The slope along the direction at the base, or zero before the first step. */
  private double slope;

  private double length;
  private double scale;

  /** Starts anew. The first step is the gradient times {@code firstScale}. */
  void start(int dimension, double firstScale) {
    if (point.length < dimension) {
      point = new double[dimension];
      gradient = new double[dimension];
      base = new double[dimension];
      baseGradient = new double[dimension];
      direction = new double[dimension];
      Arrays.setAll(moves, i -> new double[dimension]);
      Arrays.setAll(falls, i -> new double[dimension]);
    }
    size = dimension;
    remembered = 0;
    slope = 0;
    scale = firstScale;
  }

  /** Moves the point, and returns false if there is nowhere to go. */
  boolean step() {
    if (slope > 0) {
      double newSlope = dot(gradient, direction);
      if (newSlope < -0.7 * slope) { // Far past the top: go back to where it seems to be.
        length *= Math.max(0.1, slope / (slope - newSlope));
        return move();
      }
      remember(newSlope);
    }
    System.arraycopy(point, 0, base, 0, size);
    System.arraycopy(gradient, 0, baseGradient, 0, size);
    findDirection();
    slope = dot(gradient, direction);
    length = 1;
    return slope > 0 && slope < Double.POSITIVE_INFINITY && move();
  }

  private void remember(double newSlope) {
    if (newSlope > 0.99 * slope) { // Too straight to tell a curvature.
      scale *= 2;
      return;
    }
    int at = remembered++ % MEMORY;
    double[] move = moves[at];
    double[] fall = falls[at];
    for (int i = 0; i < size; i++) {
      move[i] = length * direction[i];
    }
    for (int i = 0; i < size; i++) {
      fall[i] = baseGradient[i] - gradient[i];
    }
    curvature[at] = length * (slope - newSlope);
    scale = curvature[at] / dot(fall, fall);
  }

  private void findDirection() {
    System.arraycopy(gradient, 0, direction, 0, size);
    int oldest = Math.max(0, remembered - MEMORY);
    for (int age = remembered - 1; age >= oldest; age--) {
      int at = age % MEMORY;
      share[at] = dot(moves[at], direction) / curvature[at];
      add(direction, -share[at], falls[at]);
    }
    for (int i = 0; i < size; i++) {
      direction[i] *= scale;
    }
    for (int age = oldest; age < remembered; age++) {
      int at = age % MEMORY;
      add(direction, share[at] - dot(falls[at], direction) / curvature[at], moves[at]);
    }
  }

  private boolean move() {
    System.arraycopy(base, 0, point, 0, size);
    add(point, length, direction);
    return length > 1e-12;
  }

  private void add(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < size; i++) {
      sum[i] += factor * vector[i];
    }
  }

  private double dot(double[] a, double[] b) {
    double even = 0;
    double odd = size % 2 == 0 ? 0 : a[size - 1] * b[size - 1];
    for (int i = 1; i < size; i += 2) {
      even += a[i - 1] * b[i - 1];
      odd += a[i] * b[i];
    }
    return even + odd;
  }
}
