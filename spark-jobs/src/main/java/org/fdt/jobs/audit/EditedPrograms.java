package org.fdt.jobs.audit;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private static final String FILE = "programs.json";

  /**
   * What that file holds.
   *
   * @param programs for each experiment and command, a digest of each file that is watched
   */
  private record Digests(Map<String, Map<String, String>> programs) {}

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
    Map<String, Map<String, String>> stored =
        folder
            .read(FILE)
            .map(text -> Json.read(folder + "/" + FILE, text, Digests.class).programs)
            .orElse(Map.of());
    Map<String, Map<String, String>> programs = new TreeMap<>(stored);
    for (Experiment experiment :
        config.experiments().stream().filter(one -> !one.command().isEmpty()).toList()) {
      String key = experiment.name() + " " + experiment.command();
      Map<String, String> before = stored.get(key);
      // A file that is not there at first is the program's output, such as a log.
      Map<String, String> now =
          digests(
              experiment.command().stream()
                  .filter(word -> before == null || before.containsKey(word))
                  .toList());
      if (before != null
          && !before.entrySet().containsAll(now.entrySet())
          && hasRun(experiment, folder)) {
        notes.accept(
            "the program of %s has been edited, so the stored rows are compared with it first"
                .formatted(UserText.quote(experiment.name())));
        requireSameModels(experiment, folder, cluster, progress);
      }
      Map<String, String> watched = new TreeMap<>(Objects.requireNonNullElse(before, now));
      watched.putAll(now);
      programs.put(key, watched);
    }
    if (!programs.equals(stored)) {
      folder.replace(FILE, Json.write(new Digests(programs)) + "\n");
    }
  }

  /**
   * Whether the study has the experiment with this command. Any other stored one must not be run.
   */
  private static boolean hasRun(Experiment experiment, StudyFolder folder) throws IOException {
    return folder
        .findManifest()
        .flatMap(manifest -> manifest.find(experiment.name()))
        .filter(entry -> entry.experiment().command().equals(experiment.command()))
        .isPresent();
  }

  /** Those of the words that name files with some content. */
  private static Map<String, String> digests(List<String> words) throws IOException {
    Map<String, String> digests = new TreeMap<>();
    for (String word : words) {
      File file = new File(word);
      if (file.isFile()
          && file.canRead()
          && file.length() > 0
          && file.length() <= UserText.MAX_BYTES) {
        digests.put(word, Seeds.fingerprint(Files.readAllBytes(file.toPath())));
      }
    }
    return digests;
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
