package org.fdt.internal.formats.edgelist;

import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdt.internal.formats.text.Limits;

/** A first line {@code N M}, or {@code N N M} as for a matrix, that counts vertices and edges. */
final class Counts {
  private final CellGrid table;
  private final long vertices;
  private final long edges;

  Counts(CellGrid table) {
    this.table = table;
    Cells first = table.first();
    boolean hasTheForm =
        table.sheet().attributes().isEmpty()
            && (first.size() == 2 || (first.size() == 3 && first.get(0).equals(first.get(1))));
    vertices = hasTheForm ? whole(first.get(0)) : -1;
    edges = hasTheForm ? whole(first.get(first.size() - 1)) : -1;
  }

  /** The whole number below a billion that the cell spells, or -1. */
  static long whole(String cell) {
    boolean isWhole =
        !cell.isEmpty()
            && cell.length() < 10
            && (cell.length() == 1 || cell.charAt(0) != '0')
            && cell.chars().allMatch(c -> c >= '0' && c <= '9');
    return isWhole ? Long.parseLong(cell) : -1;
  }

  /** All the vertices, those without an edge too, if the counts are right. */
  Optional<List<String>> labels() {
    int listed = table.body().size();
    if (vertices < 2
        || vertices > Limits.VARIABLES
        || edges < 1
        || (edges != listed && (2 * edges != listed || !isSymmetric()))) {
      return Optional.empty();
    }
    Set<String> names = names();
    LongSummaryStatistics range = range(names);
    int first = range.getMin() == 0 ? 0 : 1;
    if (range.getMin() >= 0 && range.getMax() < first + vertices) {
      return Optional.of(
          IntStream.range(first, first + (int) vertices).mapToObj(Integer::toString).toList());
    }
    return names.size() == vertices && !names.contains(table.first().get(0))
        ? Optional.of(List.copyOf(names))
        : Optional.empty();
  }

  /** Whether they could be the counts of a file that has lost lines, or in the other order. */
  boolean areSuspect() {
    int listed = table.body().size();
    if (vertices < 0 || edges < 0 || listed < 3) {
      return false;
    }
    long highest = range(names()).getMax();
    return (highest <= vertices && vertices <= edges) || (vertices == listed && highest <= edges);
  }

  private boolean isSymmetric() {
    Set<List<String>> arcs = new HashSet<>();
    table.body().forEach(row -> arcs.add(List.of(row.get(0), row.get(1))));
    return arcs.stream().allMatch(arc -> arcs.contains(List.of(arc.get(1), arc.get(0))));
  }

  private Set<String> names() {
    Set<String> names = new HashSet<>();
    table.body().forEach(row -> names.addAll(List.of(row.get(0), row.get(1))));
    return names;
  }

  private static LongSummaryStatistics range(Set<String> names) {
    return names.stream().mapToLong(Counts::whole).summaryStatistics();
  }
}
