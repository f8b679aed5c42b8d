package org.fdt.internal.problems.tsp;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.internal.question.files.SolutionFile;
import org.fdt.model.GraphProblem;
import org.fdt.model.Instance;
import org.fdt.model.Rational;

/** TSPLIB's format for tours: the cities in order, numbered from 1. */
final class TourFile {
  private TourFile() {}

  static String text(Instance instance, List<Rational> tour) {
    GraphProblem graph = (GraphProblem) instance.problem();
    int n = graph.vertices();
    List<String> lines = new ArrayList<>(List.of("NAME : " + instance.name()));
    instance
        .valueAt(tour)
        .ifPresent(length -> lines.add("COMMENT : Length = " + SolutionFile.decimal(length)));
    if (tour.stream().reduce(Rational.ZERO, Rational::add).compareTo(Rational.of(n)) > 0) {
      lines.add(
          "COMMENT : The solution is a closed walk that repeats cities, listed here by first"
              + " visit");
    }
    for (int v = 0; v < n; v++) {
      if (!graph.label(v).equals(Integer.toString(v + 1))) {
        lines.add("COMMENT : City " + (v + 1) + " is " + graph.label(v));
      }
    }
    lines.addAll(List.of("TYPE : TOUR", "DIMENSION : " + n, "TOUR_SECTION"));
    IntStream.of(Shortcuts.firstVisits(graph, tour))
        .forEach(v -> lines.add(Integer.toString(v + 1)));
    lines.addAll(List.of("-1", "EOF"));
    return lines.stream().map(line -> line.replaceAll("\\p{Cc}", " ") + "\n").collect(joining());
  }
}
