/**
 * The search for the configuration of least loss. It may use {@code blocks} and {@code bounds}.
 *
 * <p>A <i>solution</i> of a block lists the edges to open. The <i>ceiling</i> is the loss that a
 * search must get under, and a <i>floor</i> is a loss that nothing gets under. The <i>budget</i> is
 * how many edges that are closed at present may be opened.
 */
@NullMarked
package org.coppice.loss.internal.search;

import org.jspecify.annotations.NullMarked;
