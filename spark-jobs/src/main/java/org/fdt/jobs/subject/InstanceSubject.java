package org.fdt.jobs.subject;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.Options;
import org.fdt.certificate.Certificate;
import org.fdt.certificate.Checker;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Witness;
import org.fdt.internal.formats.model.LpWriter;
import org.fdt.internal.gap.WorstPoint;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.proofs.Placement;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.FalseRow;
import org.fdt.jobs.row.ResultRow;
import org.fdt.model.BinaryProgram;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.Objective;
import org.fdt.model.Problem;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.fdt.model.Support;
import org.fdt.spi.Method;
import org.fdt.spi.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Instance} as a subject.
 *
 * @param remark goes into the message of each of its rows
 */
public record InstanceSubject(Instance instance, String remark) implements Subject {
  /** The subject of a model, which every method takes if a binary program has its gap. */
  static Subject of(MixedInstance model, String remark) {
    String notes;
    try {
      notes = ParsedFile.remark(GapDefinition.of(model).notes());
    } catch (InvalidInputException e) {
      // A heuristic may still find a solution. Any other method's row gives the cause.
      return new MixedSubject(model, remark);
    }
    String all = remark + (remark.isEmpty() || notes.isEmpty() ? "" : "; ") + notes;
    return GapDefinition.binary(model)
        .<Subject>map(program -> new InstanceSubject(program, all))
        .orElseGet(() -> new MixedSubject(model, all));
  }

  @Override
  public String name() {
    return instance.name();
  }

  @Override
  public void describe(BiConsumer<Column, @Nullable Object> columns) {
    Problem problem = instance.problem();
    columns.accept(Column.SIZE, instance.size());
    columns.accept(Column.MAXIMIZE, instance.objective().map(Objective::maximizes).orElse(null));
    columns.accept(Column.VARIABLES, problem.variables());
    columns.accept(Column.DRAWS, instance.draws());
    columns.accept(Column.PROBLEM, instance.tree().isPresent() ? "tap" : problem.type().label());
    columns.accept(
        Column.CONSTRAINTS,
        problem instanceof BinaryProgram program ? program.rows().size() : null);
  }

  @Override
  public RunResult solve(Method method, Options options) {
    return RunResult.of(Fdt.solve(instance, method, options), remark, instance::describe);
  }

  @Override
  public Optional<String> worstFile(Gap gap) {
    return gap.worstCosts()
        .map(costs -> LpWriter.text(instance, costs, WholeModels.claimOfCosts(gap)));
  }

  @Override
  public void check(
      ResultRow row, Optional<Claim> certificate, Optional<Claim> witness, Budget budget) {
    // A whole model's row is about its worst point, whichever point it was given.
    Optional<List<Rational>> given = instance.point().filter(any -> row.modelStatus().isEmpty());
    if (certificate.isPresent()) {
      Optional<Proof> proof = proof(certificate.get());
      List<Rational> placed =
          firstThatFits(
              test -> proof.flatMap(own -> Placement.point(instance, own, test, budget)),
              point ->
                  given.map(point::equals).orElse(true)
                      ? row.difference(Column.LP_VALUE, value(point))
                      : Optional.of("its certificate is about another point"),
              "its proof is about another problem");
      requireWorstFile(
          row, () -> WorstPoint.of(instance.problem(), placed, (Certificate) proof.orElseThrow()));
    }
    given.ifPresent(point -> row.requireIfStored(Column.LP_VALUE, value(point)));
    if (witness.isPresent()) {
      Witness whole = (Witness) placed(witness.get(), budget);
      requireWorstFile(row, () -> WorstPoint.of(whole));
    }
    if (row.has(Column.SOLUTION)) {
      solution(row, budget);
    }
    FalseRow.unless(
        row.status() != Status.INFEASIBLE || !Checker.hasSolution(instance.problem(), budget),
        "it says infeasible, and there is a solution");
  }

  private void requireWorstFile(ResultRow row, Supplier<WorstPoint> worst) {
    WholeModels.requireWorstFile(row, () -> LpWriter.text(instance, worst.get().costs(), ""));
  }

  /** A row's witness with the whole program and, if the row has one, its solution. */
  public Claim wholeWitness(Claim stored, ResultRow row, Budget budget) {
    Witness whole = (Witness) placed(stored, budget);
    return new ProofClaim(
        row.has(Column.SOLUTION) ? whole.withSolution(solution(row, budget)) : whole);
  }

  private Proof placed(Claim witness, Budget budget) {
    return proof(witness)
        .flatMap(proof -> Placement.about(instance, proof, budget))
        .orElseThrow(
            () -> new FalseRow("its witness is about another problem, or has the wrong costs"));
  }

  private static Optional<Proof> proof(Claim claim) {
    return claim instanceof ProofClaim own ? Optional.of(own.proof()) : Optional.empty();
  }

  /** The row's solution in the instance's variables. It must be feasible, at the stated cost. */
  private List<Rational> solution(ResultRow row, Budget budget) {
    return firstThatFits(
        test -> Placement.solution(instance, row.solution(), test, budget),
        values ->
            Checker.solutionFault(instance.problem(), values)
                .map(fault -> "its solution " + fault)
                .or(() -> row.difference(Column.BEST_COST, value(values))),
        "its solution has a name that is no variable or is out of order, or lacks a required edge");
  }

  /** A reading without a fault. If there is none, the first reading's fault is the row's. */
  private static List<Rational> firstThatFits(
      Function<Predicate<List<Rational>>, Optional<List<Rational>>> search,
      Function<List<Rational>, Optional<String>> faultOf,
      String ifNoReading) {
    List<String> first = new ArrayList<>();
    return search
        .apply(
            reading -> {
              Optional<String> fault = faultOf.apply(reading);
              fault.filter(any -> first.isEmpty()).ifPresent(first::add);
              return fault.isEmpty();
            })
        .orElseThrow(() -> new FalseRow(first.isEmpty() ? ifNoReading : first.get(0)));
  }

  private @Nullable Double value(List<Rational> vector) {
    return instance.objective().map(costs -> costs.valueAt(vector).doubleValue()).orElse(null);
  }

  @Override
  public String pointDigest() {
    Support support = new Support(instance.problem(), instance.point().orElseThrow());
    String json =
        new Certificate(support.problem(), support.point(), Rational.ONE, List.of(), null).toJson();
    return Seeds.fingerprint(json.getBytes(UTF_8));
  }

  @Override
  public List<Object> question() {
    return List.of(instance.problem(), instance.costs(), instance.point());
  }
}
