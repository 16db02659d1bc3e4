package org.coppice.bench.graphs;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.fixtures.GraphFamily;
import org.coppice.fixtures.WeightedCase;
import org.coppice.fixtures.WeightedFamily;
import org.coppice.graph.IntGraph;
import org.coppice.io.GraphFormatException;

/**
 * The graphs of one comparison. Each is made once and kept in a scratch folder, not in memory.
 * Sizes are given as at full scale, and a list holds only the graphs that the user has picked.
 */
public final class Inputs implements AutoCloseable {
  private static final int POOL_SEEDS = 8;

  private interface Source {
    List<Instance> make() throws IOException;
  }

  public final Scale scale;
  public final long seed;
  private final Pattern picked;
  private final Path scratch;

  /** By kind and name. */
  private final Map<String, Input> stored = new HashMap<>();

  public Inputs(Scale scale, long seed, Pattern picked) throws IOException {
    this.scale = scale;
    this.seed = seed;
    this.picked = picked;
    this.scratch = Files.createTempDirectory("coppice-bench");
    // An interrupted comparison would else leave gigabytes behind.
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** Returns the name of a generated graph, such as "road 1M" or "grid 300k in order". */
  public static String name(String family, int n, Order order) {
    String size =
        n % 1_000_000 == 0 ? n / 1_000_000 + "M" : n % 1_000 == 0 ? n / 1_000 + "k" : n + "";
    return family + " " + size + (order == Order.NATURAL ? " in order" : "");
  }

  public boolean isPicked(String name) {
    return picked.matcher(name).find();
  }

  public List<Input> plain(List<? extends GraphFamily> families, int vertices, Order order)
      throws IOException {
    int n = scale.sparse(vertices);
    List<Input> inputs = new ArrayList<>();
    for (GraphFamily family : scale.some(families)) {
      Source source = () -> List.of(order.of(family, n, seed));
      add(inputs, "plain", name(family.label(), n, order), source);
    }
    return inputs;
  }

  public List<Input> weighted(List<WeightedFamily> families, int vertices, Order order)
      throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (WeightedFamily family : scale.some(families)) {
      int n =
          WeightedFamily.sparse().contains(family) ? scale.sparse(vertices) : scale.dense(vertices);
      Source source = () -> List.of(order.of(family, n, seed));
      add(inputs, "weighted", name(family.label(), n, order), source);
    }
    return inputs;
  }

  /** Returns the graph of a case, shuffled, and then the same with random weights. Or neither. */
  public List<Input> withRandomTwin(WeightedCase kind, int n) throws IOException {
    String name = name(kind.label(), n, Order.SHUFFLED);
    List<Input> inputs = new ArrayList<>();
    if (isPicked(name)) {
      for (WeightedCase each : List.of(kind, kind.withRandomWeights())) {
        Source source = () -> List.of(Order.SHUFFLED.of(each, n, seed));
        inputs.add(store("weighted", name(each.label(), n, Order.SHUFFLED), source));
      }
    }
    return inputs;
  }

  /** Returns the sparse weighted families, shuffled. */
  public List<Input> weighted(int vertices) throws IOException {
    return weighted(WeightedFamily.sparse(), vertices, Order.SHUFFLED);
  }

  /** Returns those as instances of the directed tree constraint. */
  public List<Input> directed(int vertices) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (Input input : weighted(vertices)) {
      Source source = () -> List.of(Rooted.arcs(Instance.read(input.path()).get(0), seed));
      add(inputs, "directed", input.name(), source);
    }
    return inputs;
  }

  /** Returns many small graphs as one input, so that the processor cannot learn one's branches. */
  public List<Input> pools(List<Integer> sizes) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (int n : scale.some(sizes)) {
      List<Instance> pool = new ArrayList<>();
      for (int i = 0; i < POOL_SEEDS; i++) {
        for (WeightedFamily family : WeightedFamily.sparse()) {
          pool.add(Order.SHUFFLED.of(family, n, seed + i));
        }
      }
      add(inputs, "weighted", pool.size() + " graphs of " + n, () -> pool);
    }
    return inputs;
  }

  /** Returns a random multigraph of mean degree 10, made in the least memory. */
  public List<Input> random(int vertices) throws IOException {
    int n = scale.sparse(vertices);
    List<Input> inputs = new ArrayList<>();
    Source source =
        () -> {
          SplittableRandom random = new SplittableRandom(seed);
          IntGraph.Builder builder = IntGraph.builder(n, 5 * n);
          for (int e = 0; e < 5 * n; e++) {
            builder.addEdge(random.nextInt(n), random.nextInt(n));
          }
          return List.of(Instance.of(builder.build()));
        };
    add(inputs, "plain", name("random", n, Order.SHUFFLED), source);
    return inputs;
  }

  /** Reads files, and the files of folders. One in a folder that is no graph is left out. */
  public List<Input> files(List<Path> paths, boolean weighted) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (Path path : paths) {
      List<Path> files;
      try (Stream<Path> walk = Files.walk(path.toRealPath(), 1)) {
        files = walk.filter(Files::isRegularFile).sorted().toList();
      }
      for (Path file : files) {
        try {
          Source source = () -> List.of(Instance.parse(file, weighted));
          add(inputs, weighted + " " + path, file.getFileName().toString(), source);
        } catch (GraphFormatException e) {
          if (!Files.isDirectory(path)) {
            throw e;
          }
          System.err.println("Skipping " + e.getMessage());
        }
      }
    }
    return inputs;
  }

  private void add(List<Input> inputs, String kind, String name, Source source) throws IOException {
    if (isPicked(name)) {
      inputs.add(store(kind, name, source));
    }
  }

  private Input store(String kind, String name, Source source) throws IOException {
    Input input = stored.get(kind + name);
    if (input == null) {
      List<Instance> instances = source.make();
      Path path = Files.createTempFile(scratch, "graph", ".bin");
      Instance.write(instances, path);
      int vertexCount = instances.stream().mapToInt(each -> each.graph().vertexCount()).sum();
      int edgeCount = instances.stream().mapToInt(each -> each.graph().edgeCount()).sum();
      input = new Input(name, path, vertexCount, edgeCount);
      stored.put(kind + name, input);
    }
    return input;
  }

  @Override
  public void close() {
    try {
      if (Files.exists(scratch)) {
        MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      System.err.println("Cannot remove " + scratch + ": " + e);
    }
  }
}
