package org.coppice.matching.internal.proof;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import org.coppice.matching.internal.partners.Dual;

/**
 * Gives the sum of the values of the sets that hold two nodes, in O(1). The sets form a tree, with
 * set s at s + 1 under a root that stands for none. In preorder, the sum for two is the least of
 * the parents' sums after the first and up to the second (Bender and Farach-Colton, 2000).
 */
final class SharedValues {
  private final Dual dual;
  private final int[] order;

  /** The sum of the values of a set and of those around it. */
  private final long[] sum;

  /** least[k][i] is the least sum of a parent, among the 2^k sets from place i in preorder. */
  private final long[][] least;

  SharedValues(Dual dual) {
    this.dual = dual;
    int count = dual.setValue().length + 1;
    int[] size = new int[count];
    for (int at = count - 1; at > 0; at--) {
      checkArgument(parent(at) >= 0 && parent(at) < at, "the proof's sets are not nested");
      checkArgument(dual.setValue()[at - 1] >= 0, "set %s has a negative value", at - 1);
      size[parent(at)] += ++size[at];
    }
    order = new int[count];
    sum = new long[count];
    least = new long[Integer.SIZE - Integer.numberOfLeadingZeros(count)][];
    least[0] = new long[count];
    int[] placed = new int[count];
    for (int at = 1; at < count; at++) {
      int parent = parent(at);
      order[at] = order[parent] + 1 + placed[parent];
      placed[parent] += size[at];
      sum[at] = Math.addExact(sum[parent], dual.setValue()[at - 1]);
      least[0][order[at]] = sum[parent];
    }
    for (int k = 1; k < least.length; k++) {
      least[k] = new long[count - (1 << k) + 1];
      for (int i = 0; i < least[k].length; i++) {
        least[k][i] = Math.min(least[k - 1][i], least[k - 1][i + (1 << (k - 1))]);
      }
    }
  }

  private int parent(int at) {
    return dual.outerSet()[at - 1] + 1;
  }

  long between(int nodeA, int nodeB) {
    if (sum.length == 1) {
      return 0;
    }
    int a = dual.innermostSet()[nodeA] + 1;
    int b = dual.innermostSet()[nodeB] + 1;
    if (a == b) {
      return sum[a];
    }
    int from = Math.min(order[a], order[b]) + 1;
    int to = Math.max(order[a], order[b]) + 1;
    int k = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(to - from);
    return Math.min(least[k][from], least[k][to - (1 << k)]);
  }

  /** Returns what the sets pay if each holds as many pairs as it can. */
  BigInteger mostPaid() {
    int[] nodes = new int[sum.length];
    for (int set : dual.innermostSet()) {
      nodes[set + 1]++;
    }
    BigInteger total = BigInteger.ZERO;
    for (int at = sum.length - 1; at > 0; at--) {
      BigInteger value = BigInteger.valueOf(dual.setValue()[at - 1]);
      total = total.add(value.multiply(BigInteger.valueOf(nodes[at] / 2)));
      nodes[parent(at)] += nodes[at];
    }
    return total;
  }
}
