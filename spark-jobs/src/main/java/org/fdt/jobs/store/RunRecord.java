package org.fdt.jobs.store;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What one run of {@code sweep} did, and with what.
 *
 * @param ended null while it runs, and for good if it was killed or failed
 * @param outcome running, complete, budget or interrupted
 * @param environment versions and machine, by name
 */
public record RunRecord(
    String runId,
    String started,
    @Nullable String ended,
    String outcome,
    long rowsBefore,
    long rowsAdded,
    double solvingSeconds,
    int cores,
    Map<String, String> environment,
    String config) {

  /** An id that sorts by the time of its making. */
  public static String newId() {
    return DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmssSSS", Locale.ROOT)
            .withZone(ZoneOffset.UTC)
            .format(Instant.now())
        + "-"
        + UUID.randomUUID().toString().substring(0, 6);
  }
}
