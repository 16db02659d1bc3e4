/**
 * Partners on any graph, as a matching of seats. Uses {@code partners}, {@code weighted}, {@code
 * maximum} and graph-core. Not API.
 */
@NullMarked
package org.coppice.matching.internal.seats;

import org.jspecify.annotations.NullMarked;
