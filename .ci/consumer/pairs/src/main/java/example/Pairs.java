package example;

import com.google.common.graph.MutableValueGraph;
import com.google.common.graph.ValueGraphBuilder;
import org.coppice.graph.Goal;
import org.coppice.graph.IndexedGraph;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.matching.Assignment;
import org.coppice.matching.Matching;
import org.coppice.matching.WeightedMatching;

/** Matches a Guava graph and assigns a table, and says which module the answer came from. */
public final class Pairs {
  private Pairs() {}

  public static void main(String[] args) {
    MutableValueGraph<String, Double> path = ValueGraphBuilder.undirected().build();
    path.putEdgeValue("b", "c", 5.0);
    path.putEdgeValue("a", "b", 0.1);
    path.putEdgeValue("c", "d", 0.2);
    var indexed = IndexedGraph.of(path.asGraph());
    IntGraph graph = indexed.graph();
    Weights weights = indexed.weights(edge -> path.edgeValue(edge).orElseThrow());
    System.out.printf(
        "%s pairs at most, lightest %s, heaviest %s, assigned %s, from %s%n",
        Matching.maximum(graph).size(),
        WeightedMatching.perfect(graph, weights, Goal.MINIMIZE).orElseThrow().weight(),
        WeightedMatching.anySize(graph, weights, Goal.MAXIMIZE).weight(),
        Assignment.best(new double[][] {{4, 1}, {2, 8}}, Goal.MINIMIZE).weight(),
        WeightedMatching.class.getModule().getName());
  }
}
