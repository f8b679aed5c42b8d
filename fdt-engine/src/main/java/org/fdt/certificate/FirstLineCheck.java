package org.fdt.certificate;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.model.Budget;
import org.fdt.model.CutSet;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** Checks all that the first line of a {@link GapProof} claims by itself. */
final class FirstLineCheck {
  private final GapProof proof;
  private final MixedModel model;
  private final Derivation derivation;
  private final Clock clock;
  private final DerivationCheck steps;

  private FirstLineCheck(GapProof proof, Clock clock) {
    this.proof = proof;
    this.clock = clock;
    model = proof.problem();
    derivation = proof.derivation();
    steps = new DerivationCheck(model, derivation, clock);
  }

  static Optional<String> fault(GapProof proof, Budget budget) {
    try (Clock clock = Clock.strict(budget)) {
      FirstLineCheck check = new FirstLineCheck(proof, clock);
      return solutionFault(proof, budget)
          .or(check::lowerBoundFault)
          .or(() -> check.cutsFault(proof.problem(), proof.derivation().cuts()))
          .or(
              () ->
                  Optional.ofNullable(proof.derivation().against())
                      .flatMap(second -> check.cutsFault(second.model(), second.cuts())))
          .or(check::rowsFault)
          .or(() -> SymmetryCheck.fault(proof, clock));
    }
  }

  private static Optional<String> solutionFault(GapProof proof, Budget budget) {
    if (proof.solutions().isEmpty()) {
      return Optional.of("there is no solution");
    }
    return IntStream.range(0, proof.solutions().size())
        .parallel()
        .mapToObj(
            s -> {
              try (Clock clock = Clock.strict(budget)) {
                List<Rational> values =
                    proof.solutions().get(s).coefficients(proof.solved().variables());
                return Checker.vectorFault(proof.solved(), values, true, clock)
                    .map(fault -> "solution " + s + " " + fault);
              }
            })
        .flatMap(Optional::stream)
        .findFirst();
  }

  /**
   * No gap is below 1, so a gap of 1 needs no costs that show it. A ratio of two LPs always does.
   */
  private Optional<String> lowerBoundFault() {
    List<Rational> point = proof.point().coefficients(model.variables());
    List<Rational> costs = proof.worstCosts().coefficients(model.variables());
    Rational gap = proof.gap();
    boolean isComparison = derivation.against() != null;
    if (isComparison ? gap.signum() <= 0 : gap.compareTo(Rational.ONE) < 0) {
      return Optional.of(isComparison ? "the ratio is not positive" : "no gap is below 1");
    }
    return Checker.vectorFault(model, point, false, clock)
        .map(fault -> "the worst point " + fault)
        .or(
            () ->
                steps.lowerBoundFault(point, costs, gap, !isComparison && gap.equals(Rational.ONE)))
        .or(() -> optimaFault(steps.signed(costs), point));
  }

  /**
   * If the cone holds only the multiples of the worst costs, the two optima under those are all
   * there is to prove.
   */
  private Optional<String> optimaFault(List<Rational> signed, List<Rational> point) {
    if (derivation.lpBound() == null) {
      return Optional.empty();
    }
    List<Rational> best = proof.solutions().get(0).coefficients(proof.solved().variables());
    if (!clock.dot(signed, best).equals(steps.least(clock.dot(signed, point), proof.gap()))) {
      return Optional.of("the first solution does not attain the gap");
    }
    int first = proof.worstCosts().size() == 0 ? -1 : proof.worstCosts().variable(0);
    Set<List<Integer>> ties = new HashSet<>();
    for (Row rule : derivation.cone().rules()) {
      for (int k = 0; k < 2 && rule.size() == 2; k++) {
        if (rule.variable(1 - k) == first && clock.valueAt(rule, signed).signum() == 0) {
          ties.add(List.of(rule.variable(k), rule.coefficient(k).signum()));
        }
      }
    }
    return derivation.cone().costed().stream()
        .filter(i -> i != first && !ties.containsAll(List.of(List.of(i, 1), List.of(i, -1))))
        .findFirst()
        .map(i -> "no two rules tie the cost of " + model.name(i) + " to the first cost");
  }

  private Optional<String> cutsFault(MixedModel of, List<CutSet> stated) {
    return IntStream.range(0, of.cuts().size())
        .filter(
            r ->
                !new StatedCuts(
                        of.cuts().get(r),
                        stated.stream().filter(cut -> cut.rule() == r).map(CutSet::places).toList(),
                        clock)
                    .areEnough())
        .mapToObj(r -> "the stated cuts do not imply all the cuts of rule " + r)
        .findFirst();
  }

  private Optional<String> rowsFault() {
    TreeReplay replay = new TreeReplay(model, derivation.cuts(), clock);
    return IntStream.range(0, proof.rows().size())
        .filter(
            r -> {
              GapProof.ImpliedRow claim = proof.rows().get(r);
              return replay
                  .bound(claim.row().coefficients(model.variables()), claim.multipliers())
                  .filter(claim.row()::admits)
                  .isEmpty();
            })
        .mapToObj(r -> "the multipliers of row " + r + " do not show that the model implies it")
        .findFirst();
  }
}
