package org.fdt.jobs.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdt.jobs.text.RuleFiles;
import org.fdt.model.InvalidInputException;
import picocli.CommandLine.Option;

/** The option of the commands that read a user's problem. */
final class InputOption {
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
          "Take the model as written, over the costs that obey this rule: all, own, objective,"
              + " 'zero x', 'equal x', 'symmetric x', 'metric x', 'directed-metric x',"
              + " 'bipartite-metric x', a row such as '2 a - b >= 0', or @FILE. May be repeated.")
  private List<String> over = new ArrayList<>();

  /** The options that a request has in place of a command line. */
  static InputOption of(String format, List<String> over) {
    InputOption option = new InputOption();
    option.format = format;
    option.over = over;
    return option;
  }

  boolean hasRules() {
    return !over.isEmpty();
  }

  String format() {
    return format;
  }

  /** The files that the rules are read from. */
  Stream<InputFile> ruleFiles() {
    return over.stream()
        .map(String::strip)
        .filter(rule -> rule.startsWith("@"))
        .map(rule -> new InputFile(rule.substring(1)));
  }

  /** The rules for costs, given the file of the model that they are for. */
  List<String> rules(InputFile model) {
    ruleFiles().forEach(model::requireOtherThan);
    return RuleFiles.expand(over, file -> new InputFile(file).text());
  }

  List<Input> open(InputFile file) {
    return open(List.of(file));
  }

  /** The one model of a file as it is written, which is over all costs if there is no rule. */
  Input openOne(InputFile file) {
    List<String> rules = rules(file);
    List<Input> all = Input.of(file, file.name(), format, rules.isEmpty() ? List.of("all") : rules);
    if (all.size() != 1) {
      throw new InvalidInputException(file + " holds " + all.size() + " models, and one is needed");
    }
    return all.get(0);
  }

  /** The instances of some files, in order. Those of several are named by their paths. */
  List<Input> open(List<InputFile> files) {
    for (int i = 0; i < files.size(); i++) {
      files.subList(0, i).forEach(files.get(i)::requireOtherThan);
      ruleFiles().forEach(files.get(i)::requireOtherThan);
    }
    List<String> rules = rules(files.get(0));
    return files.stream()
        .flatMap(
            file ->
                Input.of(file, files.size() > 1 ? file.toString() : file.name(), format, rules)
                    .stream())
        .toList();
  }
}
