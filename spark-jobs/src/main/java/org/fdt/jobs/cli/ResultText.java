package org.fdt.jobs.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Witness;
import org.fdt.jobs.subject.Claim;
import org.fdt.jobs.subject.ProofClaim;
import org.fdt.jobs.subject.RunResult;
import org.fdt.jobs.text.Durations;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Instance;

/** One result, in plain lines. */
final class ResultText {
  private static final int NAMED = 12;

  private ResultText() {}

  /** What a file was read as, for output that has no place for that. */
  static String read(InputFile file, List<Input> inputs) {
    Input first = inputs.get(0);
    return "Read "
        + file
        + " as "
        + (inputs.size() == 1
            ? first.summary()
            : first.format() + ": " + Phrases.count(inputs.size(), "instance"));
  }

  static List<String> describe(Input input, String method, RunResult result) {
    Instance instance = input.instance();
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
    say.accept("Read as", input.summary());
    boolean isOwnPoint = instance.point().isPresent();
    if (input.note().isPresent()) {
      say.accept("Note", input.note().get());
      say.accept("", "Costs are in your own terms; a factor is about the complemented model.");
    }
    String label = isOwnPoint ? "Point cost" : "LP value";
    result.lpValue().ifPresent(value -> say.accept(label, Input.decimal(value)));
    result.bestCost().ifPresent(value -> say.accept("Best cost", Input.decimal(value)));
    for (Claim claim :
        Stream.of(result.certificate(), result.witness()).flatMap(Optional::stream).toList()) {
      describe(((ProofClaim) claim).proof(), isOwnPoint, say);
    }

    if (!result.message().isEmpty()) {
      say.accept("Note", result.message());
    }
    return lines;
  }

  private static void describe(Proof proof, boolean isOwnPoint, BiConsumer<String, String> say) {
    if (!(proof instanceof Certificate certificate)) {
      say.accept("Witness", costs((Witness) proof));
      return;
    }
    say.accept(
        "Factor",
        Phrases.factor(certificate)
            + (certificate.isTight() ? ", the exact gap at this point" : ""));
    say.accept(
        "Proved",
        "A mix of "
            + Phrases.count(certificate.terms().size(), "integer solution")
            + " is at most the factor times "
            + (isOwnPoint ? "the point." : "the LP point."));
    say.accept(
        "", "So IP/LP is at most the factor for all non-negative costs whose optimum it is.");
    if (!isOwnPoint) {
      say.accept("", "That it is the optimum for your costs rests on GLOP.");
    }
  }

  static String labelled(String label, String text) {
    return "  %-10s %s".formatted(label, text);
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
