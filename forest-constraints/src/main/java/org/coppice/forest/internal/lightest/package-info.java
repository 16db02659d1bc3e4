/**
 * The lightest solution of each constraint, for each count of trees. Not API. It may use the parent
 * package, and the workers of graph-core, matching and spanning.
 */
@NullMarked
package org.coppice.forest.internal.lightest;

import org.jspecify.annotations.NullMarked;
