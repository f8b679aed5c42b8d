package org.fdt.certificate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fdt.model.Budget;
import org.fdt.model.CutRule;
import org.fdt.model.MixedModel;
import org.fdt.model.Problem;
import org.fdt.model.Rational;

/**
 * Decides proofs of any format in exact arithmetic, with no tolerance. An upper bound is checked in
 * polynomial time. Worst costs speak of all integer solutions, so they take an exhaustive search,
 * unless the proof brings its own tree.
 */
public final class Checker {
  private Checker() {}

  public static Verdict check(Proof proof) {
    return check(proof, Budget.unlimited());
  }

  /**
   * Checks within a budget, which only the lower bound draws on.
   *
   * @throws Budget.Exhausted if time runs out
   */
  public static Verdict check(Proof proof, Budget budget) {
    return verdict(
        () ->
            evidenceFault(proof, Clock.unlimited())
                .or(() -> lowerBoundFault(proof, Clock.polling(budget))));
  }

  /**
   * Checks a proof from anywhere. The budget covers every step, and when time or memory runs out
   * the verdict is {@link Verdict.Undecided}.
   */
  public static Verdict decide(Proof proof, Budget budget) {
    String standing = "nothing proved";
    try (Clock clock = Clock.strict(budget)) {
      Verdict evidence = verdict(() -> evidenceFault(proof, clock));
      standing =
          proof instanceof Witness
              ? "point proved, absence of a solution on its support undecided"
              : (proof instanceof Certificate ? "upper bound" : "point")
                  + " proved, lower bound undecided";
      return evidence.isProved() ? verdict(() -> lowerBoundFault(proof, clock)) : evidence;
    } catch (Budget.Exhausted e) {
      return new Verdict.Undecided(standing + " within the time limit");
    } catch (OutOfMemoryError | StackOverflowError e) {
      // All that the check has allocated is its own, and is free again by now.
      return new Verdict.Undecided(standing + " within the memory that Java has");
    }
  }

  /** Why the point is outside the relaxation, such as "breaks row c1: …", if it is. */
  public static Optional<String> pointFault(Problem problem, List<Rational> point) {
    return vectorFault(problem, point, false, Clock.unlimited());
  }

  /** A cut of the rule that a point breaks, if there is one. Negative values count as 0. */
  public static Optional<BitSet> brokenCut(CutRule rule, List<Rational> point) {
    return MaximumFlow.brokenCut(rule, point, Clock.unlimited());
  }

  /** Why the vector is not an integer solution, if it is not. */
  public static Optional<String> solutionFault(Problem problem, List<Rational> solution) {
    return vectorFault(problem, solution, true, Clock.unlimited());
  }

  /**
   * Decides exactly whether a binary program or a graph has an integer solution.
   *
   * @throws Budget.Exhausted if that takes a search, which runs out of time
   */
  public static boolean hasSolution(Problem problem, Budget budget) {
    return Rules.of(problem.type()).hasSolution(problem, Clock.polling(budget));
  }

  /** Whether a derivation's tree proves that the model has no solution. */
  public static boolean provesInfeasible(MixedModel model, Derivation derivation) {
    List<Rational> free = Collections.nCopies(model.variables(), Rational.ZERO);
    return model.rows().stream().anyMatch(row -> row.lower() != null && !row.admits(row.lower()))
        || new DerivationCheck(model, derivation, Clock.unlimited())
            .treeFault(free, Rational.ONE)
            .isEmpty();
  }

  private static Verdict verdict(Supplier<Optional<String>> fault) {
    try {
      return fault.get().<Verdict>map(Verdict.Rejected::new).orElseGet(Verdict.Proved::new);
    } catch (IndexOutOfBoundsException e) {
      // The reader refuses such a text, so the proof was built by a program.
      return new Verdict.Rejected("an index is out of range");
    }
  }

  /** Checks what the proof exhibits. */
  private static Optional<String> evidenceFault(Proof proof, Clock clock) {
    Problem problem = proof.problem();
    Optional<String> outside = vectorFault(problem, proof.point(), false, clock);
    if (outside.isPresent()) {
      return Optional.of("the point " + outside.get());
    }
    Rational factor = proof.factor();
    // Of two relaxations, the one whose value is divided may have the value 0 under all costs.
    boolean mayBeZero = proof.isComparison() && proof.worstCosts() == null;
    if (factor != null && factor.signum() < (mayBeZero ? 0 : 1)) {
      return Optional.of("the factor is not positive");
    }
    if (proof instanceof Certificate certificate) {
      return mixFault(certificate, clock).or(() -> upperBoundFault(certificate, clock));
    }
    if (proof instanceof Witness witness && !hasItsUnitCosts(witness)) {
      return Optional.of("the unit costs are not on just those variables that are 0 at the point");
    }
    return proof.solutions().stream()
        .findFirst()
        .flatMap(solution -> vectorFault(proof.solved(), solution, true, clock))
        .map(reason -> "the solution " + reason);
  }

  static Optional<String> vectorFault(
      Problem problem, List<Rational> vector, boolean integral, Clock clock) {
    if (vector.size() != problem.variables()) {
      return Optional.of(
          "has " + vector.size() + " values for " + problem.variables() + " variables");
    }
    Rules rules = Rules.of(problem.type());
    for (int i = 0; i < vector.size(); i++) {
      Rational value = vector.get(i);
      clock.tick();
      String fault = rules.rangeFault(problem, i, value);
      if (fault != null || (integral && !value.isInteger() && !problem.isContinuous(i))) {
        return Optional.of(
            "has %s = %s, %s"
                .formatted(problem.name(i), value, requireNonNullElse(fault, "not an integer")));
      }
    }
    return integral
        ? rules.solutionFault(problem, vector, clock)
        : rules.pointFault(problem, vector, clock);
  }

  private static boolean hasItsUnitCosts(Witness witness) {
    List<String> zeros = Witness.at(witness.problem(), witness.point()).unitCosts();
    return zeros.stream().sorted().toList().equals(witness.unitCosts().stream().sorted().toList());
  }

  /** Why the terms are not a convex combination of solutions, if they are not. */
  private static Optional<String> mixFault(Certificate certificate, Clock clock) {
    List<Term> terms = certificate.terms();
    for (int t = 0; t < terms.size(); t++) {
      Optional<String> fault =
          vectorFault(certificate.solved(), terms.get(t).solution(), true, clock);
      if (fault.isPresent()) {
        return Optional.of("the solution of term " + t + " " + fault.get());
      }
    }
    return weightsFault(terms, clock);
  }

  static Optional<String> weightsFault(List<Term> terms, Clock clock) {
    if (terms.isEmpty()) {
      return Optional.of("there are no terms");
    }
    Rational.Sum total = new Rational.Sum();
    for (int t = 0; t < terms.size(); t++) {
      clock.tick();
      if (terms.get(t).weight().signum() <= 0) {
        return Optional.of("the weight of term " + t + " is not positive");
      }
      total.add(terms.get(t).weight(), Rational.ONE);
    }
    return total.value().equals(Rational.ONE)
        ? Optional.empty()
        : Optional.of("the weights sum to " + total.value() + ", not 1");
  }

  private static Optional<String> upperBoundFault(Certificate certificate, Clock clock) {
    Problem problem = certificate.problem();
    Derivation derivation = certificate.derivation();
    if (derivation != null) {
      return new DerivationCheck((MixedModel) problem, derivation, clock)
          .upperBoundFault(certificate);
    }
    for (int i = 0; i < problem.variables(); i++) {
      if (!problem.isContinuous(i)) {
        Rational load = Certificate.load(certificate.terms(), i, clock);
        Rational allowed = certificate.factor().multiply(certificate.point().get(i));
        if (load.compareTo(allowed) > 0) {
          return Optional.of(
              "the terms put %s on %s, and the factor allows %s"
                  .formatted(load, problem.name(i), allowed));
        }
      }
    }
    return Optional.empty();
  }

  /** Checks what the proof says of all solutions. */
  private static Optional<String> lowerBoundFault(Proof proof, Clock clock) {
    Problem problem = proof.problem();
    Rules rules = Rules.of(problem.type());
    if (proof instanceof Witness witness) {
      return rules.hasSolution(witness.onSupport().problem(), clock)
          ? Optional.of("the witness's support holds an integer solution")
          : Optional.empty();
    }
    List<Rational> costs = proof.worstCosts();
    if (costs == null) {
      return Optional.empty();
    }
    if (costs.size() != problem.variables()) {
      return Optional.of(costs.size() + " worst costs for " + problem.variables() + " variables");
    }
    Derivation derivation = proof.derivation();
    if (derivation != null) {
      return new DerivationCheck((MixedModel) problem, derivation, clock)
          .lowerBoundFault(proof.point(), costs, proof.factor(), false);
    }
    for (int i = 0; i < costs.size(); i++) {
      if (costs.get(i).signum() < 0 || (problem.isContinuous(i) && costs.get(i).signum() > 0)) {
        return Optional.of(problem.name(i) + " cannot have the worst cost " + costs.get(i));
      }
    }
    Rational bound = requireNonNull(proof.factor()).multiply(clock.dot(costs, proof.point()));
    if (bound.signum() <= 0) {
      return Optional.of("the point costs nothing under the worst costs");
    }
    return rules.hasCheaper(problem, costs, bound, clock)
        ? Optional.of("under the worst costs some solution costs less than " + bound)
        : Optional.empty();
  }
}
