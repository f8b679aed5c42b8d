package org.fdt.internal.point.projection;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * Some auxiliaries that share rows with no others, such as one flow, and what their rows ask of the
 * variables that are kept. Points and rows that go in or out are those of the projection. One
 * thread may use it.
 */
final class AuxiliaryBlock {
  /** Elimination is given up after so many steps, or with more rows. */
  private static final int MOST_STEPS = 100_000;

  private static final int MOST_ROWS = 1000;

  /** The model's variables that its rows have. So many kept ones come first. */
  private final int[] variables;

  private final int kept;
  private final int[] position;

  /** On those variables. Each row is an equation, or has a lower bound alone. */
  private final MixedModel model;

  private final Map<Boolean, MixedRelaxation> lps = new HashMap<>();

  /**
   * Takes some rows of a model.
   *
   * @param position each variable's place in the projection, or -1 for an auxiliary
   */
  AuxiliaryBlock(MixedModel whole, List<Row> rows, int[] position) {
    this.position = position;
    Map<Integer, Integer> local = new LinkedHashMap<>();
    rows.stream()
        .flatMap(row -> IntStream.range(0, row.size()).mapToObj(row::variable))
        .sorted(Comparator.comparing(i -> position[i] < 0))
        .forEach(i -> local.putIfAbsent(i, local.size()));
    variables = local.keySet().stream().mapToInt(i -> i).toArray();
    kept = (int) IntStream.of(variables).filter(i -> position[i] >= 0).count();
    model =
        new MixedModel(
            "block",
            false,
            IntStream.of(variables).mapToObj(whole::variable).toList(),
            rows.stream()
                .flatMap(AuxiliaryBlock::sides)
                .map(row -> row.renumbered(i -> requireNonNull(local.get(i))))
                .toList(),
            Rational.ZERO);
  }

  private static Stream<Row> sides(Row row) {
    return row.isEquation() ? Stream.of(row) : row.sides();
  }

  int auxiliaries() {
    return variables.length - kept;
  }

  /** By how many its distinct rows outnumber its auxiliaries. */
  int spareRows() {
    return new HashSet<>(model.rows()).size() - auxiliaries();
  }

  /** All the rows of its projection, unless they take long to list. */
  Optional<List<Row>> eliminated(EnumerationLimits limits) {
    List<Row> rows =
        Stream.concat(
                model.rows().stream(),
                IntStream.range(kept, variables.length)
                    .mapToObj(model::boundsOf)
                    .flatMap(AuxiliaryBlock::sides))
            .toList();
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
          Elimination.project(rows, kept, new EnumerationLimits(checkpoint, limits.bytes()))
              .stream()
              .map(this::inProjection)
              .toList());
    } catch (EnumerationLimits.OutOfRoom e) {
      return Optional.empty();
    }
  }

  private Row inProjection(Row row) {
    return row.renumbered(k -> position[variables[k]]);
  }

  /** A row that a point or a direction breaks, if there is one. */
  Optional<Row> broken(List<Rational> vector, boolean isDirection, Budget budget) {
    MixedRelaxation.Optimum found = solve(vector, isDirection, budget);
    return Optional.ofNullable(found.status() == LpStatus.INFEASIBLE ? found.multipliers() : null)
        .map(this::farkasRow);
  }

  /** The same for a point, if floating point finds one. */
  Optional<Row> seemsBroken(List<Rational> point, Budget budget) {
    MixedRelaxation lp = at(point, false);
    try {
      return lp.estimate(Double.POSITIVE_INFINITY, budget) == LpStatus.INFEASIBLE
          ? lp.emptiness().map(this::farkasRow)
          : Optional.empty();
    } finally {
      lp.rest();
    }
  }

  /**
   * Sets its auxiliaries in a vector of the whole model, so that they fit a point. False if none
   * do.
   */
  boolean complete(List<Rational> point, List<Rational> whole, Budget budget) {
    MixedRelaxation.Optimum found = solve(point, false, budget);
    for (int k = kept; k < variables.length && found.status() == LpStatus.OPTIMAL; k++) {
      whole.set(variables[k], found.point().get(k));
    }
    return found.status() == LpStatus.OPTIMAL;
  }

  private MixedRelaxation.Optimum solve(List<Rational> vector, boolean isDirection, Budget budget) {
    return at(vector, isDirection)
        .optimum(Collections.nCopies(variables.length, Rational.ZERO), budget);
  }

  private MixedRelaxation at(List<Rational> vector, boolean isDirection) {
    MixedRelaxation lp =
        lps.computeIfAbsent(
            isDirection, absent -> isDirection ? withoutConstants() : new MixedRelaxation(model));
    for (int k = 0; k < kept; k++) {
      Rational value = vector.get(position[variables[k]]);
      lp.setBounds(k, value, value);
    }
    return lp;
  }

  /** The LP that a direction must obey. */
  private MixedRelaxation withoutConstants() {
    MixedRelaxation lp =
        new MixedRelaxation(
            model.withRows(
                model.rows().stream()
                    .map(row -> row.between(Rational.ZERO, zero(row.upper())))
                    .toList(),
                List.of()));
    IntStream.range(kept, variables.length)
        .forEach(
            k -> lp.setBounds(k, zero(model.variable(k).lower()), zero(model.variable(k).upper())));
    return lp;
  }

  private static @Nullable Rational zero(@Nullable Rational bound) {
    return bound == null ? null : Rational.ZERO;
  }

  /**
   * Multipliers that show the LP to be empty leave a row, once bounds have cancelled the
   * auxiliaries.
   */
  private Row farkasRow(Row multipliers) {
    Row sum =
        Elimination.combination(
            IntStream.range(0, multipliers.size())
                .mapToObj(k -> model.rows().get(multipliers.variable(k)))
                .toList(),
            IntStream.range(0, multipliers.size()).mapToObj(multipliers::coefficient).toList());
    // Crossed bounds need no multipliers, and leave no point.
    Rational least = multipliers.size() == 0 ? Rational.ONE : requireNonNull(sum.lower());
    for (int k = 0; k < sum.size(); k++) {
      MixedModel.Variable one = model.variable(sum.variable(k));
      if (sum.variable(k) >= kept) {
        least =
            least.subtract(
                sum.coefficient(k)
                    .multiply(
                        requireNonNull(
                            sum.coefficient(k).signum() > 0 ? one.upper() : one.lower())));
      }
    }
    return inProjection(sum.between(least, null));
  }
}
