package org.coppice.io.internal.matrix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.coppice.io.internal.edges.Edges;
import org.coppice.io.internal.edges.ReadOptions;
import org.coppice.io.internal.names.Names;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Decimal;
import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;

/**
 * Turns the entries of a dense matrix into edges. A zero or an empty cell is no edge. Only the last
 * row shows whether there is a diagonal, so all that depends on it waits for {@link #finish}.
 */
public final class DenseEntries {
  public static final String SOURCE = "the matrix entries";

  /** An entry that gave no edge, which goes without saying only on the diagonal. */
  private record Gap(long line, int row, int column, String text) {}

  private final Lines lines;
  private final Edges edges;
  private final ReadOptions options;
  private final Decimal number;
  private final List<Gap> zeros = new ArrayList<>();
  private final List<Gap> undefined = new ArrayList<>();

  /** The edges that stand for zeros. */
  private BitSet keptZeros = new BitSet();

  public DenseEntries(Lines lines, Edges edges, ReadOptions options) {
    this.lines = lines;
    this.edges = edges;
    this.options = options;
    number = edges.weights != null ? edges.weights.number : new Decimal();
  }

  public void add(Fields fields, int field, int row, int column) throws BadInput {
    if (fields.isEmpty(field)
        || !(fields.readNumber(field, number) || readWord(fields.text(field), row, column))) {
      return;
    }
    if (number.mantissa != 0 || options.zeros) {
      if (number.mantissa == 0) {
        keptZeros.set(edges.count);
      }
      edges.add(row, column);
      if (edges.weights != null) {
        edges.weights.addNumber();
      }
    } else if (edges.weights != null) {
      remember(zeros, row, column, "0");
    }
  }

  /** Returns whether the word stands for a number, and reads that. */
  private boolean readWord(String text, int row, int column) throws BadInput {
    String word = text.toLowerCase(Locale.ROOT);
    if (Text.isNumber(word)) {
      throw lines.error(Decimal.pastLimit(text));
    } else if (word.equals("true") || word.equals("false")) {
      return number.read(word.equals("true") ? "1" : "0");
    } else if (word.equals("x") && row == column && !options.costs) {
      remember(undefined, row, column, text); // Elsewhere a cross may mark an edge.
    } else if (!MatrixShape.isEntry(word)) {
      String empty = options.costs ? "to forbid the pair" : "for no edge";
      throw lines.error(
          "expected a number, or an empty cell " + empty + ", but found " + Text.quote(text));
    } else if (!MatrixShape.isDash(word) && !options.costs) {
      remember(undefined, row, column, text);
    }
    return false;
  }

  /** Once there are more gaps than rows or columns so far, one of them is off the diagonal. */
  private void remember(List<Gap> gaps, int row, int column, String text) {
    if (gaps.size() <= Math.max(row, column) + 1) {
      gaps.add(new Gap(lines.number, row, column, text));
    }
  }

  boolean isZero(int edge) {
    return keptZeros.get(edge);
  }

  /** Renumbers the rows and columns, and removes the entries of those that become NONE. */
  void move(IntUnaryOperator ofRow, IntUnaryOperator ofColumn) {
    for (List<Gap> gaps : List.of(zeros, undefined)) {
      gaps.replaceAll(
          gap ->
              new Gap(
                  gap.line, ofRow.applyAsInt(gap.row), ofColumn.applyAsInt(gap.column), gap.text));
      gaps.removeIf(gap -> gap.row == Names.NONE || gap.column == Names.NONE);
    }
    BitSet unwanted = new BitSet();
    BitSet movedZeros = new BitSet();
    for (int e = 0, kept = 0; e < edges.count; e++) {
      edges.ends[2 * e] = ofRow.applyAsInt(edges.source(e));
      edges.ends[2 * e + 1] = ofColumn.applyAsInt(edges.target(e));
      if (edges.source(e) == Names.NONE || edges.target(e) == Names.NONE) {
        unwanted.set(e);
      } else if (isZero(e)) {
        movedZeros.set(kept++);
      } else {
        kept++;
      }
    }
    keptZeros = movedZeros;
    edges.remove(unwanted);
  }

  /** Puts vertices in place of rows and columns. */
  public void finish(IntUnaryOperator ofRow, IntUnaryOperator ofColumn) {
    move(ofRow, ofColumn);
    undefined.stream()
        .filter(gap -> gap.row != gap.column)
        .findFirst()
        .ifPresent(
            gap ->
                lines.notes.add(
                    "undefined", gap.line, "took " + Text.quote(gap.text) + " for no edge"));
    if (zeros.stream().anyMatch(gap -> options.directed || gap.row != gap.column)) {
      lines.notes.add(
          "zeros", 0, "a zero in the matrix is no edge; --keep-zeros makes it an edge of weight 0");
    }
    if (options.zeros && !options.directed && !options.costs) {
      edges.remove(findFillers());
    }
  }

  /** Returns the zeros that fill the diagonal, or the unused half of a triangular matrix. */
  private BitSet findFillers() {
    BitSet unwanted = new BitSet();
    boolean above = false;
    boolean below = false;
    for (int e = keptZeros.nextClearBit(0); e < edges.count; e = keptZeros.nextClearBit(e + 1)) {
      above |= side(e) < 0;
      below |= side(e) > 0;
    }
    int unused = above == below ? 0 : above ? 1 : -1;
    for (int e = keptZeros.nextSetBit(0); e >= 0; e = keptZeros.nextSetBit(e + 1)) {
      if (side(e) == 0) {
        unwanted.set(e);
      } else if (side(e) == unused) {
        unwanted.set(e);
        if (!lines.notes.has("triangle")) {
          String half = above ? "below" : "above";
          lines.notes.add(
              "triangle",
              0,
              "all entries " + half + " the diagonal are zeros; took them for no edges");
        }
      }
    }
    return unwanted;
  }

  /** Returns -1 above the diagonal, 0 on it, and 1 below it. */
  private int side(int e) {
    return Integer.signum(edges.source(e) - edges.target(e));
  }
}
