package org.fdt.jobs.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.Recheck;
import org.jspecify.annotations.Nullable;

/**
 * Which of an experiment's instances have rows, size by size. The instances are listed afresh, so
 * that "all points of this size" does not rest on the stored plan.
 *
 * @param unlistedSizes sizes that have rows, and that the config no longer asks for
 * @param disagreement how the stored plan differs from the config, if it does
 * @param doubt why the instances could not be listed afresh, if they could not
 * @param changedInputs the files whose content is no longer what their rows are about
 * @param unfinished the files whose instances have not all been found yet
 * @param outsideState a digest of the input files that were found; empty if the config alone
 *     decides
 * @param recheck what is known of models that the user's code gives; null for other models
 */
public record Coverage(
    List<Count> counts,
    List<Integer> unlistedSizes,
    @Nullable String disagreement,
    @Nullable String doubt,
    List<String> changedInputs,
    List<String> unfinished,
    String outsideState,
    @Nullable Recheck recheck) {
  /** Stands for the size of an instance that only building it would tell. */
  public static final int UNKNOWN_SIZE = 0;

  /** One method on the listed instances of one size. */
  public record Count(int size, String method, long listed, long answered, long failed) {
    public long missing() {
      return listed - answered - failed;
    }

    private Count plus(Count other) {
      return new Count(
          size, method, listed + other.listed, answered + other.answered, failed + other.failed);
    }
  }

  /** Looks each listed instance up in the ledger. */
  public static Coverage of(Listing listing, Ledger ledger) {
    String name = listing.experiment().name();
    boolean sizesAreRight =
        listing.blocks().stream().allMatch(block -> foretellsSizes(block, name, ledger));
    Map<Integer, Map<String, Count>> counts = new TreeMap<>();
    for (BlockCensus block : listing.blocks()) {
      String key = block.counted().block().key();
      Map<Integer, BitSet> sizes = bySize(block, ledger.sizes(name, key), sizesAreRight);
      for (String method : listing.experiment().methods()) {
        BitSet stored = ledger.stored(name, key, method);
        BitSet open = ledger.failed(name, key, method);
        for (Map.Entry<Integer, BitSet> size : sizes.entrySet()) {
          BitSet listed = size.getValue();
          int failed = common(listed, open);
          int answered = common(listed, stored) - failed;
          Count count = new Count(size.getKey(), method, listed.cardinality(), answered, failed);
          counts
              .computeIfAbsent(count.size, none -> new LinkedHashMap<>())
              .merge(method, count, Count::plus);
        }
      }
    }

    return new Coverage(
        counts.values().stream().flatMap(methods -> methods.values().stream()).toList(),
        ledger.sizes(name).stream()
            .filter(size -> size != UNKNOWN_SIZE && !counts.containsKey(size))
            .sorted()
            .toList(),
        listing.disagreement(),
        listing.doubt(),
        listing.changedInputs(),
        listing.unfinished(),
        listing.outsideState(),
        listing.experiment().asksUsersCode() || listing.experiment().mayDependOnLabels()
            ? requireNonNullElse(listing.recheck(), new Recheck(List.of(), null, null))
            : null);
  }

  /** The same for a caller that has just compared every row with its model. */
  public Coverage rechecked() {
    return new Coverage(
        counts,
        unlistedSizes,
        disagreement,
        doubt,
        changedInputs,
        unfinished,
        outsideState,
        recheck == null ? null : new Recheck(sizes(), null, recheck.labelled()));
  }

  /** Whether the rows of the size are known to be about the models that the config gives now. */
  public boolean isCurrent(int size) {
    return recheck == null || recheck.sizes().contains(size);
  }

  /** Whether a graph's model is known to change with the numbers of its vertices. */
  public boolean dependsOnLabels() {
    return recheck != null && recheck.labelled() != null;
  }

  /** Whether no row contradicts the size that the family gave for its instance. */
  private static boolean foretellsSizes(BlockCensus block, String experiment, Ledger ledger) {
    Map<Integer, BitSet> rows = ledger.sizes(experiment, block.counted().block().key());
    for (BlockCensus.Stretch stretch : block.sizes()) {
      for (Map.Entry<Integer, BitSet> size : rows.entrySet()) {
        int first = size.getValue().nextSetBit(stretch.from());
        if (stretch.size() != UNKNOWN_SIZE
            && stretch.size() != size.getKey()
            && first >= 0
            && first < stretch.to()) {
          return false;
        }
      }
    }
    return true;
  }

  /** A block's ordinals by size: their rows' size, or else the one that the family foretells. */
  private static Map<Integer, BitSet> bySize(
      BlockCensus block, Map<Integer, BitSet> rows, boolean sizesAreRight) {
    Map<Integer, BitSet> sizes = new HashMap<>();
    BitSet placed = new BitSet();
    rows.forEach(
        (size, ordinals) -> {
          if (size != UNKNOWN_SIZE) {
            BitSet listed = ordinals.get(0, Math.max(0, block.counted().count()));
            listed.andNot(placed);
            placed.or(listed);
            sizes.put(size, listed);
          }
        });
    for (BlockCensus.Stretch stretch : block.sizes()) {
      BitSet rest = new BitSet();
      rest.set(stretch.from(), stretch.to());
      rest.andNot(placed);
      sizes
          .computeIfAbsent(sizesAreRight ? stretch.size() : UNKNOWN_SIZE, size -> new BitSet())
          .or(rest);
    }
    sizes.values().removeIf(BitSet::isEmpty);
    return sizes;
  }

  private static int common(BitSet a, BitSet b) {
    BitSet both = (BitSet) a.clone();
    both.and(b);
    return both.cardinality();
  }

  /** Whether all the instances were listed afresh, and are those of the stored plan. */
  public boolean isConfirmed() {
    return disagreement == null && doubt == null && unfinished.isEmpty();
  }

  /** The same for one file's. */
  public boolean isConfirmed(String file) {
    return disagreement == null && doubt == null && !unfinished.contains(file);
  }

  /** The sizes of the listed instances, then the unlisted ones. */
  public List<Integer> sizes() {
    return Stream.concat(counts.stream().map(Count::size).distinct(), unlistedSizes.stream())
        .toList();
  }

  /** Whether the method has an answer for every instance that has, or may have, the size. */
  public boolean isComplete(int size, String method) {
    List<Count> own = counts.stream().filter(count -> count.method.equals(method)).toList();
    return isConfirmed()
        && isCurrent(size)
        && own.stream().anyMatch(count -> count.size == size)
        && own.stream()
            .filter(count -> count.size == size || count.size == UNKNOWN_SIZE)
            .allMatch(count -> count.answered == count.listed);
  }

  /** Whether the method is complete at every size. */
  public boolean isComplete(String method) {
    return isConfirmed() && sizes().stream().allMatch(size -> isComplete(size, method));
  }

  /** The number of rows that the config asks for, that pass the test and are not stored. */
  public long missing(Predicate<Count> test) {
    return counts.stream().filter(test).mapToLong(Count::missing).sum();
  }
}
