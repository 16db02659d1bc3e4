package org.coppice.io.internal.utilities;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.coppice.io.internal.text.Limits;
import org.coppice.io.internal.text.Lines;

/** Finds the assignments of a MATLAB or Octave file and reads its matrices, in one pass. */
final class MatlabScanner {
  /** Of the code that is kept from either side of an assignment. */
  private static final int MAX_CODE = 400;

  private static final char END_OF_LINE = '\n';
  private static final char END_OF_FILE = '\uFFFF';

  /** One row of a matrix. A formula is one value, whatever blanks it holds. */
  record Row(long line, List<String> values) {}

  private final Lines lines;
  private String text = "";

  /** Past the end of the text once its line end is taken. */
  private int position = 1;

  MatlabScanner(Lines lines) {
    this.lines = lines;
  }

  /**
   * Moves past the next "=" and returns what is assigned to, such as "mpc.bus(:,PD QD)", or "" at
   * the end. An assignment such as Octave's "x *= 2" is found too.
   */
  String nextTarget() throws IOException {
    StringBuilder target = new StringBuilder();
    int depth = 0;
    char previous = ' ';
    for (char c = peek(); c != END_OF_FILE; previous = c, c = peek()) {
      if (startsString()) {
        string();
        continue;
      }
      position++;
      boolean compares = "=<>~!".indexOf(previous) >= 0 || at(position) == '=';
      if (c == '=' && depth == 0 && !compares && target.length() > 0) {
        return target.toString().strip();
      } else if (c == END_OF_LINE || (depth == 0 && (c == ';' || c == ','))) {
        target.setLength(0);
        depth = 0;
      } else if (depth == 0 && isWord(c) && !isWord(previous) && previous != '.') {
        target.setLength(0); // As after "if x" or "for k = 1:3", which need no comma.
        target.append(c);
      } else if (target.length() < MAX_CODE && (depth > 0 || c != ' ')) {
        target.append(c);
      }
      depth = Math.max(0, depth + nesting(c));
    }
    return "";
  }

  /** Returns whether a matrix in brackets follows. */
  boolean atMatrix() throws IOException {
    skipBlanks();
    return peek() == '[' || peek() == '{';
  }

  /** Returns the start of the rest of the statement on this line, without blanks. Moves nowhere. */
  String rest() {
    int end = position;
    while (end < Math.min(text.length(), position + MAX_CODE) && ";%#".indexOf(at(end)) < 0) {
      end++;
    }
    return end <= position ? "" : text.substring(position, end).replaceAll("\\s", "");
  }

  /** Reads the matrix that follows. Rows end with a semicolon or a line. */
  List<Row> matrix() throws IOException {
    long firstLine = lines.number;
    long checkedLine = 0;
    List<Row> rows = new ArrayList<>();
    List<String> values = new ArrayList<>();
    position++;
    while (true) {
      char c = peek();
      if (c == END_OF_FILE) {
        throw lines.errorAt(
            firstLine, "the matrix that opens here is not closed; is it truncated?");
      } else if (values.size() > Limits.MAX_FIELDS) {
        throw lines.error("the row has more than the limit of " + Limits.MAX_FIELDS + " fields");
      } else if (startsString()) {
        if (checkedLine != lines.number) {
          lines.noteEncoding(lines.start, lines.end);
          checkedLine = lines.number;
        }
        values.add(string().strip());
      } else if (!endsValue(c)) {
        values.add(value());
      } else {
        position++;
        if ("\n;]}".indexOf(c) >= 0 && !values.isEmpty()) {
          rows.add(new Row(lines.number, values));
          values = new ArrayList<>();
        }
        if (c == ']' || c == '}') {
          return rows;
        }
      }
    }
  }

  /** Blanks end a value, unless they stand in parentheses or beside an operator that is no sign. */
  private String value() throws IOException {
    StringBuilder value = new StringBuilder();
    int depth = 0;
    for (char c = peek(); !endsValue(c) || c == ' ' || (c == ',' && depth > 0); c = peek()) {
      if (c == ' ') {
        skipBlanks();
        char next = peek();
        boolean binary =
            "*/\\^".indexOf(next == '.' ? at(position + 1) : next) >= 0
                || ((next == '+' || next == '-') && at(position + 1) <= ' ');
        if (depth == 0 && !binary && "+-*/\\^".indexOf(value.charAt(value.length() - 1)) < 0) {
          break;
        }
      } else {
        position++;
      }
      value.append(c);
      depth += nesting(c);
    }
    return value.toString();
  }

  private static boolean endsValue(char c) {
    return " ,;[]{}\n".indexOf(c) >= 0 || c == END_OF_FILE;
  }

  private static int nesting(char c) {
    return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
  }

  private static boolean isWord(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  /** Right after a value, an apostrophe transposes it. */
  private boolean startsString() {
    char before = at(position - 1);
    return at(position) == '"'
        || (at(position) == '\'' && !isWord(before) && ")]}.'".indexOf(before) < 0);
  }

  private String string() {
    char quote = text.charAt(position++);
    StringBuilder string = new StringBuilder();
    while (position < text.length()) {
      char c = text.charAt(position++);
      if (c == quote && at(position) != quote) {
        break;
      }
      position += c == quote ? 1 : 0;
      string.append(c);
    }
    return string.toString();
  }

  private void skipBlanks() throws IOException {
    while (peek() == ' ') {
      position++;
    }
  }

  private char at(int i) {
    return i >= 0 && i < text.length() ? text.charAt(i) : END_OF_LINE;
  }

  /**
   * Returns the next character. Comments are passed over, and "..." with its line end is a blank.
   */
  private char peek() throws IOException {
    if (position > text.length() || text.startsWith("...", position)) {
      if (!nextLine()) {
        return END_OF_FILE;
      }
    }
    position = at(position) == '%' || at(position) == '#' ? text.length() : position;
    return position < text.length() && at(position) <= ' ' ? ' ' : at(position);
  }

  /** Moves to the next line that is no comment, and not within "%{ %}" or Octave's "#{ #}". */
  private boolean nextLine() throws IOException {
    int depth = 0;
    while (lines.next()) {
      if (lines.isComment()) {
        String line = lines.text();
        int step = line.length() == 2 && line.charAt(1) > ']' ? nesting(line.charAt(1)) : 0;
        depth = Math.max(0, depth + step);
      } else if (depth == 0) {
        text = " " + lines.text();
        position = 0;
        return true;
      }
    }
    return false;
  }
}
