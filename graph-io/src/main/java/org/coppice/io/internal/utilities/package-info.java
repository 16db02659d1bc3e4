/**
 * Parsers for power and water networks, which bring their own resources. May use {@code text},
 * {@code names}, {@code edges} and {@code attributes}.
 */
@NullMarked
package org.coppice.io.internal.utilities;

import org.jspecify.annotations.NullMarked;
