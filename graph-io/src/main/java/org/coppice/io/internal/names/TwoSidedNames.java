package org.coppice.io.internal.names;

import java.util.function.IntPredicate;

/** Two sides that may use the same names, told apart like the rows and columns of a matrix. */
public final class TwoSidedNames implements Names {
  private final Names shared;

  /** Of twice a shared vertex, plus 1 on the second side. */
  private final CodeIndex index;

  /** Renumbers the first {@code length} ends, of which those at some places are columns. */
  public TwoSidedNames(Names shared, int[] ends, int length, IntPredicate isColumn) {
    for (int i = 0; i < length; i++) {
      ends[i] = 2 * ends[i] + (isColumn.test(i) ? 1 : 0);
    }
    this.shared = shared;
    index = new CodeIndex(ends, length);
  }

  @Override
  public int count() {
    return index.count();
  }

  @Override
  public String name(int vertex) {
    int code = index.code(vertex);
    return (code % 2 == 0 ? "r" : "c") + shared.name(code / 2);
  }

  @Override
  public int vertex(String name) {
    int side = name.isEmpty() ? NONE : "rc".indexOf(name.charAt(0));
    int vertex = side == NONE ? NONE : shared.vertex(name.substring(1));
    return vertex == NONE ? NONE : index.id(2 * vertex + side);
  }
}
