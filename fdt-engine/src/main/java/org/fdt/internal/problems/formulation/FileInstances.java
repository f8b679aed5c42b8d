package org.fdt.internal.problems.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fdt.internal.formats.FileContent;
import org.fdt.internal.formats.Format;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.formats.Reading;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.content.Graph;
import org.fdt.internal.formats.content.LinearModel;
import org.fdt.internal.problems.binary.ExtremePoints;
import org.fdt.model.Instance;
import org.fdt.model.InvalidInputException;

/** The instances that a file stands for when nothing else is said. */
public final class FileInstances {
  private FileInstances() {}

  public static List<Reading> all(ProblemFile file) {
    return IntStream.range(0, file.count()).mapToObj(index -> read(file, index)).toList();
  }

  /**
   * The file's binary program.
   *
   * @throws InvalidInputException if it holds something else, or several
   */
  public static Reading model(ProblemFile file) {
    Reading model = read(file, 0);
    ExtremePoints.programOf(model.instance());
    if (file.count() > 1) {
      throw new InvalidInputException(
          file.shownAs() + " holds " + file.count() + " models, and one is needed");
    }
    return model;
  }

  public static Reading read(ProblemFile file, int index) {
    FileContent read = file.read(index);
    List<String> guesses = new ArrayList<>(read.guesses());
    Instance instance = formulate(file.name(index), file.shownAs(), read, guesses::add);
    return new Reading(read.format(), instance, guesses);
  }

  private static Instance formulate(
      String name, String shownAs, FileContent read, Consumer<String> onGuess) {
    Content content = read.content();
    if (content instanceof Content.EdgeCosts edges) {
      return Instance.withCosts(name, edges.graph(), edges.costs());
    }
    if (content instanceof Content.EdgeValues edges) {
      return Instance.atPoint(name, edges.graph(), edges.point());
    }
    if (content instanceof Content.Tree links) {
      return links.tree().toInstance(name);
    }
    if (content instanceof Graph graph) {
      content =
          read.format() == Format.DOMINATING_SET
              ? GraphFormulations.dominatingSet(graph)
              : GraphFormulations.vertexCover(graph);
    }
    return BinaryForm.of(name, shownAs, (LinearModel) content, onGuess);
  }
}
