package org.fdt.internal.problems.binary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.fdt.certificate.Checker;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.point.columns.Pricing;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * Finds cheap solutions of a program with up to 64 variables, all binary, as bit sets. A broken row
 * needs one of the open variables that help it. The search branches on a variable that many such
 * needs hold, and its bound shares the prices out among them.
 */
public final class ImplicitEnumeration implements Pricing {
  /** A search that has found a solution looks for a better one for this many more visits. */
  private static final int FURTHER_VISITS = 32;

  /** Past this many visits, the bound is too weak for the rows that are not clauses. */
  private static final int MOST_VISITS_FOR_SUMS = 200_000;

  private static final int MOST_VISITS_FOR_CLAUSES = 20_000_000;

  private final Predicate<List<Rational>> meetsSums;
  private final Budget budget;
  private final int clauses;
  private final List<Sum> sums;
  private final long all;
  private final double[] unshared;
  private final double[] merit;

  /** The variables that some row minds being raised. */
  private final long harmful;

  /** The clauses, and then for each node on the path those that it has yet to satisfy. */
  private long[] needs;

  private double[] prices = {};
  private double best;
  private long cheapest;
  private long visits;
  private long lastVisit;

  /** A row that is not a clause: its terms must reach the least, and the helpers add to them. */
  private record Sum(Sparse terms, double least, long helpers) {
    double at(long chosen) {
      double value = 0;
      for (int k = 0; k < terms.size(); k++) {
        value += (chosen >>> terms.index(k) & 1) * terms.value(k);
      }
      return value;
    }
  }

  /** Says that another solver must take over: the search is too long, or the doubles too coarse. */
  static final class Unsuited extends RuntimeException {}

  /** The search for sets of variables that meet each clause, which is a set of some of them. */
  public static Pricing ofClauses(int variables, long[] clauses, Budget budget) {
    long used = LongStream.of(clauses).reduce(0, (a, b) -> a | b);
    return new ImplicitEnumeration(
        variables, used, 0, clauses, List.of(), solution -> true, budget);
  }

  static Optional<ImplicitEnumeration> of(BinaryProgram program, Budget budget) {
    int n = program.variables();
    if (program.hasContinuous() || n > Long.SIZE) {
      return Optional.empty();
    }
    LongStream.Builder clauses = LongStream.builder();
    List<Sum> sums = new ArrayList<>();
    long harmful = 0;
    for (Row row : new StandardForm(program).rows()) {
      long helpers = 0;
      double size = 0;
      for (int k = 0; k < row.size(); k++) {
        boolean helps = row.coefficient(k).signum() > 0;
        helpers |= helps ? 1L << row.variable(k) : 0;
        harmful |= helps ? 0 : 1L << row.variable(k);
        size += Math.abs(row.coefficient(k).doubleValue());
      }
      if (StandardForm.isClause(row)) {
        clauses.add(helpers);
      } else {
        double least = StandardForm.least(row).doubleValue() - Tolerance.NOISE * size;
        sums.add(new Sum(Sparse.of(row), least, helpers));
      }
    }
    long all = n == 0 ? 0 : -1L >>> (Long.SIZE - n);
    Predicate<List<Rational>> isSolution = one -> Checker.solutionFault(program, one).isEmpty();
    return Optional.of(
        new ImplicitEnumeration(
            n, all, harmful, clauses.build().toArray(), sums, isSolution, budget));
  }

  private ImplicitEnumeration(
      int variables,
      long all,
      long harmful,
      long[] clauses,
      List<Sum> sums,
      Predicate<List<Rational>> meetsSums,
      Budget budget) {
    this.all = all;
    this.harmful = harmful;
    this.clauses = clauses.length;
    this.sums = sums;
    this.meetsSums = meetsSums;
    this.budget = budget;
    unshared = new double[variables];
    merit = new double[variables];
    needs = Arrays.copyOf(clauses, 4 * (clauses.length + sums.size()));
  }

  boolean isCovering() {
    return harmful == 0;
  }

  /**
   * A solution that costs less than the limit, if there is one.
   *
   * @throws Unsuited if it cannot tell
   */
  @Override
  public Optional<List<Rational>> cheaperThan(double[] newPrices, double limit) {
    prices = newPrices;
    best = limit;
    visits = 0;
    lastVisit = Long.MAX_VALUE;
    // Variables that cost nothing are all taken, or the search would try every way to use them.
    long free = 0;
    for (int i = 0; i < prices.length; i++) {
      free |= prices[i] == 0 ? 1L << i & all & ~harmful : 0;
    }
    extend(free, all & ~free, 0, 0, clauses);
    if (best == limit) {
      return Optional.empty();
    }
    return Optional.of(solution(cheapest));
  }

  /** Keeps the variables that are still there, and meets each clause that they leave cheaply. */
  @Override
  public Optional<List<Rational>> resembling(List<Rational> foreign, double[] newPrices) {
    long chosen = 0;
    for (long rest = all; rest != 0; rest &= rest - 1) {
      chosen |=
          foreign.get(Long.numberOfTrailingZeros(rest)).signum() > 0 ? Long.lowestOneBit(rest) : 0;
    }
    for (int c = 0; c < clauses; c++) {
      chosen |= (needs[c] & chosen) == 0 ? 1L << least(needs[c], newPrices) : 0;
    }
    return sums.isEmpty() ? Optional.of(solution(chosen)) : Optional.empty();
  }

  private List<Rational> solution(long chosen) {
    long kept = minimal(chosen);
    Rational[] values = new Rational[merit.length];
    Arrays.setAll(values, i -> (kept >>> i & 1) == 0 ? Rational.ZERO : Rational.ONE);
    List<Rational> solution = List.of(values);
    if (!sums.isEmpty() && !meetsSums.test(solution)) {
      throw new Unsuited();
    }
    return solution;
  }

  private static int least(long variables, double[] values) {
    int least = Long.numberOfTrailingZeros(variables);
    for (long rest = variables & variables - 1; rest != 0; rest &= rest - 1) {
      int next = Long.numberOfTrailingZeros(rest);
      least = values[next] < values[least] ? next : least;
    }
    return least;
  }

  /** Visits a node. Its parent's needs are those in the given range. */
  private void extend(long chosen, long open, double cost, int from, int to) {
    if (cost >= best || !mayVisit()) {
      return;
    }
    if (needs.length < 2 * to - from + sums.size()) {
      needs = Arrays.copyOf(needs, 2 * (2 * to - from + sums.size()));
    }
    int inherited = to;
    for (int c = from; c < to; c++) {
      needs[inherited] = needs[c] & open;
      inherited += (needs[c] & chosen) == 0 ? 1 : 0;
    }
    int end = inherited;
    for (Sum sum : sums) {
      if (sum.at(chosen) < sum.least) {
        needs[end++] = sum.at(chosen | (open & sum.helpers)) < sum.least ? 0 : open & sum.helpers;
      }
    }
    long forced = 0;
    for (int c = to; c < end; c++) {
      if (needs[c] == 0) {
        return;
      }
      forced |= Long.bitCount(needs[c]) == 1 ? needs[c] : 0;
    }
    if (end == to) {
      best = cost;
      cheapest = chosen;
      lastVisit = Math.min(lastVisit, visits + FURTHER_VISITS);
    } else if (forced != 0) {
      extend(chosen | forced, open & ~forced, cost + price(forced), to, inherited);
    } else if (cost + shares(to, end) < best) {
      long next = mostNeeded(to, end);
      extend(chosen | next, open & ~next, cost + price(next), to, inherited);
      extend(chosen, open & ~next, cost, to, inherited);
    }
  }

  private boolean mayVisit() {
    if (++visits % 1024 == 0) {
      budget.check();
      if (visits > (sums.size() > clauses / 8 ? MOST_VISITS_FOR_SUMS : MOST_VISITS_FOR_CLAUSES)) {
        throw new Unsuited();
      }
    }
    return visits <= lastVisit;
  }

  /** What meeting the needs costs at least. Each takes its share, the pairs before the others. */
  private double shares(int from, int to) {
    System.arraycopy(prices, 0, unshared, 0, prices.length);
    long spent = 0;
    double total = 0;
    for (int pass = 0; pass < 2; pass++) {
      for (int c = from; c < to; c++) {
        if ((needs[c] & spent) == 0 && (pass > 0 || Long.bitCount(needs[c]) == 2)) {
          double share = unshared[least(needs[c], unshared)];
          for (long rest = needs[c]; rest != 0; rest &= rest - 1) {
            int variable = Long.numberOfTrailingZeros(rest);
            unshared[variable] -= share;
            spent |= unshared[variable] <= 0 ? 1L << variable : 0;
          }
          total += share;
        }
      }
    }
    return total;
  }

  private long mostNeeded(int from, int to) {
    Arrays.fill(merit, 0);
    for (int c = from; c < to; c++) {
      int size = Long.bitCount(needs[c]);
      double weight = price(needs[c]) / (size * size * size) + Tolerance.EQUAL;
      for (long rest = needs[c]; rest != 0; rest &= rest - 1) {
        merit[Long.numberOfTrailingZeros(rest)] += weight;
      }
    }
    int most = 0;
    for (int i = 1; i < merit.length; i++) {
      most = merit[i] > merit[most] ? i : most;
    }
    return 1L << most;
  }

  private double price(long variables) {
    double total = 0;
    for (long rest = variables; rest != 0; rest &= rest - 1) {
      total += prices[Long.numberOfTrailingZeros(rest)];
    }
    return total;
  }

  /** The solution, less each variable that the rows can spare. */
  private long minimal(long solution) {
    long kept = solution;
    for (long rest = solution; rest != 0; rest &= rest - 1) {
      long without = kept & ~Long.lowestOneBit(rest);
      boolean holds = true;
      for (int c = 0; c < clauses && holds; c++) {
        holds = (needs[c] & without) != 0;
      }
      for (Sum sum : sums) {
        holds = holds && sum.at(without) >= sum.least;
      }
      kept = holds ? without : kept;
    }
    return kept;
  }
}
