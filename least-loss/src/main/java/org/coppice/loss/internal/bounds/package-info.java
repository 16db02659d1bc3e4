/**
 * Lower bounds on the loss of a block. It may use {@code blocks} and EJML.
 *
 * <p>With every line closed, current spreads so as to lose least (Thomson's principle). That is the
 * <i>relaxed</i> flow, and no configuration loses less. The <i>rise</i> of a switch is how much
 * more the relaxed flow loses once that switch is open. {@code Relaxation} finds these exactly, and
 * so closes the last of a gap. {@code FeedBound} adds up what all the cycles must cost, and so does
 * most of the pruning. {@code Bounds} uses both.
 *
 * <p>Both work on the tree of least resistance. No chain of a cycle is then more resistant than its
 * chord, so the equations are well conditioned however far apart the resistances lie. A chord with
 * no resistance closes a cycle with none, around which any flow is free.
 */
@NullMarked
package org.coppice.loss.internal.bounds;

import org.jspecify.annotations.NullMarked;
