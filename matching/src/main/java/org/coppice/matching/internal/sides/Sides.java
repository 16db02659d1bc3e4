package org.coppice.matching.internal.sides;

import java.util.Arrays;
import java.util.Optional;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.Interrupts;
import org.coppice.matching.internal.partners.Demand;

/**
 * The two sides. The one that can take fewer edges buys first, so that most of its searches soon
 * find a seller with room.
 */
final class Sides {
  final int[] buyers;
  final int[] sellers;
  final int largestDegree;

  /** The places at all buyers. */
  final long places;

  /** Whether each buyer has one place for each seller, in their order. */
  final boolean areTable;

  private Sides(Neighbors neighbors, int[] buyers, int[] sellers, boolean areTable) {
    this.areTable = areTable;
    this.buyers = buyers;
    this.sellers = sellers;
    int largest = 0;
    long sum = 0;
    for (int buyer : buyers) {
      largest = Math.max(largest, neighbors.degree(buyer));
      sum += neighbors.degree(buyer);
    }
    for (int seller : sellers) {
      largest = Math.max(largest, neighbors.degree(seller));
    }
    largestDegree = largest;
    places = sum;
  }

  /** Returns the sides of a table, whose rows are the first vertices. */
  static Sides ofTable(Neighbors table, int rows, Demand demand) {
    int[] first = new int[rows];
    int[] second = new int[demand.vertexCount() - rows];
    long surplus = 0;
    for (int v = 0; v < demand.vertexCount(); v++) {
      long capacity = Math.min(demand.most()[v], table.degree(v));
      if (v < rows) {
        first[v] = v;
        surplus += capacity;
      } else {
        second[v - rows] = v;
        surplus -= capacity;
      }
    }
    return surplus <= 0
        ? new Sides(table, first, second, true)
        : new Sides(table, second, first, true);
  }

  /** Colours each component, or returns nothing if the graph has an odd cycle. */
  static Optional<Sides> ofGraph(Adjacency graph, Neighbors neighbors, Demand demand) {
    int n = graph.vertexCount;
    // Zero until reached; in the end positive for a buyer.
    byte[] side = new byte[n];
    int[] queue = new int[n];
    int size = 0;
    for (int start = 0; start < n; start++) {
      if (side[start] != 0) {
        continue;
      }
      int from = size;
      queue[size++] = start;
      side[start] = 1;
      long surplus = 0;
      for (int head = from; head < size; head++) {
        Interrupts.poll(head);
        int v = queue[head];
        surplus += (long) side[v] * Math.min(demand.most()[v], graph.degree(v));
        for (int slot = graph.first[v]; slot < graph.first[v + 1]; slot++) {
          int w = graph.neighbor[slot];
          if (side[w] == 0) {
            side[w] = (byte) -side[v];
            queue[size++] = w;
          } else if (side[w] == side[v]) {
            return Optional.empty();
          }
        }
      }
      for (int i = from; i < size && surplus > 0; i++) {
        side[queue[i]] = (byte) -side[queue[i]];
      }
    }
    return Optional.of(
        new Sides(neighbors, having(side, 1, queue), having(side, -1, queue), false));
  }

  private static int[] having(byte[] side, int wanted, int[] scratch) {
    int size = 0;
    for (int v = 0; v < side.length; v++) {
      if (side[v] == wanted) {
        scratch[size++] = v;
      }
    }
    return Arrays.copyOf(scratch, size);
  }
}
