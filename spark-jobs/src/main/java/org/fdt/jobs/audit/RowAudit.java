package org.fdt.jobs.audit;

import java.io.FileNotFoundException;
import java.io.UncheckedIOException;
import java.util.List;
import org.fdt.jobs.audit.AuditLog.Kind;
import org.fdt.jobs.command.ProgramFailure;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.FalseRow;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.Jobs;
import org.fdt.jobs.subject.Subject;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;

/** Checks a row, and that it is about its instance. */
record RowAudit(VerifySettings settings) implements RowJob.Test {
  @Override
  public void apply(ResultRow row, String file, RebuiltSubjects rebuilt, AuditLog log) {
    try {
      RowCheck check = new RowCheck(row, settings.limit());
      RebuiltSubjects.Origin origin = rebuilt.origin(row);
      check.belongsTo(origin.experiment(), origin.seed());
      if (check.lacksSolution()) {
        log.add(
            Kind.UNPROVED_ROWS,
            "unproved: "
                + row.title()
                + ": an infinite gap needs an integer solution, and the row has none; a sweep with"
                + " --retry redoes it");
      }
      boolean hasClaims = row.status().isAnswer() || check.proofs() > 0 || row.has(Column.SOLUTION);
      List<List<String>> barred =
          origin.experiment().commands().stream()
              .filter(command -> !settings.commands().contains(command))
              .toList();
      if (hasClaims && !barred.isEmpty() && rebuilt.hasGraph(row)) {
        rebuilt.requireGraph(row);
        log.addUncompared(origin.experiment().name(), barred);
      } else if (hasClaims) {
        Subject subject = rebuilt.subject(row, Budget.of(settings.limit()));
        check.belongsTo(subject);
        if (rebuilt.dependenceOnLabels(row, settings.limit()).isPresent()) {
          log.add(
              Kind.LABELLED_ROWS,
              origin.experiment().name()
                  + ": the model depends on how the vertices are numbered, and each graph has a row"
                  + " for one labelling only");
        }
        if (origin.hasSharedChains()) {
          log.addPoint(
              row.text(Column.EXPERIMENT), row.text(Column.INSTANCE), subject.pointDigest());
        }
      }
      check
          .undecided()
          .ifPresentOrElse(
              reason -> log.add(Kind.UNDECIDED_ROWS, "undecided: " + row.title() + ": " + reason),
              () -> log.add(Kind.PROOFS, check.proofs()));
    } catch (FalseRow e) {
      log.add(Kind.FALSE_ROWS, "false: " + row.title() + ", in " + file + ": " + e.getMessage());
    } catch (Budget.Exhausted e) {
      log.add(
          Kind.UNDECIDED_ROWS,
          "undecided: " + row.title() + ": not checked to the end within the time limit");
    } catch (UncheckedIOException | InvalidInputException | ProgramFailure e) {
      if (e instanceof UncheckedIOException
          && !(e.getCause() instanceof FileNotFoundException)
          && Jobs.willRetry()) {
        throw e;
      }
      log.addUnmatched(row.text(Column.EXPERIMENT), "unmatched: " + e.getMessage());
    }
  }
}
