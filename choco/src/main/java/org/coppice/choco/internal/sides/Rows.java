package org.coppice.choco.internal.sides;

/** All that a bound prices, as numbered rows: first the stated limits, and then the cuts. */
public final class Rows {
  /** The pool's size, in words of 64 cuts. */
  private static final int WORDS = 4;

  private final LimitTable limits;
  private final CutPool cuts;
  private final CutFinder finder;
  private final int firstCut;
  private final int vertexCount;

  public Rows(Sides sides, Shape shape) {
    limits = new LimitTable(sides.limits(), shape.edgeCount());
    firstCut = limits.rowCount();
    cuts = new CutPool(shape.graph(), firstCut, sides.ranges().isEmpty() ? 0 : WORDS);
    finder = new CutFinder(sides.ranges(), shape, cuts);
    vertexCount = shape.vertexCount();
  }

  public int count() {
    return firstCut + cuts.size();
  }

  public boolean hasCuts() {
    return cuts.size() > 0;
  }

  /** Returns a bound on the rows that one edge is in, which is at least 1. */
  public int overlap() {
    return Math.max(1, limits.overlap() + cuts.size());
  }

  /** Returns a bound on the magnitudes of a row's coefficients, which is at least 1. */
  public long largest(int row) {
    return row < firstCut ? limits.largest(row) : 1;
  }

  /** Returns a bound on the magnitude of a row's limit. */
  public long largestLimit(int row) {
    return row < firstCut ? Math.abs(limits.most(row)) : 2L * vertexCount + 1;
  }

  /** Returns the mean magnitude of a row's coefficients, or 1 if that is more. */
  public double typical(int row) {
    return row < firstCut ? limits.typical(row) : 1;
  }

  private long most(int row) {
    return row < firstCut ? limits.most(row) : cuts.most(row - firstCut);
  }

  /** Makes the cuts as strong as this range of trees allows. */
  public void setTrees(int min, int max) {
    cuts.setTrees(min, max);
  }

  /** Must precede {@link #charge}. Returns the sum of each price times its row's limit. */
  public long setPrices(long[] price) {
    cuts.setPrices(price);
    long sum = 0;
    for (int row = 0; row < price.length; row++) {
      sum += price[row] * most(row);
    }
    return sum;
  }

  /** Returns what an edge pays. */
  public long charge(int e, long[] price) {
    return limits.charge(e, price) + cuts.charge(e, price);
  }

  /** Writes the excesses of no edges. */
  public void clear(long[] excess) {
    for (int row = 0; row < excess.length; row++) {
      excess[row] = -most(row);
    }
  }

  /** Adds an edge's coefficients, times a sign, to the excesses. */
  public void count(int e, int sign, long[] excess) {
    limits.count(e, sign, excess);
    cuts.count(e, sign, excess);
  }

  /**
   * Adds cuts that some edges' shares break, and returns whether there were any. They replace rows
   * that have no price, either now or at the last {@link #setPrices}.
   *
   * @param excess gets by how much the shares break each new row
   */
  public boolean addCuts(int[] edges, int count, double[] share, long[] price, double[] excess) {
    cuts.keep(price);
    return hasCuts() && finder.run(edges, count, share, excess);
  }

  /** Returns a time by which to tell later which rows have changed. */
  public long now() {
    return cuts.now();
  }

  public boolean isNewerThan(int row, long time) {
    return row >= firstCut && cuts.isNewerThan(row - firstCut, time);
  }

  /** Returns the steps that finding cuts has taken so far. */
  public long work() {
    return finder.work();
  }
}
