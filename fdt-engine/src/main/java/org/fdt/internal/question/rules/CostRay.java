package org.fdt.internal.question.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fdt.certificate.Derivation.Multiplier;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.model.CostCone;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * The multiples of one vector of costs, as a cone. Two rules tie each variable with a cost to the
 * first such variable.
 */
public record CostRay(List<Rational> costs, List<Integer> costed) {
  public static CostRay of(List<Rational> costs) {
    return new CostRay(
        Fractions.toLeastIntegers(costs),
        IntStream.range(0, costs.size()).filter(i -> costs.get(i).signum() > 0).boxed().toList());
  }

  CostCone cone() {
    List<Row> rules = new ArrayList<>();
    int first = costed.get(0);
    for (int i : costed.subList(1, costed.size())) {
      rules.add(
          Row.named("")
              .plus(costs.get(first), i)
              .plus(costs.get(i).negate(), first)
              .between(null, null));
      rules.add(
          Row.named("")
              .plus(costs.get(first).negate(), i)
              .plus(costs.get(i), first)
              .between(null, null));
    }
    return new CostCone(costed, rules, List.of());
  }

  /** The multipliers whose sum has the wanted entry at each variable with a cost but the first. */
  public List<Multiplier> summingTo(IntFunction<Rational> wanted) {
    List<Multiplier> multipliers = new ArrayList<>();
    for (int k = 1; k < costed.size(); k++) {
      Rational weight = wanted.apply(costed.get(k)).divide(costs.get(costed.get(0)));
      if (weight.signum() != 0) {
        multipliers.add(
            new Multiplier(
                weight.max(weight.negate()), 2 * k - (weight.signum() > 0 ? 2 : 1), null));
      }
    }
    return multipliers;
  }
}
