package org.coppice.choco.internal;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.coppice.choco.internal.budget.Limit;

/** The sums on one weighted constraint's edges that it may price into its bound. */
public final class Limits {
  private final BoolVar[] chosen;

  /** Filled at the first limit. A variable that several edges share gives any one of them. */
  private final IdentityHashMap<BoolVar, Integer> edgeOf = new IdentityHashMap<>();

  private final List<Constraint> sums = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();
  private final BitSet posted = new BitSet();
  private List<Limit> inForce = List.of();

  public Limits(BoolVar[] chosen) {
    this.chosen = chosen;
  }

  Constraint atMost(Model model, BoolVar[] literals, int limit) {
    if (edgeOf.isEmpty()) {
      for (int e = 0; e < chosen.length; e++) {
        edgeOf.put(chosen[e], e);
      }
    }
    ImmutableIntArray.Builder added = ImmutableIntArray.builder();
    ImmutableIntArray.Builder subtracted = ImmutableIntArray.builder();
    // Choco refuses the extreme ints, and a limit past these ends means the same as they do.
    int bound = Ints.constrainToRange(limit, -1, literals.length);
    int most = bound;
    for (BoolVar literal : literals) {
      Integer edge = edgeOf.get(literal);
      Integer negated = literal.hasNot() ? edgeOf.get(literal.not()) : null;
      if (edge != null) {
        added.add(edge);
      } else if (negated != null) {
        subtracted.add(negated);
        most--;
      } else if (literal.isAConstant()) {
        most -= literal.getValue();
      } else {
        throw new IllegalArgumentException(
            literal.getName()
                + " is neither a boolean edge variable of the constraint nor its not():"
                + " use model.sum for other variables");
      }
    }
    Constraint sum =
        literals.length == 0
            ? model.arithm(model.intVar(0), "<=", bound)
            : model.sum(literals, "<=", bound);
    sums.add(sum);
    limits.add(new Limit(added.build().toArray(), subtracted.build().toArray(), most));
    return sum;
  }

  /** Returns the limits that hold in every solution, as the same list until that changes. */
  List<Limit> inForce() {
    boolean changed = false;
    for (int i = 0; i < sums.size(); i++) {
      if (isPosted(sums.get(i)) != posted.get(i)) {
        posted.flip(i);
        changed = true;
      }
    }
    if (changed) {
      inForce = posted.stream().mapToObj(limits::get).toList();
    }
    return inForce;
  }

  /** A constraint also has this status when its opposite is posted, but then it never starts. */
  private static boolean isPosted(Constraint sum) {
    return sum.getStatus() == Constraint.Status.POSTED
        && sum.isEnabled()
        && !sum.getPropagator(0).isStateLess();
  }
}
