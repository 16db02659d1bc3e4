package org.coppice.io.internal.edges;

import org.coppice.graph.Goal;
import org.coppice.graph.Weights;
import org.coppice.graph.internal.DecimalColumn;
import org.coppice.graph.internal.Names;
import org.coppice.graph.internal.WeightAccess;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Cells;
import org.coppice.io.internal.text.Decimal;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;

/** The weights of a file's edges, exactly as it spells them. */
public final class EdgeWeights {
  /** The number that was read last. */
  public final Decimal number = new Decimal();

  /** Whether a point may well separate thousands, as in a table with semicolons. */
  public boolean doubtsPoints;

  private final Lines lines;
  private final Goal goal;
  private final DecimalColumn column = new DecimalColumn();

  /** The decimal point or comma of the weights so far, or 0. */
  private byte mark;

  /** Whether some weight shows that the mark does not separate thousands. */
  private boolean markIsDecimal;

  EdgeWeights(Lines lines, Goal goal) {
    this.lines = lines;
    this.goal = goal;
  }

  /** Adds the weight in this column of the current row. */
  public void add(Cells cells, int column) throws BadInput {
    if (!cells.readNumber(column, number)) {
      throw malformed(cells.text(column));
    }
    addNumber();
  }

  /** Reads the next token of the line as the {@link #number}. */
  public void readToken() throws BadInput {
    int from = lines.hasValue() ? lines.cursor : lines.end;
    lines.skipToken();
    if (!number.read(lines.buffer, from, Math.max(from, lines.cursor))) {
      throw malformed(Text.decode(lines.buffer, from, Math.max(from, lines.cursor)));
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

  public BadInput malformed(String text) {
    return lines.error(
        text.isBlank()
            ? "the weight is missing"
            : "expected a weight such as 12, -0.5 or 1e-3 but found " + Text.quote(text));
  }

  /** Returns whether the number has the decimal mark of those before it. */
  boolean numberFits() {
    return number.mark == 0 || mark == 0 || number.mark == mark;
  }

  public void addNumber() throws BadInput {
    if (!numberFits()) {
      throw lines.error(
          "the weights mix points and commas; use one decimal mark, and none for thousands");
    }
    addFitting();
  }

  void addFitting() {
    mark |= number.mark;
    markIsDecimal |= number.mark != 0 && !number.mayBeGrouped;
    if (number.wide != null) {
      column.add(number.wide);
    } else {
      column.add(number.mantissa, number.exponent);
    }
  }

  public void addZero() {
    column.add(0, 0);
  }

  void addCopyOf(int edge) {
    addZero();
    column.copy(edge, column.size() - 1);
  }

  void copy(int from, int to) {
    column.copy(from, to);
  }

  void truncate(int size) {
    column.truncate(size);
  }

  /** Compares two edges, so that the better one for the goal comes first. */
  public int compare(int e, int f) {
    return goal == Goal.MINIMIZE ? column.compare(e, f) : column.compare(f, e);
  }

  /** Returns a number for each edge, which equal weights share. */
  long[] fingerprints() {
    return column.fingerprints();
  }

  public Weights toWeights(int vertexCount) throws BadInput {
    if (!markIsDecimal && (mark == ',' || (mark == '.' && doubtsPoints))) {
      lines.notes.add(
          "mark",
          0,
          "took \""
              + (char) mark
              + "\" in the weights for a decimal mark; remove it if it separates thousands");
    }
    Weights weights;
    try {
      weights = WeightAccess.weights(column.toUnits(vertexCount, Names.NUMBERS));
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
