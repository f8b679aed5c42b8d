package org.fdt.jobs.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.fdt.jobs.audit.AuditLog;
import org.fdt.jobs.audit.AuditLog.Kind;
import org.fdt.jobs.audit.Verification;
import org.fdt.jobs.plan.Coverage;
import org.fdt.jobs.table.Caveats;
import org.fdt.jobs.table.Table;
import org.fdt.jobs.text.Phrases;

/** A study's verification in plain lines, and as an exit code. */
final class VerificationText {
  private final AuditLog log;
  private final Map<String, Coverage> coverage;

  VerificationText(Verification verification) {
    log = verification.log();
    coverage = verification.coverage();
  }

  int exitCode() {
    if (log.count(Kind.FALSE_ROWS, Kind.REPEATED_ROWS, Kind.DAMAGED_FILES, Kind.EDITED_FILES) > 0
        || hasFalsePlan()) {
      return Exit.FALSE_CERTIFICATE;
    }
    if (log.count(Kind.UNMATCHED_ROWS, Kind.LOST_INPUTS) > 0) {
      return Exit.BAD_INPUT;
    }
    return log.count(Kind.UNDECIDED_ROWS, Kind.UNPROVED_ROWS, Kind.UNCOMPARED_ROWS) > 0
        ? Exit.UNDECIDED
        : Exit.DONE;
  }

  /** Every config has an experiment, so a plan without one is not its config's either. */
  private boolean hasFalsePlan() {
    return coverage.isEmpty()
        || coverage.values().stream().anyMatch(one -> one.disagreement() != null);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(log.messages());
    for (Map.Entry<String, Coverage> entry : coverage.entrySet()) {
      String name = entry.getKey();
      Coverage one = entry.getValue();
      one.counts().stream()
          .collect(Collectors.groupingBy(Coverage.Count::size, TreeMap::new, Collectors.toList()))
          .forEach(
              (size, counts) -> lines.add(name + ", " + completeness(name, one, size, counts)));
      Caveats.ofListing(one).forEach(caveat -> lines.add(name + ": " + caveat));
    }

    long missing = coverage.values().stream().mapToLong(one -> one.missing(count -> true)).sum();
    if (missing > 0) {
      lines.add("The study is incomplete: it lacks " + Phrases.count(missing, "row") + ".");
    }
    lines.add("Checked " + Phrases.count(log.count(Kind.ROWS), "row") + ": " + outcome() + ".");
    return lines;
  }

  private String completeness(
      String experiment, Coverage coverage, int size, List<Coverage.Count> counts) {
    String instances = Phrases.count(counts.get(0).listed(), "instance");
    String title = size == Coverage.UNKNOWN_SIZE ? "size unknown: " : "size " + size + ": ";
    List<String> lacks = new ArrayList<>();
    for (Coverage.Count count : counts) {
      if (count.answered() < count.listed()) {
        lacks.add(count.method() + " has answered " + Table.show(count.answered()));
      }
    }
    if (!lacks.isEmpty()) {
      return title + "incomplete: of " + instances + ", " + String.join(", ", lacks);
    }
    boolean isSure =
        log.count(Kind.FALSE_ROWS, Kind.DAMAGED_FILES) == 0
            && !log.hasUnmatchedRows(experiment)
            && counts.stream().allMatch(count -> coverage.isComplete(size, count.method()));
    return title
        + (isSure ? "complete, with " + instances : "unconfirmed, with " + instances + " answered");
  }

  private String outcome() {
    if (exitCode() == Exit.DONE) {
      return log.count(Kind.ROWS) == 0
          ? "nothing is stored, so nothing is proved"
          : "all agree with their instances, and "
              + Phrases.count(log.count(Kind.PROOFS), "proof")
              + " held";
    }
    List<String> parts = new ArrayList<>();
    parts.add(Table.show(log.count(Kind.FALSE_ROWS)) + " false");
    mention(parts, Kind.REPEATED_ROWS, count -> Table.show(count) + " repeated");
    mention(
        parts,
        Kind.UNMATCHED_ROWS,
        n -> Table.show(n) + " that could not be compared with their input");
    mention(
        parts,
        Kind.UNCOMPARED_ROWS,
        n -> Table.show(n) + " whose proofs held, and which were not compared with their models");
    mention(parts, Kind.UNDECIDED_ROWS, count -> Table.show(count) + " undecided");
    mention(parts, Kind.UNPROVED_ROWS, count -> Table.show(count) + " unproved");
    mention(parts, Kind.DAMAGED_FILES, count -> Phrases.count(count, "damaged file"));
    mention(parts, Kind.EDITED_FILES, count -> Phrases.count(count, "edited file"));
    mention(parts, Kind.LOST_INPUTS, count -> Phrases.count(count, "missing or changed input"));
    if (hasFalsePlan()) {
      parts.add("and the stored plan is false");
    }
    return String.join(", ", parts);
  }

  private void mention(List<String> parts, Kind kind, LongFunction<String> words) {
    if (log.count(kind) > 0) {
      parts.add(words.apply(log.count(kind)));
    }
  }
}
