package org.fdt.internal.question;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdt.internal.formats.text.Text;
import org.fdt.internal.problems.binary.StandardForm;
import org.fdt.internal.question.costs.ConeRows;
import org.fdt.internal.question.costs.CostRules;
import org.fdt.model.CostCone;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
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
 * relaxation, and bounded when maximising, which {@link #of(MixedInstance)} checks.
 */
public final class GapDefinition {
  /** The tableaus are dense. */
  private static final int MOST_VARIABLES = 4000;

  /** A thread solves many points of one model in a row. */
  private static final ThreadLocal<@Nullable Resolved> LATEST = new ThreadLocal<>();

  private final MixedModel model;
  private final CostCone cone;
  private final boolean isOwn;
  private final MeantObjective objective;
  private final List<String> notes;

  /** The program whose gap the rule complemented asks for. */
  private final @Nullable Instance complemented;

  private final int[] costed;
  private final BitSet isCosted = new BitSet();

  /** The variables whose costs some rule ties to others. */
  private final BitSet tied = new BitSet();

  private record Resolved(MixedModel written, List<String> rules, GapDefinition definition) {}

  private GapDefinition(
      MeantObjective objective, List<String> rules, @Nullable Instance complemented) {
    this.objective = objective;
    this.complemented = complemented;
    model = objective.model();
    notes = objective.notesUnderRule();
    cone = CostRules.cone(model, rules);
    isOwn = CostRules.asksForOwn(rules);
    costed = cone.costed().stream().mapToInt(Integer::intValue).toArray();
    cone.costed().forEach(isCosted::set);
    cone.rules()
        .forEach(rule -> IntStream.range(0, rule.size()).forEach(k -> tied.set(rule.variable(k))));
    cone.arcs().forEach(arc -> tied.set(arc.variable()));
  }

  /**
   * Works out what the instance's objective and rules ask for.
   *
   * @throws InvalidInputException if a rule is wrong, or the gap is not defined
   */
  public static GapDefinition of(MixedInstance instance) {
    Resolved latest = LATEST.get();
    if (latest == null
        || !latest.rules.equals(instance.rules())
        || !isSame(latest.written, instance.model())) {
      try {
        latest =
            new Resolved(
                instance.model(), instance.rules(), resolve(instance.model(), instance.rules()));
      } catch (InvalidInputException e) {
        throw new InvalidInputException(instance.model().name() + ": " + e.getMessage(), e);
      }
      LATEST.set(latest);
    }
    return latest.definition;
  }

  @SuppressWarnings("ReferenceEquality") // Equal models may differ in the names that messages use.
  private static boolean isSame(MixedModel one, MixedModel other) {
    return one == other;
  }

  private static GapDefinition resolve(MixedModel model, List<String> rules) {
    for (MixedModel.Variable variable : model.variables()) {
      if (variable.isInteger() && variable.lower() == null) {
        throw new InvalidInputException(
            "the integer variable " + Text.quote(variable.name()) + " has no lower bound");
      }
    }
    if (CostRules.has(rules, CostRules.COMPLEMENTED)) {
      if (!CostRules.narrowing(rules).isEmpty()) {
        throw new InvalidInputException(
            "the rule complemented does not go with "
                + Text.quote(CostRules.narrowing(rules).get(0)));
      }
      List<String> notes = new ArrayList<>();
      Instance program = BinaryModels.tryComplemented(model, notes::add).orElse(null);
      if (program != null) {
        if (program.objective().orElseThrow().complemented() == 0) {
          notes.clear();
          notes.addAll(MeantObjective.ofAllDefined(model).notesUnderRule());
        }
        return new GapDefinition(
            new MeantObjective(BinaryModels.of(program), false, notes), rules, program);
      }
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
    GapDefinition definition = new GapDefinition(objective, rules, null);
    if (!definition.isSmall() && !definition.isBinary()) {
      throw new InvalidInputException(
          definition.tooLarge() + " unless it minimises a 0/1 program over all costs");
    }
    CostedRanges.require(definition.model, definition.costed);
    return definition;
  }

  /** How the objective was read, each as words that follow "the reader". */
  public List<String> notes() {
    return notes;
  }

  /**
   * The program that the rule complemented has made, whose variables are those of {@link #model}.
   */
  public Optional<Instance> complemented() {
    return Optional.ofNullable(complemented);
  }

  /**
   * The binary program that has the gap of an instance, with its name, its point and its own
   * objective, if there is one.
   *
   * @throws InvalidInputException as {@link #of} does
   */
  public static Optional<Instance> binary(MixedInstance instance) {
    GapDefinition definition = of(instance);
    return definition
        .complemented()
        .or(
            () ->
                definition.isBinary()
                    ? Optional.of(BinaryModels.instance(definition.objective.own()))
                    : Optional.empty())
        .map(
            program ->
                instance.point().map(program::withPoint).orElse(program).withName(instance.name()));
  }

  /** The model whose gap is meant, which may differ from the written one in its sense and costs. */
  public MixedModel model() {
    return model;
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
    return model.variables().size() <= MOST_VARIABLES;
  }

  /** Refuses a model that they cannot hold, or a number of rounds that is none. */
  public void requireStrengthenable(int rounds) {
    if (rounds < 0) {
      throw new InvalidInputException("the number of rounds cannot be " + rounds);
    }
    if (complemented != null) {
      throw new InvalidInputException(
          model.name() + " is strengthened only as it is written, and not over complemented");
    }
    if (!isSmall()) {
      throw new InvalidInputException(model.name() + " cannot be strengthened: " + tooLarge());
    }
  }

  private String tooLarge() {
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
    Optional<String> variable = BinaryModels.whyNotBinary(model);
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
    return model.variables().stream().allMatch(one -> one.cost().signum() >= 0)
        ? Optional.empty()
        : Optional.of("some of the model's costs are negative");
  }

  /** Whether the model's own costs are in the cone. */
  public boolean allowsOwnCosts() {
    return ConeRows.holds(cone, model.costs());
  }

  public boolean isCosted(int variable) {
    return isCosted.get(variable);
  }

  /** Whether some integer variable is not whole at the point. Otherwise the point is a solution. */
  public boolean isFractional(List<Rational> point) {
    for (int i = 0; i < point.size(); i++) {
      if (isInteger(i) && !point.get(i).isInteger()) {
        return true;
      }
    }
    return false;
  }

  public int variables() {
    return model.variables().size();
  }

  public boolean isInteger(int variable) {
    return model.variables().get(variable).isInteger();
  }

  /** Whether some rule ties the variable's cost to others. */
  public boolean isTied(int variable) {
    return tied.get(variable);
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
   * The variables whose worst costs need no search: they are 0 at the point, and no rule ties them.
   * When maximising, such a variable costs nothing. When minimising, it costs so much that a
   * decomposition cannot use it. Every other variable must stay in every LP.
   */
  public BitSet offSupport(List<Rational> point) {
    BitSet off = new BitSet();
    for (int i : costed) {
      if (point.get(i).signum() == 0 && !tied.get(i)) {
        off.set(i);
      }
    }
    return off;
  }

  /** The variables that are 0 in every solution of a decomposition, given those off the support. */
  public BitSet barred(BitSet offSupport) {
    return model.maximizes() ? new BitSet() : offSupport;
  }

  /**
   * The rows of a polyhedron at one of whose vertices the gap is attained. It is the relaxation,
   * unless a minimum is sought and every row asks for just any one of its 0/1 variables. Then the
   * bounds x ≤ 1 are left out. That gives the vertices of the dominant, which are far fewer, and
   * are all that non-negative costs can single out.
   */
  public List<Row> polyhedron() {
    List<Row> demands =
        !model.maximizes() && model.variables().stream().allMatch(BinaryModels::isBinary)
            ? new StandardForm(BinaryModels.program(model)).rows()
            : null;
    boolean isSetCover = demands != null && demands.stream().allMatch(StandardForm::isClause);
    List<Row> rows = new ArrayList<>(isSetCover ? requireNonNull(demands) : model.rows());
    for (int i = 0; i < variables(); i++) {
      MixedModel.Variable variable = model.variables().get(i);
      Row.Builder bounds = Row.named("bounds").plus(1, i);
      rows.add(isSetCover ? bounds.atLeast(0) : bounds.between(variable.lower(), variable.upper()));
    }
    return rows;
  }
}
