/**
 * The radial configuration of a network that loses least.
 *
 * <p>{@link org.coppice.loss.LeastLoss} is the one call. It takes {@link org.coppice.loss.Loads}
 * and perhaps {@link org.coppice.loss.LossOptions}, and returns a {@link
 * org.coppice.loss.LossOutcome}. It may use graph-core, the filtering of forest-constraints, and
 * its own internal packages.
 */
@NullMarked
package org.coppice.loss;

import org.jspecify.annotations.NullMarked;
