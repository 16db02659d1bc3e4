package org.coppice.io.internal.text;

import java.math.BigDecimal;

/** Reads a file's numbers of one kind, which must agree on their decimal mark. */
public final class Amounts {
  /** The number that was read last. */
  public final Decimal number = new Decimal();

  /** Whether a point may well separate thousands, as in a table with semicolons. */
  public boolean doubtsPoints;

  private final Lines lines;
  private final String noun;
  private final String plural;

  /** The decimal point or comma of the numbers so far, or 0. */
  private byte mark;

  /** Whether some number shows that the mark does not separate thousands. */
  private boolean markIsDecimal;

  public Amounts(Lines lines, String noun, String plural) {
    this.lines = lines;
    this.noun = noun;
    this.plural = plural;
  }

  public BigDecimal read(String text) throws BadInput {
    if (!number.read(text)) {
      throw malformed(text);
    }
    checkMark();
    accept();
    return number.value();
  }

  public BadInput malformed(String text) {
    if (text.isBlank()) {
      return lines.error("the " + noun + " is missing");
    }
    return lines.error(
        Text.isNumber(text.strip())
            ? Decimal.pastLimit(text)
            : "expected a " + noun + " such as 12, -0.5 or 1e-3 but found " + Text.quote(text));
  }

  /** Returns whether the number has the decimal mark of those before it. */
  public boolean fits() {
    return number.mark == 0 || mark == 0 || number.mark == mark;
  }

  public void checkMark() throws BadInput {
    if (!fits()) {
      throw lines.error(
          "the " + plural + " mix points and commas; use one decimal mark, and none for thousands");
    }
  }

  /** Counts a number that {@link #fits} among the others. */
  public void accept() {
    mark |= number.mark;
    markIsDecimal |= number.mark != 0 && !number.mayBeGrouped;
  }

  /** Speaks up if every mark could separate thousands. */
  public void finish() {
    if (!markIsDecimal && (mark == ',' || (mark == '.' && doubtsPoints))) {
      lines.notes.add(
          "mark of " + plural,
          0,
          "took \""
              + (char) mark
              + "\" in the "
              + plural
              + " for a decimal mark; remove it if it separates thousands");
    }
  }
}
