/** The benchmarks of least loss, behind {@code bench/run loss}. It may use anything. */
@NullMarked
package org.coppice.bench.loss;

import org.jspecify.annotations.NullMarked;
