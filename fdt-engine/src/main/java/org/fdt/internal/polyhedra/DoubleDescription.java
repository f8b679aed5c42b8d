package org.fdt.internal.polyhedra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.fdt.spi.Search;

/**
 * The double description method of Motzkin, Raiffa, Thompson and Thrall. A cone is held as its
 * lines and extreme rays. It starts as the whole space, and is cut by one constraint at a time.
 */
final class DoubleDescription {
  /** So many rays are one task. */
  private static final int BATCH = 64;

  /** The same where each ray takes only a sum. */
  private static final int LIGHT_BATCH = 4096;

  /** What a ray takes besides its entries and tight sets: its place in lists and trees. */
  private static final int OVERHEAD_BYTES = 40;

  private final EnumerationLimits limits;
  private final List<Ray> lines = new ArrayList<>();
  private List<Ray> rays = new ArrayList<>();

  /** For each ray, so many words with a bit for each inequality that it is tight on. */
  private long[] tight = {};

  private int words = 1;
  private int inequalities;

  /** The dimension of the space that the equations leave, less that of the lines. */
  private int dimension;

  /** A new ray, and the two whose edge it lies on. */
  private record Crossing(Ray ray, int first, int second) {}

  DoubleDescription(int length, EnumerationLimits limits) {
    this.limits = limits;
    limits.requireRoom(4L * length * length);
    IntStream.range(0, length).forEach(axis -> lines.add(Ray.unit(length, axis)));
  }

  List<Ray> rays() {
    return rays;
  }

  List<Ray> lines() {
    return lines;
  }

  boolean hasLines() {
    return !lines.isEmpty();
  }

  boolean cutsLine(LinearForm form) {
    return lines.stream().anyMatch(line -> line.side(form) != 0);
  }

  /** Makes the form 0. Equations come before all inequalities. */
  void equate(LinearForm form) {
    if (cutsLine(form)) {
      takeLine(form);
    }
  }

  /** Makes the form non-negative. */
  void cut(LinearForm form) {
    if (inequalities == words * Long.SIZE) {
      widen();
    }
    if (cutsLine(form)) {
      halveLine(form);
    } else {
      cutRays(form);
    }
  }

  /** Cuts by those of the forms that halve a line, which makes few rays, and gives the others. */
  List<LinearForm> cutLines(List<LinearForm> forms) {
    List<LinearForm> waiting = new ArrayList<>();
    for (LinearForm form : forms) {
      if (cutsLine(form)) {
        cut(form);
      } else {
        waiting.add(form);
      }
    }
    return waiting;
  }

  /** Removes a line that the form cuts, and slides all else along it into the form's hyperplane. */
  Ray takeLine(LinearForm form) {
    limits.checkpoint().run();
    int index = 0;
    while (lines.get(index).side(form) == 0) {
      index++;
    }
    Ray line = lines.remove(index);
    Ray rising = line.side(form) > 0 ? line : line.negate();
    lines.replaceAll(other -> other.slide(rising, form));
    rays.replaceAll(other -> other.slide(rising, form));
    return rising;
  }

  private void halveLine(LinearForm form) {
    Ray half = takeLine(form);
    int last = rays.size();
    tight = Arrays.copyOf(tight, (last + 1) * words);
    IntStream.range(0, last).forEach(ray -> markTight(tight, ray, inequalities));
    IntStream.range(0, inequalities).forEach(earlier -> markTight(tight, last, earlier));
    rays.add(half);
    inequalities++;
    dimension++;
  }

  private void cutRays(LinearForm form) {
    limits.checkpoint().run();
    int[] sides = new int[rays.size()];
    long bytes =
        limits
            .inBatches(
                sides.length,
                LIGHT_BATCH,
                from -> {
                  long sum = 0;
                  for (int i = from; i < Math.min(sides.length, from + LIGHT_BATCH); i++) {
                    sides[i] = rays.get(i).side(form);
                    sum += bytes(rays.get(i));
                  }
                  return sum;
                })
            .mapToLong(sum -> sum)
            .sum();
    int[] kept = raysOn(sides, 0, 1);
    if (kept.length == sides.length) {
      return;
    }
    List<Crossing> crossings = crossings(form, sides, new AtomicLong(bytes));
    List<Ray> next = new ArrayList<>(kept.length + crossings.size());
    long[] nextTight = new long[(kept.length + crossings.size()) * words];
    for (int ray : kept) {
      System.arraycopy(tight, ray * words, nextTight, next.size() * words, words);
      if (sides[ray] == 0) {
        markTight(nextTight, next.size(), inequalities);
      }
      next.add(rays.get(ray));
    }
    for (Crossing crossing : crossings) {
      for (int w = 0; w < words; w++) {
        nextTight[next.size() * words + w] =
            tight[crossing.first * words + w] & tight[crossing.second * words + w];
      }
      markTight(nextTight, next.size(), inequalities);
      next.add(crossing.ray);
    }
    rays = next;
    tight = nextTight;
    inequalities++;
  }

  /** Where the cone's edges cross the hyperplane. They are sought from the side with fewer rays. */
  private List<Crossing> crossings(LinearForm form, int[] sides, AtomicLong bytes) {
    int side = IntStream.of(sides).sum() > 0 ? -1 : 1;
    int[] starts = raysOn(sides, side, side);

    RayAdjacency edges =
        new RayAdjacency(tight, words, dimension, sides, -side, limits.isParallel());
    return limits
        .inBatches(
            starts.length,
            BATCH,
            from -> {
              RayAdjacency.Search search = edges.new Search();
              List<Crossing> found = new ArrayList<>();
              for (int i = from; i < Math.min(starts.length, from + BATCH); i++) {
                int start = starts[i];
                limits.checkpoint().run();
                search.forEachNeighbour(
                    start,
                    end -> {
                      Ray ray =
                          rays.get(side < 0 ? start : end)
                              .slide(rays.get(side < 0 ? end : start), form);
                      limits.checkpoint().run();
                      found.add(new Crossing(ray, start, end));
                      limits.requireRoom(bytes.addAndGet(bytes(ray)));
                    });
              }
              return found;
            })
        .flatMap(List::stream)
        .toList();
  }

  /** The rays whose side is in a range. On a small cone, a stream would cost more than the cut. */
  private static int[] raysOn(int[] sides, int least, int most) {
    int[] found = new int[sides.length];
    int count = 0;
    for (int ray = 0; ray < sides.length; ray++) {
      found[count] = ray;
      count += sides[ray] >= least && sides[ray] <= most ? 1 : 0;
    }
    return Arrays.copyOf(found, count);
  }

  private long bytes(Ray ray) {
    return ray.bytes() + OVERHEAD_BYTES + 3L * Long.BYTES * words;
  }

  private void markTight(long[] sets, int ray, int inequality) {
    sets[ray * words + inequality / Long.SIZE] |= 1L << inequality;
  }

  private void widen() {
    long[] wider = new long[rays.size() * (words + 1)];
    for (int ray = 0; ray < rays.size(); ray++) {
      System.arraycopy(tight, ray * words, wider, ray * (words + 1), words);
    }
    tight = wider;
    words++;
  }
}
