/**
 * Weights from an array or a function, rounded as they are read, in the forms that the solvers
 * take. Uses {@code partners}, {@code sides}, {@code weighted} and graph-core. Not API.
 */
@NullMarked
package org.coppice.matching.internal.table;

import org.jspecify.annotations.NullMarked;
