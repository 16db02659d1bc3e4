package org.coppice.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads decimal numbers exactly, and holds the last one: mantissa times ten to the exponent. */
public final class Decimal {
  /** Of a number's text, and of its exponent. Every double is within it. */
  private static final int LIMIT = 1000;

  /** Another digit fits after a smaller mantissa. */
  private static final long ROOM = Long.MAX_VALUE / 10;

  public long mantissa;
  public int exponent;

  /** The value, if it has more digits than the mantissa holds. */
  public @Nullable BigDecimal wide;

  /** The decimal point or comma, or 0. */
  public byte mark;

  /** Whether the mark could as well separate thousands, as in 1,234. */
  public boolean mayBeGrouped;

  /** Says why a text that is spelled as a number cannot be read. */
  public static String pastLimit(String text) {
    return Text.quote(text) + " is past the limit of " + LIMIT + " for digits and for an exponent";
  }

  public boolean read(String text) {
    byte[] bytes = text.strip().replace('\u2212', '-').getBytes(UTF_8);
    return read(bytes, 0, bytes.length);
  }

  /** Returns whether these bytes are one number. */
  public boolean read(byte[] bytes, int from, int to) {
    return scan(bytes, from, to, true) == to;
  }

  /** Reads the number that starts at {@code from}, and returns where it ends, or -1. */
  public int scan(byte[] bytes, int from, int to, boolean commaAllowed) {
    int first = from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
    int markAt = -1;
    int dropped = 0;
    boolean exact = true;
    long value = 0;
    int i = first;
    for (; i < to; i++) {
      byte b = bytes[i];
      if (Text.isDigit(b) && value < ROOM) {
        value = 10 * value + (b - '0');
      } else if (Text.isDigit(b)) {
        dropped++;
        exact &= b == '0';
      } else if (markAt < 0 && (b == '.' || (b == ',' && commaAllowed))) {
        markAt = i;
      } else {
        break;
      }
    }
    if (i - first == (markAt < 0 ? 0 : 1) || i - first > LIMIT) {
      return -1;
    }
    int places = markAt < 0 ? 0 : i - markAt - 1;
    mark = markAt < 0 ? 0 : bytes[markAt];
    mayBeGrouped = places == 3 && markAt > first && markAt - first <= 3 && bytes[first] != '0';
    mantissa = bytes[from] == '-' ? -value : value;
    exponent = dropped - places;
    int end = i < to && (bytes[i] | 0x20) == 'e' ? scanExponent(bytes, i + 1, to) : i;
    wide =
        exact || end < 0 ? null : new BigDecimal(Text.decode(bytes, from, end).replace(',', '.'));
    return end;
  }

  private int scanExponent(byte[] bytes, int from, int to) {
    int first = from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
    int power = 0;
    int i = first;
    for (; i < to && Text.isDigit(bytes[i]) && power <= LIMIT; i++) {
      power = 10 * power + (bytes[i] - '0');
    }
    if (i == first || power > LIMIT) {
      return -1;
    }
    exponent += bytes[from] == '-' ? -power : power;
    mayBeGrouped = false;
    return i;
  }

  public BigDecimal value() {
    return wide != null ? wide : BigDecimal.valueOf(mantissa, -exponent);
  }

  /** Returns the same for all spellings of one number, but for its digits past the mantissa. */
  public long fingerprint() {
    long digits = mantissa;
    long power = exponent;
    for (; digits != 0 && digits % 10 == 0; digits /= 10) {
      power++;
    }
    return digits == 0 ? 0 : digits + (power << 40);
  }
}
