package org.fdt.internal.gap.proof;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.certificate.Derivation;
import org.fdt.certificate.GapProof;
import org.fdt.certificate.OrbitProof;
import org.fdt.internal.gap.Enclosure;
import org.fdt.internal.gap.ExtremePoints;
import org.fdt.internal.gap.ModelSymmetries;
import org.fdt.internal.lp.cutrules.CutRows;
import org.fdt.internal.lp.exact.Implications;
import org.fdt.internal.lp.exact.MixedRelaxation;
import org.fdt.internal.point.WorstPoint;
import org.fdt.internal.point.branchandbound.LpBound;
import org.fdt.internal.point.branchandbound.OwnRatio;
import org.fdt.internal.point.branchandbound.TreeSearch;
import org.fdt.internal.point.branchandbound.Trial;
import org.fdt.internal.point.branchandbound.WorstCase;
import org.fdt.internal.point.projection.Projection;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.OrbitGraph;
import org.fdt.internal.question.GapDefinition;
import org.fdt.model.Budget;
import org.fdt.model.CutSet;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * Makes the proof of a gap that is known to be exact. It walks over the orbits once more, since a
 * checker can use only the symmetries of the whole model, and needs every edge.
 */
final class GapProver {
  private static final Row NO_TERMS = Row.vector(List.of());

  private final GapDefinition definition;
  private final MixedModel problem;
  private final Rational gap;
  private final EnumerationLimits limits;
  private final Budget budget;
  private final ProofTables tables = new ProofTables();

  /** A point and costs, with the tree that bounds the solutions under those costs. */
  private record Worst(List<Rational> point, List<Rational> costs, Derivation derivation) {}

  GapProver(GapDefinition definition, Rational gap, EnumerationLimits limits, Budget budget) {
    this.definition = definition;
    this.gap = gap;
    this.limits = limits;
    this.budget = budget;
    problem = definition.problem();
  }

  /**
   * Gives the orbits' lines to any thread of the caller's fork-join pool, and returns the first
   * line.
   *
   * @param known null if both optima are 0 under all costs
   */
  GapProof prove(@Nullable WorstPoint known, boolean usesSymmetry, Consumer<OrbitProof> lines) {
    if (known == null && definition.isComparison()) {
      throw new NoProof("one of the two LP values is 0 under all those costs");
    }
    Worst worst = known == null ? withoutGap() : withTree(known);
    List<CutSet> cuts = withLeast(worst.derivation.cuts(), problem);
    Derivation.Against second = worst.derivation.against();
    Derivation.Against against =
        second == null ? null : definition.against(withLeast(second.cuts(), second.model()));
    List<Row> solutions =
        definition.isOwn()
            ? List.of(Row.vector(bestSolution(known, worst.point)))
            : walk(worst.point, usesSymmetry, lines);
    List<GapProof.Symmetry> symmetries =
        tables.symmetries().stream().map(map -> PlaceMap.complete(definition.cone(), map)).toList();
    Row lpBound = definition.isOwn() ? requireNonNull(worst.derivation.lpBound()) : null;
    return new GapProof(
        problem,
        gap,
        Row.vector(worst.point),
        Row.vector(worst.costs),
        new Derivation(
            definition.cone(), List.of(), worst.derivation.tree(), lpBound, cuts, against),
        solutions,
        impliedRows(cuts),
        impliedRules(),
        symmetries);
  }

  /** Some cuts of a model, and then the others that imply all. */
  private List<CutSet> withLeast(List<CutSet> cuts, MixedModel model) {
    List<CutSet> least =
        CutRows.least(model, CutRows.MOST_LISTED, limits.checkpoint())
            .orElseThrow(
                () ->
                    new NoProof(
                        "the cuts are too many to write out"
                            + (definition.isOwn()
                                ? ", and the certificate proves both optima without them"
                                : "")));
    return Stream.concat(cuts.stream(), least.stream()).distinct().toList();
  }

  /** The certificate of a binary program has no tree. */
  private Worst withTree(WorstPoint known) {
    Derivation derivation = known.proof().derivation();
    if (derivation == null) {
      Trial trial =
          new WorstCase(definition, known.point(), known.costs(), gap)
              .decide(new TreeSearch(definition), budget);
      derivation = trial.derivation(definition, List.of(), null);
    }
    return new Worst(known.point(), known.costs(), derivation);
  }

  /** Where the gap is 1, the LP's own bound is the whole tree. */
  private Worst withoutGap() {
    List<Rational> costs =
        definition.isOwn()
            ? definition.model().costs()
            : NO_TERMS.coefficients(problem.variables());
    MixedRelaxation lp = new MixedRelaxation(problem);
    MixedRelaxation.Optimum optimum = lp.solveExactly(definition.toMinimize(costs), budget);
    Row bound = requireNonNull(optimum.multipliers());
    Trial trial = new Trial(null, List.of(new Derivation.Leaf(false, bound)), lp.cuts());
    return new Worst(
        optimum.point(),
        costs,
        trial.derivation(definition, List.of(), new LpBound(bound, lp.cuts())));
  }

  private List<Rational> bestSolution(@Nullable WorstPoint known, List<Rational> point) {
    return known != null
        ? definition.best(known.solutions())
        : requireNonNull(OwnRatio.at(definition, point, soFar -> {}, budget).solution());
  }

  /** Gives the solutions that the orbits use, with values for their auxiliaries. */
  private List<Row> walk(List<Rational> start, boolean usesSymmetry, Consumer<OrbitProof> lines) {
    Projection projection = new Projection(definition);
    List<Row> rows =
        projection.isUnwieldy()
            ? new Enclosure(
                    definition,
                    gap,
                    (point, target) -> Optional.empty(),
                    usesSymmetry,
                    limits,
                    budget)
                .tighten()
                .orElseThrow()
            : ExtremePoints.rows(
                projection.describe(
                    () -> ExtremePoints.writtenOut(definition.model(), limits), limits, budget),
                limits);
    OrbitGraph graph =
        ModelSymmetries.ofWhole(definition, projection.paddedRows(rows), usesSymmetry, limits);
    ProofMixes mixes = new ProofMixes(definition, projection, gap, budget);
    new ProofWalk(graph, projection, mixes, tables, lines, limits)
        .walkFrom(
            Row.vector(projection.padded(projection.project(start)))
                .coefficients(definition.solved().variables()));
    return tables.solutions().parallelStream().map(mixes::whole).toList();
  }

  /** The rows that the orbits use, and those that the symmetries map the model's own to. */
  private List<GapProof.ImpliedRow> impliedRows(List<CutSet> cuts) {
    images(GapProof.inequalities(problem, cuts)).forEach(tables::row);
    List<Row> rows =
        Stream.concat(problem.rows().stream(), cuts.stream().map(cut -> cut.row(problem))).toList();
    Implications model = new Implications(problem.withRows(rows, List.of()), budget);
    return tables.rows().stream()
        .map(row -> new GapProof.ImpliedRow(row, multipliers(model, row)))
        .toList();
  }

  /** Only the section of a relaxation that holds a line has a row that is not implied. */
  private static Row multipliers(Implications model, Row row) {
    return model
        .multipliers(row)
        .orElseThrow(
            () ->
                new NoProof(
                    "the relaxation holds a whole line; give each variable of a metric a bound"));
  }

  private List<List<Derivation.Multiplier>> impliedRules() {
    List<Row> rules =
        definition.cone().rules().stream()
            .map(
                rule ->
                    rule.renumbered(i -> definition.isCosted(i) ? i : -1)
                        .between(Rational.ZERO, null))
            .toList();
    MixedModel.Variable free = new MixedModel.Variable("cost", Rational.ZERO, null, null, false);
    Implications cone =
        new Implications(
            new MixedModel(
                "cone",
                false,
                Collections.nCopies(problem.variables(), free),
                rules,
                Rational.ZERO),
            budget);
    return images(rules).stream()
        .map(rule -> multipliers(cone, rule))
        .map(
            sum ->
                IntStream.range(0, sum.size())
                    .mapToObj(
                        k -> new Derivation.Multiplier(sum.coefficient(k), sum.variable(k), null))
                    .toList())
        .toList();
  }

  /**
   * The images of some rows under the symmetries that the proof uses, without those rows
   * themselves.
   */
  private List<Row> images(List<Row> rows) {
    Set<Row> own = new HashSet<>(rows);
    return tables.symmetries().stream()
        .flatMap(map -> rows.stream().map(row -> row.renumbered(map::get)))
        .filter(image -> !own.contains(image))
        .distinct()
        .toList();
  }
}
