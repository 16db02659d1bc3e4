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
import org.coppice.choco.internal.Limits;
import org.coppice.choco.internal.WeightBinding;
import org.coppice.choco.internal.budget.BudgetFilter;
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
 * cannot meet its bounds are removed. Search with {@link ForestSearch#bestFirst}, and state limits
 * on the edges of an undirected forest with {@link #atMost}. Choco's numbers are ints, so scale
 * decimals first: {@code weights.weight(e).movePointRight(2).intValueExact()} gives hundredths.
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
    Limits limits = new Limits(edges.variables());
    return constraint(
        "properForest",
        () ->
            new WeightBinding(
                edges, BudgetFilter.properForest(graph, byEdge), trees, total, limits));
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
    Limits limits = new Limits(edges.variables());
    return constraint(
        "resourceForest",
        () ->
            new WeightBinding(
                edges, BudgetFilter.resourceForest(graph, sources, byEdge), trees, total, limits));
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
    int[][] matrix = squareCopy(weights, variables.length);
    Limits none = new Limits(new BoolVar[0]);
    return constraint(
        "tree",
        () -> {
          Successors edges = new Successors(variables, offset);
          int[] byEdge = new int[edges.edgeCount()];
          Arrays.setAll(byEdge, e -> matrix[edges.graph.source(e)][edges.graph.target(e)]);
          return new WeightBinding(
              edges, BudgetFilter.tree(edges.graph, byEdge), trees, total, none);
        });
  }

  /**
   * Returns the constraint that at most {@code limit} of the literals are true, such as the edges
   * at one vertex, or those that differ from a given forest. It has the solutions of {@code
   * model.sum(literals, "<=", limit)}. But while it is posted, the weighted constraint prices it
   * into its bound on the total, by Lagrangian relaxation, and so proves an optimum much sooner.
   *
   * @param weighted a proper-forest or resource-forest with weights
   * @param literals each a constant, one of that constraint's edge variables, or its {@code not()}
   * @throws IllegalArgumentException if the constraint or a literal is anything else
   */
  public static Constraint atMost(Constraint weighted, BoolVar[] literals, int limit) {
    return FilterPropagator.ofWeighted(weighted).weightBinding().atMost(literals, limit);
  }

  private static int[][] squareCopy(int[][] weights, int n) {
    if (weights.length != n || Arrays.stream(weights).anyMatch(row -> row.length != n)) {
      throw new IllegalArgumentException(
          "for %s successors, the weights need %s rows of %s".formatted(n, n, n));
    }
    return Arrays.stream(weights).map(int[]::clone).toArray(int[][]::new);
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
