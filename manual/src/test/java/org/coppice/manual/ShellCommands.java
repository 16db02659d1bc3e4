package org.coppice.manual;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.coppice.bench.Compare;
import org.coppice.bench.loss.LossBench;
import org.coppice.manual.Page.Block;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/**
 * Checks a page's sh blocks, which are too slow to run in every build: their syntax, and that the
 * scripts, profiles, modules and options that they name exist.
 */
final class ShellCommands {
  private static final Set<String> GOALS =
      Set.of("clean", "compile", "test-compile", "test", "package", "verify", "install");

  private ShellCommands() {}

  static void check(Page page) throws IOException, InterruptedException {
    for (Block block : page.blocks("sh")) {
      Outcome syntax = Outcome.of(Page.ROOT, "bash", "-n", "-c", block.code());
      assertEquals(0, syntax.status(), block.place() + ": " + syntax.output());
      String bare = block.code().replace("\\\n", " ").replaceAll("(?m)(^|\\s)#.*|['\"]", "");
      for (String command : Splitter.onPattern("\n|&&|[|;]").split(bare)) {
        String call = command.strip().replaceAll("^([A-Z_]+=\\S*( -\\S+)* )+| [<>].*", "");
        check(block.place() + ": " + call, Splitter.onPattern(" +").splitToList(call));
      }
    }
  }

  private static void check(String place, List<String> words)
      throws IOException, InterruptedException {
    String program = words.get(0);
    List<String> arguments = words.subList(1, words.size());
    switch (program) {
      case "mvn" -> checkMaven(place, arguments);
      case "bench/run" -> checkBench(place, arguments);
      case "./coppice" ->
          checkOptions(
              place, arguments, Outcome.of(Page.ROOT, program, arguments.get(0), "--help"));
      default ->
          assertTrue(
              !program.contains("/") || Files.isExecutable(Page.ROOT.resolve(program)),
              place + ": no such script");
    }
  }

  private static void checkMaven(String place, List<String> arguments) throws IOException {
    String pom = Files.readString(Page.ROOT.resolve("pom.xml"));
    String previous = "";
    for (String word : arguments) {
      if (word.startsWith("-P") || previous.equals("-pl")) {
        String element = word.startsWith("-P") ? "<id>" : "<module>";
        for (String name : Splitter.on(',').split(word.replaceFirst("^-P", ""))) {
          assertTrue(pom.contains(element + name + "<"), place + ": the build has no " + name);
        }
      } else if (!word.startsWith("-")) {
        assertTrue(GOALS.contains(word) || word.contains(":"), place + ": no phase " + word);
      }
      previous = word;
    }
  }

  private static void checkBench(String place, List<String> arguments)
      throws IOException, InterruptedException {
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    if (first.equals("jmh")) {
      String[] options = arguments.stream().skip(1).toArray(String[]::new);
      assertDoesNotThrow(() -> new CommandLineOptions(options), place);
    } else if (first.equals("choco")) {
      checkOptions(
          place,
          arguments,
          Outcome.ofJava(Page.ROOT, "org.coppice.bench.choco.ChocoBench", "--help"));
    } else if (first.equals("loss")) {
      String[] options = arguments.stream().skip(1).toArray(String[]::new);
      assertDoesNotThrow(() -> LossBench.commandLine().parseArgs(options), place);
    } else {
      String[] options = arguments.toArray(String[]::new);
      assertDoesNotThrow(() -> Compare.commandLine().parseArgs(options), place);
    }
  }

  private static void checkOptions(String place, List<String> arguments, Outcome help) {
    assertEquals(0, help.status(), place + ": " + help.output());
    for (String word : arguments) {
      String option = word.replaceFirst("=.*", "");
      assertTrue(
          !option.startsWith("--") || help.output().contains(option), place + ": no " + option);
    }
  }
}
