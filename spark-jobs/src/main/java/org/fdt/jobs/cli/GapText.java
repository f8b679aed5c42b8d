package org.fdt.jobs.cli;

import static org.fdt.jobs.cli.ResultText.labelled;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.Gap;
import org.fdt.certificate.Witness;
import org.fdt.jobs.io.Json;
import org.fdt.jobs.table.Table;
import org.fdt.jobs.text.Durations;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** A model's gap, in plain lines and as JSON. */
record GapText(Input input, Gap gap, double seconds) {
  private Instance model() {
    return input.instance();
  }

  String progress() {
    return Durations.format(seconds)
        + ": "
        + gap.value().map(bound -> "at least " + Phrases.lowerBound(bound)).orElse("no bound yet")
        + "; "
        + gap.message();
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: %s (%s)".formatted(model().name(), gap.status().label(), Durations.format(seconds)));
    lines.add(labelled("Read as", input.summary()));
    if (input.note().isPresent()) {
      lines.add(labelled("Note", input.note().get()));
      lines.add(labelled("", "The gap is over non-negative costs on the complemented model."));
    }
    lines.addAll(verdict());
    gap.point().ifPresent(point -> lines.add(labelled("Point", nonZeros(point, true))));
    if (gap.proof().orElse(null) instanceof Witness witness) {
      lines.add(labelled("Costs", ResultText.costs(witness)));
    } else {
      gap.worstCosts().ifPresent(costs -> lines.add(labelled("Costs", nonZeros(costs, false))));
    }
    gap.proof().ifPresent(proof -> lines.add(labelled("", Input.claimOfCosts(gap))));
    return lines;
  }

  private List<String> verdict() {
    String points =
        "%s (%s fractional)"
            .formatted(
                Phrases.count(gap.extremePoints(), "extreme point"),
                Table.show(gap.fractionalPoints()));
    String bound =
        gap.value()
            .map(
                value ->
                    labelled("At least", Phrases.lowerBound(value) + "; the gap may be higher"))
            .orElse(labelled("No bound", "No integer solution is known, and none is ruled out."));
    String proved = "IP/LP is at most that for all non-negative costs, by a check of " + points;
    return switch (gap.status()) {
      case EXACT ->
          List.of(
              labelled("Gap", Phrases.gap(gap.value().orElseThrow())),
              labelled("Proved", proved + "."));
      case LOWER_BOUND -> List.of(bound, labelled("Examined", points + "; " + gap.message() + "."));
      case UNBOUNDED_GAP -> List.of(labelled("Gap", "infinite"));
      case INFEASIBLE ->
          List.of(labelled("Proved", "There is no integer solution, and so no gap."));
    };
  }

  /** Those at fractional coordinates come first. */
  private String nonZeros(List<Rational> values, boolean isPoint) {
    List<Rational> point = gap.point().orElseThrow();
    List<String> entries =
        IntStream.range(0, values.size())
            .filter(i -> values.get(i).signum() != 0)
            .boxed()
            .sorted(Comparator.comparing(i -> point.get(i).isInteger()))
            .map(
                i ->
                    isPoint
                        ? model().variableName(i) + " = " + values.get(i)
                        : values.get(i) + " on " + model().problem().name(i))
            .toList();
    return entries.isEmpty() ? "0" : ResultText.some(entries);
  }

  String json() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("status", gap.status().label());
    json.put("gap", gap.value().map(Rational::doubleValue).orElse(null));
    json.put("gap_exact", gap.value().orElse(null));
    json.put("extreme_points", gap.extremePoints());
    json.put("fractional_points", gap.fractionalPoints());
    json.put("point", byName(gap.point()));
    json.put("worst_costs", byName(gap.worstCosts()));
    json.put("complemented", input.complemented());
    json.put("message", gap.message().isEmpty() ? null : gap.message());
    json.put("instance", model().name());
    json.put("read_as", input.summary());
    return Json.write(json);
  }

  private @Nullable Map<String, Rational> byName(Optional<List<Rational>> vector) {
    Map<String, Rational> named = new LinkedHashMap<>();
    vector.ifPresent(
        values ->
            IntStream.range(0, values.size())
                .forEach(i -> named.put(model().variableName(i), values.get(i))));
    return vector.isPresent() ? named : null;
  }
}
