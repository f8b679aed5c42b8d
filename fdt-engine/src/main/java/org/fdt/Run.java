package org.fdt;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Verdict;
import org.fdt.certificate.Witness;
import org.fdt.internal.binary.Relaxation;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.twoec.CutLp;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.SolverUnavailableException;
import org.fdt.model.Support;
import org.fdt.model.TwoEcGraph;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;
import org.fdt.spi.Method;
import org.fdt.spi.Seeds;
import org.jspecify.annotations.Nullable;

/** One attempt. It gives a method what it asks for, and believes nothing that it answers. */
final class Run implements Attempt {
  private final Instance instance;
  private final Method method;
  private final Options options;
  private final Budget budget;
  private final Findings findings = new Findings();
  private @Nullable Support support;
  private @Nullable Random random;
  private @Nullable Certificate accepted;

  Run(Instance instance, Method method, Options options) {
    this.instance = instance;
    this.method = method;
    this.options = options;
    this.budget = Budget.of(options.timeLimit());
  }

  Result execute() {
    long start = System.nanoTime();
    Status status;
    try {
      status = accept(method.solve(this));
      if (instance.objective().isPresent()) {
        valuePointInTimeLeft();
      }
    } catch (EmptyRelaxation e) {
      status = withoutSolution("the LP relaxation is infeasible");
    } catch (Budget.Exhausted e) {
      status = remark(Status.TIMEOUT, "no answer within the time limit of " + seconds() + " s");
    } catch (InvalidInputException e) {
      status = remark(Status.INVALID_INPUT, String.valueOf(e.getMessage()));
    } catch (IllConditioned e) {
      status = remark(Status.FAILED, String.valueOf(e.getMessage()));
    } catch (SolverUnavailableException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      status = remark(Status.FAILED, e.toString());
    }
    return new Result(
        status, findings, budget.lpSolves(), Duration.ofNanos(System.nanoTime() - start));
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
      findings.lpValue = instance.objective().map(costs -> costs.valueAt(point)).orElse(null);
      support = new Support(problem, point);
    }
    return support;
  }

  @Override
  public Random random() {
    if (random == null) {
      // The content is the identity, so a file gives the same answer under any name.
      String content = instance.problem().hashCode() + " " + instance.costs().hashCode();
      random = Seeds.random(options.seed(), content, method.name());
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

  private List<Rational> optimum() {
    return (instance.problem() instanceof TwoEcGraph graph
            ? CutLp.optimum(graph, instance.costs(), budget)
            : Relaxation.optimum((BinaryProgram) instance.problem(), instance.costs(), budget))
        .orElseThrow(EmptyRelaxation::new);
  }

  /** A method need not ask for the point, but its row still gives the LP value if time allows. */
  private void valuePointInTimeLeft() {
    try {
      support();
    } catch (Budget.Exhausted e) {
      findings.remarks.add("no time was left for the LP value");
    } catch (EmptyRelaxation e) {
      findings.remarks.add("the LP relaxation is infeasible");
    }
  }

  @SuppressWarnings("ReferenceEquality") // Only the very object that was checked is spared.
  private Optional<String> fault(Certificate certificate) {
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

  private Status accept(Answer answer) {
    if (answer instanceof Answer.Remarked remarked) {
      findings.remarks.add(remarked.remark());
      return accept(remarked.answer());
    }
    if (answer instanceof Answer.Solved solved) {
      keep(solved.solution());
      return Status.OK;
    }
    if (answer instanceof Answer.Decomposed decomposed) {
      Optional<String> fault = fault(decomposed.certificate());
      if (fault.isPresent()) {
        return remark(Status.FAILED, "the checker rejected the certificate: " + fault.get());
      }
      keep(support().lift(cheapest(decomposed)));
      findings.certificate = decomposed.certificate();
      return Status.OK;
    }
    return answer instanceof Answer.DeadEnd deadEnd
        ? acceptDeadEnd(deadEnd)
        : withoutSolution(((Answer.GaveUp) answer).reason());
  }

  private List<Rational> cheapest(Answer.Decomposed answer) {
    List<List<Rational>> candidates = new ArrayList<>();
    answer.certificate().terms().forEach(term -> candidates.add(term.solution()));
    if (instance.objective().isPresent()) {
      candidates.addAll(answer.others());
    }
    List<Rational> costs = support().restrict(instance.costs());
    List<Rational> cheapest = candidates.get(0);
    Rational least = Rational.dot(costs, cheapest);
    for (List<Rational> candidate : candidates) {
      Rational cost = Rational.dot(costs, candidate);
      if (cost.compareTo(least) < 0) {
        cheapest = candidate;
        least = cost;
      }
    }
    return cheapest;
  }

  private void keep(List<Rational> solution) {
    Optional<String> fault = Checker.solutionFault(instance.problem(), solution);
    if (fault.isPresent()) {
      throw new IllegalStateException("the method's solution " + fault.get());
    }
    findings.solution = List.copyOf(solution);
    findings.bestCost = instance.objective().map(costs -> costs.valueAt(solution)).orElse(null);
  }

  private Status acceptDeadEnd(Answer.DeadEnd deadEnd) {
    BinaryProgram program = (BinaryProgram) instance.problem();
    Witness witness = Witness.at(program, deadEnd.point());
    Answer rest = deadEnd.rest();
    if (rest != null) {
      Status status = accept(rest);
      try {
        if (status == Status.OK && Checker.check(witness, budget).isProved()) {
          findings.witness = witness;
          findings.remarks.add("the program's gap is infinite at another point: see the witness");
        }
      } catch (Budget.Exhausted e) {
        findings.remarks.add("some leaves failed, and no time was left to prove a witness");
      }
      return status;
    }
    if (Checker.check(witness, budget) instanceof Verdict.Rejected rejected) {
      return remark(Status.FAILED, "the checker rejected the witness: " + rejected.reason());
    }
    Optional<List<Rational>> solution;
    try {
      solution = Relaxation.anySolution(program, instance.costs(), budget);
    } catch (Budget.Exhausted e) {
      findings.witness = witness;
      return remark(
          Status.UNBOUNDED_GAP,
          "the gap is infinite, unless there is no integer solution at all; time ran out looking"
              + " for one");
    }
    if (solution.isEmpty()) {
      return Infeasibility.confirm(program, budget, findings);
    }
    findings.witness = witness;
    keep(solution.get());
    return remark(
        Status.UNBOUNDED_GAP,
        "the gap is infinite: under the witness's costs the LP reaches 0 and no integer solution"
            + " does; the solution given is SCIP's first");
  }

  /** Tells an instance without solutions from a method that found none. */
  private Status withoutSolution(String reason) {
    findings.remarks.add(reason);
    if (!(instance.problem() instanceof BinaryProgram program)) {
      return support == null
          ? remark(Status.INFEASIBLE, "the graph is not connected")
          : Status.FAILED;
    }
    try {
      return Relaxation.anySolution(program, instance.costs(), budget).isPresent()
          ? Status.FAILED
          : Infeasibility.confirm(program, budget, findings);
    } catch (Budget.Exhausted e) {
      return remark(Status.TIMEOUT, "time ran out looking for any solution");
    }
  }

  private Status remark(Status status, String remark) {
    findings.remarks.add(remark);
    return status;
  }

  private String seconds() {
    return BigDecimal.valueOf(options.timeLimit().toMillis(), 3)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Unwinds a method that asked for the optimum of an empty relaxation. */
  private static final class EmptyRelaxation extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
