package org.fdt.certificate;

import java.util.List;
import org.fdt.model.MixedModel;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The claim that a mix of integer solutions is no worse than {@code factor} times the point, under
 * all the costs that the gap ranges over.
 *
 * @param worstCosts if not null, costs under which no solution is better than that, so that no
 *     smaller factor is possible
 * @param derivation null unless the problem is a {@link MixedModel}
 */
public record Certificate(
    Problem problem,
    List<Rational> point,
    Rational factor,
    List<Term> terms,
    @Nullable List<Rational> worstCosts,
    @Nullable Derivation derivation)
    implements Proof {
  static final String FORMAT = "fdt-certificate/1";

  public Certificate {
    point = List.copyOf(point);
    terms = List.copyOf(terms);
    worstCosts = worstCosts == null ? null : List.copyOf(worstCosts);
    ProofReader.require(
        (derivation != null) == problem instanceof MixedModel,
        "a cone of costs exactly if its model is mixed");
    ProofReader.require(
        worstCosts != null
            || derivation == null
            || (derivation.tree().isEmpty()
                && derivation.cuts().isEmpty()
                && derivation.solvedCuts().isEmpty()
                && derivation.lpBound() == null),
        "worst costs beside a tree or a bound on the LP");
    if (derivation != null) {
      derivation.requireFits((MixedModel) problem);
    }
  }

  /** A certificate about all costs. */
  public Certificate(
      Problem problem,
      List<Rational> point,
      Rational factor,
      List<Term> terms,
      @Nullable List<Rational> worstCosts) {
    this(problem, point, factor, terms, worstCosts, null);
  }

  /**
   * The certificate with the least factor that the terms allow. When they use no variable at all,
   * any factor holds, and it is given as 1.
   */
  public static Certificate of(Problem problem, List<Rational> point, List<Term> terms) {
    Rational factor = Rational.ZERO;
    Clock clock = Clock.unlimited();
    for (int i = 0; i < point.size(); i++) {
      if (!problem.isContinuous(i) && point.get(i).signum() > 0) {
        factor = factor.max(load(terms, i, clock).divide(point.get(i)));
      }
    }
    return new Certificate(
        problem, point, factor.signum() > 0 ? factor : Rational.ONE, terms, null);
  }

  public Certificate withFactor(Rational newFactor) {
    return new Certificate(problem, point, newFactor, terms, worstCosts, derivation);
  }

  public Certificate withWorstCosts(@Nullable List<Rational> costs) {
    return new Certificate(problem, point, factor, terms, costs, derivation);
  }

  /** Whether the factor is claimed to be the exact gap at the point. */
  public boolean isTight() {
    return worstCosts != null;
  }

  /** Whether it claims that the gap at its point is above the target. */
  public boolean refutes(Rational target) {
    return isTight() && factor.compareTo(target) > 0;
  }

  @Override
  public List<List<Rational>> solutions() {
    return terms.stream().map(Term::solution).toList();
  }

  /** Σ weight · solution, at one variable. */
  static Rational load(List<Term> terms, int variable, Clock clock) {
    Rational.Sum sum = new Rational.Sum();
    for (Term term : terms) {
      clock.tick();
      sum.add(term.weight(), term.solution().get(variable));
    }
    return sum.value();
  }
}
