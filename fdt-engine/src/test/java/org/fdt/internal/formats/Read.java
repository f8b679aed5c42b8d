package org.fdt.internal.formats;

import java.util.List;
import java.util.stream.IntStream;
import org.fdt.internal.question.Question;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.files.PointFile;
import org.fdt.internal.question.files.UserRules;
import org.fdt.internal.question.files.VertexList;
import org.fdt.model.BinaryProgram;
import org.fdt.model.GraphProblem;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;

/** Reads the tests' texts. */
final class Read {
  private Read() {}

  static ProblemFile file(String text, String option) {
    return new ProblemFile(
        "f", "f", text, option.isEmpty() ? FormatOption.AUTO : FormatOption.parse(option));
  }

  static Instance atPoint(String model, String point) {
    return PointFile.apply(text(model), "p", point, FormatOption.AUTO).question().meant();
  }

  static VertexList list(String model, String list) {
    return new VertexList(text(model), "l", "l", list, FormatOption.AUTO);
  }

  static ParsedFile text(String text) {
    return as("", text);
  }

  static ParsedFile as(String option, String text) {
    return ParsedFile.of(file(text, option), 0, new UserRules(List.of("complemented"), List.of()));
  }

  /** A graph's edges, as {@link GraphSpellings} lists them. */
  static List<String> edges(Instance instance) {
    if (instance.problem() instanceof GraphProblem graph) {
      return IntStream.range(0, graph.variables())
          .mapToObj(
              e ->
                  GraphSpellings.edge(
                      graph.label(graph.from(e)),
                      graph.label(graph.to(e)),
                      "" + instance.costs().get(e)))
          .sorted()
          .toList();
    }
    return ((BinaryProgram) instance.problem())
        .rows().stream()
            .map(
                row ->
                    row.size() == 0 || row.size() > 2
                        ? "no edge"
                        : GraphSpellings.edge(
                            instance.problem().name(row.variable(0)),
                            instance.problem().name(row.variable(row.size() - 1)),
                            ""))
            .sorted()
            .toList();
  }

  /** A file's instances, with each model as a binary program. */
  static List<Instance> all(ProblemFile file) {
    return IntStream.range(0, file.count())
        .mapToObj(
            index ->
                program(
                    ParsedFile.of(file, index, new UserRules(List.of("complemented"), List.of()))
                        .question()))
        .toList();
  }

  private static Instance program(Question question) {
    if (question.isMixed()) {
      throw new InvalidInputException(
          "f: "
              + question.definition().whyNotBinary().orElseThrow()
              + ", so this is no binary program");
    }
    return question.meant();
  }
}
