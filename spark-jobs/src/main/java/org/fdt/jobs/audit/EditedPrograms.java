package org.fdt.jobs.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fdt.jobs.audit.AuditLog.Kind;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.config.StudyConfig;
import org.fdt.jobs.io.Json;
import org.fdt.jobs.plan.Listing;
import org.fdt.jobs.spark.Cluster;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.text.UserText;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Seeds;

/**
 * Keeps one experiment from mixing the models of two programs. A script may be edited, as it must
 * be to mend a crash, but it must then still write the models of the stored rows.
 */
public final class EditedPrograms {
  /** For each experiment with a command, a digest of the files that the command names. */
  private static final String FILE = "programs.json";

  private record Digests(Map<String, String> experiments) {}

  private EditedPrograms() {}

  /**
   * Checks the rows of each program of the config that has been edited, and notes the programs as
   * they are.
   *
   * @throws InvalidInputException if some row is not of the model that its program now writes
   */
  public static void check(
      StudyConfig config,
      StudyFolder folder,
      Cluster cluster,
      Consumer<String> notes,
      Supplier<VerificationProgress> progress)
      throws IOException {
    Map<String, String> stored =
        folder
            .read(FILE)
            .map(text -> Json.read(folder + "/" + FILE, text, Digests.class).experiments)
            .orElse(Map.of());
    Map<String, String> digests = new TreeMap<>(stored);
    for (Experiment experiment : config.experiments()) {
      List<String> command = experiment.command();
      if (command.isEmpty()) {
        continue;
      }
      String digest = digest(command);
      String before = digests.put(experiment.name(), digest);
      // Another command is the planner's to refuse, and must not be run.
      if (before != null
          && !before.equals(digest)
          && folder
              .findManifest()
              .flatMap(manifest -> manifest.find(experiment.name()))
              .filter(entry -> entry.experiment().command().equals(command))
              .isPresent()) {
        notes.accept(
            "the program of "
                + UserText.quote(experiment.name())
                + " has been edited, so the stored rows are compared with it first");
        requireSameModels(experiment, folder, cluster, progress);
      }
    }
    if (!digests.equals(stored)) {
      folder.replace(FILE, Json.write(new Digests(digests)) + "\n");
    }
  }

  private static String digest(List<String> command) throws IOException {
    StringBuilder digests = new StringBuilder();
    for (File file :
        command.stream()
            .map(File::new)
            .filter(word -> word.isFile() && word.canRead() && word.length() <= UserText.MAX_BYTES)
            .toList()) {
      digests.append(Seeds.fingerprint(Files.readAllBytes(file.toPath())));
    }
    return Seeds.fingerprint(digests.toString().getBytes(UTF_8));
  }

  private static void requireSameModels(
      Experiment experiment,
      StudyFolder folder,
      Cluster cluster,
      Supplier<VerificationProgress> progress)
      throws IOException {
    RowCensus census = new RowCensus(folder, cluster, new AuditLog());
    if (census.readable().isEmpty()) {
      return;
    }
    Manifest manifest = folder.manifest();
    Manifest.Entry entry =
        new Listing(
                manifest.find(experiment.name()).orElseThrow(), manifest.seed(), folder, cluster)
            .located();
    Map<String, RebuiltSubjects.Origin> origins =
        Map.of(experiment.name(), RebuiltSubjects.Origin.of(entry, manifest.seed(), 1));
    VerifySettings settings =
        new VerifySettings(
            Duration.ofMillis(experiment.timeLimitMillis()), Set.of(experiment.command()));
    try (VerificationProgress shown = progress.get()) {
      Optional<String> fault =
          new RowAudit(origins, settings, experiment.name())
              .run(census, cluster, shown)
              .first(Kind.FALSE_ROWS, Kind.UNMATCHED_ROWS);
      if (fault.isPresent()) {
        throw new InvalidInputException(
            "the program of experiment %s no longer writes the models of its stored rows (%s). Change it back, or use another --out folder"
                .formatted(experiment.name(), fault.get()));
      }
    }
  }
}
