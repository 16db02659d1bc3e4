package org.coppice.matching.internal.weighted;

/**
 * What {@link PriceAndRepair} reads of the answer for a core. An edge uv outside the core cannot
 * improve it unless 2·(gain − price) is above the duals of u and v and their shared dual together.
 */
public interface Prices {
  long price();

  /** Returns the doubled duals, by vertex. */
  long[] vertexDual();

  /** Returns a doubled dual that is never negative. */
  long sharedDual(int u, int v);
}
