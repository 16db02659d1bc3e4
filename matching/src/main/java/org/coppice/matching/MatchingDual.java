package org.coppice.matching;

import java.math.BigDecimal;

/**
 * Edmonds' dual solution, which proves a {@link WeightedMatching} best. It has a value for each
 * vertex, a value for each of some odd sets of vertices, and a price for each matched edge. Any two
 * sets are disjoint or nested.
 *
 * <p>Call an edge's weight its <i>gain</i> when maximizing, and minus its weight when minimizing.
 * The proof holds when:
 *
 * <ul>
 *   <li>No value of a vertex or a set is negative, and an exposed vertex has the value zero.
 *   <li>No edge gains more than the price, plus the values of its ends and of the sets that hold
 *       both. A matched edge gains just that. Loops do not count.
 *   <li>A set with a positive value is matched within itself, but for one vertex.
 * </ul>
 *
 * <p>Then no matching of the same size is better, and if the price is zero, none of any size is.
 * {@link WeightedMatchingCertificate} checks all this; implement this interface to have it check
 * another solver's answer. Coppice's own duals are immutable and thread-safe, answer in O(1), and
 * throw {@link IndexOutOfBoundsException} for a number out of range.
 *
 * <p>An {@link Assignment} and a {@link Pairing} have one too. With other ranges than 0..1, the
 * conditions are those of {@link Assignment#dual}.
 */
public interface MatchingDual {
  /** Returns the price of each matched edge. */
  BigDecimal price();

  /** Returns the value of this vertex. */
  BigDecimal vertexValue(int vertex);

  /** Returns the number of sets. They are numbered from 0, each after those around it. */
  int setCount();

  /** Returns the value of this set. */
  BigDecimal setValue(int set);

  /** Returns the least set that holds this vertex, or {@link Matching#NONE}. */
  int innermostSet(int vertex);

  /** Returns the least set around this one, or {@link Matching#NONE}. */
  int outerSet(int set);
}
