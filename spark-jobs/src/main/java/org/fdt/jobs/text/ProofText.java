package org.fdt.jobs.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Derivation;
import org.fdt.certificate.GapProof;
import org.fdt.certificate.LowerBound;
import org.fdt.certificate.Proof;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.WorstPoint;
import org.fdt.internal.question.Complement;
import org.fdt.model.CostCone;
import org.fdt.model.MixedModel;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** What a proof shows if it holds, in words. */
public final class ProofText {
  private ProofText() {}

  public static String sentence(Proof proof) {
    if (proof.solutions().isEmpty()) {
      return "the point's support holds no integer solution";
    }
    Derivation derivation = proof.derivation();
    String claim = bound(proof) + ", as " + Phrases.ratio(proof) + " over ";
    if (derivation == null) {
      return claim + "all costs" + complements(proof.problem());
    }
    return claim
        + costs(derivation.cone(), proof.problem().names())
        + (proof.problem() instanceof MixedModel model && !model.cuts().isEmpty()
            ? ", in a model with " + Phrases.count(model.cuts().size(), "rule") + " for cuts"
            : "")
        + against(derivation)
        + (derivation.lpBound() == null ? "" : "; the point is optimal for its worst costs")
        + (proof instanceof LowerBound alone ? inequality(alone) : "");
  }

  /** The theorem of a proof of a whole model's gap. */
  public static String theorem(GapProof proof) {
    MixedModel model = proof.problem();
    return "the gap is exactly %s, as %s over %s, in a model with %s%s"
        .formatted(
            Phrases.gap(proof.gap()),
            Phrases.ratio(model.maximizes(), proof.derivation().against() != null),
            costs(proof.derivation().cone(), model.names()),
            rows(model),
            against(proof.derivation()));
  }

  private static String rows(MixedModel model) {
    return Phrases.count(model.rows().size(), "row")
        + (model.cuts().isEmpty()
            ? ""
            : " and " + Phrases.count(model.cuts().size(), "rule") + " for cuts");
  }

  private static String against(Derivation derivation) {
    Derivation.Against second = derivation.against();
    return second == null ? "" : ", against a second model with " + rows(second.model());
  }

  private static String bound(Proof proof) {
    Rational factor = proof.factor();
    if (factor == null) {
      return "the gap is infinite";
    }
    return "the gap at the point is "
        + (proof instanceof Certificate certificate
            ? (certificate.isTight() ? "exactly " : "at most ") + Phrases.factor(certificate)
            : "at least " + Phrases.lowerBound(factor));
  }

  /** A proof with no derivation tells a complemented variable only by its name. */
  private static String complements(Problem problem) {
    List<String> names =
        problem.names().stream().filter(name -> name.startsWith(Complement.PREFIX)).toList();
    return names.isEmpty()
        ? ""
        : " on a complemented model, with " + Phrases.some(names, name -> name);
  }

  /** A cone in words, so that no rule in it goes unseen. */
  private static String costs(CostCone cone, List<String> names) {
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
      Function<Row, String> words =
          rule ->
              Phrases.inequality(rule.between(Rational.ZERO, null), names).orElse("a long rule");
      conditions.add("obey " + Phrases.some(cone.rules(), words));
    }
    return conditions.isEmpty()
        ? "all costs on " + where
        : "the costs on " + where + " that " + String.join(" and ", conditions);
  }

  /** What its tree proves of all solutions, if that can be said in a line. */
  private static String inequality(LowerBound proof) {
    Rational bound = WorstPoint.of(proof.problem(), proof.point(), proof).bound();
    Row.Builder terms = Row.dense("", proof.worstCosts());
    Row row = proof.problem().maximizes() ? terms.between(null, bound) : terms.between(bound, null);
    return Phrases.inequality(row, proof.problem().names())
        .map(
            text ->
                "; every "
                    + (proof.isComparison() ? PointBound.solution(true) : "solution")
                    + " has "
                    + text)
        .orElse("");
  }
}
