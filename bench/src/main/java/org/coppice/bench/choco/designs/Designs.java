package org.coppice.bench.choco.designs;

import com.google.common.math.IntMath;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.fixtures.WeightedFamily;
import org.coppice.fixtures.WeightedGraph;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.io.GraphFile;
import org.coppice.io.GraphReader;

/** The instances that are compared. */
final class Designs {
  private static final int POINTS_PER_TREE = 5;
  private static final int RESOURCES = 3;

  /** Choco needs whole weights with an int sum, and SCIP's tolerances need no more digits. */
  private static final BigDecimal GREATEST_SUM = BigDecimal.valueOf(100_000_000);

  private static final int LOADED_POINTS = 40;
  private static final int MOST_POINTS_IN_TREE = 15;
  private static final int GREATEST_GRID_WEIGHT = 1000;

  /** Keeps the sum of a complete graph's distances small enough. */
  private static final int COMPLETE_DIVISOR = 100;

  private Designs() {}

  /** Both forests on random points, each joined to its six nearest. */
  static List<Design> points(int count, long seed) {
    if (count < 2 * POINTS_PER_TREE) {
      throw new IllegalArgumentException("a point set needs at least 10 points, not " + count);
    }
    WeightedGraph points = WeightedFamily.NEAREST.generate(count, seed);
    int[] weights = Arrays.stream(points.weights()).mapToInt(Math::toIntExact).toArray();
    int[] resources = IntStream.range(0, RESOURCES).toArray();
    String name = points.graph().vertexCount() + " points, ";
    return List.of(
        new Design(name + "resource", points.graph(), weights, resources, RESOURCES, null),
        new Design(
            name + "proper", points.graph(), weights, new int[0], count / POINTS_PER_TREE, null));
  }

  /** Resource-forest on random points, all joined. */
  static Design allPairs(int count, long seed) {
    WeightedGraph points = WeightedFamily.EUCLID.generate(count, seed);
    int[] weights =
        Arrays.stream(points.weights()).mapToInt(w -> (int) w / COMPLETE_DIVISOR).toArray();
    int[] resources = IntStream.range(0, RESOURCES).toArray();
    String name = points.graph().vertexCount() + " points, all pairs";
    return new Design(name, points.graph(), weights, resources, RESOURCES, null);
  }

  /** Three resources and at most 15 vertices to a tree, on 40 points, sparse and complete. */
  static List<Design> smallTrees(long seed) {
    Design.Loads sizes = new Design.Loads(Design.ones(LOADED_POINTS), 0, MOST_POINTS_IN_TREE);
    return Stream.of(points(LOADED_POINTS, seed).get(0), allPairs(LOADED_POINTS, seed))
        .map(
            d ->
                new Design(
                    d.name + ", seed " + seed, d.graph, d.weights, d.resources, d.trees, sizes))
        .toList();
  }

  /**
   * A capacitated spanning tree whose root is the file's last vertex. Each other vertex gets a
   * resource of its own in place of the root.
   */
  static Design cables(Path path, int most) throws IOException {
    GraphFile<IntGraph> file = GraphReader.create().withWeights(Goal.MINIMIZE).read(path);
    IntGraph given = file.graph();
    int root = given.vertexCount() - 1;
    IntGraph.Builder graph = IntGraph.builder(2 * root);
    for (int e = 0; e < given.edgeCount(); e++) {
      int u = Math.min(given.source(e), given.target(e));
      int v = Math.max(given.source(e), given.target(e));
      graph.addEdge(u, v == root ? root + u : v);
    }
    int[] loads = IntStream.range(0, 2 * root).map(v -> v < root ? 1 : 0).toArray();
    int[] resources = IntStream.range(root, 2 * root).toArray();
    String name = path.getFileName() + ", at most " + most;
    return new Design(
        name,
        graph.build(),
        whole(file.weights()),
        resources,
        root,
        new Design.Loads(loads, 0, most));
  }

  /** A square grid with random weights, in trees whose sizes are within 10% of equal. */
  static List<Design> regions(int side, int trees, long seed) {
    int n = side * side;
    IntGraph.Builder builder = IntGraph.builder(n);
    IntStream.range(0, n).filter(v -> v % side > 0).forEach(v -> builder.addEdge(v - 1, v));
    IntStream.range(side, n).forEach(v -> builder.addEdge(v - side, v));
    IntGraph grid = builder.build();
    SplittableRandom random = new SplittableRandom(seed);
    int[] weights = random.ints(grid.edgeCount(), 1, GREATEST_GRID_WEIGHT + 1).toArray();
    int[] resources = random.ints(0, n).distinct().limit(trees).toArray();
    int least = IntMath.divide(9 * n, 10 * trees, RoundingMode.CEILING);
    Design.Loads sizes = new Design.Loads(Design.ones(n), least, 11 * n / (10 * trees));
    String name = side + " × " + side + " grid, ";
    return List.of(
        new Design(name + "proper", grid, weights, new int[0], trees, sizes),
        new Design(name + "resource", grid, weights, resources, trees, sizes));
  }

  /** Resource-forest with a tree for each resource, on each MATPOWER and EPANET file. */
  static List<Design> utilities(Path folder) throws IOException {
    List<Design> designs = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path path : files.filter(f -> f.toString().matches(".*\\.(m|inp)")).sorted().toList()) {
        GraphFile<IntGraph> file = GraphReader.create().withWeights(Goal.MINIMIZE).read(path);
        String name = folder.relativize(path).toString();
        int[] resources = file.resources();
        if (resources.length == 0) {
          throw new IllegalArgumentException(path + " names no resource");
        }
        designs.add(
            new Design(
                name, file.graph(), whole(file.weights()), resources, resources.length, null));
      }
    }
    return designs;
  }

  /** Rounds at the greatest power of ten that keeps the sum small enough. */
  private static int[] whole(Weights weights) {
    List<BigDecimal> all = IntStream.range(0, weights.size()).mapToObj(weights::weight).toList();
    BigDecimal sum = all.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::add);
    int digits = all.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    while (sum.movePointRight(digits).compareTo(GREATEST_SUM) > 0) {
      digits--;
    }
    int shift = digits;
    return all.stream()
        .mapToInt(w -> w.movePointRight(shift).setScale(0, RoundingMode.HALF_EVEN).intValueExact())
        .toArray();
  }
}
