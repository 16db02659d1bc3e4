/**
 * The terms of a question about partners and of its answer, and the search for a size, which both
 * solvers share. Uses {@code trees} and graph-core. Not API.
 *
 * <p>A solver takes <i>gains</i>, which it maximizes, and a <i>price</i> that each edge costs. A
 * price that is low enough asks for the most edges.
 */
@NullMarked
package org.coppice.matching.internal.partners;

import org.jspecify.annotations.NullMarked;
