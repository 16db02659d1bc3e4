package org.coppice.bench.graphs;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.fixtures.GraphFamily;
import org.coppice.fixtures.WeightedFamily;
import org.coppice.graph.Goal;
import org.coppice.graph.IntGraph;
import org.coppice.graph.internal.WeightAccess;
import org.coppice.io.GraphFile;
import org.coppice.io.GraphReader;

/** A graph to measure on, and its weights if it has any. */
@SuppressWarnings("ArrayRecordComponent") // Instances are never compared.
public record Instance(IntGraph graph, long[] weights) {
  private static final Pattern GENERATED = Pattern.compile("([\\w-]+):(\\d+)([kM]?)(?::(\\d+))?");
  private static final long[] NO_WEIGHTS = {};

  public static Instance of(IntGraph graph) {
    return new Instance(graph, NO_WEIGHTS);
  }

  /** Makes FAMILY:VERTICES[:SEED], as in road:100k or weighted-mesh:1M:7, or reads a file. */
  public static Instance named(String name) throws IOException {
    Matcher parts = GENERATED.matcher(name);
    if (!parts.matches()) {
      return parse(Path.of(name), false);
    }
    int unit = parts.group(3).equals("M") ? 1_000_000 : parts.group(3).equals("k") ? 1_000 : 1;
    int n = Math.multiplyExact(Integer.parseInt(parts.group(2)), unit);
    long seed = parts.group(4) == null ? 1 : Long.parseLong(parts.group(4));
    for (GraphFamily family : GraphFamily.all()) {
      if (parts.group(1).equals(family.label())) {
        return Order.SHUFFLED.of(family, n, seed);
      }
    }
    for (WeightedFamily family : WeightedFamily.values()) {
      if (parts.group(1).equals("weighted-" + family.label())) {
        return Order.SHUFFLED.of(family, n, seed);
      }
    }
    throw new IllegalArgumentException("no graph family is called " + parts.group(1));
  }

  /** Reads a user's file as a simple graph, which every peer accepts. */
  static Instance parse(Path file, boolean weighted) throws IOException {
    if (!weighted) {
      return of(GraphReader.create().read(file).graph());
    }
    GraphFile<IntGraph> read = GraphReader.create().withWeights(Goal.MINIMIZE).read(file);
    IntGraph graph = read.graph();
    return new Instance(
        graph, WeightAccess.units(read.weights(), graph.vertexCount(), graph.edgeCount()));
  }

  /** Writes the binary file that gives every contender the same graphs in the same edge order. */
  static void write(List<Instance> instances, Path path) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(path), 1 << 16))) {
      out.writeInt(instances.size());
      for (Instance instance : instances) {
        IntGraph graph = instance.graph;
        out.writeInt(graph.vertexCount());
        out.writeInt(graph.edgeCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
          out.writeLong((long) graph.source(edge) << 32 | graph.target(edge));
        }
        out.writeInt(instance.weights.length);
        for (long weight : instance.weights) {
          out.writeLong(weight);
        }
      }
    }
  }

  public static List<Instance> read(Path path) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(path), 1 << 16))) {
      List<Instance> instances = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        int vertexCount = in.readInt();
        int edgeCount = in.readInt();
        IntGraph.Builder graph = IntGraph.builder(vertexCount, edgeCount);
        for (int edge = 0; edge < edgeCount; edge++) {
          long ends = in.readLong();
          graph.addEdge((int) (ends >> 32), (int) ends);
        }
        long[] weights = new long[in.readInt()];
        for (int edge = 0; edge < weights.length; edge++) {
          weights[edge] = in.readLong();
        }
        instances.add(new Instance(graph.build(), weights));
      }
      return instances;
    }
  }

  /** Returns this without the vertices that have no edge, which no proper forest can cover. */
  public Instance withoutLoneVertices() {
    int[] name = new int[graph.vertexCount()];
    int kept = 0;
    for (int v = 0; v < name.length; v++) {
      name[v] = kept;
      kept += graph.degree(v) > 0 ? 1 : 0;
    }
    IntGraph.Builder rest = IntGraph.builder(kept, graph.edgeCount());
    for (int e = 0; e < graph.edgeCount(); e++) {
      rest.addEdge(name[graph.source(e)], name[graph.target(e)]);
    }
    return new Instance(rest.build(), weights);
  }
}
