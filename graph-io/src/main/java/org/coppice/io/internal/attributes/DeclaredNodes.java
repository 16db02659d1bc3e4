package org.coppice.io.internal.attributes;

import java.util.Arrays;
import java.util.BitSet;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.names.NameTable;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a format that declares them, in their order, with their labels if those are used.
 */
public final class DeclaredNodes {
  private final Lines lines;
  private final @Nullable String labelKey;
  final NameTable ids = new NameTable();
  private final NameTable labels = new NameTable();

  /** For each node: the code of its id, that of its label, and its line. */
  private int[] codes = new int[16];

  private int[] labelCodes = new int[16];
  private int[] lineOf = new int[16];
  private final BitSet labelled = new BitSet();
  private int count;

  DeclaredNodes(Lines lines, ReadOptions options) {
    this.lines = lines;
    this.labelKey = options.labels;
  }

  /** Returns the vertex of the new node. */
  public int add(String id) throws BadInput {
    if (count == codes.length) {
      codes = Arrays.copyOf(codes, 2 * count);
      labelCodes = Arrays.copyOf(labelCodes, 2 * count);
      lineOf = Arrays.copyOf(lineOf, 2 * count);
    }
    lineOf[count] = (int) lines.number;
    codes[count] = ids.code(lines, id);
    return count++;
  }

  public int count() {
    return count;
  }

  /** Returns whether {@link #label} has a use for this attribute. */
  public boolean wants(String key) {
    return labelKey != null
        ? key.equalsIgnoreCase(labelKey)
        : (key.equalsIgnoreCase("label") || key.equalsIgnoreCase("name"))
            && !lines.notes.has("labels");
  }

  public void label(int vertex, String key, String value) throws BadInput {
    if (!wants(key) || Text.key(value).isBlank()) {
      return;
    } else if (labelKey != null) {
      labelCodes[vertex] = labels.code(lines, value);
      labelled.set(vertex);
    } else if (!value.equals(ids.nameOfCode(codes[vertex]))) {
      lines.notes.add(
          "labels", 0, "named the vertices by their ids; --labels " + key + " shows their labels");
    }
  }

  /** Numbers the nodes, and returns their names. */
  Names finish() throws BadInput {
    number(ids, codes, "node ", " is declared twice");
    if (labelKey == null) {
      return ids;
    }
    int bare = labelled.nextClearBit(0);
    if (labelled.isEmpty()) {
      throw lines.errorAt(0, "the nodes have no attribute " + Text.quote(labelKey));
    } else if (bare < count) {
      throw lines.errorAt(
          lineOf[bare], "node " + Text.quote(ids.name(bare)) + " has no " + Text.quote(labelKey));
    }
    number(
        labels,
        labelCodes,
        "two nodes are labelled ",
        "; leave out --labels, or name another attribute");
    return labels;
  }

  private void number(NameTable names, int[] values, String before, String after) throws BadInput {
    names.number(values, count);
    for (int v = 0; v < count; v++) {
      if (values[v] != v) {
        throw lines.errorAt(lineOf[v], before + Text.quote(names.name(values[v])) + after);
      }
    }
  }
}
