package org.fdt.jobs.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.question.files.UserRules;
import org.fdt.jobs.sweep.Watchdog;
import org.fdt.jobs.text.RuleFiles;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import picocli.CommandLine.Option;

/** The option of the commands that read a user's problem. */
final class InputOption {
  /** A text with fewer characters is parsed in a second or so. */
  private static final int LONG_TEXT = 4 << 20;

  @Option(
      names = "--format",
      paramLabel = "F",
      completionCandidates = Input.Formats.class,
      description =
          "${COMPLETION-CANDIDATES}; with details as in edge-list+commas+titles, or +literal to"
              + " keep long decimals as written. Default: auto, as the content shows.")
  private String format = "auto";

  @Option(
      names = "--over",
      paramLabel = "RULE",
      description =
          "Take the gap over the costs that obey this rule: all, complemented, literal, own,"
              + " objective, 'zero x', 'equal x', 'symmetric x', 'metric x', 'directed-metric x',"
              + " 'bipartite-metric x', a row such as '2 a - b >= 0', or @FILE. May be repeated.")
  private List<String> over = new ArrayList<>();

  @Option(
      names = "--cuts",
      paramLabel = "RULE",
      description =
          "Add a row for every cut of a network, as in 'x >= 2', 'directed x >= 1 from 1 to 2,3'"
              + " or 'x >= 2 y_3 from 1 to 3', or the rules in @FILE. May be repeated.")
  private List<String> cuts = new ArrayList<>();

  /** The options that a request has in place of a command line. */
  static InputOption of(String format, List<String> over, List<String> cuts) {
    InputOption option = new InputOption();
    option.format = format;
    option.over = over;
    option.cuts = cuts;
    return option;
  }

  /** The name of an option for rules that is given, if one is. */
  Optional<String> optionForRules() {
    return Optional.ofNullable(!over.isEmpty() ? "--over" : cuts.isEmpty() ? null : "--cuts");
  }

  String format() {
    return format;
  }

  /** The files that the rules are read from. */
  Stream<InputFile> ruleFiles() {
    return Stream.concat(over.stream(), cuts.stream())
        .map(String::strip)
        .filter(rule -> rule.startsWith("@"))
        .map(rule -> new InputFile(rule.substring(1)));
  }

  /** The rules, given the file of the model that they are for. */
  UserRules rules(InputFile model) {
    ruleFiles().forEach(model::requireOtherThan);
    UnaryOperator<String> read = file -> new InputFile(file).text();
    return new UserRules(RuleFiles.expand(over, read), RuleFiles.expand(cuts, read));
  }

  List<Input> open(InputFile file, Duration limit) {
    return open(List.of(file), limit);
  }

  /** The one model of a file. */
  Input openOne(InputFile file, Duration limit) {
    List<Input> all = open(file, limit);
    if (all.size() != 1) {
      throw new InvalidInputException(file + " holds " + all.size() + " models, and one is needed");
    }
    return all.get(0);
  }

  /**
   * The instances of some files, in order. Those of several are named by their paths. Reading a
   * file counts towards the time limit of its first instance.
   */
  List<Input> open(List<InputFile> files, Duration limit) {
    for (int i = 0; i < files.size(); i++) {
      files.subList(0, i).forEach(files.get(i)::requireOtherThan);
      ruleFiles().forEach(files.get(i)::requireOtherThan);
    }
    UserRules rules = rules(files.get(0));
    return files.stream()
        .flatMap(
            file ->
                read(file, files.size() > 1 ? file.toString() : file.name(), rules, limit).stream())
        .toList();
  }

  private List<Input> read(InputFile file, String name, UserRules rules, Duration limit) {
    FormatOption option = FormatOption.parse(format);
    Budget time = Budget.of(limit);
    String text = file.text();
    Supplier<List<Input>> parse =
        () -> Input.of(new ProblemFile(name, file.toString(), text, option), option, rules);
    List<Input> inputs =
        new ArrayList<>(text.length() < LONG_TEXT ? parse.get() : within(time, file, parse));
    inputs.set(0, inputs.get(0).readIn(time.spent()));
    return inputs;
  }

  /** The readers know no clock, so a long one is abandoned when the time is up. */
  private static List<Input> within(Budget time, InputFile file, Supplier<List<Input>> parse) {
    Watchdog watchdog = new Watchdog();
    watchdog.beginWithoutGrace(time.remaining());
    try {
      return watchdog
          .run(parse::get)
          .orElseThrow(() -> new Unread("the time limit was reached", file));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Unread("the run was interrupted", file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Nothing is wrong with the file, and nothing is proved of it. */
  static final class Unread extends RuntimeException {
    Unread(String why, InputFile file) {
      super(why + " while " + file + " was being read, so nothing is proved");
    }
  }
}
