package org.coppice.cli.internal.options;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.cli.internal.Failure;
import org.coppice.matching.PartnerRanges;

/** A limit on partners that is the same for all: a count, or a range such as 0..3 or 1..max. */
public record RangeAsked(int least, int most) {
  private static final Pattern RANGE =
      Pattern.compile("(?i)\\s*(\\d+)\\s*(?:\\.\\.\\s*(\\d+|max)\\s*)?");

  /** Returns whether this text is a limit itself, and not the name of a file of limits. */
  static boolean isRange(String text) {
    return RANGE.matcher(text).matches();
  }

  static Optional<RangeAsked> parse(String option, String text) {
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      return Optional.empty();
    }
    int least = Arguments.count(option, range.group(1));
    String end = range.group(2) == null ? range.group(1) : range.group(2);
    int most = end.equalsIgnoreCase("max") ? PartnerRanges.UNLIMITED : Arguments.count(option, end);
    if (least > most) {
      throw Failure.usage(option + ": the range " + text + " is empty; put the lesser count first");
    }
    return Optional.of(new RangeAsked(least, most));
  }
}
