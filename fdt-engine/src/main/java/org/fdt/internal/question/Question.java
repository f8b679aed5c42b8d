package org.fdt.internal.question;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.question.rules.CostRules;
import org.fdt.internal.question.rules.CutRules;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedModel;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * An instance as it is written, with what its objective and its rules come to. That is worked out
 * once, and is shared by all its points. If it is the gap of a minimised 0/1 program over all
 * costs, the methods get a {@link BinaryProgram}, and with it their fast paths.
 */
public final class Question extends Instance {
  private final Instance meant;
  private final Complement complement;
  private final List<String> notes;
  private final Lazy definition;

  /** A large program that is only solved at a point never needs its definition. */
  private static final class Lazy {
    private final Supplier<GapDefinition> source;
    private volatile @Nullable GapDefinition known;

    Lazy(Supplier<GapDefinition> source) {
      this.source = source;
    }

    GapDefinition get() {
      GapDefinition found = known;
      if (found == null) {
        found = source.get();
        known = found;
      }
      return found;
    }
  }

  private Question(
      Instance written,
      Instance meant,
      Complement complement,
      List<String> notes,
      Lazy definition) {
    super(written);
    this.meant =
        written
            .point()
            .map(complement::apply)
            .map(meant::withPoint)
            .orElse(meant)
            .withName(written.name());
    this.complement = complement;
    this.notes = notes;
    this.definition = definition;
  }

  /**
   * Works out what an instance asks. If its gap is not defined, a heuristic may still find a
   * solution, so the refusal waits for {@link #definition}.
   *
   * @throws InvalidInputException if a graph has rules, or a rule for cuts is wrong
   */
  public static Question of(Instance written) {
    if (written instanceof Question resolved) {
      return resolved;
    }
    List<String> rules = written.rules();
    boolean isOverAll = isOverAll(written);
    if (isOverAll && written.cuts().isEmpty() && !(written.problem() instanceof MixedModel)) {
      return ofProgram(written, written, Complement.NONE, List.of());
    }
    MixedModel model = CutRules.applied(written);
    Optional<Question> complemented =
        isOverAll && CostRules.has(rules, CostRules.COMPLEMENTED)
            ? complemented(written)
            : Optional.empty();
    try {
      if (complemented.isEmpty()
          && CostRules.has(rules, CostRules.COMPLEMENTED)
          && (!model.cuts().isEmpty() || written.against().isPresent())
          && !Complement.ofLarge(model).variables().isEmpty()) {
        throw new InvalidInputException(
            "the rule complemented does not go with %s; choose --over all for the model as it is written"
                .formatted(model.cuts().isEmpty() ? "a second model" : "rules for cuts"));
      }
      return complemented.orElseGet(() -> ofModel(written, GapDefinition.of(model, rules)));
    } catch (InvalidInputException e) {
      Supplier<GapDefinition> refusal =
          () -> {
            throw new InvalidInputException(model.name() + ": " + e.getMessage(), e);
          };
      return new Question(written, model.over(), Complement.NONE, List.of(), new Lazy(refusal));
    }
  }

  /**
   * The same for a model that stands alone. Among a formulation's graphs, two empty relaxations are
   * no mistake.
   *
   * @throws InvalidInputException also if it compares two such, or a comparison is not defined
   */
  public static Question ofSingle(Instance written) {
    Question question = of(written);
    if (written.against().isPresent() && question.definition().comparesNothing()) {
      throw new InvalidInputException(
          written.name() + ": both relaxations are empty, so there is no ratio of their values");
    }
    return question;
  }

  private static boolean isOverAll(Instance written) {
    return CostRules.narrowing(written.rules()).isEmpty() && written.against().isEmpty();
  }

  private static Question ofProgram(
      Instance written, Instance meant, Complement complement, List<String> notes) {
    return new Question(
        written,
        meant,
        complement,
        notes,
        new Lazy(() -> GapDefinition.of(meant.model(), List.of())));
  }

  private static Question ofModel(Instance written, GapDefinition alone) {
    GapDefinition definition =
        written.against().map(other -> alone.against(other, written.rules())).orElse(alone);
    MixedModel model = definition.model();
    Instance meant =
        !definition.isBinary()
            ? model.over()
            : written.problem() instanceof BinaryProgram
                ? written
                : Instance.withCosts(model.name(), BinaryProgram.of(model), model.costs());
    return new Question(
        written, meant, Complement.NONE, definition.notes(), new Lazy(() -> definition));
  }

  /**
   * The question about the binary program that a model becomes if its defined variables pass their
   * costs on, and each variable that the objective wants to be large is complemented.
   */
  private static Optional<Question> complemented(Instance written) {
    List<String> notes = new ArrayList<>();
    MixedModel model;
    try {
      model = Substitution.ofAllDefined(CutRules.applied(written), notes::add);
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
    if (GapDefinition.whyNotZeroOne(model).isPresent()
        || (!model.costs().equals(written.costs())
            && model.costs().stream()
                .anyMatch(cost -> Limits.coefficientFault(cost, () -> "").isPresent()))) {
      return Optional.empty();
    }
    Complement complement = Complement.ofLarge(model);
    return Optional.of(
        ofProgram(
            written,
            complement.program(model),
            complement,
            complement.variables().isEmpty()
                ? MeantObjective.of(model, true, notes).notesUnderRule()
                : notes));
  }

  /**
   * The question on which a method for binary programs can find solutions of this model, if there
   * is one.
   */
  public Optional<Question> forHeuristics() {
    return isOverAll(this) ? complemented(this) : Optional.empty();
  }

  /** The question about a binary program with no costs of its own. */
  public static Question overAllCosts(Problem program) {
    return of(
        Instance.withCosts(
            "model", program, Collections.nCopies(program.variables(), Rational.ZERO)));
  }

  @Override
  public Question withPoint(List<Rational> values) {
    return new Question(super.withPoint(values), meant, complement, notes, definition);
  }

  @Override
  public Question withName(String newName) {
    return new Question(super.withName(newName), meant, complement, notes, definition);
  }

  @Override
  public Instance over(List<String> more) {
    return rules().containsAll(more) ? this : super.over(more);
  }

  @Override
  public Instance withCuts(List<String> more) {
    return cuts().containsAll(more) ? this : super.withCuts(more);
  }

  /** The question about one point of the meant problem, with no objective. */
  public Question aboutPoint(List<Rational> point) {
    Instance bare = Instance.atPoint("point", meant.problem(), point);
    return new Question(bare, bare, Complement.NONE, List.of(), definition);
  }

  /**
   * The instance that methods run on and proofs are about. Its sense and its costs are the meant
   * ones.
   */
  public Instance meant() {
    return meant;
  }

  /** The instance whose variables a solution has values for: this one, or the second model. */
  public Instance solved() {
    return against().isEmpty() ? this : definition().solved().model().over();
  }

  /** Whether the meant problem has no fast path. */
  public boolean isMixed() {
    return meant.problem() instanceof MixedModel;
  }

  /** The way between the meant variables and the written ones. */
  public Complement complement() {
    return complement;
  }

  /**
   * Whether the rule complemented has made the meant problem, even if it has changed no variable.
   */
  public boolean isComplemented() {
    return !isMixed() && CostRules.has(rules(), CostRules.COMPLEMENTED);
  }

  /** How the objective was read, each as words that follow "the reader". */
  public List<String> notes() {
    return notes;
  }

  /**
   * The meant model with its cone of costs.
   *
   * @throws InvalidInputException if a rule is wrong, or the gap is not defined
   */
  public GapDefinition definition() {
    return definition.get();
  }

  /** Refuses what cannot be strengthened, or a number of rounds that is none. */
  public void requireStrengthenable(int rounds) {
    GapDefinition asked = definition();
    if (rounds < 0) {
      throw new InvalidInputException("the number of rounds cannot be " + rounds);
    }
    if (isComplemented()) {
      throw new InvalidInputException(
          name() + " is strengthened only as it is written, and not over complemented");
    }
    if (!asked.isSmall()) {
      throw new InvalidInputException(name() + " cannot be strengthened: " + asked.tooLarge());
    }
  }

  /** The meant model under other costs, in the written variables. */
  public MixedModel underCosts(List<Rational> costs) {
    return complement.undo(meant.model().withCosts(costs), problem().names());
  }

  /** What it asks, in a form that is equal for two questions exactly if they ask the same. */
  public List<Object> identity() {
    return isMixed()
        ? List.of(
            definition().model(), definition().solved().model(), definition().cone(), meant.point())
        : List.of(meant.problem(), meant.costs(), meant.point());
  }
}
