package org.fdt.jobs.audit;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.hadoop.fs.FileStatus;
import org.fdt.certificate.Proof;
import org.fdt.certificate.Verdict;
import org.fdt.jobs.audit.AuditLog.Kind;
import org.fdt.jobs.digest.Summary;
import org.fdt.jobs.io.Json;
import org.fdt.jobs.io.ParquetText;
import org.fdt.jobs.report.Report;
import org.fdt.jobs.store.DerivedFiles;
import org.fdt.jobs.store.Manifest;
import org.fdt.jobs.store.StudyFolder;
import org.fdt.jobs.table.TableFiles;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;

/**
 * Checks the files that repeat what the rows say: the summary, the tables, the records and the
 * report. The summary is made afresh from the rows and compared, and the others are made afresh
 * from it. Files of other rows or by another build cannot be made again, so they are held to their
 * checksums, and their certificates to the checker.
 */
public final class DerivedCheck {
  private static final int MOST_NAMED = 3;

  private final StudyFolder folder;
  private final Duration limit;
  private final AuditLog log;
  private final Map<String, String> faults = new TreeMap<>();
  private final Set<String> unchecked = new TreeSet<>();

  /** Makes the summary of the published rows. */
  interface Summariser {
    Summary of(List<FileStatus> files) throws IOException;
  }

  DerivedCheck(StudyFolder folder, Duration limit, AuditLog log) {
    this.folder = folder;
    this.limit = limit;
    this.log = log;
  }

  /** How the user gets a set of files as it should be. */
  public static String remedy(DerivedFiles set) {
    return "the command "
        + (set == DerivedFiles.REPORT ? "report" : "aggregate")
        + " makes it anew";
  }

  void run(Manifest manifest, Summariser summariser) throws IOException {
    List<Map<String, String>> before = checksums();
    for (DerivedFiles set : DerivedFiles.values()) {
      unchecked.addAll(set.present(folder));
      set.edited(folder).forEach(path -> blame(path, "it has changed since it was written", set));
    }
    List<FileStatus> files = folder.resultFiles();
    Optional<String> stored = Summary.storedText(folder, manifest, files);
    if (stored.isPresent()) {
      compare(stored.get(), summariser.of(files));
    }
    unchecked.removeAll(faults.keySet());
    for (String path : unchecked) {
      if (path.matches("worst/.*\\.json")) {
        judge(path);
      }
    }
    if (!before.equals(checksums())) {
      log.add(
          Kind.UNCHECKED_FILES,
          "not checked: the tables and the report, which were being written meanwhile");
      return;
    }
    faults.forEach((path, fault) -> log.add(Kind.EDITED_FILES, "edited: " + path + ": " + fault));
    unchecked.removeAll(faults.keySet());
    if (!unchecked.isEmpty()) {
      log.add(
          Kind.UNCHECKED_FILES,
          "not checked against the rows: %s%s, which are out of date, or from another version of FDT or from elsewhere; the commands aggregate and report renew their own"
              .formatted(
                  unchecked.stream().limit(MOST_NAMED).collect(joining(", ")),
                  unchecked.size() > MOST_NAMED
                      ? " and " + (unchecked.size() - MOST_NAMED) + " more"
                      : ""));
    }
  }

  private List<Map<String, String>> checksums() throws IOException {
    return List.of(DerivedFiles.TABLES.checksums(folder), DerivedFiles.REPORT.checksums(folder));
  }

  private void compare(String storedText, Summary fresh) throws IOException {
    SummaryComparison comparison = new SummaryComparison(storedText, fresh);
    Optional<String> difference = comparison.difference();
    if (difference.isPresent()) {
      blame(Summary.FILE, difference.get(), DerivedFiles.TABLES);
      return;
    }
    for (String name : comparison.outdated()) {
      String what = "what the tables say of the completeness of " + name;
      log.add(
          Kind.UNCHECKED_FILES,
          "not checked: " + what + ", whose input files are not as they were then");
    }

    // The stored one is the source of the other files, down to the last digits of its sums.
    Summary summary = Json.read(Summary.FILE, storedText, Summary.class);
    unchecked.remove(Summary.FILE);
    for (Map.Entry<String, byte[]> file : TableFiles.contents(summary).entrySet()) {
      String path = file.getKey();
      if (unchecked.remove(path)
          && !folder
              .bytes(path)
              .map(content -> areAlike(path, content, file.getValue()))
              .orElse(true)) {
        blame(path, "it is not what the rows give", DerivedFiles.TABLES);
      }
    }
    Optional<String> page = folder.read(Report.FILE).filter(text -> Report.isOf(summary, text));
    if (page.isPresent()) {
      if (!Report.saysTheSame(summary, page.get())) {
        blame(Report.FILE, "it is not what the rows give", DerivedFiles.REPORT);
      }
      unchecked.remove(Report.FILE);
      unchecked.removeAll(
          DerivedFiles.REPORT.checksums(folder).keySet().stream()
              .filter(path -> path.endsWith(".svg"))
              .toList());
    }
  }

  private static boolean areAlike(String path, byte[] stored, byte[] expected) {
    return DerivedFiles.checksum(stored).equals(DerivedFiles.checksum(expected))
        || (path.endsWith(".parquet")
            && ParquetText.of(stored).equals(Optional.of(ParquetText.of(expected).orElseThrow())));
  }

  private void judge(String path) throws IOException {
    Budget budget = Budget.of(limit);
    try {
      if (RowCheck.decide(Proof.fromJson(folder.read(path).orElse(""), budget), budget)
          instanceof Verdict.Rejected rejected) {
        blame(path, rejected.reason(), DerivedFiles.TABLES);
      }
    } catch (InvalidInputException | Budget.Exhausted | OutOfMemoryError e) {
      // It stays among the files that are not checked.
    }
  }

  private void blame(String path, String reason, DerivedFiles set) {
    faults.put(path, reason + "; " + remedy(set));
  }
}
