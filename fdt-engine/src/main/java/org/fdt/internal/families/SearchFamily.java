package org.fdt.internal.families;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fdt.internal.formats.text.Names;
import org.fdt.internal.problems.Domains;
import org.fdt.internal.search.Chains;
import org.fdt.internal.search.SearchSpace;
import org.fdt.model.InvalidInputException;
import org.fdt.model.ProblemType;
import org.fdt.spi.Block;
import org.fdt.spi.Family;
import org.fdt.spi.Instances;
import org.fdt.spi.Parameters;
import org.fdt.spi.Search;
import org.fdt.spi.Storage;

/** Searches for the worst instances. A block holds the chains of one size. */
public final class SearchFamily implements Family {
  private static final String PROBLEM = "problem";
  private static final String STEPS = "steps";
  private static final int DEFAULT_CHAINS = 8;
  private static final int MOST_CHAINS = 1_000_000;

  @Override
  public String name() {
    return "search";
  }

  @Override
  public Set<String> parameters() {
    return Set.of(PROBLEM, "sizes", "chains", STEPS);
  }

  @Override
  public Map<String, String> meaning(Parameters parameters) {
    return Map.of(
        PROBLEM,
        space(parameters).label(),
        STEPS,
        parameters.has(STEPS) ? Integer.toString(steps(parameters)) : "default");
  }

  @Override
  public Optional<Search> search(Parameters parameters) {
    return Optional.of(space(parameters));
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
    SearchSpace.Sizes range = space(parameters).sizes();
    int chains =
        parameters.has("chains") ? parameters.integer("chains", 1, MOST_CHAINS) : DEFAULT_CHAINS;
    return parameters.integers("sizes", range.least(), range.most()).stream()
        .distinct()
        .map(size -> new Block(Integer.toString(size), Integer.toString(chains)))
        .toList();
  }

  @Override
  public Instances open(Parameters parameters, Block block, long seed, Storage storage) {
    SearchSpace space = space(parameters);
    int size = Integer.parseInt(block.key());
    int steps = parameters.has(STEPS) ? steps(parameters) : space.schedule(size).steps();
    return new Chains(space, size, Integer.parseInt(block.detail()), steps, seed);
  }

  private static int steps(Parameters parameters) {
    return parameters.integer(STEPS, 1, Integer.MAX_VALUE);
  }
}
