package org.fdt.jobs.subject;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.Gap;
import org.fdt.InstanceFiles;
import org.fdt.Options;
import org.fdt.certificate.MixedChecker;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.costs.CostRules;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.FalseRow;
import org.fdt.jobs.row.ResultRow;
import org.fdt.model.Budget;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Rational;
import org.fdt.model.Status;
import org.fdt.spi.Method;
import org.fdt.spi.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * A {@link MixedInstance} as a subject.
 *
 * @param remark goes into the message of each of its rows
 */
public record MixedSubject(MixedInstance instance, String remark) implements Subject {
  @Override
  public String name() {
    return instance.name();
  }

  @Override
  public void describe(BiConsumer<Column, @Nullable Object> columns) {
    MixedModel model = instance.model();
    columns.accept(Column.SIZE, model.variables().size());
    columns.accept(Column.MAXIMIZE, model.maximizes());
    columns.accept(Column.VARIABLES, model.variables().size());
    columns.accept(Column.DRAWS, 1);
    columns.accept(Column.PROBLEM, "mixed");
    columns.accept(Column.CONSTRAINTS, model.rows().size());
  }

  @Override
  public RunResult solve(Method method, Options options) {
    return RunResult.of(Fdt.solve(instance, method.name(), options), remark, this::entries);
  }

  @Override
  public Optional<String> worstFile(Gap gap) {
    return gap.worstCosts().map(costs -> worstFile(costs, WholeModels.claimOfCosts(gap)));
  }

  private String worstFile(List<Rational> costs, String comment) {
    return InstanceFiles.toLp(GapDefinition.of(instance).model().withCosts(costs), comment);
  }

  /** A solution's non-zero variables: {@code name} or {@code name=value}. */
  private List<String> entries(List<Rational> solution) {
    return IntStream.range(0, solution.size())
        .filter(i -> solution.get(i).signum() != 0)
        .mapToObj(
            i ->
                instance.model().variables().get(i).name()
                    + (solution.get(i).equals(Rational.ONE) ? "" : "=" + solution.get(i)))
        .toList();
  }

  /** The vector that has these entries. */
  private List<Rational> solution(List<String> entries) {
    List<Rational> values = new ArrayList<>();
    Deque<String> left = new ArrayDeque<>(entries);
    for (MixedModel.Variable variable : instance.model().variables()) {
      String rest =
          !left.isEmpty() && left.element().startsWith(variable.name())
              ? left.element().substring(variable.name().length())
              : null;
      boolean isNext = rest != null && rest.matches("(=-?\\d{1,9000}(/[1-9]\\d{0,9000})?)?");
      values.add(
          rest == null || !isNext
              ? Rational.ZERO
              : rest.isEmpty() ? Rational.ONE : Rational.parse(rest.substring(1)));
      if (isNext) {
        left.remove();
      }
    }
    FalseRow.unless(
        left.isEmpty(), "its solution has a name that is no variable or is out of order");
    return values;
  }

  @Override
  public void check(
      ResultRow row, Optional<Claim> certificate, Optional<Claim> witness, Budget budget) {
    MixedModel model = instance.model();
    // A whole model's row is about its worst point, whichever point it was given.
    Optional<List<Rational>> given = instance.point().filter(any -> row.modelStatus().isEmpty());
    for (Claim claim : Stream.of(certificate, witness).flatMap(Optional::stream).toList()) {
      if (!(claim instanceof MixedClaim own)
          || !own.certificate().isAbout(GapDefinition.of(instance).model())) {
        throw new FalseRow("its proof is about another problem");
      }
      List<Rational> point = own.certificate().point();
      FalseRow.unless(
          own.certificate().cone().equals(Fdt.cone(instance)),
          "its proof is about other rules for the costs");
      FalseRow.unless(given.map(point::equals).orElse(true), "its proof is about another point");
      row.require(Column.LP_VALUE, model.valueAt(point).doubleValue());
      WholeModels.requireWorstFile(
          row, () -> worstFile(requireNonNull(own.certificate().worstCosts()), ""));
    }
    given.ifPresent(
        point -> row.requireIfStored(Column.LP_VALUE, model.valueAt(point).doubleValue()));
    if (row.has(Column.SOLUTION)) {
      List<Rational> solution = solution(row.solution());
      MixedChecker.solutionFault(model, solution)
          .ifPresent(
              fault -> {
                throw new FalseRow("its solution " + fault);
              });
      row.require(Column.BEST_COST, model.valueAt(solution).doubleValue());
    }
    if (row.status() == Status.INFEASIBLE) {
      FalseRow.unless(
          isInfeasible(budget), "it says infeasible, which a new search does not confirm");
    }
  }

  /** The row holds no proof of that, so one is found and checked again. */
  private boolean isInfeasible(Budget budget) {
    // Which costs are meant plays no part, and a heuristic's model may have no gap.
    MixedInstance anyQuestion =
        CostRules.narrowing(instance.rules()).isEmpty()
            ? instance.over(List.of(CostRules.COMPLEMENTED))
            : instance;
    Status again =
        Fdt.solve(anyQuestion, "exact", Options.defaults().withTimeLimit(budget.remaining()))
            .status();
    if (again == Status.TIMEOUT) {
      throw new Budget.Exhausted();
    }
    return again == Status.INFEASIBLE;
  }

  @Override
  public String pointDigest() {
    return Seeds.fingerprint(instance.point().orElseThrow().toString().getBytes(UTF_8));
  }

  @Override
  public List<Object> question() {
    GapDefinition definition = GapDefinition.of(instance);
    return List.of(definition.model(), definition.cone(), instance.point());
  }
}
