package org.coppice.io.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.coppice.graph.internal.Interrupts;

/**
 * The lines of a stream, one at a time and in place, with a cursor over their blank-separated
 * tokens. A line ends with LF, CR or CRLF.
 */
public final class Lines {
  private static final int BUFFER_SIZE = 1 << 17;
  private static final int SAMPLE_LINES = 20;

  public final String file;
  public final Notes notes;

  /** Holds input up to limit, where a zero byte stops every scan. */
  public byte[] buffer;

  public int limit;

  /** The current line is buffer[start, end), and the next one begins at following. */
  public int start;

  public int end;
  public int following;

  /** Of the current line, counted from 1. */
  public long number;

  public int maxLength = Limits.MAX_LINE;

  /** Whether Excel's #N/A, or its German #NV, is a cell and not the start of a comment. */
  public boolean hasExcelGaps;

  /** Where the search for the next token starts. */
  public int cursor;

  private final InputStream in;
  private boolean drained;

  public Lines(String file, InputStream in) {
    this(file, in, new byte[BUFFER_SIZE + 1]);
  }

  private Lines(String file, InputStream in, byte[] buffer) {
    this.file = file;
    this.notes = new Notes(file);
    this.in = in;
    this.buffer = buffer;
  }

  /** Before the first line is read, buffers enough of the input to see past its comments. */
  public void prefetch() throws IOException {
    do {
      fill();
    } while (!drained && limit < Limits.MAX_LINE && !sample().hasEnoughContent());
  }

  /** Before the first line is read, buffers all the input, up to the limit of a long line. */
  public void bufferAll() throws IOException {
    maxLength = Limits.MAX_LONG_LINE;
    while (!drained && limit < maxLength) {
      fill();
    }
  }

  private boolean hasEnoughContent() throws IOException {
    int count = 0;
    while (count < SAMPLE_LINES && next()) {
      count += hasValue() && !skipWord('c') ? 1 : 0;
    }
    return count == SAMPLE_LINES;
  }

  /** Returns a copy of the whole lines that were prefetched, which can be read without effect. */
  public Lines sample() {
    int length = limit;
    while (!drained && length > 0 && !isLineEnd(buffer[length - 1])) {
      length--;
    }
    length = length == 0 ? limit : length;
    return copy(0, length);
  }

  /** Returns a copy of the current line from the cursor on, which can be split without effect. */
  public Lines copyOfRest() throws IOException {
    Lines rest = copy(cursor, end);
    rest.next();
    rest.number = number;
    return rest;
  }

  private Lines copy(int from, int to) {
    Lines copy =
        new Lines(file, InputStream.nullInputStream(), Arrays.copyOfRange(buffer, from, to + 1));
    copy.buffer[to - from] = 0;
    copy.limit = to - from;
    copy.drained = true;
    copy.hasExcelGaps = hasExcelGaps;
    return copy;
  }

  /** Returns the file name's last part in lower case, without that of a compression. */
  public String extension() {
    String name = file.toLowerCase(Locale.ROOT);
    for (String suffix : List.of(".gz", ".bz2", ".xz")) {
      name = name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
    }
    return name.indexOf('.') < 0 ? "" : name.substring(name.lastIndexOf('.') + 1);
  }

  /** Returns whether the sample is the whole input. */
  public boolean isFullyBuffered() {
    return drained;
  }

  /** Returns the input after the current line, for a parser that has no use for lines. */
  public InputStream remaining() {
    InputStream buffered = new ByteArrayInputStream(buffer, following, limit - following);
    return drained ? buffered : new SequenceInputStream(buffered, in);
  }

  /** Moves to the next line, and returns false if there is none. */
  public boolean next() throws IOException {
    start = following;
    boolean found = extend();
    cursor = start;
    return found;
  }

  /** Moves to the next line that is neither blank nor a comment. */
  public boolean nextContent() throws IOException {
    while (next()) {
      if (hasValue()) {
        return true;
      }
    }
    return false;
  }

  /** Makes the next line part of the current one. The line may move within the buffer. */
  public boolean extend() throws IOException {
    int i = following;
    while (true) {
      byte[] bytes = buffer;
      int stop = limit;
      while (i < stop && !isLineEnd(bytes[i])) {
        i++;
      }
      if (i - start > maxLength) {
        throw tooLong();
      }
      // One byte of lookahead tells CR from CRLF.
      if (i + 1 < limit || drained) {
        break;
      }
      i -= start;
      fill();
    }
    if (following == limit) {
      return false;
    }
    end = i;
    following = Math.min(limit, buffer[i] == '\r' && buffer[i + 1] == '\n' ? i + 2 : i + 1);
    number++;
    return true;
  }

  private static boolean isLineEnd(byte b) {
    return b == '\n' || b == '\r';
  }

  /** Moves the current line to the front of the buffer and reads until the buffer is full. */
  private void fill() throws IOException {
    Interrupts.check();
    System.arraycopy(buffer, start, buffer, 0, limit - start);
    limit -= start;
    following -= start;
    start = 0;
    if (limit > buffer.length / 2) {
      grow();
    }
    try {
      while (!drained && limit < buffer.length - 1) {
        int count = in.read(buffer, limit, buffer.length - 1 - limit);
        drained = count < 0;
        limit += Math.max(count, 0);
      }
    } catch (Decoding.DamagedException e) {
      long line = number + 1;
      for (int i = following; i < limit; i++) {
        line += buffer[i] == '\n' ? 1 : 0;
      }
      throw errorAt(line, String.valueOf(e.getMessage()));
    }
    buffer[limit] = 0;
  }

  private void grow() throws IOException {
    try {
      buffer = Arrays.copyOf(buffer, Math.min(2 * limit, maxLength + BUFFER_SIZE) + 1);
    } catch (OutOfMemoryError e) {
      // A larger heap is no remedy if the line is past the limit, so find its end first.
      for (long length = limit; length <= maxLength; ) {
        int count = in.read(buffer, 0, BUFFER_SIZE);
        int i = 0;
        while (i < count && !isLineEnd(buffer[i])) {
          i++;
        }
        length += i;
        if (i != count && length <= maxLength) {
          throw e;
        }
      }
      throw tooLong();
    }
  }

  private BadInput tooLong() {
    return errorAt(
        number + 1,
        "the line is longer than the limit of "
            + (maxLength >> 20)
            + " MB; check the file's format, line ends and quotes");
  }

  /** Moves the cursor past blanks, and returns whether the line has more. */
  public boolean hasToken() {
    while (cursor < end && Text.isBlank(buffer[cursor])) {
      cursor++;
    }
    return cursor < end;
  }

  /** Returns whether the line has more before its end or a comment. */
  public boolean hasValue() {
    return hasToken() && !isComment();
  }

  /** Returns the first byte of the next token, or 0. */
  public byte peek() {
    return hasToken() ? buffer[cursor] : 0;
  }

  /** Returns whether the rest of the line is a comment, or the fence of a pasted code block. */
  public boolean isComment() {
    byte first = peek();
    return (first == '#' && !isExcelGap(cursor))
        || first == '%'
        || (first == '/' && buffer[cursor + 1] == '/')
        || (first == '`' && buffer[cursor + 1] == '`' && buffer[cursor + 2] == '`');
  }

  boolean isExcelGap(int from) {
    return hasExcelGaps
        && Text.decode(buffer, from, Math.min(end, from + 5)).matches("#N(/A|V)(\\W.*)?");
  }

  /** Skips the next token if it is this lower-case letter, in either case. */
  public boolean skipWord(char letter) {
    boolean found = (peek() | 0x20) == letter && Text.isBlank(buffer[cursor + 1]);
    cursor += found ? 1 : 0;
    return found;
  }

  /** Skips the next token, and returns false if there is none. */
  public boolean skipToken() {
    boolean found = hasToken();
    while (cursor < end && !Text.isBlank(buffer[cursor])) {
      cursor++;
    }
    return found;
  }

  /** Returns the next token, which is empty at the end of the line. */
  public String token() {
    int from = hasToken() ? cursor : end;
    skipToken();
    return Text.decode(buffer, from, Math.max(from, cursor));
  }

  /** Returns the next few tokens, up to a comment. */
  public List<String> tokens() {
    List<String> tokens = new ArrayList<>();
    while (tokens.size() < 6 && hasValue()) {
      tokens.add(token());
    }
    return tokens;
  }

  /** Returns the next token as a whole number; {@code what} names it in the error. */
  public long integer(String what) throws BadInput {
    if (!hasToken()) {
      throw error("expected " + what + " but the line ends");
    }
    int i = cursor;
    long value = 0;
    while (Text.isDigit(buffer[i]) && i - cursor < 18) {
      value = 10 * value + (buffer[i++] - '0');
    }
    if (!Text.isBlank(buffer[i])) {
      String token = token();
      throw error(
          Text.isInteger(token)
              ? Text.quote(token) + " is too large for " + what
              : "expected " + what + " but found " + Text.quote(token));
    }
    cursor = i;
    return value;
  }

  /** Reads a number from 1 to count, and returns it counted from 0. */
  public int index(String what, int count) throws BadInput {
    long value = integer(what);
    if (value < 1 || value > count) {
      throw error(value + " is out of range for " + what + ": the header allows 1 to " + count);
    }
    return (int) value - 1;
  }

  /** Returns the current line without the blanks around it. */
  public String text() {
    return Text.decode(buffer, start, end).trim();
  }

  /** Speaks up if the names at buffer[from, to) are not UTF-8. */
  public void noteEncoding(int from, int to) {
    if (!Text.isAscii(buffer, from, to)
        && !notes.has("encoding")
        && !Text.isUtf8(buffer, from, to)) {
      String text = Text.quote(Text.decode(buffer, from, to));
      notes.add(
          "encoding",
          number,
          "not UTF-8, so read as Windows-1252 ("
              + text
              + "); name another encoding with --encoding");
    }
  }

  public BadInput error(String problem) {
    return errorAt(number, problem);
  }

  public BadInput errorAt(long line, String problem) {
    return new BadInput(file, line, problem);
  }
}
