/**
 * The side constraints that a weighted constraint understands: linear limits and ranges of loads,
 * with their rules and cuts. Not API. It may use the workers of graph-core, bridges and
 * forest-constraints, and none of Choco's types.
 */
@NullMarked
package org.coppice.choco.internal.sides;

import org.jspecify.annotations.NullMarked;
