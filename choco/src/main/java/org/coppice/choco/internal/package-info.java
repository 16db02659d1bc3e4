/**
 * The propagator that ties variables to a filter, and the search that follows its best forest. Not
 * API. It may use its subpackages, Choco and forest-constraints.
 */
@NullMarked
package org.coppice.choco.internal;

import org.jspecify.annotations.NullMarked;
