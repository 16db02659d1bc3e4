package org.coppice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.util.Objects;
import java.util.Optional;
import org.coppice.bridges.Biconnectivity;
import org.coppice.cli.internal.ExitStatus;
import org.coppice.cli.internal.Failure;
import org.coppice.cli.internal.options.Arguments;
import org.coppice.cli.internal.options.Syntax;
import org.coppice.cli.internal.reports.BridgesReport;
import org.coppice.cli.internal.writers.Escapes;
import org.coppice.cli.internal.writers.Json;
import org.coppice.cli.internal.writers.NamedGraph;
import org.coppice.cli.internal.writers.Report;
import org.coppice.cli.internal.writers.Summary;
import org.coppice.graph.IntGraph;
import org.coppice.io.GraphFile;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the {@code coppice} command. */
public final class Main {
  private final InputStream in;
  private final Writer out;
  private final PrintStream err;
  private final Progress progress;
  private int status = ExitStatus.ANSWERED;

  Main(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    this.err = new PrintStream(err, true, UTF_8);
    this.progress = new Progress(this.err, terminal);
  }

  /** Runs one command, and exits with its status. */
  public static void main(String[] args) {
    // Spares picocli from looking for Groovy, and from loading converters that no option needs.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio)\\..*");
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(new Main(System.in, out, System.err, Progress.errorIsTerminal()).run(args));
  }

  int run(String... args) {
    try (progress) {
      dispatch(Syntax.parser().parseArgs(args));
      out.flush();
      return status;
    } catch (Failure e) {
      return fail(e);
    } catch (ParameterException e) {
      return fail(Failure.usage(explain(e)));
    } catch (IOException e) {
      // A reader that has seen enough, such as head, is no fault.
      String cause = Failure.cause(e);
      return cause.contains("Broken pipe") || cause.contains("pipe is being closed")
          ? status
          : fail(Failure.other("cannot write the result: " + cause));
    } catch (OutOfMemoryError e) {
      return fail(
          Failure.usage(
              "the graph does not fit in the Java heap of "
                  + (Runtime.getRuntime().maxMemory() >> 20)
                  + " MB; give it more, as in JAVA_OPTS=-Xmx16g"));
    } catch (RuntimeException | Error e) {
      // Left to the JVM, this would exit with 1, which means that there is no solution.
      StackTraceElement[] trace = e.getStackTrace();
      return fail(
          Failure.other("internal error: " + e + (trace.length > 0 ? " in " + trace[0] : "")));
    }
  }

  private int fail(Failure failure) {
    err.println(Escapes.terminal(String.valueOf(failure.getMessage())));
    return failure.status;
  }

  private static String explain(ParameterException e) {
    String hint = "see \"" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\"";
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      hint = "did you mean " + unmatched.getSuggestions().get(0) + "?";
    }
    return e.getMessage() + "; " + hint;
  }

  private void dispatch(ParseResult root) throws IOException {
    ParseResult parsed = root.hasSubcommand() ? root.subcommand() : root;
    CommandLine parser = root.commandSpec().commandLine();
    String command = parsed.commandSpec().name();
    if (root.isVersionHelpRequested() || parsed.isVersionHelpRequested()) {
      out.write("coppice " + version() + "\n");
    } else if (root.isUsageHelpRequested() || parsed.isUsageHelpRequested()) {
      out.write(parsed.commandSpec().commandLine().getUsageMessage(Ansi.OFF));
    } else if (!root.hasSubcommand()) {
      err.print(parser.getUsageMessage(Ansi.OFF));
      status = ExitStatus.BAD_INPUT;
    } else if (command.equals("help")) {
      String topic = parsed.matchedPositionalValue(0, "");
      CommandLine subject = topic.isEmpty() ? parser : parser.getSubcommands().get(topic);
      if (subject == null) {
        throw Failure.usage("there is no command \"" + topic + "\"; see \"coppice --help\"");
      }
      out.write(subject.getUsageMessage(Ansi.OFF));
    } else if (command.equals("completion")) {
      out.write(AutoComplete.bash("coppice", parser));
    } else {
      answer(new Arguments(parsed));
    }
  }

  private void answer(Arguments arguments) throws IOException {
    Outputs outputs = new Outputs(arguments);
    Report report = solve(arguments, new Input(arguments, in, outputs, progress));
    status = report.status();
    outputs.write(report, progress);
    progress.close();
    if (arguments.has("--json")) {
      Json.write(report, out);
    } else {
      Summary.write(report, out);
    }
  }

  private Report solve(Arguments arguments, Input input) {
    return switch (arguments.command()) {
      case "match" ->
          arguments.has("--partners")
              ? new PartnersCommand(arguments, input, progress).match()
              : new MatchCommand(arguments, input, progress).run();
      case "assign" -> new PartnersCommand(arguments, input, progress).assign();
      case "least-loss" -> new LossCommand(arguments, input, progress).run();
      case "proper-forest" -> new ConstraintCommand(arguments, input, progress).properForest();
      case "resource-forest" -> new ConstraintCommand(arguments, input, progress).resourceForest();
      case "tree" -> new ConstraintCommand(arguments, input, progress).tree();
      default -> bridges(input);
    };
  }

  private Report bridges(Input input) {
    GraphFile<IntGraph> file = input.graph();
    NamedGraph graph = NamedGraph.undirected(file, Optional.empty());
    input.finish(graph);
    progress.show("finding the cuts");
    return new BridgesReport(graph, Biconnectivity.of(file.graph()));
  }

  private static String version() throws IOException {
    try (InputStream text = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
      return new String(text.readAllBytes(), UTF_8).strip();
    }
  }
}
