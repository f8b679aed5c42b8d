package org.fdt.internal.families;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdt.model.Budget;
import org.fdt.model.Instance;
import org.fdt.model.Rational;
import org.fdt.spi.Block;
import org.fdt.spi.Family;
import org.fdt.spi.Instances;
import org.fdt.spi.Parameters;
import org.fdt.spi.Seeds;
import org.fdt.spi.Storage;

/**
 * A family that draws {@code count} instances of each of some shapes. Each instance has a random
 * stream of its own, seeded by the study's seed and the instance's name.
 */
abstract class RandomFamily implements Family {
  private static final int BLOCK_SIZE = 100_000;
  private static final int MOST_INSTANCES = 1_000_000_000;
  private static final int COST_STEPS = 1_000_000_000;

  /** The start of every instance's name. */
  abstract String prefix();

  /** The shapes, each a list of numbers that starts with the instance's size. */
  abstract List<List<Integer>> shapes(Parameters parameters);

  abstract Instance draw(
      String name, List<Integer> shape, Parameters parameters, Random random, Budget budget);

  /** A cost that is uniform in (0, 1), to nine places. */
  static Rational uniformCost(Random random) {
    return Rational.of(1L + random.nextInt(COST_STEPS - 1), COST_STEPS);
  }

  @Override
  public final List<Block> blocks(Parameters parameters, Storage storage) {
    int count = parameters.integer("count", 1, MOST_INSTANCES);
    List<Block> blocks = new ArrayList<>();
    for (List<Integer> shape : new LinkedHashSet<>(shapes(parameters))) {
      String label = shape.stream().map(String::valueOf).collect(Collectors.joining("x"));
      for (int first = 0; first < count; first += BLOCK_SIZE) {
        blocks.add(
            new Block(label + "/" + first, Integer.toString(Math.min(BLOCK_SIZE, count - first))));
      }
    }
    return blocks;
  }

  @Override
  public final Instances open(Parameters parameters, Block block, long seed, Storage storage) {
    String[] key = block.key().split("/", -1);
    List<Integer> shape = Stream.of(key[0].split("x", -1)).map(Integer::valueOf).toList();
    int first = Integer.parseInt(key[1]);
    IntFunction<String> names = index -> prefix() + key[0] + "-" + (first + index);
    return new GeneratedInstances(
        Integer.parseInt(block.detail()),
        shape.get(0),
        names,
        (index, budget) -> {
          String name = names.apply(index);
          return draw(name, shape, parameters, Seeds.random(seed, name), budget)
              .withSize(shape.get(0));
        });
  }
}
