package org.fdt.internal.formats.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdt.certificate.Checker;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.text.Decimals;
import org.fdt.internal.formats.text.Limits;
import org.fdt.internal.formats.text.Lines;
import org.fdt.internal.formats.text.Text;
import org.fdt.model.Rational;
import org.fdt.model.TwoEcGraph;

/**
 * Boyd's lists: one point a line, with a value for each of the edges 1-2, 1-3, ..., 2-3, and so on.
 */
public final class PointListReader {
  private PointListReader() {}

  /** Whether the text starts like such a list. Four numbers may also be a header of METIS. */
  public static boolean isLikely(Lines lines) {
    String[] first = lines.next() ? lines.wordsBeforeComment() : new String[0];
    return first.length > 3
        && Stream.of(first).allMatch(word -> word.matches("[0-9./]+"))
        && (first.length > 4 || !first[2].matches("[01]{2,3}"));
  }

  /** One point. It must have as many values as the list's first. */
  public static Content read(
      Lines.Numbered entry, Lines.Numbered first, Lines lines, Decimals decimals) {
    String[] words = entry.text().split(" ", -1);
    long expected = 1 + first.text().chars().filter(c -> c == ' ').count();
    int n = (int) Math.ceil(Math.sqrt(2.0 * words.length));
    if (words.length != expected) {
      throw lines.errorAt(
          entry.number(), words.length + " values, where the first point has " + expected);
    }
    if (n * (n - 1) / 2 != words.length || n > Limits.CITIES) {
      throw lines.errorAt(
          entry.number(),
          words.length
              + " values are not one for each pair of up to "
              + Limits.CITIES
              + " vertices");
    }
    List<Rational> point = new ArrayList<>();
    for (String word : words) {
      try {
        point.add(decimals.read(word, Rational.parse(word)));
      } catch (NumberFormatException e) {
        throw lines.errorAt(entry.number(), "expected a fraction, found " + Text.quote(word));
      }
    }
    TwoEcGraph graph = TsplibReader.completeGraph(n);
    Optional<String> fault = Checker.pointFault(graph, point);
    if (fault.isPresent()) {
      throw lines.errorAt(entry.number(), "the point is outside the relaxation: it " + fault.get());
    }
    return new Content.EdgeValues(graph, point);
  }
}
