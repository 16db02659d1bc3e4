package org.coppice.loss.internal.blocks;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.coppice.bridges.internal.CutSearch;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Buffers;

/**
 * Opens a switch, and reduces what is left to blocks. A bridge's flow is final, so its loss is set
 * aside and its capacities are checked. The new blocks, or <i>parts</i>, go on a stack. Reusable.
 */
public final class Reducer {
  /** How much may be simplified, given what ties the choices together. */
  public enum Mode {
    /** Nothing does: each block is a part. */
    SPLIT,
    /** A budget does: all blocks make one part. */
    JOINED,
    /** The caller's test does, and can tell apart two switches with the same flow. */
    EVERY_SWITCH
  }

  /** An edge that made the last reduction fail. */
  public int overloadedEdge = NONE;

  private final Rules rules;
  private final Series series;
  private final Adjacency graph = new Adjacency();
  private final CutSearch cuts = new CutSearch();

  /** The stack of parts is the first partCount of these, and the rest wait to be used again. */
  private final List<Block> parts = new ArrayList<>();

  private int partCount;
  private int[] ends = {};

  /** By chain: its flow once the switch is open. */
  private long[] p = {};

  private long[] q = {};

  /** By rank: the group of the chain to the parent, or NONE for a bridge. */
  private int[] groupAbove = {};

  /** The chains of each group, as linked lists. A group becomes a part. */
  private int[] firstInGroup = {};

  private int[] nextInGroup = {};

  /** The group that is being merged. */
  private int merging;

  private final IntPredicate feedsGroup = this::feedsMergingGroup;

  public Reducer(Rules rules) {
    this.rules = rules;
    series = new Series(rules);
  }

  public int partCount() {
    return partCount;
  }

  public Block part(int index) {
    return parts.get(index);
  }

  /** Takes parts off the stack until so many are left. Their blocks will be overwritten. */
  public void popTo(int count) {
    partCount = count;
  }

  /**
   * Pushes the parts of a block, the one with the most cycles last.
   *
   * @param line the switch to open, or NONE
   * @return the loss that is set aside, or infinity if a line is now overloaded for good
   */
  public double reduce(Block block, int line, Mode mode) {
    int opened = line == NONE ? NONE : block.chainOf(line);
    findCuts(block, opened);
    if (opened != NONE) {
      shiftAround(
          block, opened, -p[opened] - block.offsetP[line], -q[opened] - block.offsetQ[line]);
    }
    int groupCount = groupTreeChains(block, mode);
    double setAside = 0;
    for (int c = block.chainCount - 1; c >= 0; c--) {
      int group;
      if (c == opened) {
        group = NONE;
      } else if (block.source(c) != block.target(c)) {
        group = groupAbove[Math.max(cuts.rank[block.source(c)], cuts.rank[block.target(c)])];
      } else {
        group = mode == Mode.SPLIT ? groupCount++ : 0;
      }
      if (group == NONE) {
        setAside += finalLoss(block, c);
      } else {
        nextInGroup[c] = firstInGroup[group];
        firstInGroup[group] = c;
      }
    }
    return setAside == Double.POSITIVE_INFINITY
        ? setAside
        : setAside + pushParts(block, groupCount, mode);
  }

  private void findCuts(Block block, int opened) {
    int m = block.chainCount;
    ends = Buffers.atLeast(ends, 2 * m);
    p = Buffers.atLeast(p, m);
    q = Buffers.atLeast(q, m);
    System.arraycopy(block.ends, 0, ends, 0, 2 * m);
    System.arraycopy(block.p, 0, p, 0, m);
    System.arraycopy(block.q, 0, q, 0, m);
    if (opened != NONE) {
      ends[2 * opened] = ends[2 * opened + 1]; // The cut search passes over loops.
    }
    cuts.run(graph.loadUndirected(block.junctionCount, m, ends));
  }

  /** Adds this flow to a chain, and carries it back along the depth-first tree. */
  private void shiftAround(Block block, int chain, long moreP, long moreQ) {
    p[chain] += moreP;
    q[chain] += moreQ;
    int ahead = cuts.rank[block.target(chain)];
    int behind = cuts.rank[block.source(chain)];
    while (ahead != behind) {
      boolean climbs = ahead > behind;
      int rank = Math.max(ahead, behind);
      int c = cuts.parentEdge(graph, rank);
      long sign = (block.source(c) == cuts.vertexAt[rank]) == climbs ? 1 : -1;
      p[c] += sign * moreP;
      q[c] += sign * moreQ;
      ahead = climbs ? cuts.parent[rank] : ahead;
      behind = climbs ? behind : cuts.parent[rank];
    }
  }

  /** Returns the number of groups so far. Unless the mode splits, there is only group 0. */
  private int groupTreeChains(Block block, Mode mode) {
    groupAbove = Buffers.atLeast(groupAbove, block.junctionCount);
    nextInGroup = Buffers.atLeast(nextInGroup, block.chainCount);
    firstInGroup = Buffers.atLeast(firstInGroup, block.chainCount + 1);
    Arrays.fill(firstInGroup, 0, block.chainCount + 1, NONE);
    int groupCount = 1;
    for (int rank = 0; rank < block.junctionCount; rank++) {
      int parent = cuts.parent[rank];
      if (parent == NONE || cuts.hangsByBridge(rank)) {
        groupAbove[rank] = NONE;
      } else if (cuts.low[rank] < parent) {
        groupAbove[rank] = groupAbove[parent];
      } else {
        groupAbove[rank] = mode == Mode.SPLIT ? groupCount++ : 0;
      }
    }
    return groupCount;
  }

  private double finalLoss(Block block, int chain) {
    for (int line = block.firstLine[chain]; line < block.firstLine[chain + 1]; line++) {
      if (rules.isOverloaded(block, line, p[chain], q[chain])) {
        overloadedEdge = block.edge[line];
        return Double.POSITIVE_INFINITY;
      }
    }
    double meanP = p[chain] + block.meanP[chain];
    double meanQ = q[chain] + block.meanQ[chain];
    return block.resistance[chain] * (meanP * meanP + meanQ * meanQ);
  }

  /** A junction feeds a group if the way from it to the root begins outside the group. */
  private boolean feedsMergingGroup(int junction) {
    return groupAbove[cuts.rank[junction]] != merging;
  }

  private double pushParts(Block block, int groupCount, Mode mode) {
    double setAside = 0;
    int first = partCount;
    series.load(block, p, q, mode != Mode.EVERY_SWITCH);
    for (int group = 0; group < groupCount; group++) {
      if (firstInGroup[group] != NONE) {
        if (partCount == parts.size()) {
          parts.add(new Block());
        }
        Block part = parts.get(partCount++);
        merging = group;
        setAside += series.merge(firstInGroup[group], nextInGroup, feedsGroup, part);
        if (partCount - 2 >= first && parts.get(partCount - 2).cycleCount > part.cycleCount) {
          parts.set(partCount - 1, parts.set(partCount - 2, part));
        }
      }
    }
    return setAside;
  }
}
