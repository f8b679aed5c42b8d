package org.fdt.jobs.sweep;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.fdt.Fdt;
import org.fdt.Options;
import org.fdt.Result;
import org.fdt.Status;
import org.fdt.internal.format.Guessing;
import org.fdt.internal.search.Chains;
import org.fdt.internal.search.Searching;
import org.fdt.internal.watch.Watchdog;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.row.RowFactory;
import org.fdt.jobs.spark.TaskReport;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.SolverUnavailableException;
import org.fdt.spi.Instances;
import org.fdt.spi.Method;
import org.jspecify.annotations.Nullable;

/** Runs a block's units in order, building each instance once for all its methods. */
final class UnitRunner {
  private final Source source;
  private final Instances instances;
  private final TaskReport report;
  private final Watchdog watchdog;
  private final RowFactory rows;
  private @Nullable Instance instance;
  private int built = -1;
  private Duration searchTime = Duration.ZERO;

  UnitRunner(Source source, Instances instances, TaskReport report, Watchdog watchdog) {
    this.source = source;
    this.instances = instances;
    this.report = report;
    this.watchdog = watchdog;
    rows = source.rows();
  }

  ResultRow solve(int unit) {
    int ordinal = source.ordinal(unit);
    Method method = Fdt.method(source.method(unit));
    try {
      if (instance == null || built != ordinal) {
        instance = build(ordinal).withName(instances.name(ordinal));
        built = ordinal;
      }
      // A chain's work must not be lost to a limit, nor its record left unproved for a target.
      boolean isRecord =
          instances instanceof Chains && method.name().equals(Searching.PROVING_METHOD);
      Options options =
          isRecord
              ? rows.options().withTimeLimit(ChronoUnit.CENTURIES.getDuration()).withTarget(null)
              : rows.options();
      watchdog.begin(options.timeLimit());
      Result result = Fdt.solve(instance, method, options);
      return rows.solved(
              ordinal, instance, method.name(), result, isRecord ? searchTime : Duration.ZERO)
          .remark(Guessing.guess(instances, ordinal));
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

  private Instance build(int ordinal) {
    if (!(instances instanceof Chains chains)) {
      watchdog.begin(rows.options().timeLimit());
      return instances.get(ordinal, Budget.of(rows.options().timeLimit()));
    }
    long start = System.nanoTime();
    String name = chains.name(ordinal);
    Instance found =
        chains.run(
            ordinal,
            Budget.unlimited(),
            (share, gap) ->
                report.add(
                    String.format(Locale.ROOT, "%s %d%% at %.4f", name, (int) (100 * share), gap)));
    searchTime = Duration.ofNanos(System.nanoTime() - start);
    return found;
  }

  /** The row of a unit that is still running, long after its time was up. */
  ResultRow abandoned(int unit) {
    return unsolved(unit, Status.TIMEOUT, Watchdog.message(rows.options().timeLimit()));
  }

  ResultRow unsolved(int unit, Status status, String message) {
    int ordinal = source.ordinal(unit);
    return rows.unsolved(
        ordinal,
        instances.name(ordinal),
        instances.size(ordinal),
        source.method(unit),
        status,
        message);
  }
}
