package org.coppice.io.internal.attributes;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.io.internal.edges.ReadOptions.Condition;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Cells;
import org.coppice.io.internal.text.Decimal;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Notes;
import org.coppice.io.internal.text.Text;

/** The conditions of one option, of which an edge must meet any one. */
final class Conditions {
  /** Stand for the columns that every edge has, unless the file has its own of that name. */
  static final int ROW = -2;

  static final int ENDS = -3;

  private static final Pattern BETWEEN_ENDS = Pattern.compile(" *(--?|[,– ]) *");

  private final String option;
  private final Test[] tests;

  /** A condition, in which neither case nor a number's spelling matters. */
  private static final class Test {
    final Condition condition;
    final int column;
    final Decimal number = new Decimal();
    final boolean numeric;
    final long fingerprint;
    final BigDecimal value;
    final String text;
    boolean met;

    Test(Condition condition, EdgeRules.Columns columns) throws BadInput {
      this.condition = condition;
      String name = condition.column();
      boolean own = !condition.isBuiltIn() || columns.has(name);
      column = own ? columns.find(name) : name.equalsIgnoreCase("row") ? ROW : ENDS;
      numeric = number.read(condition.value()) && number.wide == null;
      fingerprint = number.fingerprint();
      value = number.value();
      text = Text.key(condition.value().strip());
    }

    boolean holds(Cells cells, long row, EdgeRules.Columns columns) {
      if (column == ROW) {
        return numeric && value.compareTo(BigDecimal.valueOf(row)) == 0;
      } else if (column == ENDS) {
        String source = Text.key(columns.source());
        String target = Text.key(columns.target());
        return joins(source, target) || joins(target, source);
      }
      return numeric
          ? cells.readNumber(column, number)
              && number.fingerprint() == fingerprint
              && number.value().compareTo(value) == 0
          : Text.key(cells.text(column).strip()).equalsIgnoreCase(text);
    }

    /** Names may hold dashes themselves, so the value cannot be split beforehand. */
    private boolean joins(String first, String second) {
      int to = text.length() - second.length();
      return first.length() < to
          && text.startsWith(first)
          && text.endsWith(second)
          && BETWEEN_ENDS.matcher(text).region(first.length(), to).matches();
    }
  }

  private final EdgeRules.Columns columns;

  Conditions(String option, List<Condition> conditions, EdgeRules.Columns columns) throws BadInput {
    this.option = option;
    this.columns = columns;
    tests = new Test[conditions.size()];
    for (int i = 0; i < tests.length; i++) {
      tests[i] = new Test(conditions.get(i), columns);
    }
  }

  boolean isEmpty() {
    return tests.length == 0;
  }

  boolean looksAt(int column) {
    return Stream.of(tests).anyMatch(test -> test.column == column);
  }

  /** {@code row} counts the file's edges from 1, with those that are left out. */
  boolean holdFor(Cells cells, long row) {
    boolean any = false;
    for (Test test : tests) {
      boolean holds = test.holds(cells, row, columns);
      test.met |= holds;
      any |= holds;
    }
    return any;
  }

  /** Refuses a condition that names one edge, by its row or its ends, if there is no such edge. */
  void requireNamedEdges(Lines lines) throws BadInput {
    for (Test test : tests) {
      if (!test.met && (test.column == ROW || test.column == ENDS)) {
        throw lines.errorAt(0, "no edge meets " + asked(test));
      }
    }
  }

  private String asked(Test test) {
    return option + " " + Text.quote(test.condition.column() + "=" + test.condition.value());
  }

  void noteUnmet(Notes notes) {
    for (Test test : tests) {
      if (!test.met) {
        notes.add(asked(test), 0, "no edge meets " + asked(test));
      }
    }
  }
}
