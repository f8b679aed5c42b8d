package org.fdt.internal.question;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedModel;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** A binary program as a mixed-integer model, and the other way round. */
public final class BinaryModels {
  private BinaryModels() {}

  /**
   * The instance's program under its costs. A complemented variable stays complemented.
   *
   * @throws InvalidInputException if it has no program
   */
  public static MixedModel of(Instance instance) {
    if (!(instance.problem() instanceof BinaryProgram program)) {
      throw new InvalidInputException(
          instance.name()
              + " is a graph under the cut relaxation, and only a binary program's extreme points"
              + " can be listed; for 2EC and the TSP, use the family search");
    }
    List<MixedModel.Variable> variables = new ArrayList<>();
    for (Rational cost : instance.costs()) {
      int i = variables.size();
      boolean isBinary = !program.isContinuous(i);
      variables.add(
          new MixedModel.Variable(
              program.name(i),
              cost,
              isBinary ? Rational.ZERO : null,
              isBinary ? Rational.ONE : null,
              isBinary));
    }
    return new MixedModel(instance.name(), false, variables, program.rows(), Rational.ZERO);
  }

  /** Whether it is an integer between 0 and 1. Rounding a bound such as 1.5 would change the LP. */
  public static boolean isBinary(MixedModel.Variable variable) {
    Rational lower = variable.lower();
    Rational upper = variable.upper();
    return variable.isInteger()
        && lower != null
        && upper != null
        && lower.signum() >= 0
        && upper.compareTo(Rational.ONE) <= 0;
  }

  /** The program of a model whose integers are binary. Bounds other than 0 and 1 become rows. */
  public static BinaryProgram program(MixedModel model) {
    List<Row> rows = new ArrayList<>(model.rows());
    BitSet continuous = new BitSet();
    for (int i = 0; i < model.variables().size(); i++) {
      MixedModel.Variable variable = model.variables().get(i);
      Rational lower =
          variable.isInteger() && Rational.ZERO.equals(variable.lower()) ? null : variable.lower();
      Rational upper =
          variable.isInteger() && Rational.ONE.equals(variable.upper()) ? null : variable.upper();
      continuous.set(i, !variable.isInteger());
      if (lower != null || upper != null) {
        rows.add(Row.named("bounds of " + variable.name()).plus(1, i).between(lower, upper));
      }
    }
    return new BinaryProgram(model.names(), continuous, rows);
  }

  /**
   * The binary program that a model becomes if its defined variables pass their costs on, and each
   * variable that the objective wants to be large is complemented.
   *
   * @throws InvalidInputException if there is none
   */
  public static Instance complemented(MixedModel written, Consumer<String> onGuess) {
    MixedModel model = Substitution.ofAllDefined(written, onGuess);
    Optional<String> fault =
        whyNotBinary(model)
            .map(why -> why + ", so this is no binary program")
            .or(
                () ->
                    model.variables().stream()
                        .flatMap(
                            one ->
                                Limits.coefficientFault(one.cost(), () -> "of " + one.name())
                                    .stream())
                        .filter(any -> !model.costs().equals(written.costs()))
                        .findFirst());
    if (fault.isPresent()) {
      throw new InvalidInputException(model.name() + ": " + fault.get());
    }
    return instance(model);
  }

  /** The same, or nothing if there is none. */
  public static Optional<Instance> tryComplemented(MixedModel written, Consumer<String> onGuess) {
    List<String> guesses = new ArrayList<>();
    try {
      Instance program = complemented(written, guesses::add);
      guesses.forEach(onGuess);
      return Optional.of(program);
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  /** Names a variable that no binary program can have, if there is one. */
  static Optional<String> whyNotBinary(MixedModel model) {
    return model.variables().stream()
        .filter(one -> one.isInteger() ? !isBinary(one) : one.cost().signum() != 0)
        .findFirst()
        .map(
            one ->
                "variable "
                    + Text.quote(one.name())
                    + (one.isInteger()
                        ? " is a general integer, with the bounds %s and %s"
                            .formatted(
                                Objects.toString(one.lower(), "-infinity"),
                                Objects.toString(one.upper(), "infinity"))
                        : " is continuous and in the objective"));
  }

  /** The instance of such a model, in which no continuous variable may have a cost. */
  static Instance instance(MixedModel model) {
    Model built = new Model(model.name());
    built.addConstant(model.constant());
    if (model.maximizes()) {
      built.maximize();
    }
    program(model).rows().forEach(built::add);
    for (MixedModel.Variable variable : model.variables()) {
      if (variable.isInteger()) {
        built.binary(variable.name(), variable.cost());
      } else {
        built.continuous(variable.name(), null, null);
      }
    }
    return built.build().standingFor(null);
  }
}
