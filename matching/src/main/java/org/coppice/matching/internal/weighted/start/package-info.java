/**
 * Where the search starts. {@code VertexValues} and {@code Auction} guess at the best duals, and
 * {@code GreedyStart} makes feasible duals and a matching from any guess, or from none. So nothing
 * here but {@code GreedyStart} can make an answer wrong. Uses {@code search}, whose words it
 * shares, {@code trees} and graph-core. Not API.
 */
@NullMarked
package org.coppice.matching.internal.weighted.start;

import org.jspecify.annotations.NullMarked;
