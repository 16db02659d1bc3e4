/**
 * Reads tables of edges, whether they are a graph or refer to one. May use {@code text}, {@code
 * names}, {@code edges}, {@code attributes}, {@code layout} and {@code matrix}.
 */
@NullMarked
package org.coppice.io.internal.table;

import org.jspecify.annotations.NullMarked;
