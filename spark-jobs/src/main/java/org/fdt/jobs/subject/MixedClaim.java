package org.fdt.jobs.subject;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.certificate.MixedCertificate;
import org.fdt.certificate.MixedChecker;
import org.fdt.certificate.Verdict;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Budget;
import org.fdt.model.CostCone;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** A {@link MixedCertificate} as a claim. */
public record MixedClaim(MixedCertificate certificate) implements Claim {
  @Override
  public String json() {
    return certificate.toJson();
  }

  @Override
  public Optional<Rational> factor() {
    return certificate.terms() == null
        ? Optional.empty()
        : Optional.ofNullable(certificate.factor());
  }

  @Override
  public boolean isTight() {
    return certificate.isTight();
  }

  @Override
  public boolean isWitness() {
    return certificate.factor() == null;
  }

  @Override
  public String sentence() {
    Rational factor = certificate.factor();
    String bound =
        factor == null
            ? "the gap is infinite"
            : "the gap at the point is "
                + (certificate.terms() == null
                    ? "at least " + Phrases.lowerBound(factor)
                    : (isTight() ? "exactly " : "at most ") + Phrases.factor(factor));
    return bound
        + ", as "
        + Phrases.ratio(certificate.model().maximizes())
        + " over "
        + costs()
        + (certificate.lpBound() == null ? "" : "; the point is optimal for its worst costs")
        + (certificate.terms() == null ? inequality() : "");
  }

  /** Its cone in words, so that no rule in it goes unseen. */
  private String costs() {
    CostCone cone = certificate.cone();
    List<String> names = certificate.model().names();
    if (cone.costed().isEmpty()) {
      return "no costs at all";
    }
    String where =
        cone.costed().size() == names.size()
            ? Phrases.count(names.size(), "variable")
            : "%s of its %s variables (%s)"
                .formatted(
                    cone.costed().size(), names.size(), Phrases.some(cone.costed(), names::get));
    List<String> conditions = new ArrayList<>();
    if (!cone.arcs().isEmpty()) {
      long places =
          cone.arcs().stream().flatMap(arc -> Stream.of(arc.from(), arc.to())).distinct().count();
      conditions.add(
          "are distances along "
              + Phrases.count(cone.arcs().size(), "arc")
              + " among "
              + Phrases.count(places, "place"));
    }
    if (!cone.rules().isEmpty()) {
      conditions.add(
          "obey "
              + Phrases.some(
                  cone.rules(),
                  rule ->
                      Phrases.inequality(rule.between(Rational.ZERO, null), names)
                          .orElse("a long rule")));
    }
    return conditions.isEmpty()
        ? "all costs on " + where
        : "the costs on " + where + " that " + String.join(" and ", conditions);
  }

  /** What its tree proves of all solutions, if that can be said in a line. */
  private String inequality() {
    List<Rational> costs = requireNonNull(certificate.worstCosts());
    Row.Builder terms = Row.named("");
    IntStream.range(0, costs.size()).forEach(i -> terms.plus(costs.get(i), i));
    Row row =
        certificate.model().maximizes()
            ? terms.between(null, bound())
            : terms.between(bound(), null);
    return Phrases.inequality(row, certificate.model().names())
        .map(text -> "; every solution has " + text)
        .orElse("");
  }

  /** What no solution beats under its worst costs. */
  private Rational bound() {
    boolean maximizes = certificate.model().maximizes();
    Rational factor = certificate.factor();
    if (factor == null) {
      return maximizes ? Rational.ZERO : Rational.ONE;
    }
    Rational atPoint = Rational.dot(requireNonNull(certificate.worstCosts()), certificate.point());
    return maximizes ? atPoint.divide(factor) : atPoint.multiply(factor);
  }

  @Override
  public Map<String, Rational> point() {
    Map<String, Rational> named = new HashMap<>();
    List<MixedModel.Variable> variables = certificate.model().variables();
    IntStream.range(0, variables.size())
        .forEach(i -> named.put(variables.get(i).name(), certificate.point().get(i)));
    return named;
  }

  @Override
  public Verdict decide(Budget budget) {
    return MixedChecker.decide(certificate, budget);
  }

  /** What it shows of the model under its worst costs, which it must have. */
  public String claimOfCosts() {
    boolean maximizes = certificate.model().maximizes();
    Rational lp = Rational.dot(requireNonNull(certificate.worstCosts()), certificate.point());
    Rational factor = certificate.factor();
    String lpValue =
        certificate.lpBound() != null || lp.signum() == 0
            ? lp.toString()
            : (maximizes ? "at least " : "at most ") + lp;
    if (factor == null) {
      return "The LP value is %s and the optimum is %s, so the gap is infinite."
          .formatted(lpValue, maximizes ? "0" : "at least 1");
    }
    Rational optimum = bound();
    List<Rational> solution = certificate.solution();
    boolean isAttained =
        solution == null || Rational.dot(certificate.worstCosts(), solution).equals(optimum);
    return "The optimum is %s%s and the LP value is %s, so their ratio is %s%s."
        .formatted(
            isAttained ? "" : maximizes ? "at most " : "at least ",
            optimum,
            lpValue,
            isAttained && certificate.lpBound() != null ? "" : "at least ",
            factor);
  }
}
