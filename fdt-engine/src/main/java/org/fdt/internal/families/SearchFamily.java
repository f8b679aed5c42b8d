package org.fdt.internal.families;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdt.internal.classes.GraphClass;
import org.fdt.internal.classes.GraphRecord;
import org.fdt.internal.classes.GraphSpace;
import org.fdt.internal.formats.text.Names;
import org.fdt.internal.problems.Domains;
import org.fdt.internal.question.rules.QuestionKeys;
import org.fdt.internal.search.Chain;
import org.fdt.internal.search.Chains;
import org.fdt.internal.search.SearchSpace;
import org.fdt.internal.search.Space;
import org.fdt.model.Budget;
import org.fdt.model.InvalidInputException;
import org.fdt.model.ProblemType;
import org.fdt.spi.Block;
import org.fdt.spi.Formulation;
import org.fdt.spi.Instances;
import org.fdt.spi.Parameters;
import org.fdt.spi.Search;
import org.fdt.spi.Storage;

/**
 * Searches for the worst points of a problem, or for the worst graphs of a formulation. A block
 * holds the chains of one size.
 */
public final class SearchFamily extends FormulationFamily {
  private static final String PROBLEM = "problem";
  private static final String STEPS = "steps";
  private static final String GROW = "grow";

  /** No config has these two keys. An experiment keeps them from the time of its first rows. */
  private static final String RECORDS = "records";

  private static final String MOVES = "moves";
  private static final int DEFAULT_CHAINS = 8;
  private static final int MOST_CHAINS = 1_000_000;

  @Override
  public String name() {
    return "search";
  }

  @Override
  Stream<String> ownParameters() {
    return Stream.of(PROBLEM, "sizes", "chains", STEPS, GROW, EarlierRecords.KEY);
  }

  @Override
  public Map<String, String> meaning(Parameters parameters) {
    Map<String, String> meaning = new HashMap<>();
    if (!hasFormulation(parameters)) {
      for (String key :
          new TreeSet<>(
              QuestionKeys.with(
                  Stream.of(
                      QuestionKeys.AGAINST_COMMAND,
                      LABELS,
                      GraphClass.KIND,
                      GraphClass.MARKS,
                      EarlierRecords.KEY)))) {
        if (parameters.has(key)) {
          throw parameters.invalid(key, "needs a formulation or a command");
        }
      }
      meaning.put(PROBLEM, space(parameters).label());
    } else if (parameters.has(PROBLEM)) {
      throw parameters.invalid(PROBLEM, "does not go with a formulation or a command");
    } else {
      meaning.putAll(meaningOfFormulation(parameters));
    }
    meaning.put(STEPS, parameters.has(STEPS) ? Integer.toString(steps(parameters)) : "default");

    if (parameters.flag(GROW, true)) {
      meaning.put(GROW, "true");
    }
    if (parameters.has(EarlierRecords.KEY)) {
      meaning.put(EarlierRecords.KEY, parameters.text(EarlierRecords.KEY));
    }
    return meaning;
  }

  @Override
  public Map<String, String> snapshot(Parameters parameters, Storage storage) {
    return parameters.has(EarlierRecords.KEY)
        ? Map.of(
            RECORDS,
            EarlierRecords.read(parameters, storage).stream()
                .map(GraphRecord::toLine)
                .collect(Collectors.joining("\n")))
        : Map.of();
  }

  @Override
  public boolean searches(Parameters parameters) {
    return true;
  }

  @Override
  public Optional<Search> search(Parameters parameters) {
    return hasFormulation(parameters) ? Optional.empty() : Optional.of(space(parameters));
  }

  private static SearchSpace space(Parameters parameters) {
    String label = parameters.has(PROBLEM) ? parameters.text(PROBLEM) : ProblemType.TWO_EC.label();
    try {
      return Names.lookUp(PROBLEM, label, Domains.searchSpaces());
    } catch (InvalidInputException e) {
      throw parameters.invalid(PROBLEM, "is wrong: " + e.getMessage());
    }
  }

  @Override
  public List<Block> blocks(Parameters parameters, Storage storage) {
    Space.Sizes range =
        hasFormulation(parameters)
            ? GraphSpace.sizes(GraphClass.of(parameters))
            : space(parameters).sizes();
    int chains =
        parameters.has("chains") ? parameters.integer("chains", 1, MOST_CHAINS) : DEFAULT_CHAINS;
    return sizes(parameters, "sizes", range.least(), range.most())
        .map(size -> new Block(Integer.toString(size), Integer.toString(chains)))
        .toList();
  }

  @Override
  public Instances open(Parameters parameters, Block block, long seed, Storage storage) {
    if (!hasFormulation(parameters)) {
      SearchSpace space = space(parameters);
      return chains(space.label(), space, parameters, block, seed).points(space);
    }
    Formulation formulation = formulation(parameters, storage);
    boolean movesPoints = !parameters.has(MOVES);
    GraphSpace.Settings settings =
        new GraphSpace.Settings(
            GraphClass.of(parameters),
            movesPoints,
            movesPoints && !parameters.has(STEPS),
            asksProgram(parameters),
            parameters.has(RECORDS)
                ? parameters.text(RECORDS).lines().map(GraphRecord::parse).toList()
                : List.of());
    Chains chains =
        chains(
            "chain",
            new GraphSpace(formulation, settings, Budget.unlimited()),
            parameters,
            block,
            seed);
    return new FormulatedGraphs(formulation, settings.graphs(), chains.count(), chains::name) {
      @Override
      public int size(int index) {
        return chains.plan().size();
      }

      @Override
      public Entry graph(int index, Budget budget, Consumer<String> progress) {
        return chains
            .run(new GraphSpace(formulation, settings, budget), index, budget, progress)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the chain met no connected graph on %s vertices that is in the class and whose LP has a point"
                            .formatted(size(index))))
            .entry();
      }
    };
  }

  private static Chains chains(
      String label, Space<?> space, Parameters parameters, Block block, long seed) {
    int size = Integer.parseInt(block.key());
    boolean grows = parameters.flag(GROW, true);
    int steps = parameters.has(STEPS) ? steps(parameters) : space.schedule(size).steps(grows);
    return new Chains(
        label, new Chain.Plan(size, steps, grows), Integer.parseInt(block.detail()), seed);
  }

  private static int steps(Parameters parameters) {
    return parameters.integer(STEPS, 1, Integer.MAX_VALUE);
  }
}
