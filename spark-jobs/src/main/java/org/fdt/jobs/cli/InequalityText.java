package org.fdt.jobs.cli;

import static java.util.Objects.requireNonNull;
import static org.fdt.jobs.cli.ResultText.labelled;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdt.Inequality;
import org.fdt.internal.point.PointBound;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/** A missing inequality in the user's variables, in plain lines and as JSON. */
record InequalityText(Input input, Inequality inequality) {
  /** The inequality, and what is known of it. */
  List<String> lines() {
    return List.of(
        labelled("Missing", formula()),
        labelled(
            "",
            "Every %s obeys this. The point gives %s, and so breaks it by %s."
                    .formatted(
                        PointBound.solution(input.question().against().isPresent()),
                        atPoint(),
                        inequality.violation())
                + caveat()));
  }

  /** A sentence to append, unless the inequality is proved to be the strongest. */
  String caveat() {
    return inequality.isStrongest() ? "" : " It may not be as strong as it can be.";
  }

  String formula() {
    Row row = inequality.row();
    return Phrases.inequality(row, input.file().variables())
        .orElse("an inequality with " + Phrases.count(row.size(), "term") + " (--json lists them)");
  }

  private Rational atPoint() {
    Row row = inequality.row();
    Rational lower = row.lower();
    return lower != null
        ? lower.subtract(inequality.violation())
        : requireNonNull(row.upper()).add(inequality.violation());
  }

  Map<String, @Nullable Object> json() {
    Row row = inequality.row();
    List<String> names = input.file().variables();
    Map<String, Rational> terms = new LinkedHashMap<>();
    IntStream.range(0, row.size())
        .forEach(k -> terms.put(names.get(row.variable(k)), row.coefficient(k)));
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("terms", terms);
    json.put("relation", row.lower() != null ? ">=" : "<=");
    json.put("bound", row.lower() != null ? row.lower() : row.upper());
    json.put("violation", inequality.violation());
    json.put("strongest", inequality.isStrongest());
    return json;
  }
}
