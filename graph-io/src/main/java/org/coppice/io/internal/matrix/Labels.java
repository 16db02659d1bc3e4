package org.coppice.io.internal.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coppice.io.internal.names.NameReview;
import org.coppice.io.internal.names.NameTable;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;

/** The labels of a matrix's rows, or of its columns, which must all differ. */
final class Labels {
  private final Lines lines;
  private final String owners;
  private final List<String> list = new ArrayList<>();
  private final Set<String> keys = new HashSet<>();

  Labels(Lines lines, String owners) {
    this.lines = lines;
    this.owners = owners;
  }

  /** Adds a label of the current line. */
  void add(String label) throws BadInput {
    if (label.isEmpty()) {
      throw lines.error("one of the " + owners + " has no label");
    } else if (!keys.add(Text.key(label))) {
      throw lines.error(
          "two "
              + owners
              + " are labelled "
              + Text.quote(label)
              + (owners.equals("rows") ? Clues.IF_EDGES : ""));
    }
    list.add(label);
  }

  int size() {
    return list.size();
  }

  /** Returns "" if there are no labels. */
  String last() {
    return list.isEmpty() ? "" : list.get(list.size() - 1);
  }

  void dropTotal() {
    String label = Text.quote(list.remove(list.size() - 1));
    lines.notes.add(
        "total of " + owners,
        0,
        "left out the last of the " + owners + ", " + label + "; rename it if it holds no totals");
  }

  List<String> list() {
    return list;
  }

  static List<String> numbers(int first, int count) {
    return IntStream.range(first, first + count).mapToObj(Integer::toString).toList();
  }

  /** Numbers the different labels in their order, and stores the number of each label. */
  static NameTable number(Lines lines, List<String> labels, int[] vertices) throws BadInput {
    lines.number = 0; // What is said of the labels is said of the whole file.
    NameTable names = new NameTable();
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = names.code(lines, labels.get(i));
    }
    names.number(vertices, vertices.length);
    NameReview.check(names, lines.notes);
    return names;
  }
}
