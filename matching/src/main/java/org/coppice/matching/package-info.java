/**
 * Maximum matching in general graphs. Start at {@link org.coppice.matching.Matching}; {@link
 * org.coppice.matching.GallaiEdmonds} and {@link org.coppice.matching.AllowedEdges} then describe
 * all maximum matchings at once. With weights, start at {@link
 * org.coppice.matching.WeightedMatching}. For a table or a formula, take {@link
 * org.coppice.matching.Assignment} or {@link org.coppice.matching.Pairing}, and for several
 * partners each on a graph, {@link org.coppice.matching.Partners}.
 *
 * <p>A computation on an interrupted thread throws {@link
 * java.util.concurrent.CancellationException} and leaves the interrupt status set.
 */
@NullMarked
package org.coppice.matching;

import org.jspecify.annotations.NullMarked;
