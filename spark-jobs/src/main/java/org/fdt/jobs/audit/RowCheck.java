package org.fdt.jobs.audit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fdt.Status;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Verdict;
import org.fdt.certificate.Witness;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.row.RowFactory;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Support;
import org.fdt.model.TwoEcGraph;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a row's proofs are true, are what its columns say, and are about its instance.
 */
final class RowCheck {
  private final ResultRow row;
  private final Optional<Proof> certificate;
  private final Optional<Proof> witness;

  /** The row is false, for the reason in the message. */
  static final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    Fault(String reason) {
      super(reason, null, false, false);
    }
  }

  /**
   * Checks all that can be checked without the instance.
   *
   * @throws Fault if the row is false
   */
  RowCheck(ResultRow row) {
    this.row = row;
    certificate = proved(Column.CERTIFICATE, Certificate.class);
    witness = proved(Column.WITNESS, Witness.class);
    Optional<Certificate> bound = certificate.map(Certificate.class::cast);
    Status status = row.status();
    require(status.label().equals(row.text(Column.STATUS)), "its status is unknown");
    agree(Column.GAP_BOUND_EXACT, bound.map(found -> found.factor().toString()).orElse(null));
    agree(Column.GAP_BOUND, bound.map(found -> found.factor().doubleValue()).orElse(null));
    agree(Column.GAP_IS_TIGHT, bound.filter(Certificate::isTight).isPresent());
    agree(
        Column.COUNTEREXAMPLE,
        row.has(Column.TARGET)
            && bound
                .filter(found -> RowFactory.refutes(found, number(row.text(Column.TARGET))))
                .isPresent());
    require(bound.isEmpty() || status == Status.OK, "it has a certificate, but is not ok");
    require(status != Status.OK || row.has(Column.SOLUTION), "it is ok without a solution");
    require(
        status != Status.UNBOUNDED_GAP || witness.isPresent(),
        "it claims an infinite gap without a witness");
  }

  int proofs() {
    return (certificate.isPresent() ? 1 : 0) + (witness.isPresent() ? 1 : 0);
  }

  private Optional<Proof> proved(Column column, Class<? extends Proof> kind) {
    if (!row.has(column)) {
      return Optional.empty();
    }
    Proof proof;
    try {
      proof = Proof.fromJson(row.text(column));
    } catch (InvalidInputException e) {
      throw new Fault("its " + column.label() + " cannot be read: " + e.getMessage());
    }
    require(kind.isInstance(proof), "its " + column.label() + " is of another format");
    if (Checker.check(proof) instanceof Verdict.Rejected rejected) {
      throw new Fault(rejected.reason());
    }
    return Optional.of(proof);
  }

  /**
   * Checks the row against its instance, built anew.
   *
   * @throws Fault if the row is false
   */
  void belongsTo(Instance instance) {
    agree(Column.SIZE, instance.size());
    Problem problem = instance.problem();
    certificate.ifPresent(
        proof -> {
          List<Rational> point = lift(problem, proof);
          require(
              instance.point().map(point::equals).orElse(true),
              "its certificate is about another point");
          agree(
              Column.LP_VALUE,
              instance.objective().map(costs -> costs.valueAt(point).doubleValue()).orElse(null));
        });
    witness.ifPresent(
        proof ->
            require(
                problem instanceof BinaryProgram program
                    && Witness.at(program, lift(problem, proof)).equals(proof),
                "its witness has the wrong costs"));
    if (row.has(Column.SOLUTION)) {
      List<Rational> solution = solution(instance);
      Checker.solutionFault(problem, solution)
          .ifPresent(
              fault -> {
                throw new Fault("its solution " + fault);
              });
      agree(
          Column.BEST_COST,
          instance.objective().map(costs -> costs.valueAt(solution).doubleValue()).orElse(null));
    }
    if (row.has(Column.COST_RATIO)) {
      double ratio = row.number(Column.BEST_COST) / row.number(Column.LP_VALUE);
      require(
          Math.abs(row.number(Column.COST_RATIO) - ratio) <= 1e-12 * Math.abs(ratio),
          "its cost_ratio is not best_cost / lp_value");
    }
    if (row.status() == Status.INFEASIBLE) {
      boolean solvable =
          problem instanceof BinaryProgram program
              ? Checker.hasSolution(program, Budget.unlimited())
              : Checker.solutionFault(
                      problem, Collections.nCopies(problem.variables(), Rational.TWO))
                  .isEmpty();
      require(!solvable, "it says infeasible, and there is a solution");
    }
  }

  /**
   * The proof's point in the whole problem, of which the proof's problem must be the restriction.
   */
  private static List<Rational> lift(Problem whole, Proof proof) {
    List<Rational> point = new ArrayList<>(Collections.nCopies(whole.variables(), Rational.ZERO));
    int found = 0;
    for (int i = 0; i < whole.variables() && found < proof.point().size(); i++) {
      if (isSame(whole, i, proof.problem(), found)) {
        point.set(i, proof.point().get(found++));
      }
    }
    require(
        new Support(whole, point).problem().equals(proof.problem()),
        "its proof is about another problem");
    return point;
  }

  private static boolean isSame(Problem whole, int i, Problem part, int j) {
    if (whole instanceof TwoEcGraph graph && part instanceof TwoEcGraph support) {
      return graph.from(i) == support.from(j) && graph.to(i) == support.to(j);
    }
    return whole.name(i).equals(part.name(j));
  }

  /** Reads the solution column back. Its entries are in the order of the variables. */
  private List<Rational> solution(Instance instance) {
    Deque<String> entries = new ArrayDeque<>(row.solution());
    List<Rational> values = new ArrayList<>();
    for (int i = 0; i < instance.problem().variables(); i++) {
      String name = instance.variableName(i);
      String entry = requireNonNullElse(entries.peek(), "");
      boolean hasValue =
          entry.startsWith(name)
              && entry.startsWith("=", name.length())
              && entry.substring(name.length() + 1).matches("-?\\d+(/\\d+)?");
      if (hasValue || (entry.equals(name) && !entries.isEmpty())) {
        entries.remove();
        values.add(hasValue ? number(entry.substring(name.length() + 1)) : Rational.ONE);
      } else {
        values.add(Rational.ZERO);
      }
    }
    require(
        entries.isEmpty(),
        "its solution names " + entries.peek() + ", which is no variable or is out of order");
    return instance.flipComplemented(values);
  }

  private static Rational number(String text) {
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw new Fault("it has " + text + " for a number");
    }
  }

  private void agree(Column column, @Nullable Object expected) {
    if (!Objects.equals(row.get(column), expected)) {
      throw new Fault(
          "its " + column.label() + " is " + row.get(column) + ", and should be " + expected);
    }
  }

  private static void require(boolean condition, String reason) {
    if (!condition) {
      throw new Fault(reason);
    }
  }
}
