package org.fdt.jobs.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.question.files.UserRules;
import org.fdt.jobs.text.RuleFiles;
import picocli.CommandLine.Option;

/** The options that say how a model's file is read, and what is stated beside it. */
class ModelOption {
  @Option(
      names = "--format",
      paramLabel = "F",
      completionCandidates = Input.Formats.class,
      description =
          "${COMPLETION-CANDIDATES}; with details as in edge-list+commas+titles, or +literal to"
              + " keep long decimals as written. Default: auto, as the content shows.")
  String format = "auto";

  @Option(
      names = "--over",
      paramLabel = "RULE",
      description =
          "Take the gap over the costs that obey this rule: all, complemented, literal, own,"
              + " objective, 'zero x', 'equal x', 'symmetric x', 'metric x', 'directed-metric x',"
              + " 'bipartite-metric x', a row such as '2 a - b >= 0', or @FILE. May be repeated.")
  List<String> over = new ArrayList<>();

  @Option(
      names = "--cuts",
      paramLabel = "RULE",
      description =
          "Add a row for every cut of a network, as in 'x >= 2', 'directed x >= 1 from 1 to 2,3'"
              + " or 'x >= 2 y_3 from 1 to 3', or the rules in @FILE. May be repeated.")
  List<String> cuts = new ArrayList<>();

  FormatOption format() {
    return FormatOption.parse(format);
  }

  /** The files that it reads beside the model's. */
  Stream<InputFile> otherFiles() {
    return Stream.concat(files(over), files(cuts));
  }

  static Stream<InputFile> files(List<String> rules) {
    return rules.stream()
        .map(String::strip)
        .filter(rule -> rule.startsWith("@"))
        .map(rule -> new InputFile(rule.substring(1)));
  }

  /** What it states, given the file of the model that this is for. */
  UserRules rules(InputFile model) {
    requireOneStandardInput(List.of(model));
    return new UserRules(expanded(over), expanded(cuts));
  }

  /** Refuses to read standard input twice, given the files of the models. */
  void requireOneStandardInput(List<InputFile> models) {
    List<InputFile> files = Stream.concat(models.stream(), otherFiles()).toList();
    for (int i = 0; i < files.size(); i++) {
      files.subList(0, i).forEach(files.get(i)::requireOtherThan);
    }
  }

  static List<String> expanded(List<String> rules) {
    return RuleFiles.expand(rules, file -> new InputFile(file).text());
  }
}
