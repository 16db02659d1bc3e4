/**
 * The network as the search sees it. It may use graph-core and the cut search of bridges.
 *
 * <p>The resources are merged into one vertex, so a configuration is a spanning tree.
 *
 * <ul>
 *   <li>A <i>line</i> is an edge that is not yet open. A <i>switch</i> is a line that may be
 *       opened.
 *   <li>A <i>chain</i> is a run of lines in series, from one <i>junction</i> to another. A change
 *       of configuration <i>shifts</i> the flow on all of them alike, and opens at most one.
 *   <li>A <i>block</i> is a set of chains in which every chain is on a cycle. Whatever is opened in
 *       it, the flows outside stay the same.
 *   <li>A <i>chord</i> is a chain outside a spanning tree of a block. It closes one cycle.
 * </ul>
 *
 * <p>Blocks hold no loads. They hold one flow that serves the loads, and every other differs from
 * it by shifts around cycles. Flows are whole numbers of the loads' units, and so exact.
 */
@NullMarked
package org.coppice.loss.internal.blocks;

import org.jspecify.annotations.NullMarked;
