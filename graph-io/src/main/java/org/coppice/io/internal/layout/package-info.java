/**
 * Where a table keeps what. May use {@code text}, {@code names}, {@code edges} and {@code
 * attributes}.
 */
@NullMarked
package org.coppice.io.internal.layout;

import org.jspecify.annotations.NullMarked;
