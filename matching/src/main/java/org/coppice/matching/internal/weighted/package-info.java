/**
 * The heaviest matching, by Edmonds' primal-dual method (1965). Uses {@code search}, {@code start},
 * {@code maximum}, {@code trees} and graph-core. Not API.
 *
 * <p>{@code HeaviestMatching} takes the questions, and each is the best matching at some
 * <i>price</i> for an edge. {@code PriceAndRepair} chooses the edges to solve on, {@code
 * SizeSearch} the price, and {@code Schedule} the start and the order of the searches. {@code
 * Unfolding} reads out the {@code Optimum}. The search itself, and its words, are in {@code
 * search}.
 */
@NullMarked
package org.coppice.matching.internal.weighted;

import org.jspecify.annotations.NullMarked;
