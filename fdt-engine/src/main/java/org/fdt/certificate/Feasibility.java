package org.fdt.certificate;

import java.util.List;
import java.util.Optional;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.fdt.model.TwoEcGraph;

/** Tests a vector against a problem's relaxation, and against integrality. */
final class Feasibility {
  private Feasibility() {}

  static Optional<String> fault(Problem problem, List<Rational> vector, boolean integral) {
    if (vector.size() != problem.variables()) {
      return Optional.of(
          "has " + vector.size() + " values for " + problem.variables() + " variables");
    }
    Rational most = problem instanceof TwoEcGraph ? Rational.TWO : Rational.ONE;
    for (int i = 0; i < vector.size(); i++) {
      Rational value = vector.get(i);
      if (problem.isContinuous(i)) {
        continue;
      }
      if (value.signum() < 0 || value.compareTo(most) > 0) {
        return Optional.of("has %s = %s, outside [0, %s]".formatted(problem.name(i), value, most));
      }
      if (integral && !value.isInteger()) {
        return Optional.of("has " + problem.name(i) + " = " + value + ", not an integer");
      }
    }
    return problem instanceof TwoEcGraph graph
        ? graphFault(graph, vector, integral)
        : rowFault((BinaryProgram) problem, vector);
  }

  private static Optional<String> rowFault(BinaryProgram program, List<Rational> vector) {
    for (Row row : program.rows()) {
      Rational value = row.valueAt(vector);
      if (!row.admits(value)) {
        Rational lower = row.lower();
        String limit =
            lower != null && value.compareTo(lower) < 0 ? "below " + lower : "above " + row.upper();
        return Optional.of("breaks row " + row.name() + ": " + value + " is " + limit);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> graphFault(
      TwoEcGraph graph, List<Rational> vector, boolean integral) {
    for (int e = 0; e < vector.size(); e++) {
      if (graph.isRequired(e) && vector.get(e).compareTo(Rational.ONE) < 0) {
        return Optional.of("has " + vector.get(e) + " on the required edge " + graph.name(e));
      }
    }
    if (graph.vertices() > vector.size() + 1) {
      return Optional.of("has too few edges to connect " + graph.vertices() + " vertices");
    }
    if (integral && Bridges.isTwoEdgeConnected(graph, vector)) {
      return Optional.empty();
    }
    return ExactCut.below(graph, vector, Rational.TWO)
        .map(cut -> "breaks the cut around {%s}: %s is below 2".formatted(cut.side(), cut.value()));
  }
}
