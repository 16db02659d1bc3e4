package org.coppice.bench.loss;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.forest.EdgeStates;
import org.coppice.graph.IntGraph;
import org.coppice.graph.internal.UnionFind;
import org.coppice.io.GraphFile;
import org.coppice.io.GraphReader;
import org.coppice.io.LoadFile;
import org.coppice.loss.BestConfiguration;
import org.coppice.loss.LeastLoss;
import org.coppice.loss.Loads;
import org.coppice.loss.LossOptions;

/** A power network with its loads, and perhaps a limit on the changes to its present edges. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Grid(
    EdgeStates edges,
    int[] resources,
    BigDecimal[] resistances,
    BigDecimal[] real,
    BigDecimal[] reactive,
    int[] present,
    OptionalInt changes) {

  /** Reads a file with the options --loads, --resources-file and --changes of the command line. */
  static Grid read(Path file, List<String> options) throws IOException {
    int loadsAt = options.indexOf("--loads");
    int resourcesAt = options.indexOf("--resources-file");
    int changesAt = options.indexOf("--changes");
    GraphReader reader = GraphReader.create().withResistances(true).withOwnLoads(loadsAt < 0);
    GraphFile<IntGraph> graph = reader.read(file);
    LoadFile loads =
        loadsAt < 0
            ? graph.loads().orElseThrow(() -> new IOException(file + " has no loads"))
            : reader.readLoads(file.resolveSibling(options.get(loadsAt + 1)), graph);
    return new Grid(
        EdgeStates.withMandatory(graph.graph(), graph.mandatoryEdges()),
        resourcesAt < 0
            ? graph.resources()
            : reader
                .readVertices(file.resolveSibling(options.get(resourcesAt + 1)), graph)
                .vertices(),
        graph.resistances(),
        loads.real(),
        loads.reactive(),
        graph.closedEdges().orElse(new int[0]),
        changesAt < 0
            ? OptionalInt.empty()
            : OptionalInt.of(Integer.parseInt(options.get(changesAt + 1))));
  }

  /** Returns a random spanning tree of a square lattice, with so many more of its edges. */
  static Grid mesh(int side, int cycles, Random random) {
    int n = side * side;
    List<int[]> lattice = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      if (v % side > 0) {
        lattice.add(new int[] {v - 1, v});
      }
      if (v >= side) {
        lattice.add(new int[] {v - side, v});
      }
    }
    Collections.shuffle(lattice, random);
    UnionFind joined = new UnionFind().reset(n);
    List<int[]> spare = new ArrayList<>();
    IntGraph.Builder builder = IntGraph.builder(n);
    for (int[] ends : lattice) {
      if (joined.union(ends[0], ends[1])) {
        builder.addEdge(ends[0], ends[1]);
      } else {
        spare.add(ends);
      }
    }
    Collections.shuffle(spare, random);
    spare.subList(0, cycles).forEach(ends -> builder.addEdge(ends[0], ends[1]));
    return new Grid(
        EdgeStates.allOptional(builder.build()),
        new int[] {random.nextInt(n)},
        decimals(random, n - 1 + cycles, 1000),
        decimals(random, n, 200),
        decimals(random, n, 80),
        IntStream.range(0, n - 1).toArray(),
        OptionalInt.empty());
  }

  private static BigDecimal[] decimals(Random random, int count, int most) {
    return random.ints(count, 1, most).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
  }

  /** Returns copies that share one resource, with each load scaled by 50% to 150%. */
  Grid copies(int count, Random random) {
    IntGraph graph = edges.graph();
    int n = graph.vertexCount();
    int m = graph.edgeCount();
    int[] number = new int[n];
    int others = 0;
    for (int v = 0; v < n; v++) {
      number[v] = Arrays.binarySearch(resources, v) >= 0 ? 0 : ++others;
    }
    IntGraph.Builder builder = IntGraph.builder(1 + count * others);
    BigDecimal[] allReal = new BigDecimal[1 + count * others];
    BigDecimal[] allReactive = new BigDecimal[allReal.length];
    for (int copy = 0; copy < count; copy++) {
      int shift = copy * others;
      int[] vertex = Arrays.stream(number).map(v -> v == 0 ? 0 : v + shift).toArray();
      IntStream.range(0, m)
          .forEach(e -> builder.addEdge(vertex[graph.source(e)], vertex[graph.target(e)]));
      for (int v = 0; v < n; v++) {
        BigDecimal factor = BigDecimal.valueOf(50 + random.nextInt(101), 2);
        allReal[vertex[v]] = real[v].multiply(factor);
        allReactive[vertex[v]] = reactive[v].multiply(factor);
      }
    }
    return new Grid(
        EdgeStates.of(builder.build(), e -> edges.state(e % m)),
        new int[] {0},
        IntStream.range(0, count * m).mapToObj(e -> resistances[e % m]).toArray(BigDecimal[]::new),
        allReal,
        allReactive,
        new int[0],
        OptionalInt.empty());
  }

  int cycles() {
    return resistances.length - real.length + resources.length;
  }

  BestConfiguration solve(Duration limit) {
    LossOptions options = LossOptions.create().withPresentEdges(present).withTimeLimit(limit);
    options = changes.isPresent() ? options.withMostChanges(changes.getAsInt()) : options;
    return LeastLoss.best(edges, resources, resistances, Loads.of(real, reactive), options)
        .orElseThrow();
  }
}
