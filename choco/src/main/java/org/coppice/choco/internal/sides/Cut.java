package org.coppice.choco.internal.sides;

/**
 * A limit that the loads imply for a set of vertices: on the most edges inside it, or on the fewest
 * that touch it. In the second kind each edge counts as -1.
 *
 * @param hash stands for the vertices and the kind
 */
record Cut(Packing packing, boolean touching, int size, long load, int roots, long hash) {
  /** Returns the most that the edges may count, for this range of trees. */
  int most(int minTrees, int maxTrees) {
    return touching
        ? -packing.fewestEdgesTouching(size, load, roots, maxTrees)
        : packing.mostEdgesInside(size, load, roots, minTrees);
  }
}
