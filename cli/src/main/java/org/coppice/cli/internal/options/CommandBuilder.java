package org.coppice.cli.internal.options;

import java.io.File;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * Builds one command, whose help lists the options in sections. It uses calls and not annotations,
 * whose reflection would take longer than answering a small graph does.
 */
final class CommandBuilder {
  private static final int HELP_WIDTH = 88;

  /** In the order of the help: what a newcomer needs comes first. */
  enum Section {
    QUESTION("What to find"),
    ANSWER("How to answer"),
    CONTENT("What to take from the file"),
    LAYOUT("If the file's layout is not detected rightly"),
    OTHER("Other options");

    private final String heading;

    Section(String heading) {
      this.heading = heading;
    }
  }

  private final CommandSpec command;
  private final Map<Section, List<OptionSpec>> sections = new EnumMap<>(Section.class);
  private Section section = Section.QUESTION;

  CommandBuilder(String name, String description, String... examples) {
    command = CommandSpec.create().name(name);
    command
        .usageMessage()
        .description(description)
        .footerHeading("%nExamples:%n")
        .footer(examples)
        .commandListHeading("%nCommands:%n")
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .longOptionsMaxWidth(30)
        .width(HELP_WIDTH);
  }

  /** Puts the options that follow in this section. */
  CommandBuilder under(Section section) {
    this.section = section;
    return this;
  }

  CommandBuilder flag(String name, String description) {
    return add(OptionSpec.builder(name).arity("0").type(boolean.class).description(description));
  }

  CommandBuilder value(String name, String label, String description) {
    return add(valued(name, label, description));
  }

  /** Adds an option whose value a shell can complete. */
  CommandBuilder choice(String name, String label, List<String> choices, String description) {
    return add(valued(name, label, description).completionCandidates(choices));
  }

  CommandBuilder repeatable(String name, String label, String description) {
    return add(valued(name, label, description).type(String[].class));
  }

  CommandBuilder file(String name, String description) {
    return add(valued(name, "FILE", description).type(File.class));
  }

  /** Adds an option that takes a count, a range, or a file of them. */
  CommandBuilder limit(String name, String description) {
    return add(valued(name, "LIMIT", description).type(File.class));
  }

  CommandBuilder parameter(PositionalParamSpec.Builder parameter) {
    command.addPositional(parameter.index("0").build());
    return this;
  }

  CommandSpec build() {
    under(Section.OTHER);
    add(OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help."));
    add(OptionSpec.builder("-V", "--version").versionHelp(true).description("Show the version."));
    command.usageMessage().sectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, this::render);
    return command;
  }

  private static OptionSpec.Builder valued(String name, String label, String description) {
    return OptionSpec.builder(name).paramLabel(label).type(String.class).description(description);
  }

  private CommandBuilder add(OptionSpec.Builder builder) {
    OptionSpec option = builder.build();
    command.addOption(option);

    sections.computeIfAbsent(section, unused -> new ArrayList<>()).add(option);
    return this;
  }

  private String render(Help help) {
    StringBuilder text = new StringBuilder();
    sections.forEach(
        (part, options) ->
            text.append(
                    help.createHeading("%n%s:%n", sections.size() > 1 ? part.heading : "Options"))
                .append(help.optionListExcludingGroups(options)));
    return text.toString();
  }
}
