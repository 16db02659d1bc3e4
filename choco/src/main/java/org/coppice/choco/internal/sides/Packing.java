package org.coppice.choco.internal.sides;

/**
 * How many trees a set of vertices takes under a {@link LoadRange}, judged by its load and by how
 * many of the {@link Shape}'s roots it holds.
 */
final class Packing {
  final LoadRange range;
  final Shape shape;

  private final long totalLoad;
  private final int rootCount;

  /** What is left of a tree for a set, when its root is outside that set. */
  private final long besideRoot;

  /** Stands for any count that cannot be. */
  private final int tooMany;

  Packing(LoadRange range, Shape shape) {
    this.range = range;
    this.shape = shape;
    totalLoad = range.total();
    int roots = 0;
    long lightestRoot = Integer.MAX_VALUE;
    for (int v = 0; v < shape.vertexCount(); v++) {
      if (shape.isRoot(v)) {
        roots++;
        lightestRoot = Math.min(lightestRoot, range.load(v));
      }
    }
    rootCount = roots;
    besideRoot = range.most() - lightestRoot;
    tooMany = shape.vertexCount() + 1;
  }

  /** Returns the fewest trees that meet a set which is not empty. */
  int fewestMeeting(long load, int roots) {
    long rest = load - roots * range.most();
    if (load == 0) {
      return 1;
    }
    if (rest <= 0) {
      return (int) ((load - 1) / range.most()) + 1;
    }
    return besideRoot <= 0 ? tooMany : (int) Math.min(tooMany, roots + (rest - 1) / besideRoot + 1);
  }

  /** Returns the most trees that lie wholly in a set. */
  int mostWithin(long load, int roots) {
    return range.least() <= 0 ? roots : (int) Math.min(roots, load / range.least());
  }

  /** Returns the most edges with both ends in a set, when there are at least so many trees. */
  int mostEdgesInside(int size, long load, int roots, int minTrees) {
    int elsewhere = mostWithin(totalLoad - load, rootCount - roots);
    return size - Math.max(fewestMeeting(load, roots), minTrees - elsewhere);
  }

  /** Returns the fewest edges with an end in a set, when there are at most so many trees. */
  int fewestEdgesTouching(int size, long load, int roots, int maxTrees) {
    int elsewhere =
        size == shape.vertexCount() ? 0 : fewestMeeting(totalLoad - load, rootCount - roots);
    return size - Math.min(mostWithin(load, roots), maxTrees - elsewhere);
  }
}
