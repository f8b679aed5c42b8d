package org.fdt.jobs.audit;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a verification found. It counts everything, and keeps the first messages of each kind. */
public final class AuditLog implements Serializable {
  private static final int MESSAGES_KEPT = 50;

  private final Map<Kind, NavigableSet<String>> messages = new EnumMap<>(Kind.class);
  private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
  private final Set<String> unmatchedExperiments = new HashSet<>();

  /** For each chain that several methods have run on, the points that its rows are about. */
  private final Map<List<String>, Set<String>> pointsOfChains = new HashMap<>();

  /** What is counted. */
  public enum Kind {
    ROWS,
    PROOFS,
    FALSE_ROWS,
    REPEATED_ROWS,
    DAMAGED_FILES,
    /** Rows whose proofs hold, but whose input is no longer there to compare them with. */
    UNMATCHED_ROWS,
    /** Rows whose proofs hold, but whose models only a command that was not run can give. */
    UNCOMPARED_ROWS,
    /** Rows whose graphs get a model that is not isomorphic when their vertices are renumbered. */
    LABELLED_ROWS,
    /** Rows whose check reached its limit. */
    UNDECIDED_ROWS,
    /** Rows that say that the gap is infinite, and have no solution. */
    UNPROVED_ROWS,
    /** Planned input files that have gone or changed, whether or not they have rows. */
    LOST_INPUTS,
    /** Tables, records and reports that say something else than the rows. */
    EDITED_FILES,
    /** Remarks on such files that could not be compared with the rows. */
    UNCHECKED_FILES
  }

  AuditLog() {}

  void add(Kind kind, long count) {
    counts.merge(kind, count, Long::sum);
  }

  void add(Kind kind, String message) {
    add(kind, 1);
    keep(kind, message);
  }

  void addUnmatched(String experiment, String message) {
    unmatchedExperiments.add(experiment);
    add(Kind.UNMATCHED_ROWS, message);
  }

  void addUncompared(String experiment, List<List<String>> commands) {
    unmatchedExperiments.add(experiment);
    add(
        Kind.UNCOMPARED_ROWS,
        "not compared: the models of %s come from the command %s, which only --run-commands runs"
            .formatted(
                experiment,
                commands.stream()
                    .map(List::toString)
                    .collect(Collectors.joining(" and the command "))));
  }

  /** Whether some row of the experiment could not be compared with its input. */
  public boolean hasUnmatchedRows(String experiment) {
    return unmatchedExperiments.contains(experiment);
  }

  /** Notes the digest of the point that one row takes for its chain's. */
  void addPoint(String experiment, String chain, String point) {
    pointsOfChains
        .computeIfAbsent(List.of(experiment, chain), absent -> new HashSet<>())
        .add(point);
  }

  /** Once all rows are in: a chain has one point, so rows that differ on it are not all true. */
  void compareChains() {
    for (Map.Entry<List<String>, Set<String>> chain : pointsOfChains.entrySet()) {
      if (chain.getValue().size() > 1) {
        String rows = chain.getKey().get(1) + " in experiment " + chain.getKey().get(0);
        add(Kind.FALSE_ROWS, "false: the rows of " + rows + " are about different points");
      }
    }
  }

  private void keep(Kind kind, String message) {
    NavigableSet<String> kept = messages.computeIfAbsent(kind, none -> new TreeSet<>());
    kept.add(message);
    // These are few and always named, since naming them is how they get mended.
    if (kept.size() > MESSAGES_KEPT && kind != Kind.DAMAGED_FILES && kind != Kind.UNPROVED_ROWS) {
      kept.pollLast();
    }
  }

  AuditLog merge(AuditLog other) {
    other.counts.forEach(this::add);
    unmatchedExperiments.addAll(other.unmatchedExperiments);
    other.pointsOfChains.forEach(
        (chain, points) -> points.forEach(point -> addPoint(chain.get(0), chain.get(1), point)));
    other.messages.forEach((kind, kept) -> kept.forEach(message -> keep(kind, message)));
    return this;
  }

  public long count(Kind... kinds) {
    return Stream.of(kinds).mapToLong(kind -> counts.getOrDefault(kind, 0L)).sum();
  }

  /** The first message of these kinds. */
  Optional<String> first(Kind... kinds) {
    return Stream.of(kinds)
        .flatMap(kind -> messages.getOrDefault(kind, new TreeSet<>()).stream())
        .findFirst();
  }

  public List<String> messages() {
    return messages.values().stream().flatMap(Set::stream).toList();
  }
}
