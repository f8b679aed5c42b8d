package org.fdt.jobs.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.fdt.Result;
import org.fdt.certificate.Witness;
import org.fdt.internal.format.Reading;
import org.fdt.internal.problem.SolFile;
import org.fdt.jobs.config.Durations;
import org.fdt.jobs.table.Phrases;
import org.fdt.model.Instance;

/** One result, in plain lines. */
final class ResultText {
  private static final int NAMED = 12;

  private ResultText() {}

  /** What a file was read as, for output that has no place for that. */
  static String read(InputFile file, List<Reading> readings) {
    Reading first = readings.get(0);
    return "Read "
        + file
        + " as "
        + (readings.size() == 1
            ? first.summary()
            : first.format().label() + ": " + Phrases.count(readings.size(), "instance"));
  }

  static List<String> describe(Reading reading, String method, Result result) {
    Instance instance = reading.instance();
    List<String> lines = new ArrayList<>();
    lines.add(
        instance.name()
            + ": "
            + result.status().label()
            + " ("
            + method
            + ", "
            + Durations.format((double) result.time().toNanos() / 1e9)
            + ")");
    BiConsumer<String, String> say = (label, text) -> lines.add(labelled(label, text));
    say.accept("Read as", reading.summary());
    boolean isOwnPoint = instance.point().isPresent();
    complements(instance)
        .ifPresent(
            note -> {
              say.accept("Note", note);
              say.accept(
                  "", "Costs are in your own terms; a factor is about the complemented model.");
            });
    result
        .lpValue()
        .ifPresent(
            value -> say.accept(isOwnPoint ? "Point cost" : "LP value", SolFile.decimal(value)));
    result.bestCost().ifPresent(value -> say.accept("Best cost", SolFile.decimal(value)));
    result
        .certificate()
        .ifPresent(
            certificate -> {
              String factor = Phrases.factor(certificate);
              say.accept(
                  "Factor",
                  factor + (certificate.isTight() ? ", the exact gap at this point" : ""));
              say.accept(
                  "Proved",
                  "A mix of "
                      + Phrases.count(certificate.terms().size(), "integer solution")
                      + " is at most the factor times "
                      + (isOwnPoint ? "the point." : "the LP point."));
              say.accept(
                  "",
                  "So IP/LP is at most the factor for all non-negative costs whose optimum it is.");
              if (!isOwnPoint) {
                say.accept("", "That it is the optimum for your costs rests on GLOP.");
              }
            });
    result.witness().ifPresent(witness -> say.accept("Witness", costs(witness)));
    if (!result.message().isEmpty()) {
      say.accept("Note", result.message());
    }
    return lines;
  }

  static String labelled(String label, String text) {
    return "  %-10s %s".formatted(label, text);
  }

  /** Why variables were complemented, if any were. */
  static Optional<String> complements(Instance instance) {
    return instance
        .objective()
        .filter(objective -> objective.complemented() > 0)
        .map(
            objective ->
                (objective.maximizes() ? "The objective is maximised" : "Some costs are negative")
                    + ", so "
                    + Phrases.count(objective.complemented(), "variable")
                    + " x became the complement 1 - x.");
  }

  static String costs(Witness witness) {
    return "Cost 1 on " + some(witness.unitCosts()) + "; cost 0 on the rest.";
  }

  /** The first few items. */
  static String some(List<String> items) {
    return items.stream().limit(NAMED).collect(joining(", "))
        + (items.size() > NAMED
            ? " and " + (items.size() - NAMED) + " more (--json lists all)"
            : "");
  }
}
