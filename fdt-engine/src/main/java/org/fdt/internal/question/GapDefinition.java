package org.fdt.internal.question;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.certificate.Derivation;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.question.rules.ConeRows;
import org.fdt.internal.question.rules.CostRules;
import org.fdt.internal.symmetry.Components;
import org.fdt.model.BinaryProgram;
import org.fdt.model.CostCone;
import org.fdt.model.CutSet;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * Which gap is meant. The master LP, the restriction to a point's support and the listing of points
 * all take it from here.
 *
 * <p>Let K be the cone of costs. When minimising, the gap at a point x is the largest IP(c) / c·x
 * over c in K. When maximising, it is the largest c·x / IP(c). The model's gap is the largest gap
 * at a vertex of its relaxation. That needs each variable with a cost to be non-negative on the
 * relaxation, and bounded when maximising, which {@link #of} checks.
 *
 * <p>In a {@link Comparison}, IP(c) is the value of a second relaxation. Its points are then the
 * solutions. Each starts with a value for each of the model's own variables, and may have more.
 */
public final class GapDefinition {
  /** Certificates hold each solution and each point in full. */
  private static final int MOST_VARIABLES = 100_000;

  private final MixedModel model;
  private final CostCone cone;
  private final boolean isOwn;
  private final MixedModel problem;
  private final List<String> notes;
  private final @Nullable Comparison comparison;
  private final GapDefinition solved;
  private final int[] costed;
  private final BitSet isCosted = new BitSet();

  /** The variables whose costs some rule ties to others. */
  private final BitSet tied = new BitSet();

  /** For each variable, the first of those that rules tie it to, directly or through others. */
  private final int[] group;

  private final BitSet groupsWithArcs = new BitSet();

  private GapDefinition(
      MixedModel model,
      CostCone cone,
      boolean isOwn,
      List<String> notes,
      @Nullable Comparison comparison) {
    this.model = model;
    this.cone = cone;
    this.isOwn = isOwn;
    this.notes = notes;
    this.comparison = comparison;
    solved =
        comparison == null
            ? this
            : new GapDefinition(comparison.alignedWith(model), cone, isOwn, notes, null);
    problem = model.withoutCosts();
    costed = cone.costed().stream().mapToInt(Integer::intValue).toArray();
    cone.costed().forEach(isCosted::set);
    cone.rules()
        .forEach(rule -> IntStream.range(0, rule.size()).forEach(k -> tied.set(rule.variable(k))));
    cone.arcs().forEach(arc -> tied.set(arc.variable()));
    Components groups = new Components(model.variables());
    cone.rules()
        .forEach(
            rule ->
                IntStream.range(0, rule.size())
                    .forEach(k -> groups.join(rule.variable(0), rule.variable(k))));
    group = IntStream.range(0, model.variables()).map(groups::find).toArray();
    cone.arcs().forEach(arc -> groupsWithArcs.set(group[arc.variable()]));
  }

  /**
   * Works out what a model's objective and rules ask for.
   *
   * @throws InvalidInputException if a rule is wrong, or the gap is not defined
   */
  static GapDefinition of(MixedModel model, List<String> rules) {
    for (MixedModel.Variable variable : model.columns()) {
      if (variable.isInteger() && variable.lower() == null) {
        throw new InvalidInputException(
            "the integer variable " + Text.quote(variable.name()) + " has no lower bound");
      }
    }
    if (CostRules.has(rules, CostRules.COMPLEMENTED) && !CostRules.narrowing(rules).isEmpty()) {
      throw new InvalidInputException(
          "the rule complemented does not go with "
              + Text.quote(CostRules.narrowing(rules).get(0)));
    }
    MeantObjective replaced = MeantObjective.of(model, !CostRules.has(rules, CostRules.LITERAL));
    String fault = replaced.fault().filter(any -> rules.isEmpty()).orElse(null);
    if (fault == null) {
      return checked(replaced, rules);
    }
    MeantObjective kept = MeantObjective.unreplaced(model);
    if (kept.fault().isPresent()) {
      throw new InvalidInputException(fault);
    }
    try {
      return checked(kept, rules);
    } catch (InvalidInputException e) {
      // The objective is to blame, and not the variable that stands for it.
      throw new InvalidInputException(fault, e);
    }
  }

  private static GapDefinition checked(MeantObjective objective, List<String> rules) {
    MixedModel model = objective.model();
    GapDefinition definition =
        new GapDefinition(
            model,
            CostRules.cone(model, rules),
            CostRules.asksForOwn(rules),
            objective.notesUnderRule(),
            null);
    if (!definition.isSmall() && !definition.isBinary()) {
      throw new InvalidInputException(
          definition.tooLarge() + " unless it minimises a 0/1 program over all costs");
    }
    CostedRanges.require(definition.model, definition.costed);
    return definition;
  }

  /**
   * The ratio of this relaxation's value and another's, over the same costs.
   *
   * @throws InvalidInputException if that is not defined
   */
  GapDefinition against(Instance other, List<String> rules) {
    GapDefinition compared =
        new GapDefinition(model, cone, isOwn, notes, Comparison.of(this, other, rules));
    if (!compared.solved.isSmall()) {
      throw new InvalidInputException("with the second model, " + compared.solved.tooLarge());
    }
    return compared;
  }

  /** Whether the solutions are the points of a second relaxation. */
  public boolean isComparison() {
    return comparison != null;
  }

  /** Whether it compares two relaxations that are both empty. */
  public boolean comparesNothing() {
    return comparison != null && !comparison.hasPoints();
  }

  /** The model that has the solutions, with the same cone. */
  public GapDefinition solved() {
    return solved;
  }

  /** What the gap is at least if there is a solution. It stands for the factor where any holds. */
  public Rational floor() {
    return comparison == null ? Rational.ONE : comparison.floor();
  }

  /** The derivation of an upper bound alone. */
  public Derivation derivation(List<Derivation.Multiplier> multipliers) {
    return new Derivation(cone, multipliers, List.of(), null, List.of(), against(List.of()));
  }

  /** The second model as a proof states it, with some of its cuts, if there is one. */
  public Derivation.@Nullable Against against(List<CutSet> cuts) {
    return comparison == null ? null : new Derivation.Against(solved.problem, cuts);
  }

  List<String> notes() {
    return notes;
  }

  /** The model whose gap is meant, which may differ from the written one in its sense and costs. */
  public MixedModel model() {
    return model;
  }

  /** That model as a proof states it. */
  public MixedModel problem() {
    return problem;
  }

  public CostCone cone() {
    return cone;
  }

  /** Whether the cone holds just the multiples of the model's own costs. */
  public boolean isOwn() {
    return isOwn;
  }

  /** Whether the solvers of this package can hold the model. */
  public boolean isSmall() {
    return model.variables() <= MOST_VARIABLES;
  }

  /** Why they cannot. */
  String tooLarge() {
    return "it has %s variables, and the limit is %s".formatted(variables(), MOST_VARIABLES);
  }

  /**
   * Whether this is the gap of a {@link BinaryProgram}, which every method takes, and whose proofs
   * have the first format: a minimum, over all costs on 0/1 variables.
   */
  public boolean isBinary() {
    return whyNotBinary().isEmpty();
  }

  /** The reason why it is not, if there is one. */
  public Optional<String> whyNotBinary() {
    if (isComparison()) {
      return Optional.of("two relaxations are compared");
    }
    Optional<String> variable = whyNotZeroOne(model);
    if (variable.isPresent()) {
      return variable;
    }
    if (model.maximizes()) {
      return Optional.of("the model is maximised");
    }
    if (isOwn
        || !cone.isOrthant()
        || IntStream.range(0, variables()).anyMatch(i -> isInteger(i) && !isCosted(i))) {
      return Optional.of("the rules restrict the costs");
    }
    return model.columns().stream().allMatch(one -> one.cost().signum() >= 0)
        ? Optional.empty()
        : Optional.of("some of the model's costs are negative");
  }

  /** Names what no binary program can have, if the model has any of that. */
  static Optional<String> whyNotZeroOne(MixedModel model) {
    if (!model.cuts().isEmpty()) {
      return Optional.of("the model has rules for cuts");
    }
    for (MixedModel.Variable one : model.columns()) {
      if (one.isInteger() ? !one.isBinary() : one.cost().signum() != 0) {
        String bounds =
            Objects.toString(one.lower(), "-infinity")
                + " and "
                + Objects.toString(one.upper(), "infinity");
        return Optional.of(
            "variable "
                + Text.quote(one.name())
                + (one.isInteger()
                    ? " is a general integer, with the bounds " + bounds
                    : " is continuous and in the objective"));
      }
    }
    return Optional.empty();
  }

  /** The first of some solutions that is best under the model's own costs. */
  public List<Rational> best(List<List<Rational>> solutions) {
    List<Rational> costs = toMinimize(model.costs());
    return Collections.min(solutions, Comparator.comparing(one -> Rational.dot(costs, one)));
  }

  /** Whether the model's own costs are in the cone. */
  public boolean allowsOwnCosts() {
    return ConeRows.holds(cone, model.costs());
  }

  public boolean isCosted(int variable) {
    return isCosted.get(variable);
  }

  /** Whether some integer variable is not whole at the point. */
  public boolean isFractional(List<Rational> point) {
    for (int i = 0; i < point.size(); i++) {
      if (isInteger(i) && !point.get(i).isInteger()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a point of the relaxation is plainly a solution, and so its own decomposition. */
  public boolean isSolution(List<Rational> point) {
    return !isComparison() && !isFractional(point);
  }

  public int variables() {
    return model.variables();
  }

  public boolean isInteger(int variable) {
    return model.variable(variable).isInteger();
  }

  /** Whether some rule ties the variable's cost to others. */
  public boolean isTied(int variable) {
    return tied.get(variable);
  }

  /**
   * The variables that have no cost, and need not be whole. The gap depends only on the
   * relaxation's projection onto the others. An arc of a metric is not among them, since it is a
   * short cut even if it is free.
   */
  public BitSet auxiliaries() {
    BitSet found = new BitSet();
    IntStream.range(0, variables())
        .filter(i -> (isComparison() || !isInteger(i)) && !isCosted(i))
        .forEach(found::set);
    cone.arcs().forEach(arc -> found.clear(arc.variable()));
    return found;
  }

  /**
   * The same gap on the variables that are no auxiliaries, given the rows of the projection onto
   * them.
   */
  public GapDefinition projected(int[] kept, List<Row> rows) {
    int[] position = Row.positions(kept, variables());
    return new GapDefinition(
        model.restrictTo(kept).withRows(rows, List.of()),
        new CostCone(
            cone.costed().stream().map(i -> position[i]).toList(),
            cone.rules().stream().map(rule -> rule.renumbered(i -> position[i])).toList(),
            cone.arcs().stream()
                .map(arc -> new CostCone.Arc(position[arc.variable()], arc.from(), arc.to()))
                .toList()),
        isOwn,
        notes,
        comparison);
  }

  /** The variables that carry costs. The caller must not change the array. */
  public int[] costed() {
    return costed;
  }

  /** The costs whose minimum is the model's optimum, or its negative. */
  public List<Rational> toMinimize(List<Rational> costs) {
    return model.maximizes() ? costs.stream().map(Rational::negate).toList() : costs;
  }

  /**
   * The variables whose worst costs need no search: they are 0 at the point, and so is each
   * variable that rules tie them to. No metric may be among those rules. When maximising, such a
   * variable costs nothing. When minimising, it costs so much that a decomposition cannot use it.
   * Every other variable must stay in every LP.
   */
  public BitSet offSupport(List<Rational> point) {
    BitSet needed = (BitSet) groupsWithArcs.clone();
    for (int i : costed) {
      if (point.get(i).signum() != 0) {
        needed.set(group[i]);
      }
    }
    BitSet off = new BitSet();
    for (int i : costed) {
      if (!needed.get(group[i])) {
        off.set(i);
      }
    }
    return off;
  }

  /** The variables that are 0 in every solution of a decomposition, given those off the support. */
  public BitSet barred(BitSet offSupport) {
    return model.maximizes() ? new BitSet() : offSupport;
  }
}
