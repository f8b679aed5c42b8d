package org.fdt.jobs.audit;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** What a verification found. It counts everything, and keeps the first few messages. */
public final class Findings implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MESSAGES_KEPT = 50;

  private final NavigableSet<String> messages = new TreeSet<>();
  private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);

  /** What is counted. */
  public enum Kind {
    ROWS,
    PROOFS,
    FALSE_ROWS,
    REPEATED_ROWS,
    DAMAGED_FILES,
    /** Rows that the latest config asks for, and that are not stored. */
    MISSING_ROWS,
    /** Rows whose proofs hold, but whose input is no longer there to compare them with. */
    UNMATCHED_ROWS
  }

  Findings() {}

  void add(Kind kind, long count) {
    counts.merge(kind, count, Long::sum);
  }

  void add(Kind kind, String message) {
    add(kind, 1);
    // A damaged file is always named, since naming it is how it gets mended.
    if (kind == Kind.DAMAGED_FILES || messages.size() < MESSAGES_KEPT) {
      messages.add(message);
    }
  }

  Findings merge(Findings other) {
    other.counts.forEach(this::add);
    other.messages.stream()
        .limit(Math.max(1, MESSAGES_KEPT - messages.size()))
        .forEach(messages::add);
    return this;
  }

  public long count(Kind kind) {
    return counts.getOrDefault(kind, 0L);
  }

  public List<String> messages() {
    return List.copyOf(messages);
  }
}
