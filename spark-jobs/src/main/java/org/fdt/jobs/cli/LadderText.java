package org.fdt.jobs.cli;

import static org.fdt.jobs.cli.ResultText.labelled;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fdt.Gap;
import org.fdt.Ladder;
import org.fdt.jobs.text.Durations;
import org.fdt.jobs.text.Phrases;
import org.jspecify.annotations.Nullable;

/** How a model was strengthened, in plain lines and as JSON. */
record LadderText(Input input, Ladder ladder, double seconds) {
  /** How far an unfinished run is. */
  static String progress(Ladder soFar) {
    return "after "
        + Phrases.count(soFar.steps().size(), "round")
        + ", "
        + GapText.progress(soFar.gap());
  }

  List<String> lines() {
    List<Ladder.Step> steps = ladder.steps();
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: %s after %s (%s)"
            .formatted(
                input.name(),
                verdict(ladder.gap()),
                Phrases.count(steps.size(), "round"),
                Durations.format(seconds)));
    lines.add(labelled("Read as", input.file().summary()));
    lines.addAll(new QuestionText(input).lines());
    for (int k = 0; k < steps.size(); k++) {
      Ladder.Step step = steps.get(k);
      int copies = step.rows().size();
      InequalityText added = new InequalityText(input, step.inequality());
      lines.add(rung(step.gap()));
      lines.add(labelled("Round " + (k + 1), added.formula()));
      lines.add(
          labelled(
              "",
              (copies == 1
                      ? "This is added as 1 row."
                      : "This and its symmetric images are added as "
                          + Phrases.count(copies, "row")
                          + ".")
                  + added.caveat()));
    }
    lines.add(rung(ladder.gap()));
    ladder.leftOut().ifPresent(missing -> lines.addAll(new InequalityText(input, missing).lines()));
    String why = ladder.message();
    if (!why.isEmpty()) {
      lines.add(
          labelled(
              "Stopped", why.substring(0, 1).toUpperCase(Locale.ROOT) + why.substring(1) + "."));
    }
    return lines;
  }

  private static String verdict(Gap gap) {
    return switch (gap.status()) {
      case EXACT -> "gap " + gap.value().orElseThrow();
      case LOWER_BOUND -> gap.value().map(bound -> "gap at least " + bound).orElse("no bound");
      case UNBOUNDED_GAP -> "infinite gap";
      case INFEASIBLE -> "no gap";
    };
  }

  private static String rung(Gap gap) {
    return switch (gap.status()) {
      case EXACT -> labelled("Gap", Phrases.gap(gap.value().orElseThrow()));
      case LOWER_BOUND -> GapText.lowerBound(gap);
      case UNBOUNDED_GAP -> labelled("Gap", "infinite");
      case INFEASIBLE -> labelled("Gap", "not defined");
    };
  }

  Map<String, @Nullable Object> json() {
    Map<String, @Nullable Object> json = GapText.verdictJson(ladder.gap());
    json.put("steps", ladder.steps().stream().map(this::json).toList());
    json.put(
        "left_out",
        ladder.leftOut().map(missing -> new InequalityText(input, missing).json()).orElse(null));
    json.put("message", ladder.message().isEmpty() ? null : ladder.message());
    json.putAll(new QuestionText(input).json());
    return json;
  }

  private Map<String, @Nullable Object> json(Ladder.Step step) {
    Map<String, @Nullable Object> json = GapText.verdictJson(step.gap());
    json.putAll(new InequalityText(input, step.inequality()).json());
    json.put("copies", step.rows().size());
    return json;
  }
}
