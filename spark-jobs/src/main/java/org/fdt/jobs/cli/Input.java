package org.fdt.jobs.cli;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.Gap;
import org.fdt.certificate.Certificate;
import org.fdt.internal.decomposition.WorstCosts;
import org.fdt.internal.formats.Format;
import org.fdt.internal.formats.FormatOption;
import org.fdt.internal.formats.PointFile;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.formats.Reading;
import org.fdt.internal.formats.SolutionFile;
import org.fdt.internal.formats.VertexList;
import org.fdt.internal.formats.model.LpWriter;
import org.fdt.internal.problems.Domains;
import org.fdt.internal.problems.formulation.FileInstances;
import org.fdt.jobs.subject.InstanceSubject;
import org.fdt.jobs.subject.Subject;
import org.fdt.jobs.text.Phrases;
import org.fdt.model.Instance;
import org.fdt.model.ProblemType;
import org.fdt.model.Rational;

/** One instance of a user's file, with what the commands say and write about it. */
record Input(Reading reading, FormatOption option) {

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
  static List<Input> of(InputFile source, String format) {
    FormatOption option = FormatOption.parse(format);
    ProblemFile file = new ProblemFile(source.name(), source.toString(), source.text(), option);
    return new AbstractList<>() {
      @Override
      public Input get(int index) {
        return new Input(FileInstances.read(file, index), option);
      }

      @Override
      public int size() {
        return file.count();
      }
    };
  }

  Instance instance() {
    return reading.instance();
  }

  Subject subject(boolean withGuesses) {
    return new InstanceSubject(instance(), withGuesses ? reading.guess() : "");
  }

  Input as(ProblemType type) {
    return new Input(reading.of(instance().as(type)), option);
  }

  static boolean isPointList(String text) {
    return VertexList.isOne(text);
  }

  /** The instance at the user's point, or at each point of a list. */
  List<Input> at(InputFile points, String text) {
    if (!isPointList(text)) {
      return List.of(new Input(PointFile.apply(reading, points.toString(), text, option), option));
    }
    VertexList list = new VertexList(reading, points.name(), points.toString(), text, option);
    return IntStream.range(0, list.count()).mapToObj(i -> new Input(list.get(i), option)).toList();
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
    return IntStream.range(0, instance().problem().variables())
        .filter(i -> instance().objective().filter(costs -> costs.isComplemented(i)).isPresent())
        .mapToObj(instance()::variableName)
        .toList();
  }

  /** Why variables were complemented, if any were. */
  Optional<String> note() {
    return instance()
        .objective()
        .filter(objective -> objective.complemented() > 0)
        .map(
            objective ->
                (objective.maximizes() ? "The objective is maximised" : "Some costs are negative")
                    + ", so "
                    + Phrases.count(objective.complemented(), "variable")
                    + " x became the complement 1 - x.");
  }

  String defaultMethod() {
    return Domains.of(instance()).defaultMethod();
  }

  /** The text of a solution's file, in the form that goes with this one. */
  String solutionFile(List<Rational> solution) {
    return Domains.of(instance())
        .solutionFile(instance(), solution)
        .orElseGet(() -> SolutionFile.text(reading.format(), instance(), solution));
  }

  /** A cost as a solution's file has it. */
  static String decimal(Rational cost) {
    return SolutionFile.decimal(cost);
  }

  /** The LP file of the model under its worst costs, if it has any. */
  Optional<String> worstFile(Gap gap) {
    return gap.worstCosts().map(costs -> LpWriter.text(instance(), costs, claimOfCosts(gap)));
  }

  /** What is proved of a model under its worst costs. */
  static String claimOfCosts(Gap gap) {
    return gap.proof().orElseThrow() instanceof Certificate tight
        ? WorstCosts.of(tight).claim()
        : "The LP value is 0 and the optimum is at least 1, so the gap is infinite.";
  }
}
