/**
 * Edmonds' search with duals. {@code BlossomSearch} is the way in, and takes the steps. {@code
 * Watcher} foresees when the next ones are due, and {@code Agenda} checks them as their times come.
 * The other classes hold the state. Uses {@code trees} and graph-core. Not API.
 *
 * <h2>Words</h2>
 *
 * <dl>
 *   <dt>Dual, slack, tight
 *   <dd>Each vertex v has a dual y(v). An edge uv between two outermost blossoms has the slack y(u)
 *       + y(v) − 2·gain, which is never negative. It is tight if that is zero, as are the edges of
 *       the matching and of the trees. Gains are doubled so that every dual is whole.
 *   <dt>Floor, root
 *   <dd>The floor is the least dual that a vertex may have: the price of an edge, less twice the
 *       bonus if the vertex is required. A root is an exposed vertex above its floor. The matching
 *       is best once no root is left.
 *   <dt>Node, leader
 *   <dd>A node is a vertex, or a blossom: an odd cycle of nodes. One vertex of each outermost node,
 *       its leader, holds the tag and the mate for all of it.
 *   <dt>Even, odd, free
 *   <dd>A tree is planted at a root, and grows over tight edges. Its nodes are even and odd by
 *       turns, and a node in no tree is free. A tree is felled when it has augmented the matching,
 *       or when an even vertex has reached its floor and is exposed in place of the root.
 *   <dt>Clock, level
 *   <dd>With each tick of the clock, even duals fall by one and odd ones rise. What is stored is
 *       the level: the dual at time 0, had the vertex always been as it is now.
 *   <dt>Event, lapsed
 *   <dd>An event is a time at which a step may be due. It belongs to a tree, and lapses with it.
 *   <dt>Waiting edge
 *   <dd>An edge from an even vertex to an odd node keeps its slack, so it has no time. It waits at
 *       that node until the node is free.
 * </dl>
 */
@NullMarked
package org.coppice.matching.internal.weighted.search;

import org.jspecify.annotations.NullMarked;
