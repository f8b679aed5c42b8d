package org.fdt.internal.gap;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fdt.internal.point.branchandbound.MixedSolver;
import org.fdt.internal.point.columns.PointProver;
import org.fdt.internal.problems.binary.Relaxation;
import org.fdt.internal.question.BinaryModels;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/** What a run asks about one model. Any thread may ask. */
interface GapOracle {
  int variables();

  boolean isCosted(int variable);

  /** An optimum of the relaxation, or nothing if that seems empty. */
  Optional<List<Rational>> optimum(List<Rational> costs, Budget budget);

  /** Whether there is proved to be no solution. */
  boolean isInfeasible(Budget budget);

  /** The gap at a point, or a factor within the target, or what is proved when time runs out. */
  PointGap at(List<Rational> point, @Nullable Rational target, Budget budget);

  /** The oracle whose proofs have the earliest format that can hold them. */
  static GapOracle of(GapDefinition definition, PointGap.Finder finder) {
    return definition.isBinary()
        ? new Binary(BinaryModels.program(definition.model()), finder)
        : new Mixed(definition);
  }

  /** For a binary program. */
  record Binary(BinaryProgram program, PointGap.Finder finder) implements GapOracle {
    @Override
    public int variables() {
      return program.variables();
    }

    @Override
    public boolean isCosted(int variable) {
      return !program.isContinuous(variable);
    }

    @Override
    public Optional<List<Rational>> optimum(List<Rational> costs, Budget budget) {
      return Relaxation.optimum(program, costs, budget);
    }

    @Override
    public boolean isInfeasible(Budget budget) {
      Instance pointless =
          Instance.withCosts("model", program, Collections.nCopies(variables(), Rational.ZERO));
      return finder.at(pointless, null, budget.remaining()).isInfeasible();
    }

    @Override
    public PointGap at(List<Rational> point, @Nullable Rational target, Budget budget) {
      return finder.at(Instance.atPoint("point", program, point), target, budget.remaining());
    }
  }

  /** For any other model or cone. */
  record Mixed(GapDefinition definition) implements GapOracle {
    @Override
    public int variables() {
      return definition.model().variables().size();
    }

    @Override
    public boolean isCosted(int variable) {
      return definition.isCosted(variable);
    }

    @Override
    public Optional<List<Rational>> optimum(List<Rational> costs, Budget budget) {
      return MixedSolver.lpOptimum(definition, costs, budget);
    }

    @Override
    public boolean isInfeasible(Budget budget) {
      return MixedSolver.isInfeasible(definition, budget);
    }

    @Override
    public PointGap at(List<Rational> point, @Nullable Rational target, Budget budget) {
      return PointGap.of(PointProver.at(definition, point, target, budget));
    }
  }
}
