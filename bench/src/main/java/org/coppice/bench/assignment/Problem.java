package org.coppice.bench.assignment;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.graph.IntGraph;

/**
 * A table or a graph whose weights are to be minimized, with its ranges.
 *
 * <p>A file holds, big-endian, the number of problems and then for each: rows, columns, edges (-1
 * for a table), 1 for the maximum size or 0 for any, the least and the most of a row and of a
 * column, the ends of the edges, and the weights as doubles.
 *
 * @param columns zero for a graph without sides
 * @param ends of each edge in turn; empty for a table
 * @param weights by row; for a graph, one row by edge
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Problem(int rows, int columns, int[] ends, double[][] weights, Rules rules) {
  record Rules(boolean maximum, int rowLeast, int rowMost, int columnLeast, int columnMost) {
    static final Rules ONE_TO_ONE = new Rules(true, 0, 1, 0, 1);
  }

  static Problem table(double[][] weights, Rules rules) {
    return new Problem(weights.length, weights[0].length, new int[0], weights, rules);
  }

  boolean isTable() {
    return ends.length == 0;
  }

  IntGraph graph() {
    IntGraph.Builder graph = IntGraph.builder(rows + columns, ends.length / 2);
    for (int i = 0; i < ends.length; i += 2) {
      graph.addEdge(ends[i], ends[i + 1]);
    }
    return graph.build();
  }

  static void write(List<Problem> problems, Path file) throws IOException {
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeInt(problems.size());
      for (Problem problem : problems) {
        problem.write(out);
      }
    }
  }

  private void write(DataOutputStream out) throws IOException {
    int[] size = {rows, columns, isTable() ? -1 : ends.length / 2, rules.maximum ? 1 : 0};
    int[] ranges = {rules.rowLeast, rules.rowMost, rules.columnLeast, rules.columnMost};
    for (int[] numbers : List.of(size, ranges, ends)) {
      for (int number : numbers) {
        out.writeInt(number);
      }
    }
    for (double[] row : weights) {
      for (double weight : row) {
        out.writeDouble(weight);
      }
    }
  }

  static List<Problem> read(Path file) throws IOException {
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      List<Problem> problems = new ArrayList<>();
      for (int count = in.readInt(); count > 0; count--) {
        problems.add(read(in));
      }
      return problems;
    }
  }

  private static Problem read(DataInputStream in) throws IOException {
    int rows = in.readInt();
    int columns = in.readInt();
    int edges = in.readInt();
    var rules =
        new Rules(in.readInt() == 1, in.readInt(), in.readInt(), in.readInt(), in.readInt());
    int[] ends = new int[2 * Math.max(0, edges)];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = in.readInt();
    }
    double[][] weights = edges < 0 ? new double[rows][columns] : new double[1][edges];
    for (double[] row : weights) {
      for (int i = 0; i < row.length; i++) {
        row[i] = in.readDouble();
      }
    }
    return new Problem(rows, columns, ends, weights, rules);
  }
}
