package org.coppice.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.cli.internal.ExitStatus;
import org.coppice.cli.internal.Failure;
import org.coppice.cli.internal.options.Arguments;
import org.coppice.cli.internal.reports.Instance;
import org.coppice.cli.internal.writers.Escapes;
import org.coppice.cli.internal.writers.NamedGraph;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.IntGraph;
import org.coppice.io.GraphFile;
import org.coppice.io.GraphFormatException;
import org.coppice.io.GraphReader;
import org.coppice.io.LoadFile;
import org.coppice.io.RangeFile;
import org.coppice.io.VertexFile;

/** Reads the files that a command names, and tells the user what was assumed about them. */
final class Input {
  private static final String STANDARD_INPUT_NAME = "<stdin>";

  private interface FromPath<T> {
    T read(Path file) throws IOException;
  }

  private interface FromStream<T> {
    T read(InputStream in, String name) throws IOException;
  }

  private final Arguments arguments;
  private final InputStream in;
  private final Outputs outputs;
  private final Progress progress;
  private final GraphReader reader;
  private final List<String> notes = new ArrayList<>();

  Input(Arguments arguments, InputStream in, Outputs outputs, Progress progress) {
    this.arguments = arguments;
    this.in = in;
    this.outputs = outputs;
    this.progress = progress;
    this.reader = arguments.reader();
  }

  GraphFile<IntGraph> graph() {
    return readGraph(reader::read, reader::read);
  }

  GraphFile<IntDigraph> digraph() {
    return readGraph(reader::readDirected, reader::readDirected);
  }

  private <G> GraphFile<G> readGraph(
      FromPath<GraphFile<G>> fromPath, FromStream<GraphFile<G>> fromStream) {
    progress.show("reading the graph");
    GraphFile<G> file = read(arguments.graphPath(), fromPath, fromStream);
    notes.addAll(file.notes());
    return file;
  }

  /** Returns the graph with the resources that the options name, or else with the file's own. */
  Instance withResources(GraphFile<IntGraph> file, NamedGraph graph) {
    BitSet resources = new BitSet();
    Arrays.stream(resources(file)).forEach(resources::set);
    boolean given = arguments.has("--resources") || arguments.has("--resources-file");
    return new Instance(graph, resources, !given);
  }

  private int[] resources(GraphFile<IntGraph> file) {
    if (arguments.has("--resources")) {
      return namedResources(file);
    } else if (arguments.has("--resources-file")) {
      VertexFile list =
          read(
              arguments.path("--resources-file"),
              path -> reader.readVertices(path, file),
              (stream, name) -> reader.readVertices(stream, name, file));
      notes.addAll(list.notes());
      return list.vertices();
    } else if (file.resources().length == 0) {
      throw Failure.usage(
          name(arguments.graphPath())
              + " has no resources of its own; name them with --resources A,B,C"
              + " or --resources-file FILE");
    }
    return file.resources();
  }

  private int[] namedResources(GraphFile<IntGraph> file) {
    String list = arguments.text("--resources");
    IntStream.Builder resources = IntStream.builder();
    for (String name : file.vertex(list) >= 0 ? new String[] {list} : list.split(",", -1)) {
      int vertex = file.vertex(name.strip());
      if (vertex != GraphFile.NONE) {
        resources.add(vertex);
      } else if (!name.isBlank()) {
        throw Failure.usage(
            "--resources: "
                + name(arguments.graphPath())
                + " has no vertex \""
                + name.strip()
                + "\"");
      }
    }
    return resources.build().toArray();
  }

  /** Returns the loads that the options name, or else the file's own. */
  LoadFile loads(GraphFile<IntGraph> file) {
    if (!arguments.has("--loads")) {
      return file.loads()
          .orElseThrow(
              () ->
                  Failure.usage(
                      name(arguments.graphPath())
                          + " has no loads of its own; give --loads FILE, with a vertex and its load in each row"));
    }
    LoadFile loads =
        read(
            arguments.path("--loads"),
            path -> reader.readLoads(path, file),
            (stream, name) -> reader.readLoads(stream, name, file));
    notes.addAll(loads.notes());
    return loads;
  }

  RangeFile ranges(String option, GraphFile<IntGraph> file, RangeFile.Side side) {
    RangeFile ranges =
        read(
            arguments.path(option),
            path -> reader.readRanges(path, file, side),
            (stream, name) -> reader.readRanges(stream, name, file, side));
    notes.addAll(ranges.notes());
    return ranges;
  }

  /** Ends the reading. The notes wait until all input has proved good, so an error stands alone. */
  void finish(NamedGraph graph) {
    outputs.checkSize(graph);
    for (String note : notes) {
      progress.say(Escapes.terminal(note));
    }
  }

  private <T> T read(Path path, FromPath<T> fromPath, FromStream<T> fromStream) {
    try {
      return path.equals(Arguments.STANDARD_INPUT)
          ? fromStream.read(in, STANDARD_INPUT_NAME)
          : fromPath.read(path);
    } catch (GraphFormatException e) {
      throw new Failure(ExitStatus.BAD_INPUT, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      Object file = e instanceof FileSystemException named ? named.getFile() : path;
      throw new Failure(ExitStatus.BAD_INPUT, file + ": " + Failure.cause(e));
    }
  }

  private static String name(Path path) {
    return path.equals(Arguments.STANDARD_INPUT) ? STANDARD_INPUT_NAME : path.toString();
  }
}
