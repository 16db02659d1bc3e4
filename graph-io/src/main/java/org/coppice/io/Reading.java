package org.coppice.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.graph.IntDigraph;
import org.coppice.graph.IntGraph;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.Adjacency;
import org.coppice.graph.internal.GraphAccess;
import org.coppice.graph.internal.Interrupts;
import org.coppice.io.internal.edges.Assembly;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.matrix.Printouts;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.table.MandatoryList;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Decoding;
import org.coppice.io.internal.text.Limits;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;
import org.coppice.io.internal.vertices.LoadTable;
import org.coppice.io.internal.vertices.RangeTable;
import org.coppice.io.internal.vertices.VertexList;
import org.jspecify.annotations.Nullable;

/** One reading of one stream: bytes to lines, lines to edges, edges to a graph. */
final class Reading {
  private final InputStream raw;
  private final String name;
  private final ReadOptions options;
  private GraphFormat format = GraphFormat.EDGE_LIST;
  private List<String> mandatoryNotes = List.of();

  /** What to make of the lines. */
  private interface Job<T> {
    T run(Lines lines) throws IOException;
  }

  Reading(InputStream raw, String name, ReadOptions options) {
    this.raw = raw;
    this.name = name;
    this.options = options.copy();
    this.options.bipartite |= options.costs;
    this.options.zeros |= options.costs;
  }

  static InputStream open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "this is a folder, not a file");
    }
    return Files.newInputStream(path);
  }

  GraphFile<IntGraph> undirected(@Nullable GraphFormat stated) throws IOException {
    return run(
        lines -> {
          Edges edges = parse(lines, stated);
          IntGraph graph = Assembly.undirected(edges, lines.notes, options.multigraph);
          return file(graph, GraphAccess.adjacency(graph), edges, lines);
        });
  }

  GraphFile<IntDigraph> directed(@Nullable GraphFormat stated) throws IOException {
    return run(
        lines -> {
          Edges edges = parse(lines, stated);
          IntDigraph graph = Assembly.directed(edges, lines.notes, options.multigraph);
          return file(graph, GraphAccess.adjacency(graph), edges, lines);
        });
  }

  VertexFile vertices(Names names) throws IOException {
    return run(lines -> new VertexFile(new VertexList(lines, names).read(), notes(lines)));
  }

  LoadFile loads(Names names) throws IOException {
    return run(lines -> new LoadFile(LoadTable.read(lines, names), notes(lines)));
  }

  RangeFile ranges(Names names, RangeFile.Side side) throws IOException {
    return run(
        lines ->
            new RangeFile(
                switch (side) {
                  case ROWS -> RangeTable.read(lines, names, "r", "row");
                  case COLUMNS -> RangeTable.read(lines, names, "c", "column");
                  case ALL -> RangeTable.read(lines, names, "", "vertex");
                },
                notes(lines)));
  }

  private <T> T run(Job<T> job) throws IOException {
    try (InputStream text = Decoding.open(raw, options.encoding)) {
      Lines lines = new Lines(name, text);
      lines.prefetch();
      return job.run(lines);
    } catch (BadInput e) {
      throw new GraphFormatException(e.file, e.line, e.problem);
    } catch (Decoding.DamagedException e) {
      throw new GraphFormatException(name, 0, String.valueOf(e.getMessage()));
    } catch (ClosedByInterruptException e) {
      Interrupts.check();
      throw e;
    } catch (OutOfMemoryError e) {
      // All that was allocated belonged to this reading, and is garbage by now.
      throw new GraphFormatException(name, 0, Limits.outOfMemory());
    }
  }

  private <G> GraphFile<G> file(G graph, Adjacency adjacency, Edges edges, Lines lines)
      throws BadInput {
    // So the errors of every algorithm speak of the file's vertices, and not of our numbers.
    Names names = edges.names;
    adjacency.vertexNames = v -> Text.quote(names.name(v));
    adjacency.edgeNames =
        e ->
            adjacency.vertexNames.of(adjacency.source(e))
                + " - "
                + adjacency.vertexNames.of(adjacency.target(e));
    Weights weights = null;
    if (edges.weights != null) {
      edges.weights.amounts.finish();
      if (options.goal != null) {
        weights = edges.weights.toWeights(names.count(), adjacency.edgeNames);
      }
    }
    return new GraphFile<>(graph, format, edges, weights, notes(lines));
  }

  private Edges parse(Lines lines, @Nullable GraphFormat stated) throws IOException {
    refuseBlank(lines);
    lines.hasExcelGaps = options.costs;
    if (stated == GraphFormat.MATRIX || (stated == null && options.costs)) {
      Printouts.simplify(lines);
    }
    format = stated != null ? stated : FormatDetector.detect(lines, options);
    if (options.costs && stated == GraphFormat.EDGE_LIST && options.preferredSeparator != 0) {
      format = FormatDetector.tableOrMatrix(lines, options); // CSV may be either.
    }
    Edges edges = Formats.parse(format, stated != null, lines, options);
    if (edges.count == 0) {
      lines.notes.add("empty", 0, noEdges());
    }
    if (!options.directed) {
      Assembly.joinReverses(edges, lines.notes, options);
    }
    edges.keepsParallel |= options.multigraph || options.resistances;
    Path path = options.mandatoryFile;
    if (path != null) {
      try (InputStream in = open(path)) {
        mandatoryNotes =
            new Reading(in, path.toString(), options)
                .run(
                    list -> {
                      new MandatoryList(list, edges, options.directed).apply(edges.keepsParallel);
                      return list.notes.toList();
                    });
      }
    }
    return edges;
  }

  private String noEdges() {
    if (!options.skipIf.isEmpty()) {
      return "the file holds no edges that --skip-if leaves in";
    }
    boolean lists = format == GraphFormat.SIF || format == GraphFormat.ADJACENCY_LIST;
    return "the file holds no edges"
        + (lists ? ", only a name on each line; check --format and --separator" : "");
  }

  private static void refuseBlank(Lines lines) throws BadInput {
    int i = 0;
    while (i < lines.limit && Text.isBlank(lines.buffer[i])) {
      i++;
    }
    if (i == lines.limit && lines.isFullyBuffered()) {
      throw lines.error("the file is empty");
    }
  }

  private List<String> notes(Lines lines) {
    List<String> notes = new ArrayList<>(lines.notes.toList());
    notes.addAll(mandatoryNotes);
    return List.copyOf(notes);
  }
}
