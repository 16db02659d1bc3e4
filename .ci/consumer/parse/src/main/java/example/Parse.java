package example;

import java.util.Arrays;
import org.coppice.graph.Goal;
import org.coppice.spanning.Arborescence;

/** Finds the best tree in a matrix of scores, and says where it came from. */
public final class Parse {
  private Parse() {}

  public static void main(String[] args) {
    double[][] scores = {{0, 5, 1}, {0, 0, 4}, {0, 7, 0}};
    Arborescence tree = Arborescence.rootedAt(scores, 0, Goal.MAXIMIZE).orElseThrow();
    System.out.printf(
        "parents %s score %s, from %s%n",
        Arrays.toString(tree.parents()), tree.weight(), Arborescence.class.getModule().getName());
  }
}
