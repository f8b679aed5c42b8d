package org.fdt.jobs.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdt.internal.formats.text.Names;
import org.fdt.model.InvalidInputException;
import org.fdt.model.ProblemType;

/** The problems that any instance on a graph can be put under, by their labels. */
public final class ProblemNames {
  private ProblemNames() {}

  /** A graph is read as the first of them, unless the user names another. */
  public static List<String> onGraphs() {
    return Stream.of(ProblemType.values())
        .filter(ProblemType::isOnGraph)
        .map(ProblemType::label)
        .toList();
  }

  /**
   * The one that a user has named.
   *
   * @throws InvalidInputException naming the nearest one, if there is none
   */
  public static ProblemType onGraph(String label) {
    return Names.lookUp(
        "problem",
        label,
        Stream.of(ProblemType.values())
            .filter(ProblemType::isOnGraph)
            .collect(Collectors.toMap(ProblemType::label, type -> type)));
  }
}
