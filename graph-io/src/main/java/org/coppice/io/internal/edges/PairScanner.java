package org.coppice.io.internal.edges;

import org.coppice.io.internal.text.Fields;
import org.coppice.io.internal.text.Lines;
import org.coppice.io.internal.text.Text;

/**
 * The fast path for lines that begin with two plain numbers, and a weight if weights are read. It
 * reads each byte once, and stops before the first line that is in any way unusual, which the
 * format's own parser then judges.
 */
public final class PairScanner {
  /** The letter that starts each line, or 0. */
  public byte prefix;

  /** A delimiter, or {@link Fields#BLANKS}. */
  public byte separator = Fields.BLANKS;

  /** The least number allowed, which is stored as 0. */
  public int base;

  public int sourceCount = Integer.MAX_VALUE;
  public int targetCount = Integer.MAX_VALUE;
  public int targetOffset;

  /** How many fields lie between the pair and the weight. */
  public int beforeWeight;

  /** How many more fields a line may have after those that are read. */
  public int maxExtra = Integer.MAX_VALUE;

  /** Adds the edges of as many of the following lines as it can. */
  public void scan(Lines lines, Edges edges) {
    int before = edges.count;
    int position = lines.following;
    for (int next = position; next >= 0; next = scanLine(lines.buffer, position, edges)) {
      position = next;
    }
    lines.following = position;
    lines.number += edges.count - before;
  }

  /** Adds the edge of the line at i and returns where the next line starts, or returns -1. */
  private int scanLine(byte[] bytes, int i, Edges edges) {
    if (prefix != 0) {
      if (bytes[i] != prefix || !isGap(bytes[i + 1])) {
        return -1;
      }
      i += 2;
    }
    i = skipPadding(bytes, i);
    int from = i;
    int source = 0;
    for (; Text.isDigit(bytes[i]); i++) {
      source = 10 * source + (bytes[i] - '0');
    }
    if (!Text.isPlain(bytes, from, i) || !isGap(bytes[i])) {
      return -1;
    }
    i = skipPadding(bytes, i + 1);
    from = i;
    int target = 0;
    for (; Text.isDigit(bytes[i]); i++) {
      target = 10 * target + (bytes[i] - '0');
    }
    source -= base;
    target -= base;
    int slot = 2 * edges.count;
    if (!Text.isPlain(bytes, from, i)
        || (source | target) < 0
        || source >= sourceCount
        || target >= targetCount
        || slot == edges.ends.length) {
      return -1;
    }
    EdgeWeights weights = edges.weights;
    if (weights != null && (i = scanWeight(bytes, i, weights)) < 0) {
      return -1;
    }
    int next = bytes[i] == '\n' ? i + 1 : skipRest(bytes, i, weights != null);
    if (next >= 0) {
      if (weights != null) {
        weights.addFitting();
      }
      edges.ends[slot] = source;
      edges.ends[slot + 1] = target + targetOffset;
      edges.count++;
    }
    return next;
  }

  private int skipPadding(byte[] bytes, int i) {
    while (bytes[i] == ' ') {
      i++;
    }
    return i;
  }

  private boolean isGap(byte b) {
    return b == separator || (b == '\t' && separator == Fields.BLANKS);
  }

  /** Reads the weight after the pair that ends at i, and returns where it ends, or -1. */
  private int scanWeight(byte[] bytes, int i, EdgeWeights weights) {
    for (int field = 0; field < beforeWeight && isGap(bytes[i]); field++) {
      i = skipPadding(bytes, i + 1);
      if (isGap(bytes[i])) {
        return -1;
      }
      // Below these lie quotes, remarks, blanks and line ends; above them, braces.
      while (bytes[i] > '\'' && bytes[i] < '{' && bytes[i] != separator) {
        i++;
      }
    }
    if (!isGap(bytes[i])) {
      return -1;
    }
    int end = weights.number.scan(bytes, skipPadding(bytes, i + 1), bytes.length, separator != ',');
    return weights.amounts.fits() ? end : -1;
  }

  /** Returns where the next line starts, or -1 if the fields after the pair need a closer look. */
  private int skipRest(byte[] bytes, int i, boolean weighted) {
    if (bytes[i] != '\r' && !isGap(bytes[i])) {
      return -1;
    }
    // Among blanks, a run of gaps starts one field. Elsewhere each gap does, even an empty one.
    int started = 0;
    int extra = 0;
    for (; bytes[i] != '\n' && bytes[i] != '\r'; i++) {
      byte b = bytes[i];
      if (b == 0 || b == '"') {
        return -1;
      } else if (!isGap(b)) {
        extra = started;
      } else if (separator != Fields.BLANKS || started == extra) {
        started++;
      }
    }
    if ((weighted && extra > 0 && separator != Fields.BLANKS ? started : extra) > maxExtra
        || (bytes[i] == '\r' && bytes[i + 1] == 0)) {
      return -1;
    }
    return bytes[i] == '\r' && bytes[i + 1] == '\n' ? i + 2 : i + 1;
  }
}
