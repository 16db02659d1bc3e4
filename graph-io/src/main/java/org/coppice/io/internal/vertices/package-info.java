/**
 * Reads the files that list vertices of a known graph, alone or with their loads or ranges. May use
 * {@code text}, {@code names}, {@code edges}, {@code attributes} and {@code layout}.
 */
@NullMarked
package org.coppice.io.internal.vertices;

import org.jspecify.annotations.NullMarked;
