package org.fdt.jobs.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.fdt.jobs.row.ResultRow;

/** Which rows a study has: one bit for each, read from the footers of the result files. */
public final class Ledger {
  private static final int READ_TRIES = 5;

  private final Map<Key, Bits> bits = new HashMap<>();
  private final Map<List<String>, Map<Integer, BitSet>> sizes = new HashMap<>();
  private long rows;
  private boolean hasUnprovedGap;

  private record Key(String experiment, String block, String method) {}

  private static final class Bits {
    final BitSet stored = new BitSet();
    final BitSet open = new BitSet();
    double millis;
  }

  /**
   * Where one method of one experiment stands against the plan.
   *
   * @param done rows that are stored, the failed ones among them
   * @param failed rows that failed, timed out or had invalid input
   */
  public record RowCounts(
      String experiment,
      String method,
      long planned,
      long done,
      long failed,
      long missing,
      double coreSeconds) {}

  /** Reads the committed rows. A sweep may be moving them meanwhile. */
  public static Ledger read(StudyFolder folder) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        return read(folder, Journal.committedFiles(folder));
      } catch (FileNotFoundException e) {
        if (tries == READ_TRIES) {
          throw e;
        }
      }
    }
  }

  /** Reads the rows of some files. */
  public static Ledger read(StudyFolder folder, List<FileStatus> files) throws IOException {
    Ledger ledger = new Ledger();
    InParallel.map(files, file -> RowIndex.read(folder.source(file.getPath())))
        .forEach(ledger::add);
    return ledger;
  }

  /** Enters a row. False if there already is one for its instance and method. */
  public boolean add(ResultRow row) {
    return add(new RowIndex.Builder().add(row).build());
  }

  /** Enters a file's rows. False if any of them repeats an instance and method. */
  public boolean add(RowIndex index) {
    long expected = rows + index.rows();
    index.groups().forEach(this::add);
    hasUnprovedGap |= index.hasUnprovedGap();
    return rows == expected;
  }

  private void add(RowIndex.Group group) {
    RowIndex.Kind kind = group.kind();
    Bits entry =
        bits.computeIfAbsent(
            new Key(kind.experiment(), kind.block(), kind.method()), key -> new Bits());
    BitSet ofSize =
        sizes
            .computeIfAbsent(List.of(kind.experiment(), kind.block()), key -> new HashMap<>())
            .computeIfAbsent(kind.size(), size -> new BitSet());
    entry.millis += group.millis();
    for (int i = 0; i < group.runs().size(); i += 2) {
      int first = group.runs().get(i);
      for (int ordinal = group.runs().get(i + 1); ordinal >= first; ordinal--) {
        if (!entry.stored.get(ordinal)) {
          entry.stored.set(ordinal);
          entry.open.set(ordinal, kind.isOpen());
          ofSize.set(ordinal);
          rows++;
        }
      }
    }
  }

  /** Whether some row is {@linkplain ResultRow#isUnprovedGap filed as an answer and is none}. */
  public boolean hasUnprovedGap() {
    return hasUnprovedGap;
  }

  public long rows() {
    return rows;
  }

  /** The ordinals in a block that have a row of the method. */
  public BitSet stored(String experiment, String block, String method) {
    Bits entry = bits.get(new Key(experiment, block, method));
    return entry == null ? new BitSet() : (BitSet) entry.stored.clone();
  }

  /** Those of them whose row is not an answer. */
  public BitSet failed(String experiment, String block, String method) {
    Bits entry = bits.get(new Key(experiment, block, method));
    return entry == null ? new BitSet() : (BitSet) entry.open.clone();
  }

  /**
   * The ordinals in a block that have a row, by the row's size. The caller must not change them.
   */
  public Map<Integer, BitSet> sizes(String experiment, String block) {
    return sizes.getOrDefault(List.of(experiment, block), Map.of());
  }

  /** The sizes that have rows in the experiment. */
  public Set<Integer> sizes(String experiment) {
    return sizes.entrySet().stream()
        .filter(entry -> entry.getKey().get(0).equals(experiment))
        .flatMap(entry -> entry.getValue().keySet().stream())
        .collect(Collectors.toSet());
  }

  /** The methods that have rows in the experiment. */
  public Set<String> methods(String experiment) {
    return bits.keySet().stream()
        .filter(key -> key.experiment.equals(experiment))
        .map(Key::method)
        .collect(Collectors.toSet());
  }

  /** The experiment's blocks that have an answer. */
  public Set<String> answeredBlocks(String experiment) {
    return bits.entrySet().stream()
        .filter(
            entry ->
                entry.getKey().experiment.equals(experiment)
                    && !entry.getValue().stored.equals(entry.getValue().open))
        .map(entry -> entry.getKey().block)
        .collect(Collectors.toSet());
  }

  public List<RowCounts> rowCounts(Manifest manifest) {
    return manifest.experiments().stream()
        .filter(entry -> !entry.plan().isEmpty())
        .flatMap(entry -> entry.experiment().methods().stream().map(one -> rowCounts(entry, one)))
        .toList();
  }

  private RowCounts rowCounts(Manifest.Entry entry, String method) {
    String name = entry.experiment().name();
    long done = 0;
    long failed = 0;
    double millis = 0;
    for (Manifest.Counted counted : entry.plan()) {
      Bits block = bits.getOrDefault(new Key(name, counted.block().key(), method), new Bits());
      done += block.stored.get(0, counted.count()).cardinality();
      failed += block.open.get(0, counted.count()).cardinality();
      millis += block.millis;
    }
    long planned = entry.plannedInstances();
    return new RowCounts(name, method, planned, done, failed, planned - done, millis / 1000);
  }
}
