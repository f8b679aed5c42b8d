package org.fdt.jobs.cli;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.Inequality;
import org.fdt.Options;
import org.fdt.internal.cuts.Cut;
import org.fdt.internal.formats.Format;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.problems.Domains;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.files.FileInstances;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.internal.question.files.PointFile;
import org.fdt.internal.question.files.SolutionFile;
import org.fdt.internal.question.files.VertexList;
import org.fdt.jobs.subject.InstanceSubject;
import org.fdt.jobs.subject.MixedSubject;
import org.fdt.jobs.subject.Subject;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.Objective;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * One instance of a user's file, with what the commands say and write about it.
 *
 * @param rules the rules for its costs that the user has given
 * @param readTime what reading it has taken from its time limit
 */
record Input(ParsedFile reading, FormatOption option, List<String> rules, Duration readTime) {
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
  static List<Input> of(ProblemFile file, FormatOption option, List<String> rules) {
    return IntStream.range(0, file.count())
        .mapToObj(
            index ->
                new Input(FileInstances.read(file, index, rules), option, rules, Duration.ZERO))
        .toList();
  }

  Input readIn(Duration time) {
    return new Input(reading, option, rules, time);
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
    return reading.name();
  }

  /** The model and the costs that its gap is about. */
  MixedInstance question() {
    return FileInstances.question(reading);
  }

  /** What that comes to. It is refused if the gap is not defined. */
  GapDefinition definition() {
    return FileInstances.definition(reading);
  }

  /** The model with the user's own objective, as {@code strengthen} gives it back. */
  MixedInstance written() {
    return Optional.ofNullable(reading.written()).orElseGet(this::question);
  }

  /** The names of the variables, as the user wrote them. */
  List<String> variables() {
    return reading.variables();
  }

  /** A point of the {@link #question}, in the user's variables. */
  List<Rational> asWritten(List<Rational> point) {
    return reading.asWritten(point);
  }

  /** The same for one of its inequalities. */
  Row asWritten(Inequality inequality) {
    return plain()
        .map(instance -> Cut.asWritten(inequality.row(), instance))
        .orElseGet(inequality::row);
  }

  /** Refuses now what {@code Fdt.strengthen} would, before any file is touched. */
  void requireStrengthenable(int rounds) {
    GapDefinition.of(written()).requireStrengthenable(rounds);
  }

  private Optional<Instance> plain() {
    return Optional.ofNullable(reading.plain());
  }

  int size() {
    return plain().map(Instance::size).orElseGet(() -> variables().size());
  }

  boolean hasPoint() {
    return plain().map(Instance::point).orElseGet(() -> question().point()).isPresent();
  }

  Subject subject(boolean withGuesses) {
    String remark = withGuesses ? reading.guess() : "";
    return plain()
        .<Subject>map(instance -> new InstanceSubject(instance, remark))
        .orElseGet(() -> new MixedSubject(question(), remark));
  }

  Input as(ProblemType type) {
    Instance instance =
        plain()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the problem "
                            + type.label()
                            + " needs a graph, and this is a mixed-integer model"));
    return new Input(reading.of(instance.as(type)), option, rules, readTime);
  }

  static boolean isPointList(String text) {
    return VertexList.isOne(text);
  }

  /** The instance at the user's point, or at each point of a list. */
  List<Input> at(InputFile points, String text) {
    if (!isPointList(text)) {
      return List.of(
          new Input(
              PointFile.apply(reading, points.toString(), text, option), option, rules, readTime));
    }
    VertexList list = new VertexList(reading, points.name(), points.toString(), text, option);
    return IntStream.range(0, list.count())
        .mapToObj(i -> new Input(list.get(i), option, rules, Duration.ZERO))
        .toList();
  }

  String format() {
    return reading.format().label();
  }

  /** The format, the sense, the sizes and any guess, in one line. */
  String summary() {
    return reading.summary();
  }

  /** The names of the variables that were complemented. */
  List<String> complemented() {
    List<String> names = variables();
    return IntStream.range(0, names.size())
        .filter(i -> objective().filter(costs -> costs.isComplemented(i)).isPresent())
        .mapToObj(names::get)
        .toList();
  }

  private Optional<Objective> objective() {
    return plain().flatMap(Instance::objective);
  }

  /** Why variables were complemented, if any were. */
  Optional<String> note() {
    return objective()
        .filter(objective -> objective.complemented() > 0)
        .map(
            objective ->
                (objective.maximizes() ? "The objective is maximised" : "Some costs are negative")
                    + ", so "
                    + Phrases.count(objective.complemented(), "variable")
                    + " x became the complement 1 - x.");
  }

  /** What a gap is not, if variables were complemented. */
  Optional<String> warning() {
    return note()
        .flatMap(any -> objective())
        .map(
            objective ->
                "this is the gap of the complemented model, and not the ratio of the two "
                    + (objective.maximizes() ? "maxima" : "minima"));
  }

  String defaultMethod() {
    return plain().map(instance -> Domains.of(instance).defaultMethod()).orElse("exact");
  }

  /** The text of a solution's file, in the form that goes with this one. */
  String solutionFile(List<Rational> solution) {
    return plain()
        .flatMap(instance -> Domains.of(instance).solutionFile(instance, solution))
        .orElseGet(() -> SolutionFile.text(reading, solution));
  }

  /** A cost as a solution's file has it. */
  static String decimal(Rational cost) {
    return SolutionFile.decimal(cost);
  }
}
