package org.fdt.jobs.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fdt.Gap;
import org.fdt.Result;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Witness;
import org.fdt.internal.point.WorstPoint;
import org.fdt.internal.question.files.SolutionFile;
import org.fdt.jobs.text.Durations;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Rational;

/** One result, in plain lines. */
final class ResultText {

  private ResultText() {}

  /** What a file was read as, for output that has no place for that. */
  static String read(InputFile file, List<Input> inputs) {
    Input first = inputs.get(0);
    return "Read "
        + file
        + " as "
        + (inputs.size() == 1
            ? first.file().summary()
            : first.file().format().label() + ": " + Phrases.count(inputs.size(), "instance"));
  }

  static List<String> describe(Input input, String method, Result result) {
    List<String> lines = new ArrayList<>();
    lines.add(
        input.name()
            + ": "
            + result.status().label()
            + " ("
            + method
            + ", "
            + Durations.format(input.seconds(result.time()))
            + ")");
    BiConsumer<String, String> say = (label, text) -> lines.add(labelled(label, text));
    say.accept("Read as", input.file().summary());
    boolean isOwnPoint = input.question().point().isPresent() || result.modelGap().isPresent();
    result
        .modelGap()
        .ifPresent(
            gap ->
                gap.value()
                    .ifPresent(
                        value ->
                            say.accept(
                                "Model gap",
                                (gap.status() == Gap.Kind.EXACT
                                        ? Phrases.gap(value)
                                        : "at least " + Phrases.lowerBound(value))
                                    + "; the lines below are about the worst point found")));
    if (input.note().isPresent()) {
      say.accept("Note", input.note().get());
      say.accept("", "Costs are in your own terms; a factor is about the complemented model.");
    }
    String label = isOwnPoint ? "Point cost" : "LP value";
    result.lpValue().ifPresent(value -> say.accept(label, SolutionFile.decimal(value)));
    result.bestCost().ifPresent(value -> say.accept("Best cost", SolutionFile.decimal(value)));
    for (Proof proof : result.proofs()) {
      if (proof instanceof Witness witness) {
        say.accept("Witness", costs(witness));
        continue;
      }
      if (proof.derivation() != null && proof.equals(result.proofs().get(0))) {
        lines.addAll(new QuestionText(input).lines());
      }
      if (proof instanceof Certificate certificate) {
        describe(certificate, isOwnPoint, say);
      }
      if (proof.derivation() != null && proof.worstCosts() != null) {
        describe(WorstPoint.of(proof.problem(), proof.point(), proof), say);
      }
    }

    if (!result.message().isEmpty()) {
      say.accept("Note", result.message());
    }
    return lines;
  }

  private static void describe(
      Certificate certificate, boolean isOwnPoint, BiConsumer<String, String> say) {
    say.accept(
        "Factor",
        Phrases.factor(certificate)
            + (certificate.isTight() ? ", the exact gap at this point" : ""));
    String solutions =
        certificate.isComparison()
            ? Phrases.count(certificate.terms().size(), "point") + " of the second relaxation"
            : Phrases.count(certificate.terms().size(), "integer solution");
    if (certificate.derivation() != null) {
      say.accept(
          "Proved",
          "By a mix of %s, %s is at most the factor for all those costs whose optimum the point is."
              .formatted(solutions, Phrases.ratio(certificate)));
      return;
    }
    say.accept(
        "Proved",
        "A mix of "
            + solutions
            + " is at most the factor times "
            + (isOwnPoint ? "the point." : "the LP point."));
    say.accept(
        "", "So IP/LP is at most the factor for all non-negative costs whose optimum it is.");
    if (!isOwnPoint) {
      say.accept("", "That it is the optimum for your costs rests on GLOP.");
    }
  }

  private static void describe(WorstPoint worst, BiConsumer<String, String> say) {
    List<Rational> costs = worst.costs();
    List<Integer> paid =
        IntStream.range(0, costs.size()).filter(i -> costs.get(i).signum() > 0).boxed().toList();
    say.accept("Costs", some(paid, i -> costs.get(i) + " on " + worst.problem().name(i)));
    say.accept("", worst.claim());
  }

  static String labelled(String label, String text) {
    return "  %-10s %s".formatted(label, text);
  }

  static String costs(Witness witness) {
    return "Cost 1 on " + some(witness.unitCosts(), name -> name) + "; cost 0 on the rest.";
  }

  /** The first few items. */
  static <T> String some(List<T> items, Function<T, String> text) {
    return Phrases.some(items, text)
        + (items.size() > Phrases.MOST_ITEMS ? " (--json lists all)" : "");
  }
}
