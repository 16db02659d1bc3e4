package org.coppice.io.internal.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.io.internal.text.BadInput;
import org.coppice.io.internal.text.Lines;

/** Turns a Markdown table, or a matrix as R or Python prints it, into plain rows, in place. */
public final class Printouts {
  private static final Pattern UNDERLINE = Pattern.compile("(?=.*\\|)(?=.*(--|:-|-:))[-|: ]+");
  private static final Pattern OUTER_BAR = Pattern.compile("(?md)^ *+\\||\\| *+(?=\r?$)");
  private static final Pattern R_LABEL = Pattern.compile("(?<!\\S)\\[(?:,(\\d+)|(\\d+),)](?!\\S)");
  private static final Pattern PYTHON_START = Pattern.compile("[\\w.= ]*+\\(?\\[\\s*+\\[[^\"']*+");

  private Printouts() {}

  /** Call it before the first line is read. Any other file stays as it is. */
  public static void simplify(Lines lines) throws IOException {
    Lines sample = lines.sample();
    String first = sample.nextContent() ? sample.text() : "";
    int start = sample.start;
    int promptEnd = first.startsWith("> ") ? sample.end : start;
    String second = sample.nextContent() ? sample.text() : "";
    if (UNDERLINE.matcher(second).matches()) {
      Arrays.fill(lines.buffer, sample.start, sample.end, (byte) ' ');
      Matcher bar = OUTER_BAR.matcher(second.startsWith("|") ? wholeText(lines) : "");
      while (bar.find()) {
        Arrays.fill(lines.buffer, bar.start(), bar.end(), (byte) ' ');
      }
    } else if (R_LABEL.matcher(first).lookingAt() || R_LABEL.matcher(second).lookingAt()) {
      Arrays.fill(lines.buffer, start, promptEnd, (byte) ' ');
      quoteLabels(lines);
    } else if (PYTHON_START.matcher(first + second).matches()) {
      removeBrackets(lines, start);
    }
  }

  private static String wholeText(Lines lines) throws IOException {
    lines.bufferAll();
    return new String(lines.buffer, 0, lines.limit, ISO_8859_1);
  }

  /** Makes "1" of [,1] and of [1,], as R's write.table does. */
  private static void quoteLabels(Lines lines) throws IOException {
    String text = wholeText(lines);
    int headerEnd = text.indexOf('\n', Math.max(0, text.indexOf("[,")));
    int firstRow = text.indexOf("[1,]");
    for (Matcher label = R_LABEL.matcher(text); label.find(); ) {
      String row = label.group(2);
      if (row == null ? label.start() > headerEnd : row.equals("1") && label.start() > firstRow) {
        throw lines.errorAt(0, "R printed this matrix in parts; save it with write.csv");
      }
      byte[] quoted = ('"' + (row == null ? label.group(1) : row) + "\" ").getBytes(ISO_8859_1);
      System.arraycopy(quoted, 0, lines.buffer, label.start(), quoted.length);
    }
  }

  /** Keeps only what stands in the inner lists, each on a line of its own. */
  private static void removeBrackets(Lines lines, int start) throws IOException {
    lines.bufferAll();
    int depth = 0;
    boolean closed = false;
    for (int i = start; i < lines.limit; i++) {
      byte b = lines.buffer[i];
      depth += b == '[' ? 1 : b == ']' ? -1 : 0;
      if (depth > (closed ? 0 : 2) || (depth == 1 && "[], \t\r\n".indexOf(b) < 0)) {
        throw notOneMatrix(lines);
      }
      closed |= depth == 0 && b == ']';
      boolean kept = depth == 2 && "[,\r\n".indexOf(b) < 0;
      lines.buffer[i] = kept ? b : (byte) (depth == 1 && b == ']' ? '\n' : ' ');
    }
    if (depth != 0) {
      throw notOneMatrix(lines);
    }
  }

  private static BadInput notOneMatrix(Lines lines) {
    return lines.errorAt(
        0, "the brackets do not hold one whole matrix; save it with numpy.savetxt");
  }
}
