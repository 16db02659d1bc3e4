package org.coppice.matching;

/**
 * The weight of each pair, as a formula. It is asked for a pair many times, on the calling thread,
 * and must give the same weight each time.
 *
 * <p>Zero is a weight. Positive infinity forbids the pair when minimizing, and negative infinity
 * does when maximizing. NaN and the other infinity are errors.
 */
@FunctionalInterface
public interface PairWeights {
  /** Returns the weight of a row and a column; in a {@link Pairing}, of two items, lesser first. */
  double weight(int first, int second);
}
