package org.fdt.certificate;

import java.util.List;
import java.util.Optional;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Problem;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/** A binary program's solutions are the 0/1 points of its rows. */
final class BinaryRules implements Rules {
  @Override
  public BinaryProgram read(JsonFields json, ProblemType type) {
    json.allowOnly("type", "variables", "continuous", "rows");
    List<String> names = json.list("variables", JsonValue::name);
    List<Row> rows = JsonRows.read(json, names.size());

    return new BinaryProgram(names, json.indices("continuous", names.size()), rows);
  }

  @Override
  public void write(Problem problem, JsonText json) {
    json.open("type").word(problem.type().label());
    json.key("variables").array(problem.variables(), i -> json.name(problem.name(i)));
    json.key("continuous").indices(problem.variables(), problem::isContinuous);
    JsonRows.write(((BinaryProgram) problem).rows(), json);
  }

  @Override
  public @Nullable String rangeFault(Problem problem, int variable, Rational value) {
    return problem.isContinuous(variable) ? null : Rules.outside(value, Rational.ONE);
  }

  @Override
  public Optional<String> pointFault(Problem problem, List<Rational> point, Clock clock) {
    return rowFault(((BinaryProgram) problem).rows(), point, clock);
  }

  /** The first row that the point breaks, in words. */
  static Optional<String> rowFault(List<Row> rows, List<Rational> point, Clock clock) {
    for (Row row : rows) {
      Rational value = clock.valueAt(row, point);

      if (!row.admits(value)) {
        Rational lower = row.lower();
        String limit =
            lower != null && value.compareTo(lower) < 0 ? "below " + lower : "above " + row.upper();
        return Optional.of("breaks row " + row.name() + ": " + value + " is " + limit);
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean hasCheaper(Problem problem, List<Rational> costs, Rational bound, Clock clock) {
    return BranchAndBound.findsCheaper((BinaryProgram) problem, costs, bound, clock);
  }
}
