/**
 * The propagator that ties variables to a filter, with a binding for each kind of constraint. Not
 * API. It may use its subpackages, Choco and forest-constraints.
 */
@NullMarked
package org.coppice.choco.internal;

import org.jspecify.annotations.NullMarked;
