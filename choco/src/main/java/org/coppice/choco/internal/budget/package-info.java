/**
 * Filtering under a budget on the total weight, for a solver. Not API. It may use the rules of
 * forest-constraints and the workers under them, and none of Choco's types.
 */
@NullMarked
package org.coppice.choco.internal.budget;

import org.jspecify.annotations.NullMarked;
