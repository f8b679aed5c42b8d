package org.fdt.internal.problems.binary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdt.internal.lp.Solver;
import org.fdt.internal.lp.Sparse;
import org.fdt.internal.lp.Tolerance;
import org.fdt.internal.lp.exact.Fractions;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A dive that the costs steer, for any binary program. It fixes the fractional variable that
 * repairs most of the unsatisfied rows for its cost, re-solves the cost LP, and backs up when that
 * is infeasible. The first dive is greedy; later ones add noise to the scores and keep part of the
 * best solution. The effort is counted in dives and LPs, not in seconds, so that a run can be
 * repeated.
 */
final class GuidedDive {
  private static final int DIVES = 60;
  private static final int FRESH_DIVES = 6;

  /** No dive starts after this much work, in LP solves times rows and columns. */
  private static final long EFFORT = 4_000_000;

  /** A dive fixes several variables for each LP when more than this many are fractional. */
  private static final int ONE_AT_A_TIME = 300;

  private static final int BACKTRACKS_AFTER_FIRST_SOLUTION = 30;
  private static final double NOISE = 0.4;
  private static final double KEPT_SHARE = 0.6;

  private final SparseProgram matrix;
  private final List<Rational> exactCosts;
  private final double[] costs;
  private final double meanCost;
  private final Random random;
  private final Budget budget;
  private final DomToIp domToIp;
  private final Deque<Decision> path = new ArrayDeque<>();
  private @Nullable List<Rational> best;
  private double bestCost = Double.POSITIVE_INFINITY;

  private record Decision(int variable, int value, boolean lastResort) {}

  GuidedDive(BinaryProgram program, List<Rational> costs, Random random, Budget budget) {
    this.matrix = new SparseProgram(program);
    this.exactCosts = costs;
    this.costs = Fractions.toCosts(costs);
    this.meanCost = Arrays.stream(this.costs).average().orElse(0);
    this.random = random;
    this.budget = budget;
    this.domToIp = new DomToIp(matrix, budget);
  }

  /** The best solution of all dives. If time runs out after the first, the best so far. */
  Optional<List<Rational>> run() {
    long size = (long) matrix.rows.length + matrix.variables();
    try (Solver lp = Solver.dual(budget)) {
      lp.load(matrix.program).setCosts(costs);
      for (int dive = 0; dive < DIVES && (dive == 0 || budget.lpSolves() * size < EFFORT); dive++) {
        if (dive >= FRESH_DIVES && best != null) {
          keepPartOf(best, lp);
        }
        dive(lp, dive == 0 ? 0 : NOISE);
        while (!path.isEmpty()) {
          undo(lp);
        }
        if (best == null || bestCost == 0) {
          break;
        }
      }
    } catch (Budget.Exhausted e) {
      if (best == null) {
        throw e;
      }
    }
    return Optional.ofNullable(best);
  }

  private void dive(Solver lp, double noise) {
    int backtracks = 0;
    while (true) {
      double[] point = lp.minimize().orElse(null);
      if (point != null && cost(point) > bestCost * (1 + Tolerance.EQUAL) && !matrix.isCovering()) {
        point = null;
      }
      if (point != null) {
        List<Integer> candidates = ranked(point, noise);
        if (!candidates.isEmpty()) {
          fixLeaders(lp, candidates);
          continue;
        }
        if (offer(point)) {
          return;
        }
      }
      if ((best != null && ++backtracks > BACKTRACKS_AFTER_FIRST_SOLUTION) || !backUp(lp)) {
        return;
      }
    }
  }

  /** The fractional variables, the most useful for their cost first. */
  private List<Integer> ranked(double[] point, double noise) {
    double[] whole = new double[point.length];
    List<Integer> fractional = new ArrayList<>();
    for (int i = 0; i < point.length; i++) {
      boolean open = !matrix.program.isContinuous(i) && Tolerance.snap(point[i]) % 1 != 0;
      whole[i] = open ? 0 : point[i];
      if (open) {
        fractional.add(i);
      }
    }
    double[] activity = Arrays.stream(matrix.rows).mapToDouble(row -> row.dot(whole)).toArray();
    double[] score = new double[point.length];
    for (int i : fractional) {
      double price = costs[i] + (meanCost > 0 ? 1e-3 * meanCost : 1);
      score[i] = point[i] * repair(i, activity) / price * (1 + noise * random.nextDouble());
    }
    fractional.sort(Comparator.comparingDouble(i -> -score[i]));
    // A variable that repairs nothing goes the cheap way, to 0; the sign says so to the caller.
    return fractional.stream().map(i -> score[i] > 0 ? i : ~i).toList();
  }

  /**
   * The shares of the rows' violations that raising the variable to 1 removes, less any it adds.
   */
  private double repair(int variable, double[] activity) {
    Sparse column = matrix.columns[variable];
    double total = 0;
    for (int k = 0; k < column.size(); k++) {
      int row = column.index(k);
      double before = Math.max(0, matrix.violation(row, activity[row]));
      double after = Math.max(0, matrix.violation(row, activity[row] + column.value(k)));
      if (Math.max(before, after) > Tolerance.VIOLATED) {
        total += (before - after) / Math.max(before, after);
      }
    }
    return total;
  }

  /** Fixes the best candidate and, on a large model, more that share no row with those fixed. */
  private void fixLeaders(Solver lp, List<Integer> candidates) {
    int wanted = candidates.size() > ONE_AT_A_TIME ? candidates.size() / 40 : 1;
    BitSet touched = new BitSet();
    for (int candidate : candidates.subList(0, wanted)) {
      int variable = Math.max(candidate, ~candidate);
      Sparse column = matrix.columns[variable];
      if (IntStream.range(0, column.size()).noneMatch(k -> touched.get(column.index(k)))) {
        IntStream.range(0, column.size()).forEach(k -> touched.set(column.index(k)));
        decide(lp, new Decision(variable, candidate >= 0 ? 1 : 0, false));
      }
    }
  }

  private void keepPartOf(List<Rational> solution, Solver lp) {
    for (int i = 0; i < solution.size(); i++) {
      if (!matrix.program.isContinuous(i)
          && solution.get(i).signum() > 0
          && random.nextDouble() < KEPT_SHARE) {
        decide(lp, new Decision(i, 1, true));
      }
    }
  }

  /** Takes the other branch of the latest decision that has one left. */
  private boolean backUp(Solver lp) {
    while (!path.isEmpty()) {
      Decision last = undo(lp);
      if (!last.lastResort) {
        decide(lp, new Decision(last.variable, 1 - last.value, true));
        return true;
      }
    }
    return false;
  }

  private void decide(Solver lp, Decision decision) {
    path.push(decision);
    lp.setBounds(decision.variable, decision.value, decision.value);
  }

  private Decision undo(Solver lp) {
    Decision last = path.pop();
    lp.setBounds(last.variable, 0, 1);
    return last;
  }

  /** Trims an integral point, dearest variables first, and keeps it unless it is worse. */
  private boolean offer(double[] point) {
    Optional<List<Rational>> solution = Relaxation.complete(matrix.program, point, budget);
    if (solution.isEmpty()) {
      return false;
    }
    int[] order =
        IntStream.range(0, costs.length)
            .filter(i -> costs[i] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -costs[i]))
            .mapToInt(i -> i)
            .toArray();
    List<Rational> trimmed = domToIp.trim(solution.get(), order);
    if (best == null
        || Rational.dot(exactCosts, trimmed).compareTo(Rational.dot(exactCosts, best)) <= 0) {
      best = trimmed;
      bestCost = cost(Fractions.toDoubles(trimmed));
    }
    return true;
  }

  private double cost(double[] point) {
    return IntStream.range(0, costs.length).mapToDouble(i -> costs[i] * point[i]).sum();
  }
}
