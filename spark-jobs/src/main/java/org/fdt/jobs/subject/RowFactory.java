package org.fdt.jobs.subject;

import java.time.Duration;
import org.fdt.Fdt;
import org.fdt.Options;
import org.fdt.Result;
import org.fdt.certificate.Proof;
import org.fdt.internal.question.Question;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Rational;
import org.fdt.model.Status;

/** Makes the rows of one block's instances, in one run. */
public record RowFactory(
    String experiment, String family, String block, Options options, String runId) {
  /**
   * The row of a method that was run.
   *
   * @param search the time of the search that found the subject, if that is to be counted in
   */
  public ResultRow solved(
      int ordinal, Subject subject, String method, Result result, Duration search) {
    Question question = subject.question().orElseThrow();
    String message = Phrases.both(result.message(), subject.remark());
    ResultRow row = unsolved(ordinal, subject.name(), 0, method, result.status(), message);
    result
        .certificate()
        .ifPresent(
            certificate -> {
              Rational factor = certificate.factor();
              row.set(Column.GAP_BOUND, factor.doubleValue());
              row.set(Column.GAP_BOUND_EXACT, factor.toString());
              row.set(Column.GAP_IS_TIGHT, certificate.isTight());
              row.set(Column.CERTIFICATE, certificate.toJson());
              row.set(
                  Column.COUNTEREXAMPLE, options.target().filter(certificate::refutes).isPresent());
            });
    row.set(Column.WITNESS, result.witness().map(Proof::toJson).orElse(null));
    row.set(Column.LP_VALUE, result.lpValue().map(Rational::doubleValue).orElse(null));
    row.set(Column.BEST_COST, result.bestCost().map(Rational::doubleValue).orElse(null));
    row.set(
        Column.COST_RATIO,
        result
            .lpValue()
            .filter(lp -> lp.signum() != 0)
            .flatMap(lp -> result.bestCost().map(best -> best.divide(lp).doubleValue()))
            .orElse(null));
    row.set(
        Column.SOLUTION,
        result.solution().map(values -> question.solved().describe(values)).orElse(null));
    row.set(Column.LP_SOLVES, result.lpSolves());
    row.set(Column.MILLIS, (double) result.time().plus(search).toNanos() / 1e6);
    result
        .modelGap()
        .ifPresent(
            gap -> {
              row.set(Column.MODEL_GAP_STATUS, gap.status().label());
              row.set(Column.MODEL_GAP_EXACT, gap.value().map(Rational::toString).orElse(null));
              row.set(Column.WORST_LP, Subject.worstFile(question, gap).orElse(null));
              // The LPs of a whole model are not counted.
              row.set(Column.LP_SOLVES, null);
            });
    subject.columns().forEach(row::set);
    return row;
  }

  /** The row of a graph that has no model. */
  public ResultRow skipped(int ordinal, Subject subject, String method) {
    ResultRow row =
        unsolved(
            ordinal,
            subject.name(),
            0,
            method,
            Status.OK,
            "the graph is outside the formulation's class");
    row.set(Column.STATUS, ResultRow.SKIPPED);
    subject.columns().forEach(row::set);
    return row;
  }

  /** The row of an instance that could not be built, or of a run that did not return. */
  public ResultRow unsolved(
      int ordinal, String instance, int size, String method, Status status, String message) {
    ResultRow row = new ResultRow();
    row.set(Column.EXPERIMENT, experiment);
    row.set(Column.FAMILY, family);
    row.set(Column.INSTANCE, instance);
    row.set(Column.METHOD, method);
    row.set(Column.SIZE, size);
    row.set(Column.STATUS, status.label());
    row.set(Column.MESSAGE, message.isEmpty() ? null : message);
    row.set(Column.GAP_IS_TIGHT, false);
    row.set(Column.LP_SOLVES, 0L);
    row.set(Column.MILLIS, 0.0);
    row.set(Column.SEED, options.seed());
    row.set(Column.ENGINE_VERSION, Fdt.version());
    row.set(Column.RUN_ID, runId);
    row.set(Column.FORMAT_VERSION, ResultRow.FORMAT_VERSION);
    row.set(Column.TARGET, options.target().map(Rational::toString).orElse(null));
    row.set(Column.COUNTEREXAMPLE, false);
    row.set(Column.BLOCK, block);
    row.set(Column.ORDINAL, ordinal);
    return row;
  }
}
