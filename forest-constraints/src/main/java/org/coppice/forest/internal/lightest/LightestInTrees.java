package org.coppice.forest.internal.lightest;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.graph.internal.Adjacency;
import org.coppice.spanning.internal.Branchings;
import org.coppice.spanning.internal.Contraction;

/**
 * The lightest solutions of the directed tree constraint: the lightest {@link Branchings} in which
 * a root weighs what its lightest loop does. The whole curve is known after {@link #load}.
 */
public final class LightestInTrees extends Lightest {
  private final Branchings branchings;

  /** By vertex: its lightest loop or NONE, and that loop's weight or NO_ROOT. */
  private final int[] loop;

  private final long[] rootWeight;
  private final int[] edgeOf;

  public LightestInTrees(Adjacency whole, long[] weight) {
    super(whole, weight);
    branchings = new Branchings(whole, weight);
    loop = new int[whole.vertexCount];
    rootWeight = new long[whole.vertexCount];
    edgeOf = new int[whole.vertexCount];
  }

  @Override
  public void reweigh() {
    branchings.reweigh();
  }

  @Override
  public boolean load(EdgeFlags edges) {
    for (int v = 0; v < loop.length; v++) {
      findLightestLoop(v, edges);
    }
    if (!branchings.load(edges.optional, rootWeight)) {
      return false;
    }
    min = branchings.fewestRoots();
    max = branchings.mostRoots();
    return true;
  }

  private void findLightestLoop(int v, EdgeFlags edges) {
    loop[v] = NONE;
    rootWeight[v] = Branchings.NO_ROOT;
    for (int slot = whole.first[v]; slot < whole.first[v + 1]; slot++) {
      int e = whole.edge[slot];
      if (whole.neighbor[slot] == v && edges.optional.get(e) && weight[e] < rootWeight[v]) {
        loop[v] = e;
        rootWeight[v] = weight[e];
      }
    }
  }

  /** Returns a vertex's lightest loop, or NONE. */
  public int loop(int v) {
    return loop[v];
  }

  /** Returns the sets whose prices are the duals. */
  public Contraction sets() {
    return branchings.sets();
  }

  @Override
  public long weight(int count) {
    return branchings.weight(count);
  }

  @Override
  public void choose(int count, boolean[] chosen) {
    branchings.choose(count, edgeOf);
    Arrays.fill(chosen, false);
    for (int v = 0; v < loop.length; v++) {
      chosen[edgeOf[v] == NONE ? loop[v] : edgeOf[v]] = true;
    }
  }
}
