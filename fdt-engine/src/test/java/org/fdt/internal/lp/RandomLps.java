package org.fdt.internal.lp;

import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/** Small, degenerate LPs with boxed variables, and GLOP as the oracle of their values. */
public final class RandomLps {
  public static final Offset<Double> CLOSE = within(1e-7);

  private RandomLps() {}

  /** Some have no point. */
  public static MixedModel draw(Random random) {
    MixedModel.Builder model = MixedModel.minimize("lp");
    int variables = 1 + random.nextInt(7);
    for (int i = 0; i < variables; i++) {
      int lower = random.nextInt(-2, 2);
      model.add(
          new MixedModel.Variable(
              "x" + i,
              Rational.of(random.nextInt(-3, 4)),
              Rational.of(lower),
              Rational.of(lower + random.nextInt(5)),
              false));
    }
    rows(variables, random).forEach(model::add);
    return model.build();
  }

  /** Inequalities, ranges and equations. */
  public static List<Row> rows(int variables, Random random) {
    List<Row> rows = new ArrayList<>();
    for (int r = random.nextInt(6); r > 0; r--) {
      Row.Builder terms = Row.named("r" + r);
      IntStream.range(0, variables).forEach(i -> terms.plus(random.nextInt(-2, 4), i));
      Rational lower = Rational.of(random.nextInt(-6, 6), 2);
      Rational upper = lower.add(Rational.of(random.nextInt(8)));
      int kind = random.nextInt(4);
      rows.add(terms.between(kind == 0 ? null : lower, kind == 1 ? null : upper));
    }
    return rows;
  }

  /** The relaxation's least value, unless it has no point. */
  public static Optional<Double> byGlop(MixedModel model) {
    try (Solver glop = Solver.primal(Budget.unlimited())) {
      for (MixedModel.Variable one : model.columns()) {
        glop.addColumn(
            end(one.lower(), -1), end(one.upper(), 1), one.cost().doubleValue(), new Sparse());
      }
      model
          .rows()
          .forEach(row -> glop.addRow(end(row.lower(), -1), end(row.upper(), 1), Sparse.of(row)));
      return glop.minimize().map(Sparse.of(Fractions.toDoubles(model.costs()))::dot);
    }
  }

  private static double end(Rational bound, int side) {
    return bound == null ? side * Double.POSITIVE_INFINITY : bound.doubleValue();
  }

  /** The lower bound on some costs that multipliers on the rows prove, by weak duality. */
  public static Rational dualBound(MixedModel model, List<Rational> costs, Row multipliers) {
    List<Rational> rest = new ArrayList<>(costs);
    Rational bound = Rational.ZERO;
    for (int k = 0; k < multipliers.size(); k++) {
      Row row = model.rows().get(multipliers.variable(k));
      Rational weight = multipliers.coefficient(k);
      bound = bound.add(weight.multiply(weight.signum() > 0 ? row.lower() : row.upper()));
      for (int t = 0; t < row.size(); t++) {
        rest.set(
            row.variable(t),
            rest.get(row.variable(t)).subtract(weight.multiply(row.coefficient(t))));
      }
    }
    for (int i = 0; i < rest.size(); i++) {
      MixedModel.Variable one = model.variable(i);
      bound = bound.add(rest.get(i).multiply(rest.get(i).signum() > 0 ? one.lower() : one.upper()));
    }
    return bound;
  }

  /** Beale's LP, on which the textbook simplex method cycles. Its least value is -1/20. */
  public static MixedModel cycling() {
    MixedModel.Builder model = MixedModel.minimize("Beale");
    Stream.of("-3/4", "150", "-1/50", "6")
        .forEach(
            cost ->
                model.add(
                    new MixedModel.Variable(
                        "x" + cost, Rational.parse(cost), Rational.ZERO, null, false)));
    model.add(row("1/4", "-60", "-1/25", "9").atMost(0));
    model.add(row("1/2", "-90", "-1/50", "3").atMost(0));
    model.add(row("0", "0", "1", "0").atMost(1));
    return model.build();
  }

  private static Row.Builder row(String... coefficients) {
    return Row.dense("", Stream.of(coefficients).map(Rational::parse).toList());
  }

  /** An LP whose value falls without end along x = y. */
  public static MixedModel unbounded() {
    MixedModel.Builder model = MixedModel.minimize("unbounded");
    model.add(
        Row.named("")
            .plus(1, model.continuous("x", -1))
            .plus(-1, model.continuous("y", 0))
            .atMost(1));
    return model.build();
  }
}
