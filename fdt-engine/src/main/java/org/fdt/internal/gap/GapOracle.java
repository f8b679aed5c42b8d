package org.fdt.internal.gap;

import java.util.List;
import java.util.Optional;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.point.PointBound;
import org.fdt.internal.point.Run;
import org.fdt.internal.point.branchandbound.TreeSearch;
import org.fdt.internal.point.methods.ExactMethod;
import org.fdt.internal.problems.Domains;
import org.fdt.internal.question.Question;
import org.fdt.model.Budget;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** What a run asks about one model. Any thread may ask. */
record GapOracle(Question question) {
  Problem problem() {
    return question.meant().problem();
  }

  int variables() {
    return problem().variables();
  }

  boolean isCosted(int variable) {
    return question.isMixed()
        ? question.definition().isCosted(variable)
        : !problem().isContinuous(variable);
  }

  /** An optimum of the relaxation, or nothing if that seems empty. */
  Optional<List<Rational>> optimum(List<Rational> costs, Budget budget) {
    return Domains.of(question).optimum(problem(), costs, budget);
  }

  /** Whether there is proved to be no solution. */
  boolean isInfeasible(Budget budget) {
    try {
      return Domains.of(question).anySolution(question.meant(), budget).isEmpty();
    } catch (IllConditioned | TreeSearch.NoTree e) {
      return false;
    }
  }

  /** The gap at a point, or a factor within the target, or what is proved when time runs out. */
  PointBound at(List<Rational> point, @Nullable Rational target, Budget budget) {
    Run.Settings settings = new Run.Settings(1, budget.remaining(), Long.MAX_VALUE, target, true);
    return new Run(question.aboutPoint(point), Domains.of(question), new ExactMethod(), settings)
        .execute();
  }
}
