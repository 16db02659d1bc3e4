package org.coppice.choco.internal.sides;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.coppice.bridges.internal.CutSearch;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.forest.internal.Pieces;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Buffers;
import org.coppice.graph.internal.UnionFind;

/**
 * The rules of a {@link LoadRange}. They are sound, and exact once no edge is optional. A
 * <i>piece</i> is a component of the mandatory edges, which may hold cycles.
 *
 * <ul>
 *   <li>No piece is too heavy, and no edge joins two that are too heavy together.
 *   <li>Each component of the edges that remain splits into whole trees, and so bounds their count.
 *   <li>A bridge is enforced if its two sides could not split so on their own.
 * </ul>
 */
public final class LoadFilter {
  private final Packing packing;
  private final LoadRange range;
  private final Adjacency whole;
  private final UnionFind pieces = new UnionFind();
  private final CutSearch cuts = new CutSearch();

  /** The pieces, and the optional edges that may join them. */
  private final Adjacency open = new Adjacency();

  private int[] ends = {};
  private int[] wholeEdge = {};

  /** By vertex: its piece. */
  private final int[] piece;

  /** By piece: its load. */
  private final long[] load;

  /** By rank: the load and the roots in the depth-first subtree. */
  private final long[] loadBelow;

  private final int[] rootsBelow;
  private int minTrees;
  private int maxTrees;

  public LoadFilter(LoadRange range, Shape shape) {
    this.range = range;
    packing = new Packing(range, shape);
    whole = shape.graph();
    piece = new int[whole.vertexCount];
    load = new long[piece.length];
    loadBelow = new long[piece.length];
    rootsBelow = new int[piece.length];
  }

  /**
   * Adds the optional edges that it decides to the sets, or returns false if it finds that there is
   * no solution with from {@code low} to {@code high} trees.
   */
  public boolean filter(EdgeFlags edges, int low, int high, BitSet enforced, BitSet removed) {
    int pieceCount = findPieces(edges.mandatory);
    for (int p = 0; p < pieceCount; p++) {
      if (load[p] > range.most()) {
        return false;
      }
    }
    joinPieces(pieceCount, edges.optional, removed);
    sumSubtrees();
    if (!countTrees() || minTrees > high || maxTrees < low) {
      return false;
    }
    enforceBridges(high - minTrees, maxTrees - low, enforced);
    return true;
  }

  /** Returns the fewest trees that the last call allows. */
  public int minTrees() {
    return minTrees;
  }

  public int maxTrees() {
    return maxTrees;
  }

  private int findPieces(BitSet mandatory) {
    pieces.reset(piece.length);
    for (int e = mandatory.nextSetBit(0); e >= 0; e = mandatory.nextSetBit(e + 1)) {
      pieces.union(whole.source(e), whole.target(e));
    }
    int count = Pieces.number(pieces, piece);
    Arrays.fill(load, 0, count, 0);
    for (int v = 0; v < piece.length; v++) {
      load[piece[v]] += range.load(v);
    }
    return count;
  }

  private void joinPieces(int pieceCount, BitSet optional, BitSet removed) {
    wholeEdge = Buffers.atLeast(wholeEdge, optional.cardinality());
    ends = Buffers.atLeast(ends, 2 * wholeEdge.length);
    int count = 0;
    for (int e = optional.nextSetBit(0); e >= 0; e = optional.nextSetBit(e + 1)) {
      int p = piece[whole.source(e)];
      int q = piece[whole.target(e)];
      if (p != q && load[p] + load[q] > range.most()) {
        removed.set(e);
      } else {
        ends[2 * count] = p;
        ends[2 * count + 1] = q;
        wholeEdge[count++] = e;
      }
    }
    cuts.run(open.loadUndirected(pieceCount, count, ends));
  }

  private void sumSubtrees() {
    Arrays.fill(loadBelow, 0);
    Arrays.fill(rootsBelow, 0);
    for (int v = 0; v < piece.length; v++) {
      loadBelow[cuts.rank[piece[v]]] += range.load(v);
      rootsBelow[cuts.rank[piece[v]]] += packing.shape.isRoot(v) ? 1 : 0;
    }
    for (int rank = open.vertexCount - 1; rank > 0; rank--) {
      if (cuts.parent[rank] != NONE) {
        loadBelow[cuts.parent[rank]] += loadBelow[rank];
        rootsBelow[cuts.parent[rank]] += rootsBelow[rank];
      }
    }
  }

  private boolean countTrees() {
    minTrees = 0;
    maxTrees = 0;
    for (int rank = 0; rank < open.vertexCount; rank++) {
      if (cuts.parent[rank] == NONE) {
        if (fewest(rank) > most(rank)) {
          return false;
        }
        minTrees += fewest(rank);
        maxTrees += most(rank);
      }
    }
    return true;
  }

  /** The spares say how far the fewest trees may rise, and the most may fall. */
  private void enforceBridges(int spareAbove, int spareBelow, BitSet enforced) {
    int top = 0;
    for (int rank = 0; rank < open.vertexCount; rank++) {
      if (cuts.parent[rank] == NONE) {
        top = rank;
      } else if (cuts.hangsByBridge(rank)) {
        long loadAbove = loadBelow[top] - loadBelow[rank];
        int rootsAbove = rootsBelow[top] - rootsBelow[rank];
        int fewestAbove = packing.fewestMeeting(loadAbove, rootsAbove);
        int mostAbove = packing.mostWithin(loadAbove, rootsAbove);
        if (fewest(rank) > most(rank)
            || fewestAbove > mostAbove
            || fewest(rank) + fewestAbove - fewest(top) > spareAbove
            || most(top) - most(rank) - mostAbove > spareBelow) {
          enforced.set(wholeEdge[cuts.parentEdge(open, rank)]);
        }
      }
    }
  }

  private int fewest(int rank) {
    return packing.fewestMeeting(loadBelow[rank], rootsBelow[rank]);
  }

  private int most(int rank) {
    return packing.mostWithin(loadBelow[rank], rootsBelow[rank]);
  }
}
