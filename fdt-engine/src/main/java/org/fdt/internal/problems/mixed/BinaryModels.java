package org.fdt.internal.problems.mixed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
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

  /** The instance of such a model, in which no continuous variable may have a cost. */
  public static Instance instance(MixedModel model) {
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
    return built.build();
  }

  /** The same at the instance's point, where no cost is negative. */
  public static Instance instance(MixedInstance mixed) {
    Instance instance = instance(mixed.model()).withName(mixed.name());
    return mixed.point().map(instance::withPoint).orElse(instance);
  }
}
