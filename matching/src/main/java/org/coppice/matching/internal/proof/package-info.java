/**
 * Checks answers about partners. It reads the records of {@code partners} and a list of edges, and
 * calls no solver. Not API.
 */
@NullMarked
package org.coppice.matching.internal.proof;

import org.jspecify.annotations.NullMarked;
