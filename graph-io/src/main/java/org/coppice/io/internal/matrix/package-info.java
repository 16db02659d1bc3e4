/**
 * Tells dense matrices from tables of edges, and reads them. May use {@code text}, {@code names},
 * {@code edges}, {@code attributes} and {@code layout}.
 */
@NullMarked
package org.coppice.io.internal.matrix;

import org.jspecify.annotations.NullMarked;
