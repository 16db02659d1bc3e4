package org.coppice.io.internal.edges;

import java.math.BigDecimal;
import java.util.Arrays;

/** The sum of the loads at each vertex. */
public final class Loads {
  public final BigDecimal[] real;
  public final BigDecimal[] reactive;

  public Loads(int vertexCount) {
    real = new BigDecimal[vertexCount];
    Arrays.fill(real, BigDecimal.ZERO);
    reactive = real.clone();
  }

  public void add(int vertex, BigDecimal realPart, BigDecimal reactivePart) {
    real[vertex] = real[vertex].add(realPart);
    reactive[vertex] = reactive[vertex].add(reactivePart);
  }
}
