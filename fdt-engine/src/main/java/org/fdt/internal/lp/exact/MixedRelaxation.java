package org.fdt.internal.lp.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.BoundedSimplex;
import org.fdt.internal.lp.LpStatus;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * A model's relaxation, within bounds that a search narrows and widens. It is solved in floating
 * point, and gives exact answers by guessing their fractions or else by an exact simplex.
 */
public final class MixedRelaxation {
  private final MixedModel model;
  private final BoundedSimplex simplex;
  private final @Nullable Rational[] lower;
  private final @Nullable Rational[] upper;

  /** The variables whose bounds leave no value, and after them a bit for such a row. */
  private final BitSet crossed = new BitSet();

  /** An exact answer, with the point if it is optimal, and with the multipliers that prove it. */
  public record Optimum(LpStatus status, List<Rational> point, Row multipliers) {}

  static final Row NO_MULTIPLIERS = Row.named("").between(null, null);

  public MixedRelaxation(MixedModel model) {
    this.model = model;
    simplex = new BoundedSimplex(model);
    lower = new Rational[model.variables()];
    upper = new Rational[lower.length];
    IntStream.range(0, lower.length).forEach(this::release);
    crossed.set(
        lower.length, model.rows().stream().anyMatch(row -> areCrossed(row.lower(), row.upper())));
  }

  private static boolean areCrossed(@Nullable Rational least, @Nullable Rational most) {
    return least != null && most != null && least.compareTo(most) > 0;
  }

  public void setBounds(int variable, @Nullable Rational least, @Nullable Rational most) {
    lower[variable] = least;
    upper[variable] = most;
    crossed.set(variable, areCrossed(least, most));
    simplex.setBounds(variable, least, most);
  }

  /** Gives a variable the model's bounds again. */
  public void release(int variable) {
    setBounds(variable, model.variable(variable).lower(), model.variable(variable).upper());
  }

  /** Runs a search with the variable at most some integer, or else above it. */
  public boolean within(int variable, Rational atMost, boolean isAbove, BooleanSupplier search) {
    Rational least = lower[variable];
    Rational most = upper[variable];
    Rational above = atMost.add(Rational.ONE);
    setBounds(
        variable,
        !isAbove ? least : least == null ? above : least.max(above),
        isAbove ? most : most == null ? atMost : most.min(atMost));
    try {
      return search.getAsBoolean();
    } finally {
      setBounds(variable, least, most);
    }
  }

  public void setCosts(double[] costs) {
    simplex.setCosts(costs);
  }

  /** Solves it in floating point. */
  public LpStatus estimate(Budget budget) {
    return crossed.isEmpty() ? simplex.solve(budget) : LpStatus.INFEASIBLE;
  }

  /** The last estimate's optimum. */
  public double[] point() {
    return simplex.point();
  }

  /** Solves it exactly. */
  public Optimum optimum(List<Rational> costs, Budget budget) {
    setCosts(Fractions.toDoubles(costs));
    if (estimate(budget) == LpStatus.OPTIMAL) {
      List<Rational> point =
          guess(point()).filter(near -> Checker.pointFault(model, near).isEmpty()).orElse(null);
      Optional<Row> proof =
          point == null
              ? Optional.empty()
              : multipliers(LpStatus.OPTIMAL, costs, Rational.dot(costs, point)::equals);
      if (point != null && proof.isPresent()) {
        return new Optimum(LpStatus.OPTIMAL, point, proof.get());
      }
    }
    return solveExactly(costs, budget);
  }

  /** The same with no guessing, from the last estimate's basis. */
  public Optimum solveExactly(List<Rational> costs, Budget budget) {
    return crossed.isEmpty()
        ? solveExactly(costs, lower, upper, budget)
        : new Optimum(LpStatus.INFEASIBLE, List.of(), NO_MULTIPLIERS);
  }

  private Optimum solveExactly(
      List<Rational> costs, @Nullable Rational[] least, @Nullable Rational[] most, Budget budget) {
    ExactSimplex exact = new ExactSimplex(costs, least, most, budget);
    model.rows().forEach(exact::add);
    exact.startFrom(simplex.basis());
    LpStatus status = exact.solve();
    return new Optimum(status, exact.point(), exact.multipliers());
  }

  /** The solution that the last estimate's optimum is near, if its integers are those of one. */
  public Optional<List<Rational>> solution(double[] costs, Budget budget) {
    double[] near = point();
    Arrays.setAll(near, i -> isInteger(i) ? Math.rint(near[i]) : near[i]);
    Optional<List<Rational>> guessed = guess(near).filter(this::isSolution);
    if (guessed.isPresent() || IntStream.range(0, near.length).allMatch(this::isInteger)) {
      return guessed;
    }
    @Nullable Rational[] least = lower.clone();
    @Nullable Rational[] most = upper.clone();
    IntStream.range(0, near.length)
        .filter(this::isInteger)
        .forEach(i -> least[i] = most[i] = Fractions.onGrid(near[i]));
    Optimum rest =
        solveExactly(
            Arrays.stream(costs).mapToObj(Fractions::onGrid).toList(), least, most, budget);
    return Optional.of(rest.point).filter(this::isSolution);
  }

  private boolean isInteger(int variable) {
    return model.variable(variable).isInteger();
  }

  private boolean isSolution(List<Rational> values) {
    return Checker.solutionFault(model, values).isEmpty();
  }

  private static Optional<List<Rational>> guess(double[] near) {
    return Fractions.guess(near, Tolerance.EQUAL);
  }

  /**
   * Exact multipliers near those of the last estimate, if they prove a bound that is enough. The
   * simplest fractions are tried first, since the proof of a tight bound needs the very ones.
   */
  public Optional<Row> multipliers(
      LpStatus status, List<Rational> costs, Predicate<Rational> isEnough) {
    if (!crossed.isEmpty()) {
      return Optional.of(NO_MULTIPLIERS);
    }
    Sparse near = Sparse.of(simplex.multipliers(status));
    double[] values = IntStream.range(0, near.size()).mapToDouble(near::value).toArray();
    Function<List<Rational>, Optional<Row>> tried =
        fractions -> {
          Row.Builder terms = Row.named("");
          IntStream.range(0, near.size()).forEach(k -> terms.plus(fractions.get(k), near.index(k)));
          Row multipliers = terms.between(null, null);
          return bound(costs, multipliers).filter(isEnough).map(any -> multipliers);
        };
    return guess(values)
        .flatMap(tried)
        .or(() -> tried.apply(Arrays.stream(values).mapToObj(Fractions::onGrid).toList()));
  }

  /** The Lagrangian bound on the cost of a point, if it is finite. */
  private Optional<Rational> bound(List<Rational> costs, Row multipliers) {
    Rational.Sum[] reduced = new Rational.Sum[lower.length];
    Arrays.setAll(reduced, i -> new Rational.Sum());
    Rational.Sum bound = new Rational.Sum();
    for (int k = 0; k < multipliers.size(); k++) {
      Row row = model.rows().get(multipliers.variable(k));
      Rational multiplier = multipliers.coefficient(k);
      Rational side = multiplier.signum() > 0 ? row.lower() : row.upper();
      if (side == null) {
        return Optional.empty();
      }
      bound.add(multiplier, side);
      IntStream.range(0, row.size())
          .forEach(t -> reduced[row.variable(t)].add(multiplier, row.coefficient(t)));
    }
    for (int i = 0; i < reduced.length; i++) {
      Rational cost = costs.get(i).subtract(reduced[i].value());
      Rational side = cost.signum() == 0 ? cost : cost.signum() > 0 ? lower[i] : upper[i];
      if (side == null) {
        return Optional.empty();
      }
      bound.add(cost, side);
    }
    return Optional.of(bound.value());
  }
}
