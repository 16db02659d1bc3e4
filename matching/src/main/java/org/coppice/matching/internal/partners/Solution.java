package org.coppice.matching.internal.partners;

/**
 * The best edges at the dual's price.
 *
 * @param feasible whether each vertex has its least. If not, no set of edges does that
 */
public record Solution(Edges edges, Dual dual, boolean feasible) {
  public int size() {
    return edges.size();
  }
}
