package org.fdt.jobs.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.fdt.jobs.audit.Comparison;
import org.fdt.jobs.io.HadoopStorage;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "List the rows that got better or worse, appeared or vanished, from one study to another.")
final class CompareCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "BEFORE", description = "The first study's folder.")
  private String first = "";

  @Parameters(index = "1", paramLabel = "AFTER", description = "The second study's folder.")
  private String second = "";

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "List at most this many rows. Default: 1000. All are counted.")
  private long limit = 1000;

  @Mixin private MasterOption master = new MasterOption();

  @Override
  int execute() throws IOException {
    HadoopStorage storage = storage();
    StudyFolder before = new StudyFolder(storage, first);
    StudyFolder after = new StudyFolder(storage, second);
    if (before.manifest().seed() != after.manifest().seed()) {
      note(
          "warning: the seeds differ, so random instances of one name are not the same"
              + " instance");
    }
    try (Cluster cluster = cluster(storage, master)) {
      Comparison comparison = new Comparison(before, after, cluster);
      Map<Comparison.Change, Long> counts = comparison.counts();
      say(
          Stream.of(Comparison.Change.values())
              .map(change -> Table.show(counts.getOrDefault(change, 0L)) + " " + label(change))
              .collect(joining(", ")));
      Iterator<Comparison.Difference> differences = comparison.listed();
      for (long listed = 0; listed < limit && differences.hasNext(); listed++) {
        Comparison.Difference one = differences.next();
        String states =
            Stream.of(one.before(), one.after())
                .filter(state -> !state.isEmpty())
                .collect(joining(" -> "));
        say("%-9s %s: %s".formatted(label(one.change()), one.row(), states));
      }
      if (differences.hasNext()) {
        out().println("and more: raise --limit to see them");
      }
    }
    return Exit.DONE;
  }

  private static String label(Comparison.Change change) {
    return change.name().toLowerCase(Locale.ROOT);
  }
}
