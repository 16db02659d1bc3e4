package org.coppice.cli.internal.options;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coppice.cli.internal.Failure;
import org.coppice.graph.Goal;
import org.coppice.io.GraphReader;
import org.coppice.matching.MatchingAlgorithm;
import picocli.CommandLine.ParseResult;

/** The values of one command's options, checked and converted. */
public final class Arguments {
  /** What "-" stands for wherever a path is needed. */
  public static final Path STANDARD_INPUT = Path.of("/dev/stdin");

  private final ParseResult parsed;

  public Arguments(ParseResult parsed) {
    this.parsed = parsed;
    refuseBoth("--header", "--no-header");
    refuseBoth("--resources", "--resources-file");
    refuseBoth("--minimize", "--maximize");
    refuseBoth("--algorithm", "--minimize");
    refuseBoth("--algorithm", "--maximize");
    refuseBoth("--partners", "--structure");
    refuseBoth("--partners", "--algorithm");
    if (has("--curve") && goal().isEmpty()) {
      throw Failure.usage("--curve needs --minimize or --maximize");
    } else if (has("--weight-column") && offers("--minimize") && goal().isEmpty()) {
      throw Failure.usage(
          "--weight-column " + text("--weight-column") + " needs --minimize or --maximize");
    }
    if (inputs().indexOf(STANDARD_INPUT) != inputs().lastIndexOf(STANDARD_INPUT)) {
      throw Failure.usage("only one file can come from standard input");
    }
  }

  private void refuseBoth(String one, String other) {
    if (has(one) && has(other)) {
      throw Failure.usage("give " + one + " or " + other + ", not both");
    }
  }

  public String command() {
    return parsed.commandSpec().name();
  }

  public boolean has(String option) {
    return parsed.hasMatchedOption(option);
  }

  public String text(String option) {
    return parsed.<Object>matchedOptionValue(option, "").toString();
  }

  /** Returns every value of an option that may be repeated. */
  String[] texts(String option) {
    return parsed.matchedOptionValue(option, new String[0]);
  }

  /** Returns whether the command has this option, given or not. */
  boolean offers(String option) {
    return parsed.commandSpec().findOption(option) != null;
  }

  public Path graphPath() {
    return path(parsed.matchedPositionalValue(0, new File("")));
  }

  public Path path(String option) {
    return path(parsed.matchedOptionValue(option, new File("")));
  }

  private static Path path(File file) {
    if (file.getPath().isEmpty()) {
      throw Failure.usage("a file name is empty");
    }
    try {
      return file.getPath().equals("-") ? STANDARD_INPUT : file.toPath();
    } catch (InvalidPathException e) {
      throw Failure.usage(file + " is no valid file name here; is the locale UTF-8?");
    }
  }

  public List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(List.of(graphPath()));
    for (String option : List.of("--mandatory", "--resources-file", "--loads")) {
      if (has(option)) {
        inputs.add(path(option));
      }
    }
    for (String option : List.of("--partners", "--per-row", "--per-column")) {
      if (has(option) && !RangeAsked.isRange(text(option))) {
        inputs.add(path(option));
      }
    }
    return inputs;
  }

  public MatchingAlgorithm algorithm() {
    String name = has("--algorithm") ? text("--algorithm") : "hybrid";
    List<String> names = new ArrayList<>();
    for (MatchingAlgorithm algorithm : MatchingAlgorithm.values()) {
      if (algorithm.name().equalsIgnoreCase(name)) {
        return algorithm;
      }
      names.add(algorithm.name().toLowerCase(Locale.ROOT));
    }
    throw unknown("--algorithm", names);
  }

  /** Returns nothing if weights play no part. */
  public Optional<Goal> goal() {
    if (has("--maximize")) {
      return Optional.of(Goal.MAXIMIZE);
    }
    return has("--minimize") || isAssign() ? Optional.of(Goal.MINIMIZE) : Optional.empty();
  }

  public SizeAsked size() {
    String usual = has("--maximize") && !isAssign() ? "any" : "max";
    return SizeAsked.parse(has("--size") ? text("--size") : usual);
  }

  boolean isAssign() {
    return command().equals("assign");
  }

  /** Returns a limit that is the same for all, or nothing if the option names a file. */
  public Optional<RangeAsked> range(String option) {
    Optional<RangeAsked> range = RangeAsked.parse(option, text(option));
    if (range.isEmpty() && Files.notExists(path(option))) {
      throw Failure.usage(
          option
              + ": \""
              + text(option)
              + "\" is no file, no count, and no range such as 0..3 or 1..max");
    }
    return range;
  }

  public Optional<Integer> count(String option) {
    return has(option) ? Optional.of(count(option, text(option).strip())) : Optional.empty();
  }

  static int count(String option, String digits) {
    if (!digits.matches("[0-9]+")) {
      throw Failure.usage(
          option + ": expected a whole number, 0 or more, but found \"" + digits + "\"");
    }
    try {
      return Integer.parseInt(digits);
    } catch (NumberFormatException e) {
      throw Failure.usage(option + ": " + digits + " exceeds the limit of " + Integer.MAX_VALUE);
    }
  }

  public Optional<Duration> seconds(String option) {
    if (!has(option)) {
      return Optional.empty();
    } else if (!text(option).strip().matches("([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]+)?")) {
      throw Failure.usage(
          option
              + ": expected a number of seconds, as in 60 or 0.5, but found \""
              + text(option)
              + "\"");
    }
    return Optional.of(Duration.ofNanos((long) (Double.parseDouble(text(option)) * 1e9)));
  }

  public TreesAsked trees() {
    return TreesAsked.parse(has("--trees") ? text("--trees") : "any");
  }

  public GraphReader reader() {
    return new ReadingOptions(this).reader();
  }

  Failure unknown(String option, List<String> choices) {
    return Failure.usage(
        option + ": \"" + text(option) + "\" is unknown; use " + String.join(", ", choices));
  }
}
