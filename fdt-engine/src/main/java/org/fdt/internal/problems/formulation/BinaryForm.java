package org.fdt.internal.problems.formulation;

import java.util.Objects;
import java.util.function.Consumer;
import org.fdt.internal.formats.content.LinearModel;
import org.fdt.internal.formats.content.LinearModel.Variable;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Model;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Brings a model to the form that can be decomposed: 0/1 variables with non-negative costs to
 * minimise, and continuous variables without any. {@link Model#build} takes the last step.
 */
public final class BinaryForm {
  private BinaryForm() {}

  /**
   * The instance of a model.
   *
   * @param shownAs the name of the model's file in errors
   * @throws InvalidInputException if the model has no such form
   */
  public static Instance of(
      String name, String shownAs, LinearModel written, Consumer<String> onGuess) {
    written.variables().forEach(variable -> requireBinary(shownAs, variable));
    Substitution objective = new Substitution(written, onGuess);
    Model model = new Model(name);
    model.addConstant(objective.constant());
    if (written.maximizes()) {
      model.maximize();
    }
    written.rows().forEach(model::add);
    for (int i = 0; i < written.variables().size(); i++) {
      declare(shownAs, written.variables().get(i), objective.cost(i), model);
    }
    return model.build();
  }

  /** A bound such as 1.5 is refused too, since rounding it would change the relaxation. */
  private static void requireBinary(String shownAs, Variable variable) {
    Rational lower = variable.lower();
    Rational upper = variable.upper();
    if (variable.isInteger()
        && (lower == null
            || upper == null
            || lower.signum() < 0
            || upper.compareTo(Rational.ONE) > 0)) {
      throw refusal(
          shownAs,
          variable,
          "variable %s is a general integer, with the bounds %s and %s; only 0/1 and continuous variables can be decomposed"
              .formatted(
                  Text.quote(variable.name()),
                  Objects.toString(lower, "-infinity"),
                  Objects.toString(upper, "infinity")));
    }
  }

  private static void declare(String shownAs, Variable variable, Rational cost, Model model) {
    Rational lower = variable.lower();
    Rational upper = variable.upper();
    if (!cost.equals(variable.cost())) {
      Limits.coefficientFault(cost, () -> "of " + variable.name())
          .ifPresent(
              fault -> {
                throw refusal(shownAs, variable, fault);
              });
    }
    if (variable.isInteger()) {
      int index = model.binary(variable.name(), cost);
      Rational least = Rational.ZERO.equals(lower) ? null : lower;
      Rational most = Rational.ONE.equals(upper) ? null : upper;
      if (least != null || most != null) {
        model.add(Row.named("bounds of " + variable.name()).plus(1, index).between(least, most));
      }
      return;
    }
    if (lower != null && lower.equals(upper)) {
      model.addConstant(cost.multiply(lower));
    } else if (cost.signum() != 0) {
      throw refusal(
          shownAs,
          variable,
          "variable "
              + Text.quote(variable.name())
              + " is continuous and in the objective, and no equality defines it by the 0/1"
              + " variables; a factor bounds the cost of those only");
    }
    model.continuous(variable.name(), lower, upper);
  }

  private static InvalidInputException refusal(String shownAs, Variable variable, String reason) {
    return new InvalidInputException(shownAs + ":" + variable.line() + ": " + reason);
  }
}
