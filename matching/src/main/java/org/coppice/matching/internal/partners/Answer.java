package org.coppice.matching.internal.partners;

import org.jspecify.annotations.Nullable;

/**
 * What a solver returns.
 *
 * @param solution the best of the size that was asked for, or else of the nearest size there is
 * @param shortage present just if the solution is not feasible
 */
public record Answer(Solution solution, @Nullable Shortage shortage) {}
