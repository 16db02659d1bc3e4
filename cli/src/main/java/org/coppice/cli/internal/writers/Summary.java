package org.coppice.cli.internal.writers;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Writes an answer for a person, with long lists cut. */
public final class Summary {
  private static final int ITEMS_SHOWN = 10;
  private static final int ROWS_SHOWN = 8;
  private static final int ANSWER_ROWS_SHOWN = 30;
  private static final int FEW = 3;

  private final NamedGraph graph;
  private final Writer out;
  private boolean cut;

  private Summary(NamedGraph graph, Writer out) {
    this.graph = graph;
    this.out = out;
  }

  public static void write(Report report, Writer out) throws IOException {
    Summary summary = new Summary(report.graph(), out);
    report.summarize(summary);
    if (summary.cut) {
      summary.line("Long lists are cut; --json or --output FILE gives them whole.");
    }
  }

  public static String count(long count, String singular, String plural) {
    return count + " " + (count == 1 ? singular : plural);
  }

  /** Returns a weight exactly, with no exponent and no zeros after its last decimal digit. */
  public static String number(BigDecimal weight) {
    return weight.stripTrailingZeros().toPlainString();
  }

  public void line(String text) throws IOException {
    out.write(Escapes.terminal(text));
    out.write('\n');
  }

  public void vertices(String heading, int[] vertices) throws IOException {
    list(heading, vertices.length, vertices, graph::name);
  }

  /** Lists the {@code count} vertices that pass the test, and looks no further than it shows. */
  public void vertices(String heading, int count, IntPredicate test) throws IOException {
    list(heading, count, first(count, test), graph::name);
  }

  public void edges(String heading, int[] edges) throws IOException {
    list(heading, edges.length, edges, graph::label);
  }

  public void edges(String heading, int count, IntPredicate test) throws IOException {
    list(heading, count, first(count, test), graph::label);
  }

  /** Lists one item a line. */
  public void rows(String heading, int[] ids, IntFunction<String> text) throws IOException {
    rows(heading, ids, text, ROWS_SHOWN);
  }

  private void rows(String heading, int[] ids, IntFunction<String> text, int shown)
      throws IOException {
    line(heading + (ids.length == 0 ? ": none" : " (" + ids.length + "):"));
    for (int id : Arrays.copyOf(ids, Math.min(ids.length, shown))) {
      line("  " + text.apply(id));
    }
    more(ids.length - shown);
  }

  /** Lists one item a line, and more of them, since they are what the user came for. */
  public void answer(String heading, int[] ids, IntFunction<String> text) throws IOException {
    rows(heading, ids, text, ANSWER_ROWS_SHOWN);
  }

  /** Says how many rows were left out, if any were. */
  public void more(int count) throws IOException {
    if (count > 0) {
      cut = true;
      line("  and " + count + " more");
    }
  }

  public String names(int[] vertices) {
    cut |= vertices.length > ITEMS_SHOWN;
    return join(vertices.length, vertices, ITEMS_SHOWN, graph::name);
  }

  /** Returns a list that is short enough for the middle of a sentence. */
  public String fewNames(int[] vertices) {
    return join(vertices.length, vertices, FEW, graph::name);
  }

  private void list(String heading, int count, int[] ids, IntFunction<String> text)
      throws IOException {
    cut |= count > ITEMS_SHOWN;
    line(
        heading
            + (count == 0 ? ": none" : " (" + count + "): " + join(count, ids, ITEMS_SHOWN, text)));
  }

  private static String join(int count, int[] ids, int shown, IntFunction<String> text) {
    StringJoiner items = new StringJoiner(", ");
    for (int i = 0; i < Math.min(count, shown); i++) {
      items.add(text.apply(ids[i]));
    }
    return items + (count > shown ? " and " + (count - shown) + " more" : "");
  }

  private static int[] first(int count, IntPredicate test) {
    int[] ids = new int[Math.min(count, ITEMS_SHOWN)];
    for (int id = 0, found = 0; found < ids.length; id++) {
      if (test.test(id)) {
        ids[found++] = id;
      }
    }
    return ids;
  }
}
