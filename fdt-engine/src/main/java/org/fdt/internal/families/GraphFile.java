package org.fdt.internal.families;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fdt.internal.classes.GraphClass;
import org.fdt.internal.formats.FileContent;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.internal.formats.content.Content;
import org.fdt.internal.formats.content.Graph;
import org.fdt.internal.question.files.ParsedFile;
import org.fdt.model.Budget;
import org.fdt.model.GraphProblem;
import org.fdt.model.InvalidInputException;
import org.fdt.model.SimpleGraph;
import org.fdt.spi.Formulation;

/**
 * The graphs in one of the user's files. Their vertices are numbered from 0, in the file's order.
 */
final class GraphFile extends FormulatedGraphs {
  private final ProblemFile file;
  private final String fingerprint;
  private String remark = "";

  GraphFile(Formulation formulation, GraphClass graphs, ProblemFile file, String fingerprint) {
    super(formulation, graphs, file.count(), file::name);
    this.file = file;
    this.fingerprint = fingerprint;
  }

  @Override
  public int size(int index) {
    try {
      return read(index).vertices();
    } catch (InvalidInputException e) {
      // Its row gives the cause.
      return 0;
    }
  }

  @Override
  public Entry graph(int index, Budget budget, Consumer<String> progress) {
    return new Entry(read(index), null);
  }

  private SimpleGraph read(int index) {
    FileContent read = file.read(index);
    remark = ParsedFile.remark(read.guesses());
    if (read.content() instanceof Content.Digraph digraph) {
      return admitted(index, digraph::graph);
    }
    if (read.content() instanceof Graph graph) {
      return admitted(index, () -> SimpleGraph.of(graph.labels().size(), graph.edges()));
    }
    if (read.content() instanceof Content.EdgeCosts priced) {
      GraphProblem graph = priced.graph();
      List<SimpleGraph.Edge> edges =
          IntStream.range(0, graph.variables())
              .mapToObj(e -> new SimpleGraph.Edge(graph.from(e), graph.to(e)))
              .toList();
      return admitted(index, () -> SimpleGraph.of(graph.vertices(), edges));
    }
    throw new InvalidInputException(
        "%s is read as %s, which holds no graph for a formulation"
            .formatted(name(index), read.format().label()));
  }

  private SimpleGraph admitted(int index, Supplier<SimpleGraph> graph) {
    try {
      return admit(graph.get());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(name(index) + ": " + e.getMessage(), e);
    }
  }

  @Override
  public String remark(int index) {
    return remark;
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }
}
