package org.fdt.internal.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.MixedModel;
import org.fdt.model.Row;

/**
 * A minimisation problem held by an OR-Tools solver. It stays alive between solves, so that each
 * starts from the last one's basis. It owns native memory until it is closed.
 */
public final class Solver implements AutoCloseable {
  /** GLOP's settings, tried in turn while it ends abnormally. Presolve would lose the basis. */
  private static final List<String> PRIMAL_FIRST =
      List.of(
          "use_preprocessing:false",
          "use_preprocessing:false use_dual_simplex:true use_scaling:false",
          "use_preprocessing:true");

  private static final List<String> DUAL_FIRST =
      List.of(
          "use_preprocessing:false use_dual_simplex:true",
          "use_preprocessing:false use_scaling:false",
          "use_preprocessing:true");

  /** SCIP must leave Ctrl-C to the JVM. */
  private static final String SCIP = "misc/catchctrlc = FALSE\n";

  /**
   * Far more than GLOP needs for each row and variable, unless wide numbers make it go in circles.
   */
  private static final long MOST_PIVOTS_FOR_EACH = 1000;

  private final MPSolver solver;
  private final MPObjective objective;
  private final List<String> settings;
  private final boolean isLp;
  private final boolean takesAnySolution;
  private final Budget budget;
  private final SolveGuard guard;
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<MPConstraint> rows = new ArrayList<>();
  private String pivotLimit = "";
  private String applied = "";

  /** OR-Tools would find such a row infeasible too, but would also write that to standard error. */
  private boolean hasCrossedRow;

  private Solver(String backEnd, List<String> settings, boolean takesAnySolution, Budget budget) {
    NativeLibrary.load();
    this.solver = Objects.requireNonNull(MPSolver.createSolver(backEnd), backEnd);
    this.objective = solver.objective();
    this.settings = settings;
    this.isLp = backEnd.equals("GLOP");
    this.takesAnySolution = takesAnySolution;
    this.budget = budget;
    this.guard = new SolveGuard(solver, budget);
  }

  /** GLOP's primal simplex, for LPs whose costs change or that gain columns. */
  public static Solver primal(Budget budget) {
    return new Solver("GLOP", PRIMAL_FIRST, false, budget);
  }

  /** GLOP's dual simplex, for LPs whose bounds change or that gain rows. */
  public static Solver dual(Budget budget) {
    return new Solver("GLOP", DUAL_FIRST, false, budget);
  }

  /** SCIP, which solves to optimality or stops at its first solution. */
  public static Solver integer(boolean firstSolution, Budget budget) {
    return new Solver(
        "SCIP",
        List.of(SCIP + ScipMemory.setting() + (firstSolution ? "limits/solutions = 1\n" : "")),
        firstSolution,
        budget);
  }

  /** SCIP, which gives the best solution that it has when time runs out. */
  public static Solver anytime(Budget budget) {
    return new Solver("SCIP", List.of(SCIP + ScipMemory.setting()), true, budget);
  }

  /** Adds a program's variables, at no cost, and its rows to an empty solver. */
  public Solver load(BinaryProgram program) {
    long size = 1L + program.variables() + program.rows().size();
    pivotLimit = isLp ? " max_number_of_iterations:" + MOST_PIVOTS_FOR_EACH * size : "";
    for (int i = 0; i < program.variables(); i++) {
      if (program.isContinuous(i)) {
        addColumn(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, new Sparse());
      } else {
        variables.add(solver.makeVar(0, 1, !isLp, ""));
      }
    }
    program.rows().forEach(this::addRow);
    return this;
  }

  /** The same for any model, less its rules for cuts. */
  public Solver load(MixedModel model) {
    for (MixedModel.Variable one : model.columns()) {
      variables.add(
          solver.makeVar(
              FloatLp.below(one.lower()),
              FloatLp.above(one.upper()),
              one.isInteger() && !isLp,
              ""));
    }
    model.rows().forEach(this::addRow);
    return this;
  }

  public void addRow(Row row) {
    addRow(FloatLp.below(row.lower()), FloatLp.above(row.upper()), Sparse.of(row));
  }

  public int addColumn(double lower, double upper, double cost, Sparse entries) {
    MPVariable variable = solver.makeNumVar(lower, upper, "");
    variables.add(variable);
    if (cost != 0) {
      objective.setCoefficient(variable, cost);
    }
    for (int k = 0; k < entries.size(); k++) {
      rows.get(entries.index(k)).setCoefficient(variable, entries.value(k));
    }
    return variables.size() - 1;
  }

  public int addRow(double lower, double upper, Sparse terms) {
    MPConstraint row = solver.makeConstraint(lower, upper);
    rows.add(row);
    hasCrossedRow |= lower > upper;
    for (int k = 0; k < terms.size(); k++) {
      row.setCoefficient(variables.get(terms.index(k)), terms.value(k));
    }
    return rows.size() - 1;
  }

  public void setBounds(int variable, double lower, double upper) {
    variables.get(variable).setBounds(lower, upper);
  }

  public void setCost(int variable, double cost) {
    objective.setCoefficient(variables.get(variable), cost);
  }

  public void setCosts(double[] costs) {
    for (int i = 0; i < costs.length; i++) {
      setCost(i, costs[i]);
    }
  }

  /**
   * Solves the problem, which must not be unbounded.
   *
   * @return an optimal point, or nothing if the problem is infeasible
   * @throws Budget.Exhausted if time runs out first, or the thread is interrupted
   * @throws ScipMemory.Exceeded if SCIP's memory does
   */
  public Optional<double[]> minimize() {
    budget.countLp();
    if (hasCrossedRow) {
      return Optional.empty();
    }
    MPSolver.ResultStatus status = MPSolver.ResultStatus.NOT_SOLVED;
    for (String setting : settings) {
      if (!setting.equals(applied)
          && !solver.setSolverSpecificParametersAsString(setting + pivotLimit)) {
        throw new IllegalStateException("the solver refused the settings " + setting);
      }
      applied = setting;
      status = isLp ? solve() : solveInTime();
      if (status == MPSolver.ResultStatus.INFEASIBLE) {
        return Optional.empty();
      }
      if (isAnswer(status)) {
        return Optional.of(variables.stream().mapToDouble(MPVariable::solutionValue).toArray());
      }
      budget.check();
      // Time has not run out. At its other limit SCIP is FEASIBLE with a solution, or ABNORMAL.
      if (!isLp && ScipMemory.isLimited()) {
        throw new ScipMemory.Exceeded(status == MPSolver.ResultStatus.FEASIBLE);
      }
      solver.reset();
    }
    throw new IllConditioned("status " + status + " in every setting");
  }

  /**
   * SCIP heeds its own time limit in more places than an interruption. But its clock runs on while
   * the process is suspended, and then it must start again.
   */
  private MPSolver.ResultStatus solveInTime() {
    while (true) {
      long millis = budget.remaining().toMillis() + 2;
      long start = System.nanoTime();
      solver.setTimeLimit(millis);
      MPSolver.ResultStatus status = solve();
      long taken = (System.nanoTime() - start) / 1_000_000;
      // SCIP stops a little early, when it expects its next step to pass the limit.
      if (isAnswer(status) || taken + taken / 10 + 20 < millis) {
        return status;
      }
      budget.check();
      solver.reset();
    }
  }

  private boolean isAnswer(MPSolver.ResultStatus status) {
    return status == MPSolver.ResultStatus.OPTIMAL
        || status == MPSolver.ResultStatus.INFEASIBLE
        || (takesAnySolution && status == MPSolver.ResultStatus.FEASIBLE);
  }

  private MPSolver.ResultStatus solve() {
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      if (!isLp) {
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      }
      return guard.during(() -> solver.solve(parameters));
    } finally {
      parameters.delete();
    }
  }

  /** The rows' dual values. They are valid from a solve until the next change. */
  public double[] duals() {
    return rows.stream().mapToDouble(MPConstraint::dualValue).toArray();
  }

  @Override
  public void close() {
    guard.release();
    solver.delete();
  }
}
