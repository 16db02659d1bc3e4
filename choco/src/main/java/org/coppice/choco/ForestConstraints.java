package org.coppice.choco;

import java.util.Arrays;
import java.util.function.Supplier;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.SetVar;
import org.chocosolver.solver.variables.UndirectedGraphVar;
import org.coppice.choco.internal.Binding;
import org.coppice.choco.internal.CountBinding;
import org.coppice.choco.internal.FilterPropagator;
import org.coppice.choco.internal.SideConstraints;
import org.coppice.choco.internal.WeightBinding;
import org.coppice.choco.internal.budget.BudgetFilter;
import org.coppice.choco.internal.sides.LoadRange;
import org.coppice.choco.internal.variables.BoolEdges;
import org.coppice.choco.internal.variables.EdgeVariables;
import org.coppice.choco.internal.variables.GraphEdges;
import org.coppice.choco.internal.variables.NeighborSets;
import org.coppice.choco.internal.variables.Successors;
import org.coppice.forest.DirectedTree;
import org.coppice.forest.ProperForest;
import org.coppice.forest.ResourceForest;
import org.coppice.forest.ReusableFilter;
import org.coppice.graph.IntGraph;
import org.coppice.graph.internal.GraphAccess;

/**
 * Choco constraints that split all vertices of a graph into {@code trees} trees.
 *
 * <ul>
 *   <li><i>proper-forest</i>: every tree has at least two vertices.
 *   <li><i>resource-forest</i>: every tree holds a resource vertex.
 *   <li><i>tree</i>: each vertex has a successor, a root is its own, and there is no other cycle.
 * </ul>
 *
 * <pre>{@code
 * Model model = new Model();
 * IntGraph path = IntGraph.builder(4).addEdge(0, 1).addEdge(1, 2).addEdge(2, 3).build();
 * BoolVar[] chosen = model.boolVarArray(path.edgeCount());
 * ForestConstraints.properForest(path, chosen, model.intVar(2)).post();
 * boolean solved = model.getSolver().solve(); // true, with edges 0 and 2
 * }</pre>
 *
 * <p>Without weights, filtering is complete: with one such constraint alone, on distinct variables
 * with enumerated domains, search never fails below the root. A propagation costs one call of
 * {@link ProperForest}, {@link ResourceForest} or {@link DirectedTree}, and a constraint holds O(n
 * + m) space. A constraint can be reified. Like its model, it is not thread-safe. On an interrupted
 * thread, propagation throws {@link java.util.concurrent.CancellationException}.
 *
 * <p>With weights, {@code total} is the weight of the chosen edges. Its least value is exact for
 * the present edges and counts, and so is its greatest unless the model minimizes it. Counts that
 * cannot meet its bounds are removed. Search with {@link ForestSearch#bestFirst}, and state linear
 * limits on the edges with {@code atMost}, and limits on each tree with {@link #treeLoads}. Choco's
 * numbers are ints, so scale decimals first: {@code
 * weights.weight(e).movePointRight(2).intValueExact()} gives hundredths.
 *
 * <p>Under lazy clause generation only the forms on boolean and integer variables work. The others
 * throw {@link IllegalArgumentException}, as all do for variables of different models. A resource
 * that is not a vertex throws {@link IndexOutOfBoundsException}.
 */
public final class ForestConstraints {
  private ForestConstraints() {}

  /** Returns proper-forest on a graph variable. All its nodes become mandatory. */
  public static Constraint properForest(UndirectedGraphVar forest, IntVar trees) {
    refuseClauseGeneration("a graph variable", trees);
    return proper(() -> new GraphEdges(forest), trees);
  }

  /**
   * Returns proper-forest where {@code neighbors[v]} is the set of v's neighbours in the forest.
   * Vertices count from 0, and the constraint keeps the sets symmetric.
   */
  public static Constraint properForest(SetVar[] neighbors, IntVar trees) {
    refuseClauseGeneration("set variables", trees);
    SetVar[] sets = neighbors.clone();
    return proper(() -> new NeighborSets(sets), trees);
  }

  /**
   * Returns proper-forest where {@code chosen[e]} tells whether the forest holds edge e.
   *
   * @throws IllegalArgumentException unless there is one variable for each edge
   */
  public static Constraint properForest(IntGraph graph, BoolVar[] chosen, IntVar trees) {
    BoolEdges edges = new BoolEdges(graph, chosen.clone());
    return proper(() -> edges, trees);
  }

  /**
   * Returns proper-forest where {@code total} is the sum of {@code weights[e]} over the chosen
   * edges. Edges are filtered by their reduced weights, which is sound but not complete.
   *
   * @throws IllegalArgumentException unless there is one variable and one weight for each edge
   */
  public static Constraint properForest(
      IntGraph graph, BoolVar[] chosen, IntVar trees, int[] weights, IntVar total) {
    BoolEdges edges = new BoolEdges(graph, chosen.clone());
    int[] byEdge = weights.clone();
    SideConstraints sides = new SideConstraints();
    return constraint(
        "properForest",
        () ->
            new WeightBinding(
                edges, BudgetFilter.properForest(graph, byEdge), trees, total, sides));
  }

  /** Returns resource-forest on a graph variable. All its nodes become mandatory. */
  public static Constraint resourceForest(
      UndirectedGraphVar forest, int[] resources, IntVar trees) {
    refuseClauseGeneration("a graph variable", trees);
    return resource(() -> new GraphEdges(forest), resources.clone(), trees);
  }

  /**
   * Returns resource-forest where {@code neighbors[v]} is the set of v's neighbours in the forest.
   * Vertices count from 0, and the constraint keeps the sets symmetric.
   */
  public static Constraint resourceForest(SetVar[] neighbors, int[] resources, IntVar trees) {
    refuseClauseGeneration("set variables", trees);
    SetVar[] sets = neighbors.clone();
    return resource(() -> new NeighborSets(sets), resources.clone(), trees);
  }

  /**
   * Returns resource-forest where {@code chosen[e]} tells whether the forest holds edge e.
   *
   * @throws IllegalArgumentException unless there is one variable for each edge
   */
  public static Constraint resourceForest(
      IntGraph graph, BoolVar[] chosen, int[] resources, IntVar trees) {
    BoolEdges edges = new BoolEdges(graph, chosen.clone());
    return resource(() -> edges, resources.clone(), trees);
  }

  /**
   * Returns resource-forest where {@code total} is the sum of {@code weights[e]} over the chosen
   * edges. Filtering is complete when only one bound of the total rules solutions out.
   *
   * @throws IllegalArgumentException unless there is one variable and one weight for each edge
   */
  public static Constraint resourceForest(
      IntGraph graph,
      BoolVar[] chosen,
      int[] resources,
      IntVar trees,
      int[] weights,
      IntVar total) {
    BoolEdges edges = new BoolEdges(graph, chosen.clone());
    int[] sources = resources.clone();
    int[] byEdge = weights.clone();
    SideConstraints sides = new SideConstraints();
    return constraint(
        "resourceForest",
        () ->
            new WeightBinding(
                edges, BudgetFilter.resourceForest(graph, sources, byEdge), trees, total, sides));
  }

  /** Returns tree where {@code successors[u] = v} makes v the successor of u. */
  public static Constraint tree(IntVar[] successors, IntVar trees) {
    return tree(successors, trees, 0);
  }

  /** Returns tree where {@code successors[u] = v + offset} makes v the successor of u. */
  public static Constraint tree(IntVar[] successors, IntVar trees, int offset) {
    IntVar[] variables = successors.clone();
    return constraint(
        "tree",
        () -> {
          Successors edges = new Successors(variables, offset);
          return new CountBinding(edges, DirectedTree.reusableFilter(edges.graph), trees);
        });
  }

  /**
   * Returns tree where {@code total} is the sum of {@code weights[u][v]} over each vertex u and its
   * successor v, so that a root u adds {@code weights[u][u]}. The offset does not apply to these
   * indices. Values are filtered by their reduced weights, which is sound but not complete.
   *
   * @throws IllegalArgumentException unless the weights have a row and a column for each vertex
   */
  public static Constraint tree(
      IntVar[] successors, IntVar trees, int offset, int[][] weights, IntVar total) {
    IntVar[] variables = successors.clone();
    int[][] matrix = squareCopy("weights", weights, variables.length);
    SideConstraints sides = new SideConstraints();
    return constraint(
        "tree",
        () -> {
          Successors edges = new Successors(variables, offset);
          int[] byEdge = edges.byEdge(matrix);
          return new WeightBinding(
              edges, BudgetFilter.tree(edges.graph, byEdge), trees, total, sides);
        });
  }

  /**
   * Returns the constraint that at most {@code limit} of the literals are true, such as the edges
   * at one vertex, or those that differ from a given forest. It has the solutions of {@code
   * model.sum(literals, "<=", limit)}, is priced as {@link #atMost(Constraint, BoolVar[], int[],
   * int)} is, and takes the same literals.
   */
  public static Constraint atMost(Constraint weighted, BoolVar[] literals, int limit) {
    WeightBinding owner = FilterPropagator.ofWeighted(weighted).weightBinding();
    return owner.sides().atMost(owner, literals, limit);
  }

  /**
   * Returns the constraint that the coefficients of the true literals add up to at most {@code
   * limit}, such as a second budget. They may have either sign. It has the solutions of {@code
   * model.scalar(literals, coefficients, "<=", limit)}. But while it is posted, the weighted
   * constraint prices it into its bound on the total, by Lagrangian relaxation, and so proves an
   * optimum much sooner.
   *
   * @param weighted a constraint of this class with weights
   * @param literals each a constant, one of that constraint's edge variables, the view {@code
   *     model.isEq(successor, value)} of one of its successors, or the {@code not()} of these
   * @throws IllegalArgumentException if the constraint or a literal is anything else, or unless
   *     there is one coefficient for each literal
   */
  public static Constraint atMost(
      Constraint weighted, BoolVar[] literals, int[] coefficients, int limit) {
    WeightBinding owner = FilterPropagator.ofWeighted(weighted).weightBinding();
    if (coefficients.length != literals.length) {
      throw new IllegalArgumentException(
          "each literal needs one coefficient, but there are %s literals and %s coefficients"
              .formatted(literals.length, coefficients.length));
    }
    return owner.sides().atMost(owner, literals.clone(), coefficients.clone(), limit);
  }

  /**
   * Returns the constraint that {@code coefficients[u][v]}, summed over each vertex u and its
   * successor v, is at most {@code limit}. The indices are those of the tree's weights. It is
   * priced as {@link #atMost(Constraint, BoolVar[], int[], int)} is.
   *
   * @throws IllegalArgumentException unless the constraint is a tree with weights, and the
   *     coefficients have a row and a column for each vertex
   */
  public static Constraint atMost(Constraint weightedTree, int[][] coefficients, int limit) {
    WeightBinding owner = FilterPropagator.ofWeighted(weightedTree).weightBinding();
    if (!(owner.choices instanceof Successors successors)) {
      throw new IllegalArgumentException(
          "a matrix of coefficients needs a tree: give a forest its edge variables as literals");
    }
    int[][] matrix = squareCopy("coefficients", coefficients, successors.graph.vertexCount());
    return owner.sides().atMost(owner.total.getModel(), successors, matrix, limit);
  }

  /**
   * Returns the constraint that in each tree the vertices' loads add up to a number from {@code
   * least} to {@code most}. Loads of 1 bound a tree's size. A resource's load counts, and a
   * resource alone is a tree. If the range is empty, no tree meets it.
   *
   * <p>It bounds a whole tree, and not the flow on an edge. To bound each cable or feeder that
   * leaves a source, replace the source by one resource of no load for each of its edges, and ask
   * for as many trees as resources.
   *
   * <p>Filtering is sound but not complete. While it is posted, the weighted constraint tightens
   * its bound on the total by cuts that the loads imply, and {@link ForestSearch#bestFirst} looks
   * for forests that meet it. A forest may have several such constraints.
   *
   * @param weighted a proper-forest or resource-forest with weights
   * @throws IllegalArgumentException if the constraint is anything else, or unless there is one
   *     load of zero or more for each vertex
   */
  public static Constraint treeLoads(Constraint weighted, int[] loads, int least, int most) {
    FilterPropagator propagator = FilterPropagator.ofWeighted(weighted);
    WeightBinding owner = propagator.weightBinding();
    if (!(owner.choices instanceof BoolEdges edges)) {
      throw new IllegalArgumentException(
          "treeLoads needs a proper-forest or resource-forest, not a directed tree");
    }
    int vertexCount = edges.graph().vertexCount();
    if (loads.length != vertexCount) {
      throw new IllegalArgumentException(
          "each vertex needs one load, but there are %s vertices and %s loads"
              .formatted(vertexCount, loads.length));
    }
    for (int v = 0; v < vertexCount; v++) {
      if (loads[v] < 0) {
        throw new IllegalArgumentException(
            "vertex %s has the load %s, but a load must be zero or more"
                .formatted(GraphAccess.adjacency(edges.graph()).vertexNames.of(v), loads[v]));
      }
    }
    return owner.sides().treeLoads(propagator, edges, new LoadRange(loads.clone(), least, most));
  }

  private static int[][] squareCopy(String name, int[][] matrix, int n) {
    if (matrix.length != n || Arrays.stream(matrix).anyMatch(row -> row.length != n)) {
      throw new IllegalArgumentException(
          "for %s successors, the %s need %s rows of %s".formatted(n, name, n, n));
    }
    return Arrays.stream(matrix).map(int[]::clone).toArray(int[][]::new);
  }

  private static Constraint proper(Supplier<EdgeVariables.Undirected> reader, IntVar trees) {
    return constraint(
        "properForest",
        () -> {
          EdgeVariables.Undirected edges = reader.get();
          return new CountBinding(edges, ProperForest.reusableFilter(edges.graph()), trees);
        });
  }

  private static Constraint resource(
      Supplier<EdgeVariables.Undirected> reader, int[] resources, IntVar trees) {
    return constraint(
        "resourceForest",
        () -> {
          EdgeVariables.Undirected edges = reader.get();
          ReusableFilter filter = ResourceForest.reusableFilter(edges.graph(), resources);
          return new CountBinding(edges, filter, trees);
        });
  }

  private static Constraint constraint(String name, Supplier<Binding> binder) {
    return new Constraint(name, new FilterPropagator(binder));
  }

  private static void refuseClauseGeneration(String form, IntVar trees) {
    if (trees.getModel().getSolver().isLCG()) {
      throw new IllegalArgumentException(
          "lazy clause generation does not work with "
              + form
              + ": use the form with one BoolVar for each edge, or turn it off");
    }
  }
}
