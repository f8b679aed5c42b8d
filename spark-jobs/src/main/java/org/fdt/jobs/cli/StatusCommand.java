package org.fdt.jobs.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.fdt.jobs.io.Json;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.Ledger.RowCounts;
import org.fdt.jobs.store.LockOwner;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.Rounds;
import org.fdt.jobs.store.RunRecord;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.store.StudyLock;
import org.fdt.jobs.table.Table;
import org.fdt.jobs.table.TextOutput;
import org.fdt.jobs.text.Durations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "status",
    description =
        "Say how many rows are planned, done and failed, and how long the rest will take.")
final class StatusCommand extends Subcommand {
  @Mixin private StudyParameter study = new StudyParameter();

  @Option(names = "--json", description = "Print one line of JSON.")
  private boolean json;

  /** The JSON's keys, which users' monitors rely on. */
  record State(
      String name,
      String state,
      @Nullable LockOwner holder,
      long planned,
      long done,
      long failed,
      long missing,
      @Nullable Double secondsLeft,
      List<RowCounts> methods) {}

  @Override
  int execute() throws IOException {
    StudyFolder folder = study.folder(storage());
    LockOwner holder = StudyLock.holder(folder).orElse(null);
    State state =
        holder != null && folder.findManifest().isEmpty()
            ? new State("", "planning", holder, 0, 0, 0, 0, null, List.of())
            : read(folder, holder);
    if (json) {
      out().println(Json.write(state));
      return Exit.DONE;
    }
    say(folder + ": " + state.state + (holder == null ? "" : ", held by " + holder));
    List<List<String>> lines =
        new ArrayList<>(
            List.of(List.of("experiment", "method", "planned", "done", "failed", "missing")));
    for (RowCounts one : state.methods) {
      lines.add(
          line(
              one.experiment(),
              one.method(),
              one.planned(),
              one.done(),
              one.failed(),
              one.missing()));
    }
    lines.add(line("all", "", state.planned, state.done, state.failed, state.missing));
    TextOutput.printAligned(lines, column -> column > 1, out());
    if (state.missing > 0 || (state.secondsLeft == null && !state.methods.isEmpty())) {
      say(
          state.secondsLeft == null
              ? "Time left: unknown, as "
                  + (state.done == 0 ? "no row is done" : "not all instances have been found")
              : "Time left: about " + Durations.format(state.secondsLeft) + ", at the pace so far");
    }
    return Exit.DONE;
  }

  private static List<String> line(Object... cells) {
    return Stream.of(cells).map(Table::show).toList();
  }

  private static State read(StudyFolder folder, @Nullable LockOwner holder) throws IOException {
    Manifest manifest = folder.manifest();
    List<RowCounts> methods = Ledger.read(folder).rowCounts(manifest);
    long done = sum(methods, RowCounts::done);
    long missing = sum(methods, RowCounts::missing);
    boolean isExploring = !Rounds.unfinished(folder, manifest).isEmpty();
    boolean isStale = manifest.experiments().stream().anyMatch(entry -> entry.stale().isPresent());
    int cores = Math.max(1, folder.latestRun().map(RunRecord::cores).orElse(1));
    // A method that has no row yet is taken to go at the average pace.
    double average =
        methods.stream().mapToDouble(RowCounts::coreSeconds).sum() / (double) Math.max(1, done);
    double left = 0;
    for (RowCounts one : methods) {
      double pace = one.done() > 0 ? one.coreSeconds() / (double) one.done() : average;
      left += (double) one.missing() * pace / cores;
    }

    return new State(
        manifest.name(),
        holder != null
            ? "running"
            : isStale ? "stale" : missing > 0 || isExploring ? "incomplete" : "complete",
        holder,
        done + missing,
        done,
        sum(methods, RowCounts::failed),
        missing,
        isExploring || (done == 0 && missing > 0) ? null : left,
        methods);
  }

  private static long sum(List<RowCounts> methods, ToLongFunction<RowCounts> count) {
    return methods.stream().mapToLong(count).sum();
  }
}
