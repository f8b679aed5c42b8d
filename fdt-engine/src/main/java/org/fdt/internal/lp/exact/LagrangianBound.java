package org.fdt.internal.lp.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/** What multipliers on some rows show that each point within some bounds costs at least. */
final class LagrangianBound {
  private LagrangianBound() {}

  /** The bound, if it is finite. */
  static Optional<Rational> of(
      List<Rational> costs,
      Row multipliers,
      List<Row> rows,
      @Nullable Rational[] lower,
      @Nullable Rational[] upper) {
    Rational.Sum[] reduced = new Rational.Sum[lower.length];
    Arrays.setAll(reduced, i -> new Rational.Sum());
    Rational.Sum bound = new Rational.Sum();
    for (int k = 0; k < multipliers.size(); k++) {
      Row row = rows.get(multipliers.variable(k));
      Rational multiplier = multipliers.coefficient(k);
      Rational side = multiplier.signum() > 0 ? row.lower() : row.upper();
      if (side == null) {
        return Optional.empty();
      }
      bound.add(multiplier, side);
      IntStream.range(0, row.size())
          .forEach(t -> reduced[row.variable(t)].add(multiplier, row.coefficient(t)));
    }
    for (int i = 0; i < reduced.length; i++) {
      Rational cost = costs.get(i).subtract(reduced[i].value());
      Rational side = cost.signum() == 0 ? cost : cost.signum() > 0 ? lower[i] : upper[i];
      if (side == null) {
        return Optional.empty();
      }
      bound.add(cost, side);
    }
    return Optional.of(bound.value());
  }
}
