package org.fdt.internal.question;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.LpStatus;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.model.Budget;
import org.fdt.model.CostCone;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;

/**
 * Checks the values that the variables with costs or in cuts can take, where their bounds do not
 * tell.
 */
public final class CostedRanges {
  private CostedRanges() {}

  /** Refuses a model in which one can be negative or, when maximising, can grow without end. */
  static void require(MixedModel model, int[] costed) {
    requireNoNegativeArc(model);
    int[] signed = IntStream.of(costed).filter(i -> mayBeNegative(model.variable(i))).toArray();
    int[] open =
        IntStream.of(costed)
            .filter(i -> model.maximizes() && model.variable(i).upper() == null)
            .toArray();
    if (signed.length + open.length == 0) {
      return;
    }
    MixedRelaxation relaxation = new MixedRelaxation(model);
    for (int i : signed) {
      if (getsNegative(relaxation, model, i)) {
        throw new InvalidInputException(
            "the variable %s carries a cost and can be negative; give it the lower bound 0, or take its cost away with the rule zero"
                .formatted(name(model, i)));
      }
    }
    if (open.length > 0 && extreme(relaxation, model, -1, open).status() == LpStatus.UNBOUNDED) {
      int first =
          IntStream.of(open)
              .filter(i -> extreme(relaxation, model, -1, i).status() == LpStatus.UNBOUNDED)
              .findFirst()
              .orElseThrow();
      throw new InvalidInputException(
          "the maximum is unbounded: the variable %s carries a cost, and nothing bounds it from above"
              .formatted(name(model, first)));
    }
  }

  private static void requireNoNegativeArc(MixedModel model) {
    int[] signed =
        model.cuts().stream()
            .flatMap(rule -> rule.arcs().stream())
            .mapToInt(CostCone.Arc::variable)
            .distinct()
            .filter(i -> mayBeNegative(model.variable(i)))
            .toArray();
    if (signed.length == 0) {
      return;
    }
    MixedRelaxation withoutCuts = new MixedRelaxation(model.withRows(model.rows(), List.of()));
    for (int i : signed) {
      if (getsNegative(withoutCuts, model, i)) {
        throw new InvalidInputException(
            "the variable %s is in a cut and can be negative; give it the lower bound 0"
                .formatted(name(model, i)));
      }
    }
  }

  private static boolean getsNegative(MixedRelaxation relaxation, MixedModel model, int variable) {
    MixedRelaxation.Optimum least = extreme(relaxation, model, 1, variable);
    if (least.status() == LpStatus.OPTIMAL
        && least.point().get(variable).signum() >= 0
        && least.multipliers() == null) {
      throw new InvalidInputException(
          "the range of %s cannot be proved; give it bounds".formatted(name(model, variable)));
    }
    return least.status() == LpStatus.UNBOUNDED
        || (least.status() == LpStatus.OPTIMAL && least.point().get(variable).signum() < 0);
  }

  public static boolean mayBeNegative(MixedModel.Variable variable) {
    Rational lower = variable.lower();
    return lower == null || lower.signum() < 0;
  }

  /** Minimises the sum of some variables, times a sign. */
  private static MixedRelaxation.Optimum extreme(
      MixedRelaxation relaxation, MixedModel model, int sign, int... variables) {
    List<Rational> costs = new ArrayList<>(Collections.nCopies(model.variables(), Rational.ZERO));
    IntStream.of(variables).forEach(i -> costs.set(i, Rational.of(sign)));
    try {
      return relaxation.optimum(costs, Budget.unlimited());
    } catch (IllConditioned e) {
      throw new InvalidInputException(
          "the range of %s cannot be worked out, and may be unbounded; give it bounds"
              .formatted(name(model, variables[0])),
          e);
    }
  }

  private static String name(MixedModel model, int variable) {
    return Text.quote(model.variable(variable).name());
  }
}
