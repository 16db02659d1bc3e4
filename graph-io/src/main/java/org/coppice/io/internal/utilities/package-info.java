/**
 * Parsers for power and water networks, which bring their own resources. May use {@code text},
 * {@code names} and {@code edges}.
 */
@NullMarked
package org.coppice.io.internal.utilities;

import org.jspecify.annotations.NullMarked;
