package org.fdt;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Verdict;
import org.fdt.internal.problems.Domains;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Support;
import org.fdt.spi.Attempt;
import org.fdt.spi.Seeds;
import org.jspecify.annotations.Nullable;

/** Gives a method what it asks for. The point is found only when it is first needed. */
final class MethodAttempt implements Attempt {
  private final Instance instance;
  private final String method;
  private final Options options;
  private final Budget budget;
  private @Nullable Support support;
  private @Nullable Rational lpValue;
  private @Nullable Random random;
  private @Nullable Certificate accepted;
  private boolean hasNoPoint;

  /** Unwinds a method that asked for an optimum which the solver does not find. */
  static final class NoPoint extends RuntimeException {}

  MethodAttempt(Instance instance, String method, Options options) {
    this.instance = instance;
    this.method = method;
    this.options = options;
    this.budget = Budget.of(options.timeLimit(), options.workLimit());
  }

  @Override
  public Instance instance() {
    return instance;
  }

  @Override
  public Support support() {
    if (support == null) {
      Problem problem = instance.problem();
      List<Rational> point = instance.point().orElseGet(this::optimum);
      if (instance.point().isPresent()) {
        Optional<String> fault = Checker.pointFault(problem, point);
        if (fault.isPresent()) {
          throw new InvalidInputException("the point is outside the relaxation: it " + fault.get());
        }
      }
      lpValue = instance.objective().map(costs -> costs.valueAt(point)).orElse(null);
      support = new Support(problem, point);
    }
    return support;
  }

  private List<Rational> optimum() {
    Optional<List<Rational>> found =
        hasNoPoint ? Optional.empty() : Domains.of(instance).optimum(instance, budget);
    hasNoPoint = found.isEmpty();
    return found.orElseThrow(NoPoint::new);
  }

  /** The objective at the point, once that has been found. */
  Optional<Rational> lpValue() {
    return Optional.ofNullable(lpValue);
  }

  @Override
  public Random random() {
    if (random == null) {
      // The content is the identity, so a file gives the same answer under any name.
      random = Seeds.random(options.seed(), ContentHash.of(instance), method);
    }
    return random;
  }

  @Override
  public Budget budget() {
    return budget;
  }

  @Override
  public Optional<Rational> target() {
    return options.target();
  }

  @Override
  public boolean proves(Certificate certificate) {
    return fault(certificate).isEmpty();
  }

  /** Why the certificate proves nothing about this attempt's point, if it does not. */
  @SuppressWarnings("ReferenceEquality") // Only the very object that was checked is spared.
  Optional<String> fault(Certificate certificate) {
    if (certificate != accepted) {
      if (!certificate.point().equals(support().point())
          || !certificate.problem().equals(support().problem())) {
        return Optional.of("it is about another point or problem");
      }
      if (Checker.check(certificate, budget) instanceof Verdict.Rejected rejected) {
        return Optional.of(rejected.reason());
      }
      accepted = certificate;
    }
    return Optional.empty();
  }
}
