package org.fdt.internal.point;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Verdict;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.ScipMemory;
import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Rational;
import org.fdt.model.SolverUnavailableException;
import org.fdt.model.Status;
import org.fdt.model.Support;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;
import org.fdt.spi.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * One run of any method on any question. It gives the method what it asks for, has its answer
 * checked, and turns whatever goes wrong into a status. The point is found only when it is first
 * needed.
 */
public final class Run implements Attempt {
  private final Question question;
  private final Domain domain;
  private final Method method;
  private final Settings settings;
  private final Budget budget;
  private @Nullable List<Rational> point;
  private @Nullable Support support;
  private @Nullable Random random;
  private @Nullable Certificate accepted;
  private @Nullable Answer answer;
  private boolean hasNoPoint;

  /** The user's options. */
  public record Settings(
      long seed,
      Duration timeLimit,
      long workLimit,
      @Nullable Rational target,
      boolean usesSymmetry) {}

  /** Unwinds a method that asked for an optimum which the solver does not find. */
  private static final class NoPoint extends RuntimeException {}

  public Run(Question question, Domain domain, Method method, Settings settings) {
    this.question = question;
    this.domain = domain;
    this.method = method;
    this.settings = settings;
    budget = Budget.of(settings.timeLimit, settings.workLimit);
  }

  /** The run behind an attempt, for the built-in methods. */
  public static Run of(Attempt attempt) {
    return (Run) attempt;
  }

  /** Runs the method, and checks its answer. */
  public PointBound execute() {
    try {
      return solve();
    } catch (Budget.Exhausted e) {
      return PointBound.without(Status.TIMEOUT, "no answer within the " + limit());
    } catch (InvalidInputException e) {
      return PointBound.without(Status.INVALID_INPUT, String.valueOf(e.getMessage()));
    } catch (IllConditioned | ScipMemory.Exceeded e) {
      return PointBound.without(Status.FAILED, String.valueOf(e.getMessage()));
    } catch (SolverUnavailableException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      return PointBound.without(Status.FAILED, e.toString());
    }
  }

  private PointBound solve() {
    if (question.isMixed() && !method.takesAnyModel()) {
      throw new InvalidInputException(
          "%s works only on 0/1 programs that are minimised over all costs, and here %s; use the method exact"
              .formatted(method.name(), question.definition().whyNotBinary().orElseThrow()));
    }
    try {
      answer = method.solve(this);
    } catch (NoPoint e) {
      answer = new Answer.GaveUp("the solver finds no point in the LP relaxation");
    }
    if (answer instanceof CheckedAnswer checked && equals(checked.run)) {
      point = checked.point;
      return checked.bound;
    }
    PointBound bound = new AnswerCheck(this).accept(answer);
    // A method need not ask for the point, but its row still gives the LP value if it can be had.
    try {
      if (question.hasCosts()) {
        point();
      }
      return bound;
    } catch (Budget.Exhausted e) {
      return bound.remarking("no time was left for the LP value");
    } catch (NoPoint | IllConditioned e) {
      return bound.remarking(
          bound.solution() == null ? "" : "the solver could not find the LP value");
    }
  }

  private String limit() {
    BigDecimal seconds = BigDecimal.valueOf(settings.timeLimit.toMillis(), 3).stripTrailingZeros();
    return "time limit of "
        + seconds.toPlainString()
        + " s"
        + (settings.workLimit < Long.MAX_VALUE ? " and " + settings.workLimit + " steps" : "");
  }

  public Question question() {
    return question;
  }

  public Domain domain() {
    return domain;
  }

  public Settings settings() {
    return settings;
  }

  /** What the method has answered, if it has. */
  public Optional<Answer> answer() {
    return Optional.ofNullable(answer);
  }

  /** The point that the run is about, once that has been found. */
  public Optional<List<Rational>> foundPoint() {
    return Optional.ofNullable(point);
  }

  /** The instance's own point, or the exact LP optimum. */
  public List<Rational> point() {
    if (point == null) {
      Instance instance = instance();
      Optional<String> fault =
          instance.point().flatMap(given -> Checker.pointFault(instance.problem(), given));
      if (fault.isPresent()) {
        throw new InvalidInputException("the point is outside the relaxation: it " + fault.get());
      }
      point = instance.point().orElseGet(this::optimum);
    }
    return point;
  }

  private List<Rational> optimum() {
    Optional<List<Rational>> found =
        hasNoPoint
            ? Optional.empty()
            : domain.optimum(instance().problem(), instance().costs(), budget);
    hasNoPoint = found.isEmpty();
    return found.orElseThrow(NoPoint::new);
  }

  @Override
  public Instance instance() {
    return question.meant();
  }

  @Override
  public Support support() {
    if (support == null) {
      support = new Support(instance().problem(), point());
    }
    return support;
  }

  @Override
  public Random random() {
    if (random == null) {
      // The content is the identity, so a file gives the same answer under any name.
      random = Seeds.random(settings.seed, ContentHash.of(instance()), method.name());
    }
    return random;
  }

  @Override
  public Budget budget() {
    return budget;
  }

  @Override
  public Optional<Rational> target() {
    return Optional.ofNullable(settings.target);
  }

  @Override
  public boolean proves(Certificate certificate) {
    return fault(certificate).isEmpty();
  }

  /** Why the certificate proves nothing about this run's point, if it does not. */
  @SuppressWarnings("ReferenceEquality") // Only the very object that was checked is spared.
  Optional<String> fault(Certificate certificate) {
    if (certificate != accepted) {
      if (certificate.derivation() != null
          || !certificate.point().equals(support().point())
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
