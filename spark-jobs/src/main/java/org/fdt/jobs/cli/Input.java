package org.fdt.jobs.cli;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.Options;
import org.fdt.internal.formats.Format;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.problems.Domains;
import org.fdt.internal.question.Question;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.files.PointFile;
import org.fdt.internal.question.files.SolutionFile;
import org.fdt.internal.question.files.UserRules;
import org.fdt.internal.question.files.VertexList;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;

/**
 * One instance of a user's file, with what the commands say and write about it.
 *
 * @param readTime what reading it has taken from its time limit
 */
record Input(ParsedFile file, FormatOption option, Duration readTime) {
  /** The names that {@code --format} takes. */
  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Format.values())
          .filter(one -> one != Format.EXT)
          .map(Format::label)
          .iterator();
    }
  }

  /** The file's instances. */
  static List<Input> of(ProblemFile file, FormatOption option, UserRules rules) {
    return IntStream.range(0, file.count())
        .mapToObj(index -> new Input(ParsedFile.of(file, index, rules), option, Duration.ZERO))
        .toList();
  }

  Input readIn(Duration time) {
    return new Input(file, option, time);
  }

  /**
   * The options with what is left of their time limit. Messages name that, so parts of a second are
   * free.
   */
  Options afterReading(Options options) {
    Duration left = options.timeLimit().minusSeconds(readTime.toSeconds());
    return options.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
  }

  /** The seconds that some work on it has taken, with the reading. */
  double seconds(Duration work) {
    return (double) readTime.plus(work).toNanos() / 1e9;
  }

  String name() {
    return file.name();
  }

  Question question() {
    return file.question();
  }

  Input as(ProblemType type) {
    return new Input(file.with(question().as(type)), option, readTime);
  }

  /** The instance at the user's point, or at each point of a list. */
  List<Input> at(InputFile points, String text) {
    if (!VertexList.isOne(text)) {
      return List.of(
          new Input(PointFile.apply(file, points.toString(), text, option), option, readTime));
    }
    VertexList list = new VertexList(file, points.name(), points.toString(), text, option);
    return IntStream.range(0, list.count())
        .mapToObj(i -> new Input(list.get(i), option, Duration.ZERO))
        .toList();
  }

  /** The names of the variables that were complemented. */
  List<String> complemented() {
    return question().complement().variables().stream()
        .mapToObj(question().problem()::name)
        .toList();
  }

  /** Why variables were complemented, if any were. */
  Optional<String> note() {
    int count = complemented().size();
    String why =
        question().problem().maximizes() ? "The objective is maximised" : "Some costs are negative";
    return count == 0
        ? Optional.empty()
        : Optional.of(
            why + ", so " + Phrases.count(count, "variable") + " x became the complement 1 - x.");
  }

  /** What a gap is not, if variables were complemented. */
  Optional<String> warning() {
    String optima = question().problem().maximizes() ? "maxima" : "minima";
    return note()
        .map(
            any ->
                "this is the gap of the complemented model, and not the ratio of the two "
                    + optima);
  }

  /** The text of a solution's file, in the form that goes with this one. */
  String solutionFile(List<Rational> solution) {
    return Domains.of(question())
        .solutionFile(question(), solution)
        .orElseGet(() -> SolutionFile.text(file, solution));
  }
}
