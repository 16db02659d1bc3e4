package org.coppice.matching;

import static org.coppice.graph.internal.Ids.NONE;

import java.math.BigDecimal;
import java.util.function.IntToLongFunction;
import org.coppice.graph.internal.Ids;
import org.coppice.graph.internal.Units;
import org.coppice.matching.internal.partners.Dual;
import org.coppice.matching.internal.weighted.Optimum;

/** Shows a solver's doubled units as decimals. It shares the solver's arrays, and copies none. */
final class SolvedDual implements MatchingDual {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final int scale;
  private final long price;
  private final int vertexCount;
  private final long[] vertexValue;
  private final int setCount;
  private final IntToLongFunction setValue;
  private final int[] innermostSet;
  private final int[] outerSet;

  /** Nothing else may hold the optimum's worker. */
  SolvedDual(Optimum optimum, int vertexCount, Units units) {
    this.vertexCount = vertexCount;
    scale = units.scale();
    price = optimum.price;
    vertexValue = optimum.vertexDual;
    setCount = optimum.setCount;
    setValue = optimum::setDual;
    innermostSet = optimum.innermostSet;
    outerSet = optimum.outerSet;
  }

  /** Takes a dual without seats. */
  SolvedDual(Dual dual, int scale) {
    this.scale = scale;
    price = dual.price();
    vertexValue = dual.nodeValue();
    vertexCount = vertexValue.length;
    setCount = dual.setValue().length;
    setValue = set -> dual.setValue()[set];
    innermostSet = dual.innermostSet();
    outerSet = dual.outerSet();
  }

  @Override
  public BigDecimal price() {
    return Units.decimal(BigDecimal.valueOf(price), scale);
  }

  @Override
  public BigDecimal vertexValue(int vertex) {
    return half(vertexValue[Ids.checkVertex(vertex, vertexCount)]);
  }

  @Override
  public int setCount() {
    return setCount;
  }

  @Override
  public BigDecimal setValue(int set) {
    return half(setValue.applyAsLong(Ids.check("set", set, setCount)));
  }

  @Override
  public int innermostSet(int vertex) {
    Ids.checkVertex(vertex, vertexCount);
    return setCount == 0 ? NONE : innermostSet[vertex];
  }

  @Override
  public int outerSet(int set) {
    return outerSet[Ids.check("set", set, setCount)];
  }

  @Override
  public String toString() {
    return "MatchingDual[sets=" + setCount + "]";
  }

  private BigDecimal half(long doubled) {
    return Units.decimal(BigDecimal.valueOf(doubled).multiply(HALF), scale);
  }
}
