package org.fdt.internal.gap.projection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.lp.LpStatus;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.Polyhedron;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.symmetry.Components;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * The way between a model and its projection along the auxiliaries, which has the same gap and far
 * fewer extreme points. A model without auxiliaries is its own projection. Any thread may use it.
 */
public final class Projection {
  /** Each of up to so many rows is tested for being implied by the others. */
  private static final int MOST_TESTED = 2000;

  private final GapDefinition whole;
  private final BitSet auxiliaries;
  private final int[] kept;
  private volatile @Nullable GapDefinition described;

  public Projection(GapDefinition whole) {
    this.whole = whole;
    auxiliaries = whole.auxiliaries();
    kept = IntStream.range(0, whole.variables()).filter(i -> !auxiliaries.get(i)).toArray();
    described = auxiliaries.isEmpty() ? whole : null;
  }

  public List<Rational> project(List<Rational> point) {
    return auxiliaries.isEmpty() ? point : IntStream.of(kept).mapToObj(point::get).toList();
  }

  /** A point of the projection, with values for the auxiliaries that depend on it alone. */
  public List<Rational> lift(List<Rational> point, Budget budget) {
    if (auxiliaries.isEmpty()) {
      return point;
    }
    List<Rational> values = new ArrayList<>(Collections.nCopies(whole.variables(), Rational.ZERO));
    IntStream.range(0, kept.length).forEach(k -> values.set(kept[k], point.get(k)));
    return MixedRelaxation.completion(whole.model(), values, auxiliaries, budget)
        .orElseThrow(() -> new IllegalStateException("a listed point is outside the projection"));
  }

  /** The projection's gap, once it has been described. */
  public GapDefinition definition() {
    return requireNonNull(described);
  }

  /**
   * Finds the projection's rows.
   *
   * @param writtenOut gives the model with rows in the place of its rules for cuts
   * @throws EnumerationLimits.OutOfRoom if memory runs out
   */
  public GapDefinition describe(
      Supplier<MixedModel> writtenOut, EnumerationLimits limits, Budget budget) {
    if (described == null) {
      described = whole.projected(kept, rows(writtenOut.get(), limits, budget));
    }
    return described;
  }

  private List<Row> rows(MixedModel model, EnumerationLimits limits, Budget budget) {
    int[] position = Row.positions(kept, model.variables());
    List<Row> own =
        model.rows().stream()
            .filter(row -> auxiliariesOf(row).findAny().isEmpty())
            .map(row -> row.renumbered(i -> position[i]))
            .toList();
    List<Row> bounds =
        IntStream.of(kept).mapToObj(i -> model.boundsOf(i).renumbered(any -> position[i])).toList();
    Set<Row> derived = new LinkedHashSet<>();
    List<AuxiliaryBlock> hard = new ArrayList<>();
    for (AuxiliaryBlock block : blocks(model, position, budget)) {
      block.eliminated(limits).ifPresentOrElse(derived::addAll, () -> hard.add(block));
    }
    if (!hard.isEmpty()) {
      List<Row> known = Stream.of(own, bounds, derived).flatMap(Collection::stream).toList();
      derived.addAll(
          new Polyhedron(kept.length, known)
              .missingRows(
                  (vector, isDirection) ->
                      hard.stream()
                          .flatMap(block -> block.broken(vector, isDirection).stream())
                          .toList(),
                  limits));
    }
    return withoutImplied(model.restrictTo(kept).withRows(own, List.of()), derived, limits, budget);
  }

  private IntStream auxiliariesOf(Row row) {
    return IntStream.range(0, row.size()).map(row::variable).filter(auxiliaries::get);
  }

  private List<AuxiliaryBlock> blocks(MixedModel model, int[] position, Budget budget) {
    List<Row> rows =
        Stream.concat(auxiliaries.stream().mapToObj(model::boundsOf), model.rows().stream())
            .filter(row -> auxiliariesOf(row).findAny().isPresent())
            .toList();
    ToIntFunction<Row> first = row -> auxiliariesOf(row).findFirst().orElseThrow();
    Components parts = new Components(model.variables());
    rows.forEach(row -> auxiliariesOf(row).forEach(i -> parts.join(i, first.applyAsInt(row))));
    List<AuxiliaryBlock> blocks = new ArrayList<>();
    for (List<Row> part :
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> parts.find(first.applyAsInt(row)), TreeMap::new, Collectors.toList()))
            .values()) {
      Map<Integer, Integer> later = new HashMap<>();
      List<Row> renumbered =
          part.stream()
              .map(
                  row ->
                      row.renumbered(
                          i ->
                              position[i] >= 0
                                  ? position[i]
                                  : later.computeIfAbsent(i, absent -> kept.length + later.size())))
              .toList();
      blocks.add(new AuxiliaryBlock(kept.length, kept.length + later.size(), renumbered, budget));
    }
    return blocks;
  }

  /**
   * A model's rows, and those of some more that the rest do not imply. An implied row would hide
   * the symmetries that do not keep it, such as those that move the root of a flow.
   */
  private static List<Row> withoutImplied(
      MixedModel model, Set<Row> more, EnumerationLimits limits, Budget budget) {
    List<Row> rows = new ArrayList<>(model.rows());
    more.stream()
        .filter(row -> !followsFromBounds(row, model))
        .sorted(Comparator.comparing(Row::size))
        .forEach(rows::add);
    int own = model.rows().size();
    for (int r = rows.size() - 1; r >= own && rows.size() <= own + MOST_TESTED; r--) {
      limits.checkpoint().run();
      Row row = rows.remove(r);
      if (row.isEquation() || !isImplied(row, model.withRows(rows, List.of()), budget)) {
        rows.add(r, row);
      }
    }
    return rows;
  }

  private static boolean followsFromBounds(Row row, MixedModel model) {
    Rational.Sum least = new Rational.Sum();
    for (int k = 0; k < row.size(); k++) {
      MixedModel.Variable one = model.variable(row.variable(k));
      Rational end = row.coefficient(k).signum() > 0 ? one.lower() : one.upper();
      if (end == null || row.isEquation()) {
        return false;
      }
      least.add(row.coefficient(k), end);
    }
    return row.admits(least.value());
  }

  private static boolean isImplied(Row row, MixedModel others, Budget budget) {
    List<Rational> costs = new ArrayList<>(Collections.nCopies(others.variables(), Rational.ZERO));
    IntStream.range(0, row.size()).forEach(k -> costs.set(row.variable(k), row.coefficient(k)));
    MixedRelaxation.Optimum least = new MixedRelaxation(others).optimum(costs, budget);
    return least.status() == LpStatus.OPTIMAL
        && least.multipliers() != null
        && row.admits(row.valueAt(least.point()));
  }
}
