package org.fdt.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * A {@link FloatLp} that is too large for a dense tableau. GLOP gives no multipliers for an
 * infeasible LP, so those come from a second LP, which pays for breaking a row.
 */
public final class GlopLp implements FloatLp {
  private final List<Row> rows;
  private final double[] lower;
  private final double[] upper;
  private double[] costs;
  private double costScale = 1;
  private double[] point;
  private double[] duals = {};
  private int recalled;
  private @Nullable Loaded plain;
  private @Nullable Loaded elastic;

  /** The model's relaxation, at no cost. */
  public GlopLp(MixedModel model) {
    rows = new ArrayList<>(model.rows());
    recalled = rows.size();
    lower = new double[model.variables()];
    upper = new double[lower.length];
    costs = new double[lower.length];
    point = new double[lower.length];
    for (int i = 0; i < lower.length; i++) {
      setBounds(i, model.variable(i).lower(), model.variable(i).upper());
    }
  }

  /** A solver, with the bounds and rows that it has been told of. */
  private final class Loaded {
    final Solver solver;
    private final boolean isElastic;
    private final double[] ownLower = lower.clone();
    private final double[] ownUpper = upper.clone();
    private int ownRows;

    Loaded(boolean isElastic, Budget budget) {
      this.isElastic = isElastic;
      solver = Solver.dual(budget);
      for (int i = 0; i < lower.length; i++) {
        solver.addColumn(lower[i], upper[i], isElastic ? 0 : costs[i], new Sparse(0));
      }
    }

    Optional<double[]> minimize() {
      for (int i = 0; i < lower.length; i++) {
        if (ownLower[i] != lower[i] || ownUpper[i] != upper[i]) {
          ownLower[i] = lower[i];
          ownUpper[i] = upper[i];
          solver.setBounds(i, lower[i], upper[i]);
        }
      }
      for (; ownRows < rows.size(); ownRows++) {
        solver.addRow(rows.get(ownRows));
        for (int sign = -1; sign <= 1 && isElastic; sign += 2) {
          solver.addColumn(0, Double.POSITIVE_INFINITY, 1, new Sparse(1).add(ownRows, sign));
        }
      }
      Optional<double[]> optimum = solver.minimize();
      optimum.ifPresent(any -> duals = solver.duals());
      return optimum;
    }
  }

  @Override
  public void setBounds(int variable, @Nullable Rational least, @Nullable Rational most) {
    lower[variable] = FloatLp.below(least);
    upper[variable] = FloatLp.above(most);
  }

  @Override
  public void setCosts(double[] newCosts) {
    costScale = Math.max(Double.MIN_NORMAL, Arrays.stream(newCosts).map(Math::abs).max().orElse(0));
    costs = Arrays.stream(newCosts).map(cost -> cost / costScale).toArray();
    if (plain != null) {
      plain.solver.setCosts(costs);
    }
  }

  @Override
  public void addCut(Row row) {
    rows.add(row);
  }

  /** No cut is ever dropped. */
  @Override
  public boolean recall(int row) {
    boolean isNew = row >= recalled;
    recalled = Math.max(recalled, row + 1);
    return isNew;
  }

  @Override
  public LpStatus solve(Budget budget) {
    try {
      plain = plain != null ? plain : new Loaded(false, budget);
      Optional<double[]> optimum = plain.minimize();
      if (optimum.isPresent()) {
        point = optimum.get();
        return LpStatus.OPTIMAL;
      }
      elastic = elastic != null ? elastic : new Loaded(true, budget);
      double[] nearest =
          elastic
              .minimize()
              .orElseThrow(() -> new IllConditioned("GLOP calls a feasible LP infeasible"));
      // GLOP's last resort calls an unbounded LP infeasible.
      return Arrays.stream(nearest, lower.length, nearest.length).sum() > Tolerance.VIOLATED
          ? LpStatus.INFEASIBLE
          : LpStatus.UNBOUNDED;
    } catch (IllConditioned e) {
      return LpStatus.FAILED;
    }
  }

  @Override
  public double[] point() {
    return point.clone();
  }

  @Override
  public double[] multipliers(LpStatus status) {
    double scale = status == LpStatus.INFEASIBLE ? 1 : costScale;
    return Arrays.stream(duals)
        .map(dual -> Math.abs(dual) > Tolerance.EQUAL ? dual * scale : 0)
        .toArray();
  }

  /** The variables that are at no bound are paired with rows that have a price. */
  @Override
  public Basis basis() {
    Basis basis = new Basis(lower.length);
    PrimitiveIterator.OfInt priced =
        IntStream.range(0, duals.length).filter(r -> duals[r] != 0).iterator();
    for (int i = 0; i < lower.length && priced.hasNext(); i++) {
      if (Math.min(point[i] - lower[i], upper[i] - point[i]) > Tolerance.EQUAL) {
        basis.append(lower.length + priced.nextInt());
        basis.exchange(basis.height() - 1, i);
      }
    }
    return basis;
  }

  @Override
  public void rest() {
    Stream.of(plain, elastic).filter(Objects::nonNull).forEach(loaded -> loaded.solver.close());
    plain = null;
    elastic = null;
  }
}
