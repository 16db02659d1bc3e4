/**
 * Kruskal's method and the contraction of arborescences, with their sorting and heaps. Not API. It
 * may use graph-core.
 */
@NullMarked
package org.coppice.spanning.internal;

import org.jspecify.annotations.NullMarked;
