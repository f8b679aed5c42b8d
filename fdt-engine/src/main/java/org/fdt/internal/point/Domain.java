package org.fdt.internal.point;

import java.util.List;
import java.util.Optional;
import org.fdt.internal.point.tree.Branching;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.spi.Answer;
import org.fdt.spi.Attempt;

/**
 * All that the engine needs of one type of problem. Each method is given an instance of that type,
 * and whatever it returns is a claim for the checker.
 */
public interface Domain {
  /** An optimal vertex of the relaxation, or nothing if the solver finds the relaxation empty. */
  Optional<List<Rational>> optimum(Problem problem, List<Rational> costs, Budget budget);

  /** Some integer solution, or nothing if the checker has proved that there is none. */
  Optional<List<Rational>> anySolution(Instance instance, Budget budget);

  /**
   * The decomposition tree's rule on the attempt's support.
   *
   * @throws InvalidInputException with the reason, if the problem has none
   */
  Branching branching(Attempt attempt);

  /**
   * The gap at the run's point, or a factor within its target, or the best bound when time runs
   * out.
   */
  Answer exactGap(Run run);

  /** A solution that is no dearer, in the form that the problem's users expect. */
  default List<Rational> tidy(Instance instance, List<Rational> solution) {
    return solution;
  }

  /** The text of a solution's file, if the problem has a format of its own for that. */
  default Optional<String> solutionFile(Instance instance, List<Rational> solution) {
    return Optional.empty();
  }

  /** The method of {@code solve} when none is named. */
  default String defaultMethod() {
    return "fdt";
  }
}
