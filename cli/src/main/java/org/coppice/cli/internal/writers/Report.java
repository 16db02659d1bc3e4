package org.coppice.cli.internal.writers;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.coppice.cli.internal.ExitStatus;

/** An answer, in the terms that each form of output needs. */
public interface Report {
  int NO_TREE = -1;

  /** A column of the CSV output, which gives the field of each edge. */
  record Column(String heading, IntFunction<String> field) {
    public static Column ofNumbers(String heading, IntFunction<String> number) {
      return new Column(heading, number);
    }

    public static Column ofNames(String heading, IntFunction<String> name) {
      return new Column(heading, edge -> Cells.of(name.apply(edge)));
    }
  }

  NamedGraph graph();

  /** Returns the exit status. */
  default int status() {
    return ExitStatus.ANSWERED;
  }

  /** Returns the answer in one line, which also titles its picture. */
  String headline();

  void summarize(Summary summary) throws IOException;

  /** Writes the keys that follow "vertices" and "edges". */
  void writeJson(Json json) throws IOException;

  /** Returns what the answer says of this edge, in one word. */
  String verdict(int edge);

  /** Returns the grounds of the verdict, or "". */
  default String reason(int edge) {
    return "";
  }

  /** Returns the tree of the solution that holds this vertex, counted from 0, or NO_TREE. */
  default int tree(int vertex) {
    return NO_TREE;
  }

  /** Returns the columns of the CSV output that only this kind of answer has. */
  default List<Column> moreColumns() {
    return List.of();
  }

  /** Returns the block that holds this edge, counted from 1, or "". */
  default String block(int edge) {
    return "";
  }

  /** Returns whether the matching or solution shown holds this edge. */
  default boolean isChosen(int edge) {
    return false;
  }

  /** Returns how heavily to draw this edge, from 0 to 1, if not as its look says. */
  default OptionalDouble thickness(int edge) {
    return OptionalDouble.empty();
  }

  EdgeLook edgeLook(int edge);

  VertexLook vertexLook(int vertex);
}
