package org.fdt.jobs.sweep;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.fdt.Fdt;
import org.fdt.Options;
import org.fdt.Result;
import org.fdt.jobs.command.ProgramFailure;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.TaskReport;
import org.fdt.jobs.subject.RowFactory;
import org.fdt.jobs.subject.Subject;
import org.fdt.jobs.subject.Subjects;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.model.SolverUnavailableException;
import org.fdt.model.Status;
import org.fdt.spi.Method;
import org.fdt.spi.Search;
import org.jspecify.annotations.Nullable;

/** Runs a block's units in order, building each instance once for all its methods. */
final class UnitRunner {
  private final Source source;
  private final Subjects subjects;
  private final TaskReport report;
  private final Watchdog watchdog;
  private final RowFactory rows;
  private @Nullable Subject subject;
  private int built = -1;
  private Duration searchTime = Duration.ZERO;

  UnitRunner(Source source, Subjects subjects, TaskReport report, Watchdog watchdog) {
    this.source = source;
    this.subjects = subjects;
    this.report = report;
    this.watchdog = watchdog;
    rows = source.rows();
  }

  ResultRow solve(int unit) {
    int ordinal = source.ordinal(unit);
    Method method = Fdt.method(source.method(unit));
    try {
      if (subject == null || built != ordinal) {
        subject = build(ordinal);
        built = ordinal;
      }
      if (subject.question().isEmpty()) {
        return rows.skipped(ordinal, subject, method.name());
      }
      // A chain's work must not be lost to a limit, nor its record left unproved for a target.
      boolean isRecord =
          subjects.search().isPresent() && method.name().equals(Search.PROVING_METHOD);
      Options options =
          isRecord
              ? rows.options().withTimeLimit(ChronoUnit.CENTURIES.getDuration()).withTarget(null)
              : rows.options();
      watchdog.begin(options.timeLimit());
      Result result = Fdt.solve(subject.question().get(), method, options);
      boolean provesChain = isRecord || method.name().equals(Subject.WHOLE_MODEL_METHOD);
      return rows.solved(
          ordinal, subject, method.name(), result, provesChain ? searchTime : Duration.ZERO);
    } catch (ProgramFailure e) {
      return unsolved(unit, e.status(), String.valueOf(e.getMessage()));
    } catch (InvalidInputException e) {
      return unsolved(unit, Status.INVALID_INPUT, String.valueOf(e.getMessage()));
    } catch (Budget.Exhausted e) {
      return unsolved(unit, Status.TIMEOUT, "the instance was not built within the time limit");
    } catch (SolverUnavailableException | UncheckedIOException | Watchdog.Abandoned e) {
      throw e;
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      return unsolved(unit, Status.FAILED, e.toString());
    }
  }

  private Subject build(int ordinal) {
    if (!subjects.areSearched()) {
      watchdog.begin(rows.options().timeLimit());
      return subjects.get(ordinal, Budget.of(rows.options().timeLimit()), report::add);
    }
    Budget time = Budget.unlimited();
    Subject found = subjects.get(ordinal, time, report::add);
    searchTime = time.spent();
    return found;
  }

  /** The row of a unit that is still running, long after its time was up. */
  ResultRow abandoned(int unit) {
    return unsolved(unit, Status.TIMEOUT, Watchdog.message(rows.options().timeLimit()));
  }

  ResultRow unsolved(int unit, Status status, String message) {
    int ordinal = source.ordinal(unit);
    ResultRow row =
        rows.unsolved(
            ordinal,
            subjects.listed().name(ordinal),
            subjects.listed().size(ordinal),
            source.method(unit),
            status,
            message);
    subjects.graph(ordinal).ifPresent(graph -> row.set(Column.GRAPH6, graph.toGraph6()));
    return row;
  }
}
