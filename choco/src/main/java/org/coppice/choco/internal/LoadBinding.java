package org.coppice.choco.internal;

import java.util.BitSet;
import org.chocosolver.solver.Model;
import org.coppice.choco.internal.sides.LoadFilter;
import org.coppice.choco.internal.sides.LoadRange;
import org.coppice.choco.internal.sides.Shape;
import org.coppice.choco.internal.variables.BoolEdges;
import org.coppice.forest.EdgeState;
import org.coppice.forest.internal.EdgeFlags;
import org.coppice.graph.internal.GraphAccess;

/**
 * Edges bound to the rules of a range of loads. It assumes nothing of the forest's own constraint,
 * which may be reified and false, and so speaks of the components of the chosen edges.
 */
final class LoadBinding extends Binding {
  private final LoadFilter filter;
  private final EdgeFlags states;
  private final BitSet enforced = new BitSet();
  private final BitSet removed = new BitSet();

  LoadBinding(Model model, BoolEdges edges, LoadRange range) {
    super(edges, model);
    filter = new LoadFilter(range, Shape.forest(GraphAccess.adjacency(edges.graph())));
    states = new EdgeFlags(edges.edgeCount());
  }

  @Override
  void setState(int edge, EdgeState state) {
    states.set(edge, state);
  }

  @Override
  boolean filter() {
    enforced.clear();
    removed.clear();
    return filter.filter(states, 0, Integer.MAX_VALUE, enforced, removed);
  }

  @Override
  EdgeState verdict(int edge) {
    if (removed.get(edge)) {
      return EdgeState.FORBIDDEN;
    }
    return enforced.get(edge) ? EdgeState.MANDATORY : EdgeState.OPTIONAL;
  }

  @Override
  boolean isIdempotent() {
    return enforced.isEmpty();
  }
}
