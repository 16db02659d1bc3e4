package org.coppice.io.internal.edges;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.coppice.graph.Goal;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.DecimalColumn;
import org.coppice.graph.internal.Names;
import org.coppice.graph.internal.WeightAccess;
import org.coppice.io.internal.text.Amounts;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Cells;
import org.coppice.io.internal.text.Decimal;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The weights of a file's edges, exactly as it spells them. */
public final class EdgeWeights {
  public final Amounts amounts;

  /** The number that was read last. */
  public final Decimal number;

  private final Lines lines;
  private final @Nullable Goal goal;
  private final DecimalColumn column = new DecimalColumn();

  /** Resistances keep all their digits, whatever the size of the others. Null for other weights. */
  private final @Nullable List<BigDecimal> exact;

  EdgeWeights(Lines lines, ReadOptions options) {
    this.lines = lines;
    goal = options.goal;
    exact = options.resistances ? new ArrayList<>() : null;
    amounts =
        options.resistances
            ? new Amounts(lines, "resistance", "resistances")
            : new Amounts(lines, "weight", "weights");
    number = amounts.number;
  }

  /** Adds the weight in this column of the current row. */
  public void add(Cells cells, int column) throws BadInput {
    if (!cells.readNumber(column, number)) {
      throw amounts.malformed(cells.text(column));
    }
    addNumber();
  }

  /** Reads the next token of the line as the {@link #number}. */
  public void readToken() throws BadInput {
    int from = lines.hasValue() ? lines.cursor : lines.end;
    lines.skipToken();
    if (!number.read(lines.buffer, from, Math.max(from, lines.cursor))) {
      throw amounts.malformed(Text.decode(lines.buffer, from, Math.max(from, lines.cursor)));
    }
  }

  /** Adds the next token, which must be the last value of the line. */
  public void addLastToken() throws BadInput {
    readToken();
    if (lines.hasValue()) {
      throw lines.error(
          "several values follow the edge, and the format does not say which is its weight");
    }
    addNumber();
  }

  public void addNumber() throws BadInput {
    amounts.checkMark();
    addFitting();
  }

  void addFitting() {
    amounts.accept();
    if (number.wide != null) {
      column.add(number.wide);
    } else {
      column.add(number.mantissa, number.exponent);
    }
    if (exact != null) {
      exact.add(number.value());
    }
  }

  public void addZero() {
    column.add(0, 0);
    if (exact != null) {
      exact.add(BigDecimal.ZERO);
    }
  }

  void addCopyOf(int edge) {
    addZero();
    copy(edge, column.size() - 1);
  }

  void copy(int from, int to) {
    column.copy(from, to);
    if (exact != null) {
      exact.set(to, exact.get(from));
    }
  }

  void truncate(int size) {
    column.truncate(size);
    if (exact != null) {
      exact.subList(size, exact.size()).clear();
    }
  }

  /** Compares two edges, so that the better one for the goal comes first. */
  public int compare(int e, int f) {
    return goal == Goal.MAXIMIZE ? column.compare(f, e) : column.compare(e, f);
  }

  /** Returns a number for each edge, which equal weights share. */
  long[] fingerprints() {
    return column.fingerprints();
  }

  public @Nullable List<BigDecimal> resistances() {
    return exact;
  }

  /** {@code edges} names them in an error. */
  public Weights toWeights(int vertexCount, Names edges) throws BadInput {
    Weights weights;
    try {
      weights = WeightAccess.weights(column.toUnits(vertexCount, edges), edges);
    } catch (IllegalArgumentException e) {
      throw lines.errorAt(0, String.valueOf(e.getMessage()));
    }
    if (weights.roundingError().signum() != 0) {
      lines.notes.add(
          "rounded",
          0,
          "the weights have too many digits for exact sums; rounded each by at most "
              + weights.roundingError());
    }
    return weights;
  }
}
