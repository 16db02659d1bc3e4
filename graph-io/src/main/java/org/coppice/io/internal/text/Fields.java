package org.coppice.io.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits the current line into fields, in place. Quotes follow RFC 4180, so a quoted field can hold
 * separators, doubled quotes and line ends. Blanks around a field are not part of it.
 */
public final class Fields implements Cells {
  /** The separator that stands for any run of spaces and tabs. */
  public static final byte BLANKS = ' ';

  private final Lines lines;
  private final byte separator;

  /** Field f is at bounds[2f] to bounds[2f + 1], from the start of the line, which can move. */
  private int[] bounds = new int[16];

  private int count;
  private int total;
  private boolean remarks = true;
  private boolean looseQuotes;
  private boolean apostrophes = true;

  /** Where the remark after the fields starts, or the length of the line. */
  private int remark;

  public Fields(Lines lines, byte separator) {
    this.lines = lines;
    this.separator = separator;
  }

  /** Takes #, % and { for text among blanks too, as formats with other comments do. */
  public Fields withoutRemarks() {
    remarks = false;
    return this;
  }

  /** Lets only the double quote quote. */
  public Fields withoutApostrophes() {
    apostrophes = false;
    return this;
  }

  /** Takes a quote for text unless a whole field on one line stands between two of them. */
  public Fields withLooseQuotes() {
    looseQuotes = true;
    return this;
  }

  /** Returns the number of fields, with the empty ones at the end. */
  public int total() {
    return total;
  }

  /** Returns the comment or the dictionary of attributes that follows the fields, or "". */
  public String remark() {
    return Text.decode(lines.buffer, lines.start + remark, lines.end);
  }

  /** Returns the number of fields up to the last one that is not empty. */
  public int count() {
    return count;
  }

  public int from(int field) {
    return field < count ? lines.start + bounds[2 * field] : 0;
  }

  public int to(int field) {
    return field < count ? lines.start + bounds[2 * field + 1] : 0;
  }

  public boolean isEmpty(int field) {
    return from(field) == to(field);
  }

  @Override
  public String text(int field) {
    return Text.decode(lines.buffer, from(field), to(field));
  }

  @Override
  public boolean spells(int field, String word) {
    int from = from(field);
    boolean same = to(field) - from == word.length();
    for (int i = 0; same && i < word.length(); i++) {
      same = (lines.buffer[from + i] | 0x20) == word.charAt(i);
    }
    return same;
  }

  @Override
  public boolean readNumber(int field, Decimal number) {
    return number.read(lines.buffer, from(field), to(field)) || number.read(text(field));
  }

  /** Returns the first fields, and notes if their encoding is a guess. */
  public List<String> names(int limit) {
    for (int field = 0; field < Math.min(count, limit); field++) {
      lines.noteEncoding(from(field), to(field));
    }
    return texts(limit);
  }

  public List<String> texts(int limit) {
    List<String> texts = new ArrayList<>();
    for (int field = 0; field < Math.min(count, limit); field++) {
      texts.add(text(field));
    }
    return texts;
  }

  public void split() throws IOException {
    count = 0;
    total = 0;
    boolean endsWithSeparator = false;
    int i = skipPadding(0);
    for (; i < length(); i = skipPadding(i + 1)) {
      if (total == Limits.MAX_FIELDS) {
        throw lines.error("the row has more than the limit of " + Limits.MAX_FIELDS + " fields");
      } else if (2 * total == bounds.length) {
        bounds = Arrays.copyOf(bounds, 4 * total);
      }
      if (separator == BLANKS && remarks && total >= 2 && isRemark(i)) {
        break;
      }
      i = isQuote(i) ? readQuoted(i, total) : readPlain(i, total);
      total++;
      count = bounds[2 * total - 1] > bounds[2 * total - 2] ? total : count;
      endsWithSeparator = separator != BLANKS && i < length();
    }
    remark = Math.min(i, length());
    total += endsWithSeparator ? 1 : 0;
  }

  /** Splits a line that may hold anything, and returns false if its quotes are malformed. */
  public boolean trySplit() throws IOException {
    try {
      split();
      return true;
    } catch (BadInput e) {
      if (total == Limits.MAX_FIELDS) {
        throw e;
      }
      total++;
      return false;
    }
  }

  /** Returns whether a trailing comment or NetworkX's dictionary of attributes starts here. */
  private boolean isRemark(int i) {
    return (at(i) == '#' && !lines.isExcelGap(lines.start + i)) || at(i) == '%' || at(i) == '{';
  }

  private boolean isQuote(int i) {
    if (at(i) != '\'' || separator != BLANKS || !apostrophes) {
      return at(i) == '"' && (!looseQuotes || enclosesField(i));
    }
    // An apostrophe quotes only if another one ends a word, with a blank between the two.
    int close = i + 1;
    boolean spansBlank = false;
    for (; close < length() && at(close) != '\''; close++) {
      spansBlank |= Text.isBlank(at(close));
    }
    return spansBlank && close < length() && Text.isBlank(at(close + 1));
  }

  private boolean enclosesField(int open) {
    int i = open + 1;
    while (i < length() && (at(i) != '"' || at(i + 1) == '"')) {
      i += at(i) == '"' ? 2 : 1;
    }
    int next = separator == BLANKS ? i + 1 : skipPadding(i + 1);
    return i < length() && (next >= length() || isSeparator(at(next)));
  }

  private int readPlain(int from, int field) {
    byte[] bytes = lines.buffer;
    int i = lines.start + from;
    while (i < lines.end && !isSeparator(bytes[i])) {
      i++;
    }
    int to = i;
    while (to > lines.start + from && Text.isBlank(bytes[to - 1])) {
      to--;
    }
    bounds[2 * field] = from;
    bounds[2 * field + 1] = to - lines.start;
    return i - lines.start;
  }

  private int readQuoted(int open, int field) throws IOException {
    long firstLine = lines.number;
    byte quote = at(open);
    int to = open + 1;
    int i = open + 1;
    while (true) {
      if (i >= length()) {
        if (length() > lines.maxLength / 2 || !lines.extend()) {
          throw lines.errorAt(firstLine, "a quote opens here and is not closed");
        }
      } else if (at(i) != quote || at(i + 1) == quote) {
        lines.buffer[lines.start + to++] = at(i);
        i += at(i) == quote ? 2 : 1;
      } else {
        break;
      }
    }
    bounds[2 * field] = open + 1;
    bounds[2 * field + 1] = to;
    int next = separator == BLANKS ? i + 1 : skipPadding(i + 1);
    if (next < length() && !isSeparator(at(next))) {
      throw lines.errorAt(
          firstLine, "text follows a closing quote; write a quote inside a name as two quotes");
    }
    return next;
  }

  private int skipPadding(int i) {
    while (i < length() && Text.isBlank(at(i)) && (separator == BLANKS || at(i) != separator)) {
      i++;
    }
    return i;
  }

  private boolean isSeparator(byte b) {
    return separator == BLANKS ? Text.isBlank(b) : b == separator;
  }

  private byte at(int i) {
    return lines.buffer[lines.start + i];
  }

  private int length() {
    return lines.end - lines.start;
  }
}
