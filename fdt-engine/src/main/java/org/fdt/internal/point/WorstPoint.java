package org.fdt.internal.point;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Derivation;
import org.fdt.certificate.LowerBound;
import org.fdt.certificate.Proof;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Support;
import org.jspecify.annotations.Nullable;

/**
 * A point of a whole model, with whole costs that are worst there, and the proof of that.
 *
 * @param problem the whole problem, of which the proof may state only the point's support
 */
public record WorstPoint(Problem problem, List<Rational> point, List<Rational> costs, Proof proof) {
  /**
   * What a proof with worst costs shows. If it states only a support, a variable off that support
   * costs as much as a cheapest solution on it, and so cannot help.
   *
   * @param point the point that has that support
   */
  public static WorstPoint of(Problem problem, List<Rational> point, Proof proof) {
    if (!isOnSupport(proof)) {
      return new WorstPoint(problem, proof.point(), requireNonNull(proof.worstCosts()), proof);
    }
    WorstCosts onSupport = WorstCosts.of((Certificate) proof);
    List<Rational> costs = new ArrayList<>();
    for (int i = 0, next = 0; i < point.size(); i++) {
      boolean isOff = point.get(i).signum() == 0 && !problem.isContinuous(i);
      costs.add(isOff ? onSupport.optimum() : onSupport.costs().get(next++));
    }
    return new WorstPoint(problem, point, List.copyOf(costs), proof);
  }

  private static boolean isOnSupport(Proof proof) {
    return proof instanceof Certificate && proof.derivation() == null;
  }

  /** A lower bound on the gap at the point, or null if that is infinite. */
  public @Nullable Rational gap() {
    return proof.factor();
  }

  /** The solutions in its proof. */
  public List<List<Rational>> solutions() {
    return isOnSupport(proof)
        ? proof.solutions().stream().map(new Support(problem, point)::lift).toList()
        : proof.solutions();
  }

  /** Whether the point is better under its costs than every solution is. */
  public boolean showsGap() {
    Rational gap = gap();
    return gap == null || gap.compareTo(Rational.ONE) > 0;
  }

  /** What no solution beats under its costs. */
  public Rational bound() {
    return bound(problem.maximizes(), Rational.dot(costs, point), gap());
  }

  /** The same, given what the point costs and the gap there, which is null if it is infinite. */
  public static Rational bound(boolean maximizes, Rational atPoint, @Nullable Rational gap) {
    if (gap == null) {
      return maximizes ? Rational.ZERO : Rational.ONE;
    }
    return maximizes ? atPoint.divide(gap) : atPoint.multiply(gap);
  }

  /** What it shows of the model under its costs, in a sentence. */
  public String claim() {
    boolean maximizes = problem.maximizes();
    Derivation derivation = proof.derivation();
    boolean isOptimal = derivation != null && derivation.lpBound() != null;
    Rational lp = Rational.dot(costs, point);
    String lpValue =
        (isOptimal || lp.signum() == 0 ? "" : maximizes ? "at least " : "at most ") + lp;
    if (proof.isInfinite()) {
      return (proof.isComparison()
              ? "The first LP's value is %s and the second's is %s, so their ratio is infinite."
              : "The LP value is %s and the optimum is %s, so the gap is infinite.")
          .formatted(lpValue, maximizes ? "0" : "at least 1");
    }
    boolean isAttained =
        !(proof instanceof LowerBound alone)
            || Rational.dot(costs, alone.solution()).equals(bound());
    String ratio =
        "The %s is %s%s and the %s is %s, so their ratio is %s%s."
            .formatted(
                proof.isComparison() ? "second LP's value" : "optimum",
                isAttained ? "" : maximizes ? "at most " : "at least ",
                bound(),
                proof.isComparison() ? "first's" : "LP value",
                lpValue,
                isAttained && isOptimal ? "" : "at least ",
                gap());
    return isAttained
        ? ratio
        : ratio
            + " The best known solution has the value "
            + Rational.dot(costs, proof.solutions().get(0))
            + ".";
  }
}
