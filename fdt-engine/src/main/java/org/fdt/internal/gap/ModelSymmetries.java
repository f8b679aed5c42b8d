package org.fdt.internal.gap;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.certificate.GapProof;
import org.fdt.internal.point.branchandbound.MixedSolver;
import org.fdt.internal.polyhedra.EnumerationLimits;
import org.fdt.internal.polyhedra.NormalForms;
import org.fdt.internal.polyhedra.OrbitGraph;
import org.fdt.internal.polyhedra.Polyhedron;
import org.fdt.internal.polyhedra.Symmetries;
import org.fdt.internal.polyhedra.VectorSet;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.symmetry.Components;
import org.fdt.model.Budget;
import org.fdt.model.CostCone;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * The permutations of a model's variables that keep its relaxation, its integer variables and its
 * cone of costs. With a second model, they must also extend to permutations that keep that one. The
 * gap is the same at all images of a point.
 */
public final class ModelSymmetries {
  /** A group takes up to the cube of the number of variables in memory. */
  private static final int MOST_VARIABLES = 400;

  private static final int MOST_AUXILIARIES = 1000;

  private final GapDefinition definition;

  /** The length of the vectors that it describes. */
  private final int variables;

  private ModelSymmetries(GapDefinition definition, int variables) {
    this.definition = definition;
    this.variables = variables;
  }

  /** The extreme points up to those permutations, unless the model is too large to look for any. */
  public static Optional<OrbitGraph> find(GapDefinition definition, EnumerationLimits limits) {
    MixedModel solved = definition.solved().model();
    if (definition.variables() > MOST_VARIABLES
        || solved.variables() - definition.variables() > MOST_AUXILIARIES) {
      return Optional.empty();
    }
    try {
      NormalForms forms =
          NormalForms.ofSection(
              new Polyhedron(definition.variables(), ExtremePoints.rows(definition, limits)),
              limits);
      List<VectorSet> further =
          new ModelSymmetries(definition, definition.variables()).further(limits.checkpoint());
      if (definition.isComparison()) {
        further.addAll(description(solved, solved.variables(), limits));
      }
      return Optional.of(new OrbitGraph(forms, Symmetries.of(forms, further, limits.checkpoint())));
    } catch (EnumerationLimits.OutOfRoom e) {
      return Optional.empty();
    }
  }

  /**
   * The vertices of a polyhedron in the variables of the solutions, up to those of the permutations
   * that also keep that polyhedron. A proof can use only these, since a symmetry of a projection
   * need not extend to the auxiliaries.
   *
   * @throws EnumerationLimits.OutOfRoom if the polyhedron's own rows are too much work
   */
  public static OrbitGraph ofWhole(
      GapDefinition definition, List<Row> rows, boolean usesSymmetry, EnumerationLimits limits) {
    int variables = definition.solved().variables();
    NormalForms forms = NormalForms.ofSection(new Polyhedron(variables, rows), limits);
    int auxiliaries = definition.auxiliaries().cardinality() + variables - definition.variables();
    if (usesSymmetry
        && variables - auxiliaries <= MOST_VARIABLES
        && auxiliaries <= MOST_AUXILIARIES) {
      try {
        List<VectorSet> further =
            new ModelSymmetries(definition, variables).further(limits.checkpoint());
        if (!rowsAndBounds(definition.model(), limits).equals(rows)) {
          further.addAll(description(definition.model(), variables, limits));
        }
        if (definition.isComparison()) {
          further.addAll(asWritten(definition.solved().model(), limits));
        }
        return new OrbitGraph(forms, Symmetries.of(forms, further, limits.checkpoint()));
      } catch (EnumerationLimits.OutOfRoom e) {
        // A proof without symmetries is longer, and is as good.
      }
    }
    return new OrbitGraph(forms, Symmetries.none(variables));
  }

  private static List<Row> rowsAndBounds(MixedModel model, EnumerationLimits limits) {
    return Stream.concat(
            ExtremePoints.writtenOut(model, limits).rows().stream(),
            IntStream.range(0, model.variables()).mapToObj(model::boundsOf))
        .toList();
  }

  /** Sets that describe a model's relaxation, in a form that hides its symmetries least. */
  private static List<VectorSet> description(
      MixedModel model, int variables, EnumerationLimits limits) {
    Polyhedron polyhedron = new Polyhedron(variables, rowsAndBounds(model, limits));
    try {
      return NormalForms.of(polyhedron, limits.checkpoint()).description();
    } catch (EnumerationLimits.OutOfRoom e) {
      return asWritten(model, limits);
    }
  }

  /**
   * Its inequalities number for number, which is how a checker compares those of a second model.
   */
  private static List<VectorSet> asWritten(MixedModel model, EnumerationLimits limits) {
    MixedModel listed =
        model.withRows(ExtremePoints.writtenOut(model, limits).rows(), model.cuts());
    return GapProof.inequalities(listed, List.of()).stream()
        .collect(groupingBy(row -> requireNonNull(row.lower()), TreeMap::new, toList()))
        .values()
        .stream()
        .map(rows -> VectorSet.of(model.variables(), rows))
        .toList();
  }

  /** A point to start from, or nothing if the relaxation is proved to be empty. */
  public static Optional<List<Rational>> somePoint(GapDefinition definition, Budget budget) {
    List<Rational> costs =
        IntStream.range(0, definition.variables())
            .mapToObj(i -> definition.isCosted(i) ? Rational.ONE : Rational.ZERO)
            .toList();
    return MixedSolver.lpOptimum(definition, costs, budget);
  }

  /** What must be kept besides the relaxation. */
  private List<VectorSet> further(Runnable checkpoint) {
    Row.Builder kinds = Row.named("");
    IntStream.range(0, variables).forEach(i -> kinds.plus(kind(i), i));
    List<VectorSet> sets =
        new ArrayList<>(List.of(VectorSet.of(variables, List.of(kinds.atLeast(0)))));
    // The rules are compared modulo their own equations, and never modulo the model's.
    List<Row> rules = definition.cone().rules().stream().map(this::onCosted).toList();
    sets.addAll(NormalForms.of(new Polyhedron(variables, rules), checkpoint).description());
    layers().forEach(stars -> sets.add(VectorSet.of(variables, stars)));
    return sets;
  }

  private int kind(int variable) {
    return variable >= definition.variables()
        ? 4
        : (definition.isInteger(variable) ? 1 : 0) + (definition.isCosted(variable) ? 2 : 0);
  }

  private Row onCosted(Row rule) {
    Row.Builder row = Row.named("");
    IntStream.range(0, rule.size())
        .filter(k -> definition.isCosted(rule.variable(k)))
        .forEach(k -> row.plus(rule.coefficient(k), rule.variable(k)));
    return row.atLeast(0);
  }

  /**
   * The metrics' graphs. Each vertex gives a row with 1 on the arcs that leave it, 2 on those that
   * enter it and 3 on the edges, and the same row for the reversed graph. A permutation keeps those
   * rows exactly if it maps each component onto one, or onto its reverse, which has the same
   * distances backwards. That needs each variable to be in one component only, so components that
   * share variables go into different layers.
   */
  private List<List<Row>> layers() {
    List<CostCone.Arc> arcs =
        definition.cone().arcs().stream().filter(arc -> arc.from() != arc.to()).toList();
    Components components = new Components(2 * definition.cone().arcs().size());
    arcs.forEach(arc -> components.join(arc.from(), arc.to()));
    int[] firstFree = new int[definition.variables()];
    List<List<Row>> layers = new ArrayList<>();
    for (List<CostCone.Arc> component :
        arcs.stream()
            .collect(groupingBy(arc -> components.find(arc.from()), TreeMap::new, toList()))
            .values()) {
      int layer = component.stream().mapToInt(arc -> firstFree[arc.variable()]).max().orElseThrow();
      component.forEach(arc -> firstFree[arc.variable()] = layer + 1);
      if (layer == layers.size()) {
        layers.add(new ArrayList<>());
      }
      for (int leaving = 1; leaving <= 2; leaving++) {
        Map<Integer, Row.Builder> stars = new TreeMap<>();
        for (CostCone.Arc arc : component) {
          stars.computeIfAbsent(arc.from(), absent -> Row.named("")).plus(leaving, arc.variable());
          stars
              .computeIfAbsent(arc.to(), absent -> Row.named(""))
              .plus(3 - leaving, arc.variable());
        }
        stars.values().forEach(star -> layers.get(layer).add(star.atLeast(0)));
      }
    }
    return layers;
  }
}
