package org.coppice.matching;

import static org.coppice.graph.internal.Ids.NONE;

import java.math.BigDecimal;
import org.coppice.graph.internal.Ids;
import org.coppice.graph.internal.Units;
import org.coppice.matching.internal.partners.Dual;

/** Shows the doubled units of a dual without seats as decimals. */
final class PartnersDual implements MatchingDual {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final Dual dual;
  private final int scale;

  PartnersDual(Dual dual, int scale) {
    this.dual = dual;
    this.scale = scale;
  }

  @Override
  public BigDecimal price() {
    return half(2 * dual.price());
  }

  @Override
  public BigDecimal vertexValue(int vertex) {
    return half(dual.nodeValue()[Ids.checkVertex(vertex, dual.nodeValue().length)]);
  }

  @Override
  public int setCount() {
    return dual.setValue().length;
  }

  @Override
  public BigDecimal setValue(int set) {
    return half(dual.setValue()[Ids.check("set", set, setCount())]);
  }

  @Override
  public int innermostSet(int vertex) {
    Ids.checkVertex(vertex, dual.nodeValue().length);
    return setCount() == 0 ? NONE : dual.innermostSet()[vertex];
  }

  @Override
  public int outerSet(int set) {
    return dual.outerSet()[Ids.check("set", set, setCount())];
  }

  @Override
  public String toString() {
    return "MatchingDual[sets=" + setCount() + "]";
  }

  private BigDecimal half(long doubled) {
    return Units.decimal(BigDecimal.valueOf(doubled).multiply(HALF), scale);
  }
}
