package org.fdt.internal.point.projection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /**
   * A block is unwieldy if its rows outnumber its auxiliaries by over so many for each kept
   * variable.
   */
  private static final int MOST_SPARE_ROWS = 6;

  private final GapDefinition whole;
  private final BitSet auxiliaries;
  private final int[] kept;
  private final int[] position;
  private volatile @Nullable GapDefinition described;
  private volatile @Nullable Boolean isUnwieldy;

  public Projection(GapDefinition whole) {
    this.whole = whole;
    auxiliaries = whole.auxiliaries();
    kept = IntStream.range(0, whole.variables()).filter(i -> !auxiliaries.get(i)).toArray();
    position = Row.positions(kept, whole.variables());
    described = auxiliaries.isEmpty() ? whole : null;
  }

  public List<Rational> project(List<Rational> point) {
    return point.size() == kept.length ? point : IntStream.of(kept).mapToObj(point::get).toList();
  }

  /** A point of the projection, with values for the auxiliaries that depend on it alone. */
  public List<Rational> lift(List<Rational> point, Budget budget) {
    if (auxiliaries.isEmpty()) {
      return point;
    }
    return completion(point, budget)
        .orElseThrow(() -> new IllegalStateException("a listed point is outside the projection"));
  }

  /** The same for any vector, or nothing if it is outside. */
  public Optional<List<Rational>> completion(List<Rational> point, Budget budget) {
    return new MixedRelaxation(whole.model()).completion(padded(point), auxiliaries, budget);
  }

  /**
   * Whether some auxiliaries are in so many rows, as those of a lift are, that the projection is
   * likely to have far more facets than the model has rows.
   */
  public boolean isUnwieldy() {
    Boolean known = isUnwieldy;
    if (known == null) {
      int most = MOST_SPARE_ROWS * (kept.length + 2);
      // A row has two sides at most.
      known =
          !auxiliaries.isEmpty()
              && 2 * whole.model().rows().size() > most
              && blocks(whole.model()).stream().anyMatch(block -> block.spareRows() > most);
      isUnwieldy = known;
    }
    return known;
  }

  /** A solution of the projection's gap, as one of the whole gap. */
  public List<Rational> liftSolution(List<Rational> solution, Budget budget) {
    if (!whole.isComparison()) {
      return lift(solution, budget);
    }
    Map<String, Rational> values = new HashMap<>();
    IntStream.range(0, solution.size())
        .forEach(i -> values.put(definition().solved().model().name(i), solution.get(i)));
    return whole.solved().model().names().stream()
        .map(name -> values.getOrDefault(name, Rational.ZERO))
        .toList();
  }

  /** A point of the projection, with 0 for each auxiliary. */
  public List<Rational> padded(List<Rational> point) {
    List<Rational> values = new ArrayList<>(Collections.nCopies(whole.variables(), Rational.ZERO));
    IntStream.range(0, kept.length).forEach(k -> values.set(kept[k], point.get(k)));
    return values;
  }

  /** The same for the rows of a polyhedron, with 0 also for a second model's own variables. */
  public List<Row> paddedRows(List<Row> rows) {
    return Stream.concat(
            IntStream.range(0, whole.solved().variables())
                .filter(this::isDropped)
                .mapToObj(i -> Row.named("").plus(1, i).exactly(0)),
            rows.stream().map(this::padded))
        .toList();
  }

  /** A row of the whole model that has no auxiliary, on the kept variables. */
  public Row project(Row row) {
    return row.renumbered(i -> position[i]);
  }

  /** The other way round. */
  public Row padded(Row row) {
    return row.renumbered(k -> kept[k]);
  }

  public int variables() {
    return kept.length;
  }

  /** The gap on the kept variables, under some rows. */
  GapDefinition under(List<Row> rows) {
    return whole.projected(kept, rows);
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
      described = under(rows(writtenOut.get(), limits, budget));
    }
    return described;
  }

  private List<Row> rows(MixedModel model, EnumerationLimits limits, Budget budget) {
    MixedModel own = under(keptRows(model)).model();
    Set<Row> derived = new LinkedHashSet<>();
    List<AuxiliaryBlock> hard = new ArrayList<>();
    for (AuxiliaryBlock block : blocks(model)) {
      // Blocks tend to be alike, so one that is too hard spares the others their try.
      (hard.isEmpty() ? block.eliminated(limits) : Optional.<List<Row>>empty())
          .ifPresentOrElse(derived::addAll, () -> hard.add(block));
    }
    if (!hard.isEmpty()) {
      List<Row> known = Stream.concat(ownRows(model).stream(), derived.stream()).toList();
      derived.addAll(
          new Polyhedron(kept.length, known).missingRows(separation(hard, budget), limits));
    }
    return ImpliedRows.without(own, derived, limits, budget);
  }

  /** Finds the rows that the auxiliaries imply, given the model with its cuts written out. */
  public Polyhedron.Separation separation(MixedModel model, Budget budget) {
    return separation(blocks(model), budget);
  }

  private static Polyhedron.Separation separation(List<AuxiliaryBlock> blocks, Budget budget) {
    return (vector, isDirection) ->
        blocks.stream()
            .flatMap(block -> block.broken(vector, isDirection, budget).stream())
            .toList();
  }

  /** The model's rows and bounds that have no auxiliary. */
  public List<Row> ownRows(MixedModel model) {
    return Stream.concat(
            keptRows(model).stream(),
            IntStream.of(kept).mapToObj(model::boundsOf).map(this::project))
        .toList();
  }

  /** The model's rows that have no auxiliary. */
  List<Row> keptRows(MixedModel model) {
    return model.rows().stream().filter(this::keeps).map(this::project).toList();
  }

  /** Whether a row of the whole model has no auxiliary. */
  public boolean keeps(Row row) {
    return auxiliariesOf(row).findAny().isEmpty();
  }

  private IntStream auxiliariesOf(Row row) {
    return IntStream.range(0, row.size()).map(row::variable).filter(this::isDropped);
  }

  private boolean isDropped(int variable) {
    return variable >= position.length || position[variable] < 0;
  }

  /** The other rows, in blocks. An auxiliary that is in no row has its bounds for one. */
  List<AuxiliaryBlock> blocks(MixedModel model) {
    List<Row> rows = new ArrayList<>(model.rows().stream().filter(row -> !keeps(row)).toList());
    BitSet unused = (BitSet) auxiliaries.clone();
    rows.forEach(row -> auxiliariesOf(row).forEach(unused::clear));
    unused.stream().mapToObj(model::boundsOf).forEach(rows::add);
    ToIntFunction<Row> first = row -> auxiliariesOf(row).findFirst().orElseThrow();
    Components parts = new Components(model.variables());
    for (Row row : rows) {
      int one = first.applyAsInt(row);
      auxiliariesOf(row).forEach(i -> parts.join(i, one));
    }
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> parts.find(first.applyAsInt(row)), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(part -> new AuxiliaryBlock(model, part, position))
        .toList();
  }
}
