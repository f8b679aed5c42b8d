package org.fdt.jobs.store;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.InvalidInputException;

/** Tells what sweeps leave in a folder from what anyone else has put there. */
public final class OwnFiles {
  private static final Pattern STAGED = Pattern.compile("\\d{8}T\\d{9}-\\p{XDigit}{6}(-.*)?");

  /** The folders that may precede the manifest, with their files. Python makes the last. */
  private static final Map<String, Pattern> BEFORE_PLAN =
      Map.of(
          "locks", Pattern.compile(".+@.+\\.lock(\\.beat)?"),
          "staging", STAGED,
          "functions", Pattern.compile("lock|.*\\.(pickle|new)"));

  private OwnFiles() {}

  /**
   * Refuses a folder that a sweep may not write to: one of a newer format, or one that is no study
   * and holds anything but what a sweep leaves before it has stored its plan.
   */
  public static void requireStudyOrEmpty(StudyFolder folder) throws IOException {
    Optional<String> foreign =
        folder.findManifest().isPresent() ? Optional.empty() : foreignEntry(folder);
    // Another sweep may have made a study of it meanwhile.
    if (foreign.isPresent() && folder.findManifest().isEmpty()) {
      throw new InvalidInputException(
          "%s holds %s, and is not a study: it has no study.json. Give --out a new or empty folder"
              .formatted(folder, Text.quote(foreign.get())));
    }
  }

  private static Optional<String> foreignEntry(StudyFolder folder) throws IOException {
    for (FileStatus entry : folder.list(folder.path("."))) {
      String name = entry.getPath().getName();
      Pattern own = BEFORE_PLAN.get(name);
      if (own == null || !entry.isDirectory()) {
        return Optional.of(name);
      }
      for (FileStatus child : folder.list(entry.getPath())) {
        if (!own.matcher(child.getPath().getName()).matches()) {
          return Optional.of(name + "/" + child.getPath().getName());
        }
      }
    }
    return Optional.empty();
  }

  /** Removes what runs have left half written. */
  static void clearStaging(StudyFolder folder) throws IOException {
    for (FileStatus entry : folder.list(folder.path("staging"))) {
      if (STAGED.matcher(entry.getPath().getName()).matches()) {
        folder.delete(entry.getPath());
      }
    }
  }
}
