/**
 * What an edge's columns or attributes mean: its weight, its status and the user's conditions.
 * Collects the graph of a format that declares its nodes. May use {@code text}, {@code names} and
 * {@code edges}.
 */
@NullMarked
package org.coppice.io.internal.attributes;

import org.jspecify.annotations.NullMarked;
