package org.fdt.internal.question.files;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fdt.internal.formats.FileContent;
import org.fdt.internal.formats.Format;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.content.Graph;
import org.fdt.internal.formats.content.LinearModel;
import org.fdt.internal.question.BinaryModels;
import org.fdt.internal.question.GapDefinition;
import org.fdt.internal.question.costs.CostRules;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;
import org.fdt.model.MixedInstance;
import org.fdt.model.MixedModel;
import org.jspecify.annotations.Nullable;

/** The instances that a file stands for. */
public final class FileInstances {
  private FileInstances() {}

  /**
   * The file's instances, with each model as a binary program.
   *
   * @throws InvalidInputException if some model has no such form
   */
  public static List<Instance> all(ProblemFile file) {
    return IntStream.range(0, file.count())
        .mapToObj(index -> asProgram(file.name(index), file.read(index)))
        .toList();
  }

  private static Instance asProgram(String name, FileContent read) {
    Instance onGraph = onGraph(name, read.content());
    if (onGraph != null) {
      return onGraph;
    }
    MixedModel model = written(name, read);
    Instance program = BinaryModels.complemented(model, guess -> {});
    boolean isUnchanged =
        !model.maximizes()
            && model.constant().signum() >= 0
            && program.costs().equals(model.costs());
    return isUnchanged ? program : program.standingFor(model);
  }

  /**
   * The file's model.
   *
   * @throws InvalidInputException if it holds something else, or several, or the gap is not defined
   */
  public static ParsedFile model(ProblemFile file, List<String> rules) {
    ParsedFile model = read(file, 0, rules);
    definition(model);
    requireOne(file);
    return model;
  }

  /** The same, as it is written. */
  public static MixedModel written(ProblemFile file) {
    requireOne(file);
    return written(file.name(0), file.read(0));
  }

  private static void requireOne(ProblemFile file) {
    if (file.count() > 1) {
      throw new InvalidInputException(
          file.shownAs() + " holds " + file.count() + " models, and one is needed");
    }
  }

  /**
   * The model and the costs that the gap of a reading is about.
   *
   * @throws InvalidInputException if it is no model
   */
  public static MixedInstance question(ParsedFile reading) {
    MixedInstance mixed = reading.mixed();
    return mixed != null ? mixed : BinaryModels.of(reading.instance()).over();
  }

  /** What that question comes to. It is refused if the gap is not defined. */
  public static GapDefinition definition(ParsedFile reading) {
    return GapDefinition.of(question(reading));
  }

  /** One instance. It is mixed only if no binary program has the gap that is meant. */
  public static ParsedFile read(ProblemFile file, int index, List<String> rules) {
    FileContent read = file.read(index);
    String name = file.name(index);
    Instance onGraph = onGraph(name, read.content());
    boolean isOverAll = CostRules.narrowing(rules).isEmpty();
    if (onGraph != null && isOverAll) {
      return new ParsedFile(read.format(), onGraph, null, false, read.guesses());
    }
    MixedInstance written = written(name, read).over(rules.toArray(String[]::new));
    List<String> guesses = new ArrayList<>(read.guesses());
    guesses.addAll(CostRules.places(written));
    GapDefinition definition;
    try {
      definition = GapDefinition.of(written);
    } catch (InvalidInputException e) {
      if (!isOverAll || BinaryModels.tryComplemented(written.model(), guess -> {}).isEmpty()) {
        throw e;
      }
      // A heuristic can still find a solution. Whatever asks for the gap is refused then.
      return new ParsedFile(read.format(), null, written, written.model().maximizes(), guesses);
    }
    guesses.addAll(definition.notes());
    return new ParsedFile(
        read.format(),
        GapDefinition.binary(written)
            .map(program -> requireNonNullElse(onGraph, program))
            .orElse(null),
        written,
        (definition.complemented().isPresent() ? written.model() : definition.model()).maximizes(),
        guesses);
  }

  private static @Nullable Instance onGraph(String name, Content content) {
    if (content instanceof Content.EdgeCosts edges) {
      return Instance.withCosts(name, edges.graph(), edges.costs());
    }
    if (content instanceof Content.EdgeValues edges) {
      return Instance.atPoint(name, edges.graph(), edges.point());
    }
    return content instanceof Content.Tree links ? links.tree().toInstance(name) : null;
  }

  private static MixedModel written(String name, FileContent read) {
    if (read.content() instanceof Content.Tree links) {
      return BinaryModels.of(links.tree().toInstance(name));
    }
    if (read.content() instanceof Graph graph) {
      return (read.format() == Format.DOMINATING_SET
              ? GraphFormulations.dominatingSet(graph)
              : GraphFormulations.vertexCover(graph))
          .named(name);
    }
    if (read.content() instanceof LinearModel model) {
      return model.named(name);
    }
    throw new InvalidInputException(
        name + " is a graph under the cut relaxation, and rules for costs need a model with rows");
  }
}
