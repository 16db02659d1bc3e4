package org.coppice.choco.internal;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.ImmutableLongArray;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.coppice.choco.internal.sides.Limit;
import org.coppice.choco.internal.sides.LoadRange;
import org.coppice.choco.internal.sides.Sides;
import org.coppice.choco.internal.variables.BoolEdges;
import org.coppice.choco.internal.variables.Choice;
import org.coppice.choco.internal.variables.EdgeVariables;
import org.coppice.choco.internal.variables.Literals;
import org.coppice.choco.internal.variables.Successors;
import org.coppice.graph.internal.Ids;
import org.jspecify.annotations.Nullable;

/**
 * The side constraints that were made for one weighted constraint. Each stands on its own in the
 * model, and the weighted constraint relies on it only while it is posted.
 */
public final class SideConstraints {
  /** Holds a range, or what gives a limit for the present numbers of the edges. */
  private record Entry(
      Constraint constraint,
      @Nullable LoadRange range,
      @Nullable Function<EdgeVariables.Valued, Limit> limit) {}

  private final List<Entry> entries = new ArrayList<>();
  private final BitSet posted = new BitSet();

  /** Made at the first sum. */
  private @Nullable Literals literals;

  /** The edges by whose numbers the limits in force go. */
  private @Nullable EdgeVariables numbering;

  private Sides inForce = Sides.NONE;

  /** Returns a limit on the number of true literals. */
  public Constraint atMost(WeightBinding owner, BoolVar[] terms, int limit) {
    int[] ones = new int[terms.length];
    Arrays.fill(ones, 1);
    if (owner.choices instanceof Successors) {
      // Choco's sum fails on some views of bounded successors.
      return atMost(owner, terms.clone(), ones, limit);
    }
    Choice[] choices = choices(owner, terms);
    Model model = owner.total.getModel();
    // Choco refuses the extreme ints, and a limit past these ends means the same as they do.
    int bound = Ints.constrainToRange(limit, -1, terms.length);
    Constraint sum =
        terms.length == 0
            ? model.arithm(model.intVar(0), "<=", bound)
            : model.sum(terms, "<=", bound);
    return add(sum, edges -> onEdges(edges, choices, ones, limit));
  }

  /** Returns a limit on the coefficients of the true literals. It keeps the arrays. */
  public Constraint atMost(WeightBinding owner, BoolVar[] terms, int[] coefficients, int limit) {
    Choice[] choices = choices(owner, terms);
    Model model = owner.total.getModel();
    return add(
        atMost(() -> new LiteralSumBinding(model, terms, coefficients, limit)),
        edges -> onEdges(edges, choices, coefficients, limit));
  }

  /**
   * Returns a limit on the sum of a cell for each vertex and its successor. It keeps the matrix.
   */
  public Constraint atMost(Model model, Successors successors, int[][] matrix, int limit) {
    return add(
        atMost(() -> new SuccessorSumBinding(model, successors.readAgain(), matrix, limit)),
        edges ->
            new Limit(
                IntStream.range(0, edges.edgeCount()).toArray(),
                Arrays.stream(((Successors) edges).byEdge(matrix)).asLongStream().toArray(),
                limit));
  }

  private static Constraint atMost(Supplier<Binding> binder) {
    return new Constraint("atMost", new FilterPropagator(binder, new Rest()));
  }

  private Constraint add(Constraint sum, Function<EdgeVariables.Valued, Limit> limit) {
    entries.add(new Entry(sum, null, limit));
    return sum;
  }

  private Choice[] choices(WeightBinding owner, BoolVar[] terms) {
    if (literals == null) {
      literals = new Literals(owner.choices.variables());
    }
    return Arrays.stream(terms).map(literals::choice).toArray(Choice[]::new);
  }

  private static Limit onEdges(
      EdgeVariables.Valued variables, Choice[] choices, int[] coefficients, int limit) {
    ImmutableIntArray.Builder edges = ImmutableIntArray.builder(choices.length);
    ImmutableLongArray.Builder factors = ImmutableLongArray.builder(choices.length);
    long most = limit;
    for (int i = 0; i < choices.length; i++) {
      int edge = variables.edge(choices[i]);
      if (edge != Ids.NONE) {
        edges.add(edge);
        factors.add(choices[i].negated() ? -(long) coefficients[i] : coefficients[i]);
      }
      most -= choices[i].negated() ? coefficients[i] : 0;
    }
    return new Limit(edges.build().toArray(), factors.build().toArray(), most);
  }

  /** Returns the constraint that each tree's load is in a range. It rests when its owner does. */
  public Constraint treeLoads(FilterPropagator owner, BoolEdges edges, LoadRange range) {
    Supplier<Binding> binder = () -> new LoadBinding(owner.getModel(), edges, range);
    Constraint constraint = new Constraint("treeLoads", new FilterPropagator(binder, owner.rest()));
    entries.add(new Entry(constraint, range, null));
    return constraint;
  }

  /** Returns those that hold in every solution, as the same object until that changes. */
  Sides inForce(EdgeVariables.Valued edges) {
    boolean changed = !edges.equals(numbering);
    numbering = edges;
    for (int i = 0; i < entries.size(); i++) {
      if (isPosted(entries.get(i).constraint) != posted.get(i)) {
        posted.flip(i);
        changed = true;
      }
    }
    if (changed) {
      List<Limit> limits = new ArrayList<>();
      List<LoadRange> ranges = new ArrayList<>();
      for (Entry entry : posted.stream().mapToObj(entries::get).toList()) {
        if (entry.limit != null) {
          limits.add(entry.limit.apply(edges));
        } else if (entry.range != null) {
          ranges.add(entry.range);
        }
      }
      inForce = new Sides(limits, ranges);
    }
    return inForce;
  }

  /** A constraint also has this status when its opposite is posted, but then it never starts. */
  private static boolean isPosted(Constraint constraint) {
    return constraint.getStatus() == Constraint.Status.POSTED
        && constraint.isEnabled()
        && !constraint.getPropagator(0).isStateLess();
  }
}
