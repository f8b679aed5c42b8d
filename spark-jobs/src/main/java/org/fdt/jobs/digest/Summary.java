package org.fdt.jobs.digest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.fdt.Fdt;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.io.Json;
import org.fdt.jobs.plan.Coverage;
import org.fdt.jobs.store.DerivedFiles;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.subject.Subject;
import org.fdt.spi.Search;
import org.fdt.spi.Seeds;

/**
 * All that the tables and the report are made from.
 *
 * @param basis a digest of the manifest and of the list of result files that were summarised
 */
public record Summary(String basis, String name, List<String> buckets, List<Part> parts) {
  public static final String FILE = "tables/summary.json";

  /** Tells this form of the file from others, also between builds that know no commit. */
  private static final String LAYOUT = "9";

  /**
   * One experiment.
   *
   * @param certificates those of the worst points on graphs, by instance
   * @param records those of a search, by rising size
   * @param gaps those of the models whose points the instances are
   * @param worstModels those of the sizes, if whole models were settled
   * @param hasRequiredEdges whether the worst point of some size has required edges
   */
  public record Part(
      Experiment experiment,
      Coverage coverage,
      Digest digest,
      Map<String, String> certificates,
      List<SearchRecord> records,
      List<ModelGap> gaps,
      List<WorstModel> worstModels,
      boolean hasRequiredEdges) {
    public String name() {
      return experiment.name();
    }

    /** The problem that is searched, if this is a search. */
    public Optional<Search> search() {
      return experiment.search();
    }

    /** The config's methods in its order, then any others that have rows. */
    public List<String> methods() {
      return Stream.concat(experiment.methods().stream(), digest.methods.keySet().stream())
          .distinct()
          .toList();
    }

    public MethodDigest method(String name) {
      return digest.methods.getOrDefault(name, new MethodDigest());
    }

    public long missing(Predicate<String> method) {
      return coverage.missing(count -> method.test(count.method()));
    }

    /** Whether every instance of the config has a factor, so that the largest is a maximum. */
    public boolean hasMaximum() {
      return digest.certified() == digest.instances()
          && missing(method -> true) == 0
          && coverage.isConfirmed()
          && !coverage.dependsOnLabels()
          && coverage.sizes().stream()
              .allMatch(
                  size -> methods().stream().anyMatch(method -> coverage.isComplete(size, method)));
    }

    /**
     * Whether every model of the size is settled, and they are not just what a search has found.
     */
    public boolean hasLargestGap(int size) {
      ModelsDigest.Size models = digest.models.sizes.get(size);
      return !experiment.searches()
          && !coverage.dependsOnLabels()
          && coverage.isComplete(size, Subject.WHOLE_MODEL_METHOD)
          && (models == null || models.settled() == models.models());
    }

    /** The methods whose rows are about points, and not about whole models. */
    public List<String> pointMethods() {
      return methods().stream()
          .filter(
              method -> digest.models.sizes.isEmpty() || !method.equals(Subject.WHOLE_MODEL_METHOD))
          .toList();
    }

    /** Whether each method that gives factors has an answer for every instance. */
    public boolean isFinished() {
      return missing(method -> true) == 0
          && methods().stream()
              .filter(method -> !method(method).buckets.isEmpty())
              .allMatch(coverage::isComplete);
    }
  }

  /** The stored summary's text, if it claims to be of these rows and by this build. */
  public static Optional<String> storedText(
      StudyFolder folder, Manifest manifest, List<FileStatus> files) throws IOException {
    // The basis is looked for in the text, because another version's summary may not parse.
    Pattern start = Pattern.compile("\\s*\\{\\s*\"basis\":\\s*\"" + basis(manifest, files));
    return folder.read(FILE).filter(text -> start.matcher(text).lookingAt());
  }

  /**
   * The stored summary, if it is of the folder as it is now, is as it was written, and confirmed
   * every plan.
   *
   * @param isFresh whether an experiment's input files are known to be those of its plan
   */
  public static Optional<Summary> current(StudyFolder folder, Predicate<Manifest.Entry> isFresh)
      throws IOException {
    Manifest manifest = folder.manifest();
    Optional<String> text = storedText(folder, manifest, folder.resultFiles());
    if (text.isEmpty()
        || !manifest.experiments().stream().filter(Manifest.Entry::hasInputs).allMatch(isFresh)
        || !DerivedFiles.TABLES.vouchesFor(folder, FILE, text.get().getBytes(UTF_8))) {
      return Optional.empty();
    }
    return Optional.of(Json.read(folder + "/" + FILE, text.get(), Summary.class))
        .filter(summary -> summary.parts.stream().allMatch(part -> part.coverage.isConfirmed()));
  }

  static String basis(Manifest manifest, List<FileStatus> files) {
    String listing =
        files.stream()
            .map(file -> file.getPath().getName() + " " + file.getLen())
            .collect(joining("\n"));
    return Seeds.fingerprint(
        (LAYOUT + Fdt.version() + Fdt.commit() + Json.write(manifest) + listing).getBytes(UTF_8));
  }

  /** The text of its file. */
  public String text() {
    return Json.write(this) + "\n";
  }
}
