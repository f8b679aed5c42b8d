package org.fdt.internal.lp.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.BoundedSimplex;
import org.fdt.internal.lp.FloatLp;
import org.fdt.internal.lp.GlopLp;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.LpStatus;
import org.fdt.internal.lp.RowSource;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.lp.cutrules.CutRows;
import org.fdt.model.Budget;
import org.fdt.model.CutRule;
import org.fdt.model.CutSet;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * A model's relaxation, within bounds that a search narrows and widens. It is solved in floating
 * point, and gives exact answers by guessing their fractions or else by an exact simplex. It takes
 * in the rows of a {@link RowSource} as they are broken.
 */
public final class MixedRelaxation {
  /** An LP whose tableau may have more entries goes to GLOP. */
  private static final long DENSE_ENTRIES = 1_000_000;

  /** A tableau of fractions may have so many. */
  private static final long EXACT_ENTRIES = 16_000_000;

  /** Where an unbounded LP is cut off, to see whether it breaks a cut out there. */
  private static final Rational FAR = Rational.parse("1e40");

  private final MixedModel model;
  private final FloatLp simplex;
  private final RowSource source;

  /** The model's rows, and then those that the source has given. */
  private final List<Row> rows;

  private double[] floatCosts;
  private final @Nullable Rational[] lower;
  private final @Nullable Rational[] upper;

  /** The variables whose bounds leave no value, and after them a bit for such a row. */
  private final BitSet crossed = new BitSet();

  /**
   * An exact answer, with the point if it is optimal.
   *
   * @param multipliers prove it. They are null if only GLOP's word is had for a large LP's optimum.
   */
  public record Optimum(LpStatus status, List<Rational> point, @Nullable Row multipliers) {
    public Optional<List<Rational>> ifOptimal() {
      return status == LpStatus.OPTIMAL ? Optional.of(point) : Optional.empty();
    }
  }

  static final Row NO_MULTIPLIERS = Row.named("").between(null, null);

  /** That of a model with its rules for cuts. */
  public MixedRelaxation(MixedModel model) {
    this(model, new CutRows(model));
  }

  /** That of a model's own rows and those of a source, which multipliers number after them. */
  public MixedRelaxation(MixedModel model, RowSource source) {
    this.model = model;
    simplex = isLarge(model) ? new GlopLp(model) : new BoundedSimplex(model);
    this.source = source;
    rows = new ArrayList<>(model.rows());
    floatCosts = new double[model.variables()];
    lower = new Rational[model.variables()];
    upper = new Rational[lower.length];
    IntStream.range(0, lower.length).forEach(this::release);
    crossed.set(
        lower.length, model.rows().stream().anyMatch(row -> areCrossed(row.lower(), row.upper())));
  }

  /** The point with other values for some unknown variables, if any put it into the relaxation. */
  public Optional<List<Rational>> completion(List<Rational> point, BitSet unknown, Budget budget) {
    return completion(point, unknown, Collections.nCopies(point.size(), Rational.ZERO), budget);
  }

  /** The same with the cheapest such values. The bounds of the known variables are not tested. */
  public Optional<List<Rational>> completion(
      List<Rational> point, BitSet unknown, List<Rational> costs, Budget budget) {
    IntStream.range(0, point.size())
        .filter(i -> !unknown.get(i))
        .forEach(i -> setBounds(i, point.get(i), point.get(i)));
    Optimum found = optimum(costs, budget);
    IntStream.range(0, point.size()).forEach(this::release);
    return found.ifOptimal();
  }

  /** The cuts that its multipliers number after the model's rows. The list grows as it works. */
  public List<CutSet> cuts() {
    return source.cuts();
  }

  /** Whether the model is too large for a dense tableau. */
  public static boolean isLarge(MixedModel model) {
    return entries(model) > DENSE_ENTRIES;
  }

  private static long entries(MixedModel model) {
    long height = model.rows().size();
    for (CutRule rule : model.cuts()) {
      height += 2L * rule.places().size();
    }
    return model.variables() * Math.min(model.variables(), height);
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
    floatCosts = costs;
    simplex.setCosts(costs);
  }

  /**
   * Solves it in floating point. Once its value has reached the cutoff, it looks for no more cuts.
   * {@link #rest} must follow the last estimate.
   */
  public LpStatus estimate(double cutoff, Budget budget) {
    if (!crossed.isEmpty()) {
      return LpStatus.INFEASIBLE;
    }
    simplex.dropSlackCuts();
    LpStatus status;
    do {
      status = simplex.solve(budget);
    } while (!source.isEmpty() && cutsOff(status, cutoff, budget));
    return status;
  }

  private boolean cutsOff(LpStatus status, double cutoff, Budget budget) {
    if (status == LpStatus.UNBOUNDED) {
      int known = rows.size();
      solveExactly(Arrays.stream(floatCosts).mapToObj(Fractions::onGrid).toList(), budget);
      return rows.size() > known;
    }
    double[] point = point();
    return status == LpStatus.OPTIMAL
        && value(point) < cutoff
        && take(source.broken(point, budget));
  }

  /** What a point costs in floating point. */
  public double value(double[] point) {
    double sum = 0;
    for (int i = 0; i < point.length; i++) {
      sum += floatCosts[i] * point[i];
    }
    return sum;
  }

  /** Makes some of the source's rows count in floating point. False if they all did. */
  private boolean take(List<Integer> broken) {
    int own = model.rows().size();
    boolean isNew = false;
    for (int number : broken) {
      while (rows.size() <= own + number) {
        rows.add(source.row(rows.size() - own));
        simplex.addCut(rows.get(rows.size() - 1));
      }
      isNew |= simplex.recall(own + number);
    }
    return isNew;
  }

  /** Frees any native memory. The next estimate may then have another budget. */
  public void rest() {
    simplex.rest();
  }

  /** The last estimate's optimum. */
  public double[] point() {
    return simplex.point();
  }

  /** Solves it exactly. */
  public Optimum optimum(List<Rational> costs, Budget budget) {
    setCosts(Fractions.toDoubles(costs));
    try {
      return guessedOptimum(estimate(Double.POSITIVE_INFINITY, budget), costs, budget)
          .orElseGet(() -> solveExactly(costs, budget));
    } finally {
      rest();
    }
  }

  /** The same, and always with its multipliers. */
  public Optimum proved(List<Rational> costs, Budget budget) {
    Optimum found = optimum(costs, budget);
    return found.multipliers == null ? solveExactly(costs, budget) : found;
  }

  private Optional<Optimum> guessedOptimum(LpStatus status, List<Rational> costs, Budget budget) {
    boolean isLarge = simplex instanceof GlopLp;
    if (status != LpStatus.OPTIMAL) {
      return isLarge && status == LpStatus.INFEASIBLE
          ? emptiness().map(proof -> new Optimum(status, List.of(), proof))
          : Optional.empty();
    }
    Predicate<List<Rational>> isInside =
        near ->
            isWithinBounds(near)
                && model.rows().stream().allMatch(row -> row.admits(row.valueAt(near)))
                && source.broken(near, budget).isEmpty();
    return guess(point())
        .filter(isInside)
        .or(
            () ->
                isLarge
                    ? VertexRecovery.recover(point(), rows, budget).filter(isInside)
                    : Optional.empty())
        .map(
            point ->
                new Optimum(
                    status,
                    point,
                    multipliers(status, costs, Rational.dot(costs, point)::equals).orElse(null)))
        .filter(found -> found.multipliers != null || isLarge);
  }

  private boolean isWithinBounds(List<Rational> point) {
    return IntStream.range(0, lower.length)
        .noneMatch(i -> areCrossed(lower[i], point.get(i)) || areCrossed(point.get(i), upper[i]));
  }

  /** Multipliers near those of the last estimate that prove it infeasible, if they do. */
  public Optional<Row> emptiness() {
    return multipliers(
        LpStatus.INFEASIBLE,
        Collections.nCopies(lower.length, Rational.ZERO),
        bound -> bound.signum() > 0);
  }

  /**
   * Solves it with no guessing, from the last estimate's basis.
   *
   * @throws IllConditioned if it is too large for that
   */
  public Optimum solveExactly(List<Rational> costs, Budget budget) {
    return crossed.isEmpty()
        ? solveExactly(costs, lower, upper, budget)
        : new Optimum(LpStatus.INFEASIBLE, List.of(), NO_MULTIPLIERS);
  }

  private Optimum solveExactly(
      List<Rational> costs, @Nullable Rational[] least, @Nullable Rational[] most, Budget budget) {
    if (entries(model) > EXACT_ENTRIES) {
      throw new IllConditioned("the LP is too large to be solved in fractions");
    }
    ExactSimplex exact = new ExactSimplex(costs, least, most, budget);
    rows.forEach(exact::add);
    exact.startFrom(simplex.basis());
    while (true) {
      int known = rows.size();
      LpStatus status = exact.solve();
      if (status == LpStatus.OPTIMAL) {
        take(source.broken(exact.point(), budget));
      } else if (status == LpStatus.UNBOUNDED && !source.isEmpty()) {
        solveExactly(costs, orElse(least, FAR.negate()), orElse(most, FAR), budget);
      }
      if (rows.size() == known) {
        return new Optimum(status, exact.point(), exact.multipliers());
      }
      rows.subList(known, rows.size()).forEach(exact::add);
    }
  }

  private static Rational[] orElse(@Nullable Rational[] bounds, Rational absent) {
    return Arrays.stream(bounds)
        .map(bound -> bound == null ? absent : bound)
        .toArray(Rational[]::new);
  }

  /** The solution that a vector is near, if its integers are those of one. */
  public Optional<List<Rational>> solution(double[] near, double[] costs, Budget budget) {
    Arrays.setAll(near, i -> isInteger(i) ? Math.rint(near[i]) : near[i]);
    Optional<List<Rational>> guessed = guess(near).filter(this::isSolution);
    if (guessed.isPresent() || IntStream.range(0, near.length).allMatch(this::isInteger)) {
      return guessed;
    }
    @Nullable Rational[] least = lower.clone();
    @Nullable Rational[] most = upper.clone();
    int[] integers = IntStream.range(0, near.length).filter(this::isInteger).toArray();
    try {
      IntStream.of(integers)
          .forEach(i -> setBounds(i, Fractions.onGrid(near[i]), Fractions.onGrid(near[i])));
      return Optional.of(
              optimum(Arrays.stream(costs).mapToObj(Fractions::onGrid).toList(), budget).point)
          .filter(this::isSolution);
    } finally {
      IntStream.of(integers).forEach(i -> setBounds(i, least[i], most[i]));
      setCosts(costs);
    }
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
          return LagrangianBound.of(costs, multipliers, rows, lower, upper)
              .filter(isEnough)
              .map(any -> multipliers);
        };
    return guess(values)
        .flatMap(tried)
        .or(() -> tried.apply(Arrays.stream(values).mapToObj(Fractions::onGrid).toList()));
  }
}
