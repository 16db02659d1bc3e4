/**
 * Time to a proven lightest forest in Choco, or the best in a fixed time, beside a flow model in
 * SCIP. It may use the libraries and the fixtures. Only {@code ScipFlows} may use OR-Tools, and
 * only the profile scip compiles it.
 */
@NullMarked
package org.coppice.bench.choco.designs;

import org.jspecify.annotations.NullMarked;
