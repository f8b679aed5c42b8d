package org.fdt.jobs.cli;

import static org.fdt.jobs.cli.ResultText.labelled;

import java.io.File;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.Inequality;
import org.fdt.Options;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Derivation;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Witness;
import org.fdt.internal.point.projection.Projection;
import org.fdt.internal.question.rules.CostRules;
import org.fdt.jobs.text.Durations;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A model's gap and its missing inequality, in plain lines and as JSON.
 *
 * @param proof null unless the user has asked for one
 */
record GapText(
    Input input,
    Gap gap,
    @Nullable Inequality missing,
    @Nullable ProofOutput proof,
    double seconds) {
  /** One part in so many of the time limit is kept for the inequality. */
  private static final int KEPT_SHARE = 20;

  /** The inequality may take as long as the gap has, or else this long. */
  private static final Duration FOR_INEQUALITY = Duration.ofSeconds(5);

  /** Finds both, and writes the proof, within the options' time limit. */
  static GapText settle(
      Input input, Options options, @Nullable File proofFile, Consumer<Supplier<String>> progress) {
    OutputFile.clear(proofFile);
    Budget time = Budget.unlimited();
    Duration limit = input.afterReading(options).timeLimit();
    Gap gap =
        Fdt.gap(
            input.question(),
            options.withTimeLimit(limit.minus(limit.dividedBy(KEPT_SHARE))),
            soFar -> progress.accept(() -> progress(soFar)));
    Duration spent = time.spent();
    Duration wanted = Collections.max(List.of(spent, FOR_INEQUALITY));
    Duration left = Collections.max(List.of(limit.minus(spent), limit.dividedBy(KEPT_SHARE)));
    Inequality missing = gap.missingInequality(Collections.min(List.of(wanted, left))).orElse(null);
    ProofOutput proof =
        proofFile == null
            ? null
            : ProofOutput.write(
                gap, proofFile, options.withTimeLimit(limit.minus(time.spent())), progress);
    return new GapText(input, gap, missing, proof, input.seconds(time.spent()));
  }

  /** How far an unfinished run is. */
  static String progress(Gap soFar) {
    return soFar
            .value()
            .map(bound -> "at least " + Phrases.lowerBound(bound))
            .orElse("no bound yet")
        + "; "
        + soFar.message();
  }

  /** The worst point's certificate or witness. */
  Optional<String> certificate() {
    return gap.proof().map(Proof::toJson);
  }

  Optional<String> inequalityCertificate() {
    return Optional.ofNullable(missing).map(found -> found.certificate().toJson());
  }

  List<String> lines() {
    MixedModel model = input.question().definition().model();
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: %s (%s)".formatted(input.name(), gap.status().label(), Durations.format(seconds)));
    lines.add(labelled("Read as", input.file().summary()));
    if (input.note().isPresent()) {
      lines.add(labelled("Note", input.note().get()));
      lines.add(
          labelled(
              "",
              "The gap is over non-negative costs on the complemented model, with no constant."));
    }
    lines.addAll(new QuestionText(input).lines());
    lines.addAll(verdict(model));
    if (proof != null) {
      lines.add(labelled("Proof", proof.sentence()));
    }
    int auxiliaries = input.question().definition().auxiliaries().cardinality();
    if (auxiliaries > 0 && gap.value().isPresent() && !input.question().definition().isOwn()) {
      lines.add(
          labelled(
              "Projected",
              "Those points are of %sthe projection onto the %s that %s, without %s."
                  .formatted(
                      new Projection(input.question().definition()).isUnwieldy()
                          ? "a polyhedron around "
                          : "",
                      Phrases.count(model.variables() - auxiliaries, "variable"),
                      isComparison() ? "have costs" : "are integer or have costs",
                      Phrases.count(auxiliaries, "auxiliary variable"))));
    }
    if (!gap.symmetries().equals(BigInteger.ONE) && gap.value().isPresent()) {
      lines.add(
          labelled(
              "Symmetry",
              "Those points form %s under the model's %s symmetries, and one point of each was checked."
                  .formatted(
                      Phrases.count(gap.orbits(), "orbit"), Phrases.number(gap.symmetries()))));
    }
    List<String> names = input.file().variables();
    gap.point()
        .map(point -> nonZeros(point, (i, value) -> names.get(i) + " = " + value))
        .ifPresent(point -> lines.add(labelled("Point", point)));
    gap.worstCosts()
        .map(costs -> costs(costs, model))
        .ifPresent(costs -> lines.add(labelled("Costs", costs)));
    gap.claim().ifPresent(claim -> lines.add(labelled("", claim)));
    if (missing != null) {
      lines.addAll(new InequalityText(input, missing).lines());
    }
    return lines;
  }

  private String costs(List<Rational> costs, MixedModel model) {
    return gap.proof().orElse(null) instanceof Witness witness
        ? ResultText.costs(witness)
        : nonZeros(costs, (i, cost) -> cost + " on " + model.name(i));
  }

  private List<String> verdict(MixedModel model) {
    String points =
        "%s (%s fractional)"
            .formatted(
                Phrases.count(gap.extremePoints(), "extreme point"),
                Phrases.number(gap.fractionalPoints()));

    String proved =
        gap.proof()
                .filter(Certificate.class::isInstance)
                .map(Proof::derivation)
                .map(Derivation::lpBound)
                .isPresent()
            ? "The certificate proves both optima."
            : gap.worstCosts().isEmpty()
                ? "For all those costs, " + zeros(model) + " 0."
                : (isComparison() ? "The ratio" : Phrases.ratio(model.maximizes(), false))
                    + " is at most that for all those costs, by a check of "
                    + points
                    + ".";
    return switch (gap.status()) {
      case EXACT -> exact(gap.value().orElseThrow(), proved);
      case LOWER_BOUND ->
          List.of(lowerBound(gap), labelled("Examined", points + "; " + gap.message() + "."));
      case UNBOUNDED_GAP -> List.of(labelled("Gap", "infinite"));
      case INFEASIBLE ->
          List.of(labelled("Proved", "There is no integer solution, and so no gap."));
    };
  }

  private boolean isComparison() {
    return input.question().against().isPresent();
  }

  /** What is always 0, if no costs show a gap. */
  private String zeros(MixedModel model) {
    return gap.value().filter(value -> value.signum() == 0).isEmpty()
        ? "both optima are"
        : "the " + (model.maximizes() ? "first" : "second") + " LP's value is";
  }

  private List<String> exact(Rational value, String proved) {
    List<String> lines = new ArrayList<>(List.of(labelled("Gap", Phrases.gap(value))));
    if (isComparison() && value.compareTo(Rational.ONE) <= 0) {
      lines.add(
          labelled(
              "", "The first relaxation is at least as strong as the second for all those costs."));
    }
    lines.add(labelled("Proved", proved));
    return lines;
  }

  /** The line for a gap that is not settled. */
  static String lowerBound(Gap gap) {
    return gap.value()
        .map(value -> labelled("At least", Phrases.lowerBound(value) + "; the gap may be higher"))
        .orElse(labelled("No bound", "No integer solution is known, and none is ruled out."));
  }

  /** Those at fractional coordinates come first. */
  private String nonZeros(List<Rational> values, BiFunction<Integer, Rational, String> entry) {
    List<Rational> point = gap.point().orElseThrow();
    List<Integer> listed =
        IntStream.range(0, values.size())
            .filter(i -> values.get(i).signum() != 0)
            .boxed()
            .sorted(Comparator.comparing(i -> point.get(i).isInteger()))
            .toList();
    return listed.isEmpty() ? "0" : ResultText.some(listed, i -> entry.apply(i, values.get(i)));
  }

  Map<String, @Nullable Object> json() {
    List<String> names = input.file().variables();
    Map<String, @Nullable Object> json = verdictJson(gap);
    json.put("extreme_points", gap.extremePoints());
    json.put("fractional_points", gap.fractionalPoints());
    json.put("point", gap.point().map(point -> byName(names, point)).orElse(null));
    json.put("worst_costs", gap.worstCosts().map(costs -> byName(names, costs)).orElse(null));
    json.put("complemented", input.complemented());
    json.put("message", gap.message().isEmpty() ? null : gap.message());
    json.putAll(new QuestionText(input).json());
    boolean isListed = !CostRules.asksForOwn(input.question().rules());
    json.put("symmetries", isListed ? gap.symmetries().toString() : null);
    json.put("orbits", isListed ? gap.orbits() : null);
    json.put("auxiliaries", input.question().definition().auxiliaries().cardinality());
    json.put("warning", input.warning().orElse(null));
    json.put("inequality", missing == null ? null : new InequalityText(input, missing).json());
    if (proof != null) {
      json.put("proof", proof.obstacle() == null ? proof.file().toString() : null);
      json.put("no_proof", proof.obstacle());
    }
    return json;
  }

  /** The keys that say what is known of a gap. */
  static Map<String, @Nullable Object> verdictJson(Gap gap) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("status", gap.status().label());
    json.put("gap", gap.value().map(Rational::doubleValue).orElse(null));
    json.put("gap_exact", gap.value().orElse(null));
    return json;
  }

  private static Map<String, Rational> byName(List<String> names, List<Rational> values) {
    Map<String, Rational> named = new LinkedHashMap<>();
    IntStream.range(0, values.size()).forEach(i -> named.put(names.get(i), values.get(i)));
    return named;
  }
}
