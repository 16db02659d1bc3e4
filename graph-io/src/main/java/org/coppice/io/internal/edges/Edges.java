package org.coppice.io.internal.edges;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.coppice.io.internal.names.Hashing;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.names.NumberedNames;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Limits;
import org.coppice.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** The edges of a file in its own order, with loops and repeats, as a parser collects them. */
public final class Edges {
  private static final int FIRST_CAPACITY = 1 << 10;

  /** How far ahead of the edges read a header's count is trusted. */
  private static final int MAX_GROWTH = 16;

  /** Edge e runs from ends[2e] to ends[2e + 1]. */
  public int[] ends = new int[2 * FIRST_CAPACITY];

  public int count;
  public Names names = new NumberedNames(0, 0);
  public BitSet mandatory = new BitSet();

  /** The edges of the present configuration, if there is one. */
  public BitSet closed = new BitSet();

  public boolean hasConfiguration;

  /** Empty unless they are asked for. Zero is no limit. */
  public final List<BigDecimal> capacities = new ArrayList<>();

  /** The file's own loads, if it has any and they are asked for. */
  public @Nullable Loads loads;

  /** The edges that the format defines as having no direction, by their first numbers. */
  public final BitSet undirected = new BitSet();

  /** Null unless they are asked for. A parser adds one with each edge. */
  public final @Nullable EdgeWeights weights;

  /** Where the file has weights, in words for a report, whether or not they are read. */
  public @Nullable String weightSource;

  /** The file's own resource vertices. */
  public final BitSet resources = new BitSet();

  /** The edges' own ids, if the format has them. */
  public final List<String> ids = new ArrayList<>();

  /** Whether the format lists an undirected edge from both its ends. */
  public boolean mirrored;

  /** Whether repeats are edges of their own, as parallel pipes are. */
  public boolean keepsParallel;

  public final ReadOptions options;
  private final Lines lines;
  private int declared;

  public Edges(Lines lines, ReadOptions options) {
    this.lines = lines;
    this.options = options;
    hasConfiguration = !options.closedIf.isEmpty();
    weights = options.readsWeights() ? new EdgeWeights(lines, options) : null;
  }

  /** Takes a header's count as a hint for growth. */
  public void expect(int edgeCount) {
    declared = edgeCount;
  }

  public int source(int e) {
    return ends[2 * e];
  }

  public int target(int e) {
    return ends[2 * e + 1];
  }

  /** Returns the two ends as one number. Unless directed, their order does not matter. */
  public long pair(int e, boolean directed) {
    int u = source(e);
    int v = target(e);
    // Unlike a comparison, this has no branch for the processor to mispredict on shuffled edges.
    int swap = directed ? 0 : (u ^ v) & ((v - u) >> 31);
    return ((long) (u ^ swap) << 32) | (v ^ swap);
  }

  /** Frees the ends, once a graph has its own copy. */
  void release() {
    ends = new int[0];
  }

  public void add(int source, int target) throws BadInput {
    if (2 * count == ends.length) {
      grow();
    }
    ends[2 * count] = source;
    ends[2 * count + 1] = target;
    count++;
  }

  private void grow() throws BadInput {
    if (count == Limits.MAX_COUNT) {
      throw lines.error(Limits.tooMany("edges"));
    }
    long capacity = Math.min(2L * count, Limits.MAX_COUNT);
    if (declared > count) {
      capacity = declared;
      while (capacity > (long) MAX_GROWTH * count) {
        capacity = capacity / MAX_GROWTH + 1;
      }
    }
    ends = Arrays.copyOf(ends, 2 * (int) capacity);
  }

  /** Adds an edge's reverse, which is optional. */
  public void addReverse(int e) throws BadInput {
    add(/* source= */ target(e), /* target= */ source(e));
    if (weights != null) {
      weights.addCopyOf(e);
    }
    if (!ids.isEmpty()) {
      ids.add(ids.get(e));
    }
    if (!capacities.isEmpty()) {
      capacities.add(capacities.get(e));
    }
    closed.set(count - 1, closed.get(e));
  }

  /** Adds an edge that is to be removed, once it has made vertices of its ends. */
  public void addPlaceholder(int source, int target) throws BadInput {
    add(source, target);
    if (weights != null) {
      weights.addZero();
    }
    if (options.capacityColumn != null) {
      capacities.add(BigDecimal.ZERO);
    }
  }

  /** Lets an edge stand for a repeat too: a mandatory one counts first, and then the best. */
  void absorb(int original, int repeat) {
    boolean differ = mandatory.get(original) != mandatory.get(repeat);
    if (weights != null
        && (differ ? mandatory.get(repeat) : weights.compare(repeat, original) < 0)) {
      weights.copy(repeat, original);
      if (!capacities.isEmpty()) {
        capacities.set(original, capacities.get(repeat));
      }
    }
    if (closed.get(repeat)) {
      closed.set(original);
    }
    if (differ) {
      mandatory.set(original);
    }
  }

  /** Returns whether the edges are their own reverses, by a checksum. */
  public boolean isSymmetric() {
    long balance = 0;
    for (int e = 0; e < count; e++) {
      long u = source(e);
      long v = target(e);
      balance += Hashing.mix(u << 32 | v) - Hashing.mix(v << 32 | u);
    }
    return balance == 0;
  }

  /** Removes these edges, and keeps the order and the values of the others. */
  public void remove(BitSet unwanted) {
    if (unwanted.isEmpty()) {
      return;
    }
    BitSet keptMandatory = new BitSet();
    BitSet keptClosed = new BitSet();
    int kept = 0;
    int from = unwanted.nextClearBit(0);
    while (from < count) {
      int next = unwanted.nextSetBit(from);
      int to = next < 0 ? count : next;
      System.arraycopy(ends, 2 * from, ends, 2 * kept, 2 * (to - from));
      copy(mandatory, from, to, keptMandatory, kept);
      copy(closed, from, to, keptClosed, kept);
      for (int e = from; weights != null && e < to; e++) {
        weights.copy(e, kept + e - from);
      }
      kept += to - from;
      from = unwanted.nextClearBit(to);
    }
    mandatory = keptMandatory;
    closed = keptClosed;
    count = kept;
    remove(ids, unwanted);
    remove(capacities, unwanted);
    if (weights != null) {
      weights.truncate(kept);
    }
  }

  private static void copy(BitSet bits, int from, int to, BitSet copy, int start) {
    for (int e = from; e < Math.min(to, bits.length()); e++) {
      if (bits.get(e)) {
        copy.set(start + e - from);
      }
    }
  }

  private static <T> void remove(List<T> values, BitSet unwanted) {
    int kept = 0;
    for (int e = unwanted.nextClearBit(0); e < values.size(); e = unwanted.nextClearBit(e + 1)) {
      values.set(kept++, values.get(e));
    }
    values.subList(kept, values.size()).clear();
  }
}
