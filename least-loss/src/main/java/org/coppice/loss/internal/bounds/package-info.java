/**
 * Lower bounds on the loss of a block. It may use {@code blocks} and EJML.
 *
 * <p>With every line closed, current spreads so as to lose least (Thomson's principle). That is the
 * <i>relaxed</i> flow, and no configuration loses less. The <i>rise</i> of a switch is how much
 * more the relaxed flow loses once that switch is open.
 *
 * <p>Both bounds work on the cycles of the tree of least resistance. No chain of a cycle is then
 * more resistant than its chord, so the equations are well conditioned however far apart the
 * resistances lie (Vavasis, "Stable numerical algorithms for equilibrium systems", 1994). A chord
 * with no resistance closes a cycle with none, around which any flow is free.
 */
@NullMarked
package org.coppice.loss.internal.bounds;

import org.jspecify.annotations.NullMarked;
