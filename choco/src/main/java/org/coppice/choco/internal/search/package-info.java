/**
 * The search that follows a weighted constraint's best forest, and its neighbourhood. Not API. It
 * may use the parent package and all beside it.
 */
@NullMarked
package org.coppice.choco.internal.search;

import org.jspecify.annotations.NullMarked;
