package org.fdt.jobs.cli;

import static org.fdt.jobs.cli.ResultText.labelled;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.files.UserRules;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Instance;
import org.fdt.model.MixedModel;
import org.jspecify.annotations.Nullable;

/** Which gap is meant, and which variables carry costs, in plain lines and as JSON. */
record QuestionText(Input input) {
  List<String> lines() {
    GapDefinition question = input.question().definition();
    UserRules rules = input.file().rules();
    List<String> lines = new ArrayList<>();
    if (!cuts().isEmpty()) {
      lines.add(labelled("Cuts", quoted(cuts())));
    }
    if (rules.lift() > 0) {
      lines.add(
          labelled(
              "Lifted",
              "by " + Phrases.lift(rules.lift()) + ", to " + Phrases.sizes(question.model())));
    }
    input
        .question()
        .against()
        .ifPresent(
            second ->
                lines.add(
                    labelled(
                        "Against",
                        second.name()
                            + ", with "
                            + Phrases.sizes(second.model())
                            + (second.cuts().isEmpty()
                                ? ""
                                : ", and the cuts " + quoted(second.cuts())))));
    lines.add(
        labelled(
            "Ratio",
            "%s, over %s"
                .formatted(
                    Phrases.ratio(question.model().maximizes(), question.isComparison()),
                    Phrases.costs(input.question().rules()))));
    lines.addAll(costed(question));
    return lines;
  }

  private List<String> cuts() {
    return input.file().rules().cuts().stream().distinct().toList();
  }

  private static String quoted(List<String> rules) {
    return ResultText.some(rules, rule -> "'" + rule + "'");
  }

  private static List<String> costed(GapDefinition question) {
    List<MixedModel.Variable> variables = question.model().columns();
    List<MixedModel.Variable> costed =
        question.cone().costed().stream().map(variables::get).toList();
    String which =
        costed.isEmpty()
            ? "no variable"
            : costed.size() == variables.size()
                ? "every variable"
                : ResultText.some(costed, MixedModel.Variable::name);
    List<String> lines = new ArrayList<>(List.of(labelled("Costs on", which)));
    long unpriced = costed.stream().filter(one -> one.cost().signum() == 0).count();
    if (unpriced > 0) {
      lines.add(
          labelled(
              "",
              "The objective leaves out %s of those. To give %s no cost, add --over objective."
                  .formatted(unpriced, unpriced == 1 ? "it" : "them")));
    }
    return lines;
  }

  Map<String, @Nullable Object> json() {
    GapDefinition definition = input.question().definition();
    Optional<Instance> second = input.question().against();
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("instance", input.name());
    json.put("read_as", input.file().summary());
    json.put("sense", definition.model().maximizes() ? "maximize" : "minimize");
    json.put("over", input.question().rules());
    json.put("cuts", cuts());
    json.put("lift", input.file().rules().lift());
    json.put("against", second.map(Instance::name).orElse(null));
    json.put("against_cuts", second.map(Instance::cuts).orElse(List.of()));
    json.put(
        "costed", definition.cone().costed().stream().map(input.file().variables()::get).toList());
    return json;
  }
}
