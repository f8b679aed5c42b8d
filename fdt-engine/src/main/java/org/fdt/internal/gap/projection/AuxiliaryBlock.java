package org.fdt.internal.gap.projection;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.lp.LpStatus;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.internal.polyhedra.Elimination;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.Polyhedron;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Some auxiliaries that share rows with no others, such as one flow, and what their rows ask of the
 * variables that are kept. The kept variables are numbered first.
 */
final class AuxiliaryBlock implements Polyhedron.Separation {
  /** After so many steps, the rows are sought one at a time instead. */
  private static final int MOST_STEPS = 200_000;

  private static final int MOST_ROWS = 1000;

  private final int kept;
  private final int variables;

  /** Each is an equation, or has a lower bound alone. The auxiliaries' bounds are among them. */
  private final List<Row> rows;

  private final Budget budget;
  private final Map<Boolean, MixedRelaxation> lps = new HashMap<>();

  AuxiliaryBlock(int kept, int variables, List<Row> given, Budget budget) {
    this.kept = kept;
    this.variables = variables;
    this.budget = budget;
    rows = given.stream().flatMap(row -> row.isEquation() ? Stream.of(row) : row.sides()).toList();
  }

  /** All the rows of its projection, unless they take long to list. */
  Optional<List<Row>> eliminated(EnumerationLimits limits) {
    AtomicInteger steps = new AtomicInteger();
    Runnable checkpoint =
        () -> {
          limits.checkpoint().run();
          if (steps.incrementAndGet() > MOST_STEPS || rows.size() > MOST_ROWS) {
            throw new EnumerationLimits.OutOfRoom();
          }
        };
    try {
      return Optional.of(
          Elimination.project(rows, kept, new EnumerationLimits(checkpoint, limits.bytes())));
    } catch (EnumerationLimits.OutOfRoom e) {
      return Optional.empty();
    }
  }

  /** If the LP in the auxiliaries is empty, Farkas's multipliers cancel them and leave a row. */
  @Override
  public List<Row> broken(List<Rational> vector, boolean isDirection) {
    MixedRelaxation lp = lps.computeIfAbsent(isDirection, this::lp);
    IntStream.range(0, kept).forEach(i -> lp.setBounds(i, vector.get(i), vector.get(i)));
    MixedRelaxation.Optimum found =
        lp.optimum(Collections.nCopies(variables, Rational.ZERO), budget);
    if (found.status() != LpStatus.INFEASIBLE) {
      return List.of();
    }
    Row farkas = requireNonNull(found.multipliers());
    return List.of(
        Elimination.combination(
            IntStream.range(0, farkas.size()).mapToObj(k -> rows.get(farkas.variable(k))).toList(),
            IntStream.range(0, farkas.size()).mapToObj(farkas::coefficient).toList()));
  }

  /** A direction must obey the rows without their constants. */
  private MixedRelaxation lp(boolean isForDirections) {
    MixedModel.Variable free = new MixedModel.Variable("", Rational.ZERO, null, null, false);
    List<Row> own =
        rows.stream()
            .map(
                row ->
                    isForDirections
                        ? row.between(Rational.ZERO, row.upper() == null ? null : Rational.ZERO)
                        : row)
            .toList();
    return new MixedRelaxation(
        new MixedModel("block", false, Collections.nCopies(variables, free), own, Rational.ZERO));
  }
}
