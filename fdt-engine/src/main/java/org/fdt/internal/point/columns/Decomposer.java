package org.fdt.internal.point.columns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.IllConditioned;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.internal.point.branchandbound.Solution;
import org.fdt.internal.point.branchandbound.TreeSearch;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.rules.ConeRows;
import org.fdt.model.Budget;
import org.fdt.model.Rational;

/**
 * Column generation in floating point, at one point after another of a model. It keeps the
 * solutions that it finds, so that most points need no search. One thread may use it.
 */
public final class Decomposer {
  private final GapDefinition definition;
  private final ConeRows cone;
  private final SolutionPool pool = new SolutionPool();
  private final TreeSearch search;
  private final double[] signed;
  private SolutionMoves moves = new SolutionMoves(List.of());

  public Decomposer(GapDefinition definition) {
    this(definition, new TreeSearch(definition));
  }

  /** One that takes its solutions from the given search. */
  public Decomposer(GapDefinition definition, TreeSearch search) {
    this.definition = definition;
    cone = new ConeRows(definition.cone());
    this.search = search;
    signed = new double[definition.variables()];
  }

  /**
   * What floating point finds at a point. It proves nothing.
   *
   * @param factor infinite if no solution bounds it
   * @param isGap whether no solution was found that lowers the factor
   * @param costs those that bar a smaller factor. A variable that no decomposition may use has an
   *     infinite one.
   */
  @SuppressWarnings("ArrayRecordComponent") // Estimates are not compared.
  public record Estimate(double factor, boolean isGap, double[] costs) {}

  /** Lets it make new solutions from old ones, by some permutations that keep the solutions. */
  public void useSymmetries(List<int[]> permutations) {
    moves = new SolutionMoves(permutations);
  }

  /** Keeps a vector for later points, if it is a solution. */
  public void offer(List<Rational> values) {
    if (Checker.solutionFault(definition.solved().model(), values).isEmpty()) {
      pool.add(Solution.of(definition, values));
    }
  }

  /** Lowers the factor at a point until it is below the goal, or is the gap. */
  public Estimate estimate(List<Rational> point, double goal, Budget budget) {
    BitSet off = definition.offSupport(point);
    try (MasterLp master = master(point, off, budget)) {
      boolean isBelowGoal = reaches(goal, master, off, budget);
      double[] costs = costs(master);
      definition.barred(off).stream().forEach(i -> costs[i] = Double.POSITIVE_INFINITY);
      return new Estimate(master.factor(), !isBelowGoal, costs);
    }
  }

  /**
   * Whether it proves, in exact arithmetic, that the gap at the point is below the bound or, unless
   * it must be strict, equal to it. False proves nothing.
   */
  public boolean provesWithin(
      List<Rational> point, Rational bound, boolean isStrict, Budget budget) {
    double goal = bound.doubleValue() * (1 + (isStrict ? -1 : 1) * Tolerance.EQUAL);
    return factorWithin(point, bound, goal, budget)
        .filter(factor -> !isStrict || !factor.equals(bound))
        .isPresent();
  }

  /**
   * A factor at the point that is at most the bound, if it proves one in exact arithmetic.
   *
   * @param goal it works until the factor is below this, or is the gap as far as floating point can
   *     tell
   */
  public Optional<Rational> factorWithin(
      List<Rational> point, Rational bound, double goal, Budget budget) {
    return mixWithin(point, bound, goal, budget).flatMap(mix -> mix.factor(point));
  }

  /** A certificate with the bound as its factor, if it finds one. */
  public Optional<Certificate> certify(List<Rational> point, Rational bound, Budget budget) {
    return mixWithin(point, bound, bound.doubleValue() * (1 + Tolerance.EQUAL), budget)
        .map(
            mix ->
                new Certificate(
                    definition.problem(),
                    point,
                    bound,
                    mix.terms(),
                    null,
                    definition.derivation(mix.multipliers(bound))));
  }

  private Optional<ConvexCombination> mixWithin(
      List<Rational> point, Rational bound, double goal, Budget budget) {
    BitSet off = definition.offSupport(point);
    try (MasterLp master = master(point, off, budget)) {
      reaches(goal, master, off, budget);
      return master.factor() < bound.doubleValue() * (1 + Tolerance.EQUAL)
          ? master.mix(definition, point, factor -> factor.compareTo(bound) <= 0)
          : Optional.empty();
    } catch (IllConditioned e) {
      return Optional.empty();
    }
  }

  MasterLp master(List<Rational> point, BitSet offSupport, Budget budget) {
    double[] near = Fractions.toDoubles(point);
    return MasterLp.of(
        definition,
        near,
        offSupport,
        definition.model().maximizes() ? new BitSet() : cone.routable(near),
        budget);
  }

  /** Adds columns until the factor is below the goal, or none helps. True if it is the former. */
  boolean reaches(double goal, MasterLp master, BitSet offSupport, Budget budget) {
    BitSet barred = definition.barred(offSupport);
    // A variable that is 0 at the point has a row only because a rule mentions it.
    BitSet shunned = new BitSet();
    for (int i : definition.costed()) {
      shunned.set(i, master.capacity()[i] == 0 && !offSupport.get(i));
    }
    pool.select(barred, shunned, definition.variables());
    return master.reaches(goal, same -> !master.isStalled() && addColumns(master, barred, budget));
  }

  /** The search is asked only for costs that are in the cone, and that no known solution beats. */
  private boolean addColumns(MasterLp master, BitSet barred, Budget budget) {
    ConeRows.Routed<double[]> routed = cone.routed(master.prices(), master.routable());
    double[] costs = routed.costs();
    List<ConeRows.ConeRow> broken = routed.broken();
    broken.forEach(master::add);
    int sign = definition.model().maximizes() ? -1 : 1;
    Arrays.setAll(signed, i -> sign * costs[i]);
    Solution solution = moves.cheaperThan(signed, master.limit(), barred, master.known());
    if (solution == null) {
      solution = pool.cheaperThan(signed, master.limit());
    }
    if (solution == null && broken.isEmpty()) {
      solution = search.cheaperThan(signed, master.limit(), barred, false, budget).orElse(null);
      if (solution == null) {
        return false;
      }
      pool.add(solution);
    }
    if (solution != null) {
      master.add(SolutionColumn.of(solution, master.routable(), routed));
    }
    return true;
  }

  /** The master's prices, with those of the variables that it routes. */
  double[] costs(MasterLp master) {
    return cone.routed(master.prices(), master.routable()).costs();
  }

  /** The solutions that it has kept. */
  Stream<List<Rational>> solutions() {
    return pool.all().stream().map(Solution::values);
  }

  TreeSearch search() {
    return search;
  }

  ConeRows cone() {
    return cone;
  }
}
