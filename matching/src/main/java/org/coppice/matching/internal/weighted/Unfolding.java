package org.coppice.matching.internal.weighted;

import static org.coppice.graph.internal.Ids.NONE;

import java.util.Arrays;
import org.coppice.graph.internal.Buffers;
import org.coppice.graph.internal.Interrupts;
import org.coppice.matching.internal.trees.IntList;
import org.coppice.matching.internal.weighted.search.Blossoms;
import org.coppice.matching.internal.weighted.search.GainGraph;
import org.coppice.matching.internal.weighted.search.Vertices;

/** Reads the matching and the dual out of the blossoms of a finished search, in linear time. */
final class Unfolding {
  private final GainGraph graph;
  private final Vertices vertices;
  private final Blossoms blossoms;
  private final Optimum optimum = new Optimum();

  /** Blossoms yet to be opened, each with one more number. */
  private final IntList stack = new IntList();

  Unfolding(GainGraph graph, Vertices vertices, Blossoms blossoms) {
    this.graph = graph;
    this.vertices = vertices;
    this.blossoms = blossoms;
  }

  /** The exposed vertices must have the price as their dual, and no vertex less. */
  Optimum read(int originalCount, long price) {
    clear(originalCount);
    optimum.price = price;
    for (int v = 0; v < graph.vertexCount; v++) {
      Interrupts.poll(v);
      optimum.vertexDual[graph.original[v]] = vertices.dual(v, 0) - price;
      if (vertices.leader(v) == v) {
        int mate = vertices.mate(v);
        if (mate >= 0 && v < vertices.leader(mate)) {
          match(vertices.base(v), mate);
        }
        if (blossoms.isBlossom(v)) {
          matchInside(blossoms.node(v), vertices.base(v));
          listSets(blossoms.node(v));
        }
      }
    }
    return optimum;
  }

  /** Does the same with the least dual as the price. */
  Optimum readAtLeastDual(int originalCount) {
    return read(originalCount, leastDual());
  }

  long leastDual() {
    long least = graph.vertexCount == 0 ? 0 : Long.MAX_VALUE;
    for (int v = 0; v < graph.vertexCount; v++) {
      least = Math.min(least, vertices.dual(v, 0));
    }
    return least;
  }

  private void clear(int n) {
    stack.clear();
    optimum.size = 0;
    optimum.setCount = 0;
    optimum.edgeAt = Buffers.atLeast(optimum.edgeAt, n);
    optimum.vertexDual = Buffers.atLeast(optimum.vertexDual, n);
    optimum.innermostSet = Buffers.atLeast(optimum.innermostSet, n);
    optimum.outerSet = Buffers.atLeast(optimum.outerSet, blossoms.count());
    optimum.dualSum = Buffers.atLeast(optimum.dualSum, blossoms.count());
    optimum.chainHead = Buffers.atLeast(optimum.chainHead, blossoms.count());
    Arrays.fill(optimum.edgeAt, 0, n, NONE);
    Arrays.fill(optimum.vertexDual, 0, n, 0);
    Arrays.fill(optimum.innermostSet, 0, n, NONE);
  }

  private void match(int v, int w) {
    int edge = graph.heaviestEdge(v, w);
    optimum.edgeAt[graph.original[v]] = edge;
    optimum.edgeAt[graph.original[w]] = edge;
    optimum.size++;
  }

  /** In each cycle around the base, pairs off the children that do not hold it. */
  private void matchInside(int outermost, int outermostBase) {
    stack.add(outermost, outermostBase);
    while (!stack.isEmpty()) {
      int base = stack.pop();
      int node = stack.pop();
      for (int held = base; held != node; held = blossoms.parent(held)) {
        for (int a = blossoms.next(held); a != held; a = blossoms.next(blossoms.next(a))) {
          match(blossoms.exit(a), blossoms.entry(a));
          stack.add(a, blossoms.exit(a));
          stack.add(blossoms.next(a), blossoms.entry(a));
        }
      }
    }
  }

  /** Lists the blossoms with a positive dual, a chain of largest children at a time. */
  private void listSets(int outermost) {
    stack.add(outermost, NONE);
    while (!stack.isEmpty()) {
      int set = stack.pop();
      int node = stack.pop();
      int head = optimum.setCount;
      while (node >= graph.vertexCount) {
        long sum = blossoms.dualSum(node, 0);
        if (sum > (set == NONE ? 0 : optimum.dualSum[set])) {
          optimum.outerSet[optimum.setCount] = set;
          set = optimum.setCount++;
          optimum.dualSum[set] = sum;
          optimum.chainHead[set] = head;
        }
        node = blossoms.largestChild(node);
        for (int child = blossoms.next(node); child != node; child = blossoms.next(child)) {
          stack.add(child, set);
        }
      }
      optimum.innermostSet[graph.original[node]] = set;
    }
  }
}
