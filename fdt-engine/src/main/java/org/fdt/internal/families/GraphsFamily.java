package org.fdt.internal.families;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdt.internal.classes.ConnectedGraphs;
import org.fdt.internal.classes.GraphClass;
import org.fdt.internal.formats.ProblemFile;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.spi.Block;
import org.fdt.spi.Formulation;
import org.fdt.spi.Instances;
import org.fdt.spi.Parameters;
import org.fdt.spi.Storage;

/**
 * A formulation's models of every connected graph of some sizes, or of the graphs in the user's
 * files. A block is a part of one size, or one file.
 */
public final class GraphsFamily extends FormulationFamily {
  private static final String VERTICES = "vertices";
  private static final String PATH = "path";

  @Override
  public String name() {
    return "graphs";
  }

  @Override
  Stream<String> ownParameters() {
    return Stream.of(VERTICES, PATH, "format", "skip");
  }

  @Override
  public Map<String, String> meaning(Parameters parameters) {
    if (parameters.has(VERTICES) == parameters.has(PATH)) {
      throw parameters.invalid(
          VERTICES, parameters.has(PATH) ? "and path cannot both be set" : "or path is needed");
    }
    Map<String, String> meaning = meaningOfFormulation(parameters);
    meaning.put("graphs", parameters.has(PATH) ? "from files" : "all connected");
    if (parameters.has(PATH)) {
      meaning.put("format", UserFiles.format(parameters).label());
    }
    return meaning;
  }

  @Override
  public List<Block> blocks(Parameters parameters, Storage storage) {
    if (parameters.has(PATH)) {
      return UserFiles.inputs(parameters, storage).stream()
          .map(file -> new Block(file.name(), BlockFiles.detail(file, Optional.empty())))
          .toList();
    }
    GraphClass graphs = GraphClass.of(parameters);
    return sizes(parameters, VERTICES, graphs.leastVertices(), ConnectedGraphs.mostVertices(graphs))
        .flatMap(
            size ->
                IntStream.range(0, new ConnectedGraphs(graphs, size).parts())
                    .mapToObj(part -> new Block(size + "/" + part, "")))
        .toList();
  }

  @Override
  public Instances open(Parameters parameters, Block block, long seed, Storage storage) {
    Formulation formulation = formulation(parameters, storage);
    GraphClass graphs = GraphClass.of(parameters);
    if (!parameters.has(PATH)) {
      String[] key = block.key().split("/", -1);
      return generated(formulation, graphs, Integer.parseInt(key[0]), Integer.parseInt(key[1]));
    }
    String name = block.key();
    String fingerprint = "";
    try {
      String text = UserFiles.namedText(name, BlockFiles.of(block).location(), storage);
      fingerprint = UserFiles.fingerprint(text);
      return new GraphFile(
          formulation,
          graphs,
          new ProblemFile(name, name, text, UserFiles.format(parameters)),
          fingerprint);
    } catch (InvalidInputException e) {
      return FileContents.malformed(name, e, fingerprint);
    }
  }

  private static Instances generated(
      Formulation formulation, GraphClass graphs, int vertices, int part) {
    ConnectedGraphs all = new ConnectedGraphs(graphs, vertices);
    long[] codes = all.part(part);
    String prefix = "g" + vertices + "-" + (all.parts() > 1 ? part + "." : "");
    return new FormulatedGraphs(formulation, graphs, codes.length, index -> prefix + index) {
      @Override
      public int size(int index) {
        return vertices;
      }

      @Override
      public Entry graph(int index, Budget budget, Consumer<String> progress) {
        return new Entry(all.graph(codes[index]), null);
      }
    };
  }
}
