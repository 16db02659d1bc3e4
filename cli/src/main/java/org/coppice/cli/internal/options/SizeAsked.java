package org.coppice.cli.internal.options;

import java.util.Locale;
import org.coppice.cli.internal.Failure;

/** The value of --size. {@code edges} is 0 unless an exact number is asked for. */
public record SizeAsked(Kind kind, int edges) {
  /** Which matchings compete. */
  public enum Kind {
    ANY,
    MAX,
    PERFECT,
    EXACT
  }

  static SizeAsked parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    return switch (word) {
      case "any" -> new SizeAsked(Kind.ANY, 0);
      case "max" -> new SizeAsked(Kind.MAX, 0);
      case "perfect" -> new SizeAsked(Kind.PERFECT, 0);
      default -> new SizeAsked(Kind.EXACT, count(word));
    };
  }

  private static int count(String word) {
    if (!word.matches("[0-9]+")) {
      throw Failure.usage(
          "--size: expected any, max, perfect or a number of edges but found \"" + word + "\"");
    }
    return Arguments.count("--size", word);
  }
}
