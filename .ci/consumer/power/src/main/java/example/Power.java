package example;

import org.coppice.forest.EdgeStates;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.loss.BestConfiguration;
import org.coppice.loss.LeastLoss;
import org.coppice.loss.Loads;

/** Finds the least loss of a network whose proof needs EJML, and says where it came from. */
public final class Power {
  private Power() {}

  public static void main(String[] args) {
    IntGraph.Builder complete = IntGraph.builder(5);
    for (int v = 1; v < 5; v++) {
      for (int u = 0; u < v; u++) {
        complete.addEdge(u, v);
      }
    }
    BestConfiguration best =
        LeastLoss.best(
                EdgeStates.allOptional(complete.build()),
                new int[] {0},
                Weights.of(1, 2, 1, 9, 1, 1, 9, 1, 1, 1),
                Loads.of(0, 1, 2, 3, 4))
            .orElseThrow();
    System.out.printf("%s, from %s%n", best, LeastLoss.class.getModule().getName());
  }
}
