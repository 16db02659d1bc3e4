/**
 * Partners on two sides, by shortest augmenting paths from the prices of an auction. Uses {@code
 * partners}, {@code trees} and graph-core. Not API.
 *
 * <p>{@code TwoSidedSolver} takes the questions, and {@code Market} defines the terms.
 */
@NullMarked
package org.coppice.matching.internal.sides;

import org.jspecify.annotations.NullMarked;
