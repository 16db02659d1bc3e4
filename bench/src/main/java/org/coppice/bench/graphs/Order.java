package org.coppice.bench.graphs;

import org.coppice.fixtures.GraphFamily;
import org.coppice.fixtures.WeightedCase;
import org.coppice.fixtures.WeightedFamily;
import org.coppice.fixtures.WeightedGraph;

/** How the vertices and edges of a generated graph are numbered. */
public enum Order {
  SHUFFLED,
  /** As they were made. */
  NATURAL;

  Instance of(GraphFamily family, int n, long seed) {
    return Instance.of(this == SHUFFLED ? family.generate(n, seed) : family.natural(n, seed));
  }

  Instance of(WeightedCase kind, int n, long seed) {
    WeightedGraph made = this == SHUFFLED ? kind.generate(n, seed) : kind.natural(n, seed);
    return new Instance(made.graph(), made.weights());
  }

  Instance of(WeightedFamily family, int n, long seed) {
    WeightedGraph made = this == SHUFFLED ? family.generate(n, seed) : family.natural(n, seed);
    return new Instance(made.graph(), made.weights());
  }
}
