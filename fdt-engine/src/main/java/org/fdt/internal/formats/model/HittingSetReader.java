package org.fdt.internal.formats.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Lines;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * A set on each line, to be hit by as few elements as possible. The header is PACE's {@code p hs
 * ELEMENTS SETS}, or just those two counts, as in the files of Steiner triple systems.
 */
public final class HittingSetReader {
  private HittingSetReader() {}

  /** Reads a file with a header. Its elements are numbered from 1. */
  public static Content.Linear read(Lines lines) {
    String[] header = lines.next() ? lines.wordsBeforeComment() : new String[0];
    int first = lines.keyword().equals("P") ? 2 : 0;
    if (header.length != first + 2) {
      throw lines.error(
          "expected \"p hs ELEMENTS SETS\" or the two counts; without them, use --format"
              + " hitting-set+no-header");
    }
    int elements = lines.integer(header[first], "the number of elements", 1, Limits.VARIABLES);
    int count = lines.integer(header[first + 1], "the number of sets", 0, Limits.ROWS);
    List<int[]> sets = sets(lines, 1, elements);
    if (sets.size() != count) {
      throw lines.error("there are " + sets.size() + " sets, and the header says " + count);
    }
    return model(IntStream.rangeClosed(1, elements).toArray(), sets);
  }

  /** Reads a file of nothing but sets. Its elements are the numbers in them. */
  public static Content.Linear readWithoutHeader(Lines lines) {
    List<int[]> sets = sets(lines, 0, Limits.VARIABLES);
    if (sets.isEmpty()) {
      throw lines.error("the file has no set");
    }
    return model(sets.stream().flatMapToInt(IntStream::of).distinct().sorted().toArray(), sets);
  }

  private static List<int[]> sets(Lines lines, int least, int most) {
    List<int[]> sets = new ArrayList<>();
    while (lines.next()) {
      if (sets.size() == Limits.ROWS) {
        throw lines.error("the file is over the limit of " + Limits.ROWS + " sets");
      }
      sets.add(
          Stream.of(lines.wordsBeforeComment())
              .mapToInt(word -> lines.integer(word, "an element", least, most))
              .distinct()
              .toArray());
    }
    return sets;
  }

  private static Content.Linear model(int[] elements, List<int[]> sets) {
    List<Row.Builder> sums = new ArrayList<>();
    for (int[] set : sets) {
      Row.Builder sum = Row.named(Integer.toString(sums.size() + 1));
      IntStream.of(set).forEach(one -> sum.plus(1, Arrays.binarySearch(elements, one)));
      sums.add(sum);
    }
    return Content.Linear.covering(
        IntStream.of(elements).mapToObj(Integer::toString).toList(),
        Collections.nCopies(elements.length, Rational.ONE),
        sums.stream());
  }
}
