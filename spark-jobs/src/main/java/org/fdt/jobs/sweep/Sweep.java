package org.fdt.jobs.sweep;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdt.Fdt;
import org.fdt.internal.formats.text.Text;
import org.fdt.jobs.audit.ModelRecheck;
import org.fdt.jobs.audit.RuleChange;
import org.fdt.jobs.audit.VerificationProgress;
import org.fdt.jobs.command.Programs;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.config.StudyConfig;
import org.fdt.jobs.explore.Round;
import org.fdt.jobs.io.ProgressLine;
import org.fdt.jobs.plan.Planner;
import org.fdt.jobs.row.Column;
import org.fdt.jobs.row.ResultRow;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.spark.RunningTasks;
import org.fdt.jobs.spark.Yarn;
import org.fdt.jobs.store.Batch;
import org.fdt.jobs.store.Journal;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.Retraction;
import org.fdt.jobs.store.Rounds;
import org.fdt.jobs.store.RunRecord;
import org.fdt.jobs.store.StagingArea;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.text.Phrases;

/** One run that solves what a folder lacks. The caller holds the folder's lock. */
public final class Sweep {
  private static final String APPLICATION = "application";

  private final StudyConfig config;
  private final StudyFolder folder;
  private final Cluster cluster;
  private final PrintWriter log;
  private final Journal journal;
  private final Publisher publisher;

  private final String started = now();
  private final Map<String, String> environment = environment();
  private long rowsBefore;
  private int cores;
  private double solvingSeconds;

  /**
   * How to run.
   *
   * @param retry whether to count the instances again, and redo the rows that are not answers
   * @param startBy the end of the budget, in milliseconds of the epoch
   * @param isTerminal whether the log is shown on a terminal
   */
  public record Settings(boolean retry, long startBy, boolean isTerminal) {}

  public Sweep(StudyConfig config, StudyFolder folder, Cluster cluster, PrintWriter log) {
    this.config = config;
    this.folder = folder;
    this.cluster = cluster;
    this.log = log;
    journal = new Journal(folder, System::nanoTime);
    publisher = new Publisher(folder, journal, cluster);
  }

  /**
   * Plans, solves and publishes.
   *
   * @return the rows that the folder has afterwards, all of them published
   * @throws InterruptedException after a last commit, if the program is told to end
   */
  public Ledger run(Settings settings) throws IOException, InterruptedException {
    Batch.Writer.warmUp();
    Optional<Manifest> stored = folder.findManifest();
    publisher.publishAll();
    Ledger ledger = Ledger.read(folder);
    Supplier<VerificationProgress> checking =
        () ->
            new VerificationProgress(
                new ProgressLine(log, settings.isTerminal),
                "comparing the stored rows with their models, ");
    ModelRecheck recheck = new ModelRecheck(config, folder, cluster, checking);
    RuleChange rules = new RuleChange(folder, cluster, checking);
    Planner planner = new Planner(config, stored, ledger, cluster, folder, rules);
    Manifest manifest = planner.plan(settings.retry);
    if (recheck.findsStaleRows(manifest, ledger)) {
      return ledger;
    }
    for (Experiment experiment : config.experiments()) {
      logFormerDefaults(experiment, manifest);
    }
    Predicate<ResultRow> retried = settings.retry ? planned(manifest) : row -> false;
    if ((settings.retry || planner.hasChangedBlocks())
        && Retraction.remove(
            folder,
            journal,
            retried.or(planner::isOutdated),
            ledger.hasUnprovedGap()
                || config.experiments().stream().anyMatch(Experiment::settlesModels))) {
      ledger = Ledger.read(folder);
    }
    if (!stored.equals(Optional.of(manifest))) {
      folder.save(manifest);
    }
    rowsBefore = ledger.rows();
    List<Rounds.Home> unfinished = Rounds.unfinished(folder, manifest);
    boolean hasAll = solve(manifest, ledger, unfinished.isEmpty(), settings);
    // A round's rows steer the next round, and bound the gap if time runs out.
    while (hasAll && !unfinished.isEmpty() && explore(unfinished, settings)) {
      manifest =
          new Planner(config, Optional.of(manifest), ledger, cluster, folder, rules).plan(false);
      folder.save(manifest);
      unfinished = Rounds.unfinished(folder, manifest);
      hasAll = solve(manifest, ledger, false, settings);
    }
    recheck.record(manifest, ledger);
    record(hasAll && unfinished.isEmpty() ? "complete" : "budget");
    return ledger;
  }

  /** Runs a round of each exploration, and returns whether any was finished within the budget. */
  private boolean explore(List<Rounds.Home> homes, Settings settings) throws IOException {
    boolean hasGrown = false;
    for (Rounds.Home home : homes) {
      ProgressLine line = new ProgressLine(log, settings.isTerminal);
      LongConsumer progress =
          left ->
              line.showIfDue(
                  () -> "this round has " + Phrases.count(left, "part") + " left to list");
      Rounds after =
          System.currentTimeMillis() > settings.startBy
              ? null
              : Round.run(home, config.seed(), settings.startBy, cluster, progress).orElse(null);
      line.finish();
      if (after != null) {
        hasGrown = true;
        log.println(
            String.format(
                Locale.ROOT,
                "%s: after round %,d the list of %s has %s, and %s",
                home.experiment().name(),
                after.shards().size() - 1,
                Text.quote(home.input()),
                Phrases.count(after.nodes(), "instance"),
                after.isFinished()
                    ? "is finished"
                    : Phrases.count(after.open(), "part") + " of their neighbours left to list"));
      }
    }
    return hasGrown;
  }

  /**
   * Solves what the plan lacks, and returns whether the budget was enough for that.
   *
   * @param reportsNothing whether to say so if there is nothing to solve
   */
  private boolean solve(Manifest manifest, Ledger ledger, boolean reportsNothing, Settings settings)
      throws IOException, InterruptedException {
    Backlog backlog = new Backlog(manifest, ledger, folder.runId());
    long planned = ledger.rowCounts(manifest).stream().mapToLong(Ledger.RowCounts::planned).sum();
    if (backlog.units() > 0 || reportsNothing) {
      log.println(
          String.format(
              Locale.ROOT, "%s: %,d of %,d rows to solve", folder, backlog.units(), planned));
    }
    return backlog.units() == 0 || solve(backlog, ledger, planned, settings);
  }

  private void logFormerDefaults(Experiment configured, Manifest manifest) {
    Experiment kept = manifest.find(configured.name()).orElseThrow().experiment();
    for (Map.Entry<String, String> key : kept.inherited().defaults().entrySet()) {
      if (!configured.familyParameters().has(key.getKey())) {
        String setting = key.getKey() + " = " + key.getValue();
        String name = Text.quote(configured.name());
        log.println("experiment %s keeps %s, as its stored rows have".formatted(name, setting));
      }
    }
  }

  private boolean solve(Backlog backlog, Ledger ledger, long planned, Settings settings)
      throws IOException, InterruptedException {
    long before = journal.committed();
    long missing = backlog.units();
    cores = cluster.cores();
    environment.put("spark", cluster.context().version());
    environment.put("master", cluster.context().master());
    record("running");
    Progress progress = new Progress(log, settings.isTerminal, planned - missing, planned);
    long longestLimit =
        config.experiments().stream().mapToLong(Experiment::timeLimitMillis).max().orElseThrow();
    // An instance has the time limit once to be built and once to be solved.
    Duration grace = Watchdog.allowance(Duration.ofMillis(longestLimit)).multipliedBy(2);
    try (Stop stop = new Stop(settings.startBy, grace.plusMinutes(1))) {
      schedule(backlog, ledger, progress, stop);
      if (stop.isSignalled()) {
        publisher.publishIfLight();
      } else {
        publisher.publishAll();
      }
      solvingSeconds += progress.seconds();
      cores = cluster.mostCores();
      if (stop.isSignalled()) {
        record("interrupted");
        log.println("interrupted; the same command carries on from here");
        throw new InterruptedException();
      }
    }
    return journal.committed() - before >= missing;
  }

  private void schedule(Backlog backlog, Ledger ledger, Progress progress, Stop stop)
      throws IOException, InterruptedException {
    String staging = StagingArea.open(folder);
    try (RunningTasks chains = new RunningTasks(cluster.context().sc());
        OverlappingJobs jobs = new OverlappingJobs(cluster, new TaskBody(chains.report()))) {
      new Scheduler(cluster, backlog, journal, ledger, progress, staging)
          .run(jobs, stop, chains::lines);
    } catch (IOException | RuntimeException e) {
      try {
        publisher.publishIfLight();
      } catch (IOException also) {
        e.addSuppressed(also);
      }
      throw e;
    } finally {
      progress.finish();
      Programs.endAll(folder.runId());
    }
    StagingArea.close(folder);
  }

  /** When the command was first started: an earlier attempt's time counts towards the budget. */
  public static Instant firstStart(StudyFolder folder, Instant now) throws IOException {
    Optional<String> application = Yarn.application();
    return (application.isEmpty() ? List.<RunRecord>of() : folder.runs())
        .stream()
            .filter(run -> application.get().equals(run.environment().get(APPLICATION)))
            .map(run -> Instant.parse(run.started()))
            .findFirst()
            .orElse(now);
  }

  /** The rows that this config would compute again if they were missing. */
  private static Predicate<ResultRow> planned(Manifest manifest) {
    Map<List<String>, Integer> counts = new HashMap<>();
    for (Manifest.Entry entry : manifest.experiments()) {
      for (String method : entry.experiment().methods()) {
        for (Manifest.Counted block : entry.plan()) {
          counts.put(
              List.of(entry.experiment().name(), block.block().key(), method), block.count());
        }
      }
    }
    List<Column> key = List.of(Column.EXPERIMENT, Column.BLOCK, Column.METHOD);
    return row ->
        row.integer(Column.ORDINAL) < counts.getOrDefault(key.stream().map(row::text).toList(), 0);
  }

  private void record(String outcome) throws IOException {
    folder.save(
        new RunRecord(
            folder.runId(),
            started,
            outcome.equals("running") ? null : now(),
            outcome,
            rowsBefore,
            journal.committed(),
            solvingSeconds,
            cores,
            environment,
            config.resolved()));
  }

  private static String now() {
    return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  }

  private static Map<String, String> environment() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("fdt", Fdt.version());
    facts.put("commit", Fdt.commit());
    facts.put("java", Runtime.version().toString());
    Stream<String> system = Stream.of("os.name", "os.version", "os.arch").map(System::getProperty);
    facts.put("system", system.collect(joining(" ")));
    int processors = Runtime.getRuntime().availableProcessors();
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    facts.put("driver", processors + " processors, " + heap + " MiB of heap");
    Yarn.application().ifPresent(id -> facts.put(APPLICATION, id));
    return facts;
  }
}
