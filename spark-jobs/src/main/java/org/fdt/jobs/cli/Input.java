package org.fdt.jobs.cli;

import java.util.AbstractList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.Inequality;
import org.fdt.internal.formats.Format;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.PointFile;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.formats.Reading;
import org.fdt.internal.formats.SolutionFile;
import org.fdt.internal.formats.VertexList;
import org.fdt.internal.problems.Domains;
import org.fdt.internal.problems.formulation.FileInstances;
import org.fdt.internal.problems.formulation.Over;
import org.fdt.internal.problems.mixed.Cut;
import org.fdt.internal.problems.mixed.GapDefinition;
import org.fdt.jobs.subject.InstanceSubject;
import org.fdt.jobs.subject.MixedSubject;
import org.fdt.jobs.subject.Subject;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.fdt.model.Objective;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;
import org.fdt.model.Row;

/**
 * One instance of a user's file, with what the commands say and write about it.
 *
 * @param asked the rules for its costs that the user has given
 */
record Input(Reading reading, FormatOption option, List<String> asked) {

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

  /** The file's instances. Each is parsed whenever it is asked for. */
  static List<Input> of(InputFile source, String name, String format, List<String> rules) {
    FormatOption option = FormatOption.parse(format);
    ProblemFile file = new ProblemFile(name, source.toString(), source.text(), option);
    return new AbstractList<>() {
      @Override
      public Input get(int index) {
        return new Input(FileInstances.read(file, index, Over.of(rules)), option, rules);
      }

      @Override
      public int size() {
        return file.count();
      }
    };
  }

  String name() {
    return reading.name();
  }

  /**
   * The rules that hold. There are none if the model is brought to the form of a binary program.
   */
  List<String> rules() {
    return Optional.ofNullable(reading.mixed()).map(MixedInstance::rules).orElse(asked);
  }

  /** The model and the costs that its gap is about. */
  MixedInstance question() {
    return FileInstances.question(reading);
  }

  /** The same for a model that is taken as it is written, with the constant in its objective. */
  MixedInstance questionWithConstant() {
    MixedInstance question = question();
    MixedModel model = question.model();
    List<Rational> origin = Collections.nCopies(model.variables().size(), Rational.ZERO);
    Rational constant = objective().map(own -> own.valueAt(origin)).orElse(model.constant());
    return new MixedModel(
            model.name(), model.maximizes(), model.variables(), model.rows(), constant)
        .over(question.rules().toArray(String[]::new))
        .withName(question.name());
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
    GapDefinition.of(question()).requireStrengthenable(rounds);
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
    return new Input(reading.of(instance.as(type)), option, asked);
  }

  static boolean isPointList(String text) {
    return VertexList.isOne(text);
  }

  /** The instance at the user's point, or at each point of a list. */
  List<Input> at(InputFile points, String text) {
    if (!isPointList(text)) {
      return List.of(
          new Input(PointFile.apply(reading, points.toString(), text, option), option, asked));
    }
    VertexList list = new VertexList(reading, points.name(), points.toString(), text, option);
    return IntStream.range(0, list.count())
        .mapToObj(i -> new Input(list.get(i), option, asked))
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
                "this is not the ratio of the two "
                    + (objective.maximizes() ? "maxima" : "minima")
                    + ", which --over all gives");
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
