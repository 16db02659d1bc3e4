package org.coppice.cli.internal.options;

import java.io.File;
import java.util.List;
import org.coppice.cli.internal.options.CommandBuilder.Section;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands, their options and their help. */
public final class Syntax {
  private static final String LIMITS =
      "a count, a range such as 0..3 or 1..max, or a file with a name and either in each row. Default: 0..1.";

  private Syntax() {}

  public static CommandLine parser() {
    CommandSpec root =
        new CommandBuilder(
                "coppice",
                "Exact matchings, assignments, cuts, and ways to split a graph into trees.",
                "  coppice resource-forest examples/grid.csv --resources North,South --minimize",
                "  coppice match examples/distances.csv --minimize --draw pairs.svg",
                "  coppice assign examples/costs.csv",
                "  coppice least-loss examples/village.m",
                "  coppice bridges roads.gr.xz --json",
                "  coppice help resource-forest",
                "",
                "Exit status: 0 answered, 1 no solution, 2 bad input or usage, 3 anything else.")
            .build();
    root.usageMessage().synopsisSubcommandLabel("COMMAND");
    for (CommandBuilder builder :
        List.of(
            match(),
            assign(),
            bridges(),
            properForest(),
            resourceForest(),
            tree(),
            leastLoss(),
            completion(),
            help())) {
      CommandSpec command = builder.build();
      root.addSubcommand(command.name(), command);
    }
    return new CommandLine(root).setExpandAtFiles(false).setInterpolateVariables(false);
  }

  private static CommandBuilder match() {
    CommandBuilder command =
        new CommandBuilder(
            "match",
            "Pair up the vertices: a maximum matching, or the lightest or heaviest one.",
            "  coppice match examples/distances.csv --minimize",
            "  coppice match examples/pairs.txt --structure --draw pairs.svg",
            "  coppice match roads.gr.xz --output pairs.csv");
    weighted(command, "matching")
        .choice(
            "--size",
            "SIZE",
            List.of("any", "max", "perfect"),
            "One of any, max, perfect, or a number of edges. Default: any with --maximize, else max.")
        .limit("--partners", "How many partners each vertex has: " + LIMITS)
        .flag(
            "--structure",
            "Also find the Gallai-Edmonds parts D, A and C, and the edges that are in some"
                + " and in every maximum matching.")
        .under(Section.OTHER)
        .choice(
            "--algorithm",
            "NAME",
            List.of("hybrid", "edmonds", "gabow"),
            "Without weights: hybrid (the default), edmonds or gabow.");
    return onGraph(command);
  }

  private static CommandBuilder assign() {
    return onFile(
        new CommandBuilder(
                "assign",
                "Assign rows to columns, from a table of costs or a list of row, column and cost.",
                "  coppice assign examples/costs.csv",
                "  coppice assign scores.csv --maximize --per-row 3 --per-column 0..10",
                "",
                "Zero is a cost. An empty cell, a dash, NA, NaN and inf forbid the pair.")
            .flag("--minimize", "Find the least total. This is the default.")
            .flag("--maximize", "Find the greatest total.")
            .choice(
                "--size",
                "SIZE",
                List.of("any", "max", "perfect"),
                "One of any, max, perfect, or a number of pairs. Default: max.")
            .limit("--per-row", "How many columns each row gets: " + LIMITS)
            .limit("--per-column", "How many rows each column gets, likewise.")
            .under(Section.CONTENT)
            .value("--weight-column", "NAME", "The column of a list that holds the costs."),
        "The costs");
  }

  private static CommandBuilder leastLoss() {
    CommandBuilder command =
        new CommandBuilder(
            "least-loss",
            "Choose the lines to open, so that a radial network loses the least power.",
            "  coppice least-loss examples/village.m --draw plan.svg",
            "  coppice least-loss case136ma.m --changes 4 --capacity-column rateA",
            "  coppice least-loss case136ma.m --skip-if ends=7-8",
            "  coppice least-loss lines.csv --loads loads.csv --resources North,South");
    withResources(command)
        .file(
            "--loads",
            "A file with a vertex, its load and perhaps a reactive load in each row. Default: a MATPOWER case's own.")
        .value("--weight-column", "NAME", "The column or attribute that holds the resistances.")
        .repeatable(
            "--closed-if",
            "COLUMN=VALUE",
            "Such rows are closed at present. May be repeated. Default: a MATPOWER case's branches in service.")
        .under(Section.QUESTION)
        .value(
            "--changes", "N", "Switch at most so many lines. Closing one and opening another is 2.")
        .value(
            "--capacity-column",
            "NAME",
            "Keep each flow within this column, in the units of the loads. Empty or 0 is no limit.")
        .value(
            "--time-limit",
            "SECONDS",
            "Stop after so long, and give the best answer so far, with a bound. Default: 10.");
    return onGraph(withMandatory(command));
  }

  private static CommandBuilder bridges() {
    return onGraph(
        new CommandBuilder(
            "bridges",
            "Find bridges, cut vertices, blocks and 2-edge-connected components.",
            "  coppice bridges examples/grid.csv --draw cuts.png",
            "  cat pipes.csv | coppice bridges - --multigraph --json"));
  }

  private static CommandBuilder properForest() {
    return onGraph(
        constraint(
            new CommandBuilder(
                "proper-forest",
                "Split the graph into trees of two or more vertices.",
                "  coppice proper-forest examples/sensors.csv --trees 4",
                "  coppice proper-forest links.txt --trees 1,3..5 --mandatory built.txt --json",
                "  coppice proper-forest examples/distances.csv --minimize --curve")));
  }

  private static CommandBuilder resourceForest() {
    return onGraph(
        constraint(
            withResources(
                new CommandBuilder(
                    "resource-forest",
                    "Split the graph into trees that each hold a resource.",
                    "  coppice resource-forest examples/grid.csv --resources North,South --minimize",
                    "  coppice resource-forest Net3.inp --trees max --minimize",
                    "  coppice resource-forest pipes.csv --resources-file tanks.txt --output plan.csv"))));
  }

  private static CommandBuilder withResources(CommandBuilder command) {
    return command
        .value(
            "--resources",
            "A,B,C",
            "The resource vertices. Default: a MATPOWER case's reference buses, or an EPANET network's reservoirs and tanks.")
        .under(Section.CONTENT)
        .file("--resources-file", "A file of resource vertices, one a line.");
  }

  private static CommandBuilder tree() {
    return onDigraph(
        constraint(
            new CommandBuilder(
                "tree",
                "Pick one successor for each vertex of a digraph; a loop is a root.",
                "  coppice tree examples/reports.csv --trees 1",
                "  coppice tree arcs.txt --trees 2..3 --minimize --json")));
  }

  private static CommandBuilder completion() {
    return new CommandBuilder(
        "completion",
        "Print a completion script for bash and zsh.",
        "  source <(coppice completion)");
  }

  private static CommandBuilder help() {
    return new CommandBuilder("help", "Show the help of a command.", "  coppice help match")
        .parameter(
            PositionalParamSpec.builder()
                .paramLabel("COMMAND")
                .arity("0..1")
                .required(false)
                .type(String.class));
  }

  private static CommandBuilder constraint(CommandBuilder command) {
    weighted(command, "solution")
        .choice(
            "--trees",
            "COUNTS",
            List.of("any", "min", "max"),
            "The numbers of trees allowed: min, max, or a list such as 1,3..5. Default: any.")
        .flag("--curve", "Also give the best weight for each number of trees allowed.");
    return withMandatory(command);
  }

  private static CommandBuilder withMandatory(CommandBuilder command) {
    return command
        .under(Section.CONTENT)
        .file("--mandatory", "An edge list of the edges that a solution must hold.")
        .repeatable("--mandatory-if", "COLUMN=VALUE", "Make such rows mandatory. May be repeated.");
  }

  private static CommandBuilder weighted(CommandBuilder command, String answer) {
    return command
        .under(Section.CONTENT)
        .value("--weight-column", "NAME", "The column or attribute that holds the weights.")
        .under(Section.QUESTION)
        .flag("--minimize", "Find the " + answer + " of the least total weight.")
        .flag("--maximize", "Find the " + answer + " of the greatest total weight.");
  }

  private static CommandBuilder onGraph(CommandBuilder command) {
    return onDigraph(command)
        .under(Section.CONTENT)
        .flag("--two-way", "Take a row and its reverse as one edge, and keep other repeats.");
  }

  private static CommandBuilder onDigraph(CommandBuilder command) {
    return onFile(command, "The graph")
        .value("--status-column", "COLUMN", "The column that says mandatory or optional.")
        .under(Section.CONTENT)
        .flag("--bipartite", "Keep the two columns, or a matrix's rows and columns, as two sides.")
        .flag("--keep-zeros", "Take a zero in a matrix as an edge.")
        .flag("--multigraph", "Keep loops and repeated edges.");
  }

  /** Adds the file, and the options that every command on a file has. */
  private static CommandBuilder onFile(CommandBuilder command, String content) {
    return command
        .parameter(
            PositionalParamSpec.builder()
                .paramLabel("FILE")
                .arity("1")
                .required(true)
                .type(File.class)
                .description(content + ", plain or compressed, or - for standard input."))
        .under(Section.ANSWER)
        .flag("--json", "Print the whole result as JSON, and not a summary.")
        .file("--output", "Write the whole result to a .json, .csv or .dot file.")
        .file("--draw", "Draw the result in a .svg or .png file. Needs Graphviz.")
        .under(Section.CONTENT)
        .repeatable("--skip-if", "COLUMN=VALUE", "Leave out such rows. May be repeated.")
        .value("--labels", "KEY", "Name the vertices by this attribute.")
        .under(Section.LAYOUT)
        .choice(
            "--format",
            "NAME",
            ReadingOptions.FORMATS,
            "One of " + String.join(", ", ReadingOptions.FORMATS) + ".")
        .value(
            "--columns",
            "A,B",
            "The columns of an edge's ends: headings, or numbers counted from 1.")
        .flag("--header", "The table's first row is a header.")
        .flag("--no-header", "The table's first row is an edge.")
        .value("--separator", "CHAR", "The table's separator: a character, tab or space.")
        .value("--encoding", "NAME", "The files' encoding, such as windows-1251.");
  }
}
