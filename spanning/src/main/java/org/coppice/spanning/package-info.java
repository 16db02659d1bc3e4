/**
 * The lightest or heaviest way to connect a graph: a {@link org.coppice.spanning.SpanningForest} of
 * an undirected one, and an {@link org.coppice.spanning.Arborescence} of a directed one or of a
 * matrix. It may use its internal package and graph-core.
 *
 * <p>A computation on an interrupted thread throws {@link
 * java.util.concurrent.CancellationException} and leaves the interrupt status set.
 */
@NullMarked
package org.coppice.spanning;

import org.jspecify.annotations.NullMarked;
