package org.fdt.jobs.sweep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdt.jobs.config.Experiment;
import org.fdt.jobs.store.Journal;
import org.fdt.jobs.store.Ledger;
import org.fdt.jobs.store.Manifest;

/**
 * The units that have no row yet, handed out in slices that are sized by how fast earlier ones
 * went.
 */
final class Backlog {
  /** Shorter slices than this would be mostly Spark's overhead. */
  private static final double SHORTEST_SECONDS = 0.3;

  /** No slice has more than this many times the units that any has finished. */
  private static final int GROWTH = 32;

  /**
   * A large block waits in pieces of this many instances, so that cutting a slice copies little.
   */
  private static final int PIECE_INSTANCES = 1 << 16;

  /** One lost executor is routine. After two, the slice itself is suspect. */
  private static final int SUSPECT_AT_CRASHES = 2;

  /** Every round of the search for a crashing unit costs executors, so each round splits widely. */
  private static final int SUSPECT_PARTS = 32;

  private final Deque<Piece> pieces = new ArrayDeque<>();
  private final Deque<Slice> again = new ArrayDeque<>();
  private final Deque<Slice> loners = new ArrayDeque<>();
  private final Map<String, Pace> paces = new HashMap<>();
  private long units;

  private record Pace(double secondsPerUnit, double secondsToStart, int largest) {}

  Backlog(Manifest manifest, Ledger ledger, String runId) {
    for (Manifest.Entry entry : manifest.experiments()) {
      Experiment experiment = entry.experiment().forSolving();
      for (Manifest.Counted counted : entry.plan()) {
        addMissing(
            new Source(experiment, counted.block(), counted.fingerprint(), manifest.seed(), runId),
            counted.count(),
            ledger);
      }
    }
  }

  private void addMissing(Source source, int count, Ledger ledger) {
    Experiment experiment = source.experiment();
    List<BitSet> stored =
        experiment.methods().stream()
            .map(method -> ledger.stored(experiment.name(), source.block().key(), method))
            .toList();
    int methods = stored.size();
    for (int from = 0, to; from < count; from = to) {
      to = from + Math.min(PIECE_INSTANCES, count - from);
      BitSet missing = new BitSet();
      for (int unit = 0; unit < (to - from) * methods; unit++) {
        missing.set(unit, !stored.get(unit % methods).get(from + unit / methods));
      }
      if (!missing.isEmpty()) {
        pieces.add(new Piece(source, Math.multiplyExact(from, methods), missing));
        units += missing.cardinality();
      }
    }
  }

  /** The number of units that are waiting, those of lost slices aside. */
  long units() {
    return units;
  }

  /**
   * The slices for the next job. Those that are only cut short to learn the pace are few.
   *
   * @param seconds how long each should take
   */
  List<Slice> next(int most, int cores, double seconds) {
    List<Slice> slices = new ArrayList<>();
    while (!again.isEmpty() && slices.size() < most) {
      slices.add(again.remove());
    }
    for (int probes = 0; !pieces.isEmpty() && slices.size() < most && probes < 2 * cores; ) {
      Piece head = pieces.element();
      Pace pace = paces.get(head.source().experiment().name());
      long trusted = pace == null ? 1 : (long) GROWTH * pace.largest;
      long wanted = pace == null ? Long.MAX_VALUE : sliceSize(pace, cores, seconds);
      if (head.source().isSearch()) {
        // A slice of a search is one chain, so that no finished chain waits for another.
        slices.add(take(head.firstInstance()));
      } else {
        slices.add(take((int) Math.min(trusted, wanted)));
        probes += trusted < wanted ? 1 : 0;
      }
    }
    return slices;
  }

  /** A unit that is suspected of crashing executors. It is to run when nothing else is left. */
  Optional<Slice> nextLoner() {
    return Optional.ofNullable(loners.poll());
  }

  private long sliceSize(Pace pace, int cores, double seconds) {
    // Slices shrink towards the end, so that all cores finish together.
    double shortest = SHORTEST_SECONDS + 2 * pace.secondsToStart;
    double share = Math.max((double) units / (2 * cores), shortest / pace.secondsPerUnit);
    double size = Math.min(Math.min(share, seconds / pace.secondsPerUnit), Journal.FILE_ROWS);
    return Math.max(1, (long) size);
  }

  private Slice take(int count) {
    String experiment = pieces.element().source().experiment().name();
    List<Piece> taken = new ArrayList<>();
    for (int left = count;
        left > 0
            && !pieces.isEmpty()
            && pieces.element().source().experiment().name().equals(experiment); ) {
      Piece piece = pieces.remove();
      if (piece.size() > left) {
        pieces.addFirst(piece.part(left, piece.size()));
        piece = piece.part(0, left);
      }
      taken.add(piece);
      left -= piece.size();
      units -= piece.size();
    }
    return new Slice(taken, Slice.Mode.SHARED, 0);
  }

  /** Notes that the slice's first units are solved, and takes the others back. */
  void solved(Slice slice, TaskResult.Solved result) {
    int count = result.count();
    if (count > 0) {
      paces.merge(
          slice.source().experiment().name(),
          new Pace(
              Math.max(1, (double) result.nanos()) / 1e9 / count,
              (double) result.startingNanos() / 1e9,
              count),
          (old, latest) ->
              new Pace(
                  (old.secondsPerUnit + latest.secondsPerUnit) / 2,
                  latest.secondsToStart,
                  Math.max(old.largest, count)));
    }
    List<Piece> rest = count < slice.size() ? slice.part(count, slice.size()).pieces() : List.of();
    for (int i = rest.size() - 1; i >= 0; i--) {
      pieces.addFirst(rest.get(i));
      units += rest.get(i).size();
    }
  }

  /**
   * Takes back a slice whose task was lost. If it keeps crashing, the blame is narrowed down.
   *
   * @param crashes how many of its attempts crashed; none if they were pre-empted, for instance
   */
  void lost(Slice slice, int crashes) {
    int size = slice.size();
    boolean isAlone = slice.mode() == Slice.Mode.ALONE;
    if (slice.crashes() + crashes < SUSPECT_AT_CRASHES) {
      (isAlone ? loners : again)
          .add(new Slice(slice.pieces(), slice.mode(), slice.crashes() + crashes));
    } else if (isAlone) {
      again.add(slice.as(Slice.Mode.CONDEMNED));
    } else if (size == 1) {
      loners.add(slice.as(Slice.Mode.ALONE));
    } else {
      int step = (size + SUSPECT_PARTS - 1) / SUSPECT_PARTS;
      for (int from = 0; from < size; from += step) {
        again.add(slice.part(from, Math.min(size, from + step)));
      }
    }
  }
}
